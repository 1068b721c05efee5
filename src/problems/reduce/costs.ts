/** Cheapest flows of a network of arcs: the solve, and its proof and total in the user's units. */

import type { Control } from "../../engine/control.js";
import { type CheapestFlow, findCheapestFlow } from "../../engine/cost/solve.js";
import type { Start } from "../../engine/cost/start.js";
import { inStretches } from "../../errors/clock.js";
import type { Id } from "../../network/ids.js";
import { decimal, decimalToNumber, formatDecimal } from "../../numbers/decimal.js";
import {
  absolute,
  add,
  lesser,
  multiply,
  nonZero,
  subtract,
  tabulate,
  type Whole,
  type Wholes,
} from "../../numbers/whole.js";
import { routeOf } from "../explain/words.js";
import type { Measured, Terms } from "../grid/precision.js";
import type { Scale } from "../grid/scale.js";
import type { Units } from "../grid/units.js";
import { type Found, flowOf, type OptimalFlow, type Potentials, type UnboundedCost } from "../results.js";
import type { Arcs } from "./arcs.js";
import { addLowerBounds, type IntegerNetwork, padded, withoutLowerBounds } from "./integer-network.js";

/** Arcs past the end of `cost` are free. It may take over `start`. */
export function routeSupplies(network: IntegerNetwork, cost: Wholes, control: Control, start?: Start): CheapestFlow {
  const { nodeCount, from, to, capacity, supply } = withoutLowerBounds(network);
  const { lower = [] } = network;
  for (let arc = 0; start && arc < lower.length; arc++) if (lower[arc] !== 0) start.flow[arc] -= Number(lower[arc]);
  const found = findCheapestFlow(
    { nodeCount, from, to, capacity, supply, cost: padded(cost, from.length) },
    control,
    start,
  );
  return found.status === "optimal" ? { ...found, flow: addLowerBounds(found.flow, network) } : found;
}

/** `flow` is by edge. */
export function totalCost({ network }: Arcs, units: Units, flow: Wholes): { cost: number; exact: string } & Measured {
  const { undirected } = network;
  const { amounts, costs, cost } = units;
  const used = nonZero(flow);
  // Products gather in a double for as long as that is exact, which spares most of the bigints.
  const sizes = { gross: 0, moved: 0, prices: 0, gathered: 0 };
  let total = 0n;
  inStretches(used.length, (first, end) => {
    for (let place = first; place < end && used[place] < cost.length; place++) {
      const edge = used[place];
      if (cost[edge] === 0) continue;
      const product = multiply(cost[edge], undirected?.[edge] ? absolute(flow[edge]) : flow[edge]);
      if (typeof product === "number" && Number.isSafeInteger(sizes.gathered + product)) sizes.gathered += product;
      else {
        total += BigInt(product) + BigInt(sizes.gathered);
        sizes.gathered = 0;
      }
      sizes.gross += Math.abs(Number(product));
      sizes.moved += Math.abs(Number(flow[edge]));
      sizes.prices += Math.abs(Number(cost[edge]));
    }
  });
  const terms: Terms[] = [
    { grid: "costs", count: sizes.moved, size: sizes.gross },
    { grid: "amounts", count: sizes.prices, size: sizes.gross },
  ];
  const exact = decimal(total + BigInt(sizes.gathered), -amounts.places - costs.places);
  return { cost: decimalToNumber(exact), exact: formatDecimal(exact), terms };
}

/** Measures potentials from the lowest, and turns the step across a split node into its price. */
export function potentialsOf(arcs: Arcs, scale: Scale, found: Wholes): Potentials {
  const { nodeCount, nodeCapacity } = arcs.network;
  let lowest: Whole = Infinity;
  for (let node = 0; node < nodeCount; node++) lowest = lesser(lowest, found[node]);
  const potential = scale.toColumn(tabulate(nodeCount, (node) => subtract(found[node], lowest)));
  // A step down means that nothing passes through the node, and then no price serves as well.
  const priceOf = (node: number): Whole =>
    found[arcs.exitOf(node)] > found[node] ? subtract(found[arcs.exitOf(node)], found[node]) : 0;
  const price = nodeCapacity && scale.toColumn(tabulate(nodeCount, priceOf));
  return {
    potential: potential.values,
    ...(potential.exact && { exactPotential: potential.exact }),
    ...(price && { nodePrice: price.values }),
    ...(price?.exact && { exactNodePrice: price.exact }),
  };
}

/** It may take over `onArcs`. */
export function optimalFlowOf(arcs: Arcs, units: Units, onArcs: Wholes, potential: Wholes): OptimalFlow & Measured {
  const flow = arcs.edgeFlows(onArcs);
  return {
    status: "optimal",
    ...totalCost(arcs, units, flow),
    ...flowOf(units.amounts, flow),
    ...potentialsOf(arcs, units.costs, potential),
  };
}

/** For a network that has a feasible flow and no cheapest one. */
export function unboundedCostOf(
  arcs: Arcs,
  { amounts, costs, cost }: Units,
  found: CheapestFlow,
  feasibleFlow: Wholes,
): Found<UnboundedCost> {
  if (found.status !== "unbounded") throw new Error("a network with a feasible flow was found infeasible");
  const { from, to } = arcs.columns;
  const onEdges = found.cycle.filter((arc) => arcs.edgeOf(arc) >= 0);
  const nodes: Id[] = [arcs.idOf(from[onEdges[0]]), ...onEdges.map((arc) => arcs.idOf(to[arc]))];
  const gain = costs.toText(onEdges.reduce<Whole>((total, arc) => add(total, cost[arc]), 0));
  return {
    status: "unbounded",
    reason: `the cost has no floor, because each unit sent round ${routeOf(nodes)} costs ${gain} and no edge of it has a capacity`,
    cycle: { nodes, edges: onEdges.map((arc) => arcs.edgeOf(arc)) },
    ...flowOf(amounts, arcs.edgeFlows(feasibleFlow)),
    algorithm: found.algorithm,
    terms: [],
  };
}
