/**
 * Arcs that can both rise and fall have length 0 each way, so the nodes that they join form a part within which every
 * distance is 0. A flow that is not degenerate is one part. Each part has a spanning tree, numbered depth first.
 */
import { groupByNode } from "../../network/adjacency.js";
import type { Room } from "./room.js";

export interface Parts {
  count: number;
  /** The rest are by node. */
  partOf: Int32Array;
  /** A node's subtree is the nodes whose rank is from its own up to its `rankAfter`. */
  rank: Int32Array;
  rankAfter: Int32Array;
  /** The tree's arc to the node's parent, or -1. */
  parentArc: Int32Array;
}

export function partsOf({ nodeCount, from, to, canRise, canFall }: Room): Parts {
  const { start, items } = groupByNode(nodeCount, 2 * from.length, (end) =>
    canRise[end >> 1] && canFall[end >> 1] ? (end & 1 ? to : from)[end >> 1] : -1,
  );
  const [partOf, rank, rankAfter, parentArc] = [0, 1, 2, 3].map(() => new Int32Array(nodeCount).fill(-1));
  const next = start.slice();
  let [count, ranked] = [0, 0];
  for (let root = 0; root < nodeCount; root++) {
    if (partOf[root] >= 0) continue;
    partOf[root] = count;
    rank[root] = ranked++;
    for (let node = root; ; ) {
      if (next[node] < start[node + 1]) {
        const arc = items[next[node]++] >> 1;
        const child = from[arc] + to[arc] - node;
        if (partOf[child] >= 0) continue;
        partOf[child] = count;
        rank[child] = ranked++;
        parentArc[child] = arc;
        node = child;
      } else {
        rankAfter[node] = ranked;
        if (node === root) break;
        node = from[parentArc[node]] + to[parentArc[node]] - node;
      }
    }
    count++;
  }
  return { count, partOf, rank, rankAfter, parentArc };
}
