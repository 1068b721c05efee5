import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flowPaths, minCostFlow, Network } from "../../src/index.ts";
import { bruteMinCost } from "../support/brute-force.js";
import { COST_ALGORITHMS, edgesOf, expectError, expectProven, forAll, nodesOf } from "../support/check.js";
import { between, factors, networks, rarely, scaled, times } from "../support/networks.js";
import { referenceMinCost } from "../support/reference.js";

const product = ([a, aPlaces], [b, bPlaces]) => [a * b, aPlaces + bPlaces];
const sometimes = (values) => rarely(values, fc.constant(0));

describe.each(COST_ALGORITHMS)("algorithm %s", (algorithm) => {
  test.each([false, true])("matches brute force at every width, partial: %s", (partial) => {
    const supply = fc.oneof(between(-2, 2), fc.constant(0));
    const inputs = networks({
      maxNodes: 4,
      maxEdges: 5,
      cost: between(-4, 6),
      lower: between(-2, 2),
      nodeCapacity: between(0, 4),
      supply,
      mixed: true,
    });
    forAll(700, inputs, factors, factors, (input, amountFactor, costFactor) => {
      const best = bruteMinCost(input, partial);
      const network = Network.from(scaled(input, amountFactor, costFactor));
      const result = minCostFlow(network, { partial, algorithm });
      expect(result.exact ?? result.status).toBe(
        best ? times(best.cost, product(amountFactor, costFactor)) : "infeasible",
      );
      expect(result.rounded).toBeUndefined();
      expectProven(network, result, { partial });
    });
  });

  test("agrees with the reference where capacities may be infinite", () => {
    const capacity = rarely(fc.constant(Infinity), between(0, 60));
    const inputs = networks({
      maxNodes: 16,
      maxEdges: 90,
      capacity,
      cost: between(-6, 40),
      lower: between(-4, 2),
      supply: sometimes(between(-20, 20)),
    });
    forAll(400, inputs, (input) => {
      const network = Network.from(input);
      const result = minCostFlow(network, { algorithm });
      expect(result.exact ?? result.status).toBe(String(referenceMinCost(input)));
      expectProven(network, result, {});
      if (result.flow) expectProven(network, flowPaths(network, result), result);
    });
  });

  test("proves its answer on larger networks full of ties", () => {
    const capacity = rarely(fc.constant(Infinity), between(0, 5));
    const inputs = networks({
      maxNodes: 60,
      maxEdges: 500,
      capacity,
      cost: between(0, 3),
      nodeCapacity: between(2, 9),
      supply: between(-2, 2),
      mixed: true,
    });
    forAll(120, inputs, fc.boolean(), (input, partial) => {
      const network = Network.from(input);
      const result = minCostFlow(network, { partial, algorithm });
      if (algorithm && algorithm !== "hand-over" && result.status === "optimal")
        expect(result.algorithm).toBe(algorithm);
      expectProven(network, result, { partial });
    });
  });
});

test("an empty network costs nothing", () => {
  expect(minCostFlow(Network.from({ edges: [] }))).toMatchObject({ status: "optimal", cost: 0, exact: "0" });
});

test("a negative cycle without limit is named, unless no flow is feasible at all", () => {
  const edges = edgesOf(["a", "b", Infinity, -1.5], ["b", "a", Infinity, 1]);
  const result = minCostFlow(Network.from({ edges }));
  expect(result.cycle.edges.toSorted()).toEqual([0, 1]);
  expect(result.reason).toMatch(/round (a → b → a|b → a → b) costs -0.5/);
  expect(minCostFlow(Network.from({ nodes: nodesOf({ a: 1, c: -1 }), edges })).status).toBe("infeasible");
});

test("partial lists what is left at each node", () => {
  const network = Network.from({
    nodes: nodesOf({ a: 7, c: -2, d: -5 }),
    edges: edgesOf(["a", "b", 7, 1], ["b", "c", 5, 1], ["b", "d", 4, 1]),
  });
  expect(minCostFlow(network, { partial: true })).toMatchObject({
    status: "optimal",
    cost: 12,
    unmet: [
      { id: "a", amount: 1, exactAmount: "1" },
      { id: "d", amount: -1, exactAmount: "-1" },
    ],
  });
});

test("what has no meaning is refused with the reason", () => {
  expectError(
    () => minCostFlow(Network.from({ directed: false, edges: edgesOf(["a", "b", 1, -2]) })),
    "UNSUPPORTED",
    /edge 0 .* negative cost of -2/,
  );
  const limited = Network.from({ nodes: [{ id: "a", capacity: 1 }], edges: edgesOf(["a", "b", 1, 0, -1]) });
  expectError(() => minCostFlow(limited), "UNSUPPORTED", "negative lower bound");
  expectError(
    () => minCostFlow(Network.from({ edges: [] }), { partial: "yes" }),
    "INVALID_OPTION",
    '"partial" is "yes"',
  );
});
