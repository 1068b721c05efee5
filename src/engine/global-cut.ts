/** The lightest cut between any two nodes, on integers. */

import { narrow, wide } from "./compiled/global.js";
import type { Control } from "./control.js";
import { buildGraph, type CutProblem, isNarrow } from "./cut.js";
import type { GraphExports } from "./cut-kernel.js";
import { type Exported, inBatches, inSlices, type Kernel } from "./kernel.js";
import { KernelPool } from "./pool.js";

/** The exports of kernel/global/index.ts. */
interface GlobalExports extends GraphExports {
  isInside: Exported;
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

const narrowGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
const wideGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(wide, 64);

export interface GlobalCut {
  algorithm: string;
  /** 1 on the source side. Undefined if no cut is lighter than the problem's ceiling. */
  side: Int8Array | undefined;
}

function sideIfLighter(kernel: Kernel<GlobalExports>, nodeCount: number, bound: bigint): Int8Array | undefined {
  return kernel.exports.lightest.value < bound ? kernel.bytes(kernel.exports.isInside, nodeCount).slice() : undefined;
}

function contract(kernel: Kernel<GlobalExports>, problem: CutProblem, control: Control): GlobalCut {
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
function sweep(kernel: Kernel<GlobalExports>, problem: CutProblem, control: Control): GlobalCut {
  const lighterThan = (bound: bigint, graph: CutProblem): Int8Array | undefined => {
    buildGraph(kernel, graph, false, control);
    kernel.exports.startSweep(bound);
    inSlices(kernel.exports.runSweep, control, "sweeping the nodes");
    return sideIfLighter(kernel, problem.nodeCount, bound);
  };
  const forwards = lighterThan(BigInt(problem.ceiling), problem);
  const backwards = lighterThan(kernel.exports.lightest.value, { ...problem, from: problem.to, to: problem.from });
  return { algorithm: "sweep", side: backwards?.map((flag) => 1 - flag) ?? forwards };
}

/** The problem has neither roles nor supplies. It is undirected if `reverse` is its `capacity`. */
export function findGlobalCut(problem: CutProblem, control: Control): GlobalCut {
  const solve = problem.reverse === problem.capacity && control.algorithm !== "sweep" ? contract : sweep;
  return (isNarrow(problem) ? narrowGlobal : wideGlobal).use((kernel) => solve(kernel, problem, control));
}
