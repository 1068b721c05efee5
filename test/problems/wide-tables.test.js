// Tables whose costs or shapes are far from the usual. Right values come from decimals worked by hand, closed forms, or a search for cycles.
import { describe, expect, test } from "vitest";
import { random, range } from "../../bench/random.mjs";
import * as sluice from "../../src/index.ts";
import { expectProven, forAll } from "../support/check.js";
import { checkLargeTable } from "../support/dense-problems.mjs";
import { between } from "../support/networks.js";

const { assign, distances, resultToJSON, transport, verify } = sluice;
const matrixOf = (rows, columns, costAt) => range(rows).map((row) => range(columns).map((at) => costAt(row, at)));
const increasing = (values) => values.toSorted((a, b) => a - b);

test("no cycle improves the plan of a large table", () => {
  forAll(40, between(1, 2 ** 31 - 1), (seed) => checkLargeTable(sluice, random(seed)));
});

describe("distances", () => {
  test.each([
    ["squared", [450000.12, 5410000.27], [450000.15, 5410000.31], "0.0025"],
    ["manhattan", [450000.12, 5410000.27], [450000.15, 5410000.31], "0.07"],
    ["squared", [48.856613, 2.352222], [48.856616, 2.352226], "0.000000000025"],
    ["squared", [0], [100000001], "10000000200000001"],
    ["squared", [1e-9], [1e9], "999999999999999998.000000000000000001"],
    ["manhattan", [0.001, 1e20], [0, -1], "100000000000000000001.001"],
  ])("are exact: %s from %j to %j", (metric, from, to, exact) => {
    const cost = distances([from], [to], { metric });
    for (const [data, result] of [
      [cost, assign(cost)],
      [{ cost }, transport({ cost })],
    ]) {
      expect([result.exact, result.rounded]).toEqual([exact, undefined]);
      expectProven(data, result);
    }
  });

  const KILOMETRES_A_DEGREE = (6371.0088 * Math.PI) / 180;
  test.each([
    ["euclidean", [450000.12, 5410000.27], [450000.15, 5410000.31], 0.05],
    ["euclidean", [1e12 + 0.01, 5], [1e12 + 0.04, 5.04], 0.05],
    ["haversine", [48.856613, 2.352222], [48.85661301, 2.352222], 1e-8 * KILOMETRES_A_DEGREE],
    ["haversine", [0, 179.99999999], [0, -179.99999999], 2e-8 * KILOMETRES_A_DEGREE],
    // The tangent of the angle is 1 / (2e8 + 1), and the distance half its square.
    ["cosine", [1e6, 1e6], [1e6, 1000000.01], 0.5 / (2e8 + 1) ** 2],
  ])("keep nine digits on near points: %s from %j to %j", (metric, from, to, distance) => {
    const cost = distances([from], [to], { metric });
    const result = assign(cost);
    expect(Math.abs(result.cost / distance - 1)).toBeLessThan(1e-9);
    expectProven(cost, result);
  });

  test("verify refuses the distance that doubles give", () => {
    const cost = distances([[450000.12, 5410000.27]], [[450000.15, 5410000.31]], { metric: "squared" });
    const wrong = "0.00250000000465661";
    const forged = { ...resultToJSON(assign(cost)), cost: Number(wrong), exact: wrong, potential: [0, Number(wrong)] };
    expect(verify(cost, forged).valid).toBe(false);
  });
});

describe.each([8, 60, 200])("a penalty that must be paid, among %i rows", (size) => {
  const { unit } = random(size);
  const [rates, hours] = [0, 1].map(() => range(size).map(() => 0.1 + unit()));
  // Products are least when the smallest meets the greatest, whatever is added to a whole row.
  const best = rates.map((rate) => hours.indexOf(increasing(hours)[size - 1 - increasing(rates).indexOf(rate)]));

  test.each([1e5, 1e7])("of %d does not hide what is added to it", (penalty) => {
    const matrix = matrixOf(size, size, (row, column) => (row % 4 ? 0 : penalty) + rates[row] * hours[column]);
    const result = assign(matrix);
    expect(result.columnOf).toEqual(best);
    expectProven(matrix, result);
  });

  test.each([1e5, 1e9, 1e13, 1e18, 12345678.5, Number.MAX_VALUE])("of %d is paid once, and proven", (penalty) => {
    // The last row pays it wherever it goes, and no other row wants the last column.
    const matrix = matrixOf(size + 1, size + 1, (row, column) =>
      row < size && column < size ? rates[row] * hours[column] : row === size ? penalty : 9,
    );
    const result = assign(matrix);
    expect(result.columnOf).toEqual([...best, size]);
    expectProven(matrix, result);
  });
});

test.each([
  [3, 3000],
  [20, 4000],
])("%i schools on a line take %i pupils in order, from points or a matrix", (count, pupils) => {
  const { unit } = random(count);
  const [homes, schools] = [pupils, count].map((size) => increasing(range(size).map(() => unit() ** 2)));
  const share = pupils / count;
  const inOrder = range(pupils).map((pupil) => Math.floor(pupil / share));
  for (const costsBetween of [
    (...sides) => distances(...sides.map((side) => side.map((place) => [place])), { metric: "squared" }),
    (from, to) => from.map((a) => to.map((b) => (a - b) ** 2)),
  ]) {
    const result = assign(costsBetween(homes, schools), { capacity: share });
    expect([result.algorithm, result.columnOf]).toEqual(["hub-paths", inOrder]);
    const { plan } = transport({ supply: schools.map(() => share), cost: costsBetween(schools, homes) });
    expect(plan.map(({ from }) => from)).toEqual(inOrder);
    expect(plan.map(({ to }) => to)).toEqual(range(pupils));
  }
});

test("a score too small for the first grid to see is still won", () => {
  const scores = [
    [1e300, 0, 0],
    [0, 3e-200, 8e-200],
    [0, 7e-200, 1e-200],
  ];
  const result = assign(scores, { maximize: true, timeLimit: 10_000 });
  expect(result.columnOf).toEqual([0, 2, 1]);
  expectProven(scores, result);
});

test.each([8, 80])("%i scores that fall to the smallest doubles are each won", (size) => {
  // Each row has one score that is twice its others.
  const scores = matrixOf(
    size,
    size,
    (row, column) => (column === (row + 3) % size ? 2 : 1) * Math.exp((-743 * row) / (size - 1)),
  );
  const result = assign(scores, { maximize: true, timeLimit: 10_000 });
  expect(result.columnOf).toEqual(range(size).map((row) => (row + 3) % size));
  expectProven(scores, result);
});
