/**
 * Cheapest flows on integers too large for a kernel, by iterative refinement: solve in coarse units, work out exactly
 * what is left, and solve that in finer ones. Tardos, Combinatorica 5 (1985).
 */
import {
  absolute,
  add,
  clamp,
  divide,
  divideUp,
  greater,
  lesser,
  multiply,
  negate,
  subtract,
  tabulate,
  type Whole,
  type Wholes,
} from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { finiteTotal, SOURCE, unitFor } from "../cut/problem.js";
import { findCutAndFlow } from "../cut/solve.js";
import { COST_LIMIT } from "../kernel.js";
import type { CheapestFlow } from "./loaded.js";
import type { CostMeasures, CostProblem } from "./measures.js";

type Solve = (problem: CostProblem) => CheapestFlow;

export function reducedCosts({ from, to, cost }: Omit<CostProblem, "supply">, potential: Wholes): Wholes {
  return tabulate(from.length, (arc) => add(cost[arc], subtract(potential[from[arc]], potential[to[arc]])));
}

/**
 * Improves a feasible flow by circulations. Every gainful cycle holds a residual arc of negative reduced cost, so their
 * room bounds what can still move, and a round leaves each of them less than one unit of it.
 */
export function refineAmounts(problem: CostProblem, solve: Solve, control: Control): CheapestFlow {
  const { nodeCount, capacity } = problem;
  let { algorithm, side, flow } = findCutAndFlow(problem, control);
  if (side.includes(SOURCE)) return { status: "infeasible", algorithm };
  // Arc 2e runs along edge e, and arc 2e + 1 against it.
  const from = new Int32Array(2 * flow.length).map((_, arc) => (arc & 1 ? problem.to : problem.from)[arc >> 1]);
  const to = from.map((_, arc) => from[arc ^ 1]);
  const supply = new Int32Array(nodeCount);
  for (let potential: Wholes = supply; ; ) {
    const reduced = reducedCosts(problem, potential);
    const cost = tabulate(from.length, (arc) => (arc & 1 ? negate(reduced[arc >> 1]) : reduced[arc >> 1]));
    const room = tabulate(from.length, (arc) =>
      arc & 1 ? flow[arc >> 1] : subtract(capacity[arc >> 1], flow[arc >> 1]),
    );
    let reach: Whole = 0;
    for (let arc = 0; arc < from.length; arc++) if (cost[arc] < 0) reach = add(reach, room[arc]);
    if (reach === 0) return { status: "optimal", algorithm, flow, potential };
    if (reach === Infinity) reach = finiteTotal(room);
    const unit = unitFor(reach);
    const ample = add(reach, reach);
    const coarse = tabulate(from.length, (arc) =>
      room[arc] === Infinity ? Infinity : divide(lesser(room[arc], ample), unit),
    );
    const found = solve({ nodeCount, from, to, capacity: coarse, cost, supply });
    if (found.status === "unbounded") return { ...found, cycle: found.cycle.map((arc) => arc >> 1) };
    if (found.status === "infeasible") throw new Error("a circulation without bounds was found infeasible");
    const moved = (edge: number): Whole => multiply(subtract(found.flow[2 * edge], found.flow[2 * edge + 1]), unit);
    flow = tabulate(flow.length, (edge) => add(flow[edge], moved(edge)));
    potential = tabulate(nodeCount, (node) => add(potential[node], found.potential[node]));
    ({ algorithm } = found);
  }
}

/** Most huge costs are penalties that need not be paid. A flow that avoids them when they are cut down is cheapest. */
function avoidPenalties(problem: CostProblem, solve: Solve): CheapestFlow | undefined {
  const { cost, nodeCount } = problem;
  const most = divide(BigInt(COST_LIMIT), nodeCount + 1);
  if (cost.some((value) => value < -most)) return undefined;
  const found = solve({ ...problem, cost: tabulate(cost.length, (arc) => lesser(cost[arc], most)) });
  if (found.status === "infeasible") return found;
  return found.status === "optimal" && found.flow.every((amount, arc) => amount === 0 || cost[arc] <= most)
    ? found
    : undefined;
}

/**
 * Solves again and again on the reduced costs. If no arc is more than `error` on the wrong side of zero, one whose
 * reduced cost passes n times that stays at its bound in every optimum, so its cost can be cut down.
 */
export function refineCosts(
  problem: CostProblem,
  { mayBeUnbounded, ceiling }: CostMeasures,
  solve: Solve,
): CheapestFlow {
  const avoiding = avoidPenalties(problem, solve);
  if (avoiding) return avoiding;
  const { nodeCount, from } = problem;
  // Rounding costs down keeps them from turning negative, but round a cycle without limit it could feign a gain.
  const round = mayBeUnbounded ? divideUp : divide;
  const capacity = tabulate(from.length, (arc) => lesser(problem.capacity[arc], mayBeUnbounded ? Infinity : ceiling));
  let reduced = problem.cost;
  let potential: Wholes = new Int32Array(nodeCount);
  let error = (reduced as Whole[]).reduce<Whole>((most, value) => greater(most, absolute(value)), 0);
  for (let spread = 1; ; spread = 2 * nodeCount + 2) {
    const most = multiply(error, spread);
    // A unit that nearly divides the error disposes of one huge penalty in one round, however many digits it has.
    const steps = 2n ** BigInt(Math.floor(Math.log2(COST_LIMIT / (4 * nodeCount * spread))));
    const unit = greater(divide(error, steps), 1);
    const cost = tabulate(from.length, (arc) => round(clamp(reduced[arc], negate(most), most), unit));
    const found = solve({ ...problem, capacity, cost });
    if (found.status !== "optimal") return found;
    potential = tabulate(nodeCount, (node) => add(potential[node], multiply(found.potential[node], unit)));
    reduced = reducedCosts(problem, potential);
    error = 0;
    for (let arc = 0; arc < from.length; arc++) {
      const isWrong = reduced[arc] > 0 ? found.flow[arc] > 0 : found.flow[arc] < capacity[arc];
      if (isWrong) error = greater(error, absolute(reduced[arc]));
    }
    if (error === 0) return { ...found, potential };
  }
}
