import type { Graph } from "./columns.js";

/** For each node, the items filed under it: `items[start[node]]` up to `items[start[node + 1]]`, increasing. */
export interface Adjacency {
  start: Int32Array;
  items: Int32Array;
}

/** `nodeOf` gives -1 for an item to leave out. */
export function groupByNode(nodeCount: number, itemCount: number, nodeOf: (item: number) => number): Adjacency {
  const start = new Int32Array(nodeCount + 2);
  for (let item = 0; item < itemCount; item++) {
    const node = nodeOf(item);
    if (node >= 0) start[node + 2]++;
  }
  for (let node = 0; node < nodeCount; node++) start[node + 2] += start[node + 1];
  const items = new Int32Array(start[nodeCount + 1]);
  for (let item = 0; item < itemCount; item++) {
    const node = nodeOf(item);
    if (node >= 0) items[start[node + 1]++] = item;
  }
  return { start, items };
}

/** The ends of the edges at each node. End 2e is the tail of edge e, and end 2e + 1 its head. */
export function endsByNode({ nodeCount, from, to }: Graph): Adjacency {
  return groupByNode(nodeCount, 2 * from.length, (end) => (end & 1 ? to : from)[end >> 1]);
}
