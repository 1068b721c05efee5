import { narrowCost, wideCost } from "./cost/kernel.js";
import { narrowCut, wideCut } from "./cut/kernel.js";
import { densePool } from "./dense/kernel.js";
import { narrowGlobal, wideGlobal } from "./global/kernel.js";

/**
 * Compiles every kernel now, rather than on first use. Where a host compiles WebAssembly only while a program starts,
 * as Cloudflare Workers do, call it at the top level of the module.
 *
 * @example
 * precompile();
 * assign([[4, 1], [2, 3]]).cost; // 3
 */
export function precompile(): void {
  for (const pool of [narrowCut, wideCut, narrowCost, wideCost, narrowGlobal, wideGlobal, densePool]) pool.compile();
}
