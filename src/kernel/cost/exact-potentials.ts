/**
 * Tries to turn the near-optimal prices of cost scaling into exact potentials. That succeeds exactly if the flow is
 * cheapest, which it usually is well before ε is small enough to guarantee it.
 * Bellman and Ford's corrections with Tarjan's subtree disassembly, which meets a negative cycle as soon as one forms.
 */
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { clearQueue, dequeue, enqueue, queueSize } from "../queue";
import { Word } from "../width";
import { firstArc } from "./graph";
import { edgeCount, nodeCount, potential } from "./problem";

/** A place in the tree of corrections, whose nodes lie on a ring in preorder. */
@unmanaged
class Place {
  /** 0 outside the tree: an ancestor has been corrected, so this node will be too, and scanning it now is useless. */
  depth: i32;
  next: i32;
  previous: i32;
  isQueued: i32;
}

let exact: Column<i64> = column<i64>(0);
let places: Table<Place> = table<Place>(0);
/** The potentials that `replaceCostsByReduced` has moved into the costs. */
let base: Column<i64> = column<i64>(0);
let hasBase = false;

export function openExactPotentials(): void {
  exact = rawColumn<i64>(nodeCount);
  places = rawTable<Place>(nodeCount);
  base = rawColumn<i64>(nodeCount);
  hasBase = false;
}

/**
 * Makes each arc's reduced cost its cost, and every price zero. No residual arc is then below -2,
 * so one above 2n is on no negative cycle, and cutting it down to that changes no answer.
 */
export function replaceCostsByReduced(multiplier: i64): void {
  const limit = 2 * i64(nodeCount) + 2;
  for (let node = 0; node < nodeCount; node++) {
    base[node] = potential[node] / multiplier;
    potential[node] = 0;
  }
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      arc.cost = max(-limit, min(limit, i64(arc.cost) + base[node] - base[arc.head])) as Word;
    }
  }
  hasBase = true;
}

function link(first: i32, second: i32): void {
  places[first].next = second;
  places[second].previous = first;
}

/** Hangs `node` from `parent` without its descendants. Returns false if the parent is one of them. */
function rehang(node: i32, parent: i32): bool {
  const place = places[node];
  if (node === parent) return false;
  if (place.depth > 0) {
    let after = place.next;
    for (; places[after].depth > place.depth; after = places[after].next) {
      if (after === parent) return false;
      places[after].depth = 0;
    }
    link(place.previous, after);
  }
  place.depth = places[parent].depth + 1;
  link(node, places[parent].next);
  link(parent, node);
  return true;
}

/** Gives up after scanning the graph about `passes` times over. If it fails, the prices are as they were. */
export function proveCheapest(multiplier: i64, passes: i64): bool {
  const labels = exact;
  clearQueue();
  for (let node = 0; node < nodeCount; node++) {
    labels[node] = potential[node] / multiplier;
    places[node].depth = 1;
    places[node].isQueued = 1;
    link(node, node + 1 === nodeCount ? 0 : node + 1);
    enqueue(node);
  }
  for (let left = passes * (2 * i64(edgeCount) + i64(nodeCount)); queueSize > 0; left--) {
    if (left < 0) return false;
    const node = dequeue();
    places[node].isQueued = 0;
    if (places[node].depth === 0) continue;
    const label = labels[node];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      left--;
      if (arc.residual === 0 || label + i64(arc.cost) >= labels[arc.head]) continue;
      labels[arc.head] = label + i64(arc.cost);
      if (!rehang(arc.head, node)) return false;
      if (!places[arc.head].isQueued) enqueue(arc.head);
      places[arc.head].isQueued = 1;
    }
  }
  for (let node = 0; node < nodeCount; node++) potential[node] = labels[node] + (hasBase ? base[node] : 0);
  return true;
}
