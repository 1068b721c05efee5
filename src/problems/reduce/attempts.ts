/** What the cheapest-flow problems share: finding the grids by trial, and turning the last attempt into a result's fields. */
import type { CheapestFlow } from "../../engine/cost.js";
import type { Columns } from "../../network/columns.js";
import type { Id } from "../../network/ids.js";
import type { Scale } from "../../network/scale.js";
import { add, type Whole, type Wholes } from "../../numbers/whole.js";
import { routeOf } from "../explain/words.js";
import { type Flow, flowOf, type Infeasible, type Path, type Potentials } from "../results.js";
import type { Arcs } from "./arcs.js";
import { planAmounts, revisePlan } from "./cost-amounts.js";
import { potentialsOf, totalCost } from "./costs.js";
import { type Costs, onFinestCosts } from "./scale-costs.js";

export interface OptimalFlow extends Flow, Potentials {
  status: "optimal";
  cost: number;
  /** The cost as a decimal string. */
  exact: string;
}

/** The flow meets the supplies and bounds, and any amount may be added round the cycle. */
export interface UnboundedCost extends Flow {
  status: "unbounded";
  reason: string;
  cycle: Path;
}

/** `found` is never infeasible, and `feasibleFlow` goes with it if it is unbounded. */
export interface Routed {
  found: CheapestFlow;
  feasibleFlow?: Wholes;
}

/** What one pair of grids gave. `Extra` is what the problem itself wants to keep. */
export type Attempt<Extra = unknown> = (Routed & Extra) | { infeasible: Infeasible; algorithm: string };

/** Solves on the finest grid, and again on a coarser one whenever a capacity too large for it turns out to bind. */
export function settleGrid<Extra>(
  columns: Columns,
  forced: number,
  attemptOn: (scale: Scale) => Attempt<Extra>,
): { scale: Scale; attempt: Attempt<Extra> } {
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
    return { scale: finest.scale, attempt: { ...(finest.attempt as Routed & Extra), found: attempt.found } };
  }
  return { scale: plan.scale, attempt };
}

/** `forced` bounds what the supplies and lower bounds send. */
export function settleGrids<Extra>(
  columns: Columns,
  forced: number,
  attemptOn: (scale: Scale, cost: Wholes) => Attempt<Extra>,
): { scale: Scale; costs: Costs; attempt: Attempt<Extra> } {
  const { costs, solved } = onFinestCosts(
    columns,
    (cost) => settleGrid(columns, forced, (scale) => attemptOn(scale, cost)),
    ({ attempt }) => ("found" in attempt && attempt.found.status === "optimal" ? attempt.found.flow : undefined),
  );
  return { ...solved, costs };
}

function explainCycle(arcs: Arcs, costs: Costs, cycle: number[]): { reason: string; cycle: Path } {
  const { from, to } = arcs.columns;
  const onEdges = cycle.filter((arc) => arcs.edgeOf(arc) >= 0);
  const nodes: Id[] = [arcs.idOf(from[onEdges[0]]), ...onEdges.map((arc) => arcs.idOf(to[arc]))];
  const gain = costs.scale.toText(cycle.reduce<Whole>((total, arc) => add(total, costs.values[arc]), 0));
  const reason = `the cost has no floor, because each unit sent round ${routeOf(nodes)} costs ${gain} and no edge of it has a capacity`;
  return { reason, cycle: { nodes, edges: onEdges.map((arc) => arcs.edgeOf(arc)) } };
}

export function describeRouted(
  arcs: Arcs,
  scale: Scale,
  costs: Costs,
  { found, feasibleFlow }: Routed,
): OptimalFlow | UnboundedCost {
  if (found.status === "infeasible") throw new Error("a network with a feasible flow was found infeasible");
  if (found.status === "unbounded") {
    return {
      status: "unbounded",
      ...explainCycle(arcs, costs, found.cycle),
      ...flowOf(scale, arcs.edgeFlows(feasibleFlow as Wholes)),
    };
  }
  const flow = arcs.edgeFlows(found.flow);
  return {
    status: "optimal",
    ...totalCost(arcs, costs, flow, scale.places),
    ...flowOf(scale, flow),
    ...potentialsOf(arcs, costs.scale, found.potential),
  };
}
