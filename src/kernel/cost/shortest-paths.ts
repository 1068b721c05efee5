/**
 * Cheapest flow by successive shortest paths.
 * Edmonds and Karp, Journal of the ACM 19 (1972); Tomizawa, Networks 1 (1971).
 *
 * Best when few augmentations are needed, or when each stays near its start. Their number can be
 * exponential, so the engine bounds the work. Potentials stay within twice the longest path's cost.
 *
 * Invariant: no residual arc has a negative reduced cost. A search stops at the nearest deficit and
 * changes the potentials of the nodes it settled alone, so its cost is that of the region it saw.
 */
import { Column, column, rawColumn, Table, table } from "../memory";
import { FINISHED, INFEASIBLE, NONE, UNFINISHED } from "../outcome";
import { Word } from "../width";
import { Arc, firstArc } from "./graph";
import { clearHeap, heapSize, insert, lower, nearestDistance, openHeap, takeNearest } from "./heap";
import { excess, nodeCount, potential } from "./problem";

@unmanaged
class Visit {
  distance: i64;
  /** The search that last reached this node. The other fields are stale if it is not the present one. */
  search: i32;
  arcIn: Arc;
}

let visits: Table<Visit> = table<Visit>(0);
let settled: Column<i32> = column<i32>(0);
let settledCount = 0;
let search = 0;
let source = 0;
let work = 0;

export function startShortestPaths(): void {
  visits = table<Visit>(nodeCount);
  settled = rawColumn<i32>(nodeCount);
  openHeap(nodeCount);
  search = 0;
  source = 0;
}

/** Dijkstra's search from `source` for the nearest node with a deficit. */
function findNearestDeficit(): i32 {
  let target = NONE;
  let targetDistance = i64.MAX_VALUE;
  search++;
  settledCount = 0;
  clearHeap();
  visits[source].search = search;
  visits[source].distance = 0;
  insert(source, 0);
  while (heapSize > 0 && nearestDistance() < targetDistance) {
    const node = takeNearest();
    settled[settledCount++] = node;
    const base = visits[node].distance + potential[node];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      work++;
      if (arc.residual === 0) continue;
      const head = arc.head;
      const distance = base + i64(arc.cost) - potential[head];
      const visit = visits[head];
      const isNew = visit.search !== search;
      if (distance >= targetDistance || (!isNew && distance >= visit.distance)) continue;
      visit.search = search;
      visit.distance = distance;
      visit.arcIn = arc;
      if (excess[head] < 0) {
        target = head;
        targetDistance = distance;
      } else if (isNew) insert(head, distance);
      else lower(head, distance);
    }
  }
  work += 8 * settledCount;
  return target;
}

function updatePotentials(targetDistance: i64): void {
  for (let index = 0; index < settledCount; index++) {
    const node = settled[index];
    potential[node] += visits[node].distance - targetDistance;
  }
}

function augment(target: i32): void {
  let amount = min(excess[source], -excess[target]);
  for (let node = target; node !== source; node = visits[node].arcIn.mate.head) {
    amount = min(amount, i64(visits[node].arcIn.residual));
  }
  for (let node = target; node !== source; node = visits[node].arcIn.mate.head) visits[node].arcIn.push(amount as Word);
  excess[source] -= amount;
  excess[target] += amount;
}

export function runShortestPaths(budget: i32): i32 {
  work = 0;
  while (work < budget) {
    while (source < nodeCount && excess[source] <= 0) source++;
    if (source === nodeCount) return FINISHED;
    const target = findNearestDeficit();
    if (target === NONE) return INFEASIBLE;
    updatePotentials(visits[target].distance);
    augment(target);
  }
  return UNFINISHED;
}
