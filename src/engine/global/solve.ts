/** The lightest cut between any two nodes, on integers of any size. */

import { add, divide, divideUp, lesser, multiply, type Whole, wholeAbove } from "../../numbers/whole.js";
import { narrow, wide } from "../compiled/global.js";
import type { Control } from "../control.js";
import type { GraphExports } from "../cut/kernel.js";
import {
  type BoundedCutProblem,
  type CutProblem,
  finiteTotal,
  isNarrow,
  mapCapacities,
  nodeCapacities,
  rolesBetween,
  roughFiniteTotal,
  unitFor,
  weightAcross,
  weightOf,
} from "../cut/problem.js";
import { buildGraph } from "../cut/run.js";
import { findCut } from "../cut/solve.js";
import { AMOUNT_LIMIT, inBatches, inSlices, type Kernel, type WasmGlobal } from "../kernel.js";
import { KernelPool } from "../pool.js";

/** The exports of kernel/global/index.ts. */
interface GlobalExports extends GraphExports {
  isInside: WasmGlobal;
  lightest: { readonly value: bigint };
  startContraction(bound: bigint): void;
  beginRound(): void;
  weighNodes(firstNode: number, count: number): void;
  runOrdering(steps: number): number;
  numberGroups(): number;
  contractGroups(firstGroup: number, count: number): void;
  endRound(groups: number): void;
  startSweep(bound: bigint): void;
  runSweep(steps: number): number;
}

export const narrowGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
export const wideGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(wide, 64);

export interface GlobalCut {
  algorithm: string;
  /** 1 on the source side. Undefined if no cut is light enough. */
  side: Int8Array | undefined;
}

function sideIfLighter(kernel: Kernel<GlobalExports>, nodeCount: number, bound: bigint): Int8Array | undefined {
  return kernel.exports.lightest.value < bound ? kernel.bytes(kernel.exports.isInside, nodeCount).slice() : undefined;
}

function contract(kernel: Kernel<GlobalExports>, problem: BoundedCutProblem, control: Control): GlobalCut {
  const { exports } = kernel;
  const bound = BigInt(problem.ceiling);
  const stage = "contracting";
  buildGraph(kernel, problem, false, control);
  exports.startContraction(bound);
  for (let groups = problem.nodeCount; groups > 1 && exports.lightest.value > 0n; ) {
    exports.beginRound();
    inBatches(groups, control, stage, exports.weighNodes);
    inSlices(exports.runOrdering, control, stage);
    groups = exports.numberGroups();
    if (groups > 1) inBatches(groups, control, stage, exports.contractGroups);
    exports.endRound(groups);
  }
  return { algorithm: "contraction", side: sideIfLighter(kernel, problem.nodeCount, bound) };
}

/** Node 0 is on one side or the other, and reversing every edge turns the second case into the first. */
function sweep(kernel: Kernel<GlobalExports>, problem: BoundedCutProblem, control: Control): GlobalCut {
  const lighterThan = (bound: bigint, graph: BoundedCutProblem): Int8Array | undefined => {
    buildGraph(kernel, graph, false, control);
    kernel.exports.startSweep(bound);
    inSlices(kernel.exports.runSweep, control, "sweeping the nodes");
    return sideIfLighter(kernel, problem.nodeCount, bound);
  };
  const forwards = lighterThan(BigInt(problem.ceiling), problem);
  const backwards = lighterThan(kernel.exports.lightest.value, { ...problem, from: problem.to, to: problem.from });
  return { algorithm: "sweep", side: backwards?.map((flag) => 1 - flag) ?? forwards };
}

function lighterThan(ceiling: Whole, problem: CutProblem, control: Control): GlobalCut {
  const solve = problem.reverse === problem.capacity && control.algorithm !== "sweep" ? contract : sweep;
  const pool = isNarrow(problem, ceiling) ? narrowGlobal : wideGlobal;
  return pool.use((kernel) => solve(kernel, { ...problem, ceiling }, control));
}

/** Node 0 is on one side or the other, so some cut between it and another node is lightest. */
function byMaximumFlows(problem: CutProblem, known: Int8Array, control: Control): GlobalCut {
  let lightest = { side: known, weight: weightOf(problem, known) };
  const finite = mapCapacities(problem, (limit) => lesser(limit, add(lightest.weight, 1)));
  for (let node = 1; node < problem.nodeCount; node++) {
    for (const [source, sink] of [
      [0, node],
      [node, 0],
    ].slice(problem.reverse === problem.capacity ? 1 : 0)) {
      const { side } = findCut({ ...finite, role: rolesBetween(problem.nodeCount, source, sink) }, control);
      const weight = weightOf(problem, side);
      if (weight < lightest.weight) lightest = { side: side.map((mark) => Math.max(mark, 0)), weight };
    }
  }
  return { algorithm: "maximum-flows", side: lightest.side };
}

/** Finds a cut in coarse units. It is lightest if it still is with its own edges rounded up and all others down. */
function refineCut(problem: CutProblem, bound: Whole, control: Control): GlobalCut {
  const unit = unitFor(bound);
  const found = lighterThan(
    add(divide(bound, unit), 1),
    mapCapacities(problem, (limit) => divide(limit, unit)),
    control,
  );
  const { side } = found;
  if (!side) return found;
  const weight = weightOf(problem, side);
  if (multiply(weight, 10) < bound) return refineCut(problem, weight, control);
  const worst = mapCapacities(problem, (limit, edge) =>
    (weightAcross(problem, side, edge) > 0 ? divideUp : divide)(limit, unit),
  );
  return lighterThan(weightOf(worst, side), worst, control).side ? byMaximumFlows(problem, side, control) : found;
}

/** The problem has neither roles nor supplies. It is undirected if `reverse` is its `capacity`. */
export function findGlobalCut(problem: CutProblem, control: Control): GlobalCut {
  let bound = Infinity;
  for (const totals of nodeCapacities(problem)) bound = totals.reduce((least, total) => Math.min(least, total), bound);
  if (bound > AMOUNT_LIMIT) bound = roughFiniteTotal(problem);
  const found = lighterThan(wholeAbove(Math.min(bound, AMOUNT_LIMIT)), problem, control);
  return found.side || bound <= AMOUNT_LIMIT ? found : refineCut(problem, finiteTotal(problem.capacity), control);
}
