import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { random, range } from "../../bench/random.mjs";
import { assign, maxMatching } from "../../src/index.ts";
import { COST_ALGORITHMS, CUT_ALGORITHMS, expectError, expectProven, forAll } from "../support/check.js";
import { between, factors, rarely, times } from "../support/networks.js";

/** The least total of each number of pairs. Null forbids a pair. */
function totalsBySize(matrix) {
  const totals = [];
  const extend = (row, used, total) => {
    if (row === matrix.length) {
      totals[used.length] = Math.min(totals[used.length] ?? Infinity, total);
      return;
    }
    extend(row + 1, used, total);
    for (const [column, cost] of matrix[row].entries())
      if (cost !== null && !used.includes(column)) extend(row + 1, [...used, column], total + cost);
  };
  extend(0, [], 0);
  return totals;
}

const exactly = (length, values) => fc.array(values, { minLength: length, maxLength: length });
const matrices = fc.tuple(between(1, 5), between(1, 5), fc.boolean()).chain(([rows, columns, isSparse]) => {
  const cost = between(-5, 9);
  return exactly(
    rows,
    exactly(columns, isSparse ? fc.oneof(fc.constant(null), cost) : rarely(fc.constant(null), cost)),
  );
});
const goals = fc.record({ maximize: fc.boolean(), match: fc.constantFrom("all", "most", "any") });
const pairsOf = (matrix) => matrix.flatMap((row, left) => Array.from(row, (cost, right) => ({ left, right, cost })));
const sparseOf = (matrix) => ({ pairs: pairsOf(matrix) });

test.each(CUT_ALGORITHMS)("maxMatching by %s matches brute force", (algorithm) => {
  forAll(300, matrices, (matrix) => {
    const pairs = pairsOf(matrix)
      .filter(({ cost }) => cost > 2)
      .map(({ left, right }) => [left, right % 2 ? right : `r${right}`]);
    const result = maxMatching([...pairs, ...pairs.slice(0, 2)], { algorithm });
    expect(result.value).toBe(totalsBySize(matrix.map((row) => row.map((cost) => (cost > 2 ? 0 : null)))).length - 1);
    expectProven(pairs, result);
  });
});

describe.each(COST_ALGORITHMS)("assign by %s", (algorithm) => {
  test("matches brute force, as a matrix and as pairs", () => {
    forAll(300, matrices, goals, factors, (drawn, goal, factor) => {
      const sign = goal.maximize ? -1 : 1;
      const totals = totalsBySize(drawn);
      const best = {
        all: totals[Math.min(drawn.length, drawn[0].length)],
        most: totals.at(-1),
        any: Math.min(...totals),
      }[goal.match];
      const matrix = drawn.map((row) =>
        row.map((cost) => (cost === null ? sign * Infinity : times(sign * cost, factor))),
      );
      for (const data of [matrix, sparseOf(matrix)]) {
        const result = assign(data, { ...goal, algorithm });
        expect(result.exact ?? result.status).toBe(best === undefined ? "infeasible" : times(sign * best, factor));
        expectProven(data, result, goal);
      }
    });
  });
});

const KINDS = {
  uniform:
    ({ int }) =>
    () =>
      int(0, 1000),
  doubles:
    ({ unit }) =>
    () =>
      unit() - 0.3,
  "decimal ties":
    ({ int }) =>
    () =>
      int(0, 3) / 10,
  "all equal": () => () => 1 / 3,
  products: () => (row, column) => row * column,
  "sums with noise":
    ({ int }) =>
    (row, column) =>
      row / 7 + column / 3 + int(0, 1) * 1e-13,
  penalties:
    ({ int }) =>
    (row, column) =>
      row === column || int(0, 9) === 0 ? int(1, 99) / 4 : 1e30,
  "mostly forbidden":
    ({ int }) =>
    (row, column) =>
      column < 14 || (row > 30 && int(0, 20) === 0) ? int(0, 99) : null,
  "tempting pairs that no largest matching has":
    ({ int }) =>
    (row, column) =>
      row < 8 && column < 8 ? -int(0, 999) : row < 8 || column < 8 ? int(-99, 99) : null,
};

test.each(Object.entries(KINDS))("a matrix and its list of pairs agree: %s", (_, kind) => {
  forAll(18, between(20, 60), between(20, 60), goals, between(1, 1e6), (rows, columns, goal, seed) => {
    const costAt = kind(random(seed));
    const sign = goal.maximize ? -1 : 1;
    const matrix = range(rows).map((row) =>
      Float64Array.from(range(columns), (column) => sign * (costAt(row, column) ?? Infinity)),
    );
    const [result, whole] = [matrix, sparseOf(matrix)].map((data) => assign(data, goal));
    expect(result.status).toBe(whole.status);
    if (whole.status === "optimal")
      expect(Math.abs(result.cost - whole.cost)).toBeLessThanOrEqual(
        whole.rounded ? 1e-9 * (1 + Math.abs(whole.cost)) : 0,
      );
    expectProven(matrix, result, goal);
  });
});

test("the proof of a largest matching holds where each side has members to spare", () => {
  forAll(300, exactly(3, exactly(3, between(-20, 20))), fc.boolean(), (drawn, maximize) => {
    const corner = drawn.map((costs, row) => costs.map((cost, column) => (row === 0 || column === 0 ? cost : null)));
    const data = { pairs: pairsOf(corner).filter(({ cost }) => cost !== null) };
    const pick = maximize ? Math.max : Math.min;
    const result = assign(data, { match: "most", maximize });
    expect(result.cost).toBe(pick(drawn[0][1], drawn[0][2]) + pick(drawn[1][0], drawn[2][0]));
    expectProven(data, result);
  });
});

test.each([
  ["any number", 12_000, 4, { match: "any", maximize: true }, "shortest-paths"],
  ["the most, with both sides to spare", 15_000, 2, { match: "most" }, "shortest-paths"],
  ["the most, with hardly any room", 12_000, 8, { match: "most" }, "network-simplex"],
])("a large list that leaves some out needs no fallback: %s", (_, side, degree, goal, algorithm) => {
  const { int } = random(side);
  const pairs = range(degree * side).map(() => ({ left: int(1, side), right: int(1, side), cost: int(1, 1e5) }));
  const result = assign({ pairs }, goal);
  expect(result.algorithm).toBe(algorithm);
  expectProven({ pairs }, result);
});

test("those with too few options are named", () => {
  const none = Infinity;
  expect(
    assign([
      [1, none, none],
      [5, 6, 7],
      [2, none, none],
    ]),
  ).toMatchObject({
    crowded: { side: "left", ids: [0, 2], options: [0] },
    reason: 'rows 0 and 2 have only column 0 to share; use the option match "most" to pair as many as possible',
  });
  expect(
    assign([
      [1, none],
      [2, none],
      [3, none],
    ]).reason,
  ).toMatch(/^column 1 has no allowed partner/);
  expect(
    assign({
      left: ["idle"],
      pairs: [
        { left: "van", right: "north", cost: 1 },
        { left: "van", right: "south", cost: 1 },
      ],
    }).crowded.ids,
  ).toEqual(["idle"]);
});

test("empty input is solved, and a left-over row is -1", () => {
  expect([assign([]).columnOf, assign([[], []]).columnOf, assign({ pairs: [] }).pairs, maxMatching([]).pairs]).toEqual([
    [],
    [-1, -1],
    [],
    [],
  ]);
  expect(assign([[5], [2n], ["3.5"]]).columnOf).toEqual([-1, 0, -1]);
});

test("bad matrices and pairs are refused by place", () => {
  expectError(() => assign([[1, 2], [3]]), "INVALID_INPUT", "row 1 has 1 entries, but row 0 has 2");
  expectError(() => assign([1, 2]), "INVALID_INPUT", "row 0 must be a list");
  expectError(() => assign([[1, Number.NaN]]), "INVALID_NUMBER", "row 0, column 1 is NaN");
  expectError(() => assign([[Infinity]], { maximize: true }), "INVALID_NUMBER", "it is -Infinity that forbids");
  expectError(
    () => assign({ pairs: [{ left: 1, right: 2 }] }),
    "INVALID_NUMBER",
    "the cost of pair 0 (1, 2) is undefined",
  );
  expectError(() => assign([[1]], { match: "some" }), "INVALID_OPTION", '"match" is "some"');
  expectError(() => maxMatching([["a"]]), "INVALID_INPUT", "pair 0 must be a list of two");
});
