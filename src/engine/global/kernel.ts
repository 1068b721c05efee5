import { narrow, wide } from "../compiled/global.js";
import type { GraphExports } from "../cut/kernel.js";
import type { WasmGlobal } from "../kernel.js";
import { KernelPool } from "../pool.js";

/** The exports of kernel/global/index.ts. */
export interface GlobalExports extends GraphExports {
  isInside: WasmGlobal;
  lightest: { readonly value: bigint };
  bound: WasmGlobal;
  ownerOf: WasmGlobal;
  cuts: WasmGlobal;
  cutCount: WasmGlobal;
  startOrderedCuts(candidates: number, source: number): number;
  runOrderedCuts(steps: number): number;
  startContraction(bound: bigint): void;
  beginRound(): void;
  weighNodes(firstNode: number, count: number): void;
  runOrdering(steps: number): number;
  numberGroups(): number;
  contractGroups(firstGroup: number, count: number): void;
  endRound(groups: number): void;
  arcsLeft(): number;
  startSweep(bound: bigint): void;
  runSweep(steps: number): number;
}

export const narrowGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(narrow, 32);
export const wideGlobal: KernelPool<GlobalExports> = /* @__PURE__ */ new KernelPool(wide, 64);
