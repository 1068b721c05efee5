/** Reads an opened file as the kind of input that a problem needs, and says what it read. */

import { SluiceError } from "../errors/error.js";
import { ListedCosts } from "../network/bipartite/model.js";
import { columnsOf, networkOf } from "../network/network.js";
import { counted } from "../problems/explain/words.js";
import type { DimacsFile } from "./dimacs/read.js";
import { linesIn } from "./graphs/lines.js";
import { addPrecedence, blockRecords } from "./graphs/minelib.js";
import type { BipartiteFile, FileKind, ItemsFile, LeagueFile, NetworkFile } from "./inputs.js";
import { matrixFile, withPlaces } from "./inputs.js";
import { graphInJson } from "./json/graphs.js";
import { recordsAt, rowsAt, valueAt } from "./json/lists.js";
import { kindInJson, leagueInJson, matrixInJson, pairsInJson, pathOfList, tableauInJson } from "./json/problems.js";
import { mismatch } from "./kind.js";
import { nodeTablesOf } from "./node-files.js";
import type { Opened } from "./open.js";
import { fault, inFile, type NamedFile, type Reading } from "./reading.js";
import { buildNetwork, type GraphFieldsToRead, type GraphRecords, withSidesApart } from "./records/graph.js";
import { buildItems, ITEM_FIELDS } from "./records/items.js";
import { buildPairs, noteMinimisedGain, type PairFieldsToRead } from "./records/pairs.js";
import { withPlacesFrom } from "./records/places.js";
import { fileOfTableau } from "./records/tableau.js";
import { edgesInMatrix } from "./table/adjacency.js";
import { readChoices } from "./table/choices.js";
import { dropMatrixCounts } from "./table/counts.js";
import { decodedBlocks } from "./table/delimited.js";
import { edgesInTable } from "./table/edge-list.js";
import { findHeader } from "./table/find-header.js";
import { openGrid } from "./table/grid.js";
import { readMatrix } from "./table/matrix.js";
import { type Purpose, type Shape, shapeOf } from "./table/shape.js";
import { readStandings } from "./table/standings.js";
import type { Table } from "./table/table.js";
import { readTableau } from "./table/tableau.js";
import { readTicks } from "./table/ticks.js";
import { unpack } from "./text/unpack.js";

const SHAPE_NAMES: Readonly<Record<Shape, string>> = {
  edges: "a table of pairs",
  matrix: "a matrix",
  tableau: "a tableau",
  choices: "a table of choices",
  ticks: "a grid of yes and no",
};

function shapeRead(table: Table, purpose: Purpose): Shape {
  const shape = shapeOf(table, purpose);
  table.reading.account.shape = shape;
  return shape;
}

function wrongShape(shape: Shape, command: string, reading: Reading): SluiceError {
  return fault(
    "",
    `the file is ${SHAPE_NAMES[shape]}, which is for ${command}; if it is not, give ${reading.option("shape")}`,
  );
}

function graphOf(opened: Opened, reading: Reading, wanted: FileKind): GraphRecords {
  if (opened.format === "graph") return opened.graph;
  if (opened.format === "table") return edgesInTable(opened.table);
  const graph = opened.format === "json" ? graphInJson(opened.json) : undefined;
  if (graph) return graph;
  if (opened.format === "json" && Array.isArray(valueAt(opened.json.value, [0])))
    return { what: "a JSON list", edges: rowsAt(opened.json, []) };
  throw mismatch(opened, reading, wanted);
}

function networkInDimacs(problem: Exclude<DimacsFile, BipartiteFile>, reading: Reading): NetworkFile {
  const columns = columnsOf(problem.network);
  const undirected = reading.options.undirected && new Uint8Array(columns.from.length).fill(1);
  return {
    ...problem,
    kind: "network",
    isNumbered: true,
    asksForCost: problem.kind === "min",
    network: undirected ? networkOf({ ...columns, undirected }) : problem.network,
  };
}

function networkInTableau(table: Table, { fields, maximize }: NetworkToRead): NetworkFile {
  const { reading } = table;
  if (!fields.includes("supply")) throw wrongShape("tableau", "transport or mincost", reading);
  const tableau = readTableau(table);
  const file = fileOfTableau(tableau);
  if (!maximize) noteMinimisedGain(tableau.captions, reading);
  const [sources, destinations] = [tableau.supply, tableau.demand].map(({ values }) => values.length);
  const forbidden = tableau.cost.reduce(
    (count, row) => count + Array.from(row).filter((cost) => cost === Infinity).length,
    0,
  );
  reading.state(
    `a tableau of ${counted(sources, "source")} and ${counted(destinations, "destination")}${forbidden > 0 ? `, with ${counted(forbidden, "lane")} forbidden` : ""}`,
  );
  return file;
}

export interface NetworkToRead extends GraphFieldsToRead {
  /** Whether a grid of numbers is a tableau even if its margins have no known labels. */
  expectsTableau?: boolean;
  maximize?: boolean;
}

export function readAsNetwork(
  opened: Opened,
  reading: Reading,
  toRead: NetworkToRead,
  nodes: readonly NamedFile[] = [],
): NetworkFile {
  const alone = (what: string, file: NetworkFile): NetworkFile => {
    if (nodes.length === 0) return file;
    throw new SluiceError("INVALID_OPTION", `${what}, so ${reading.option("nodes")} cannot be used`);
  };
  if (opened.format === "dimacs" && opened.problem.kind !== "bipartite")
    return alone("a DIMACS file has its own node lines", networkInDimacs(opened.problem, reading));
  const inJson = opened.format === "json" && tableauInJson(opened.json);
  if (inJson) return alone("a tableau has its own supplies", fileOfTableau(inJson));
  const nodeTables = nodeTablesOf(opened, nodes, reading);
  const needsSupplies = toRead.main === "cost" && toRead.fields.includes("supply") && nodeTables.length === 0;
  const purpose: Purpose = !needsSupplies ? "network" : toRead.expectsTableau ? "transport" : "supplies";
  const shape = opened.format === "table" ? shapeRead(opened.table, purpose) : "edges";
  if (opened.format !== "table" || shape === "edges")
    return buildNetwork(withSidesApart(graphOf(opened, reading, "network")), reading, { ...toRead, nodeTables });
  if (shape === "tableau") return alone("a tableau has its own supplies", networkInTableau(opened.table, toRead));
  if (shape !== "matrix") throw wrongShape(shape, "match or assign", reading);
  dropMatrixCounts(opened.table);
  return buildNetwork(edgesInMatrix(opened.table, toRead), reading, { ...toRead, nodeTables });
}

/** What was read, and what the statement calls it. A format whose meaning is fixed has no such name. */
type Pairing = [file: BipartiteFile, what?: string];

function pairsIn(opened: Opened, reading: Reading, toRead: PairFieldsToRead, shape?: Shape): Pairing {
  if (opened.format === "dimacs" && opened.problem.kind === "bipartite") return [opened.problem];
  if (opened.format === "table" && shape && shape !== "edges") {
    if (shape === "tableau") throw wrongShape(shape, "transport", reading);
    if (shape === "choices") return [readChoices(opened.table), SHAPE_NAMES.choices];
    if (toRead.forbidden !== undefined && !toRead.mayLackCosts)
      throw wrongShape("ticks", "match, since it has no costs", reading);
    dropMatrixCounts(opened.table);
    return [readTicks(opened.table), SHAPE_NAMES.ticks];
  }
  const kind = opened.format === "json" ? kindInJson(opened.json) : undefined;
  if (opened.format === "json" && (kind === "pairs" || (kind === "matrix" && Array.isArray(opened.json.value))))
    return [pairsInJson(opened.json, toRead)];
  const graph = graphOf(opened, reading, "pairs");
  const edges = graph.asPairs?.(toRead.forbidden !== undefined) ?? graph.edges;
  const directed = graph.asPairs || graph.sides ? true : graph.directed;
  return [
    buildPairs({ ...graph, edges, directed }, reading, toRead),
    opened.format === "table" ? SHAPE_NAMES.edges : graph.what,
  ];
}

function sizeOf({ bipartite: { costs }, rows, columns }: BipartiteFile): string {
  if (costs instanceof ListedCosts) return counted(costs.count, "possible pair");
  const side = (count: number, noun: string, names: unknown): string => counted(count, names ? `named ${noun}` : noun);
  return `${side(costs.height, "row", rows)} and ${side(costs.width, "column", columns)}`;
}

function withPlacesStated(
  [file, what]: Pairing,
  opened: Opened,
  reading: Reading,
  nodes: readonly NamedFile[],
): BipartiteFile {
  const placed = withPlacesFrom(file, nodeTablesOf(opened, nodes, reading, true), (text) => reading.note(text));
  if (what) reading.state(`${what} with ${sizeOf(file)}`);
  return placed;
}

export function readAsPairs(
  opened: Opened,
  reading: Reading,
  toRead: PairFieldsToRead,
  nodes: readonly NamedFile[] = [],
): BipartiteFile {
  const shape = opened.format === "table" ? shapeRead(opened.table, "matching") : undefined;
  return withPlacesStated(pairsIn(opened, reading, toRead, shape), opened, reading, nodes);
}

function costsIn(opened: Opened, reading: Reading, forbidden: number, keepsExtras: boolean): Pairing {
  if (opened.format === "json" && kindInJson(opened.json) === "matrix") return [matrixInJson(opened.json, forbidden)];
  const shape = opened.format === "table" ? shapeRead(opened.table, "assignment") : undefined;
  if (opened.format !== "table" || shape !== "matrix")
    return pairsIn(opened, reading, { forbidden, keepsExtras }, shape);
  dropMatrixCounts(opened.table);
  const grid = openGrid(opened.table);
  if (forbidden > 0) noteMinimisedGain(grid.captions, reading);
  const { body, places, ...names } = readMatrix(grid, forbidden);
  return [withPlaces({ ...matrixFile(body, forbidden), ...names }, places), "a cost matrix"];
}

export function readAsCosts(
  opened: Opened,
  reading: Reading,
  maximize: boolean,
  keepsExtras: boolean,
  nodes: readonly NamedFile[] = [],
): BipartiteFile {
  return withPlacesStated(
    costsIn(opened, reading, maximize ? -Infinity : Infinity, keepsExtras),
    opened,
    reading,
    nodes,
  );
}

export function readAsItems(opened: Opened, reading: Reading, keepsExtras: boolean, precedence?: NamedFile): ItemsFile {
  const stated = (what: string, noun: string, file: ItemsFile): ItemsFile => {
    const requirements = file.items.reduce((count, { requires = [] }) => count + requires.length, 0);
    reading.state(`${what} with ${counted(file.items.length, noun)} and ${counted(requirements, "requirement")}`);
    return file;
  };
  if (opened.format === "minelib") {
    if (precedence)
      inFile(precedence.name, () =>
        addPrecedence(opened.blocks, linesIn(decodedBlocks(unpack(precedence.chunks), reading)), reading),
      );
    else
      reading.note(
        `no block requires another, since the pit's .prec file is missing; give it with ${reading.option("precedence")}`,
      );
    return stated("a MineLib pit", "block", buildItems(blockRecords(opened.blocks, reading), keepsExtras));
  }
  if (precedence)
    throw fault(
      "",
      `${reading.option("precedence")} goes with a MineLib .upit file, and this is none`,
      "INVALID_OPTION",
    );
  if (opened.format === "table") {
    const { table } = opened;
    const header = findHeader(table, reading, [...ITEM_FIELDS, "weight"], 1);
    return stated(
      "a table",
      "item",
      buildItems(table.records(header, { width: ITEM_FIELDS.length, knowsTotals: true }), keepsExtras),
    );
  }
  if (opened.format !== "json" || kindInJson(opened.json) !== "items") throw mismatch(opened, reading, "items");
  const fixed = ["id", "value"].map((key) => [key, [key]] as const);
  return buildItems(recordsAt(opened.json, pathOfList(opened.json, "items"), { fixed }), keepsExtras);
}

export function readAsLeague(opened: Opened, reading: Reading): LeagueFile {
  if (opened.format === "json" && kindInJson(opened.json) === "league") return leagueInJson(opened.json);
  if (opened.format !== "table") throw mismatch(opened, reading, "league");
  const file = readStandings(opened.table, reading);
  reading.state(`standings of ${counted(file.league.teams.length, "team")}`);
  return file;
}
