import { narrow, wide } from "./compiled/cut.js";
import type { Exported, KernelExports } from "./kernel.js";
import { KernelPool } from "./pool.js";

/** The exports of kernel/cut/index.ts. */
export interface CutExports extends KernelExports {
  role: Exported;
  excess: Exported;
  side: Exported;
  arcCount: Exported;
  begin(nodes: number, edges: number, batchLength: number, wantsFlow: boolean): void;
  countEdges(count: number): void;
  endCounting(): void;
  addEdges(firstEdge: number, count: number): void;
  mergeLinks(firstNode: number, count: number): void;
  endMerging(): void;
  layArcs(firstNode: number, count: number): void;
  keepInitialState(edges: number): void;
  startPseudoflow(): void;
  runPseudoflow(steps: number): number;
  startSides(): void;
  markSide(which: number): void;
  startRecovery(): void;
  runRecovery(steps: number): number;
  readFlows(firstEdge: number, count: number): void;
}

export const narrowCut: KernelPool<CutExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
export const wideCut: KernelPool<CutExports> = /* @__PURE__ */ new KernelPool(wide, 64);
