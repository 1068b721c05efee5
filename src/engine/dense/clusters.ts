/** Coarser copies of a cloud of points. */
import { checkClock } from "../../errors/clock.js";

export interface Clusters {
  /** By point. */
  clusterOf: Int32Array;
  count: number;
  /** The weighted middle of each cluster. Neighbours in this list are neighbours in space. */
  points: Float64Array;
}

/** Splitting fewer points than this takes less time than is worth a look at the clock. */
const LONG_RUN = 256;

/** The axis along which a sample of these points is spread most. */
function widestAxis(points: Float64Array, dimensions: number, run: Int32Array): number {
  const step = 1 + 2 * (run.length >> 6);
  let widest = 0;
  for (let axis = 0, greatest = -1; axis < dimensions; axis++) {
    let spread = 0;
    for (let place = 0; place < run.length; place += step)
      spread += Math.abs(
        points[run[place] * dimensions + axis] - points[run[(place * 7 + 1) % run.length] * dimensions + axis],
      );
    if (spread <= greatest) continue;
    widest = axis;
    greatest = spread;
  }
  return widest;
}

/** Moves the `count` points that lie lowest on an axis to the front, by Hoare's selection. */
function selectLowest(points: Float64Array, dimensions: number, axis: number, run: Int32Array, count: number): void {
  for (let low = 0, high = run.length - 1; low < high; ) {
    const pivot = points[run[(low + high) >> 1] * dimensions + axis];
    let left = low;
    let right = high;
    while (left <= right) {
      while (points[run[left] * dimensions + axis] < pivot) left++;
      while (points[run[right] * dimensions + axis] > pivot) right--;
      if (left > right) break;
      const moved = run[left];
      run[left++] = run[right];
      run[right--] = moved;
    }
    if (count >= left) low = left;
    else high = right < count ? low : right;
  }
}

/** Splits the points again and again, at powers of two, so that every aligned run of the order is a compact group. */
function orderByPlace(points: Float64Array, dimensions: number, order: Int32Array, size: number): void {
  const waiting = [order];
  for (let run = waiting.pop(); run; run = waiting.pop()) {
    if (run.length <= size) continue;
    if (run.length >= LONG_RUN) checkClock();
    const half = 2 ** (31 - Math.clz32(run.length - 1));
    selectLowest(points, dimensions, widestAxis(points, dimensions, run), run, half);
    waiting.push(run.subarray(0, half), run.subarray(half));
  }
}

/** `size` is a power of two. Points that are clusters themselves are already in order. */
export function clustersOf(
  given: Float64Array,
  weights: Float64Array,
  dimensions: number,
  size: number,
  isInOrder: boolean,
): Clusters {
  const count = Math.ceil(weights.length / size);
  const order = new Int32Array(weights.length).map((_, point) => point);
  if (!isInOrder) orderByPlace(given, dimensions, order, size);
  const clusterOf = new Int32Array(weights.length);
  const points = new Float64Array(count * dimensions);
  const mass = new Float64Array(count);
  for (let place = 0; place < order.length; place++) {
    const point = order[place];
    const cluster = Math.floor(place / size);
    const weight = weights[point] + 1;
    clusterOf[point] = cluster;
    mass[cluster] += weight;
    for (let axis = 0; axis < dimensions; axis++) {
      checkClock(place * dimensions + axis);
      const at = cluster * dimensions + axis;
      points[at] += ((given[point * dimensions + axis] - points[at]) * weight) / mass[cluster];
    }
  }
  return { clusterOf, count, points };
}
