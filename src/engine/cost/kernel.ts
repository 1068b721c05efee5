import { narrow, wide } from "../compiled/cost.js";
import type { KernelExports, WasmGlobal } from "../kernel.js";
import { KernelPool } from "../pool.js";

/** The exports of kernel/cost/index.ts. */
export interface CostExports extends KernelExports {
  excess: WasmGlobal;
  potential: WasmGlobal;
  hubOf: WasmGlobal;
  arcCount: WasmGlobal;
  cycle: WasmGlobal;
  cycleLength: WasmGlobal;
  begin(nodes: number, edges: number, batchLength: number): void;
  unload(): void;
  measureFromLowest(highest: bigint): bigint;
  startGraph(): void;
  countEdges(count: number): void;
  endCounting(): void;
  addEdges(firstEdge: number, count: number): void;
  countThinNodes(): number;
  gatherFlows(): void;
  readFlows(firstEdge: number, count: number): void;
  startHubPaths(hubs: number): void;
  runHubPaths(steps: number): number;
  startShortestPaths(firstReach: number, mostRounds: number): void;
  runShortestPaths(steps: number): number;
  startCostScaling(greatestCost: bigint): void;
  runCostScaling(steps: number): number;
  lendToSimplex(): number;
  resumeCostScaling(): void;
  openArcs(): void;
  addAllEdges(firstEdge: number, count: number): void;
  openSifting(): void;
  sampleEdges(firstEdge: number, count: number, spacing: number): void;
  beginSift(bar: bigint): void;
  siftEdges(firstEdge: number, count: number): void;
  startSimplex(penalty: bigint): void;
  writeFlows(firstEdge: number, count: number): void;
  admitUsedEdges(firstEdge: number, count: number): void;
  openStart(): void;
  sortArcs(first: number, count: number): void;
  resumeSimplex(penalty: bigint): number;
  usesArtificialArc(): number;
  raisePenalty(rise: bigint, isStillLow: boolean): void;
  runSimplex(steps: number): number;
  hasStalled(): number;
  appendEdges(firstEdge: number, count: number): void;
  measureFromRoot(): void;
  endSimplex(edges: number): number;
}

export const narrowCost: KernelPool<CostExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
export const wideCost: KernelPool<CostExports> = /* @__PURE__ */ new KernelPool(wide, 64);
