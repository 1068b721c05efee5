/** The cheapest matching of a list of pairs, as a cheapest flow. */
import type { Control } from "../../engine/control.js";
import type { CostedPairList, PairList } from "../../network/pairs.js";
import { Quantities } from "../../network/quantities.js";
import { COST_LIMIT, type Scale } from "../../network/scale.js";
import { lesser, negate, subtract, sumAt, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { graphOf } from "./bipartite.js";
import { routeSupplies } from "./costs.js";
import { type IntegerNetwork, padded } from "./integer-network.js";
import { onFinestCosts } from "./scale-costs.js";

export interface CheapestMatching {
  algorithm: string;
  chosen: number[];
  scale: Scale;
  total: Whole;
  /** For the left nodes and then the right. No pair has cost + potential[left] - potential[right] below 0. */
  potential: Wholes;
}

/**
 * Two hubs follow the nodes. The first feeds the left side and the second drains the right, unless that side is
 * fully matched. Without a `size`, every left node sends a unit, which may go straight to the second hub.
 */
function networkOf(pairs: PairList, size: number | undefined): IntegerNetwork {
  const { nodeCount, from, to } = graphOf(pairs);
  const leftCount = pairs.leftIds.count;
  const [feeder, drain] = [nodeCount, nodeCount + 1];
  const units = size ?? leftCount;
  const supply = new Int32Array(nodeCount + 2);
  const [tails, heads]: number[][] = [[], []];
  const addArc = (tail: number, head: number): void => {
    tails.push(tail);
    heads.push(head);
  };
  for (let node = 0; size === undefined && node < leftCount; node++) addArc(node, drain);
  if (units === leftCount) supply.fill(1, 0, leftCount);
  else {
    supply[feeder] = units;
    for (let node = 0; node < leftCount; node++) addArc(feeder, node);
  }
  if (size === pairs.rightIds.count) supply.fill(-1, leftCount, nodeCount);
  else {
    supply[drain] = -units;
    for (let node = leftCount; node < nodeCount; node++) addArc(node, drain);
  }
  const arcCount = from.length + tails.length;
  const joined = (first: Int32Array, rest: number[]): Int32Array => {
    const all = padded(first, arcCount) as Int32Array;
    all.set(rest, first.length);
    return all;
  };
  // An arc out of a left node is never full, so its reduced cost is never negative.
  const capacity = new Int32Array(arcCount).fill(1).fill(2, 0, from.length + (size === undefined ? leftCount : 0));
  return { nodeCount: nodeCount + 2, from: joined(from, tails), to: joined(to, heads), capacity, supply };
}

/** Of exactly `size` pairs, which must be possible, or of any number. `sign` is -1 to maximise. */
export function matchCheapest(
  pairs: CostedPairList,
  sign: 1 | -1,
  size: number | undefined,
  control: Control,
): CheapestMatching {
  const { cost } = pairs;
  const network = networkOf(pairs, size);
  const leftCount = pairs.leftIds.count;
  const pairCount = pairs.left.length;
  const signed =
    sign > 0
      ? cost
      : new Quantities(
          Float64Array.from(cost.values, (value) => 0 - value),
          cost.long?.map((long) => long && { ...long, digits: -long.digits }),
        );
  const columns = {
    nodeCount: network.nodeCount,
    from: pairs.left,
    to: pairs.right,
    capacity: Quantities.filled(0, 0),
    cost: signed,
  };

  const route = (values: Wholes) => {
    // Every unit leaves one left node, so one shift of all those arcs changes no choice, and spares the engine negative costs.
    let least: Whole = 0;
    let greatest = 0;
    for (let pair = 0; pair < pairCount; pair++) {
      least = lesser(least, values[pair]);
      greatest = Math.max(greatest, Number(values[pair]));
    }
    const shift = (greatest - Number(least)) * network.nodeCount < COST_LIMIT ? least : 0;
    const shifted = tabulate(network.from.length, (arc) =>
      network.from[arc] < leftCount ? subtract(arc < pairCount ? values[arc] : 0, shift) : 0,
    );
    const found = routeSupplies(network, shifted, control);
    if (found.status !== "optimal") throw new Error("a matching that exists was not found");
    return { ...found, shift };
  };
  const { costs, solved } = onFinestCosts(columns, route, ({ flow }) => flow);
  const chosen: number[] = [];
  for (let pair = 0; pair < pairCount; pair++) if (solved.flow[pair] !== 0) chosen.push(pair);
  const total = sumAt(costs.values, chosen);
  const potential = tabulate(network.nodeCount - 2, (node) =>
    subtract(solved.potential[node], node < leftCount ? solved.shift : 0),
  );
  return {
    algorithm: solved.algorithm,
    chosen,
    scale: costs.scale,
    total: sign > 0 ? total : negate(total),
    potential,
  };
}
