/** A running kernel: copying columns in and out of its memory, and driving it a slice at a time. */
import type { Graph } from "../network/columns.js";
import { fromBigInt, type Whole, type WholeColumn, type Wholes } from "../numbers/whole.js";
import type { Control } from "./control.js";

/** Mirrors kernel/outcome.ts. */
export const Outcome = { unfinished: 0, finished: 1, infeasible: 2, unbounded: 3, gaveUp: 4 } as const;

export interface WasmGlobal {
  readonly value: number;
}

export interface MemoryExports {
  memory: WebAssembly.Memory;
  outOfMemory: WasmGlobal;
}

/** Of a kernel that takes edges in batches. */
export interface KernelExports extends MemoryExports {
  batchTail: WasmGlobal;
  batchHead: WasmGlobal;
  batchCapacity: WasmGlobal;
  batchExtra: WasmGlobal;
  batchFlow: WasmGlobal;
  fromDoubles(address: number, count: number, ceiling: number, standIn: bigint): void;
  toDoubles(address: number, count: number): number;
}

export type Width = 32 | 64;
export const INT32_MAX = 2 ** 31 - 1;
/** Just under 2^62: no sum of amounts in a kernel passes this. */
export const AMOUNT_LIMIT = 4.6e18;
/** Under 2^61: no path's cost passes this, which leaves room for potentials and reduced costs. */
export const COST_LIMIT = 2.3e18;

/** The capacity by which simplex knows an edge without limit. */
export const UNLIMITED = -1;

/** Edges or nodes in one call: few enough that the batch stays in cache. */
export const BATCH = 4096;
/**
 * Steps in one slice, a fraction of a millisecond's worth. V8 swaps in a function's optimised code only
 * at its next call, so short slices are faster as well as easier to stop.
 */
export const SLICE = 20_000;

/** Up to this many values, a loop is quicker than making the view that a bulk copy needs. */
const SHORT_COPY = 64;

export function addressOf(column: WasmGlobal): number {
  return column.value >>> 0;
}

export class Kernel<Exports extends MemoryExports> {
  readonly exports: Exports;
  readonly width: Width;
  #words = new Int32Array(0);
  #doubles = new Float64Array(0);

  constructor(exports: Exports, width: Width) {
    this.exports = exports;
    this.width = width;
  }

  /** Memory as 32-bit words. Growing the memory empties the old view. */
  get words(): Int32Array {
    if (this.#words.length === 0) this.#words = new Int32Array(this.exports.memory.buffer);
    return this.#words;
  }

  get doubles(): Float64Array {
    if (this.#doubles.length === 0) this.#doubles = new Float64Array(this.exports.memory.buffer);
    return this.#doubles;
  }

  bytes(column: WasmGlobal, length: number): Int8Array {
    return new Int8Array(this.words.buffer, addressOf(column), length);
  }

  /** Copies `count` values from `first` on, with `standIn` in place of each one above `ceiling`. */
  write(
    this: Kernel<KernelExports>,
    column: WasmGlobal,
    width: Width,
    values: Wholes,
    first: number,
    count: number,
    ceiling: Whole = Infinity,
    standIn: Whole = ceiling,
  ): void {
    const { words } = this;
    const start = addressOf(column) / 4;
    if (width === 64 && Array.isArray(values)) {
      const wide = new BigInt64Array(words.buffer, 4 * start, count);
      for (let index = 0; index < count; index++)
        wide[index] = BigInt(values[first + index] > ceiling ? standIn : values[first + index]);
    } else if (width === 64) {
      this.doubles.set((values as Float64Array).subarray(first, first + count), start / 2);
      this.exports.fromDoubles(4 * start, count, Number(ceiling), ceiling === Infinity ? 0n : BigInt(standIn));
    } else if (ceiling === Infinity && count > SHORT_COPY && !Array.isArray(values))
      words.set(values.subarray(first, first + count), start);
    else writeNarrow(words, start, values as Float64Array, first, count, Number(ceiling), Number(standIn));
  }

  /** Copies `count` values out to `target`, from its index `first` on. It may spoil the column. */
  read(
    this: Kernel<KernelExports>,
    column: WasmGlobal,
    width: Width,
    target: WholeColumn,
    first: number,
    count: number,
  ): void {
    const { words } = this;
    const start = addressOf(column) / 4;
    if (width === 32) (target.values as Float64Array).set(words.subarray(start, start + count), first);
    else if (target.values instanceof Float64Array && this.exports.toDoubles(4 * start, count))
      target.values.set(new Float64Array(words.buffer, 4 * start, count), first);
    else {
      const wide = new BigInt64Array(words.buffer, 4 * start, count);
      for (let index = 0; index < count; index++) target.set(first + index, fromBigInt(wide[index]));
    }
  }

  writeEnds(this: Kernel<KernelExports>, { from, to }: Omit<Graph, "nodeCount">, first: number, count: number): void {
    const isWhole = count === from.length;
    this.words.set(isWhole ? from : from.subarray(first, first + count), addressOf(this.exports.batchTail) / 4);
    this.words.set(isWhole ? to : to.subarray(first, first + count), addressOf(this.exports.batchHead) / 4);
  }
}

function writeNarrow(
  words: Int32Array,
  start: number,
  values: Float64Array,
  first: number,
  count: number,
  ceiling: number,
  standIn: number,
): void {
  for (let index = 0; index < count; index++) {
    const value = values[first + index];
    words[start + index] = value > ceiling ? standIn : value;
  }
}

export function inBatches(
  total: number,
  control: Control,
  stage: string,
  visit: (first: number, count: number) => void,
): void {
  for (let first = 0; first < total; first += BATCH) {
    visit(first, Math.min(BATCH, total - first));
    control.tick(stage);
  }
}

/** Runs slices until one has an outcome, or `shouldStop` says so after that many steps. */
export function inSlices(
  run: (steps: number) => number,
  control: Control,
  stage: string,
  shouldStop?: (steps: number) => boolean,
): number {
  for (let steps = SLICE; ; steps += SLICE) {
    control.tick(stage);
    const outcome = run(SLICE);
    if (outcome !== Outcome.unfinished || shouldStop?.(steps)) return outcome;
  }
}
