/**
 * Nearly optimal potentials for a square matrix, by auction with ε-scaling. Bertsekas, Annals of Operations Research 14 (1988).
 *
 * It only prepares for the augmenting paths, which are exact from any potentials. So it may stop at any time.
 * Invariant: each assigned row has a column that is within ε of the cheapest for it.
 */
import { FINISHED, NONE, UNFINISHED } from "../outcome";
import { clearQueue, dequeue, enqueue, openQueue, queueSize } from "../queue";
import { resumePaths } from "./augmenting-paths";
import { chosenCell, clearMatching, columnOf, LARGEST, pair, potential, rowOf } from "./matching";
import { cellOf, hasPotentials } from "./rounding";
import { cellAt, keepRows, releaseRows, rowToScan } from "./rows";
import {
  CHUNK,
  CHUNK_BYTES,
  entryOf,
  greatestLane,
  leastLane,
  leastOfFour,
  offsetOfLeast,
  rowCount,
  stride,
} from "./shape";

/** Each phase divides ε by this. Powers of two keep all potentials exact. */
const SHRINK: f64 = 4;
/** Bids for each row after which a phase is taken for a contest that cannot end. */
const MOST_BIDS = 200;
const FIRST_BIDS = 3;

let range: f64 = 0;
let epsilon: f64 = 0;
let lastEpsilon: f64 = 0;
let bidsLeft = 0;
/** What the last row that was looked at would pay for its best column, and for its second best. */
let best: f64 = 0;
let second: f64 = 0;

function netPair(costs: usize, potentials: usize): v128 {
  return f64x2.sub(v128.load(costs), v128.load(potentials));
}

function findBest(row: i32): i32 {
  const costs = rowToScan(row);
  const potentials = changetype<usize>(potential);
  let least = f64x2.splat(Infinity);
  let next = least;
  let where = i32x4.splat(0);
  for (let at: usize = 0, end = usize(stride) * 8; at < end; at += CHUNK_BYTES) {
    const inChunk = leastOfFour(
      netPair(costs + at, potentials + at),
      netPair(costs + at + 16, potentials + at + 16),
      netPair(costs + at + 32, potentials + at + 32),
      netPair(costs + at + 48, potentials + at + 48),
    );
    where = v128.bitselect(i32x4.splat(i32(at)), where, f64x2.lt(inChunk, least));
    next = f64x2.pmin(f64x2.pmax(inChunk, least), next);
    least = f64x2.pmin(inChunk, least);
  }
  const first = i32(offsetOfLeast(least, where) >> 3);
  let chosen = NONE;
  best = leastLane(least);
  second = min(leastLane(next), greatestLane(least));
  for (let at = first; at < first + CHUNK; at++) {
    const net = entryOf(costs, at) - potential[at];
    if (net === best && chosen === NONE) chosen = at;
    else second = min(second, net);
  }
  return chosen;
}

function bid(row: i32, at: i32, amount: f64): void {
  potential[at] -= amount;
  if (rowOf[at] !== NONE) {
    columnOf[rowOf[at]] = NONE;
    enqueue(rowOf[at]);
  }
  pair(row, at, cellAt(row, at));
}

function beginPhase(): void {
  let highest = -Infinity;
  for (let at = 0; at < rowCount; at++) highest = max(highest, potential[at]);
  for (let at = 0; at < rowCount; at++) potential[at] -= highest;
  clearMatching();
  clearQueue();
  for (let row = 0; row < rowCount; row++) enqueue(row);
  bidsLeft = MOST_BIDS * rowCount;
}

/** `spread` is the range of the cells, and `detail` that of those below the cap. Among n² of those, rivals differ by about `detail` over n², and ε need not be smaller. */
export function startAuction(spread: f64, detail: f64): void {
  keepRows();
  range = spread;
  epsilon = 1;
  while (epsilon * 32 < spread) epsilon *= 2;
  lastEpsilon = max(detail / (f64(rowCount) * f64(rowCount)), 1 / 1024);
  openQueue(rowCount);
  beginPhase();
}

/** Makes the potentials whole, and frees each row whose column is not quite its cheapest. */
function handOver(): void {
  for (let at = 0; at < rowCount; at++) potential[at] = max(nearest(potential[at]), -LARGEST);
  for (let row = 0; row < rowCount; row++) {
    const at = columnOf[row];
    if (at === NONE) continue;
    // After the first round no cell is negative, so most rows are seen to be settled without being fetched.
    chosenCell[row] = 0;
    if (hasPotentials && potential[at] === 0 && cellOf(row, at) === 0) continue;
    findBest(row);
    chosenCell[row] = cellAt(row, at);
    releaseRows();
    if (chosenCell[row] - potential[at] === best) continue;
    columnOf[row] = NONE;
    rowOf[at] = NONE;
  }
  resumePaths();
}

export function runAuction(budget: i32): i32 {
  for (let work = 0; work < budget; work += 4 + (stride >> 3)) {
    if (queueSize === 0 && epsilon > lastEpsilon) {
      epsilon /= SHRINK;
      beginPhase();
    }
    const row = queueSize > 0 && bidsLeft-- > 0 ? dequeue() : NONE;
    const at = row === NONE ? NONE : findBest(row);
    if (at === NONE) {
      handOver();
      return FINISHED;
    }
    bid(row, at, min(second - best, range) + epsilon);
  }
  return UNFINISHED;
}

/** Jonker and Volgenant's start for a square matrix: each column's potential is its least cell, and then rows bid with ε = 0. */
export function startFromReductions(): void {
  keepRows();
  const potentials = changetype<usize>(potential);
  for (let at = 0; at < rowCount; at++) potential[at] = LARGEST;
  openQueue(rowCount);
  for (let row = 0; row < rowCount; row++) {
    for (let at: usize = 0, costs = rowToScan(row), end = usize(stride) * 8; at < end; at += 16)
      v128.store(potentials + at, f64x2.pmin(v128.load(costs + at), v128.load(potentials + at)));
    enqueue(row);
  }
  for (let bids = FIRST_BIDS * rowCount; bids > 0 && queueSize > 0; bids--) {
    const row = dequeue();
    const at = findBest(row);
    if (second < LARGEST / 2 && (second > best || rowOf[at] === NONE)) bid(row, at, second - best);
  }
  resumePaths();
}

export function suggestPotential(at: i32, value: f64): void {
  potential[at] = value;
}

export function suggestPair(row: i32, at: i32): void {
  if (columnOf[row] === NONE && rowOf[at] === NONE) pair(row, at, 0);
}

/** Keeps the suggested pairs that the potentials bear out. The rows that were added to make a square are offered the columns left over. */
export function startFromSuggestions(firstAdded: i32): void {
  for (let at = 0, row = firstAdded; at < rowCount && row < rowCount; at++) if (rowOf[at] === NONE) pair(row++, at, 0);
  handOver();
}
