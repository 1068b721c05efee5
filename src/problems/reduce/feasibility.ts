/** Finds a flow that meets the supplies and bounds, or a small set of nodes that shows there is none. */
import type { Control } from "../../engine/control.js";
import { findCutAndFlow, SINK, SOURCE } from "../../engine/cut.js";
import type { Scale } from "../../network/scale.js";
import { absolute, add, subtract, sum, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { addLowerBounds, type IntegerNetwork, withOffers, withoutLowerBounds } from "./integer-network.js";
import { Partition } from "./partition.js";

export interface Feasible {
  feasible: true;
  algorithm: string;
  /** By arc; it may run on past the network's arcs. */
  flow: Wholes;
  /** The network, with its supplies nudged if they were out by no more than rounding explains. */
  network: IntegerNetwork;
}

export interface Blocked {
  feasible: false;
  algorithm: string;
  kind: "demand" | "supply" | "totals";
  members: number[];
}

/** A set no larger than this tells the whole story better than one of its nodes alone. */
const SMALL_SET = 4;

/** How far rounding, ours or that of the floating-point sums behind the input, can put a feasible problem out. */
export function roundingTolerance({ nodeCount, from, supply, lower }: IntegerNetwork, scale: Scale): number {
  if (!scale.isApproximate) return 0;
  let terms = 0;
  let size = 0;
  for (const column of [supply, lower ?? []]) {
    for (let index = 0; index < column.length; index++) {
      size += Math.abs(Number(column[index]));
      if (column[index] !== 0) terms++;
    }
  }
  return 4 * (nodeCount + from.length) + 2 * (terms + 1) * size * Number.EPSILON;
}

/** Labels each node with one node of its connected part of its own side. */
function partsOfSides({ nodeCount, from, to }: IntegerNetwork, side: Int8Array): Int32Array {
  const parts = new Partition(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    if (side[from[arc]] !== 0 && side[from[arc]] === side[to[arc]]) parts.join(from[arc], to[arc]);
  }
  return new Int32Array(nodeCount).map((_, node) => parts.find(node));
}

/**
 * Among the groups that `groupOf` forms on the two sides, the smallest that is blocked by more than the rounding
 * of its own numbers, and of those the one that is blocked most. Nodes from `ownNodes` on are hubs, and rule a group out.
 */
function smallestBlocked(
  shifted: IntegerNetwork,
  side: Int8Array,
  groupOf: Int32Array,
  ownNodes: number,
  slack: number,
): number[] {
  const { nodeCount, from, to, capacity, supply } = shifted;
  const size = new Float64Array(nodeCount);
  const terms = new Int32Array(nodeCount);
  const short = new Array<Whole>(nodeCount).fill(0);
  for (let node = 0; node < nodeCount; node++) {
    const group = groupOf[node];
    if (side[node] === 0) continue;
    size[group] += node < ownNodes ? 1 : Infinity;
    short[group] = (side[node] === SOURCE ? add : subtract)(short[group], supply[node]);
  }
  for (let arc = 0; arc < from.length; arc++) {
    const tail = groupOf[from[arc]];
    const head = groupOf[to[arc]];
    if (tail === head) continue;
    terms[tail]++;
    terms[head]++;
    if (side[tail] === SOURCE) short[tail] = subtract(short[tail], capacity[arc]);
    if (side[head] === SINK) short[head] = subtract(short[head], capacity[arc]);
  }
  let best = -1;
  const isBetter = (group: number): boolean => {
    if (size[group] !== size[best]) return size[group] < size[best];
    return side[group] !== side[best] ? side[group] === SINK : short[group] > short[best];
  };
  for (let group = 0; group < ownNodes; group++) {
    const isBlocked = size[group] > 0 && size[group] < Infinity && short[group] > slack * (size[group] + terms[group]);
    if (isBlocked && (best < 0 || isBetter(group))) best = group;
  }
  const members: number[] = [];
  for (let node = 0; node < ownNodes; node++) if (groupOf[node] === best) members.push(node);
  return members;
}

/** `offers` lets nodes choose what they send, as in `withOffers`. */
export function findFeasibleFlow(
  network: IntegerNetwork,
  offers: Wholes | undefined,
  scale: Scale,
  control: Control,
): Feasible | Blocked {
  const whole = offers ? withOffers(network, offers, 1) : network;
  const shifted = withoutLowerBounds(whole);
  const total = sum(tabulate(shifted.nodeCount, (node) => absolute(shifted.supply[node])));
  const imbalance = absolute(sum(shifted.supply));
  const ceiling = add(BigInt(add(total, imbalance)) / 2n, 1);
  const { algorithm, side, flow, leftover } = findCutAndFlow({ ...shifted, ceiling }, control);

  const tolerance = roundingTolerance(network, scale);
  if (sum(tabulate(leftover.length, (node) => absolute(leftover[node]))) <= tolerance) {
    for (const amount of leftover) if (amount !== 0) scale.noteAdjustment(amount);
    const supply = tabulate(network.nodeCount, (node) => subtract(network.supply[node], leftover[node]));
    return { feasible: true, algorithm, flow: addLowerBounds(flow, whole), network: { ...network, supply } };
  }
  if (imbalance > tolerance / 2) return { feasible: false, algorithm, kind: "totals", members: [] };

  const slack = scale.change > 0 ? 0.5 : 0;
  let members = smallestBlocked(shifted, side, partsOfSides(shifted, side), network.nodeCount, slack);
  if (members.length > SMALL_SET) {
    const alone = new Int32Array(shifted.nodeCount).map((_, node) => node);
    const single = smallestBlocked(shifted, side, alone, network.nodeCount, slack);
    if (single.length > 0) members = single;
  }
  return { feasible: false, algorithm, kind: side[members[0]] === SOURCE ? "supply" : "demand", members };
}
