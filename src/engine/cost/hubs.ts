/** Finds a few nodes that between them touch every edge. */
import { checkClock } from "../../errors/clock.js";
import type { Graph } from "../../network/columns.js";
import type { CostProblem } from "./measures.js";

export interface Hubs {
  count: number;
  /** Each node's place among the hubs, or -1. */
  hubOf: Int32Array;
}

/** Hubs are few if there are this many nodes for each, and if a search among them costs no more than the edges of `SEARCH` nodes. */
const NODES_A_HUB = 32;
const SEARCH = 48;
const MOST_HUBS = 1000;

function mostHubs(nodeCount: number, edgeCount: number): number {
  return Math.min(nodeCount / NODES_A_HUB, Math.sqrt((SEARCH * edgeCount) / nodeCount));
}

/** `choose` makes hubs of an edge that none touches, until there are more than `most`. */
function cover(
  { nodeCount, from, to }: Graph,
  most: number,
  choose: (tail: number, head: number) => number[],
): Hubs | undefined {
  const hubOf = new Int32Array(nodeCount).fill(-1);
  let count = 0;
  for (let edge = 0; edge < from.length && count <= most; edge++) {
    if (hubOf[from[edge]] < 0 && hubOf[to[edge]] < 0)
      for (const node of choose(from[edge], to[edge])) hubOf[node] = count++;
  }
  return count <= most ? { count, hubOf } : undefined;
}

/** Undefined unless they are few or, with `takesMany`, can be held at all. */
export function findHubs(graph: Graph, takesMany: boolean): Hubs | undefined {
  const { nodeCount, from, to } = graph;
  const most = takesMany ? MOST_HUBS : mostHubs(nodeCount, from.length);
  // Taking both ends needs at most twice the fewest hubs, so it rules out most networks within their first edges.
  if (most < 1 || !cover(graph, 2 * most, (tail, head) => [tail, head])) return undefined;
  const degree = new Int32Array(nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    degree[from[edge]]++;
    degree[to[edge]]++;
  }
  return cover(graph, most, (tail, head) => [degree[tail] > degree[head] ? tail : head]);
}

/**
 * A start's potentials fill every edge of negative reduced cost. This moves those of the nodes that are no hubs, which
 * the method works out afresh, so that few edges are filled. Returns what the others then hold, each up to `ceiling`.
 */
export function fitToHubs(
  { from, to, capacity, cost }: CostProblem,
  { hubOf }: Hubs,
  potential: Float64Array,
  ceiling: number,
): number {
  const reduced = (edge: number): number => Number(cost[edge]) + potential[from[edge]] - potential[to[edge]];
  for (let edge = 0; edge < from.length; edge++) {
    checkClock(edge);
    if (capacity[edge] < ceiling || reduced(edge) >= 0) continue;
    if (hubOf[from[edge]] < 0) potential[from[edge]] -= reduced(edge);
    else if (hubOf[to[edge]] < 0) potential[to[edge]] += reduced(edge);
  }
  let filled = 0;
  for (let edge = 0; edge < from.length; edge++)
    if (reduced(edge) < 0) filled += Math.min(Number(capacity[edge]), ceiling);
  return filled;
}
