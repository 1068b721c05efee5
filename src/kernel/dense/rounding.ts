/**
 * Turns costs into cells: whole steps of a grid, up to a cap. After the first round a cell is a reduced cost, under the
 * potentials found so far. What doubles cannot work out well enough is asked of the host.
 * Invariant: no cell is above the true value, so potentials that suit the cells suit the costs.
 */
import { Column, column } from "../memory";
import { exactCell, plainCost } from "./host";
import { entryOf, greatestLane, leastLane, padded, padRow, setEntry } from "./shape";

/** Mirrors `Grid` in engine/dense/grid.ts. */
@unmanaged
export class Grid {
  /** A cost counts times `sign`, and as `most` at most. */
  sign: f64;
  most: f64;
  /** A cost times `up` over `down` counts in blocks of `block` steps, which keeps the finest grids within a double. */
  up: f64;
  down: f64;
  block: f64;
  /** Whether `up` and `down` are exact powers of ten. */
  isDecimal: f64;
  cap: f64;
  /** -cap in the first round. In later ones it is 0, as no reduced cost is negative. */
  floor: f64;
  /** Whether the potentials have digits finer than a step, so that no cell needs to be exact. */
  isCoarse: f64;
  /** Which costs may be rounded: 0 for none, 1 for fractions, and 2 for all. */
  inexact: f64;
  /** The share of itself by which such a cost is lowered. If it is 0, the host works out the large ones. */
  discount: f64;
  /** What the first round met: the greatest cell below the cap, and the least cost that was cut down to it. */
  greatestUncapped: f64;
  leastCapped: f64;
}

/** Below this many steps, a product of doubles rounds to the right whole number. */
const SURE: f64 = 1e15;
/** Above the relative error of a few operations on doubles. */
export const ARITHMETIC: f64 = 1e-15;

/** Below this, a share of a cost could underflow, so the cost is taken exactly. */
const TINY: f64 = 1e-290;

export const grid: Grid = changetype<Grid>(memory.data(i32(offsetof<Grid>()), 8));

export let hasPotentials = false;
/** A potential in blocks is the sum of two doubles, so that the difference of two huge ones keeps its small digits. */
let high: Column<f64> = column<f64>(0);
let low: Column<f64> = column<f64>(0);
let firstColumn = 0;

export function gridAddress(): Grid {
  return grid;
}

export function dropPotentials(): void {
  hasPotentials = false;
}

/** The caller writes the high parts for the rows and then the columns, and one padded length later the low parts. */
export function openPotentials(rows: i32, columns: i32): Column<f64> {
  const length = padded(rows + columns + 1);
  hasPotentials = true;
  firstColumn = rows;
  high = column<f64>(2 * length);
  low = changetype<Column<f64>>(changetype<usize>(high) + usize(length) * 8);
  return high;
}

function lanesOf(values: Column<f64>, index: i32): v128 {
  return v128.load(changetype<usize>(values) + usize(index) * 8);
}

function splatOf(values: Column<f64>, index: i32): v128 {
  return v128.load64_splat(changetype<usize>(values) + usize(index) * 8);
}

/** The row's potential less those of two columns. */
export function potentialGap(row: i32, at: i32): v128 {
  return f64x2.add(
    f64x2.sub(splatOf(high, row), lanesOf(high, firstColumn + at)),
    f64x2.sub(splatOf(low, row), lanesOf(low, firstColumn + at)),
  );
}

/** A size whose rounding error is above what the low parts of those potentials lost. */
export function potentialTail(row: i32, at: i32): v128 {
  const size = f64x2.add(f64x2.abs(splatOf(high, row)), f64x2.abs(lanesOf(high, firstColumn + at)));
  return f64x2.mul(size, f64x2.splat(f64.EPSILON));
}

export function signed(costs: v128): v128 {
  return f64x2.pmin(f64x2.mul(costs, f64x2.splat(grid.sign)), f64x2.splat(grid.most));
}

function maskOf(holds: bool): v128 {
  return i64x2.splat(-i64(holds));
}

/** In blocks. The smallest doubles are this far apart, and so up to this far from their decimals. */
function leastSpacing(): f64 {
  return grid.up > 1e30 ? grid.up * f64.MIN_NORMAL_VALUE * f64.EPSILON : 0;
}

/** `back` is `near` as a cost again. A cost that it gives back exactly is the decimal that lies on the grid. */
function roundedDown(cost: v128, near: v128, back: v128): v128 {
  return f64x2.sub(near, v128.and(f64x2.gt(back, cost), f64x2.splat(1)));
}

/** The cells of two neighbouring columns, on any grid. A lane is NaN where the host must be asked. */
function cellsOf(cost: v128, row: i32, at: i32): v128 {
  const zero = f64x2.splat(0);
  const up = f64x2.splat(grid.up);
  const down = f64x2.splat(grid.down);
  const block = f64x2.splat(grid.block);
  const cap = f64x2.splat(grid.cap);
  const scaled = f64x2.div(f64x2.mul(cost, up), down);
  const gap = hasPotentials ? potentialGap(row, at) : zero;
  const own = f64x2.abs(scaled);
  const others = hasPotentials ? f64x2.add(f64x2.abs(gap), potentialTail(row, at)) : zero;
  const size = f64x2.add(own, others);
  const isSmall = f64x2.lt(f64x2.mul(size, block), f64x2.splat(SURE));

  const near = f64x2.nearest(scaled);
  const exact = f64x2.add(roundedDown(cost, near, f64x2.div(f64x2.mul(near, down), up)), f64x2.mul(gap, block));
  const isOnGrid = v128.andnot(v128.or(maskOf(grid.isDecimal > 0), f64x2.eq(cost, zero)), maskOf(grid.isCoarse > 0));

  const isFraction = f64x2.ne(f64x2.floor(cost), cost);
  const isTiny = f64x2.lt(f64x2.abs(cost), f64x2.splat(TINY));
  const isComputed = v128.or(maskOf(grid.inexact > 1), v128.and(maskOf(grid.inexact > 0), isFraction));
  const isInexact = v128.andnot(isComputed, isTiny);
  const discount = v128.and(isInexact, f64x2.mul(own, f64x2.splat(grid.discount)));
  // A negative cost that underflowed to 0 must still be rounded down.
  const underflow = v128.and(f64x2.lt(cost, zero), f64x2.splat(f64.MIN_NORMAL_VALUE));
  const lastBit = v128.and(v128.and(isTiny, isFraction), f64x2.splat(leastSpacing()));
  const error = f64x2.add(f64x2.mul(size, f64x2.splat(ARITHMETIC)), f64x2.add(discount, f64x2.add(underflow, lastBit)));
  const rough = f64x2.floor(f64x2.mul(f64x2.sub(f64x2.add(scaled, gap), error), block));
  // A rough cell will do if it is capped anyway, if it is out by a step or two, or if its error is a share of an inexact cost.
  const isNear = v128.and(isSmall, v128.or(isInexact, maskOf(grid.isCoarse > 0)));
  const isShare = v128.and(f64x2.gt(discount, zero), f64x2.le(others, f64x2.add(own, own)));
  const mayBeRough = v128.or(f64x2.ge(rough, cap), v128.or(isNear, isShare));

  let cell = v128.bitselect(rough, f64x2.splat(NaN), mayBeRough);
  cell = v128.bitselect(exact, cell, v128.and(isSmall, isOnGrid));
  cell = v128.bitselect(cap, f64x2.pmin(cell, cap), f64x2.eq(cost, f64x2.splat(Infinity)));
  return hasPotentials ? f64x2.pmax(cell, zero) : cell;
}

/** One cell, from the cost that the host has. */
export function cellOf(row: i32, at: i32): f64 {
  const cell = f64x2.extract_lane(cellsOf(signed(f64x2.splat(plainCost(row, at))), row, at), 0);
  return cell >= grid.floor ? cell : exactCell(row, at);
}

/** The first round on an ordinary grid, which most solves end with. Returns whether every cell could be worked out. */
export function roundFirst(cells: usize, length: i32, isWhole: bool): bool {
  const sign = f64x2.splat(grid.sign);
  const most = f64x2.splat(grid.most);
  const steps = f64x2.splat(grid.up);
  const cap = f64x2.splat(grid.cap);
  const floor = f64x2.splat(grid.floor);
  const infinity = f64x2.splat(Infinity);
  let greatest = f64x2.splat(grid.greatestUncapped);
  let least = f64x2.splat(grid.leastCapped);
  let isValid = maskOf(true);
  for (let at = cells, end = cells + usize(length) * 8; at < end; at += 16) {
    const given = f64x2.mul(v128.load(at), sign);
    const cost = f64x2.pmin(given, most);
    const near = f64x2.nearest(f64x2.mul(cost, steps));
    const whole = isWhole ? f64x2.floor(cost) : roundedDown(cost, near, f64x2.div(near, steps));
    const isCapped = f64x2.ge(whole, cap);
    isValid = v128.and(isValid, f64x2.ge(whole, floor));
    greatest = f64x2.pmax(greatest, v128.andnot(whole, isCapped));
    least = f64x2.pmin(least, v128.bitselect(cost, infinity, isCapped));
    v128.store(at, f64x2.pmin(whole, cap));
  }
  grid.greatestUncapped = greatestLane(greatest);
  grid.leastCapped = leastLane(least);
  return i64x2.all_true(isValid);
}

/** After the first round most pairs are far above the cap, which a few operations show. */
function isFarAbove(cost: v128, row: i32, at: i32, scale: v128, error: v128, cap: v128): bool {
  const scaled = f64x2.mul(cost, scale);
  const ofRow = splatOf(high, row);
  const ofColumn = lanesOf(high, firstColumn + at);
  const size = f64x2.add(f64x2.abs(scaled), f64x2.add(f64x2.abs(ofRow), f64x2.abs(ofColumn)));
  const reduced = f64x2.add(scaled, f64x2.sub(ofRow, ofColumn));
  return i64x2.all_true(f64x2.gt(f64x2.sub(reduced, f64x2.mul(size, error)), cap));
}

function roundAny(row: i32, cells: usize, length: i32): bool {
  const isReduced = hasPotentials;
  const sign = f64x2.splat(grid.sign);
  const most = f64x2.splat(grid.most);
  const scale = f64x2.splat(grid.up / grid.down);
  const cap = f64x2.splat(grid.cap);
  const error = f64x2.splat(ARITHMETIC + grid.discount);
  const capInBlocks = f64x2.splat(grid.cap / grid.block + leastSpacing());
  let isValid = maskOf(true);
  for (let at = 0, address = cells; at < length; at += 2, address += 16) {
    const cost = f64x2.pmin(f64x2.mul(v128.load(address), sign), most);
    if (isReduced && isFarAbove(cost, row, at, scale, error, capInBlocks)) {
      v128.store(address, cap);
      continue;
    }
    const pair = cellsOf(cost, row, at);
    isValid = v128.and(isValid, f64x2.ge(pair, f64x2.splat(grid.floor)));
    v128.store(address, pair);
  }
  grid.leastCapped = NaN;
  return i64x2.all_true(isValid);
}

/** Replaces a row's costs by its cells. */
export function roundRow(row: i32, cells: usize, length: i32): void {
  padRow(cells, length, 0);
  let isDone: bool;
  if (hasPotentials || !grid.isDecimal || grid.down > 1) isDone = roundAny(row, cells, length);
  // A constant lets the compiler drop the test of it.
  else isDone = grid.up === 1 ? roundFirst(cells, length, true) : roundFirst(cells, length, false);
  for (let at = 0; !isDone && at < length; at++) {
    if (!(entryOf(cells, at) >= grid.floor)) setEntry(cells, at, exactCell(row, at));
  }
  padRow(cells, length, Infinity);
}
