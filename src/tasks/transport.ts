/** A network of lanes from sources straight to destinations, as the problem that `transport` solves. */
import { quote, SluiceError } from "../errors/error.js";
import type { NetworkFile } from "../formats/inputs.js";
import { groupByNode } from "../network/adjacency.js";
import { ListedCosts, type Transportation } from "../network/bipartite/model.js";
import { amountsOf } from "../network/bipartite/read.js";
import { describeEdge } from "../network/columns.js";
import { NumberedIds } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { Quantities } from "../network/quantities.js";
import type { TransportResult } from "../problems/transport.js";

export interface Lanes {
  problem: Transportation;
  /** The node of each row, and of each column. */
  rows: number[];
  columns: number[];
  /** The edges out of a row, by column. */
  edgesOf(row: number): Int32Array;
  /** The edge between a row and a column, or -1. */
  edgeAt(row: number, column: number): number;
}

function refuse(what: string): never {
  throw new SluiceError("UNSUPPORTED", `${what}, so this is no transportation problem; use mincost`);
}

function findLanes({ network, tableauRows }: NetworkFile): Lanes {
  const graph = columnsOf(network);
  const { ids, from, to, supply, capacity, lower, nodeCapacity, undirected } = graph;
  if (!supply && tableauRows === undefined) refuse("no node has a supply or a demand");
  const isRow = Uint8Array.from({ length: ids.count }, (_, node) =>
    Number(node < (tableauRows ?? 0) || (supply?.values[node] ?? 0) > 0),
  );
  for (const tail of from) isRow[tail] = 1;
  const sides: number[][] = [[], []];
  const index = Int32Array.from(isRow, (side, node) => sides[side].push(node) - 1);
  const [columns, rows] = sides;
  for (let node = 0; node < ids.count; node++) {
    const amount = supply?.values[node] ?? 0;
    if (isRow[node] && amount < 0) refuse(`${quote(ids.at(node))} has a demand and also sends`);
    if ((nodeCapacity?.values[node] ?? Infinity) < Math.abs(amount)) refuse(`${quote(ids.at(node))} has a capacity`);
  }
  // A lane with no room at all is as good as forbidden.
  const isOpen = (edge: number): boolean => capacity.values[edge] !== 0 || Boolean(lower?.values[edge]);
  for (let edge = 0; edge < from.length; edge++) {
    if (isRow[to[edge]]) refuse(`${quote(ids.at(to[edge]))} both receives and sends`);
    if (!isOpen(edge)) continue;
    if (capacity.values[edge] < Infinity || lower?.values[edge]) refuse(`${describeEdge(graph, edge)} has a bound`);
    if (undirected?.[edge]) refuse(`${describeEdge(graph, edge)} runs both ways`);
  }
  const byColumn = groupByNode(columns.length, from.length, (edge) => index[to[edge]]).items.filter(isOpen);
  const { start, items } = groupByNode(rows.length, byColumn.length, (place) => index[from[byColumn[place]]]);
  const edges = items.map((place) => byColumn[place]);
  const [left, right] = [from, to].map((ends) => edges.map((edge) => index[ends[edge]]));
  const repeated = edges.find((_, pair) => left[pair] === left[pair - 1] && right[pair] === right[pair - 1]);
  if (repeated !== undefined) refuse(`${describeEdge(graph, repeated)} repeats a lane`);

  const amountsAt = (nodes: number[]): Quantities =>
    supply?.pick(Int32Array.from(nodes)) ?? Quantities.filled(nodes.length, 0);
  const problem = {
    leftIds: new NumberedIds(rows.length, 0),
    rightIds: new NumberedIds(columns.length, 0),
    costs: new ListedCosts(left, right, graph.cost?.pick(edges)),
    amounts: amountsOf(amountsAt(rows), amountsAt(columns).negated()),
  };
  const edgeAt = (row: number, column: number): number => {
    let low = start[row];
    for (let high = start[row + 1]; low < high; ) {
      const middle = (low + high) >> 1;
      if (right[middle] < column) low = middle + 1;
      else high = middle;
    }
    return low < start[row + 1] && right[low] === column ? edges[low] : -1;
  };
  return { problem, rows, columns, edgeAt, edgesOf: (row) => edges.subarray(start[row], start[row + 1]) };
}

const knownLanes = new WeakMap<Network, Lanes>();

export function lanesOf(file: NetworkFile): Lanes {
  const lanes = knownLanes.get(file.network) ?? findLanes(file);
  knownLanes.set(file.network, lanes);
  return lanes;
}

/** Undefined where `lanesOf` would refuse, as it does a tableau that was given a capacity on the page. */
export function lanesIfPlain(file: NetworkFile): Lanes | undefined {
  try {
    return lanesOf(file);
  } catch (error) {
    if (error instanceof SluiceError) return undefined;
    throw error;
  }
}

export function transportOf(file: NetworkFile): Transportation {
  return file.tableau ?? lanesOf(file).problem;
}

/** A plan as the flow on each edge. */
export function flowOfPlan(
  file: NetworkFile,
  { plan }: Extract<TransportResult, { status: "optimal" }>,
): { flow: Float64Array; exactFlow?: string[] } {
  const { edgeAt } = lanesOf(file);
  const flow = new Float64Array(file.network.edgeCount);
  for (const { from, to, amount } of plan) flow[edgeAt(from, to)] = amount;
  if (!plan.some(({ exactAmount }) => exactAmount)) return { flow };
  const exactFlow = Array.from(flow, String);
  for (const { from, to, exactAmount } of plan) if (exactAmount) exactFlow[edgeAt(from, to)] = exactAmount;
  return { flow, exactFlow };
}

/** A plan's potentials by node. */
export function potentialsOfPlan(
  file: NetworkFile,
  { potential, exactPotential }: Extract<TransportResult, { status: "optimal" }>,
): { potential: Float64Array; exactPotential?: string[] } {
  const { rows, columns } = lanesOf(file);
  const byNode = <Value>(values: ArrayLike<Value>): Value[] => {
    const moved: Value[] = [];
    for (const [index, node] of [...rows, ...columns].entries()) moved[node] = values[index];
    return moved;
  };
  return { potential: Float64Array.from(byNode(potential)), exactPotential: exactPotential && byNode(exactPotential) };
}
