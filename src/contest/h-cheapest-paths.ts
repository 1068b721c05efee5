/** H: k paths from node 1 to node n that share no undirected edge, of least total length. */
import { MAX_EDGES } from "../errors/limits.js";
import { Network } from "../network/network.js";
import { type DisjointPathsResult, disjointPaths } from "../problems/disjoint-paths.js";
import { distance, ONE, readApproximate, showApproximate } from "./approximate.js";
import { type ContestProblem, wrong } from "./problem.js";
import type { EdgeList, Reader } from "./reader.js";

interface Input extends EdgeList {
  count: number;
}

/** The mean is printed to five decimals, and must be right to that, absolutely or relatively. */
const PRECISION = 100_000n;

function pathsOf({ nodeCount, from, to, weights, count }: Input): DisjointPathsResult {
  const network = Network.fromColumns({ nodeCount, from, to, cost: weights, directed: false });
  return disjointPaths(network, { source: 0, sink: nodeCount - 1, count });
}

export function meanText(total: bigint, count: bigint): string {
  const scaled = (2n * total * PRECISION + count) / (2n * count);
  return `${scaled / PRECISION}.${String(PRECISION + (scaled % PRECISION)).slice(1)}`;
}

/** Follows the answer's paths, gathers their edges in `used`, and returns their total length. */
function checkPaths({ nodeCount, from, to, weights, count }: Input, answer: Reader, used: Set<number>): bigint {
  let total = 0n;
  for (let path = 1; path <= count; path++) {
    let node = 0;
    for (let left = answer.ranged(1, from.length, "the number of edges of path", path); left > 0; left--) {
      const edge = answer.ranged(1, from.length, "an edge of path", path) - 1;
      if (from[edge] !== node && to[edge] !== node)
        wrong(`path ${path} is at node ${node + 1}, which edge ${edge + 1} does not touch`, {
          edges: [edge],
          nodes: [node],
        });
      if (used.has(edge)) wrong(`path ${path} takes edge ${edge + 1}, which is already used`, { edges: [edge] });
      used.add(edge);
      node = from[edge] + to[edge] - node;
      total += BigInt(weights[edge]);
    }
    if (node !== nodeCount - 1) wrong(`path ${path} ends at node ${node + 1}, not ${nodeCount}`, { nodes: [node] });
  }
  return total;
}

export const problem: ContestProblem<Input> = {
  read(reader) {
    const nodeCount = reader.nodeCount(2);
    const edgeCount = reader.edgeCount();
    const count = reader.ranged(1, 1000 * MAX_EDGES, "the number of paths");
    return { ...reader.edges(nodeCount, edgeCount, "length"), count };
  },

  solve(input) {
    const result = pathsOf(input);
    if (result.status !== "optimal") return ["-1"];
    const paths = result.paths.map(({ edges }) => ({ text: String(edges.length), indices: edges }));
    return [meanText(BigInt(result.exact), BigInt(input.count)), ...paths];
  },

  check(input, answer) {
    const result = pathsOf(input);
    const mean = readApproximate(answer, "the mean length or -1");
    if (result.status !== "optimal") {
      if (mean !== -ONE)
        wrong(`the answer should be -1: there are only ${result.available} disjoint paths`, {
          edges: result.cut.edges,
        });
      return;
    }
    const edges = result.paths.flatMap((path) => path.edges);
    if (mean === -ONE) wrong(`the answer is -1, but there are ${input.count} disjoint paths`, { edges });
    const best = BigInt(result.exact);
    const used = new Set<number>();
    const total = checkPaths(input, answer, used);
    if (total !== best) {
      for (const edge of edges) used.delete(edge);
      wrong(`the paths' total length is ${total}, but ${best} is possible`, { edges: [...used] });
    }
    const bestMean = (best * ONE) / BigInt(input.count);
    if (distance(mean, bestMean) * PRECISION > (bestMean > ONE ? bestMean : ONE)) {
      wrong(`the mean length is ${meanText(best, BigInt(input.count))}, not ${showApproximate(mean)}`);
    }
  },
};
