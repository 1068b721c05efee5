/**
 * Cheapest flow by cost scaling, with partial augmentations, global price updates and arc fixing.
 * Goldberg and Tarjan, Mathematics of Operations Research 15 (1990); Goldberg, Journal of Algorithms 22 (1997);
 * Király and Kovács, Acta Universitatis Sapientiae, Informatica 4 (2012).
 *
 * Best where many edges end up full. Each phase leaves a feasible flow that is nearer the cheapest, and simplex finishes from
 * there, which takes less time than the last phases would. The problem must be feasible.
 * Costs are multiplied by up to n + 1; if prices or excesses outgrow 64 bits it gives up.
 *
 * Invariant: of the residual arcs that are not fixed, none has a reduced cost below -ε, and those below 0, the admissible ones, form no cycle.
 */
import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, GAVE_UP, UNFINISHED } from "../outcome";
import { clearQueue, dequeue, enqueue, openQueue, queueSize } from "../queue";
import { Word } from "../width";
import { fixArcs, noteWronglyFixed, openArcFixing, releaseArcs } from "./arc-fixing";
import { Arc, fillNegativeEdges, firstArc, firstFixed, gatherFlows, NO_ARC } from "./graph";
import { openPriceUpdate, updatePrices } from "./price-update";
import { edgeCount, excess, keep, nodeCount, potential } from "./problem";

/** Each phase divides ε by two to this power. */
const PHASE_BITS: i64 = 4;
const LONGEST_PATH = 4;
/** Fixed arcs are checked after so many global updates. */
const UPDATES_A_CHECK = 2;
/** A step takes about as long as this many of simplex. */
const STEP_WEIGHT = 3;
const PRICE_FLOOR: i64 = -(i64(1) << 62);
const LARGEST_EXCESS: i64 = i64(1) << 62;
/** Larger costs leave prices no room to fall. */
const LARGEST_COST: i64 = i64(1) << 58;

let multiplier: i64 = 1;
let epsilonBits: i64 = 0;
let phases = 0;
let hasOverflowed = false;
let currentArc: Column<Arc> = column<Arc>(0);
let path: Column<Arc> = column<Arc>(0);
let savedPrices: Column<i64> = column<i64>(0);
let relabelsToUpdate = 0;
let updates = 0;
let work = 0;

export function startCostScaling(greatestCost: i64): void {
  const nodes = i64(nodeCount) + 1;
  multiplier = max<i64>(1, min(nodes, (i64(1) << 60) / nodes / max<i64>(greatestCost, 1)));
  epsilonBits = 64 - clz<i64>(greatestCost * multiplier);
  phases = 0;
  work = 0;
  updates = 0;
  hasOverflowed = greatestCost > LARGEST_COST;
  currentArc = rawColumn<Arc>(nodeCount);
  path = rawColumn<Arc>(LONGEST_PATH);
  openQueue(nodeCount);
  openArcFixing();
  openPriceUpdate();
  savedPrices = rawColumn<i64>(nodeCount);
  keep();
  fillNegativeEdges();
  beginPhase();
}

/** Returns whether this gave the node an excess that it did not have. */
function addExcess(node: i32, amount: i64): bool {
  const before = excess[node];
  const after = before + amount;
  excess[node] = after;
  if (abs(after) > LARGEST_EXCESS) hasOverflowed = true;
  return before <= 0 && after > 0;
}

/** Fills a node's admissible arcs from `first` on, and counts them. */
function fillAdmissible(node: i32, first: Arc): i32 {
  const prices = potential;
  const price = prices[node];
  let count = 0;
  for (let arc = first, end = firstFixed[node]; arc !== end; arc = arc.next) {
    if (arc.residual === 0 || i64(arc.cost) * multiplier + price >= prices[arc.head]) continue;
    addExcess(node, -i64(arc.residual));
    addExcess(arc.head, i64(arc.residual));
    arc.push(arc.residual);
    count++;
  }
  return count;
}

function queueExcesses(): void {
  clearQueue();
  for (let node = 0; node < nodeCount; node++) if (excess[node] > 0) enqueue(node);
}

/** Returns whether a fixed arc had become admissible, and has now left excesses to move. */
function mendFixedArcs(): bool {
  work += edgeCount;
  let wrong = 0;
  for (let node = 0; node < nodeCount; node++) {
    const first = firstFixed[node];
    releaseArcs(node, multiplier, epsilonBits);
    wrong += fillAdmissible(node, first);
  }
  noteWronglyFixed(wrong);
  if (wrong > 0) queueExcesses();
  return wrong > 0;
}

function updateGlobally(): void {
  if (++updates % UPDATES_A_CHECK === 0) mendFixedArcs();
  if (updatePrices(multiplier, epsilonBits) < PRICE_FLOOR) hasOverflowed = true;
  for (let node = 0; node < nodeCount; node++) currentArc[node] = firstArc[node];
  relabelsToUpdate = nodeCount;
  work += 4 * edgeCount;
}

/** Lowers ε and fills every admissible arc, which restores the invariant and leaves excesses to move. */
function beginPhase(): void {
  epsilonBits = max<i64>(epsilonBits - PHASE_BITS, 0);
  if (phases++ > 0) fixArcs(multiplier, epsilonBits);
  for (let node = 0; node < nodeCount; node++) fillAdmissible(node, firstArc[node]);
  queueExcesses();
  relabelsToUpdate = 0;
}

/** An admissible arc out of `node`. If there is none, lowers its price as far as `lowest` allows, and returns NO_ARC. */
function findArcOrRelabel(node: i32, lowest: i64): Arc {
  const prices = potential;
  const factor = multiplier;
  const price = prices[node];
  const current = currentArc[node];
  // The price at which the best arc would have reduced cost zero.
  let best = lowest;
  for (let arc = current, end = firstFixed[node]; arc !== end; arc = arc.next) {
    if (arc.residual === 0) continue;
    const level = prices[arc.head] - i64(arc.cost) * factor;
    if (IS_CHECKED) check(price - level >= -(i64(1) << epsilonBits));
    if (level > price) {
      currentArc[node] = arc;
      return arc;
    }
    best = max(best, level);
  }
  for (let arc = firstArc[node]; arc !== current; arc = arc.next) {
    if (arc.residual > 0) best = max(best, prices[arc.head] - i64(arc.cost) * factor);
  }
  prices[node] = best - (i64(1) << epsilonBits);
  if (prices[node] < PRICE_FLOOR) hasOverflowed = true;
  currentArc[node] = firstArc[node];
  relabelsToUpdate--;
  work += firstFixed[node].distanceFrom(firstArc[node]);
  return NO_ARC;
}

/** Sends the excess of `start` along the path, leaving behind at each node what the next arc cannot take. */
function augment(start: i32, length: i32): void {
  let carried = min(excess[start], i64(path[0].residual));
  excess[start] -= carried;
  for (let step = 0; step < length; step++) {
    const arc = path[step];
    arc.push(carried as Word);
    const onward = step + 1 < length ? min(carried, i64(path[step + 1].residual)) : 0;
    if (addExcess(arc.head, carried - onward)) enqueue(arc.head);
    carried = onward;
  }
}

/** Grows a short admissible path from `start`, retreating from each node that has to be relabelled, and pushes along it. */
function advance(start: i32): void {
  let tip = start;
  let length = 0;
  while (length < LONGEST_PATH && excess[tip] >= 0 && !hasOverflowed) {
    work += 8;
    // A node on the path may have no residual arc yet, so the way back counts as one.
    const back = length > 0 ? path[length - 1].mate : NO_ARC;
    const arc = findArcOrRelabel(tip, length > 0 ? potential[back.head] - i64(back.cost) * multiplier : PRICE_FLOOR);
    if (arc !== NO_ARC) {
      path[length++] = arc;
      tip = arc.head;
    } else if (length > 0) {
      tip = back.head;
      length--;
    } else return;
  }
  if (!hasOverflowed) augment(start, length);
}

/** After a phase: puts its flow and potentials where simplex takes them from. Returns whether any phase is left. */
export function lendToSimplex(): bool {
  gatherFlows();
  for (let node = 0; node < nodeCount; node++) {
    savedPrices[node] = potential[node];
    potential[node] /= multiplier;
  }
  return epsilonBits > 0;
}

/** Goes on with the next phase, whatever simplex has done meanwhile. */
export function resumeCostScaling(): void {
  for (let node = 0; node < nodeCount; node++) {
    potential[node] = savedPrices[node];
    excess[node] = 0;
  }
  beginPhase();
}

/** FINISHED at the end of a phase. */
export function runCostScaling(steps: i32): i32 {
  const budget = steps / STEP_WEIGHT;
  // What the last slice overran counts against this one.
  work = max(work - budget, 0);
  while (work < budget) {
    if (hasOverflowed) return GAVE_UP;
    if (queueSize > 0 && relabelsToUpdate <= 0) {
      updateGlobally();
      continue;
    }
    if (queueSize > 0) {
      const node = dequeue();
      while (excess[node] > 0 && !hasOverflowed && work < budget) advance(node);
      if (excess[node] > 0) enqueue(node);
      continue;
    }
    if (!mendFixedArcs()) return FINISHED;
    relabelsToUpdate = 0;
  }
  return UNFINISHED;
}
