/** B: the lightest set of undirected edges that separates node 1 from node n. */
import { Network } from "../network/network.js";
import { minCut } from "../problems/max-flow.js";
import { type ContestProblem, optimal, wrong } from "./problem.js";
import type { EdgeList } from "./reader.js";

function cutOf({ nodeCount, from, to, weights }: EdgeList): { exact: string; edges: number[] } {
  if (nodeCount === 1) return { exact: "0", edges: [] };
  const network = Network.fromColumns({ nodeCount, from, to, capacity: weights, directed: false });
  const { exact, cut } = optimal(minCut(network, { source: 0, sink: nodeCount - 1 }));
  return { exact, edges: cut.edges };
}

function connects({ nodeCount, from, to }: EdgeList, removed: Set<number>): boolean {
  const neighbours: number[][] = Array.from({ length: nodeCount }, () => []);
  from.forEach((tail, edge) => {
    if (removed.has(edge)) return;
    neighbours[tail].push(to[edge]);
    neighbours[to[edge]].push(tail);
  });
  const reached = new Set([0]);
  for (const node of reached) for (const neighbour of neighbours[node]) reached.add(neighbour);
  return reached.has(nodeCount - 1);
}

export const problem: ContestProblem<EdgeList> = {
  read: (reader) => reader.edges(reader.nodeCount(1), reader.edgeCount(), "capacity"),

  solve(input) {
    const { exact, edges } = cutOf(input);
    return [`${edges.length} ${exact}`, { text: "", indices: edges }];
  },

  check(input, answer) {
    const { nodeCount, weights } = input;
    const count = answer.ranged(0, weights.length, "the number of edges in the cut");
    const stated = BigInt(answer.integer("unsigned", "the cut's total"));
    const removed = new Set<number>();
    let total = 0n;
    for (let previous = 0; removed.size < count; ) {
      const edge = answer.ranged(1, weights.length, "an edge of the cut");
      if (edge <= previous) wrong(`edge ${edge} follows edge ${previous}, but the numbers must increase`);
      removed.add(edge - 1);
      total += BigInt(weights[edge - 1]);
      previous = edge;
    }
    if (total !== stated) wrong(`the edges listed weigh ${total}, not ${stated}`);
    if (nodeCount > 1 && connects(input, removed))
      wrong(`node 1 still reaches node ${nodeCount} without the edges listed`);
    const { exact } = cutOf(input);
    if (total !== BigInt(exact)) wrong(`the cut weighs ${total}, but there is one of ${exact}`);
  },
};
