import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cutTree, cutValue, globalMinCut, minCut, Network } from "../../src/index.ts";
import { bruteMinCut } from "../support/brute-force.js";
import { CUT_ALGORITHMS, edgesOf, expectError, expectProven, forAll } from "../support/check.js";
import { between, factors, networks, rarely, scaled, times } from "../support/networks.js";

const capacity = rarely(fc.constant(Infinity), between(0, 6));
const undirected = (input) => ({ ...input, edges: input.edges.map((edge) => ({ ...edge, directed: false })) });
const pairsOf = ({ nodes }) =>
  nodes.flatMap(({ id: source }) => nodes.flatMap(({ id: sink }) => (source === sink ? [] : [{ source, sink }])));

describe.each([undefined, "sweep", "contraction"])("globalMinCut by %s", (algorithm) => {
  test("matches brute force", () => {
    forAll(500, networks({ maxNodes: 6, maxEdges: 22, capacity, mixed: true }), factors, (input, factor) => {
      const weight = Math.min(...pairsOf(input).map((ends) => bruteMinCut(input, ends).weight));
      const network = Network.from(scaled(input, factor));
      const result = globalMinCut(network, { algorithm });
      expect([result.exact ?? result.status, result.rounded]).toEqual([
        weight === Infinity ? "unbounded" : times(weight, factor),
        undefined,
      ]);
      expectProven(network, result);
    });
  });

  test("finds the light cut between clusters, which no single node shows", () => {
    const weights = fc.oneof(between(1, 9), between(1, 900).map(Math.sqrt));
    forAll(
      150,
      networks({ maxNodes: 30, maxEdges: 500, capacity: weights, mixed: true }),
      between(2, 4),
      (drawn, clusters) => {
        const edges = drawn.edges.filter(
          ({ from, to }, index) => from % clusters === to % clusters || index % 12 === 0,
        );
        const network = Network.from({ ...drawn, edges });
        const cuts = pairsOf(drawn)
          .filter(({ source, sink }) => source * sink === 0)
          .map((ends) => minCut(network, ends).value);
        const result = globalMinCut(network, { algorithm });
        expect(result.value).toBeCloseTo(Math.min(...cuts), 9);
        expectProven(network, result);
      },
    );
  });
});

test.each([4, 5, 9])("a bridge between cliques of %i is found when it is one lighter than any node", (size) => {
  const members = Array.from({ length: size }, (_, member) => member);
  const clique = (first) => members.flatMap((a) => members.slice(0, a).map((b) => [first + a, first + b, 1]));
  const edges = edgesOf([0, size, size - 2], ...clique(0), ...clique(size));
  expect(globalMinCut(Network.from({ directed: false, edges }))).toMatchObject({
    value: size - 2,
    cut: { edges: [0] },
  });
});

test.each([
  [2, 3],
  [60, 4],
])("on a torus %i wide, where contraction stalls, the sweep finds the cut of %i", (width, value) => {
  const count = 12_000;
  const edges = Array.from({ length: count }, (_, node) => [
    [node, (node + width) % count, 1],
    ...(width === 2 && node % 2 ? [] : [[node, node - (node % width) + ((node + 1) % width), 1]]),
  ]).flat();
  const network = Network.from({ directed: false, edges: edgesOf(...edges) });
  const result = globalMinCut(network);
  expect(result).toMatchObject({ value, algorithm: "sweep" });
  expectProven(network, result);
});

test("huge capacities cost a global cut no precision", () => {
  const network = Network.from({
    directed: false,
    edges: edgesOf([1, 2, 1e30], [2, 3, 0.25], [3, 4, 1e30], [4, 1, 1.5]),
  });
  expect(globalMinCut(network)).toEqual({
    problem: "globalMinCut",
    status: "optimal",
    value: 1.75,
    exact: "1.75",
    cut: { edges: [1, 3], sourceSide: [1, 2] },
    algorithm: "contraction",
  });
});

test.each(CUT_ALGORITHMS)("cutTree by %s holds the lightest cut of every pair", (algorithm) => {
  forAll(200, networks({ maxNodes: 7, maxEdges: 14, capacity }).map(undirected), factors, (input, factor) => {
    const network = Network.from(scaled(input, factor));
    const tree = cutTree(network, { algorithm });
    for (const ends of pairsOf(input)) {
      const { weight } = bruteMinCut(input, ends);
      expect(cutValue(tree, ends.source, ends.sink)).toBe(weight === Infinity ? weight : Number(times(weight, factor)));
    }
    expectProven(network, tree);
  });
});

test("larger cut trees, on doubles too, weigh what they say", () => {
  forAll(
    60,
    networks({ maxNodes: 80, maxEdges: 200, capacity: between(0, 50).map(Math.sqrt) }).map(undirected),
    (input) => {
      const network = Network.from(input);
      const tree = cutTree(network);
      expect(cutValue(tree, 0, 1)).toBeCloseTo(minCut(network, { source: 0, sink: 1 }).value, 9);
      expectProven(network, tree);
    },
  );
});

test("what these cuts cannot honour is refused", () => {
  expectError(() => globalMinCut(Network.from({ nodes: [{ id: 1 }], edges: [] })), "INVALID_INPUT", "two nodes");
  expectError(() => globalMinCut(Network.from({ edges: edgesOf([1, 2, 3, 0, 1]) })), "UNSUPPORTED", "lower bound");
  expectError(() => cutTree(Network.from({ edges: edgesOf([1, 2, 3]) })), "UNSUPPORTED", "directed: false");
  const pair = { directed: false, edges: edgesOf([1, 2, 3]) };
  expectError(
    () => cutTree(Network.from({ ...pair, nodes: [{ id: 1, capacity: 2 }] })),
    "UNSUPPORTED",
    "node 1 has a capacity",
  );
  expectError(() => cutValue(cutTree(Network.from(pair)), 1, "2"), "UNKNOWN_ID", '"2"');
  expect(cutTree(Network.from({ edges: [] })).edges).toEqual([]);
});

test("a cut tree is made block by block, so a long chain of triangles takes no cut of the whole", () => {
  const edges = Array.from({ length: 30_000 }, (_, step) =>
    [0, 1, 2].map((side) => ({
      from: 2 * step + side,
      to: 2 * step + ((side + 1) % 3),
      capacity: 1 + ((step + side) % 5),
    })),
  ).flat();
  const network = Network.from({ directed: false, nodes: [{ id: "alone" }], edges });
  const tree = cutTree(network);
  expectProven(network, tree);
  for (const [source, sink] of [
    [0, 1],
    [7, 10],
    [0, 60_000],
    [5, "alone"],
  ])
    expect(cutValue(tree, source, sink)).toBe(minCut(network, { source, sink }).value);
});
