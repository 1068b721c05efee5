import fc from "fast-check";
import { expect, test } from "vitest";
import { random, range } from "../../bench/random.mjs";
import { minCostFlow, Network } from "../../src/index.ts";
import { expectProven, forAll } from "../support/check.js";
import { referenceMinCost } from "../support/reference.js";

const total = (values) => values.reduce((sum, value) => sum + value, 0);

function suppliesOf(count, { int }) {
  const supply = range(count).map(() => int(-9, 9));
  supply[0] -= total(supply);
  return supply;
}

/** Each road is [one, other, cost], and can be taken both ways without limit. */
function roadsOf(roads, supply) {
  const rows = roads.flatMap(([one, other, cost]) => [
    [one, other, cost],
    [other, one, cost],
  ]);
  const [from, to, cost] = range(3).map((field) => rows.map((row) => row[field]));
  return Network.fromColumns({ nodeCount: supply.length, from, to, cost, supply });
}

test("on a tree, each road carries what lies beyond it", () => {
  const source = random(1);
  const supply = suppliesOf(20_000, source);
  const roads = range(19_999, 1).map((node) => [node, Math.max(0, node - source.int(1, 4)), source.int(1, 9)]);
  const beyond = [...supply];
  for (const [node, parent] of roads.toReversed()) beyond[parent] += beyond[node];
  const network = roadsOf(roads, supply);
  const result = minCostFlow(network);
  expect(result).toMatchObject({
    algorithm: "trees-and-chains",
    cost: total(roads.map(([node, , cost]) => cost * Math.abs(beyond[node]))),
  });
  expectProven(network, result);
});

test("on a ring, the flow round it is the weighted median of the running totals", () => {
  const source = random(2);
  const supply = suppliesOf(20_000, source);
  const roads = range(20_000).map((node) => [node, (node + 1) % 20_000, source.int(1, 9)]);
  let running = 0;
  const loads = roads.map(([node, , cost]) => {
    running += supply[node];
    return { running, cost };
  });
  const weighted = loads.flatMap((load) => range(load.cost).map(() => load.running)).sort((a, b) => a - b);
  const median = weighted[weighted.length >> 1];
  const network = roadsOf(roads, supply);
  const result = minCostFlow(network);
  expect(result).toMatchObject({
    algorithm: "trees-and-chains",
    cost: total(weighted.map((load) => Math.abs(load - median))),
  });
  expectProven(network, result);
});

/** A few junctions, joined by chains and hung with trees, with several edges of any sign and direction for each link. */
function thinNetwork(seed) {
  const source = random(seed);
  const { int } = source;
  const links = [];
  let nodeCount = int(1, 4);
  for (let junctions = nodeCount, chains = int(0, 6); chains > 0; chains--) {
    const inner = range(int(0, 5), nodeCount);
    nodeCount += inner.length;
    const nodes = [int(0, junctions - 1), ...inner, int(0, junctions - 1)];
    links.push(...nodes.slice(1).map((node, place) => [nodes[place], node]));
  }
  for (let leaves = int(0, 8); leaves > 0; leaves--) links.push([int(0, nodeCount - 1), nodeCount++]);
  const edgeOf = ([from, to]) => ({
    from,
    to,
    lower: 0,
    capacity: int(0, 5) ? int(0, 40) : Infinity,
    cost: int(-3, 9),
  });
  const edges = links.flatMap((ends) =>
    [ends, ends.toReversed(), ends.toReversed(), ends].slice(0, int(0, 30) ? int(2, 4) : 1).map(edgeOf),
  );
  const supply = suppliesOf(nodeCount, { int: () => int(-3, 3) });
  return { nodes: supply.map((amount, id) => ({ id, supply: amount })), edges };
}

test("networks of chains and trees agree with the reference", () => {
  const seen = new Set();
  forAll(1500, fc.nat(), (seed) => {
    const input = thinNetwork(seed);
    const network = Network.from(input);
    const result = minCostFlow(network, { algorithm: "hand-over" });
    expect(result.exact ?? result.status).toBe(String(referenceMinCost(input)));
    expectProven(network, result);
    seen.add(result.status).add(result.algorithm);
  });
  expect([...seen]).toEqual(expect.arrayContaining(["optimal", "infeasible", "unbounded", "trees-and-chains"]));
});
