/**
 * One step of successive shortest paths: Dijkstra's forest from some excesses, or backwards from some deficits,
 * and then as much flow through it as it can carry.
 * Invariant: no residual arc has a negative reduced cost. Between forests, every node is unreached.
 */
import { check, IS_CHECKED } from "../checks";
import { clearHeap, heapSize, insert, lower, nearestDistance, nodeAt, openHeap, takeNearest } from "../heap";
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { NONE } from "../outcome";
import { Word } from "../width";
import { Arc, firstArc } from "./graph";
import { excess, nodeCount, potential } from "./problem";

@unmanaged
class Visit {
  /** The distance while the forest grows; then the flow into the node's subtree. */
  value: i64;
  parent: i32;
  /** The parent's arc to this node. */
  arcIn: Arc;
}

const UNREACHED = i64.MAX_VALUE;
/** Potentials that lie further apart could make a distance overflow. */
const WIDEST_SPREAD: i64 = i64(1) << 61;

let visits: Table<Visit> = table<Visit>(0);
let settled: Column<i32> = column<i32>(0);
let settledCount = 0;
let scannedCount = 0;
/** 1 from the excesses along arcs, -1 from the deficits against them. */
let direction: i64 = 0;
let targetsLeft = 0;
let lowest: i64 = 0;
let highest: i64 = 0;

export function openForest(): void {
  visits = rawTable<Visit>(nodeCount);
  settled = rawColumn<i32>(nodeCount);
  openHeap(nodeCount);
  lowest = 0;
  highest = 0;
  for (let node = 0; node < nodeCount; node++) {
    visits[node].value = UNREACHED;
    highest = max(highest, potential[node]);
  }
}

export function hasDrifted(): bool {
  return highest - lowest > WIDEST_SPREAD;
}

/** The forest is complete once it holds so many `targets`, which are nodes whose excess has the other sign. */
export function beginForest(sign: i64, targets: i32): void {
  direction = sign;
  targetsLeft = targets;
  settledCount = 0;
  scannedCount = 0;
}

export function addRoot(node: i32): void {
  visits[node].value = 0;
  visits[node].parent = NONE;
  settled[settledCount++] = node;
}

function room(arc: Arc): Word {
  return direction > 0 ? arc.residual : arc.mate.residual;
}

function settle(node: i32): void {
  settled[settledCount++] = node;
  if (excess[node] * direction < 0) targetsLeft--;
}

/** A node that was settled over a free arc leaves a stale entry in the heap. */
function settleNearest(): void {
  const distance = nearestDistance();
  const node = takeNearest();
  if (visits[node].value === distance) settle(node);
}

function scan(node: i32, sign: i64): void {
  const all = visits;
  const potentials = potential;
  const base = all[node].value;
  const height = potentials[node];
  for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
    if (sign > 0 && arc.residual === 0) continue;
    const reduced = sign * (i64(arc.cost) + height - potentials[arc.head]);
    if (IS_CHECKED) check(reduced >= 0 || room(arc) === 0);
    if (reduced < 0) continue;
    const visit = all[arc.head];
    const known = visit.value;
    if (base + reduced >= known || (sign < 0 && arc.mate.residual === 0)) continue;
    visit.value = base + reduced;
    visit.parent = node;
    visit.arcIn = arc;
    if (reduced === 0) settle(arc.head);
    else if (known === UNREACHED) insert(arc.head, base + reduced);
    else lower(arc.head, base + reduced);
  }
}

export function isGrown(): bool {
  return targetsLeft <= 0 || (scannedCount === settledCount && heapSize === 0);
}

/** Scans nodes until the forest is grown or `budget` is spent, and returns the steps. Only with `mayOverrun` does it scan a hub that costs more. */
export function growForest(budget: i32, mayOverrun: bool): i32 {
  let steps = 0;
  while (steps < budget && !isGrown()) {
    if (scannedCount === settledCount) {
      settleNearest();
      continue;
    }
    const node = settled[scannedCount];
    steps += 8 + firstArc[node + 1].distanceFrom(firstArc[node]);
    if (steps > budget && !mayOverrun) return budget;
    scannedCount++;
    // A constant direction lets the compiler drop the tests of it.
    if (direction > 0) scan(node, 1);
    else scan(node, -1);
  }
  return steps;
}

/** Makes the forest's arcs free. Nodes that were not settled count as being as far as the last that was. */
function updatePotentials(): void {
  const farthest = visits[settled[settledCount - 1]].value;
  for (let index = 0; index < settledCount; index++) {
    const node = settled[index];
    potential[node] += direction * (visits[node].value - farthest);
    lowest = min(lowest, potential[node]);
    highest = max(highest, potential[node]);
    visits[node].value = max<i64>(-direction * excess[node], 0);
  }
}

/** A maximum flow in the forest: what each subtree can take is summed upwards, then handed out downwards. */
function augmentForest(): bool {
  for (let index = settledCount - 1; index >= 0; index--) {
    const visit = visits[settled[index]];
    if (visit.parent === NONE || visit.value === 0) continue;
    visit.value = min(visit.value, i64(room(visit.arcIn)));
    visits[visit.parent].value += visit.value;
  }
  let hasMoved = false;
  for (let index = 0; index < settledCount; index++) {
    const node = settled[index];
    const visit = visits[node];
    if (visit.parent === NONE || visit.value === 0) continue;
    const amount = min(visit.value, direction * excess[visit.parent]);
    if (amount <= 0) continue;
    visit.arcIn.push((direction * amount) as Word);
    excess[visit.parent] -= direction * amount;
    excess[node] += direction * amount;
    hasMoved = true;
  }
  return hasMoved;
}

/** The forest need not be fully grown. Returns whether any flow has moved. */
export function useForest(): bool {
  updatePotentials();
  const hasMoved = augmentForest();
  for (let index = 0; index < settledCount; index++) visits[settled[index]].value = UNREACHED;
  for (let index = 0; index < heapSize; index++) visits[nodeAt(index)].value = UNREACHED;
  clearHeap();
  return hasMoved;
}
