/** Two lists of points as a user gives them, and their validation. */
import { checkClock } from "../../errors/clock.js";
import { expectObject, quote, SluiceError } from "../../errors/error.js";
import { warnOfOptions } from "../../errors/slips.js";

export const METRICS = ["euclidean", "squared", "manhattan", "cosine", "haversine"] as const;
export type Metric = (typeof METRICS)[number];

/** What `distances` gives. It stands wherever a cost matrix does. */
export interface Distances {
  readonly metric: Metric;
  readonly from: readonly ArrayLike<number>[];
  readonly to: readonly ArrayLike<number>[];
}

/** The coordinates of each side, point after point. */
export interface Points {
  metric: Metric;
  dimensions: number;
  from: Float64Array;
  to: Float64Array;
}

/** The Earth's mean radius in kilometres, by which `"haversine"` is defined. */
export const EARTH_RADIUS = 6371.0088;
/** Beyond this a square could pass the largest double. */
const LARGEST_COORDINATE = 1e150;

function readPoints(points: unknown, name: string, metric: Metric, dimensions: number): Float64Array {
  const flat = new Float64Array((points as unknown[]).length * dimensions);
  for (const [index, point] of (points as ArrayLike<unknown>[]).entries()) {
    const place = (): string => `point ${index} of "${name}"`;
    if (!Array.isArray(point) && !ArrayBuffer.isView(point))
      throw new SluiceError("INVALID_INPUT", `${place()} must be a list of coordinates, not ${quote(point)}`);
    if (point.length !== dimensions) {
      const due = metric === "haversine" ? "must be [latitude, longitude]" : `the first point has ${dimensions}`;
      throw new SluiceError("INVALID_INPUT", `${place()} has ${point.length} coordinates, but ${due}`);
    }
    for (let axis = 0; axis < dimensions; axis++) {
      checkClock(index * dimensions + axis);
      const value = point[axis];
      const most = metric === "haversine" && axis === 0 ? 90 : LARGEST_COORDINATE;
      if (typeof value !== "number" || !(Math.abs(value) <= most))
        throw new SluiceError(
          "INVALID_NUMBER",
          `coordinate ${axis} of ${place()} is ${quote(value)}, but must be a number from ${-most} to ${most}`,
        );
      flat[index * dimensions + axis] = value;
    }
    if (
      metric === "cosine" &&
      flat.subarray(index * dimensions, (index + 1) * dimensions).every((value) => value === 0)
    )
      throw new SluiceError("INVALID_NUMBER", `${place()} is zero, so it has no direction for the cosine distance`);
  }
  return flat;
}

export function readDistances(given: Distances): Points {
  const { metric } = given;
  if (!METRICS.includes(metric))
    throw new SluiceError("INVALID_OPTION", `"metric" is ${quote(metric)}, but must be one of ${METRICS.join(", ")}`);
  for (const name of ["from", "to"] as const)
    if (!Array.isArray(given[name]))
      throw new SluiceError("INVALID_INPUT", `"${name}" must be a list of points, not ${quote(given[name])}`);
  const dimensions = metric === "haversine" ? 2 : ((given.from[0] ?? given.to[0])?.length ?? 0);
  const [from, to] = (["from", "to"] as const).map((name) => readPoints(given[name], name, metric, dimensions));
  return { metric, dimensions, from, to };
}

/**
 * The costs between two lists of points, for `assign` or `transport`. They are never stored whole. A point is a list of
 * coordinates. The metric is `"euclidean"` (the default), `"squared"`, `"manhattan"`, `"cosine"`, or `"haversine"`, which
 * takes [latitude, longitude] in degrees and gives kilometres.
 *
 * @example
 * const vans = [[0, 0], [10, 0]];
 * const calls = [[10, 4], [3, 4]];
 * const result = assign(distances(vans, calls));
 * result.columnOf; // [1, 0]
 * result.cost; // 9
 */
export function distances(
  from: readonly ArrayLike<number>[],
  to: readonly ArrayLike<number>[],
  options: { metric?: Metric } = {},
): Distances {
  expectObject(options, "the options", "INVALID_OPTION");
  warnOfOptions("distances", options, ["metric"]);
  const given = { metric: options.metric ?? "euclidean", from, to };
  readDistances(given);
  const copy = (points: Distances["from"]): number[][] => points.map((point) => Array.from(point));
  return { ...given, from: copy(from), to: copy(to) };
}
