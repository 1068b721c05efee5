import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flowPaths, maxFlow, minCut, Network } from "../../src/index.ts";
import { bruteMinCut, costsByAmount } from "../support/brute-force.js";
import { CUT_ALGORITHMS, edgesOf, expectError, expectProven, forAll } from "../support/check.js";
import { between, factors, networks, rarely, scaled, times, withTerminals } from "../support/networks.js";
import { referenceMaxFlow } from "../support/reference.js";

/** The edges that carry more than they must and lie on, or lead to, a cycle of such edges. */
function circling(edges, flow) {
  let left = edges.flatMap(({ from, to, lower = 0 }, edge) => {
    if (flow[edge] < 0) return { from: to, to: from };
    return flow[edge] > Math.max(Number(lower), 0) ? { from, to } : [];
  });
  for (let count = Infinity; left.length < count; ) {
    count = left.length;
    const tails = new Set(left.map(({ from }) => from));
    left = left.filter(({ to }) => tails.has(to));
  }
  return left;
}

describe.each(CUT_ALGORITHMS)("algorithm %s", (algorithm) => {
  test.each([
    ["plain edges", { capacity: between(1, 9) }],
    ["node capacities", { capacity: between(1, 9), nodeCapacity: between(5, 30) }],
    ["lower bounds", { capacity: between(2, 9), lower: rarely(between(-1, 1), fc.constant(0)) }],
    ["capacities past 64 bits", { capacity: fc.tuple(between(1, 9), between(0, 40)).map(([a, b]) => `${a}e${b}`) }],
  ])("carries nothing in circles, with %s", (_, fields) => {
    forAll(150, withTerminals(networks({ maxNodes: 25, maxEdges: 200, mixed: true, ...fields })), ({ input, ends }) => {
      const network = Network.from(input);
      const result = maxFlow(network, { ...ends, algorithm });
      expectProven(network, result, ends);
      if (result.status === "optimal") expect(circling(input.edges, result.flow)).toEqual([]);
    });
  });

  test("finds the lightest cut and its smallest side, at every width", () => {
    const capacity = rarely(fc.constant(Infinity), between(0, 6));
    forAll(
      600,
      withTerminals(networks({ maxNodes: 7, maxEdges: 16, capacity, mixed: true })),
      factors,
      ({ input, ends }, factor) => {
        const { weight, ...cut } = bruteMinCut(input, ends);
        const network = Network.from(scaled(input, factor));
        for (const solve of [maxFlow, minCut]) {
          const result = solve(network, { ...ends, algorithm });
          expect(result).toMatchObject(
            weight === Infinity ? { status: "unbounded" } : { exact: times(weight, factor), cut },
          );
          expect(result.rounded).toBeUndefined();
          expectProven(network, result, ends);
        }
      },
    );
  });

  test("respects lower bounds and node capacities", () => {
    const inputs = networks({ maxEdges: 5, lower: between(-1, 2), nodeCapacity: between(0, 3), mixed: true });
    forAll(800, withTerminals(inputs), factors, ({ input, ends }, factor) => {
      const value = costsByAmount(input, ends).length - 1;
      const network = Network.from(scaled(input, factor));
      for (const solve of [maxFlow, minCut]) {
        const result = solve(network, { ...ends, algorithm });
        expect(result.exact ?? result.status).toBe(value < 0 ? "infeasible" : times(value, factor));
        expectProven(network, result, ends);
      }
    });
  });

  test("agrees with the reference on larger networks, and splits into paths", () => {
    forAll(150, networks({ maxNodes: 40, maxEdges: 250, capacity: between(0, 1000) }), (input) => {
      const ends = { source: 0, sink: 1 };
      const network = Network.from(input);
      const result = maxFlow(network, { ...ends, algorithm });
      expect(result.exact).toBe(String(referenceMaxFlow(input, ends)));
      if (algorithm && algorithm !== "matching") expect(result.algorithm).toBe(algorithm);
      expectProven(network, result, ends);
      const split = flowPaths(network, result);
      expect(split.paths.reduce((total, { amount }) => total + amount, 0)).toBe(result.value);
      expect(split.paths.length + split.cycles.length).toBeLessThanOrEqual(input.edges.length);
      expectProven(network, split, result);
    });
  });

  test("agrees with the reference on matching networks", () => {
    const pairLists = fc.array(fc.tuple(between(2, 31), between(32, 61)), { maxLength: 120, size: "max" });
    forAll(200, pairLists, (pairs) => {
      const nodes = Array.from({ length: 62 }, (_, id) => ({ id }));
      const terminals = nodes.slice(2).map(({ id }) => (id < 32 ? [0, id, 1] : [id, 1, 1]));
      const input = { nodes, edges: edgesOf(...terminals, ...pairs.map((pair) => [...pair, 1 + (pair[0] % 2)])) };
      const ends = { source: 0, sink: 1 };
      const network = Network.from(input);
      const result = maxFlow(network, { ...ends, algorithm });
      expect([result.exact, result.algorithm]).toEqual([
        String(referenceMaxFlow(input, ends)),
        algorithm ?? "matching",
      ]);
      expectProven(network, result, ends);
    });
  });

  test("proves its answer on larger networks with every feature", () => {
    const capacity = rarely(fc.constant(Infinity), between(0, 30));
    const inputs = networks({
      maxNodes: 14,
      maxEdges: 60,
      capacity,
      lower: between(-3, 3),
      nodeCapacity: between(0, 40),
      mixed: true,
    });
    forAll(400, withTerminals(inputs), ({ input, ends }) => {
      const network = Network.from(input);
      expectProven(network, maxFlow(network, { ...ends, algorithm }), ends);
    });
  });
});

test("bottlenecks are the edges where more capacity alone raises the value", () => {
  forAll(400, withTerminals(networks({ maxNodes: 6, maxEdges: 10, mixed: true })), ({ input, ends }) => {
    const { weight } = bruteMinCut(input, ends);
    const helps = (edge, index) =>
      bruteMinCut({ ...input, edges: input.edges.with(index, { ...edge, capacity: edge.capacity + 1 }) }, ends).weight >
      weight;
    expect(maxFlow(Network.from(input), ends).bottlenecks.edges).toEqual(
      input.edges.flatMap((edge, index) => (helps(edge, index) ? [index] : [])),
    );
  });
});

test("a cut names the nodes that it passes through, and keeps a sink off the source side", () => {
  const edges = edgesOf(["s", "a"], ["a", "t"], ["s", "t", 1]);
  const cutOf = (nodes) => maxFlow(Network.from({ nodes, edges }), { source: "s", sink: "t" }).cut;
  expect(cutOf([{ id: "a", capacity: 2 }])).toEqual({ edges: [2], nodes: ["a"], sourceSide: ["a", "s"] });
  expect(cutOf([{ id: "t", capacity: 2 }])).toEqual({ edges: [], nodes: ["t"], sourceSide: ["s", "a"] });
});

test("an unlimited path is named", () => {
  const network = Network.from({ edges: edgesOf(["s", "t", 5], ["s", "a"], ["a", "t"]) });
  const result = maxFlow(network, { source: "s", sink: "t" });
  expect(result.path).toEqual({ nodes: ["s", "a", "t"], edges: [1, 2] });
  expect(result.reason).toBe("the flow has no limit, because no edge of s → a → t has a capacity");
  expect(result).not.toHaveProperty("value");
});

test("bad terminals and bounds are refused by name", () => {
  const network = Network.from({ edges: edgesOf([1, 2, 3]) });
  expectError(
    () => maxFlow(network, { source: "1", sink: 2 }),
    "UNKNOWN_ID",
    'the source "1" is not a node of the network; 1 is',
  );
  expectError(() => minCut(network, { source: [1, 2], sink: 2 }), "SOURCE_IS_SINK", "node 2 is both");
  expectError(() => maxFlow(network, { source: [], sink: 2 }), "INVALID_OPTION", '"source" is required');
  expectError(() => maxFlow(network), "INVALID_OPTION", "source and sink");
  expectError(() => maxFlow({ edges: [] }, { source: 1, sink: 2 }), "INVALID_INPUT", "Network.from");
  const ends = { source: "a", sink: "b" };
  expectError(
    () => maxFlow(Network.from({ edges: edgesOf(["a", "b", -2, 0, -5]) }), ends),
    "INVALID_BOUNDS",
    /edge 0 \("a" → "b"\).*-2/,
  );
  expectError(
    () => maxFlow(Network.from({ directed: false, edges: edgesOf(["a", "b", 5, 0, 1]) }), ends),
    "UNSUPPORTED",
    "no direction",
  );
});
