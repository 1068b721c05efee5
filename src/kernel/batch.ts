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
