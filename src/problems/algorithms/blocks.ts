/** Splits an undirected graph at the nodes that alone hold it together (Hopcroft and Tarjan, 1973). */

import { endsByNode } from "../../network/adjacency.js";
import type { Graph } from "../../network/columns.js";

/**
 * Calls `visit` with the edges of each block, and returns the first node of each connected part. Loops are in no block.
 * The list is valid only during the call.
 */
export function forEachBlock({ nodeCount, from, to }: Graph, visit: (edges: Int32Array) => void): number[] {
  const { start, items } = endsByNode({ nodeCount, from, to });
  const next = start.slice();
  // Depths count from 1. `lowest` is the least depth that a node's subtree has an edge to.
  const [depth, lowest, path, firstOpen] = [0, 1, 2, 3].map(() => new Int32Array(nodeCount));
  const open = new Int32Array(from.length);
  const roots: number[] = [];
  let openCount = 0;
  let length = 0;
  const enter = (node: number): void => {
    firstOpen[node] = openCount;
    path[length++] = node;
    depth[node] = lowest[node] = length;
  };
  for (let root = 0; root < nodeCount; root++) {
    if (depth[root] > 0) continue;
    roots.push(root);
    for (enter(root); length > 0; ) {
      const node = path[length - 1];
      if (next[node] < start[node + 1]) {
        const edge = items[next[node]++] >> 1;
        const other = from[edge] + to[edge] - node;
        if (depth[other] === 0) enter(other);
        else if (depth[other] < length) {
          // Each edge is taken at its deeper end.
          open[openCount++] = edge;
          lowest[node] = Math.min(lowest[node], depth[other]);
        }
      } else if (--length > 0) {
        const parent = path[length - 1];
        lowest[parent] = Math.min(lowest[parent], lowest[node]);
        if (lowest[node] < length) continue;
        visit(open.subarray(firstOpen[node], openCount));
        openCount = firstOpen[node];
      }
    }
  }
  return roots;
}
