// Random assignments and transports, each held against the plain reference solver on a network of all its pairs.
// The property tests and the soak run share them. Each takes the library and a source of randomness, and throws if it fails.
import assert from "node:assert/strict";
import { range } from "../../bench/random.mjs";
import { pick } from "./campaign.mjs";
import { referenceMinCost } from "./reference.js";
import { assertNear, exact, ONE, size, solved, total } from "./wide-numbers.mjs";

const ALGORITHMS = [undefined, undefined, undefined, "auction", "priced-simplex", "network-simplex"];
/** Above any total of costs. */
const HUGE = ONE * 10n ** 320n;

const METRICS = {
  squared: (a, b) => a.reduce((sum, x, axis) => sum + (x - b[axis]) ** 2, 0),
  euclidean: (a, b) => Math.hypot(...a.map((x, axis) => x - b[axis])),
  manhattan: (a, b) => a.reduce((sum, x, axis) => sum + Math.abs(x - b[axis]), 0),
  cosine: (a, b) => 1 - a.reduce((sum, x, axis) => sum + x * b[axis], 0) / Math.hypot(...a) / Math.hypot(...b),
  haversine(a, b) {
    const [north, east, first, second] = [a[0] - b[0], a[1] - b[1], a[0], b[0]].map(
      (degrees) => (degrees * Math.PI) / 180,
    );
    return (
      2 *
      6371.0088 *
      Math.asin(Math.sqrt(Math.sin(north / 2) ** 2 + Math.cos(first) * Math.cos(second) * Math.sin(east / 2) ** 2))
    );
  },
};

/** Costs so far apart that the last digit of an inexact amount could outweigh the whole total. */
const wideCosts = ({ unit }) => [
  () => Math.exp(-690 - 60 * unit()),
  (row) => Math.exp(-750 * (row % 3 ? unit() : 0.97 + unit() / 30)),
  () => 10 ** (40 * unit() - 20),
  (row) => (row === 1 ? 1e12 : 0) + unit(),
];

/** `matrix` is what `costs` mean. They are judged exactly unless they are `isComputed` here in another way. */
function drawCosts(sluice, random, rows, columns, maximize, hasExactAmounts = true) {
  const { int, unit } = random;
  if (int(0, 2) === 0) {
    const metric = pick(random, Object.keys(METRICS));
    const dimensions = metric === "haversine" ? 2 : int(metric === "cosine" ? 2 : 1, 4);
    const coordinate =
      metric === "cosine"
        ? () => unit() - 0.3
        : pick(random, [() => int(-9, 9), () => int(-99, 99) / 10, () => 160 * unit() - 80]);
    const [from, to] = [rows, columns].map((count) => range(count).map(() => range(dimensions).map(coordinate)));
    if (metric !== "haversine" && int(0, 4) === 0) pick(random, [from, to])[0][0] = pick(random, [1e4, 1e6, 1e15]);
    return {
      costs: sluice.distances(from, to, { metric }),
      matrix: from.map((a) => to.map((b) => METRICS[metric](a, b))),
      isComputed: true,
    };
  }
  const usual = pick(random, [
    () => int(0, 2),
    () => int(-50, 99),
    () => int(0, 999) / 100,
    unit,
    () => unit() - 0.5,
    () => Math.exp(-60 * unit()),
    (row, column) => row * column,
    ...(hasExactAmounts ? wideCosts(random) : []),
  ]);
  const [odd, odds] = [
    pick(random, [Infinity, Infinity, 1e5, 1e9, 1e20, Number.MAX_VALUE]),
    pick(random, [0, 0, 0.2, 0.8]),
  ];
  const matrix = range(rows).map((row) =>
    range(columns).map((column) => (unit() < odds ? odd * (maximize ? -1 : 1) : usual(row, column))),
  );
  const forms = [
    () => matrix,
    () => matrix.map((row) => Float64Array.from(row)),
    () => ({ data: Float64Array.from(matrix.flat()), shape: [rows, columns] }),
  ];
  return { costs: pick(random, forms)(), matrix };
}

function pairEdges(matrix, sign, capacity) {
  return matrix.flatMap((costs, from) =>
    costs.flatMap((cost, column) =>
      Number.isFinite(cost) ? { from, to: matrix.length + column, lower: 0n, capacity, cost: sign * exact(cost) } : [],
    ),
  );
}

function sizes({ int }) {
  const most = int(0, 30) === 0 ? 14 : 6;
  const rows = int(1, most);
  return [rows, int(0, 2) ? int(1, most) : rows];
}

export const DENSE_PROBLEMS = {
  "assignments with places"(sluice, random) {
    const { int } = random;
    const [[rows, columns], maximize, match] = [sizes(random), int(0, 2) === 0, pick(random, ["all", "most", "any"])];
    const { costs, matrix, isComputed } = drawCosts(sluice, random, rows, columns, maximize);
    const capacity = pick(random, [
      undefined,
      undefined,
      2,
      range(columns).map(() => pick(random, [0, 1, 2, 3, Infinity])),
    ]);
    const most = (column) => Math.min(capacity?.[column] ?? capacity ?? 1, rows + 1);
    const lower = int(0, 3) ? undefined : range(columns).map((column) => int(0, Math.min(most(column), 2)));
    const isList = !isComputed && int(0, 5) === 0;
    const pairs = isList && {
      left: range(rows),
      right: range(columns),
      pairs: matrix.flatMap((row, left) => row.map((cost, right) => ({ left, right, cost }))),
    };
    const result = solved(
      sluice,
      "assign",
      pairs || costs,
      {
        maximize,
        match,
        capacity,
        lower,
        algorithm: pick(random, ALGORITHMS),
      },
      random,
    );

    // A row that is left out pays a price that outweighs all costs, unless any number of pairs will do.
    const [sign, end, price] = [maximize ? -1n : 1n, rows + columns, match === "any" ? 0n : HUGE];
    const edges = [
      ...pairEdges(matrix, sign, 1n),
      ...range(rows).map((from) => ({ from, to: end, lower: 0n, capacity: 1n, cost: price })),
      ...range(columns).map((column) => ({
        from: rows + column,
        to: end,
        lower: lower?.[column] ?? 0,
        capacity: most(column),
        cost: 0n,
      })),
    ];
    const best = referenceMinCost({
      nodes: range(end + 1).map((node) => ({ supply: node < rows ? 1 : node === end ? -rows : 0 })),
      edges,
    });
    const leftOut = best === "infeasible" ? undefined : Number((best + HUGE / 2n) / HUGE);
    const isFull =
      rows - leftOut ===
      Math.min(
        rows,
        range(columns).reduce((sum, column) => sum + most(column), 0),
      );
    assert.equal(result.status, leftOut === undefined || (match === "all" && !isFull) ? "infeasible" : "optimal");
    if (result.status === "infeasible") return;
    const chosen =
      result.pairs?.map(({ cost }) => cost) ??
      result.columnOf.flatMap((column, row) => (column < 0 ? [] : matrix[row][column]));
    const terms = chosen.map((cost) => exact(cost));
    const optimum = sign * (best - BigInt(leftOut) * price);
    if (match !== "any") assert.equal(chosen.length, rows - leftOut);
    if (!isComputed) assert.equal(total(terms), optimum, "the pairs are not best at every scale");
    assertNear(
      exact(result.exact),
      optimum,
      total(terms.map(size)) + (isComputed ? ONE / 10n ** 5n : 0n),
      !isComputed && !result.rounded,
      "the total",
    );
  },

  transports(sluice, random) {
    const { int, unit } = random;
    const [[rows, columns], maximize, partial] = [sizes(random), int(0, 3) === 0, int(0, 2) === 0];
    const kind = pick(random, ["whole", "wide", "shares", "shares"]);
    const { costs, matrix, isComputed } = drawCosts(sluice, random, rows, columns, maximize, kind !== "shares");
    const draw = {
      whole: () => int(0, 9),
      wide: () => `${int(1, 99)}e${pick(random, [-40, 0, 25])}`,
      shares: () => int(1, 5),
    }[kind];
    const amounts = [rows, columns].map((count) => {
      const drawn = range(count).map(draw);
      if (kind !== "shares") return { given: drawn, rational: drawn.map((amount) => exact(amount)) };
      const isEqual = unit() < 0.3;
      const sum = isEqual ? count : drawn.reduce((a, b) => a + b);
      return {
        given: isEqual ? undefined : drawn.map((part) => part / sum),
        rational: drawn.map((part) => (BigInt(isEqual ? 1 : part) * ONE) / BigInt(sum)),
        isHeld: sum <= 40,
      };
    });
    if (amounts.some(({ isHeld }) => isHeld === false)) return;
    const [supply, demand] = amounts.map(({ rational }) => rational);
    const result = solved(
      sluice,
      "transport",
      { supply: amounts[0].given, demand: amounts[1].given, cost: costs },
      { maximize, partial, algorithm: pick(random, ALGORITHMS) },
      random,
    );

    // A demand that is not met pays a price that outweighs all costs.
    const [sign, start, price] = [maximize ? -1n : 1n, rows + columns, HUGE * 10n ** 450n];
    const edges = [
      ...pairEdges(matrix, sign, total(demand)),
      ...supply.map((capacity, to) => ({ from: start, to, lower: 0n, capacity, cost: 0n })),
      ...demand.map((capacity, column) => ({ from: start, to: rows + column, lower: 0n, capacity, cost: price })),
    ];
    const best = referenceMinCost({
      nodes: [...supply.map(() => 0n), ...demand.map((amount) => -amount), total(demand)].map((own) => ({
        supply: own,
      })),
      edges,
    });
    const unmet = (best + price / 2n) / price;
    assert.equal(result.status, unmet > 0n && !partial ? "infeasible" : "optimal");
    if (result.status === "infeasible") return;
    const gross = total(
      result.plan.map(({ from, to, amount }) => size(exact(matrix[from][to])) * exact(String(amount))),
    );
    const doubt = isComputed ? (ONE * total(demand)) / 10n ** 5n : 0n;
    assertNear(
      exact(result.exact, ONE * ONE),
      sign * (best - unmet * price),
      gross + doubt,
      !isComputed && !result.rounded && kind !== "shares",
      "the total",
    );
    if (partial)
      assertNear(
        total(result.unmet.map(({ exactAmount }) => exact(exactAmount))),
        unmet,
        unmet,
        kind !== "shares",
        "what is unmet",
      );
  },
};

/**
 * Whether a plan that fills both sides is best: no cycle of the shorter side gains by passing members on.
 * A fraction is allowed its sixth digit, so that a huge cost excuses nothing among the small ones.
 */
function assertNoCycleGains(matrix, used, sign, isComputed) {
  const isTall = matrix.length >= matrix[0].length;
  const hubs = range(isTall ? matrix[0].length : matrix.length);
  const known = new Map();
  const bounded = (member, hub, way) => {
    const cost = isTall ? matrix[member][hub] : matrix[hub][member];
    if (!Number.isFinite(cost)) return HUGE;
    if (!known.has(cost)) known.set(cost, sign * exact(cost));
    const doubt = Number.isInteger(cost) && !isComputed ? 0n : size(known.get(cost)) / 10n ** 6n;
    return known.get(cost) + way * (doubt + (isComputed ? ONE / 10n ** 13n : 0n));
  };
  const least = hubs.map((from) => hubs.map((to) => (from === to ? 0n : HUGE)));
  for (const [member, from] of used.map((pair) => (isTall ? pair : pair.toReversed()))) {
    for (const to of hubs) {
      const change = bounded(member, to, 1n) - bounded(member, from, -1n);
      if (change < least[from][to]) least[from][to] = change;
    }
  }
  for (const via of hubs) {
    for (const row of least)
      for (const to of hubs) if (row[via] + least[via][to] < row[to]) row[to] = row[via] + least[via][to];
    assert.ok(least[via][via] >= 0n, "members can be passed round a cycle at a gain");
  }
}

/** Tables that are too large for the reference solver: those that take several rounds, clusters or hubs. */
export function checkLargeTable(sluice, random) {
  const { int } = random;
  const [hubs, share] = int(0, 1) ? [int(65, 110), 1] : [int(2, 12), int(100, 130)];
  const [isAssignment, maximize] = [int(0, 1) === 0, int(0, 3) === 0];
  const shape = isAssignment || int(0, 1) ? [hubs * share, hubs] : [hubs, hubs * share];
  const { costs, matrix, isComputed } = drawCosts(sluice, random, ...shape, maximize);
  const unit = pick(random, [1n, 7n, 10n ** 14n, 10n ** 30n]);
  const [supply, demand] = shape.map((count) => range(count).map(() => (unit * BigInt(hubs * share)) / BigInt(count)));
  const options = { maximize, algorithm: pick(random, [undefined, undefined, "auction", "priced-simplex"]) };
  const result = isAssignment
    ? solved(sluice, "assign", costs, { ...options, ...(share > 1 && { capacity: share }) }, random)
    : solved(sluice, "transport", { supply, demand, cost: costs }, options, random);
  if (result.status === "infeasible") return assert.ok(matrix.flat().includes(maximize ? -Infinity : Infinity));
  const used = result.plan?.map(({ from, to }) => [from, to]) ?? [...result.columnOf.entries()];
  assertNoCycleGains(matrix, used, maximize ? -1n : 1n, isComputed);
}
