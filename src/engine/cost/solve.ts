/** Cheapest flows on integers, and the choice of algorithm. docs/performance.md states the rule. */
import type { Control } from "../control.js";
import { SOURCE } from "../cut/problem.js";
import { findCut } from "../cut/solve.js";
import { findHubs } from "./hubs.js";
import { narrowCost, wideCost } from "./kernel.js";
import { type CostMeasures, type CostProblem, FEW_ROUNDS, measure } from "./measures.js";
import { refineAmounts, refineCosts } from "./refinement.js";
import { type CheapestFlow, CostRun, type NoAnswer } from "./run.js";
import type { Start } from "./start.js";

export type { CheapestFlow };

const METHODS = ["hub-paths", "sifting-simplex", "shortest-paths", "network-simplex", "cost-scaling"];

/** Edges for each node from which it pays to sift them. */
const DENSE = 24;
/** Shortest paths get this many steps for each edge, node and expected round, which is about four times what those take. */
const ROUND_STEPS = 32;
/** With this share of negative costs, too many edges end up full for simplex. */
const NEGATIVE_SHARE = 1 / 4;
/** The first method gets this many steps for each edge and node, times the square root of the number of nodes. */
const STEPS = 10;
/** Below this many steps a solve is too short for a switch to gain anything. */
const LEAST_BUDGET = 2e7;

export function isCostMethod(name: string | undefined): boolean {
  return METHODS.includes(name as string);
}

function chooseMethod({ nodeCount, from }: CostProblem, measures: CostMeasures, hasStart: boolean): string {
  if (from.length >= DENSE * nodeCount) return "sifting-simplex";
  if (hasStart) return "network-simplex";
  if (measures.rounds <= FEW_ROUNDS) return "shortest-paths";
  return measures.negativeEdges > NEGATIVE_SHARE * from.length ? "cost-scaling" : "network-simplex";
}

function isFeasible(problem: CostProblem, { greatestCapacity }: CostMeasures, control: Control): boolean {
  return !findCut({ ...problem, greatestCapacity }, control).side.includes(SOURCE);
}

/**
 * One method is tried on a budget, and then cost scaling. Shortest paths are only a short trial before simplex, which is
 * quadratic on the long chains that they solve at once. Where sums outgrow the others, plain simplex still takes them.
 */
function chooseAndRun(
  run: CostRun,
  problem: CostProblem,
  measures: CostMeasures,
  control: Control,
  start?: Start,
): CheapestFlow {
  const { nodeCount, from } = problem;
  const { fitsGraph } = measures;
  const forced = isCostMethod(control.algorithm) ? control.algorithm : undefined;
  const hubs =
    fitsGraph && (forced ?? "hub-paths") === "hub-paths" ? findHubs(problem, forced !== undefined) : undefined;
  const method = hubs ? "hub-paths" : (forced ?? chooseMethod(problem, measures, start !== undefined));
  const steps = Math.max(LEAST_BUDGET, STEPS * Math.sqrt(nodeCount) * (from.length + nodeCount));
  const budget = forced || !fitsGraph ? Infinity : steps;
  const trial = Math.max(LEAST_BUDGET, ROUND_STEPS * measures.rounds * (from.length + nodeCount));
  const sifts = method === "sifting-simplex";

  let found: CheapestFlow | NoAnswer = "unable";
  if (hubs) found = run.hubPaths(hubs, budget, start);
  else if (method === "shortest-paths" && fitsGraph) found = run.shortestPaths(forced ? Infinity : trial);
  if (method.endsWith("simplex") || (method === "shortest-paths" && found === "spent"))
    found = start ? run.resume(start, sifts, budget) : run.simplex(sifts, budget);
  if (typeof found === "string" && fitsGraph)
    found = isFeasible(problem, measures, control)
      ? run.costScaling()
      : { status: "infeasible", algorithm: "cost-scaling" };
  return typeof found === "string" ? (run.simplex(false, Infinity) as CheapestFlow) : found;
}

/** Takes integers of any size. */
export function findCheapestFlow(problem: CostProblem, control: Control, start?: Start): CheapestFlow {
  const measures = measure(problem);
  const solveSmaller = (smaller: CostProblem): CheapestFlow => findCheapestFlow(smaller, control);
  if (!measures.amountsFit) return refineAmounts(problem, solveSmaller, control);
  if (!measures.costsFit) return refineCosts(problem, measures, solveSmaller);
  return (measures.width === 32 ? narrowCost : wideCost).use((kernel) =>
    chooseAndRun(new CostRun(kernel, problem, measures, control), problem, measures, control, start),
  );
}
