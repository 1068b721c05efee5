/** Minimum cuts and maximum flows on integers of any size. */
import {
  absolute,
  add,
  divide,
  multiply,
  subtract,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { AMOUNT_LIMIT } from "../kernel.js";
import {
  type BoundedCutProblem,
  type CutProblem,
  ceilingOf,
  finiteTotal,
  mapCapacities,
  SINK,
  SOURCE,
  unitFor,
  weightOf,
} from "./problem.js";
import { type Cut, type CutAndFlow, runCut, runCutAndFlow } from "./run.js";

export type { CutAndFlow };

/**
 * Iterative refinement: a maximum flow in coarse units leaves less than one of them on each edge of its cut.
 * That bounds what can still be sent, so the residual network can be solved in finer units.
 */
function refineFlow(problem: CutProblem, control: Control): CutAndFlow {
  const { capacity, reverse } = problem;
  let residual = problem;
  let flow: Wholes = new Int32Array(capacity.length);
  for (let bound = add(finiteTotal(capacity), finiteTotal(reverse ?? [])); ; ) {
    const unit = unitFor(bound);
    const ample = add(bound, unit);
    const coarse = mapCapacities(residual, (room) => (room >= ample ? Infinity : divide(room, unit)));
    const found = runCutAndFlow({ ...coarse, ceiling: divide(ample, unit) }, control);
    flow = tabulate(flow.length, (edge) => add(flow[edge], multiply(found.flow[edge], unit)));
    if (unit === 1) return { ...found, flow, isSum: true };
    residual = {
      ...problem,
      capacity: tabulate(flow.length, (edge) => subtract(capacity[edge], flow[edge])),
      reverse: tabulate(flow.length, (edge) => add(reverse?.[edge] ?? 0, flow[edge])),
    };
    bound = weightOf(residual, found.side);
  }
}

/** Turns each supply and demand into an edge at a new source or sink, so that its size matters only if it is used. */
function solveBetweenTerminals(problem: CutProblem, supply: Wholes, control: Control): CutAndFlow {
  const { nodeCount } = problem;
  const edgeCount = problem.from.length;
  const extended = (values: Wholes, ofNode: (node: number) => Whole): Wholes =>
    tabulate(edgeCount + nodeCount, (edge) => (edge < edgeCount ? values[edge] : ofNode(edge - edgeCount)));
  const { side, flow, ...found } = findCutAndFlow(
    {
      nodeCount: nodeCount + 2,
      from: extended(problem.from, (node) => (supply[node] > 0 ? nodeCount : node)) as Int32Array,
      to: extended(problem.to, (node) => (supply[node] > 0 ? node : nodeCount + 1)) as Int32Array,
      capacity: extended(problem.capacity, (node) => absolute(supply[node])),
      reverse: problem.reverse && WholeColumn.copyOf(problem.reverse, edgeCount + nodeCount).values,
      role: new Int8Array(nodeCount + 2).fill(SOURCE, nodeCount).fill(SINK, nodeCount + 1),
    },
    control,
  );
  const leftover = tabulate(nodeCount, (node) =>
    (supply[node] > 0 ? subtract : add)(supply[node], flow[edgeCount + node]),
  );
  return { ...found, side: side.slice(0, nodeCount), flow: flow.slice(0, edgeCount), leftover };
}

function solveAtAnySize<Result extends Cut>(
  problem: CutProblem,
  run: (problem: BoundedCutProblem, control: Control) => Result,
  control: Control,
): Result | CutAndFlow {
  const ceiling = ceilingOf(problem);
  if (ceiling !== undefined) return run({ ...problem, ceiling }, control);
  if (problem.supply) return solveBetweenTerminals(problem, problem.supply, control);
  // Most huge capacities stand for no limit. A cut that holds none of those that were cut down is lightest.
  const found = run({ ...problem, ceiling: BigInt(AMOUNT_LIMIT) }, control);
  return weightOf(problem, found.side) < AMOUNT_LIMIT ? found : refineFlow(problem, control);
}

export function findCut(problem: CutProblem, control: Control): Cut {
  return solveAtAnySize(problem, runCut, control);
}

export function findCutAndFlow(problem: CutProblem, control: Control): CutAndFlow {
  return solveAtAnySize(problem, runCutAndFlow, control);
}
