import { Control, type SolveOptions } from "../engine/control.js";
import type { CheapestFlow } from "../engine/cost.js";
import { quote, SluiceError } from "../error.js";
import type { Columns } from "../network/columns.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import type { Scale } from "../network/scale.js";
import { add, sum, type Whole, type Wholes } from "../numbers/whole.js";
import { explainShortfall } from "./explain/shortfall.js";
import { routeOf } from "./explain/words.js";
import { type Delivery, deliverMost, describeDelivery, type Unmet } from "./partial-delivery.js";
import { Arcs } from "./reduce/arcs.js";
import { planAmounts, revisePlan } from "./reduce/cost-amounts.js";
import { potentialsOf, routeSupplies, totalCost } from "./reduce/costs.js";
import { findFeasibleFlow } from "./reduce/feasibility.js";
import { toIntegers } from "./reduce/integer-network.js";
import { lowerBoundAllowance, signedTotals } from "./reduce/scale-amounts.js";
import { type Costs, onFinestCosts } from "./reduce/scale-costs.js";
import {
  type Cut,
  type Flow,
  flowOf,
  type Infeasible,
  type Path,
  type Potentials,
  type ResultBase,
  roundingOf,
} from "./results.js";

export interface MinCostFlowOptions extends SolveOptions {
  /** Deliver as much as can be delivered, at least cost, where not every supply and demand can be met. */
  partial?: boolean;
}

interface OptimalFlow extends Flow, Potentials {
  status: "optimal";
  cost: number;
  /** The cost as a decimal string. */
  exact: string;
  /** With `partial`: the nodes whose supply is left over or whose demand is not met. */
  unmet?: Unmet[];
  /** With `partial`: the proof that no more can be delivered. Supply left over is inside the source side, and unmet demand outside. */
  cut?: Cut;
}

/** The flow meets the supplies and bounds, and any amount may be added round the cycle. */
interface UnboundedFlow extends Flow {
  status: "unbounded";
  reason: string;
  cycle: Path;
}

export type MinCostFlowResult = ResultBase<"minCostFlow"> & { options: { partial: boolean } } & (
    | OptimalFlow
    | Infeasible
    | UnboundedFlow
  );

/** What one grid gave. `feasibleFlow` is there when `found` is unbounded. */
export type Attempt =
  { found: CheapestFlow; feasibleFlow?: Wholes; delivery?: Delivery } | { infeasible: Infeasible; algorithm: string };

function meetAll(arcs: Arcs, scale: Scale, cost: Wholes, control: Control): Attempt {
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

/** Solves on the finest grid, and again on a coarser one whenever a capacity too large for it turns out to bind. */
function settleGrid(
  columns: Columns,
  forced: number,
  attemptOn: (scale: Scale) => Attempt,
): { scale: Scale; attempt: Attempt } {
  let plan = planAmounts(columns, forced);
  const finest = { scale: plan.scale, attempt: attemptOn(plan.scale) };
  let { attempt } = finest;
  while ("found" in attempt) {
    const revised = revisePlan(columns, forced, plan, attempt.found);
    if (!revised) break;
    plan = revised;
    attempt = attemptOn(plan.scale);
  }
  // A cycle without limit is the same on every grid, and the first attempt has the most precise flow to go with it.
  if ("found" in attempt && attempt.found.status === "unbounded") {
    return { scale: finest.scale, attempt: { ...finest.attempt, found: attempt.found } };
  }
  return { scale: plan.scale, attempt };
}

function explainCycle(arcs: Arcs, costs: Costs, cycle: number[]): { reason: string; cycle: Path } {
  const { from, to } = arcs.columns;
  const onEdges = cycle.filter((arc) => arcs.edgeOf(arc) >= 0);
  const nodes: Id[] = [arcs.idOf(from[onEdges[0]]), ...onEdges.map((arc) => arcs.idOf(to[arc]))];
  const gain = costs.scale.toText(cycle.reduce<Whole>((total, arc) => add(total, costs.values[arc]), 0));
  const reason = `the cost has no floor, because each unit sent round ${routeOf(nodes)} costs ${gain} and no edge of it has a capacity`;
  return { reason, cycle: { nodes, edges: onEdges.map((arc) => arcs.edgeOf(arc)) } };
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

  const deliver = partial ? deliverMost : meetAll;
  const { costs, solved } = onFinestCosts(
    columns,
    (cost) => settleGrid(columns, forced, (scale) => deliver(arcs, scale, cost, control)),
    ({ attempt }) => ("found" in attempt && attempt.found.status === "optimal" ? attempt.found.flow : undefined),
  );
  const { scale, attempt } = solved;
  const finish = <Fields>(fields: Fields, algorithm: string) => ({
    problem: "minCostFlow" as const,
    ...fields,
    algorithm,
    options: { partial },
    ...roundingOf(scale, costs.scale),
  });
  if ("infeasible" in attempt) return finish(attempt.infeasible, attempt.algorithm);
  const { found, feasibleFlow, delivery } = attempt;
  if (found.status === "unbounded") {
    const flow = flowOf(scale, arcs.edgeFlows(feasibleFlow as Wholes));
    return finish({ status: found.status, ...explainCycle(arcs, costs, found.cycle), ...flow }, found.algorithm);
  }
  if (found.status === "infeasible") throw new Error("a network with a feasible flow was found infeasible");
  const flow = arcs.edgeFlows(found.flow);
  const optimal: OptimalFlow = {
    status: "optimal",
    ...totalCost(arcs, costs, flow, scale.places),
    ...flowOf(scale, flow),
    ...potentialsOf(arcs, costs.scale, found.potential),
    ...(delivery && describeDelivery(arcs, scale, delivery, found.flow)),
  };
  return finish(optimal, found.algorithm);
}
