/** Estimates of the distances between points, a row at a time. The host has the distances themselves. */
import { Column, column, rawColumn } from "../memory";
import { ARITHMETIC, grid, hasPotentials, potentialGap, potentialTail } from "./rounding";
import { CHUNK, CHUNK_BYTES, columnCount, padRow, rowCount, stride } from "./shape";

/** In the order of METRICS. */
const EUCLIDEAN = 0;
const MANHATTAN = 2;
const HAVERSINE = 4;

/** The rows' points and then the columns', one after another. */
let points: Column<f64> = column<f64>(0);
/** The columns' points again: for each chunk, each axis of its eight. */
let chunks: Column<f64> = column<f64>(0);
let dimensions = 0;
let metric = 0;
/** What a length is multiplied by and what then comes off it, to give no more than the cost in blocks of the grid. */
let factor: f64 = 1;
let margin: f64 = 0;
/** An estimate is then raised by this share of itself, up to so many steps, so that rounding alone prices no pair in. */
let forgivenShare: f64 = 0;
let forgivenSteps: f64 = 0;

export function openPoints(axes: i32): Column<f64> {
  dimensions = axes;
  points = rawColumn<f64>((rowCount + columnCount) * axes);
  return points;
}

export function placePoints(kind: i32, lengthFactor: f64, lengthMargin: f64, share: f64, steps: f64): void {
  metric = kind;
  factor = lengthFactor;
  margin = lengthMargin;
  forgivenShare = share;
  forgivenSteps = steps;
  chunks = column<f64>(stride * dimensions);
  for (let at = 0; at < columnCount; at++) {
    for (let axis = 0; axis < dimensions; axis++)
      chunks[(at & -CHUNK) * dimensions + axis * CHUNK + (at & (CHUNK - 1))] =
        points[(rowCount + at) * dimensions + axis];
  }
}

function addAxis(sum: v128, own: v128, others: usize, isManhattan: bool): v128 {
  const difference = f64x2.sub(own, v128.load(others));
  return f64x2.add(sum, isManhattan ? f64x2.abs(difference) : f64x2.mul(difference, difference));
}

function sumRow(row: i32, target: usize, isManhattan: bool): void {
  const first = changetype<usize>(points) + usize(row * dimensions) * 8;
  const last = first + usize(dimensions) * 8;
  let others = changetype<usize>(chunks);
  for (let at = target, end = target + usize(stride) * 8; at < end; at += CHUNK_BYTES) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let axis = first; axis < last; axis += 8, others += CHUNK_BYTES) {
      const own = v128.load64_splat(axis);
      a = addAxis(a, own, others, isManhattan);
      b = addAxis(b, own, others + 16, isManhattan);
      c = addAxis(c, own, others + 32, isManhattan);
      d = addAxis(d, own, others + 48, isManhattan);
    }
    v128.store(at, a);
    v128.store(at, b, 16);
    v128.store(at, c, 32);
    v128.store(at, d, 48);
  }
}

/** The first terms of the series for the arcsine are below it, and with the rest of π / 2 in the last, above it. */
function boundOnArcsine(sine: v128, last: f64): v128 {
  const square = f64x2.mul(sine, sine);
  const inner = f64x2.add(f64x2.splat(1.0 / 6), f64x2.mul(square, f64x2.splat(last)));
  return f64x2.mul(sine, f64x2.add(f64x2.splat(1), f64x2.mul(square, inner)));
}

function sumsFrom(row: i32, target: usize): void {
  // A constant lets the compiler drop the test of it.
  if (metric === MANHATTAN) sumRow(row, target, true);
  else sumRow(row, target, false);
}

/** Of an arc on the unit sphere it gives half, from below when minimising and from above when maximising. */
function lengthOf(sum: v128, kind: i32, isMinimising: bool): v128 {
  if (kind === EUCLIDEAN) return f64x2.sqrt(sum);
  if (kind !== HAVERSINE) return sum;
  return boundOnArcsine(f64x2.mul(f64x2.sqrt(sum), f64x2.splat(0.5)), isMinimising ? 0.075 : 0.405);
}

/** Writes each length times the factor. */
export function distancesFrom(row: i32, target: usize): void {
  sumsFrom(row, target);
  for (let at = target, end = target + usize(columnCount) * 8; at < end; at += 16)
    v128.store(at, f64x2.mul(lengthOf(v128.load(at), metric, true), f64x2.splat(factor)));
}

function estimate(row: i32, target: usize, isReduced: bool): void {
  const kind = metric;
  const isMinimising = grid.sign > 0;
  const factors = f64x2.splat(factor);
  const margins = f64x2.splat(margin);
  const share = f64x2.splat(forgivenShare);
  const steps = f64x2.splat(forgivenSteps);
  const most = f64x2.splat(grid.most);
  const block = f64x2.splat(grid.block);
  const floor = f64x2.splat(grid.floor);
  const cap = f64x2.splat(grid.cap);
  for (let column = 0, at = target; column < columnCount; column += 2, at += 16) {
    let cost = f64x2.pmin(f64x2.sub(f64x2.mul(lengthOf(v128.load(at), kind, isMinimising), factors), margins), most);
    if (isReduced) {
      const gap = potentialGap(row, column);
      const size = f64x2.add(f64x2.add(f64x2.abs(cost), f64x2.abs(gap)), potentialTail(row, column));
      cost = f64x2.sub(f64x2.add(cost, gap), f64x2.mul(size, f64x2.splat(ARITHMETIC)));
    } else cost = f64x2.add(cost, f64x2.pmin(f64x2.mul(f64x2.abs(cost), share), steps));
    // NaN becomes the floor, and so is looked into.
    v128.store(at, f64x2.pmin(f64x2.pmax(floor, f64x2.floor(f64x2.mul(cost, block))), cap));
  }
}

/** Writes for each column a whole number of steps that is no more than its true cost, but for what is forgiven. */
export function estimateRow(row: i32, target: usize): void {
  sumsFrom(row, target);
  if (hasPotentials) estimate(row, target, true);
  else estimate(row, target, false);
  padRow(target, columnCount, Infinity);
}
