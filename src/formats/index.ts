/** `sluice-flow/formats`: the command's readers, for programs in Node or a browser. */

import { expectObject, quote, SluiceError } from "../errors/error.js";
import type { SparseCosts } from "../network/bipartite/list.js";
import { type CostMatrix, MatrixCosts } from "../network/bipartite/matrix.js";
import { forbiddenCost } from "../network/bipartite/read.js";
import type { Id } from "../network/ids.js";
import type { Item } from "../network/items.js";
import type { League } from "../network/league.js";
import type { Network } from "../network/network.js";
import { listNames } from "../problems/explain/words.js";
import { asLibraryOption } from "../text/message.js";
import { type DimacsProblem, parseDimacs } from "./dimacs/read.js";
import { barePairs, networkWithDetails, sparseCostsOf } from "./inputs.js";
import type { JsonPath } from "./json/locate.js";
import { type Opened, openFile } from "./open.js";
import { readAsCosts, readAsItems, readAsLeague, readAsNetwork, readAsPairs } from "./read.js";
import { type FileContents, type NamedFile, Reading, type ReadOptions } from "./reading.js";
import { ALL_NUMBERS } from "./records/edges.js";
import type { Chunks } from "./text/chunks.js";
import { textEncoder } from "./text/codecs.js";
import { unpack } from "./text/unpack.js";

export type { DimacsProblem, FileContents, ReadOptions };

export interface ReadNetworkOptions extends ReadOptions {
  /** A node table, with supplies, demands or capacities. */
  nodes?: FileContents;
}

export interface ReadCostsOptions extends ReadOptions {
  /** As for `assign`: a forbidden pair then costs -Infinity. */
  maximize?: boolean;
  /** A table of how many places each column, or each name on the right, has. */
  nodes?: FileContents;
}

/** The first argument of `assign`, and the names of a matrix's rows and columns if the file has them. */
export interface Costs {
  costs: CostMatrix | SparseCosts;
  rows?: Id[];
  columns?: Id[];
  /** The option of that name for `assign`, if the file gives places. */
  capacity?: number[];
}

/** `instanceof` would miss a buffer of another realm, as Node's own are under Jest. */
function isBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value).endsWith("ArrayBuffer]");
}

function* chunksOf(file: FileContents): Chunks {
  if (typeof file === "string" && /^[^\s,;]+\.[a-z]{2,7}$/i.test(file)) {
    throw new SluiceError("INVALID_INPUT", `${quote(file)} looks like a file's name, and a reader takes its contents`);
  }
  const whole = typeof file === "string" ? textEncoder().encode(`\ufeff${file.replace(/^\ufeff/, "")}`) : file;
  const isPieces = !ArrayBuffer.isView(whole) && Symbol.iterator in Object(whole);
  for (const piece of (isPieces ? whole : [whole]) as Iterable<unknown>) {
    if (ArrayBuffer.isView(piece)) yield new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
    else if (isBuffer(piece)) yield new Uint8Array(piece);
    else throw new SluiceError("INVALID_INPUT", `a file must be text or bytes, not ${quote(piece)}`);
  }
}

function open<Value>(
  file: FileContents,
  options: ReadOptions,
  read: (opened: Opened, reading: Reading) => Value,
): Value {
  const reading = new Reading(options, asLibraryOption);
  return read(openFile({ chunks: chunksOf(file) }, reading), reading);
}

function nodeFiles(nodes: FileContents | undefined): NamedFile[] {
  return nodes === undefined ? [] : [{ name: "the node table", chunks: chunksOf(nodes) }];
}

function networkIn(opened: Opened, reading: Reading, { nodes }: ReadNetworkOptions): Network {
  const toRead = { fields: ALL_NUMBERS, weightIs: "unknown", keepsExtras: false } as const;
  const file = readAsNetwork(opened, reading, toRead, nodeFiles(nodes));
  const { zones, tableauRows } = file;
  if (zones)
    reading.note(
      `no traffic should pass through ${listNames(zones)}, but a network cannot say so; close their edges for the ends that you use`,
    );
  if (tableauRows !== undefined)
    reading.note(`a tableau allows spare supply, so solve it with ${reading.option("surplus")}`);
  return networkWithDetails(file);
}

/**
 * Reads a table, a workbook or a graph in any of the formats, whichever the file is.
 *
 * @example
 * const network = readNetwork("From;To;Capacity (l/s)\nwell;town;2,5\n");
 * maxFlow(network, { source: "well", sink: "town" }).exact; // "2.5"
 */
export function readNetwork(file: FileContents, options: ReadNetworkOptions = {}): Network {
  return open(file, options, (opened, reading) => networkIn(opened, reading, options));
}

/**
 * Builds a network from a graphology graph, a Cytoscape instance, or the parsed JSON of either or of NetworkX.
 *
 * @example
 * const exported = { directed: true, nodes: [{ id: 0 }, { id: 1 }], links: [{ source: 0, target: 1, capacity: 4 }] };
 * networkFromGraph(exported).edge(0).capacity; // 4
 */
export function networkFromGraph(graph: object, options: ReadNetworkOptions = {}): Network {
  if (!Array.isArray(graph)) expectObject(graph, "the graph");
  const reading = new Reading(options, asLibraryOption);
  const exporter = ["export", "json"]
    .map((name) => Reflect.get(graph, name))
    .find((method) => typeof method === "function");
  const place = (path: JsonPath): string =>
    path
      .map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`))
      .join("")
      .replace(/^\./, "");
  const json = { value: exporter ? exporter.call(graph) : graph, place, reading, isFile: false };
  return networkIn({ format: "json", json }, reading, options);
}

/**
 * Reads a DIMACS `max`, `min` or `asn` file, with its terminals. Ids are the numbers in the file.
 *
 * @example
 * const { network, source, sink } = readDimacs("p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n");
 * maxFlow(network, { source, sink }).value; // 7
 */
export function readDimacs(file: FileContents): DimacsProblem {
  const problem = parseDimacs(unpack(chunksOf(file)).chunks);
  return problem.kind === "bipartite" ? { kind: "asn", costs: sparseCostsOf(problem, Infinity) } : problem;
}

/**
 * Reads a cost matrix, a list of pairs with costs, or ranked choices. With the option `shape`, the type says which.
 *
 * @example
 * const { costs, columns } = readCosts(",north,south\nvan,7,9\nbike,2,\n", { shape: "matrix" });
 * assign(costs).columnOf.map((column) => columns[column]); // ["south", "north"]
 */
export function readCosts(
  file: FileContents,
  options: ReadCostsOptions & { shape: "matrix" },
): Costs & { costs: CostMatrix };
export function readCosts(
  file: FileContents,
  options: ReadCostsOptions & { shape: "edges" | "choices" },
): Costs & { costs: SparseCosts };
export function readCosts(file: FileContents, options?: ReadCostsOptions): Costs;
export function readCosts(file: FileContents, options: ReadCostsOptions = {}): Costs {
  const input = open(file, options, (opened, reading) =>
    readAsCosts(opened, reading, options.maximize === true, false, nodeFiles(options.nodes)),
  );
  const { costs, bounds: places } = input.bipartite;
  const isMatrix = costs instanceof MatrixCosts;
  if (options.shape && (options.shape === "matrix") !== isMatrix)
    throw new SluiceError(
      "PARSE_ERROR",
      `the file holds ${isMatrix ? "a matrix" : "pairs"}, but ${asLibraryOption("shape", options.shape)} was given`,
    );
  const capacity = places && { capacity: Array.from(places.capacity) };
  return isMatrix
    ? { costs: costs.rows, rows: input.rows, columns: input.columns, ...capacity }
    : { costs: sparseCostsOf(input, forbiddenCost(options.maximize === true)), ...capacity };
}

/**
 * Reads the possible pairs of a matching.
 *
 * @example
 * maxMatching(readPairs("left,right\nnurse,day\nporter,day\n")).value; // 1
 */
export function readPairs(file: FileContents, options: ReadOptions = {}): [Id, Id][] {
  return barePairs(
    open(file, options, (opened, reading) => readAsPairs(opened, reading, { keepsExtras: false })).bipartite,
  );
}

/**
 * Reads the items of a closure problem. `precedence` is the .prec file of a MineLib pit.
 *
 * @example
 * maxClosure(readItems("id,value,requires\nshop,10,road\nroad,-6,\n")).value; // 4
 */
export function readItems(file: FileContents, options: ReadOptions & { precedence: FileContents }): Item[];
export function readItems(file: FileContents, options?: ReadOptions): Item[];
export function readItems(file: FileContents, options: ReadOptions & { precedence?: FileContents } = {}): Item[] {
  return open(file, options, (opened, reading) => {
    const { precedence } = options;
    return readAsItems(
      opened,
      reading,
      false,
      precedence === undefined ? undefined : { name: "the precedence file", chunks: chunksOf(precedence) },
    );
  }).items;
}

/**
 * Reads standings.
 *
 * @example
 * const league = readLeague("team,wins,Owls,Foxes\nOwls,3,0,1\nFoxes,5,1,0\n");
 * eliminate(league).teams[0].eliminated; // true
 */
export function readLeague(file: FileContents, options: ReadOptions = {}): League {
  return open(file, options, readAsLeague).league;
}
