/** The checker's own distances between points, and how far a solver's may be from them. */
import { EARTH_RADIUS, type Points } from "../network/bipartite/distances.js";
import { Quantities } from "../network/quantities.js";
import { type Exact, exactOf, minus, negated, plus, roughly, signOf, times } from "./exact.js";

/** Nine digits are promised of a distance that is not exact. */
const COMPUTED_SHARE = 1e-9;
/** Above the relative error of a double, and of a few operations on it. */
const ROUNDING = 4 * Number.EPSILON;

type Subtract = (a: number, b: number, less?: number) => number;

const subtractDoubles: Subtract = (a, b, less = 0) => a - less / 2 - (b + less / 2);

function sineOf(degrees: number): number {
  return Math.sin((degrees * Math.PI) / 180);
}

function splitPoints(flat: Float64Array, dimensions: number, count: number): Float64Array[] {
  return Array.from({ length: count }, (_, point) => flat.subarray(point * dimensions, (point + 1) * dimensions));
}

function normOf(point: Float64Array): number {
  const greatest = point.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return greatest && greatest * Math.sqrt(point.reduce((sum, value) => sum + (value / greatest) ** 2, 0));
}

export class CheckedDistances {
  /** Whether the distances are decimals, which a result must have exactly. */
  readonly isExact: boolean;
  readonly #metric: Points["metric"];
  readonly #isTyped: boolean;
  readonly #points: Float64Array[][];
  readonly #norms: Float64Array[];
  readonly #decimals = new Map<number, Exact>();

  constructor({ metric, dimensions, from, to }: Points, rows: number, columns: number) {
    this.#metric = metric;
    this.#isTyped = [from, to].every((flat) => !new Quantities(flat).digits.isInexact);
    this.isExact = this.#isTyped && (metric === "squared" || metric === "manhattan");
    this.#points = [splitPoints(from, dimensions, rows), splitPoints(to, dimensions, columns)];
    this.#norms = this.#points.map((side) => Float64Array.from(side, normOf));
  }

  #decimalOf(value: number): Exact {
    if (Number.isSafeInteger(value)) return value;
    if (!this.#decimals.has(value)) this.#decimals.set(value, exactOf(value));
    return this.#decimals.get(value) as Exact;
  }

  #difference(a: number, b: number): Exact {
    return minus(this.#decimalOf(a), this.#decimalOf(b));
  }

  #distance(row: number, column: number, subtract: Subtract): number {
    const a = this.#points[0][row];
    const b = this.#points[1][column];
    const metric = this.#metric;
    if (metric === "haversine") {
      const east = subtract(a[1], b[1], 360 * Math.round((a[1] - b[1]) / 360));
      const cosines = sineOf(subtract(90, Math.abs(a[0]))) * sineOf(subtract(90, Math.abs(b[0])));
      const toPoint = sineOf(subtract(a[0], b[0]) / 2) ** 2 + cosines * sineOf(east / 2) ** 2;
      const toAntipode = sineOf(subtract(a[0], -b[0]) / 2) ** 2 + cosines * sineOf(90 - east / 2) ** 2;
      return 2 * EARTH_RADIUS * Math.atan2(Math.sqrt(toPoint), Math.sqrt(toAntipode));
    }
    const ofA = metric === "cosine" ? this.#norms[0][row] : 1;
    const ofB = metric === "cosine" ? this.#norms[1][column] : 1;
    let sum = 0;
    for (let axis = 0; axis < a.length; axis++) {
      const difference = metric === "cosine" ? a[axis] / ofA - b[axis] / ofB : subtract(a[axis], b[axis]);
      sum += metric === "manhattan" ? Math.abs(difference) : difference * difference;
    }
    return metric === "euclidean" ? Math.sqrt(sum) : metric === "cosine" ? sum / 2 : sum;
  }

  /** From the coordinates as doubles. */
  roughAt(row: number, column: number): number {
    return this.#distance(row, column, subtractDoubles);
  }

  /** Above the error of that: a typed coordinate is not quite its double. */
  errorOf(rough: number, row: number, column: number): number {
    const dimensions = this.#points[0][row].length;
    const summing = ROUNDING * dimensions * rough;
    if (!this.#isTyped || this.#metric === "cosine") return summing;
    const shift =
      ROUNDING * dimensions * (this.#norms[0][row] + this.#norms[1][column] + (this.#metric === "haversine" ? 90 : 0));
    if (this.#metric === "squared") return summing + shift * (2 * Math.sqrt(rough) + shift);
    return summing + (this.#metric === "haversine" ? (EARTH_RADIUS * Math.PI * shift) / 180 : shift);
  }

  /** Only for distances that are exact. */
  exactAt(row: number, column: number): Exact {
    const b = this.#points[1][column];
    return this.#points[0][row].reduce<Exact>((sum, value, axis) => {
      const difference = this.#difference(value, b[axis]);
      if (this.#metric === "squared") return plus(sum, times(difference, difference));
      return plus(sum, signOf(difference) < 0 ? negated(difference) : difference);
    }, 0);
  }

  /** For the others: right to twelve digits. */
  nearAt(row: number, column: number, rough = this.roughAt(row, column)): number {
    if (!this.#isTyped || this.errorOf(rough, row, column) <= 1e-12 * rough) return rough;
    return this.#distance(row, column, (a, b, less = 0) => roughly(minus(this.#difference(a, b), less)));
  }

  /** By how much a solver's distance may differ from that. Two directions are known only to the last digits of a unit vector. */
  allowanceFor(distance: number): number {
    const direction = this.#metric === "cosine" ? ROUNDING * (4 + (this.#points[0][0]?.length ?? 0)) : 0;
    return COMPUTED_SHARE * distance + direction * (2 * Math.sqrt(distance) + direction);
  }

  /** No less than any distance. Each metric, or its root, obeys the triangle inequality. */
  get greatest(): number {
    const farthest = (side: number, at: (index: number) => number): number =>
      this.#points[side].reduce((most, _, index) => Math.max(most, at(index)), 0);
    const [rows, columns] = this.#points.map(({ length }) => length);
    if (rows * columns === 0) return 0;
    const reach = Math.max(
      farthest(0, (row) => this.nearAt(row, 0)),
      farthest(1, (column) => this.nearAt(0, column)),
    );
    return reach * (this.#metric === "squared" || this.#metric === "cosine" ? 9 : 3);
  }
}
