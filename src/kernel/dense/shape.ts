/**
 * The size of a table, and the vectors in which its rows are scanned. A cell is a cost on the grid: a whole number
 * below 2^52 in a double, on which `f64x2` computes exactly. Rows are padded to whole chunks with Infinity.
 */
import { releaseAll } from "../memory";

/** The columns that one turn of an inner loop takes: four vectors, and a cache line. */
export const CHUNK = 8;
export const CHUNK_BYTES: usize = 64;

export let rowCount = 0;
export let columnCount = 0;
export let stride = 0;

export function padded(length: i32): i32 {
  return (length + CHUNK - 1) & -CHUNK;
}

export function beginTable(rows: i32, columns: i32): void {
  releaseAll();
  rowCount = rows;
  columnCount = columns;
  stride = padded(columns);
}

export function makeRowsAsMany(): void {
  rowCount = columnCount;
}

export function entryOf(row: usize, column: i32): f64 {
  return load<f64>(row + usize(column) * 8);
}

export function setEntry(row: usize, column: i32, value: f64): void {
  store<f64>(row + usize(column) * 8, value);
}

export function padRow(row: usize, length: i32, value: f64): void {
  for (let column = length, end = padded(length); column < end; column++) setEntry(row, column, value);
}

export function leastOfFour(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d));
}

export function leastLane(lanes: v128): f64 {
  return min(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

export function greatestLane(lanes: v128): f64 {
  return max(f64x2.extract_lane(lanes, 0), f64x2.extract_lane(lanes, 1));
}

/** Each lane of `least` is the least so far in its columns, and first stood in the chunk at that lane's byte offset. */
export function offsetOfLeast(least: v128, offsets: v128): usize {
  const even = f64x2.extract_lane(least, 0);
  const odd = f64x2.extract_lane(least, 1);
  const one = usize(i32x4.extract_lane(offsets, 0));
  const other = usize(i32x4.extract_lane(offsets, 2));
  return even === odd ? min(one, other) : select(one, other, even < odd);
}
