import { Control, type SolveOptions } from "../engine/control.js";
import { quote, SluiceError } from "../error.js";
import { columnsOf, type Network } from "../network/network.js";
import type { Scale } from "../network/scale.js";
import { sum, type Wholes } from "../numbers/whole.js";
import { explainShortfall } from "./explain/shortfall.js";
import { type Delivery, deliverMost, describeDelivery, type Unmet } from "./partial-delivery.js";
import { Arcs } from "./reduce/arcs.js";
import { type Attempt, describeRouted, type OptimalFlow, settleGrids, type UnboundedCost } from "./reduce/attempts.js";
import { routeSupplies } from "./reduce/costs.js";
import { findFeasibleFlow } from "./reduce/feasibility.js";
import { toIntegers } from "./reduce/integer-network.js";
import { lowerBoundAllowance, signedTotals } from "./reduce/scale-amounts.js";
import { type Cut, type Infeasible, type ResultBase, roundingOf } from "./results.js";

export interface MinCostFlowOptions extends SolveOptions {
  /** Deliver as much as can be delivered, at least cost, where not every supply and demand can be met. */
  partial?: boolean;
}

interface Delivered extends OptimalFlow {
  /** With `partial`: the nodes whose supply is left over or whose demand is not met. */
  unmet?: Unmet[];
  /** With `partial`: the proof that no more can be delivered. Supply left over is inside the source side, and unmet demand outside. */
  cut?: Cut;
}

export type MinCostFlowResult = ResultBase<"minCostFlow"> & { options: { partial: boolean } } & (
    | Delivered
    | Infeasible
    | UnboundedCost
  );

function meetAll(arcs: Arcs, scale: Scale, cost: Wholes, control: Control): Attempt<{ delivery?: Delivery }> {
  const network = toIntegers(arcs.columns, scale);
  // Rounded supplies nearly always need a nudge, so solving before it would be wasted.
  const first = sum(network.supply) === 0 && !scale.isApproximate ? routeSupplies(network, cost, control) : undefined;
  if (first?.status === "optimal") return { found: first };
  const start = findFeasibleFlow(network, undefined, scale, control);
  if (!start.feasible)
    return { infeasible: explainShortfall(arcs, network, undefined, scale, start), algorithm: start.algorithm };
  return {
    found: first?.status === "unbounded" ? first : routeSupplies(start.network, cost, control),
    feasibleFlow: start.flow,
  };
}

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
export function minCostFlow(network: Network, options: MinCostFlowOptions = {}): MinCostFlowResult {
  const given = columnsOf(network);
  const control = new Control(options);
  const { partial = false } = options;
  if (typeof partial !== "boolean") {
    throw new SluiceError("INVALID_OPTION", `"partial" is ${quote(partial)}, but must be true or false`);
  }
  const arcs = new Arcs(given, false);
  const { columns } = arcs;
  const forced = (partial ? Math.min : Math.max)(...signedTotals(columns.supply)) + lowerBoundAllowance(columns);

  const deliver: typeof meetAll = partial ? deliverMost : meetAll;
  const { scale, costs, attempt } = settleGrids(columns, forced, (grid, cost) => deliver(arcs, grid, cost, control));
  const finish = <Fields>(fields: Fields, algorithm: string) => ({
    problem: "minCostFlow" as const,
    ...fields,
    algorithm,
    options: { partial },
    ...roundingOf(scale, costs.scale),
  });
  if ("infeasible" in attempt) return finish(attempt.infeasible, attempt.algorithm);
  const { found, delivery } = attempt;
  const unmet = delivery && found.status === "optimal" && describeDelivery(arcs, scale, delivery, found.flow);
  return finish({ ...describeRouted(arcs, scale, costs, attempt), ...unmet }, found.algorithm);
}
