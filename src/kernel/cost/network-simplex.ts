/**
 * Cheapest flow by the primal network simplex method.
 * Dantzig (1951); Cunningham, Mathematical Programming 11 (1976), for the strongly feasible tree.
 *
 * It takes any costs and infinite capacities, finds negative cycles, and can finish what any other method has begun.
 * It is slow where very many edges end up full. It needs every flow below 2^62 and every simple path's cost below 2^61.
 * A reduced cost is the cost of a cycle: one such path, and at most two artificial arcs. Those differ by three times
 * that bound at most, once for the potentials of a start and twice for the penalty. So it stays below 2^63.
 *
 * Invariant: every node can send more flow to the root along the tree, which rules out cycling.
 */

import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, INFEASIBLE, NONE, UNBOUNDED, UNFINISHED } from "../outcome";
import { Word } from "../width";
import { findEnteringArc, notePivot, openSearch, priceAround, priced } from "./entering-arc";
import { excess, flow, nodeCount, potential } from "./problem";
import { arcCount, arcs, capacityOf, details, INFINITE_ROOM, reverse } from "./simplex-arcs";
import { freshStamp, plantStar, rehang, root, tree } from "./spanning-tree";
import { after, potentialOf, shiftPotentials, unfold } from "./thread";

/** The room on an arc without limit, less any flow, is still at least this. */
const UNLIMITED: i64 = i64(1) << 62;
const STEPS_A_LEVEL = 8;

let work = 0;
let isPenaltyLow = false;

/** After UNBOUNDED: the edges of a negative cycle without limit, in order. */
export let cycle: Column<i32> = column<i32>(0);
export let cycleLength = 0;

/**
 * Sends a node's excess through the root on an artificial arc, whose cost keeps the potential that is there.
 * While any such arc is in use, only a `penalty` above the reduced cost of every path shows that it is needed.
 */
export function hangFromRoot(node: i32, penalty: i64): void {
  const supply = excess[node];
  tree[node].roomUp = supply >= 0 ? INFINITE_ROOM - supply : -supply;
  tree[node].roomDown = supply >= 0 ? supply : INFINITE_ROOM + supply;
  if (supply < 0) potential[node] += penalty;
}

export function openSimplex(hasLowPenalty: boolean): void {
  isPenaltyLow = hasLowPenalty;
  plantStar();
  openSearch();
  work = 0;
}

export function startSimplex(penalty: i64): void {
  openSimplex(false);
  for (let node = 0; node < nodeCount; node++) hangFromRoot(node, penalty);
}

/** Sends `amount` up the tree from `start` to `apex`; a negative amount goes down. */
function sendUp(start: i32, apex: i32, amount: i64): void {
  for (let node = start; node !== apex; node = tree[node].parent) {
    tree[node].roomUp -= amount;
    tree[node].roomDown += amount;
    if (IS_CHECKED) check(tree[node].roomUp >= 0 && tree[node].roomDown >= 0);
  }
}

function recordCycle(entering: i32, apex: i32): void {
  cycle = rawColumn<i32>(nodeCount + 1);
  cycleLength = 0;
  for (let node = arcs[entering].tail; node !== apex; node = tree[node].parent) cycleLength++;
  let index = cycleLength;
  for (let node = arcs[entering].tail; node !== apex; node = tree[node].parent)
    cycle[--index] = details[tree[node].arc].edge;
  cycle[cycleLength++] = details[entering].edge;
  for (let node = arcs[entering].head; node !== apex; node = tree[node].parent)
    cycle[cycleLength++] = details[tree[node].arc].edge;
}

/** Turns the arc above `node`, which has no room left one way, to point the other way. */
export function retire(node: i32, blockedUpwards: bool): void {
  const index = tree[node].arc;
  if (index !== NONE && (arcs[index].tail === node) === blockedUpwards) reverse(index);
}

/** Puts `entering` in the place of the arc above `leaving`, with `amount` on it. `upwards` tells on which side of the cycle that is. */
function exchange(entering: i32, leaving: i32, upwards: bool, amount: i64): void {
  const arc = arcs[entering];
  const room = capacityOf(entering) - amount;
  const top = upwards ? arc.head : arc.tail;
  const reduced = i64(arc.cost) + potentialOf(arc.tail) - potentialOf(arc.head);
  retire(leaving, upwards);
  work += STEPS_A_LEVEL * rehang(leaving, top, upwards ? arc.tail : arc.head);
  tree[top].arc = entering;
  tree[top].roomUp = upwards ? amount : room;
  tree[top].roomDown = upwards ? room : amount;
  work += shiftPotentials(top, tree[top].last, upwards ? reduced : -reduced);
  priceAround(top, tree[top].last);
  if (IS_CHECKED) check(tree[top].roomUp > 0 && i64(arc.cost) + potentialOf(arc.tail) === potentialOf(arc.head));
}

/**
 * Climbs from both ends in turn until the paths meet, and returns that apex. Most pivots move no flow, as an arc just
 * above the tail has no room. If that arc's subtree turns out not to hold the head, it returns the complement of its top.
 */
function climb(tail: i32, head: i32): i32 {
  const nodes = tree;
  const mark = freshStamp();
  let low = tail;
  let high = head;
  let blocked = NONE;
  let probe = head;
  let end = NONE;
  while (true) {
    work++;
    if (low !== NONE) {
      const node = nodes[low];
      if (node.stamp === mark) return low;
      node.stamp = mark;
      if (blocked === NONE && node.roomDown === 0) {
        blocked = low;
        probe = low;
        end = node.last;
      }
      low = node.parent;
    }
    if (high !== NONE) {
      const node = nodes[high];
      if (node.stamp === mark) return high;
      node.stamp = mark;
      high = node.parent;
    }
    if (probe === head) continue;
    if (probe === end) return ~blocked;
    probe = after[probe];
  }
}

function topOf(start: i32): i32 {
  let node = start;
  while (tree[node].parent !== root) node = tree[node].parent;
  return node;
}

/**
 * Sends flow round the cycle that `entering` closes: down from the apex to its tail, and up from its head.
 * The last arc to block in that order leaves. Returns UNFINISHED if it has pivoted, and UNBOUNDED if no arc blocks.
 */
function pivot(entering: i32): i32 {
  const arc = arcs[entering];
  const capacity = capacityOf(entering);
  const apex = climb(arc.tail, arc.head);

  if (apex < 0) {
    if (capacity === 0) reverse(entering);
    else exchange(entering, ~apex, false, 0);
    return UNFINISHED;
  }
  // It would pay to unbalance the flow still more, so the penalty must rise first.
  if (isPenaltyLow && apex === root && excess[topOf(arc.tail)] < 0 && excess[topOf(arc.head)] >= 0) return FINISHED;
  let roomDown = INFINITE_ROOM;
  let roomUp = INFINITE_ROOM;
  let blockedDown = NONE;
  let blockedUp = NONE;
  for (let node = arc.tail; node !== apex; node = tree[node].parent, work++) {
    if (tree[node].roomDown >= roomDown) continue;
    roomDown = tree[node].roomDown;
    blockedDown = node;
  }
  for (let node = arc.head; node !== apex; node = tree[node].parent, work++) {
    if (tree[node].roomUp > roomUp) continue;
    roomUp = tree[node].roomUp;
    blockedUp = node;
  }
  const amount = min(capacity, min(roomDown, roomUp));
  if (amount >= UNLIMITED) {
    recordCycle(entering, apex);
    return UNBOUNDED;
  }
  if (amount > 0) {
    sendUp(arc.tail, apex, -amount);
    sendUp(arc.head, apex, amount);
  }
  const upwards = roomUp === amount;
  if (upwards || capacity > amount) exchange(entering, upwards ? blockedUp : blockedDown, upwards, amount);
  else reverse(entering);
  return UNFINISHED;
}

export function usesArtificialArc(): bool {
  for (let node = 0; node < nodeCount; node++) {
    if (tree[node].arc === NONE && min(tree[node].roomUp, tree[node].roomDown) > 0) return true;
  }
  return false;
}

export function measureFromRoot(): void {
  for (let node = 0; node <= root; node++) potential[node] -= potential[root];
}

/** Once no edge prices in: gathers the flows of so many edges. */
export function endSimplex(edges: i32): i32 {
  if (usesArtificialArc()) return INFEASIBLE;
  measureFromRoot();
  for (let edge = 0; edge < edges; edge++) flow[edge] = 0;
  for (let index = 0; index < arcCount; index++) {
    if (details[index].edge < 0) flow[~details[index].edge] = details[index].capacity;
  }
  for (let node = 0; node < nodeCount; node++) {
    const index = tree[node].arc;
    if (index === NONE) continue;
    const edge = details[index].edge;
    const pointsUp = (arcs[index].tail === node) === edge >= 0;
    flow[edge < 0 ? ~edge : edge] = (pointsUp ? tree[node].roomDown : tree[node].roomUp) as Word;
  }
  return FINISHED;
}

/** Tests the invariant, on networks small enough to afford it after every pivot. */
function checkStronglyFeasible(): void {
  if (nodeCount <= 300) for (let node = 0; node < nodeCount; node++) check(tree[node].roomUp > 0);
}

export function runSimplex(budget: i32): i32 {
  // What the last slice overran counts against this one.
  work = max(work - budget, 0);
  while (work < budget) {
    const entering = findEnteringArc();
    const begun = work;
    const outcome = entering === NONE ? FINISHED : pivot(entering);
    if (outcome !== UNFINISHED) {
      unfold();
      return outcome;
    }
    notePivot(work - begun);
    work += priced >> 1;
    if (IS_CHECKED) checkStronglyFeasible();
  }
  return UNFINISHED;
}

/** Makes the artificial arcs to deficits dearer. */
export function raisePenalty(rise: i64, isStillLow: boolean): void {
  isPenaltyLow = isStillLow;
  let change: i64 = 0;
  for (let node = after[root]; node !== root; node = after[node]) {
    if (tree[node].parent === root) change = excess[node] < 0 ? rise : 0;
    potential[node] += change;
  }
}
