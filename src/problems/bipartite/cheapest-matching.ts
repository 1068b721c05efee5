/** The cheapest matching of a list of pairs, as a cheapest flow. */
import type { Control } from "../../engine/control.js";
import type { Start } from "../../engine/cost/start.js";
import type { Bipartite, ListedCosts, Sides } from "../../network/bipartite/model.js";
import { Quantities } from "../../network/quantities.js";
import {
  absolute,
  add,
  greater,
  lesser,
  multiply,
  negate,
  subtract,
  sumAt,
  tabulate,
  type Whole,
  type Wholes,
} from "../../numbers/whole.js";
import type { Measured } from "../grid/precision.js";
import type { Scale } from "../grid/scale.js";
import { inUnits } from "../grid/units.js";
import { routeSupplies } from "../reduce/costs.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";
import type { Rounded } from "../results.js";
import { graphOf } from "./largest-matching.js";

export interface CheapestMatching {
  algorithm: string;
  chosen: number[];
  scale: Scale;
  total: Whole;
  /** For the left nodes and then the right. No pair has cost + potential[left] - potential[right] below 0. */
  potential: Wholes;
  rounded?: Rounded;
}

/**
 * Each sender has a unit, which crosses one of its pairs and drains into a last node. With `isOptional` it may go
 * straight there. If the other nodes are only as many as the senders, each takes a unit itself.
 */
function matchingNetwork(pairs: Bipartite<ListedCosts>, sends: Uint8Array, isOptional: boolean): IntegerNetwork {
  const { nodeCount: drain, from: left, to: right } = graphOf(pairs);
  const units = sends.reduce((count, flag) => count + flag, 0);
  const isTight = !isOptional && 2 * units === drain;
  const supply = new Int32Array(drain + 1);
  const arcCount = left.length + (isTight ? 0 : isOptional ? drain : drain - units);
  const [from, to, capacity] = [0, 1, 2].map(() => new Int32Array(arcCount));
  // An arc out of a sender is never full, so its reduced cost is never negative. Two senders cannot be paired.
  for (let pair = 0; pair < left.length; pair++) {
    from[pair] = sends[left[pair]] ? left[pair] : right[pair];
    to[pair] = sends[left[pair]] ? right[pair] : left[pair];
    capacity[pair] = sends[to[pair]] ? 0 : 2;
  }
  for (let node = 0, arc = left.length; node < drain; node++) {
    supply[node] = sends[node] || (isTight ? -1 : 0);
    if (isTight || (sends[node] && !isOptional)) continue;
    from[arc] = node;
    to[arc] = drain;
    capacity[arc++] = sends[node] ? 2 : 1;
  }
  if (!isTight) supply[drain] = -units;
  return { nodeCount: drain + 1, from, to, capacity, supply };
}

/** Whether a node is a left one that sends, or a right one that receives. */
function leftSendsAt({ leftIds }: Sides, sends: Uint8Array, node: number): boolean {
  return (sends[node] === 1) === node < leftIds.count;
}

/**
 * Turns the flow's potentials, measured from the drain, into the matching's. Where a right node sends, the arcs run
 * against the pairs and the sign turns. The part in which left nodes send is then lifted clear of that one.
 */
function matchingPotentials(
  pairs: Bipartite<ListedCosts>,
  sends: Uint8Array,
  cost: Wholes,
  fromDrain: (node: number) => Whole,
): Wholes {
  const leftCount = pairs.leftIds.count;
  const potential = tabulate(sends.length, (node) =>
    leftSendsAt(pairs, sends, node) ? fromDrain(node) : negate(fromDrain(node)),
  );
  let lift: Whole = 0;
  for (let node = 0; node < sends.length; node++)
    if (sends[node]) lift = greater(lift, node < leftCount ? negate(potential[node]) : potential[node]);
  for (let pair = 0; pair < pairs.costs.left.length; pair++) {
    const [left, right] = [pairs.costs.left[pair], leftCount + pairs.costs.right[pair]];
    if (sends[left] && sends[right]) lift = greater(lift, subtract(potential[right], add(cost[pair], potential[left])));
  }
  return tabulate(sends.length, (node) =>
    leftSendsAt(pairs, sends, node) ? add(potential[node], lift) : potential[node],
  );
}

/** The largest matching, given the nodes that it always matches, or without them one of any size. `sign` is -1 to maximise. */
export function matchCheapest(
  pairs: Bipartite<ListedCosts>,
  sign: 1 | -1,
  required: Uint8Array | undefined,
  control: Control,
  start?: Start,
): CheapestMatching {
  const { leftIds, rightIds } = pairs;
  const sends = required ?? new Uint8Array(leftIds.count + rightIds.count).fill(1, 0, leftIds.count);
  const network = matchingNetwork(pairs, sends, !required);
  const pairCount = pairs.costs.left.length;
  const columns = {
    nodeCount: network.nodeCount,
    from: pairs.costs.left,
    to: pairs.costs.right,
    capacity: Quantities.filled(0, 0),
    cost: signedCosts(pairs.costs, sign),
  };

  return inUnits(columns, control, ({ cost: values, costs: scale }) => {
    // Every unit leaves one sender, so one shift of all those arcs changes no choice, and spares the engine negative costs.
    let least: Whole = 0;
    for (let pair = 0; pair < pairCount; pair++) least = lesser(least, values[pair]);
    const shift = typeof least === "number" ? least : 0;
    const shifted = tabulate(network.from.length, (arc) =>
      sends[network.from[arc]] ? subtract(arc < pairCount ? values[arc] : 0, shift) : 0,
    );
    const hint =
      start &&
      scale
        .toRoughSteps(start.potential)
        .map((value, node) => (leftSendsAt(pairs, sends, node) ? value : -value) + (sends[node] ? shift : 0));
    const found = routeSupplies(network, shifted, control, hint && { flow: start.flow, potential: hint });
    if (found.status !== "optimal") throw new Error("a matching that exists was not found");
    const ofDrain = found.potential[sends.length];
    const potential = matchingPotentials(pairs, sends, values, (node) =>
      subtract(subtract(found.potential[node], ofDrain), sends[node] ? shift : 0),
    );
    return matchingOf({ ...found, potential }, values, scale, sign);
  });
}

/** What is minimised. */
export function signedCosts({ cost, count }: ListedCosts, sign: number): Quantities {
  return !cost ? Quantities.filled(count, 0) : sign > 0 ? cost : cost.negated();
}

/** The flow's first arcs are the pairs, which cost `values`. */
export function matchingOf(
  found: { algorithm: string; flow: Wholes; potential: Wholes },
  values: Wholes,
  scale: Scale,
  sign: 1 | -1,
): CheapestMatching & Measured {
  const chosen: number[] = [];
  for (let pair = 0; pair < values.length; pair++) if (found.flow[pair] !== 0) chosen.push(pair);
  const size = chosen.reduce<Whole>((gross, pair) => add(gross, absolute(values[pair])), 0);
  return {
    algorithm: found.algorithm,
    chosen,
    scale,
    total: multiply(sumAt(values, chosen), sign),
    potential: found.potential,
    terms: [{ grid: "costs", count: chosen.length, size }],
  };
}
