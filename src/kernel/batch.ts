/**
 * The window through which edges enter a kernel and flows leave it, a batch at a time.
 * The kernel never holds a second copy of the input, and the window stays in cache.
 */
import { Column, column } from "./memory";
import { Word } from "./width";

export let batchTail: Column<i32> = column<i32>(0);
export let batchHead: Column<i32> = column<i32>(0);
export let batchCapacity: Column<Word> = column<Word>(0);
/** The capacity against the edge's direction in a cut kernel; the cost in a cost kernel. */
export let batchExtra: Column<Word> = column<Word>(0);
export let batchFlow: Column<Word> = column<Word>(0);

export function openBatch(length: i32): void {
  batchTail = column<i32>(length);
  batchHead = column<i32>(length);
  batchCapacity = column<Word>(length);
  batchExtra = column<Word>(length);
  batchFlow = column<Word>(length);
}

/** 3 × 2^51. Added to a smaller whole, it leaves that in the last bits of the sum, sooner than a conversion would. */
const SHIFTER: f64 = 6755399441055744;

/** JavaScript copies doubles in bulk, and 64-bit integers only one by one. So they cross as doubles, and change form here. */
export function fromDoubles(values: Column<i64>, count: i32, ceiling: f64, standIn: i64): void {
  for (let i = 0; i < count; i++) {
    const value = reinterpret<f64>(values[i]);
    if (value > ceiling) values[i] = standIn;
    else if (abs(value) < SHIFTER / 3) values[i] = reinterpret<i64>(value + SHIFTER) - reinterpret<i64>(SHIFTER);
    else values[i] = i64(value);
  }
}

/** Returns false, and changes nothing, if a double cannot hold them all. */
export function toDoubles(values: Column<i64>, count: i32): bool {
  for (let i = 0; i < count; i++) if (abs(values[i]) >= i64(1) << 53) return false;
  for (let i = 0; i < count; i++) values[i] = reinterpret<i64>(f64(values[i]));
  return true;
}
