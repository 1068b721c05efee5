import fc from "fast-check";
import { expect, test } from "vitest";
import { graphs, undirectedOf } from "../../bench/graphs.mjs";
import { random, range } from "../../bench/random.mjs";
import { cutTree, cutValue, Network } from "../../src/index.ts";
import { expectProven, forAll } from "../support/check.js";
import { referenceMaxFlow } from "../support/reference.js";

/** `verify` weighs the cut of each tree edge. If no lighter one parts that edge's ends either, the tree is right. */
function expectCutTree(graph, factor = 1n) {
  const network = Network.fromColumns({
    ...graph,
    capacity: Array.from(graph.capacity, (limit) => BigInt(limit) * factor),
  });
  const tree = cutTree(network);
  expectProven(network, tree);
  const nodes = range(graph.nodeCount).map((id) => ({ id }));
  const edges = Array.from(graph.from, (from, edge) => [
    { from, to: graph.to[edge], capacity: graph.capacity[edge] },
    { from: graph.to[edge], to: from, capacity: graph.capacity[edge] },
  ]).flat();
  for (const { from: source, to: sink, value, exactValue } of tree.edges) {
    const weight = BigInt(referenceMaxFlow({ nodes, edges }, { source, sink })) * factor;
    expect(exactValue ?? value.toLocaleString("fullwide", { useGrouping: false })).toBe(String(weight));
  }
}

test.each([
  ["roads", 0.012],
  ["social", 0.008],
  ["mesh", 0.012],
  ["rings", 0.06],
  ["ladder", 0.002],
  ["torus", 0.001],
])("%s agrees with the reference", (kind, scale) => {
  for (const seed of [1, 2]) expectCutTree(graphs[kind](scale, random(seed)));
});

test("so do strips and clusters full of ties, also past 64 bits", () => {
  forAll(150, fc.nat(), fc.constantFrom(1n, 1n, 10n ** 16n, 10n ** 30n), (seed, factor) => {
    const { int } = random(seed);
    const [nodeCount, reach, heaviest] = [int(3, 30), int(2, 6), [1, 3, 40][seed % 3]];
    const edges = range(int(1, 3) * nodeCount).map((edge) => [
      edge % nodeCount,
      (edge + int(1, reach)) % nodeCount,
      int(0, heaviest),
    ]);
    expectCutTree(undirectedOf(nodeCount, edges), factor);
  });
});

test.each([
  ["random", (_, { int }) => int(1, 1000)],
  ["equal", () => 7],
  ["rising", (node) => node + 1],
])("a long ring with %s capacities is cut at the lightest edge of each way round", (_, capacityAt) => {
  const source = random(3);
  const capacity = range(20_000).map((node) => capacityAt(node, source));
  const network = Network.fromColumns(
    undirectedOf(
      20_000,
      capacity.map((limit, node) => [node, (node + 1) % 20_000, limit]),
    ),
  );
  const tree = cutTree(network);
  for (const gap of [1, 2, 5, 40, 900, 9000]) {
    const first = source.int(0, 19_999 - gap);
    const [within, around] = [capacity.slice(first, first + gap), capacity.toSpliced(first, gap)];
    expect(cutValue(tree, first, first + gap)).toBe(Math.min(...within) + Math.min(...around));
  }
});
