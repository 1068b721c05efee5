/** A four-way heap of nodes by distance, in which a node's distance can be lowered. */
import { check, IS_CHECKED } from "./checks";
import { Column, column, rawColumn, rawTable, Table, table } from "./memory";

@unmanaged
class Entry {
  distance: i64;
  node: i32;
}

export let heapSize = 0;
let entries: Table<Entry> = table<Entry>(0);
let position: Column<i32> = column<i32>(0);

export function openHeap(nodes: i32): void {
  entries = rawTable<Entry>(nodes);
  position = rawColumn<i32>(nodes);
  heapSize = 0;
}

export function clearHeap(): void {
  heapSize = 0;
}

function place(index: i32, node: i32, distance: i64): void {
  entries[index].node = node;
  entries[index].distance = distance;
  position[node] = index;
}

function siftUp(start: i32, node: i32, distance: i64): void {
  let index = start;
  while (index > 0) {
    const above = (index - 1) >> 2;
    if (entries[above].distance <= distance) break;
    place(index, entries[above].node, entries[above].distance);
    index = above;
  }
  place(index, node, distance);
}

export function insert(node: i32, distance: i64): void {
  siftUp(heapSize++, node, distance);
}

export function lower(node: i32, distance: i64): void {
  if (IS_CHECKED) check(position[node] < heapSize && entries[position[node]].node === node);
  siftUp(position[node], node, distance);
}

export function nearestDistance(): i64 {
  return entries[0].distance;
}

export function takeNearest(): i32 {
  if (IS_CHECKED) check(heapSize > 0);
  const nearest = entries[0].node;
  const size = --heapSize;
  const distance = entries[size].distance;
  let index = 0;
  for (let first = 1; first < size; first = 4 * index + 1) {
    let best = first;
    let least = entries[first].distance;
    for (let child = first + 1, end = min(first + 4, size); child < end; child++) {
      const candidate = entries[child].distance;
      best = select<i32>(child, best, candidate < least);
      least = min(candidate, least);
    }
    if (least >= distance) break;
    place(index, entries[best].node, least);
    index = best;
  }
  place(index, entries[size].node, distance);
  return nearest;
}

/** In no order. */
export function nodeAt(index: i32): i32 {
  return entries[index].node;
}
