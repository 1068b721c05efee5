/** Finds a flow that meets the supplies and bounds, or a small set of nodes that shows there is none. */
import type { Control } from "../../engine/control.js";
import { SINK, SOURCE } from "../../engine/cut/problem.js";
import { findCutAndFlow } from "../../engine/cut/solve.js";
import { add, multiply, subtract, tabulate, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import { Partition } from "../algorithms/partition.js";
import type { Units } from "../grid/units.js";
import { addLowerBounds, type IntegerNetwork, withOffers, withoutLowerBounds } from "./integer-network.js";

export interface Feasible {
  /** By arc; it may run on past the network's arcs. */
  flow: Wholes;
  /** The network, with any residue moved into its supplies. */
  network: IntegerNetwork;
}

export interface Blocked {
  kind: "demand" | "supply";
  members: number[];
  algorithm: string;
}

/** A set no larger than this tells the whole story better than one of its nodes alone. */
const SMALL_SET = 4;

/** Labels each node with one node of its connected part of its own side. */
function partsOfSides({ nodeCount, from, to }: IntegerNetwork, side: Int8Array): Int32Array {
  const parts = new Partition(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    if (side[from[arc]] !== 0 && side[from[arc]] === side[to[arc]]) parts.join(from[arc], to[arc]);
  }
  return new Int32Array(nodeCount).map((_, node) => parts.find(node));
}

/**
 * Among the groups that `groupOf` forms on the two sides, the smallest that is blocked, and of those the one
 * that is blocked most. Nodes from `ownNodes` on are hubs, and rule a group out.
 */
function smallestBlocked(shifted: IntegerNetwork, side: Int8Array, groupOf: Int32Array, ownNodes: number): number[] {
  const { nodeCount, from, to, capacity, supply } = shifted;
  const size = new Float64Array(nodeCount);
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
    if (side[tail] === SOURCE) short[tail] = subtract(short[tail], capacity[arc]);
    if (side[head] === SINK) short[head] = subtract(short[head], capacity[arc]);
  }
  let best = -1;
  const isBetter = (group: number): boolean => {
    if (size[group] !== size[best]) return size[group] < size[best];
    return side[group] !== side[best] ? side[group] === SINK : short[group] > short[best];
  };
  for (let group = 0; group < ownNodes; group++) {
    const isBlocked = size[group] > 0 && size[group] < Infinity && short[group] > 0;
    if (isBlocked && (best < 0 || isBetter(group))) best = group;
  }
  const members: number[] = [];
  for (let node = 0; node < ownNodes; node++) if (groupOf[node] === best) members.push(node);
  return members;
}

/** Prefers a set that is short by more than its leeway. */
function findBlocked(
  network: IntegerNetwork,
  side: Int8Array,
  ownNodes: number,
  leeway?: Wholes,
): Omit<Blocked, "algorithm"> {
  const bare = withoutLowerBounds(network);
  const eased = (node: number): Whole => subtract(bare.supply[node], multiply(leeway?.[node] ?? 0, side[node]));
  const shifted = { ...bare, supply: tabulate(bare.nodeCount, eased) };
  let members = smallestBlocked(shifted, side, partsOfSides(shifted, side), ownNodes);
  if (members.length === 0 && leeway) return findBlocked(network, side, ownNodes);
  if (members.length > SMALL_SET) {
    const single = smallestBlocked(shifted, side, Int32Array.from(side.keys()), ownNodes);
    if (single.length > 0) members = single;
  }
  return { kind: side[members[0]] === SOURCE ? "supply" : "demand", members };
}

/** Without `offers`, which let nodes choose what they send as in `withOffers`, the supplies must balance. */
export function findFeasibleFlow(
  network: IntegerNetwork,
  offers: Wholes | undefined,
  { residue, network: own }: Units,
  control: Control,
): Feasible | Blocked {
  const whole = offers ? withOffers(network, offers, 1) : network;
  const { algorithm, side, flow: above, leftover } = findCutAndFlow(withoutLowerBounds(whole), control);
  const flow = addLowerBounds(above, whole);
  if (!side.includes(SOURCE)) return { flow, network };

  // Only the bounds on a blocked border are sure to bind, so only their noise counts. Easing one may uncover another.
  const binding = new WholeColumn(new Float64Array(flow.length).fill(Number.NaN));
  let blocked = { side, flow };
  let leeway: Wholes | undefined;
  while (residue.isPossible) {
    const isNewBorder = (arc: number): boolean =>
      blocked.side[whole.from[arc]] !== blocked.side[whole.to[arc]] && Number.isNaN(binding.values[arc]);
    const border = Array.from(flow.keys()).filter(isNewBorder);
    if (leeway && border.length === 0) break;
    for (const arc of border) binding.set(arc, blocked.flow[arc]);
    leeway = residue.leeway(whole, binding.values);
    const eased = residue.absorb(whole, flow, leftover, leeway);
    blocked = eased;
    if (eased.side.includes(SOURCE)) continue;
    residue.note("feasibility", eased.taken);
    const supply = tabulate(network.nodeCount, (node) => add(network.supply[node], eased.taken[node]));
    return { flow: eased.flow, network: { ...network, supply } };
  }
  return { ...findBlocked(whole, blocked.side, own.nodeCount, leeway), algorithm };
}
