/**
 * Finds the pairs of least reduced cost, for a solver that holds only some of them. Doubles sift each row, and integers
 * judge what is left, so no pair with a negative reduced cost is missed.
 */
import { Column, column, rawColumn } from "../memory";
import { NONE } from "../outcome";
import { estimateRow } from "./points";
import { ARITHMETIC, cellOf } from "./rounding";
import { cellAt, rowAt } from "./rows";
import { CHUNK, columnCount, entryOf, leastLane, leastOfFour, rowCount, stride } from "./shape";

/** Below this, a cell and two potentials add up exactly in doubles. */
const EXACT: i64 = i64(1) << 51;

/** For the rows and then the columns. A pair's reduced cost is its cell + potential[row] - potential[column]. */
let potential: Column<i64> = column<i64>(0);
/** Those of the columns again, as doubles. */
let columnPotential: Column<f64> = column<f64>(0);
let estimates: Column<f64> = column<f64>(0);
let hasPoints: bool = false;
/** Whether a row's estimates are taken for its cells. */
let isTrusted: bool = false;
/** Above the error of a reduced cost that is worked out in doubles. */
let doubt: f64 = 0;
let threshold: i64 = 0;
let width = 0;

/** The best of the present row, in order. */
let bestReduced: Column<i64> = column<i64>(0);
let bestColumn: Column<i32> = column<i32>(0);
/** For each column: the best row so far, with its estimate and roughly its reduced cost. */
let columnRow: Column<i64> = column<i64>(0);
let columnEstimate: Column<f64> = column<f64>(0);
let columnReduced: Column<f64> = column<f64>(0);

export let pairCount = 0;
export let pairTail: Column<i32> = column<i32>(0);
export let pairHead: Column<i32> = column<i32>(0);
export let pairCost: Column<f64> = column<f64>(0);

/** A pass finds up to `widest` pairs for each row, and one for each column. */
export function openPricing(isOfPoints: bool, trustsEstimates: bool, widest: i32): Column<i64> {
  hasPoints = isOfPoints;
  isTrusted = trustsEstimates;
  columnPotential = column<f64>(stride);
  estimates = rawColumn<f64>(stride);
  bestReduced = rawColumn<i64>(widest);
  bestColumn = rawColumn<i32>(widest);
  columnRow = rawColumn<i64>(stride);
  columnEstimate = rawColumn<f64>(stride);
  columnReduced = rawColumn<f64>(stride);
  pairTail = rawColumn<i32>(widest * rowCount + columnCount);
  pairHead = rawColumn<i32>(widest * rowCount + columnCount);
  pairCost = rawColumn<f64>(widest * rowCount + columnCount);
  potential = column<i64>(rowCount + columnCount);
  return potential;
}

/** With `takesAll`, pairs are taken whatever their reduced cost; otherwise only if it is negative. */
export function beginPass(pairsInRow: i32, takesAll: bool): void {
  let highest: i64 = 0;
  for (let node = 0; node < rowCount + columnCount; node++) highest = max(highest, abs(potential[node]));
  doubt = highest < EXACT ? 0 : ARITHMETIC * f64(highest);
  threshold = takesAll ? i64.MAX_VALUE : 0;
  width = pairsInRow;
  pairCount = 0;
  for (let at = 0; at < stride; at++) {
    if (at < columnCount) columnPotential[at] = f64(potential[rowCount + at]);
    columnReduced[at] = f64(threshold);
    columnRow[at] = NONE;
  }
}

function estimatesOf(row: i32): usize {
  if (!hasPoints) return rowAt(row);
  estimateRow(row, changetype<usize>(estimates));
  return changetype<usize>(estimates);
}

function reducedCost(row: i32, at: i32, cell: f64): i64 {
  return i64(cell) + potential[row] - potential[rowCount + at];
}

/** Sets the rows' potentials to about the least at which no reduced cost is negative. */
export function fitRows(first: i32, count: i32): void {
  const potentials = changetype<usize>(columnPotential);
  for (let row = first; row < first + count; row++) {
    const cells = estimatesOf(row);
    let least = f64x2.splat(Infinity);
    for (let at: usize = 0, end = usize(stride) * 8; at < end; at += 16)
      least = f64x2.pmin(f64x2.sub(v128.load(cells + at), v128.load(potentials + at)), least);
    potential[row] = -i64(leastLane(least));
  }
}

function emit(row: i32, at: i32, cell: f64): void {
  pairTail[pairCount] = row;
  pairHead[pairCount] = rowCount + at;
  pairCost[pairCount++] = cell;
}

/** Lists a pair that the caller has chosen. A pass starts the list afresh. */
export function listPair(row: i32, at: i32): void {
  emit(row, at, hasPoints ? cellOf(row, at) : cellAt(row, at));
}

/** Offers the columns of one chunk to the row's best. Returns the reduced cost that another must now beat, as a double. */
function offerChunk(row: i32, cells: usize, first: i32, bar: f64): f64 {
  const own = f64(potential[row]);
  // Where only negative ones are wanted, a low estimate must not crowd out a pair that truly is.
  const mayEstimate = isTrusted || threshold !== 0;
  for (let at = first; at < first + CHUNK; at++) {
    if (!(entryOf(cells, at) - columnPotential[at] + own < bar)) continue;
    const reduced = reducedCost(row, at, mayEstimate ? entryOf(cells, at) : cellOf(row, at));
    let place = width - 1;
    if (reduced >= bestReduced[place]) continue;
    for (; place > 0 && bestReduced[place - 1] > reduced; place--) {
      bestReduced[place] = bestReduced[place - 1];
      bestColumn[place] = bestColumn[place - 1];
    }
    bestReduced[place] = reduced;
    bestColumn[place] = at;
  }
  return f64(bestReduced[width - 1]) + doubt;
}

function reducedPair(cells: usize, potentials: usize, own: v128): v128 {
  return f64x2.add(f64x2.sub(v128.load(cells), v128.load(potentials)), own);
}

function storeWhere(mask: v128, address: usize, value: v128): void {
  v128.store(address, v128.bitselect(value, v128.load(address), mask));
}

function offerToColumns(row: i32, cells: usize, at: usize, reduced: v128): void {
  const isBetter = f64x2.lt(reduced, v128.load(changetype<usize>(columnReduced) + at));
  if (!v128.any_true(isBetter)) return;
  storeWhere(isBetter, changetype<usize>(columnReduced) + at, reduced);
  storeWhere(isBetter, changetype<usize>(columnEstimate) + at, v128.load(cells + at));
  storeWhere(isBetter, changetype<usize>(columnRow) + at, i64x2.splat(row));
}

function priceRow(row: i32): void {
  const cells = estimatesOf(row);
  const potentials = changetype<usize>(columnPotential);
  const own = f64x2.splat(f64(potential[row]));
  // A column's best is never above the threshold, so a chunk that is can be passed over whole.
  const outerBar = f64x2.splat(f64(threshold) + doubt);
  for (let place = 0; place < width; place++) bestReduced[place] = threshold;
  let bar = f64(threshold) + doubt;
  // Each row starts somewhere else, so that ties spread over the columns.
  let first = i32((i64(row) * columnCount) / rowCount) & -CHUNK;
  for (let left = stride; left > 0; left -= CHUNK, first = first + CHUNK === stride ? 0 : first + CHUNK) {
    const at = usize(first) * 8;
    const a = reducedPair(cells + at, potentials + at, own);
    const b = reducedPair(cells + at + 16, potentials + at + 16, own);
    const c = reducedPair(cells + at + 32, potentials + at + 32, own);
    const d = reducedPair(cells + at + 48, potentials + at + 48, own);
    const least = leastOfFour(a, b, c, d);
    if (!v128.any_true(f64x2.lt(least, outerBar))) continue;
    offerToColumns(row, cells, at, a);
    offerToColumns(row, cells, at + 16, b);
    offerToColumns(row, cells, at + 32, c);
    offerToColumns(row, cells, at + 48, d);
    if (v128.any_true(f64x2.lt(least, f64x2.splat(bar)))) bar = offerChunk(row, cells, first, bar);
  }
  for (let place = 0; place < width && bestReduced[place] < threshold; place++) {
    const at = bestColumn[place];
    if (isTrusted || threshold === 0) emit(row, at, f64(bestReduced[place] - reducedCost(row, at, 0)));
    else emit(row, at, cellOf(row, at));
  }
}

export function priceRows(first: i32, count: i32): void {
  for (let row = first; row < first + count; row++) priceRow(row);
}

export function endPass(): void {
  for (let at = 0; at < columnCount; at++) {
    const row = i32(columnRow[at]);
    if (row === NONE) continue;
    const cell = isTrusted ? columnEstimate[at] : cellOf(row, at);
    if (reducedCost(row, at, cell) < threshold) emit(row, at, cell);
  }
}
