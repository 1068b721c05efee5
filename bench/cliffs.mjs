// Ordinary inputs that could take far longer than their size warrants. `make(sluice, size, random)` gives the name of a function
// and its arguments. `twin` is a harmless input of the same size. Without one, the input is held against a tenth of itself.
import { graphs } from "./graphs.mjs";
import { many, normal, squared } from "./jobs.mjs";

const matrixOf = (rows, columns, costAt) =>
  many(rows, (row) => Float64Array.from({ length: columns }, (_, column) => costAt(row, column)));
const inSquare = (count, { unit }) => many(count, () => [unit(), unit()]);

/** The same costs for `assign`, and for `transport` with equal shares. */
const posed = (name, costs, options = {}) => [name, name === "assign" ? costs : { cost: costs }, options];
const withTwin = (size, maker, odd, usual) => ({ size, make: maker(odd), twin: maker(usual) });
const onGraph = (name, kind, size) => ({
  size,
  make: ({ Network }, scale, random) => [name, Network.fromColumns(graphs[kind](scale, random))],
});

/** One address was placed wrongly, far from all the others. */
const stray = (name, metric, digits) => (far) => (sluice, size, random) => {
  const [from, to] = many(2, () =>
    inSquare(size, random).map((point) => (digits ? point.map((x) => Number(x.toFixed(digits))) : point)),
  );
  from[0] = [far, far];
  return posed(name, sluice.distances(from, to, { metric }));
};

const strayInMatrix = (far) => (_, size, random) => {
  const [from, to] = many(2, () => inSquare(size, random));
  to[7] = [far, far];
  return posed(
    "assign",
    matrixOf(size, size, (row, column) => squared(from[row], to[column])),
  );
};

/** Most pairs, and a tenth of the rows wholly, cost a penalty. */
const gated =
  (name, penaltyOf, share = 1) =>
  (penalty) =>
  (_, size, random) => {
    const costAt = (row) => (row % 10 === 0 || random.unit() < 0.9 ? penaltyOf(penalty, random, row) : random.unit());
    return posed(name, matrixOf(size, Math.round(share * size), costAt));
  };
const constant = (penalty) => penalty;

const gatedList =
  (penalty) =>
  (_, size, { int, unit }) => {
    const pairs = many(20 * size, (pair) => {
      const left = pair % size;
      return pair < size
        ? { left, right: left, cost: penalty }
        : { left, right: int(0, size - 1), cost: left % 10 ? unit() : penalty };
    });
    return ["assign", { pairs }, {}];
  };

const exponential =
  (name, maximize) =>
  (rate) =>
  (_, size, { unit }) =>
    posed(
      name,
      matrixOf(size, size, () => Math.exp(-rate * unit())),
      { maximize },
    );

/** Scores that fall off with the square of the distance. */
const similarities = (rate) => (_, size, random) => {
  const [from, to] = many(2, () => inSquare(size, random));
  const scores = matrixOf(size, size, (row, column) => Math.exp(-rate * squared(from[row], to[column])));
  return posed("assign", scores, { maximize: true });
};

const logNormal = (maximize) => (spread) => (_, size, random) =>
  posed(
    "assign",
    matrixOf(size, size, () => Math.exp(spread * normal(random))),
    { maximize },
  );

const forbidden =
  (cost) =>
  (_, size, { unit }) => {
    const rows = matrixOf(size, size, unit);
    rows[0][0] = cost;
    return posed("transport", rows);
  };

/** Two clouds whose ranges do not overlap, between which many plans tie. */
const apart =
  (metric, isMatrix) =>
  ([shift, dimensions]) =>
  (sluice, size, { unit }) => {
    const [from, to] = [0, shift].map((by) => many(size, () => many(dimensions, () => by + unit())));
    const costAt = (row, column) => Math.sqrt(squared(from[row], to[column]));
    return posed("transport", isMatrix ? matrixOf(size, size, costAt) : sluice.distances(from, to, { metric }));
  };

export const cliffs = {
  outlier: withTwin(2000, stray("transport", "squared"), 1e6, 1),
  "outlier, farther": withTwin(2000, stray("transport", "euclidean"), 1e15, 1),
  "outlier, typed": withTwin(2000, stray("transport", "squared", 6), 1e6, 1),
  "outlier, assigned": withTwin(2000, stray("assign", "squared"), 1e6, 1),
  "outlier, in a matrix": withTwin(2000, strayInMatrix, 1e6, 1),
  gated: withTwin(2000, gated("assign", constant), 1e9, 10),
  "gated by 1e300": withTwin(2000, gated("assign", constant), 1e300, 10),
  "gated, plus the cost": withTwin(
    2000,
    gated("assign", (penalty, { unit }) => penalty + unit()),
    1e9,
    10,
  ),
  "gated, two penalties": withTwin(
    2000,
    gated("assign", (penalty, _, row) => (row % 20 ? penalty : penalty ** 2)),
    1e9,
    10,
  ),
  "gated, not square": withTwin(
    2000,
    gated("assign", (penalty, { unit }) => penalty + unit(), 1.1),
    1e9,
    10,
  ),
  "gated transport": withTwin(2000, gated("transport", constant), 1e9, 10),
  "gated list": withTwin(20_000, gatedList, 1e9, 10),
  exponential: withTwin(2000, exponential("assign", false), 60, 1),
  "exponential scores": withTwin(2000, exponential("assign", true), 60, 1),
  "exponential transport": withTwin(2000, exponential("transport", false), 60, 1),
  similarities: withTwin(2000, similarities, 2000, 1),
  "similarities, steep": withTwin(2000, similarities, 100_000, 1),
  "log-normal": withTwin(2000, logNormal(false), 10, 0.1),
  "log-normal scores": withTwin(2000, logNormal(true), 10, 0.1),
  forbidden: withTwin(2000, forbidden, Infinity, 1),
  line: withTwin(3000, apart("euclidean"), [2, 1], [0, 2]),
  "line, overlapping": withTwin(3000, apart("euclidean"), [0.3, 1], [0, 2]),
  "line, squared": withTwin(3000, apart("squared"), [2, 1], [0, 2]),
  "line, in a matrix": withTwin(2000, apart("euclidean", true), [2, 1], [0, 2]),
  "manhattan, apart": withTwin(3000, apart("manhattan"), [2, 2], [0, 2]),
  schools: {
    size: 80_000,
    make: (sluice, size, random) =>
      posed("assign", sluice.distances(inSquare(size, random), inSquare(30, random)), {
        capacity: Math.ceil(size / 30),
      }),
  },
  "schools, in a matrix": {
    size: 80_000,
    make(_, size, random) {
      const [pupils, schools] = [size, 30].map((count) => inSquare(count, random));
      const costs = matrixOf(size, 30, (row, column) => Math.sqrt(squared(pupils[row], schools[column])));
      return posed("assign", costs, { capacity: Math.ceil(size / 30) });
    },
  },
  depots: {
    size: 80_000,
    make: (sluice, size, random) => posed("transport", sluice.distances(inSquare(100, random), inSquare(size, random))),
  },
  ring: onGraph("cutTree", "ring", 50),
  "rings, chained": onGraph("cutTree", "rings", 50),
  ladder: onGraph("globalMinCut", "ladder", 10),
  torus: onGraph("globalMinCut", "torus", 10),
};
