// Budgets count steps, so which algorithms a problem meets is repeatable.
import { expect, test } from "vitest";
import { families } from "../../bench/families.mjs";
import { jobs } from "../../bench/jobs.mjs";
import { random, range } from "../../bench/random.mjs";
import { shapes } from "../../bench/shapes.mjs";
import { assign, distances, minCostFlow, minCostMaxFlow, Network, verify } from "../../src/index.ts";

function networkOf(nodeCount, rows, supply) {
  const [from, to, capacity, cost] = range(4).map((field) => rows.map((row) => row[field]));
  return Network.fromColumns({ nodeCount, from, to, capacity, cost, supply });
}

test("simplex is not abandoned round a hub, where cost scaling is slower still", () => {
  const { int } = random(1);
  const nodeCount = 100_000;
  const roads = range(nodeCount - 4).flatMap((node) => [[node, node + 4], ...(node % 4 < 3 ? [[node, node + 1]] : [])]);
  const rows = roads.flatMap((ends) => [ends, ends.toReversed()]).map((ends) => [...ends, int(50, 500), int(1, 1000)]);
  const supply = range(nodeCount).map(() => int(-100, 100));
  const network = networkOf(nodeCount, rows, supply);
  const stages = new Set();
  const result = minCostFlow(network, { partial: true, onProgress: ({ stage }) => stages.add(stage) });
  expect([result.algorithm, stages.has("cost scaling")]).toEqual(["network-simplex", false]);
  expect(verify(network, result).proven).toBe(true);
});

test("nor on a matching between a source and a sink, although it fills many edges", () => {
  const { int } = random(1);
  const side = 12_000;
  const [source, sink] = [2 * side, 2 * side + 1];
  const rows = range(side).flatMap((left) => [
    [source, left, 1, 0],
    [side + left, sink, 1, 0],
    ...range(5).map(() => [left, side + int(0, side - 1), 1, int(1, 10_000)]),
  ]);
  const network = networkOf(sink + 1, rows);
  const result = minCostMaxFlow(network, { source, sink });
  expect(result.algorithm).toBe("network-simplex");
  expect(verify(network, result).proven).toBe(true);
});

test.each([
  ["clusters", 0.05, "hub-paths"],
  ["warehouses.min", 0.1, "hub-paths"],
  ["transport.min", 0.02, "sifting-simplex"],
  ["chain.min", 0.1, "shortest-paths"],
  ["tracks", 0.05, "network-simplex"],
  ["circulation.min", 0.05, "network-simplex"],
  ["assignment.min", 1, "shortest-paths"],
  ["reservoir", 0.3, "network-simplex"],
  ["earthworks", 0.1, "trees-and-chains"],
  ["layers.min", 0.3, "cost-scaling"],
])("%s at scale %d is finished by %s", (name, scale, algorithm) => {
  const network = Network.fromColumns({ ...jobs, ...families, ...shapes }[name](scale, random(1)));
  const result = minCostFlow(network);
  expect(result.algorithm).toBe(algorithm);
  expect(verify(network, result).proven).toBe(true);
});

test.each([
  ["from one source", 1],
  ["to one sink", -1],
])("a long pipeline %s is one tree of shortest paths", (_, sign) => {
  const { int } = random(3);
  const nodeCount = 100_000;
  const beyond = (node) => nodeCount - 1 - node;
  const rows = range(nodeCount - 1).map((node) => [
    ...(sign > 0 ? [node, node + 1] : [node + 1, node]),
    beyond(node) + int(0, 9),
    int(1, 1000),
  ]);
  const supply = range(nodeCount).map((node) => sign * (node === 0 ? nodeCount - 1 : -1));
  const cost = rows.reduce((total, row, node) => total + row[3] * beyond(node), 0);
  expect(minCostFlow(networkOf(nodeCount, rows, supply))).toMatchObject({ algorithm: "shortest-paths", cost });
});

test("simplex takes over where narrow edges split that tree after all", () => {
  const { int } = random(4);
  const [depots, shops] = [1500, 30_000];
  const rows = [
    ...range(depots).flatMap((depot) => [
      [0, 1 + depot, Infinity, 0],
      [1 + depot, 1 + depots + depot, shops / depots + 1, 0],
    ]),
    ...range(shops).flatMap((shop) =>
      [shop % depots, int(0, 9), int(0, 99)].map((depot) => [
        1 + depots + depot,
        1 + 2 * depots + shop,
        Infinity,
        int(1, 9999),
      ]),
    ),
  ];
  const supply = range(1 + 2 * depots + shops).map((node) => (node === 0 ? shops : node > 2 * depots ? -1 : 0));
  const network = networkOf(supply.length, rows, supply);
  const result = minCostFlow(network);
  expect(result.algorithm).toBe("network-simplex");
  expect(verify(network, result).proven).toBe(true);
});

test("many points go to a few clusters by way of hubs, and on a line in order", () => {
  const { int } = random(2);
  const [centres, places] = [[10, 400, 900], range(3000).map(() => int(0, 600))];
  const result = assign(
    distances(...[places, centres].map((side) => side.map((place) => [place])), { metric: "squared" }),
    { capacity: 1000 },
  );
  const inOrder = places
    .toSorted((a, b) => a - b)
    .map((place, rank) => (place - centres[Math.floor(rank / 1000)]) ** 2);
  expect(result).toMatchObject({ algorithm: "hub-paths", cost: inOrder.reduce((sum, cost) => sum + cost) });
});
