/** One cut problem in one kernel. */
import type { Graph } from "../../network/columns.js";
import { negate, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { BATCH, INT32_MAX, inBatches, inSlices, type Kernel } from "../kernel.js";
import { runCutAlgorithm } from "./choice.js";
import { type CutExports, type GraphExports, narrowCut, wideCut } from "./kernel.js";
import { type BoundedCutProblem, isNarrow, SINK, SOURCE, withNarrowTerminals } from "./problem.js";

export interface Cut {
  algorithm: string;
  /** SOURCE on the smallest source side; with a flow, also SINK on the smallest sink side. */
  side: Int8Array;
}

export interface CutAndFlow extends Cut {
  /** Negative from `to` to `from`. */
  flow: Wholes;
  /** The supply that could not leave each node, or (negative) the demand that was not met. Empty without supplies. */
  leftover: Wholes;
  /** Whether it is the sum of several flows. Only then can it have cycles. */
  isSum?: boolean;
}

const BUILDING = "building the graph";
const INT64_LIMIT = 9.2e18;

function writeBatch(kernel: Kernel<GraphExports>, problem: BoundedCutProblem, first: number, count: number): void {
  const { capacity, reverse } = problem;
  const ceiling = (problem.greatestCapacity ?? Infinity) <= problem.ceiling ? Infinity : problem.ceiling;
  kernel.writeEnds(problem, first, count);
  kernel.write(kernel.exports.batchCapacity, kernel.width, capacity, first, count, ceiling);
  if (reverse) kernel.write(kernel.exports.batchExtra, kernel.width, reverse, first, count, ceiling);
}

export function buildGraph(
  kernel: Kernel<GraphExports>,
  problem: BoundedCutProblem,
  wantsFlow: boolean,
  control: Control,
): void {
  const { exports } = kernel;
  const { nodeCount, role, supply } = problem;
  const edgeCount = problem.from.length;
  const mayPair = !problem.reverse && (kernel.width === 64 || problem.ceiling <= INT32_MAX / 2);
  exports.begin(nodeCount, edgeCount, Math.min(edgeCount, BATCH), wantsFlow, mayPair);
  if (role) kernel.bytes(exports.role, nodeCount).set(role);
  if (supply) kernel.write(exports.excess, 64, supply, 0, nodeCount);
  inBatches(edgeCount, control, BUILDING, (first, count) => {
    kernel.writeEnds(problem, first, count);
    exports.countEdges(count);
  });
  exports.endCounting();
  inBatches(edgeCount, control, BUILDING, (first, count) => {
    writeBatch(kernel, problem, first, count);
    exports.addEdges(first, count);
  });
}

function cutIn(kernel: Kernel<CutExports>, problem: BoundedCutProblem, wantsFlow: boolean, control: Control): Cut {
  const { exports } = kernel;
  buildGraph(kernel, problem, wantsFlow, control);
  const algorithm = runCutAlgorithm(exports, problem.nodeCount, control);
  exports.startSides();
  for (const which of wantsFlow ? [SOURCE, SINK] : [SOURCE]) {
    exports.startSide(which);
    inSlices(exports.runSide, control, "finding the cut");
  }
  return { algorithm, side: kernel.bytes(exports.side, problem.nodeCount).slice() };
}

function flowIn(kernel: Kernel<CutExports>, problem: BoundedCutProblem, control: Control): CutAndFlow {
  const { exports } = kernel;
  const { algorithm, side } = cutIn(kernel, problem, true, control);
  const stage = "recovering the flow";
  inBatches(problem.from.length, control, stage, (first, count) => {
    writeBatch(kernel, problem, first, count);
    exports.measureFlows(first, count);
  });
  exports.startRecovery();
  inSlices(exports.runRecovery, control, stage);
  const flow = new WholeColumn(new Float64Array(problem.from.length));
  inBatches(problem.from.length, control, stage, (first, count) => {
    writeBatch(kernel, problem, first, count);
    exports.readFlows(first, count);
    kernel.read(exports.batchFlow, kernel.width, flow, first, count);
  });
  const leftover = new WholeColumn(new Float64Array(problem.supply ? problem.nodeCount : 0));
  kernel.read(exports.excess, 64, leftover, 0, leftover.values.length);
  return { algorithm, side, flow: flow.values, leftover: leftover.values };
}

/** Whether the edges at the terminals, once folded into excesses, could sum past 64 bits. */
function foldingOverflows({ from, to, capacity, reverse, ceiling }: BoundedCutProblem, role: Int8Array): boolean {
  if (Number(ceiling) * from.length < INT64_LIMIT) return false;
  const most = Number(ceiling);
  let total = 0;
  for (let edge = 0; edge < from.length; edge++) {
    if (role[from[edge]] === role[to[edge]]) continue;
    total += Math.min(Number(role[from[edge]] > role[to[edge]] ? capacity[edge] : (reverse?.[edge] ?? 0)), most);
  }
  return total >= INT64_LIMIT;
}

/** The same problem with one ordinary node for all sources and one for all sinks, each offering more than can flow. */
function unfold(problem: BoundedCutProblem, role: Int8Array): BoundedCutProblem {
  const source = role.indexOf(SOURCE);
  const sink = role.indexOf(SINK);
  const merged = (node: number): number => (role[node] === SOURCE ? source : role[node] === SINK ? sink : node);
  const supply = new WholeColumn(problem.nodeCount);
  supply.set(source, problem.ceiling);
  supply.set(sink, negate(problem.ceiling));
  return {
    ...problem,
    from: problem.from.map(merged),
    to: problem.to.map(merged),
    role: undefined,
    supply: supply.values,
  };
}

function runInKernel<Result extends Cut>(
  problem: BoundedCutProblem,
  run: (kernel: Kernel<CutExports>, problem: BoundedCutProblem) => Result,
): Result {
  const { role } = problem;
  const pool = isNarrow(problem, problem.ceiling) ? narrowCut : wideCut;
  if (!role || !foldingOverflows(problem, role)) return pool.use((kernel) => run(kernel, problem));
  const narrowed = withNarrowTerminals(problem, role);
  if (!foldingOverflows(narrowed, role)) return pool.use((kernel) => run(kernel, narrowed));
  const result = pool.use((kernel) => run(kernel, unfold(problem, role)));
  for (let node = 0; node < role.length; node++) result.side[node] ||= role[node];
  return result;
}

export function runCut(problem: BoundedCutProblem, control: Control): Cut {
  return runInKernel(problem, (kernel, prepared) => cutIn(kernel, prepared, false, control));
}

export function runCutAndFlow(problem: BoundedCutProblem, control: Control): CutAndFlow {
  return runInKernel(problem, (kernel, prepared) => flowIn(kernel, prepared, control));
}

export interface Matching extends Cut {
  /** For each right node, counted from 0, its left node or -1. */
  partner: Int32Array;
}

/** All edges lead from the first `leftCount` nodes to the others. No flow need be recovered, as any one sender will do. */
export function findMatching(graph: Graph, leftCount: number, control: Control): Matching {
  const supply = new Int32Array(graph.nodeCount).fill(1, 0, leftCount).fill(-1, leftCount);
  // No edge can be full, so the cut passes through nodes alone.
  const capacity = new Int32Array(graph.from.length).fill(2);
  return runInKernel({ ...graph, capacity, supply, ceiling: 2, greatestCapacity: 2 }, (kernel, problem) => {
    const cut = cutIn(kernel, problem, false, control);
    const start = (kernel.exports.readPartners(leftCount) >>> 0) / 4;
    return { ...cut, partner: kernel.words.slice(start, start + graph.nodeCount - leftCount) };
  });
}
