import { wide } from "../compiled/dense.js";
import type { Kernel, MemoryExports, WasmGlobal } from "../kernel.js";
import { KernelPool } from "../pool.js";

/** The exports of kernel/dense/index.ts. Those that open a column return its address. */
export interface DenseExports extends MemoryExports {
  pairCount: WasmGlobal;
  pairTail: WasmGlobal;
  pairHead: WasmGlobal;
  pairCost: WasmGlobal;
  beginTable(rows: number, columns: number): void;
  surveyTable(isOfPoints: boolean, held: number): number;
  gridAddress(): number;
  dropPotentials(): void;
  openPotentials(rows: number, columns: number): number;
  openRows(keepsAll: boolean): void;
  holdTable(rows: number, columns: number): number;
  roundHeld(): boolean;
  openTransposed(): void;
  loadTransposed(first: number): void;
  makeSquare(): void;
  startAssignment(): void;
  runPaths(steps: number): number;
  effort(): number;
  startAuction(spread: number, detail: number): void;
  startFromReductions(): void;
  suggestPotential(column: number, potential: number): void;
  suggestPair(row: number, column: number): void;
  startFromSuggestions(firstAdded: number): void;
  runAuction(steps: number): number;
  readAssignment(): number;
  openPoints(dimensions: number): number;
  placePoints(metric: number, factor: number, margin: number, forgivenShare: number, forgivenSteps: number): void;
  openPricing(isOfPoints: boolean, trustsEstimates: boolean, widest: number): number;
  beginPass(width: number, takesAll: boolean): void;
  fitRows(first: number, count: number): void;
  priceRows(first: number, count: number): void;
  endPass(): void;
  listPair(row: number, column: number): void;
}

export type DenseKernel = Kernel<DenseExports>;

/** The imports of kernel/dense/host.ts. */
export interface DenseHost {
  /** Copies a row of costs to this address. */
  fetchRow(row: number, target: number): void;
  /** NaN for a cost that has more digits than a double keeps. */
  plainCost(row: number, column: number): number;
  /** A cell that the kernel could not work out in doubles. */
  exactCell(row: number, column: number): number;
  tick(): void;
}

/** That of the innermost solve. */
let host: DenseHost;

export const densePool: KernelPool<DenseExports> = /* @__PURE__ */ new KernelPool(wide, 64, {
  host: {
    fetchRow: (row: number, target: number) => host.fetchRow(row, target),
    plainCost: (row: number, column: number) => host.plainCost(row, column),
    exactCell: (row: number, column: number) => host.exactCell(row, column),
    tick: () => host.tick(),
  },
});

/** Lends a kernel, whose questions go to the host that `makeHost` gives. */
export function withDenseKernel<Host extends DenseHost, Result>(
  makeHost: (kernel: DenseKernel) => Host,
  solve: (host: Host) => Result,
): Result {
  const outer = host;
  try {
    return densePool.use((kernel) => {
      const own = makeHost(kernel);
      host = own;
      return solve(own);
    });
  } finally {
    host = outer;
  }
}

/** An address as an index of `kernel.doubles`. */
export function indexAt(address: number): number {
  return address >>> 3;
}
