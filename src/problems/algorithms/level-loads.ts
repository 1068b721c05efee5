/** Shares each edge's weight between its two ends so that the largest load on a node is least. */
import type { Control } from "../../engine/control.js";
import { SOURCE } from "../../engine/cut/problem.js";
import { findCutAndFlow } from "../../engine/cut/solve.js";
import type { Graph } from "../../network/columns.js";

export interface Levelled {
  algorithm: string;
  /** The least possible largest load. */
  level: number;
  /** How much of each edge's weight its `to` end takes. */
  moved: Float64Array;
  /** Nodes whose own loads and inner edges average more than `level - 1`. Empty only if the level is 0. */
  crowded: number[];
}

/**
 * Newton's method: try the average load of a set; if flow cannot bring all its nodes down to that, the nodes
 * left over form a denser set. Each round keeps the flow so far and looks at that set alone.
 * All weights and loads together must be a safe integer.
 */
export function levelLoads(
  { nodeCount, from, to }: Graph,
  weight: ArrayLike<number>,
  base: ArrayLike<number>,
  control: Control,
): Levelled {
  const load = Float64Array.from(base);
  const moved = new Float64Array(from.length);
  let heaviest = 0;
  // Starting each edge at its lighter end leaves little for the flow to do.
  for (let edge = 0; edge < from.length; edge++) {
    const isMoved = load[to[edge]] < load[from[edge]];
    if (isMoved) moved[edge] = weight[edge];
    load[isMoved ? to[edge] : from[edge]] += weight[edge];
    heaviest = Math.max(heaviest, weight[edge]);
  }
  let nodes = new Int32Array(nodeCount).map((_, node) => node);
  let edges = new Int32Array(from.length).map((_, edge) => edge);
  const place = new Int32Array(nodeCount);
  while (true) {
    const total = nodes.reduce((sum, node) => sum + load[node], 0);
    const level = total > 0 ? Number((BigInt(total) - 1n) / BigInt(nodes.length)) + 1 : 0;
    const supply = new Float64Array(nodes.length);
    for (let index = 0; index < nodes.length; index++) {
      place[nodes[index]] = index;
      supply[index] = load[nodes[index]] - level;
    }
    const round = {
      nodeCount: nodes.length,
      from: new Int32Array(edges.length),
      to: new Int32Array(edges.length),
      capacity: new Float64Array(edges.length),
      reverse: new Float64Array(edges.length),
      supply,
      greatestCapacity: heaviest,
    };
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index];
      round.from[index] = place[from[edge]];
      round.to[index] = place[to[edge]];
      round.capacity[index] = weight[edge] - moved[edge];
      round.reverse[index] = moved[edge];
    }
    const { algorithm, side, flow } = findCutAndFlow(round, control);
    for (let index = 0; index < edges.length; index++) {
      const edge = edges[index];
      const amount = flow[index] as number;
      moved[edge] += amount;
      load[from[edge]] -= amount;
      load[to[edge]] += amount;
    }
    if (!side.includes(SOURCE)) return { algorithm, level, moved, crowded: level > 0 ? Array.from(nodes) : [] };
    nodes = nodes.filter((_, index) => side[index] === SOURCE);
    edges = edges.filter((_, index) => side[round.from[index]] === SOURCE && side[round.to[index]] === SOURCE);
  }
}
