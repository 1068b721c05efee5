/**
 * Which arc enters the simplex tree next: the best of the next block of arcs, and of the runners-up from earlier blocks.
 * Grigoriadis, Mathematical Programming Study 26 (1986). A longer block saves pivots, so it grows with what they have cost of late.
 *
 * Where few arcs price in, as along a chain, a search must pass most of them. Only the arcs of nodes that a pivot has
 * moved can come to price in, so those are then priced at once, for no more work than the long searches have cost.
 */
import { Column, column, rawColumn } from "../memory";
import { NONE } from "../outcome";
import { edgeCount, nodeCount, potential } from "./problem";
import { arcCount, arcs } from "./simplex-arcs";
import { after, isFolded, level, potentialOf, runOf } from "./thread";

const CANDIDATES = 16;
const LEAST_BLOCK = 24;
/** The steps of a pivot are averaged over about two to this power pivots. */
const MEMORY_BITS: i64 = 8;
/** In arcs of a block: what it costs to put an arc on the lists, and to price one from there. */
const LISTING_COST: i64 = 4;
const AROUND_COST = 4;
const SAMPLE = 4096;
/** Simplex has stalled if one arc in so many prices in, or if a search takes so many blocks. */
const MANY_WRONG = 8;
const LONG_SEARCH: i64 = 8;

/** How many arcs the last search priced. */
export let priced = 0;
let nextArc = 0;
let recentSteps: i64 = 0;
/** The most negative first. */
let candidates: Column<i32> = column<i32>(0);
let reducedCosts: Column<i64> = column<i64>(0);
let candidateCount = 0;
let blockSize = 0;
let blocks: i64 = 0;
let searches: i64 = 0;
/** What searches have priced beyond their first block, less what `priceAround` has. */
let credit: i64 = 0;
/** Lists of the first `listed` arcs at each node. Arc a has the ends 2a and 2a + 1. */
let firstEnd: Column<i32> = column<i32>(0);
let nextEnd: Column<i32> = column<i32>(0);
let listed = 0;

export function openSearch(): void {
  candidates = rawColumn<i32>(CANDIDATES);
  reducedCosts = rawColumn<i64>(CANDIDATES);
  candidateCount = 0;
  nextArc = 0;
  recentSteps = 0;
  blocks = 0;
  searches = 0;
  credit = 0;
  listed = 0;
}

export function notePivot(steps: i32): void {
  recentSteps += i64(steps) - (recentSteps >> MEMORY_BITS);
}

function nominate(index: i32, reduced: i64): void {
  if (candidateCount < CANDIDATES) candidateCount++;
  let place = candidateCount - 1;
  for (; place > 0 && reducedCosts[place - 1] > reduced; place--) {
    reducedCosts[place] = reducedCosts[place - 1];
    candidates[place] = candidates[place - 1];
  }
  reducedCosts[place] = reduced;
  candidates[place] = index;
}

function barToBeat(): i64 {
  return candidateCount < CANDIDATES ? 0 : reducedCosts[candidateCount - 1];
}

function priceBlock(first: i32, end: i32, addsLevels: bool): void {
  const potentials = potential;
  const levels = level;
  const runs = runOf;
  let bar = barToBeat();
  for (let arc = arcs[first], index = first; index < end; index++, arc = arc.next) {
    let reduced = i64(arc.cost) + potentials[arc.tail] - potentials[arc.head];
    if (addsLevels) reduced += levels[runs[arc.tail]] - levels[runs[arc.head]];
    if (reduced >= bar) continue;
    nominate(index, reduced);
    bar = barToBeat();
  }
}

function reducedCost(index: i32): i64 {
  const arc = arcs[index];
  return i64(arc.cost) + potentialOf(arc.tail) - potentialOf(arc.head);
}

function listArcs(): void {
  if (listed === 0) {
    firstEnd = rawColumn<i32>(nodeCount);
    nextEnd = rawColumn<i32>(2 * edgeCount);
    for (let node = 0; node < nodeCount; node++) firstEnd[node] = NONE;
  }
  for (let end = 2 * listed; end < 2 * arcCount; end++) {
    const node = end & 1 ? arcs[end >> 1].head : arcs[end >> 1].tail;
    nextEnd[end] = firstEnd[node];
    firstEnd[node] = end;
  }
  listed = arcCount;
}

/** After a pivot has moved the nodes from `first` to `last` on the thread. */
export function priceAround(first: i32, last: i32): void {
  if (credit < LISTING_COST * i64(arcCount - listed) + 1) return;
  listArcs();
  for (let node = first, left = blockSize / AROUND_COST; left > 0; node = after[node]) {
    for (let end = firstEnd[node]; end !== NONE && left > 0; end = nextEnd[end], left--) {
      credit -= AROUND_COST;
      const reduced = reducedCost(end >> 1);
      if (reduced < barToBeat()) nominate(end >> 1, reduced);
    }
    if (node === last) return;
  }
}

/**
 * Whether simplex is doing badly, by the searches since the last call. It mends one arc at a time, which is slow if
 * very many are wrong. If hardly any is, each mended one uncovers the next, and the time goes into finding it.
 */
export function hasStalled(): bool {
  let sampled = 0;
  let negative = 0;
  for (let index = 0; index < arcCount; index += 1 + arcCount / SAMPLE, sampled++)
    negative += i32(reducedCost(index) < 0);
  const hasLongSearches = blocks > LONG_SEARCH * searches;
  blocks = 0;
  searches = 0;
  return hasLongSearches || negative * MANY_WRONG > sampled;
}

/** NONE if no arc has a negative reduced cost. */
export function findEnteringArc(): i32 {
  const earlier = candidateCount;
  candidateCount = 0;
  for (let place = 0; place < earlier; place++) {
    const reduced = reducedCost(candidates[place]);
    if (reduced < 0) nominate(candidates[place], reduced);
  }
  blockSize = LEAST_BLOCK + i32(Math.sqrt(f64(recentSteps >> MEMORY_BITS) * Math.sqrt(f64(arcCount >> 2))));
  for (priced = 0; priced < arcCount && (priced === 0 || candidateCount === 0); blocks++) {
    const end = min(nextArc + blockSize, arcCount);
    // A constant lets the compiler drop the test of it.
    if (isFolded) priceBlock(nextArc, end, true);
    else priceBlock(nextArc, end, false);
    priced += end - nextArc;
    nextArc = end === arcCount ? 0 : end;
  }
  searches++;
  credit += max(priced - blockSize, 0);
  return candidateCount > 0 ? candidates[0] : NONE;
}
