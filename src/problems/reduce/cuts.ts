/** Maximum flows and minimum cuts of a network of arcs, and their weights and names. */
import type { Control } from "../../engine/control.js";
import { type CutAndFlow, findCutAndFlow, SINK, SOURCE } from "../../engine/cut.js";
import type { Columns } from "../../network/columns.js";
import type { Id, Ids } from "../../network/ids.js";
import { add, lesser, subtract, tabulate, type Whole } from "../../numbers/whole.js";
import type { Cut } from "../results.js";
import type { Arcs } from "./arcs.js";
import type { Feasible } from "./feasibility.js";
import type { IntegerNetwork } from "./integer-network.js";

/** The arcs from the source side to outside it or, with `toSinkSide`, all the way to the smallest sink side. */
export function crossingArcs({ from, to, undirected }: Columns, side: Int8Array, toSinkSide = false): number[] {
  const crossing: number[] = [];
  for (let arc = 0; arc < from.length; arc++) {
    const tail = side[from[arc]];
    const head = side[to[arc]];
    if (tail === head) continue;
    const leaves = tail === SOURCE || (head === SOURCE && undirected !== undefined && undirected[arc] === 1);
    if (leaves && (!toSinkSide || tail === SINK || head === SINK)) crossing.push(arc);
  }
  return crossing;
}

/** The capacity out of the source side, less the lower bounds into it. */
export function cutWeight({ from, to, capacity, lower }: IntegerNetwork, side: Int8Array, crossing: number[]): Whole {
  let weight: Whole = 0;
  for (let index = 0; index < crossing.length; index++) weight = add(weight, capacity[crossing[index]]);
  for (let arc = 0; lower && arc < from.length; arc++) {
    if (side[to[arc]] === SOURCE && side[from[arc]] !== SOURCE) weight = subtract(weight, lower[arc]);
  }
  return weight;
}

/** The ids of the nodes on the source side, in order. */
export function sourceSideIds(ids: Ids, side: Int8Array): Id[] {
  let count = 0;
  for (let node = 0; node < ids.count; node++) if (side[node] === SOURCE) count++;
  const members = new Array<Id>(count);
  for (let node = 0, next = 0; next < count; node++) if (side[node] === SOURCE) members[next++] = ids.at(node);
  return members;
}

/** A node that is itself cut counts to the source side, unless it is a sink. */
export function nameCut(arcs: Arcs, side: Int8Array, crossing: number[], sinks: number[] = []): Cut {
  const sideOfNode = arcs.network.nodeCapacity ? side.slice() : side;
  for (const sink of sinks) sideOfNode[sink] = SINK;
  return { ...arcs.sort(crossing), sourceSide: sourceSideIds(arcs.network.ids, sideOfNode) };
}

/** Raises a feasible flow to a maximum one. `ceiling` is above the maximum plus twice all lower bounds. */
export function raiseFlow({ network, flow }: Feasible, role: Int8Array, ceiling: Whole, control: Control): CutAndFlow {
  const { nodeCount, from, to, capacity, lower } = network;
  const room = tabulate(from.length, (arc) => subtract(lesser(capacity[arc], add(flow[arc], ceiling)), flow[arc]));
  const reverse = tabulate(from.length, (arc) => subtract(flow[arc], lower?.[arc] ?? 0));
  const extra = findCutAndFlow({ nodeCount, from, to, capacity: room, reverse, role, ceiling }, control);
  return { ...extra, flow: tabulate(from.length, (arc) => add(flow[arc], extra.flow[arc])) };
}
