import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { disjointPaths, flowPaths, maxClosure, maxFlow, minCostFlow, minCut, Network } from "../../src/index.ts";
import { isLong } from "../../src/network/digits.ts";
import { formatParts } from "../../src/numbers/decimal.ts";
import { COST_ALGORITHMS, CUT_ALGORITHMS, edgesOf, expectProven, forAll, nodesOf } from "../support/check.js";
import { between, mapNumbers, networks, rarely, withTerminals } from "../support/networks.js";
import { referenceMaxFlow, referenceMinCost } from "../support/reference.js";

const ENDS = { source: 0, sink: 1 };
const PLACES = 60;

/** The decimal that a double prints as, times 10^PLACES. */
function fixed(value) {
  const [digits, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = digits.split(".");
  return BigInt(whole + fraction) * 10n ** BigInt(PLACES + Number(exponent) - fraction.length);
}

function expectNear(actual, expected, scale = expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * Math.abs(scale));
}

function solved(solve, input, options) {
  const network = Network.from(input);
  const result = solve(network, options);
  expectProven(network, result, options);
  return result;
}

const hardCases = JSON.parse(readFileSync(new URL("../fixtures/hard-cases.json", import.meta.url), "utf8"));

test.each(hardCases)("$name", ({ solve, network, options, exact, near, status = "optimal" }) => {
  const result = solved({ maxFlow, minCostFlow }[solve], network, options);
  expect(result).toMatchObject(
    exact ? { status, exact, [solve === "maxFlow" ? "value" : "cost"]: Number(exact) } : { status },
  );
  if (near) expectNear(result.cost, near);
  expect("rounded" in result).toBe(near !== undefined);
});

describe("at the edge of each width", () => {
  const near = (...bits) =>
    fc.tuple(fc.constantFrom(...bits), between(-2, 1)).map(([power, offset]) => 2n ** BigInt(power) + BigInt(offset));
  const sizes = (...bits) => fc.oneof(near(...bits), between(0, 3).map(BigInt));
  const signed = (values) => fc.tuple(values, between(0, 3)).map(([value, sign]) => (sign ? value : -value));
  const edgeOf = fc.constantFrom([29, 30], [30, 31], [31, 32], [52, 53], [56, 57]);

  test.each(CUT_ALGORITHMS)("maxFlow by %s is exact", (algorithm) => {
    const inputs = edgeOf.chain((bits) =>
      networks({ maxNodes: 6, maxEdges: 16, capacity: rarely(fc.constant(Infinity), sizes(...bits)) }),
    );
    forAll(400, inputs, (input) => {
      const result = solved(maxFlow, input, { ...ENDS, algorithm });
      expect([result.exact ?? result.status, result.rounded]).toEqual([
        String(referenceMaxFlow(input, ENDS)),
        undefined,
      ]);
    });
  });

  test.each(COST_ALGORITHMS)("minCostFlow by %s is exact", (algorithm) => {
    const inputs = fc.tuple(edgeOf, edgeOf).chain(([amountBits, costBits]) =>
      fc.tuple(
        networks({
          maxEdges: 14,
          capacity: rarely(fc.constant(Infinity), sizes(...amountBits)),
          cost: signed(sizes(...costBits)),
        }),
        sizes(...amountBits),
      ),
    );
    forAll(400, inputs, ([{ nodes, edges }, supply]) => {
      const input = { edges, nodes: nodes.map(({ id }) => ({ id, supply: [supply, -supply][id] ?? 0 })) };
      const result = solved(minCostFlow, input, { algorithm });
      expect([result.exact ?? result.status, result.rounded]).toEqual([String(referenceMinCost(input)), undefined]);
    });
  });

  test("many unlimited edges at the terminals do not overflow their sum", () => {
    const big = 10n ** 15n + 1n;
    const edges = Array.from({ length: 300 }, (_, index) =>
      edgesOf([0, `a${index}`], [`a${index}`, `b${index}`, big], [`b${index}`, 1]),
    ).flat();
    const result = solved(maxFlow, { edges }, ENDS);
    expect([result.exact, result.rounded, result.cut.sourceSide.length]).toEqual([String(300n * big), undefined, 301]);
  });
});

describe("arbitrary doubles", () => {
  const ordinary = between(1, 2 ** 30).map((value) => Math.sqrt(value) / 1000);
  const magnitudes = fc.constantFrom(1, 1, 1e-12, 1e7, 1e20);

  test("a maximum flow is within 1e-9, beside capacities that cannot bind", () => {
    const capacity = rarely(fc.constantFrom(Infinity, 1e30, 0), ordinary);
    forAll(500, networks({ maxNodes: 7, maxEdges: 25, capacity }), magnitudes, (drawn, size) => {
      const input = mapNumbers(drawn, (value) => value * size);
      const expected = referenceMaxFlow(mapNumbers(input, fixed), ENDS);
      for (const solve of [maxFlow, minCut]) {
        const result = solved(solve, input, ENDS);
        if (expected === "unbounded") expect(result.status).toBe(expected);
        else expectNear(result.value, Number(`${expected}e-${PLACES}`));
      }
    });
  });

  /** Each edge's drawn capacity becomes a flow, and the supplies are added up from those in floating point. */
  function aroundFlow({ nodes, edges }, tightness) {
    const supply = nodes.map(() => 0);
    const fitted = edges.map((edge, index) => {
      supply[edge.from] += edge.capacity;
      supply[edge.to] -= edge.capacity;
      const kind = tightness[index];
      return { ...edge, lower: kind === 0 ? edge.capacity : 0, capacity: [1, 1, 1.5, 1e30][kind] * edge.capacity };
    });
    return { nodes: nodes.map(({ id }) => ({ id, supply: supply[id] })), edges: fitted };
  }
  const tightnesses = fc.array(between(0, 3), { minLength: 20, maxLength: 20 });
  const acyclic = (input) => ({ ...input, edges: input.edges.filter(({ from, to }) => from < to) });

  test.each(COST_ALGORITHMS)(
    "supplies that came from a flow stay feasible under %s, however tight the bounds",
    (algorithm) => {
      const inputs = networks({ maxNodes: 8, maxEdges: 20, capacity: ordinary, cost: ordinary }).map(acyclic);
      forAll(200, inputs, tightnesses, magnitudes, fc.boolean(), (drawn, tightness, size, partial) => {
        const input = aroundFlow(
          mapNumbers(drawn, (value) => value * size),
          tightness,
        );
        const result = solved(minCostFlow, input, { algorithm, partial });
        expect([result.status, result.unmet]).toEqual(["optimal", partial ? [] : undefined]);
        // The same problem with exact sums for supplies.
        const exact = mapNumbers(input, fixed, fixed);
        const flows = drawn.edges.map(({ capacity }) => fixed(capacity * size));
        for (const node of exact.nodes) {
          node.supply = exact.edges.reduce(
            (total, { from, to }, edge) => total + flows[edge] * BigInt((from === node.id) - (to === node.id)),
            0n,
          );
        }
        expectNear(result.cost, Number(`${referenceMinCost(exact)}e-${2 * PLACES}`));
      });
    },
  );

  test("negative cycles, huge capacities and huge penalties together are within 1e-9", () => {
    const capacity = rarely(fc.constantFrom(Infinity, 1e30, 1e12), ordinary);
    const cost = rarely(
      fc.constant(1e25),
      ordinary.map((value) => value - 12),
    );
    forAll(600, networks({ maxEdges: 14, capacity, cost, supply: rarely(between(-2, 2), fc.constant(0)) }), (input) => {
      const expected = referenceMinCost(mapNumbers(input, fixed, fixed));
      const result = solved(minCostFlow, input, {});
      if (typeof expected === "string") expect(result.status).toBe(expected);
      else {
        const gross = input.edges.reduce((total, { cost }, edge) => total + Math.abs(cost * result.flow[edge]), 0);
        expectNear(result.cost, Number(`${expected}e-${2 * PLACES}`), gross);
      }
    });
  });

  test("any finite numbers at all give an answer that passes verify", () => {
    const size = fc.oneof(fc.double({ min: 0, max: Number.MAX_VALUE, noNaN: true }), ordinary, between(0, 5));
    const any = fc.tuple(size, between(0, 3)).map(([value, sign]) => (sign ? value : 0 - value));
    const capacity = rarely(fc.constant(Infinity), size);
    const supply = rarely(
      any.map((value) => value / 8),
      fc.constant(0),
    );
    const inputs = networks({ maxEdges: 8, capacity, cost: any, lower: any, nodeCapacity: size, supply, mixed: true });
    forAll(700, withTerminals(inputs), fc.boolean(), ({ input, ends }, partial) => {
      const flow = solved(maxFlow, input, ends);
      if (flow.flow) expectProven(Network.from(input), flowPaths(Network.from(input), flow), flow);
      solved(minCostFlow, input, { partial });
      solved(
        disjointPaths,
        { ...input, edges: input.edges.map((edge) => ({ ...edge, lower: 0, cost: Math.abs(edge.cost) })) },
        ends,
      );
      const items = input.nodes.map(({ id }) => ({
        id,
        value: input.edges[id]?.cost ?? 0,
        requires: input.edges.filter(({ from }) => from === id).map(({ to }) => to),
      }));
      expectProven(items, maxClosure(items));
    });
  });
});

test("cost scaling finishes on costs too large to multiply by the number of nodes", () => {
  const cost = fc.tuple(between(-3, 9), between(-1, 1)).map(([coarse, fine]) => coarse * 9e14 + fine);
  forAll(150, networks({ maxNodes: 40, maxEdges: 200, capacity: between(0, 5), cost }), (input) => {
    const result = solved(minCostFlow, input, { algorithm: "cost-scaling" });
    expect([result.exact, result.algorithm]).toEqual([String(referenceMinCost(input)), "cost-scaling"]);
  });
});

test("cost scaling finds long cycles that gain a unit among costs of 10^15", () => {
  // Heights cancel round a cycle, so the answer is that of the small costs alone.
  const step = fc.tuple(between(0, 1e15), between(-1, 1), between(-1, 1));
  forAll(30, fc.array(step, { minLength: 200, maxLength: 200 }), (steps) => {
    const ring = (scale) => ({
      edges: steps.flatMap(([height, ...costs], from) =>
        costs.map((cost, skipped) => {
          const to = (from + 1 + skipped) % steps.length;
          return { from, to, capacity: 1, cost: cost + scale * (height - steps[to][0]) };
        }),
      ),
    });
    const result = solved(minCostFlow, ring(1), { algorithm: "cost-scaling" });
    expect([result.exact, result.algorithm]).toEqual([solved(minCostFlow, ring(0)).exact, "cost-scaling"]);
  });
});

test("rounding is reported with a bound on the change, and exact input is never called rounded", () => {
  const result = solved(maxFlow, { edges: edgesOf([0, 1, 1 / 3]) }, ENDS);
  expect(result.exact).toBe("0.333333333333333");
  expect(result.rounded.cost).toBe(0);
  expect(result.rounded.amount).toBeGreaterThanOrEqual(3e-16);
  expect(result.rounded.amount).toBeLessThan(1e-15);
  expect(solved(maxFlow, { edges: edgesOf([0, 2, 0.1], [2, 1, 1e9 / 3]) }, ENDS)).not.toHaveProperty("rounded");
});

test.each([
  [[0.1, 0.2], "0.3"],
  [["0.1", 2n, "1e-3", " +4.50 "], "6.601"],
  [[123456789.012345, 0.000001], "123456789.012346"],
  [[1e-30, 2.5e-30], "0.0000000000000000000000000000035"],
  [[1e30, 2e30], "3000000000000000000000000000000"],
  [[2 ** 60], "1152921504606846976"],
  [["1234567890.12345678"], "1234567890.12345678"],
])("the capacities %o carry exactly %s", (capacities, exact) => {
  const result = solved(maxFlow, { edges: capacities.map((capacity) => ({ from: 0, to: 1, capacity })) }, ENDS);
  expect([result.exact, result.value, result.rounded]).toEqual([exact, Number(exact), undefined]);
});

test("exact columns appear only where a double would lose digits", () => {
  const solve = (amount, cost) =>
    solved(minCostFlow, { nodes: nodesOf({ a: amount, b: `-${amount}` }), edges: edgesOf(["a", "b", Infinity, cost]) });
  expect(Object.keys(solve("0.1", 2 ** 53 - 1)).filter((key) => key.startsWith("exact"))).toEqual(["exact"]);
  expect(solve("9007199254740993", "9007199254740995")).toMatchObject({
    exactFlow: ["9007199254740993"],
    exactPotential: ["0", "9007199254740995"],
  });
});

test("huge capacities, supplies, penalties and losses that cannot bind leave the answer exact", () => {
  const limit = 2n ** 63n - 1n;
  const nodes = nodesOf({ a: 0.001, b: -0.001 });
  const exactly = (result) => (result.rounded ? "rounded" : result.exact);
  expect(exactly(solved(minCostFlow, { nodes, edges: edgesOf(["a", "b", limit, -0.5], ["b", "a", 1e30, 2]) }))).toBe(
    "-0.0005",
  );
  expect(
    exactly(
      solved(minCostFlow, { nodes, edges: edgesOf(["a", "b", 1, 0.5], ["a", "b", 1, 0.25], ["a", "b", 1, 1e30]) }),
    ),
  ).toBe("0.00025");
  const plenty = solved(
    minCostFlow,
    { nodes: nodesOf({ a: 1e30, b: -0.5 }), edges: edgesOf(["a", "b", Infinity, 3]) },
    { partial: true },
  );
  expect([exactly(plenty), plenty.unmet[0].exactAmount]).toEqual(["1.5", `${"9".repeat(30)}.5`]);
  expect(
    exactly(
      maxClosure([
        { id: 1, value: 0.25 },
        { id: 2, value: 9, requires: [3] },
        { id: 3, value: -1e30 },
      ]),
    ),
  ).toBe("0.25");
});

test("a huge capacity that does bind is respected", () => {
  expect(
    solved(minCostFlow, { edges: edgesOf(["a", "b", 1e30, -2], ["b", "a", Infinity, 1], ["a", "a", 1, 1]) }).cost,
  ).toBe(-1e30);
});

test("rounding makes no negative cycle out of one that costs nothing", () => {
  const edges = edgesOf(["a", "b", Infinity, 1 / 3], ["b", "c", Infinity, 1 / 3], ["c", "a", Infinity, -2 / 3]);
  expect(solved(minCostFlow, { edges })).toMatchObject({ status: "optimal", cost: 0 });
});

test("a real shortfall is not mistaken for rounding", () => {
  const input = (capacity) => ({ nodes: nodesOf({ a: 1 / 3, b: -1 / 3 }), edges: edgesOf(["a", "b", capacity]) });
  expect(solved(minCostFlow, input(1 - 2 / 3)).status).toBe("optimal");
  expect(solved(minCostFlow, input(0.333333333)).status).toBe("infeasible");
  expect(solved(minCostFlow, { nodes: nodesOf({ a: 1e15 + 1, b: -1e15 }), edges: edgesOf(["a", "b"]) }).status).toBe(
    "infeasible",
  );
});

test("small costs among far larger ones get more digits without turning to bigints", () => {
  const count = 2000;
  const small = (index) => (1 + index / 7) / 1000;
  const edges = Array.from({ length: count }, (_, index) => [
    { from: index, to: "sink", cost: small(index) },
    { from: index, to: "sink", cost: 1000 + index / 3 },
  ]).flat();
  const nodes = [...Array.from({ length: count }, (_, id) => ({ id, supply: 1 })), { id: "sink", supply: -count }];
  const result = minCostFlow(Network.from({ nodes, edges }));
  expect(Math.abs(result.cost / (count * small((count - 1) / 2)) - 1)).toBeLessThan(1e-9);
  expect(result.exactPotential).toBeUndefined();
});

test("a double is long just when fifteen digits do not give it back", () => {
  const near = (digits, power) => [0, 1, -1].map((step) => Number(`${digits}e${power}`) * (1 + step * Number.EPSILON));
  forAll(3000, fc.oneof(between(1, 10 ** 15), fc.constantFrom(1, 10 ** 15 - 1)), between(-25, 3), (digits, power) => {
    for (const value of near(digits, power)) expect(isLong(value)).toBe(Number(value.toPrecision(15)) !== value);
  });
});

test("units and a fraction are printed as their sum", () => {
  forAll(
    3000,
    between(-2000, 2000),
    between(0, 10 ** 15),
    between(1, 15),
    between(0, 15),
    (units, digits, places, zeros) => {
      const power = 10n ** BigInt(places);
      const fraction = (BigInt(digits) * 10n ** BigInt(zeros)) % power;
      const whole = BigInt(units) * power + fraction;
      const size = whole < 0n ? -whole : whole;
      const text = `${whole < 0n ? "-" : ""}${size / power}.${String(size % power).padStart(places, "0")}`;
      expect(formatParts(units, Number(fraction), places)).toBe(text.replace(/\.?0*$/, ""));
    },
  );
});
