/**
 * Costs that are the distances between points, and are worked out as they are needed. Every metric starts from the
 * differences of the coordinates, so near points keep their digits however far they lie from the origin.
 */
import { checkClock } from "../../errors/clock.js";
import {
  type Decimal,
  decimal,
  decimalOf,
  decimalToNumber,
  fitsDouble,
  POWERS,
  roundToPlaces,
  SURE,
} from "../../numbers/decimal.js";
import { TOLERANCE } from "../../numbers/tolerances.js";
import { Quantities } from "../quantities.js";
import { EARTH_RADIUS, type Points } from "./distances.js";
import { TableCosts } from "./model.js";

/** Points between which a metric needs only the differences along each axis, for a kernel's estimates. */
export interface Embedding extends Points {
  /** A distance between them counts in units of 10^-places. */
  places: number;
  /** How far such a distance may be from the true one, besides the rounding of doubles. */
  error: number;
  /** No less than any distance, in the user's units: that across a box round all the points. */
  greatest: number;
  /** Whether each such distance is the true one, and a whole number. */
  isExact: boolean;
}

const RADIANS = Math.PI / 180;
/** Below this, two unit vectors are too alike for their difference to keep nine digits. */
const NEARLY_PARALLEL = 1e-8;

function onSphere(degrees: Float64Array): Float64Array {
  return new Float64Array(1.5 * degrees.length).map((_, index) => {
    checkClock(index);
    const [latitude, longitude] = [0, 1].map((axis) => degrees[2 * Math.floor(index / 3) + axis] * RADIANS);
    return index % 3 === 2 ? Math.sin(latitude) : Math.cos(latitude) * (index % 3 ? Math.sin : Math.cos)(longitude);
  });
}

function lengthOf(point: Float64Array): number {
  const length = Math.sqrt(point.reduce((sum, value) => sum + value * value, 0));
  // Tiny coordinates have squares that underflow.
  return length > 1e-140 ? length : point.reduce((part, value) => Math.hypot(part, value), 0);
}

function toUnitLength(flat: Float64Array, dimensions: number): Float64Array {
  const units = flat.slice();
  for (let start = 0; start < flat.length; start += dimensions) {
    checkClock();
    const length = lengthOf(flat.subarray(start, start + dimensions));
    for (let axis = 0; axis < dimensions; axis++) units[start + axis] /= length;
  }
  return units;
}

/** Coordinates in units of their last decimal place, in which typed ones subtract exactly. */
interface Scaled {
  places: number;
  from: Float64Array;
  to: Float64Array;
  /** Present if doubles cannot hold them all. `from` and `to` are then measured from a point in their midst. */
  wide?: { from: bigint[]; to: bigint[] };
}

/** Undefined for computed coordinates, which mean the doubles that they are. */
function scaledOf({ from, to, dimensions, metric }: Points): Scaled | undefined {
  const sides = [from, to].map((flat) => new Quantities(flat));
  if (sides.some(({ digits }) => digits.isInexact)) return undefined;
  const places = Math.max(...sides.map(({ digits }) => digits.places));
  const greatest = Math.max(...sides.map((side) => Math.max(side.greatest, -side.least)));
  if (greatest * POWERS[places] < SURE) {
    const scale = (flat: Float64Array): Float64Array => flat.map((value) => Math.round(value * POWERS[places]));
    return { places, from: scale(from), to: scale(to) };
  }
  if (metric === "haversine") return undefined;
  const widen = (flat: Float64Array): bigint[] =>
    Array.from(flat, (value, index) => {
      checkClock(index);
      return roundToPlaces(decimalOf(value), places);
    });
  const middle = widen(
    from.slice(0, dimensions).map((_, axis) => {
      const along = from.filter((__, index) => index % dimensions === axis).sort();
      return along[along.length >> 1];
    }),
  );
  const wide = { from: widen(from), to: widen(to) };
  const centre = (flat: bigint[]): Float64Array =>
    Float64Array.from(flat, (value, index) => Number(value - (middle[index % dimensions] ?? 0n)));
  return { places, from: centre(wide.from), to: centre(wide.to), wide };
}

/** No less than the sum that `#sum` gives for any pair. */
function greatestSum({ from, to, dimensions }: Points, degree: number): number {
  const [low, high] = [from.slice(0, dimensions), from.slice(0, dimensions)];
  for (const flat of [from, to]) {
    for (let index = 0; index < flat.length; index++) {
      checkClock(index);
      low[index % dimensions] = Math.min(low[index % dimensions], flat[index]);
      high[index % dimensions] = Math.max(high[index % dimensions], flat[index]);
    }
  }
  return high.reduce((sum, most, axis) => sum + (most - low[axis]) ** degree, 0);
}

export class PointCosts extends TableCosts {
  readonly points: Points;
  readonly embedding: Embedding;
  readonly #scaled: Scaled;
  /** The power of the differences that the metric adds up. */
  readonly #degree: 1 | 2;
  /** Whether the distances are decimals, as `"squared"` and `"manhattan"` are on typed coordinates. */
  readonly #isExact: boolean;

  constructor(points: Points, height: number, width: number) {
    super(height, width);
    const scaled = scaledOf(points);
    this.points = points;
    this.#scaled = scaled ?? { places: 0, from: points.from, to: points.to };
    this.#degree = points.metric === "manhattan" ? 1 : 2;
    this.#isExact = scaled !== undefined && (points.metric === "squared" || points.metric === "manhattan");
    this.embedding = this.#embed();
  }

  #embed(): Embedding {
    const { metric, dimensions, from, to } = this.points;
    const onUnitSphere = { metric, places: 0, isExact: false };
    if (metric === "haversine") {
      const error = 4 * EARTH_RADIUS * TOLERANCE.arithmetic;
      const points = { ...onUnitSphere, dimensions: 3, from: onSphere(from), to: onSphere(to) };
      const chord = Math.sqrt(greatestSum(points, 2));
      return { ...points, error, greatest: 2 * EARTH_RADIUS * Math.asin(Math.min(chord / 2, 1)) + error };
    }
    if (metric === "cosine") {
      const [left, right] = [from, to].map((flat) => toUnitLength(flat, dimensions));
      const points = { ...onUnitSphere, dimensions, from: left, to: right };
      const error = 4 * TOLERANCE.arithmetic;
      return { ...points, error, greatest: Math.min(greatestSum(points, 2) / 2, 2) + error };
    }
    const { places, wide, ...scaled } = this.#scaled;
    const points = { metric, dimensions, ...scaled };
    const isExact = this.#isExact && greatestSum(points, this.#degree) < SURE;
    const across = greatestSum(this.points, this.#degree);
    // A row whose coordinates lost digits could be near a column that lost others. NaN makes the kernel ask for its costs.
    if (wide) points.from = points.from.map((value) => (Math.abs(value) < 2 ** 52 ? value : Number.NaN));
    return {
      ...points,
      places: metric === "squared" ? 2 * places : places,
      error: 0,
      // Two typed coordinates that differ in their last digit are a little further apart than their doubles.
      greatest: (metric === "euclidean" ? Math.sqrt(across) : across) * 1.5,
      isExact: isExact && !wide,
    };
  }

  get hasForbidden(): boolean {
    return false;
  }

  get inexact(): "none" | "all" {
    return this.#isExact ? "none" : "all";
  }

  /** In the units of `#scaled`. Beyond the safe integers it is rounded. */
  #sum(row: number, column: number): number {
    const { from, to, wide } = this.#scaled;
    if (wide) return Number(this.#exactSum(row, column));
    const { dimensions } = this.points;
    let sum = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const difference = from[row * dimensions + axis] - to[column * dimensions + axis];
      sum += this.#degree === 1 ? Math.abs(difference) : difference * difference;
    }
    return sum;
  }

  #exactDifference(row: number, column: number, axis: number): bigint {
    const { from, to } = this.#scaled.wide ?? this.#scaled;
    const { dimensions } = this.points;
    return BigInt(from[row * dimensions + axis]) - BigInt(to[column * dimensions + axis]);
  }

  #exactSum(row: number, column: number): bigint {
    let sum = 0n;
    for (let axis = 0; axis < this.points.dimensions; axis++) {
      const difference = this.#exactDifference(row, column, axis);
      sum += this.#degree === 2 ? difference * difference : difference < 0n ? -difference : difference;
    }
    return sum;
  }

  #sumAsDecimal(row: number, column: number): Decimal {
    return decimal(this.#exactSum(row, column), -this.#degree * this.#scaled.places);
  }

  /** The sum in the user's units, or NaN if that takes more than one division. */
  #quickSum(row: number, column: number): number {
    const sum = this.#sum(row, column);
    return sum < SURE || !this.#isExact ? sum / POWERS[this.#degree * this.#scaled.places] : Number.NaN;
  }

  /** The haversine of the angle and that of its supplement, which keep their digits at either end of the range. */
  #greatCircle(row: number, column: number): number {
    const { from, to, places } = this.#scaled;
    const degree = POWERS[places];
    const sine = (angle: number): number => Math.sin((angle / degree) * RADIANS);
    const [north, otherNorth] = [from[2 * row], to[2 * column]];
    const [east, otherEast] = [from[2 * row + 1] % (360 * degree), to[2 * column + 1] % (360 * degree)];
    // Half a turn comes off each end before they are subtracted, so that no digit is lost across the date line.
    const half = 180 * degree * Math.round((east - otherEast) / (360 * degree));
    const apart = (east - half - (otherEast + half)) / 2;
    const parallels = sine(90 * degree - Math.abs(north)) * sine(90 * degree - Math.abs(otherNorth));
    const near = sine((north - otherNorth) / 2) ** 2 + parallels * sine(apart) ** 2;
    if (near < 0.5) return 2 * EARTH_RADIUS * Math.asin(Math.sqrt(near));
    const far = sine((north + otherNorth) / 2) ** 2 + parallels * sine(90 * degree - Math.abs(apart)) ** 2;
    return 2 * EARTH_RADIUS * Math.acos(Math.sqrt(far));
  }

  #cosine(row: number, column: number): number {
    const { from, to, dimensions } = this.embedding;
    let chord = 0;
    for (let axis = 0; axis < dimensions; axis++)
      chord += (from[row * dimensions + axis] - to[column * dimensions + axis]) ** 2;
    if (chord > NEARLY_PARALLEL || chord === 0) return chord / 2;
    // The step between two near points is known to all its digits, and its part across the first gives the sine.
    const { places, wide, ...scaled } = this.#scaled;
    const length = lengthOf(this.points.to.subarray(column * dimensions, (column + 1) * dimensions));
    const direction = from.subarray(row * dimensions, (row + 1) * dimensions);
    const step = direction.map((_, axis) => {
      const difference = wide
        ? decimalToNumber({ digits: this.#exactDifference(row, column, axis), exponent: -places })
        : (scaled.from[row * dimensions + axis] - scaled.to[column * dimensions + axis]) / POWERS[places];
      return difference / length;
    });
    if (lengthOf(step) > 0.25) return chord / 2;
    const along = step.reduce((sum, part, axis) => sum + part * direction[axis], 0);
    const sine = lengthOf(step.map((part, axis) => part - along * direction[axis]));
    return sine ** 2 / (1 + Math.sqrt(1 - sine ** 2));
  }

  at(row: number, column: number): number {
    const { metric } = this.points;
    if (metric === "haversine") return this.#greatCircle(row, column);
    if (metric === "cosine") return this.#cosine(row, column);
    if (metric === "euclidean") {
      const length = Math.sqrt(this.#sum(row, column)) / POWERS[this.#scaled.places];
      return length < Infinity ? length : Math.sqrt(decimalToNumber(this.#sumAsDecimal(row, column)));
    }
    const sum = this.#quickSum(row, column);
    return Number.isNaN(sum) ? decimalToNumber(this.#sumAsDecimal(row, column)) : sum;
  }

  longAt(row: number, column: number): Decimal | undefined {
    if (!this.#isExact || !Number.isNaN(this.#quickSum(row, column))) return undefined;
    const exact = this.#sumAsDecimal(row, column);
    return fitsDouble(exact) ? undefined : exact;
  }
}
