import { narrow, wide } from "../compiled/cut.js";
import type { KernelExports, WasmGlobal } from "../kernel.js";
import { KernelPool } from "../pool.js";

/** The exports that build the residual graph of kernel/cut/graph.ts. */
export interface GraphExports extends KernelExports {
  role: WasmGlobal;
  excess: WasmGlobal;
  begin(nodes: number, edges: number, batchLength: number, wantsFlow: boolean, mayPair: boolean): void;
  countEdges(count: number): void;
  endCounting(): void;
  addEdges(firstEdge: number, count: number): void;
}

/** The exports of kernel/cut/index.ts. */
export interface CutExports extends GraphExports {
  side: WasmGlobal;
  arcCount: WasmGlobal;
  countTerminalNodes(): number;
  startPseudoflow(): void;
  runPseudoflow(steps: number): number;
  pushToNeighbours(firstNode: number, count: number): void;
  startTreeSearch(): void;
  runTreeSearch(steps: number): number;
  isMatchingNetwork(): number;
  startMatching(): void;
  runMatching(steps: number): number;
  endMatching(): void;
  readPartners(firstRight: number): number;
  startSides(): void;
  startSide(which: number): void;
  runSide(steps: number): number;
  measureFlows(firstEdge: number, count: number): void;
  startRecovery(): void;
  runRecovery(steps: number): number;
  readFlows(firstEdge: number, count: number): void;
}

export const narrowCut: KernelPool<CutExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
export const wideCut: KernelPool<CutExports> = /* @__PURE__ */ new KernelPool(wide, 64);
