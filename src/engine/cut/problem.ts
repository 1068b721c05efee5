/** What a cut problem is, and the bounds on its flow that fit it to a kernel. */
import { checkClock } from "../../errors/clock.js";
import type { Graph } from "../../network/columns.js";
import { tenTo } from "../../numbers/decimal.js";
import { add, fromBigInt, tabulate, type Whole, WholeColumn, type Wholes, wholeAbove } from "../../numbers/whole.js";
import { AMOUNT_LIMIT, INT32_MAX } from "../kernel.js";

export const SOURCE = 1;
export const SINK = -1;

/** Sends as much as possible, which must be finite, from the sources and supplies to the sinks and demands. */
export interface CutProblem extends Graph {
  capacity: Wholes;
  /** What each edge can carry from `to` to `from`. */
  reverse?: Wholes;
  /** SOURCE, SINK or 0 for each node. A problem has either this or `supply`. */
  role?: Int8Array;
  supply?: Wholes;
  /** If it is known, it spares a pass. */
  greatestCapacity?: number;
}

/** What a kernel takes. Capacities count as `ceiling` at most, and that, the supplies and the demands are each below 2^62. */
export interface BoundedCutProblem extends CutProblem {
  ceiling: Whole;
}

export function rolesBetween(nodeCount: number, source: number, sink: number): Int8Array {
  return new Int8Array(nodeCount).fill(SOURCE, source, source + 1).fill(SINK, sink, sink + 1);
}

/** The two residuals of an edge sum to its two capacities. */
export function isNarrow({ reverse }: CutProblem, ceiling: Whole): boolean {
  return ceiling <= (reverse ? INT32_MAX / 2 : INT32_MAX);
}

export function finiteTotal(values: Wholes): Whole {
  let total: Whole = 0;
  for (let index = 0; index < values.length; index++) {
    checkClock(index);
    if (values[index] !== Infinity) total = add(total, values[index]);
  }
  return total;
}

/** As a double, and counting each edge the way in which it carries more. No finite cut is heavier. */
export function roughFiniteTotal({ capacity, reverse }: CutProblem): number {
  let total = 0;
  for (let edge = 0; edge < capacity.length; edge++) {
    const along = capacity[edge] === Infinity ? 0 : Number(capacity[edge]);
    total += reverse && reverse[edge] !== Infinity ? Math.max(along, Number(reverse[edge])) : along;
  }
  return total;
}

/** The lesser of the capacity out of the sources and the capacity into the sinks. */
function terminalBound({ from, to, capacity, reverse }: CutProblem, role: Int8Array): number {
  let out = 0;
  let into = 0;
  for (let edge = 0; edge < from.length; edge++) {
    const tail = role[from[edge]];
    const head = role[to[edge]];
    if (tail === head) continue;
    const limit = Number(tail > head ? capacity[edge] : (reverse?.[edge] ?? 0));
    if (tail === SOURCE || head === SOURCE) out += limit;
    if (tail === SINK || head === SINK) into += limit;
  }
  return Math.min(out, into);
}

/** A ceiling that changes no answer, if a cheap bound shows one that a kernel can take. */
export function ceilingOf(problem: CutProblem): Whole | undefined {
  const { role, supply = [], greatestCapacity = Infinity } = problem;
  const totals = [0, 0];
  for (let node = 0; node < supply.length; node++) totals[Number(supply[node] < 0)] += Math.abs(Number(supply[node]));
  if (Math.max(...totals) > AMOUNT_LIMIT) return undefined;
  if (isNarrow(problem, greatestCapacity)) return greatestCapacity;
  let bound = role ? terminalBound(problem, role) : Math.min(...totals);
  if (bound > AMOUNT_LIMIT) bound = roughFiniteTotal(problem);
  return bound > AMOUNT_LIMIT ? undefined : wholeAbove(bound);
}

/** A power of ten in which twice this amount fits a kernel. Decimals then leave no remainder once their digits are used up. */
export function unitFor(amount: Whole): Whole {
  return fromBigInt(tenTo(Math.max(String(amount).length - 18, 0)));
}

/** An undirected problem keeps one column for both directions. */
export function mapCapacities(problem: CutProblem, change: (limit: Whole, edge: number) => Whole): CutProblem {
  const map = (limits: Wholes): Wholes => tabulate(limits.length, (edge) => change(limits[edge], edge));
  const capacity = map(problem.capacity);
  const reverse = problem.reverse === problem.capacity ? capacity : problem.reverse && map(problem.reverse);
  return { ...problem, capacity, reverse, greatestCapacity: undefined };
}

/** What an edge adds to the weight of a cut. */
export function weightAcross({ from, to, capacity, reverse }: CutProblem, side: Int8Array, edge: number): Whole {
  const leaves = side[from[edge]] === SOURCE;
  if (leaves === (side[to[edge]] === SOURCE)) return 0;
  return leaves ? capacity[edge] : (reverse?.[edge] ?? 0);
}

export function weightOf(problem: CutProblem, side: Int8Array): Whole {
  let weight: Whole = 0;
  for (let edge = 0; edge < problem.from.length; edge++) {
    checkClock(edge);
    weight = add(weight, weightAcross(problem, side, edge));
  }
  return weight;
}

/** What can leave each node, and what can enter it, as doubles. */
export function nodeCapacities({ nodeCount, from, to, capacity, reverse }: CutProblem): [Float64Array, Float64Array] {
  const [out, into] = [new Float64Array(nodeCount), new Float64Array(nodeCount)];
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) continue;
    out[from[edge]] += Number(capacity[edge]);
    into[to[edge]] += Number(capacity[edge]);
    if (!reverse) continue;
    out[to[edge]] += Number(reverse[edge]);
    into[from[edge]] += Number(reverse[edge]);
  }
  return [out, into];
}

/** Cuts each edge at a terminal down to more than its other end can pass on. */
export function withNarrowTerminals(problem: BoundedCutProblem, role: Int8Array): BoundedCutProblem {
  if (problem.reverse) return problem;
  const { from, to } = problem;
  const [out, into] = nodeCapacities(problem);
  const capacity = WholeColumn.copyOf(problem.capacity);
  for (let edge = 0; edge < from.length; edge++) {
    if (role[from[edge]] - role[to[edge]] !== 1) continue;
    const most = role[from[edge]] === SOURCE ? out[to[edge]] : into[from[edge]];
    if (most < Number.MAX_SAFE_INTEGER && most < capacity.values[edge]) capacity.set(edge, most + 1);
  }
  return { ...problem, capacity: capacity.values };
}
