import { expect, test } from "vitest";
import { random, range } from "../../bench/random.mjs";
import { minCostFlow, Network } from "../../src/index.ts";
import { COST_ALGORITHMS, edgesOf, expectProven, nodesOf } from "../support/check.js";

/** A network that is built round its own cheapest flow: potentials come first, and each flow is one that they prove. */
function planted(nodeCount, reach, { int }) {
  const potential = range(nodeCount).map(() => int(0, 1000));
  const supply = range(nodeCount).fill(0);
  let least = 0;
  const rows = range(5 * nodeCount).map((edge) => {
    const from = edge % nodeCount;
    const to = (from + int(1, reach)) % nodeCount;
    const [capacity, reduced] = [int(1, 50), int(0, 5) ? int(-200, 400) : 0];
    const flow = reduced === 0 ? int(0, capacity) : reduced < 0 ? capacity : 0;
    const cost = reduced + potential[to] - potential[from];
    supply[from] += flow;
    supply[to] -= flow;
    least += flow * cost;
    return [from, to, capacity, cost];
  });
  const [from, to, capacity, cost] = range(4).map((field) => rows.map((row) => row[field]));
  return { network: Network.fromColumns({ nodeCount, from, to, capacity, cost, supply }), least };
}

test("whichever method is left to finish finds the planted optimum", () => {
  const finishers = new Set();
  for (const seed of range(12)) {
    const { network, least } = planted((100 * (1 + seed) ** 1.5) | 0, [3, 30, 5000][seed % 3], random(seed));
    for (const algorithm of [undefined, "hand-over", "cost-scaling"]) {
      const result = minCostFlow(network, { algorithm });
      expect(result.cost).toBe(least);
      expectProven(network, result);
      if (algorithm === "hand-over") finishers.add(result.algorithm);
    }
  }
  expect([...finishers].sort()).toEqual(["cost-scaling", "network-simplex"]);
});

test.each(COST_ALGORITHMS)("a cycle without limit is still named after %s has sent flow round it", (algorithm) => {
  const edges = edgesOf(["a", "c", Infinity, -3], ["c", "a", Infinity, 2], ["c", "b", 9, 11], ["a", "b", 3, 4]);
  const result = minCostFlow(Network.from({ nodes: nodesOf({ a: 0, b: -5, c: 5 }), edges }), { algorithm });
  expect(result.status).toBe("unbounded");
  expect(result.cycle.edges.toSorted()).toEqual([0, 1]);
});

test("a convex cost in 20,000 parallel edges is filled from its cheap end", () => {
  const cost = range(20_000, 1);
  const columns = { nodeCount: 2, from: cost.map(() => 0), to: cost.map(() => 1), capacity: cost.map(() => 1), cost };
  const result = minCostFlow(Network.fromColumns({ ...columns, supply: [15_000, -15_000] }), {
    algorithm: "sifting-simplex",
  });
  expect(result.cost).toBe((15_000 * 15_001) / 2);
});
