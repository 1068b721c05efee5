import type { SolveOptions } from "../engine/control.js";
import { readFlag } from "../errors/error.js";
import { type EarlierResult, numbersIn, readEarlier } from "../network/earlier.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { readTolerance } from "../network/noise.js";
import { inUnits } from "./grid/units.js";
import { Arcs } from "./reduce/arcs.js";
import { deliver } from "./reduce/supplies.js";
import type { Cut, Infeasible, OptimalFlow, ResultBase, UnboundedCost, Unmet } from "./results.js";
import { solving } from "./solving.js";

export interface MinCostFlowOptions extends SolveOptions {
  /** Deliver as much as can be delivered, at least cost, where not every supply and demand can be met. */
  partial?: boolean;
  /** Let a node with a supply send anything from 0 up to it. Every demand must still be met. */
  surplus?: boolean;
  /**
   * The share of their total by which supplies may be out of balance; the heavier side then gives way.
   * Default 0 for exact numbers, 1e-9 for inexact doubles and 1e-6 for 32-bit floats.
   */
  tolerance?: number;
  /** An earlier result for the same nodes and edges, whose numbers may have changed since. It saves time, and never changes the cost. */
  start?: EarlierResult | undefined;
}

interface Delivered<I extends Id = Id> extends OptimalFlow {
  /** With `partial`: the nodes whose supply is left over or whose demand is not met. */
  unmet?: Unmet<I>[];
  /** With `surplus`: the nodes whose supply is left over. They are then not in `unmet`. */
  unused?: Unmet<I>[];
  /** With `partial`: the proof that no more can be delivered. Supply left over is inside the source side, and unmet demand outside. */
  cut?: Cut<I>;
}

export type MinCostFlowResult<I extends Id = Id> = ResultBase<"minCostFlow"> & {
  options: { partial: boolean; surplus?: boolean; tolerance?: number };
} & (Delivered<I> | Infeasible<I> | UnboundedCost<I>);

/**
 * The cheapest flow that meets every supply and demand, with potentials as its proof.
 * Reads capacities, node capacities, lower bounds, costs and supplies. Costs may be negative.
 *
 * @example
 * const network = Network.from({
 *   nodes: [{ id: "mill", supply: 3 }, { id: "shop", supply: -3 }],
 *   edges: [
 *     { from: "mill", to: "shop", capacity: 2, cost: 0.9 },
 *     { from: "mill", to: "shop", cost: 1.5 },
 *   ],
 * });
 * const result = minCostFlow(network);
 * result.exact; // "3.3"
 * Array.from(result.flow); // [2, 1]
 */
export function minCostFlow<I extends Id = Id>(network: Network<I>, options?: MinCostFlowOptions): MinCostFlowResult<I>;
export function minCostFlow(network: Network, options: MinCostFlowOptions = {}): MinCostFlowResult {
  return solving("minCostFlow", options, ["partial", "surplus", "tolerance", "start"], (control) => {
    const arcs = new Arcs(columnsOf(network, "minCostFlow", ["capacity", "cost", "lower", "supply"]), false);
    const [partial, surplus] = [readFlag(options.partial, "partial"), readFlag(options.surplus, "surplus")];
    const tolerance = readTolerance(options.tolerance);
    const earlier = readEarlier(options.start, "minCostFlow");
    const start = earlier && {
      flow: arcs.arcFlows(numbersIn(earlier, "flow", arcs.network.from.length, "edges")),
      potential: numbersIn(earlier, "potential", arcs.network.nodeCount, "nodes"),
    };
    return inUnits(arcs.columns, control, (units) => ({
      problem: "minCostFlow" as const,
      ...deliver(arcs, units, { partial, surplus, tolerance, start }, control),
      options: { partial, ...(surplus && { surplus }), ...(tolerance !== undefined && { tolerance }) },
    }));
  });
}
