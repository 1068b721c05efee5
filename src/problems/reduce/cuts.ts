/** Maximum flows and minimum cuts of a network of arcs, and their weights and names. */
import type { Control } from "../../engine/control.js";
import { type CutProblem, rolesBetween, SINK, SOURCE } from "../../engine/cut/problem.js";
import { type CutAndFlow, findCutAndFlow } from "../../engine/cut/solve.js";
import type { Columns } from "../../network/columns.js";
import type { Id, Ids } from "../../network/ids.js";
import { add, subtract, sumAt, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import type { Cut } from "../results.js";
import type { Arcs } from "./arcs.js";
import { type IntegerNetwork, netOutflows, padded, sending } from "./integer-network.js";

/** The first `count` entries as a plain array, made at its final length: growing one costs more than finding the cut. */
function listOf(entries: Int32Array, count: number): number[] {
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = entries[index];
  return list;
}

/** Writes each index to `found`, and keeps it only if it qualifies, which spares a branch that cannot be predicted. */
function findCrossing({ from, to, undirected }: Columns, side: Int8Array, found: Int32Array): number {
  let count = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const tailIsInside = (side[from[arc]] + 1) >> 1;
    const headIsInside = (side[to[arc]] + 1) >> 1;
    found[count] = arc;
    count += (tailIsInside ^ headIsInside) & (tailIsInside | (undirected === undefined ? 0 : undirected[arc]));
  }
  return count;
}

/** The arcs from the source side to outside it. */
export function crossingArcs(columns: Columns, side: Int8Array): number[] {
  const found = new Int32Array(columns.from.length);
  return listOf(found, findCrossing(columns, side, found));
}

/** Those of the crossing arcs that lead all the way to the smallest sink side. */
export function bottleneckArcs({ from, to }: Columns, side: Int8Array, crossing: number[]): number[] {
  return crossing.filter((arc) => side[from[arc]] === SINK || side[to[arc]] === SINK);
}

/** The capacity out of the source side, less the lower bounds into it. */
export function cutWeight({ from, to, capacity, lower }: IntegerNetwork, side: Int8Array, crossing: number[]): Whole {
  let weight = sumAt(capacity, crossing);
  for (let arc = 0; lower && arc < from.length; arc++) {
    if (side[to[arc]] === SOURCE && side[from[arc]] !== SOURCE) weight = subtract(weight, lower[arc]);
  }
  return weight;
}

function findSourceSide(side: Int8Array, found: Int32Array): number {
  let count = 0;
  for (let node = 0; node < found.length; node++) {
    found[count] = node;
    count += (side[node] + 1) >> 1;
  }
  return count;
}

/** The ids of the nodes on the source side, in order. */
export function sourceSideIds(ids: Ids, side: Int8Array): Id[] {
  const found = new Int32Array(ids.count);
  return ids.pick(listOf(found, findSourceSide(side, found)));
}

/** A node that is itself cut counts to the source side, unless it is a sink. */
export function nameCut(arcs: Arcs, side: Int8Array, crossing: number[], sinks: number[] = []): Cut {
  const sideOfNode = arcs.network.nodeCapacity ? side.slice() : side;
  for (const sink of sinks) sideOfNode[sink] = SINK;
  return { ...arcs.sort(crossing), sourceSide: sourceSideIds(arcs.network.ids, sideOfNode) };
}

/** Adds to a flow all that its residual network can carry between these ends. Arcs past the end of `start` are empty. */
export function augment(
  { nodeCount, from, to, capacity, lower }: IntegerNetwork,
  start: Wholes,
  ends: Pick<CutProblem, "role" | "supply">,
  control: Control,
): CutAndFlow {
  const flow = start.length < from.length ? padded(start, from.length) : start;
  const room = tabulate(from.length, (arc) => subtract(capacity[arc], flow[arc]));
  const reverse = tabulate(from.length, (arc) => subtract(flow[arc], lower?.[arc] ?? 0));
  const extra = findCutAndFlow({ nodeCount, from, to, capacity: room, reverse, ...ends }, control);
  return { ...extra, flow: tabulate(from.length, (arc) => add(flow[arc], extra.flow[arc])), isSum: true };
}

/** A flow from a network's last node but one to its last. */
type Sent = CutAndFlow & { sent: Whole };

function sentBy(network: IntegerNetwork, flow: Wholes): Whole {
  return netOutflows(network, flow)[network.nodeCount - 2];
}

export function sendLeast(network: IntegerNetwork, start: Wholes, control: Control): Sent {
  const { nodeCount } = network;
  const found = augment(network, start, { role: rolesBetween(nodeCount, nodeCount - 1, nodeCount - 2) }, control);
  return { ...found, sent: sentBy(network, found.flow) };
}

export function sendMost(network: IntegerNetwork, start: Wholes, limit: Whole, control: Control): Sent {
  const { nodeCount } = network;
  const ends =
    limit === Infinity
      ? { role: rolesBetween(nodeCount, nodeCount - 2, nodeCount - 1) }
      : { supply: sending(new Int32Array(nodeCount), subtract(limit, sentBy(network, start))) };
  const found = augment(network, start, ends, control);
  return { ...found, sent: sentBy(network, found.flow) };
}

export function cutProblem(
  { undirected, capacity: given }: Columns,
  network: IntegerNetwork,
  role?: Int8Array,
): CutProblem {
  const { nodeCount, from, to, capacity } = network;
  let reverse: Wholes | undefined = undirected && capacity;
  if (undirected?.includes(0)) reverse = tabulate(from.length, (arc) => (undirected[arc] ? capacity[arc] : 0));
  const greatestCapacity = capacity === given.values && !given.hasInfinity ? given.greatest : undefined;
  return { nodeCount, from, to, capacity, reverse, role, greatestCapacity };
}
