/**
 * Draws flow into one node from a growing set of sources, and keeps all earlier flow. A search goes no further than the
 * nearest source, and fills the shortest paths from all at that distance, as in Dinic, Soviet Mathematics Doklady 11 (1970).
 * A node's `excess` is what it has drawn so far. Others may draw on that, as on a source.
 */
import { check, IS_CHECKED } from "../checks";
import { Arc, excess, firstArc, INNER, NO_ARC, nodeCount, role } from "../cut/graph";
import { Column, column, rawColumn, Table, table } from "../memory";
import { Word } from "../width";

@unmanaged
class Visit {
  /** The number of the search that last reached the node, and its distance from the sink then. */
  search: i32;
  level: i32;
  /** An arc one level down, or NO_ARC if none has room. */
  onward: Arc;
  /** The next arc to try in its place. */
  spare: Arc;
  /** The arc into the sink by way of which it was reached. */
  inlet: Arc;
}

/** If the last search drew nothing, these are the smallest sink side of a lightest cut. */
export let reached: Column<i32> = column<i32>(0);
export let reachedCount = 0;
/** Of the last search. */
export let steps = 0;
let visits: Table<Visit> = table<Visit>(0);
let path: Column<Arc> = column<Arc>(0);
let search = 0;

export function openIntake(): void {
  reached = rawColumn<i32>(nodeCount);
  visits = table<Visit>(nodeCount);
  path = rawColumn<Arc>(nodeCount);
  search = 0;
}

function reach(node: i32, level: i32, onward: Arc, inlet: Arc): void {
  const visit = visits[node];
  visit.search = search;
  visit.level = level;
  visit.onward = onward;
  visit.spare = firstArc[node];
  visit.inlet = inlet;
  reached[reachedCount++] = node;
}

function leadsDown(arc: Arc, level: i32): bool {
  const next = visits[arc.head];
  return (
    arc.residual > 0 && next.search === search && next.level === level - 1 && (level === 1 || next.onward !== NO_ARC)
  );
}

function findOnward(node: i32): Arc {
  const visit = visits[node];
  while (visit.onward !== NO_ARC && !leadsDown(visit.onward, visit.level)) {
    visit.onward = visit.spare === firstArc[node + 1] ? NO_ARC : visit.spare;
    visit.spare = visit.spare.next;
    steps++;
  }
  return visit.onward;
}

/** Sends up to `most` from a reached node to the sink, and returns how much went. */
function sendDown(start: i32, most: i64): i64 {
  const length = visits[start].level;
  let left = most;
  for (let depth = 0; left > 0 && depth >= 0; steps++) {
    if (depth < length) {
      path[depth] = findOnward(depth === 0 ? start : path[depth - 1].head);
      depth += path[depth] === NO_ARC ? -1 : 1;
      continue;
    }
    let amount = left;
    for (let index = 0; index < length; index++) amount = min(amount, i64(path[index].residual));
    for (let index = 0; index < length; index++) path[index].push(amount as Word);
    if (IS_CHECKED) check(amount > 0);
    left -= amount;
    depth = 0;
  }
  return most - left;
}

/** One search, which raises the excess of `sink` towards `wanted`. Returns whether it rose at all. */
export function draw(sink: i32, wanted: i64): bool {
  const before = excess[sink];
  let drawn = before;
  search++;
  steps = 0;
  reachedCount = 0;
  reach(sink, 0, NO_ARC, NO_ARC);
  for (let index = 0, level = 0; index < reachedCount && drawn < wanted; index++) {
    const node = reached[index];
    const visit = visits[node];
    if (visit.level > level && drawn > before) break;
    level = visit.level;
    // Behind a full inlet there is little to gain, and in a small world most of the search.
    if (index > 0 && visit.inlet.residual === 0) continue;
    if (index > 0 && excess[node] > 0) {
      const amount = sendDown(node, min(excess[node], wanted - drawn));
      excess[node] -= amount;
      drawn += amount;
    }
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      steps++;
      if (visits[arc.head].search === search || arc.mate.residual === 0) continue;
      if (role[arc.head] === INNER) {
        reach(arc.head, level + 1, arc.mate, index === 0 ? arc.mate : visit.inlet);
        continue;
      }
      const amount = sendDown(node, min(i64(arc.mate.residual), wanted - drawn));
      arc.mate.push(amount as Word);
      drawn += amount;
      // No more is wanted or can be passed on, and in a dense graph the other arcs are most of the search.
      if (arc.mate.residual > 0) break;
    }
  }
  excess[sink] = drawn;
  return drawn > before;
}
