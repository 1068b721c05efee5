/**
 * The cheapest assignment by shortest augmenting paths, one row at a time.
 * Jonker and Volgenant, Computing 38 (1987); Crouse, IEEE Transactions on Aerospace and Electronic Systems 52 (2016).
 *
 * Quick wherever rows differ in what they want. Where they rank the columns alike paths grow long, and the auction sets the potentials first.
 * Invariant: each assigned row has a column that is cheapest for it at the present potentials. Unless the matrix is square, free columns have potential 0.
 */
import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { FINISHED, GAVE_UP, NONE, UNFINISHED } from "../outcome";
import { chosenCell, columnOf, LARGEST, openMatching, pair, potential, rowOf } from "./matching";
import { cellAt, releaseRows, rowToScan } from "./rows";
import { CHUNK_BYTES, columnCount, leastLane, leastOfFour, offsetOfLeast, rowCount, stride } from "./shape";

/** A search scans a row, and then settles the nearest column. */
@unmanaged
class Step {
  /** What the row's costs are raised by. */
  offset: f64;
  distance: f64;
  row: i32;
  column: i32;
}

/** Among columns equally near, a free one ends the search, so one that is taken counts as this much farther. */
const TAKEN: f64 = 0.5;

let steps: Table<Step> = table<Step>(0);
let stepCount = 0;
let distance: Column<f64> = column<f64>(0);
/** The potential less TAKEN where that applies, and -Infinity once the column is settled. */
let offered: Column<f64> = column<f64>(0);
let nextRow = 0;
let scans: f64 = 0;

export function startAssignment(): void {
  openMatching();
  steps = rawTable<Step>(rowCount + 1);
  distance = rawColumn<f64>(stride);
  offered = rawColumn<f64>(stride);
  resumePaths();
}

/** Takes up the matching and the potentials as they stand. */
export function resumePaths(): void {
  for (let at = 0; at < stride; at++)
    offered[at] = at < columnCount && rowOf[at] !== NONE ? potential[at] - TAKEN : potential[at];
  nextRow = 0;
  scans = 0;
}

function relaxPair(costs: usize, potentials: usize, known: usize, offset: v128, isFirst: bool): v128 {
  const reached = f64x2.add(f64x2.sub(v128.load(costs), v128.load(potentials)), offset);
  const lower = isFirst ? reached : f64x2.pmin(reached, v128.load(known));
  v128.store(known, lower);
  return lower;
}

/** Lowers the distances by way of a row, and returns the first nearest column that is not settled. */
function scan(row: i32, raise: f64, isFirst: bool): i32 {
  const costs = rowToScan(row);
  const potentials = changetype<usize>(offered);
  const known = changetype<usize>(distance);
  const offset = f64x2.splat(raise);
  let least = f64x2.splat(Infinity);
  let where = i32x4.splat(0);
  for (let at: usize = 0, end = usize(stride) * 8; at < end; at += CHUNK_BYTES) {
    const inChunk = leastOfFour(
      relaxPair(costs + at, potentials + at, known + at, offset, isFirst),
      relaxPair(costs + at + 16, potentials + at + 16, known + at + 16, offset, isFirst),
      relaxPair(costs + at + 32, potentials + at + 32, known + at + 32, offset, isFirst),
      relaxPair(costs + at + 48, potentials + at + 48, known + at + 48, offset, isFirst),
    );
    where = v128.bitselect(i32x4.splat(i32(at)), where, f64x2.lt(inChunk, least));
    least = f64x2.pmin(inChunk, least);
  }
  const nearest = leastLane(least);
  let at = i32(offsetOfLeast(least, where) >> 3);
  while (distance[at] !== nearest) at++;
  return at;
}

function search(start: i32): void {
  let offset: f64 = 0;
  stepCount = 0;
  for (let row = start; row !== NONE; ) {
    // A constant lets the compiler drop the test of it.
    const at = stepCount === 0 ? scan(row, 0, true) : scan(row, offset, false);
    const step = steps[stepCount++];
    step.row = row;
    step.offset = offset;
    step.column = at;
    step.distance = floor(distance[at]);
    offered[at] = -Infinity;
    distance[at] = Infinity;
    row = rowOf[at];
    if (row !== NONE) offset = step.distance - chosenCell[row] + potential[at];
  }
}

/** The scans keep no record of the way, which is quicker to find again for the few columns on the path. */
function augment(): void {
  for (let last = stepCount - 1; last >= 0; ) {
    const at = steps[last].column;
    const wanted = steps[last].distance + potential[at];
    let index = 0;
    while (cellAt(steps[index].row, at) + steps[index].offset !== wanted) index++;
    if (IS_CHECKED) check(index <= last);
    pair(steps[index].row, at, wanted - steps[index].offset);
    last = index - 1;
  }
}

/** Returns false if a potential has left the range in which doubles are exact. */
function lowerPotentials(): bool {
  const farthest = steps[stepCount - 1].distance;
  let isExact = true;
  for (let index = 0; index < stepCount; index++) {
    const at = steps[index].column;
    potential[at] += steps[index].distance - farthest;
    offered[at] = potential[at] - TAKEN;
    if (potential[at] < -LARGEST) isExact = false;
  }
  return isExact;
}

export function runPaths(budget: i32): i32 {
  for (let work = 0; nextRow < rowCount; nextRow++) {
    if (columnOf[nextRow] !== NONE) continue;
    if (work > budget) return UNFINISHED;
    search(nextRow);
    if (steps[stepCount - 1].distance > LARGEST) return GAVE_UP;
    augment();
    releaseRows();
    if (!lowerPotentials()) return GAVE_UP;
    scans += stepCount;
    work += stepCount * (4 + (stride >> 3));
  }
  return FINISHED;
}

/** How many times as many rows have been scanned as random costs would have needed so far. */
export function effort(): f64 {
  return scans / (f64(columnCount) * (1 + Math.log(f64(columnCount) / f64(columnCount - nextRow + 1))));
}

/** Each row's column, each row's dual value, and each column's. Two values add up to no more than their pair's cell, and the greatest of the columns' is 0. */
export function readAssignment(): Column<f64> {
  const values = rawColumn<f64>(2 * rowCount + columnCount);
  let highest = -Infinity;
  for (let at = 0; at < columnCount; at++) highest = max(highest, potential[at]);
  for (let at = 0; at < columnCount; at++) values[2 * rowCount + at] = potential[at] - highest;
  for (let row = 0; row < rowCount; row++) {
    values[row] = columnOf[row];
    values[rowCount + row] = chosenCell[row] - potential[columnOf[row]] + highest;
  }
  return values;
}
