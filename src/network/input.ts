/** The two ways in which a network is given, and their validation. */

import { type ErrorCode, expectList, expectObject, quote, SluiceError } from "../errors/error.js";
import { findSlips, findSlipsIn, type Slips, warnOfSlips } from "../errors/slips.js";
import { checkSize, type NamedColumns, type NumberField, readColumns } from "./columns.js";
import { type Id, NamedIds, NumberedIds } from "./ids.js";
import type { Quantity } from "./quantities.js";
import { surveyOf } from "./survey.js";

export interface NodeInput<I extends Id = Id> {
  id: I;
  /** Positive for a supply, negative for a demand. Default 0. */
  supply?: Quantity;
  /** The most that may pass through the node, its own supply or demand included. Default Infinity. */
  capacity?: Quantity;
}

export interface EdgeInput<I extends Id = Id> {
  from: I;
  to: I;
  /** Default Infinity. */
  capacity?: Quantity;
  /** For each unit of flow. Default 0. */
  cost?: Quantity;
  /** The least that the edge must carry. Default 0. */
  lower?: Quantity;
  /** Overrides the network's setting. */
  directed?: boolean;
}

export interface NetworkInput<I extends Id = Id> {
  /** Default true. */
  directed?: boolean;
  /** Needed only for supplies, node capacities, isolated nodes or a fixed order. */
  nodes?: readonly NodeInput<I>[];
  edges: readonly EdgeInput<I>[];
}

export interface ColumnsInput {
  /** The ids are 0 to nodeCount - 1. */
  nodeCount: number;
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  capacity?: ArrayLike<Quantity>;
  cost?: ArrayLike<Quantity>;
  lower?: ArrayLike<Quantity>;
  supply?: ArrayLike<Quantity>;
  nodeCapacity?: ArrayLike<Quantity>;
  /** For all edges, or one flag each. Default true. */
  directed?: boolean | ArrayLike<boolean | number>;
}

function readDirected(value: unknown, fallback: boolean, edge?: number): boolean {
  if (value === undefined || value === null) return fallback;
  if (typeof value === "boolean" || value === 0 || value === 1) return Boolean(value);
  const owner = edge === undefined ? "the network" : `edge ${edge}`;
  throw new SluiceError("INVALID_INPUT", `"directed" of ${owner} is ${quote(value)}, but must be true or false`);
}

function readUndirected(edgeCount: number, fallback: boolean, flags?: ArrayLike<unknown>): Uint8Array | undefined {
  if (!flags) return fallback ? undefined : new Uint8Array(edgeCount).fill(1);
  const undirected = new Uint8Array(edgeCount);
  for (let edge = 0; edge < edgeCount; edge++) undirected[edge] = readDirected(flags[edge], fallback, edge) ? 0 : 1;
  return undirected.includes(1) ? undirected : undefined;
}

/** Notes a field's value, and makes its column when the first entry has one. */
function note(column: unknown[] | undefined, length: number, index: number, value: unknown): unknown[] | undefined {
  if (value === undefined) return column;
  const values = column ?? new Array<unknown>(length);
  values[index] = value;
  return values;
}

const NETWORK_FIELDS = ["directed", "nodes", "edges"];
const NODE_FIELDS = ["id", "supply", "capacity"];
const EDGE_FIELDS = ["from", "to", "capacity", "cost", "lower", "directed"];
const BULK_FIELDS = [...EDGE_FIELDS, "nodeCount", "supply", "nodeCapacity"];

function missingFrom(given: object, names: string[]): string[] {
  return names.filter((name) => given[name as keyof object] === undefined);
}

/** A `weight` beside a `cost` is the user's own. A direction matters to every solver, so a slip there is told at once. */
function ofEdges(slips: Slips, given: { cost?: unknown }): Slips {
  warnOfSlips("a network", slips, ["directed"]);
  if (!given.cost || slips.capacity !== "weight") return slips;
  const { capacity: _, ...others } = slips;
  return others;
}

export function readObjects(input: NetworkInput): NamedColumns {
  expectObject(input, "a network");
  const { edges } = input;
  const nodes = input.nodes ?? [];
  expectList(nodes, '"nodes"');
  expectList(edges, '"edges"');
  checkSize(nodes.length, edges.length);

  const ids = new NamedIds();
  const fields: Partial<Record<NumberField | "directed", unknown[]>> = {};
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (typeof node !== "object" || node === null) expectObject(node, `node ${index}`);
    ids.declare(node.id, "node");
    fields.supply = note(fields.supply, nodes.length, index, node.supply);
    fields.nodeCapacity = note(fields.nodeCapacity, nodes.length, index, node.capacity);
  }
  const from = new Int32Array(edges.length);
  const to = new Int32Array(edges.length);
  for (let index = 0; index < edges.length; index++) {
    const edge = edges[index];
    if (typeof edge !== "object" || edge === null) expectObject(edge, `edge ${index}`);
    if (edge.from === undefined && "source" in edge)
      throw new SluiceError(
        "INVALID_INPUT",
        `"from" of edge ${index} is undefined; name an edge's ends "from" and "to", not "source" and "target"`,
      );
    from[index] = ids.intern(edge.from, "from", "edge", index);
    to[index] = ids.intern(edge.to, "to", "edge", index);
    fields.capacity = note(fields.capacity, edges.length, index, edge.capacity);
    fields.cost = note(fields.cost, edges.length, index, edge.cost);
    fields.lower = note(fields.lower, edges.length, index, edge.lower);
    fields.directed = note(fields.directed, edges.length, index, edge.directed);
  }
  if (fields.supply) fields.supply.length = ids.count;
  if (fields.nodeCapacity) fields.nodeCapacity.length = ids.count;
  const undirected = readUndirected(edges.length, readDirected(input.directed, true), fields.directed);
  warnOfSlips("Network.from", findSlips(input, missingFrom(input, ["directed", "nodes"]), NETWORK_FIELDS));
  // One node in thousands may have a supply, so here every node is looked at.
  const stranger = fields.supply ? undefined : nodes.find((node) => "demand" in node);
  const slips = {
    ...findSlipsIn(stranger ? [stranger] : nodes, fields.supply ? [] : ["supply"], NODE_FIELDS),
    ...ofEdges(findSlipsIn(edges, missingFrom(fields, ["capacity", "cost", "lower", "directed"]), EDGE_FIELDS), fields),
  };
  return { ...readColumns({ ids, nodeCount: ids.count, from, to, undirected }, fields), slips };
}

function lengthOf(column: unknown, name: string): number {
  if (Array.isArray(column) || (ArrayBuffer.isView(column) && "length" in column)) return column.length as number;
  throw new SluiceError("INVALID_INPUT", `"${name}" must be an array or a typed array, not ${quote(column)}`);
}

export function checkLength(
  column: unknown,
  name: string,
  length: number,
  unit: string,
  code: ErrorCode = "INVALID_INPUT",
): void {
  if (column === undefined || column === null || lengthOf(column, name) === length) return;
  throw new SluiceError(code, `"${name}" has ${lengthOf(column, name)} entries for ${length} ${unit}`);
}

function readNodeIndices(column: ArrayLike<number>, name: string, nodeCount: number): Int32Array {
  if (column instanceof Int32Array) {
    const { least, greatest } = surveyOf(column);
    if (least === 0 && greatest < nodeCount) return column.slice();
  }
  const ends = new Int32Array(column.length);
  for (let edge = 0; edge < ends.length; edge++) {
    const given = column[edge];
    const node = typeof given === "bigint" ? Number(given) : given;
    if (typeof node !== "number" || node >>> 0 !== node || node >= nodeCount) {
      const range = nodeCount > 0 ? `the nodes are 0 to ${nodeCount - 1}` : "there are no nodes";
      throw new SluiceError("UNKNOWN_ID", `"${name}" of edge ${edge} is ${quote(given)}, but ${range}`);
    }
    ends[edge] = node;
  }
  return ends;
}

export function readBulk(input: ColumnsInput): NamedColumns {
  expectObject(input, "a network");
  const { nodeCount, directed } = input;
  if (!Number.isInteger(nodeCount) || nodeCount < 0) {
    throw new SluiceError("INVALID_INPUT", `"nodeCount" is ${quote(nodeCount)}, but must be a whole number, 0 or more`);
  }
  const edgeCount = lengthOf(input.from, "from");
  checkSize(nodeCount, edgeCount);
  lengthOf(input.to, "to");
  for (const name of ["to", "capacity", "cost", "lower"] as const) checkLength(input[name], name, edgeCount, "edges");
  for (const name of ["supply", "nodeCapacity"] as const) checkLength(input[name], name, nodeCount, "nodes");
  const flags = typeof directed === "object" ? directed : undefined;
  checkLength(flags, "directed", edgeCount, "edges");
  const graph = {
    ids: new NumberedIds(nodeCount, 0),
    nodeCount,
    from: readNodeIndices(input.from, "from", nodeCount),
    to: readNodeIndices(input.to, "to", nodeCount),
    undirected: readUndirected(edgeCount, flags ? true : readDirected(directed, true), flags),
  };
  const slips = ofEdges(findSlips(input, missingFrom(input, BULK_FIELDS), BULK_FIELDS), input);
  return { ...readColumns(graph, input), slips };
}
