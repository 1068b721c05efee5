/** A scene's coordinates on a plane, with y upwards and one scale both ways. */
import { endsByNode } from "../../network/adjacency.js";
import type { Scene } from "../description.js";

export interface Plane {
  x: Float64Array;
  y: Float64Array;
  /** If present, only these nodes have a place. */
  placed?: readonly number[];
  /** How many nodes had no coordinates, and were put among their neighbours. */
  guessed: number;
  /** Whether it is a layout and no map. Then y is in pixels, and x may be stretched. */
  isSchematic?: boolean;
  /** For a part of the Earth that is small enough to have one scale. */
  kilometresInUnit?: number;
}

const RADIANS = Math.PI / 180;
const KILOMETRES_IN_DEGREE = 111.2;
const NEAR_POLE = 85;
const MOST_DEGREES_AT_ONE_SCALE = 25;

export function extentOf(values: ArrayLike<number>): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > most) most = values[index];
  }
  return [least, most];
}

/** Across, and then up. */
export function extentsOf({ x, y, placed }: Plane): [least: number, most: number][] {
  return [x, y].map((axis) => extentOf(placed?.map((node) => axis[node]) ?? axis));
}

/** Cuts the globe at the date line, unless cutting it at Greenwich keeps the nodes much closer together. */
function unwrap(longitudes: Float64Array): void {
  const [aroundGreenwich, aroundPacific] = [-180, 0].map((west) =>
    longitudes.map((degrees) => (degrees < west ? degrees + 360 : degrees > west + 360 ? degrees - 360 : degrees)),
  );
  const [first, second] = [aroundGreenwich, aroundPacific].map(extentOf).map(([least, most]) => most - least);
  longitudes.set(second < 0.75 * first ? aroundPacific : aroundGreenwich);
}

/** Mercator's projection, which keeps north up and shapes true everywhere. */
function project(x: Float64Array, y: Float64Array): number | undefined {
  const [south, north] = extentOf(y);
  unwrap(x);
  y.set(
    y.map((degrees) => Math.atanh(Math.sin(Math.max(Math.min(degrees, NEAR_POLE), -NEAR_POLE) * RADIANS)) / RADIANS),
  );
  return north - south > MOST_DEGREES_AT_ONE_SCALE
    ? undefined
    : KILOMETRES_IN_DEGREE * Math.cos(((south + north) / 2) * RADIANS);
}

/** Puts each node that has no place amid its neighbours, and in a row below the rest if none of them has one. */
function guess({ nodeCount, from, to }: Scene, x: Float64Array, y: Float64Array, span: number): void {
  const [[left], [bottom]] = [x, y].map(extentOf);
  const { start, items } = endsByNode({ nodeCount, from, to });
  const neighboursOf = (node: number): number[] =>
    Array.from(items.subarray(start[node], start[node + 1]), (end) => (end & 1 ? from : to)[end >> 1]);
  const isPlaced = (node: number): boolean => !Number.isNaN(x[node]);
  const missing = Array.from(x.keys()).filter((node) => !isPlaced(node));
  const queue = new Set(missing.filter((node) => neighboursOf(node).some(isPlaced)));
  for (const node of queue) {
    const known = neighboursOf(node).filter(isPlaced);
    // Each is turned by the golden angle from the last, so that those with the same neighbours lie apart.
    const [angle, reach] = [2.4 * node, span / 20];
    x[node] = known.reduce((sum, other) => sum + x[other] / known.length, reach * Math.cos(angle));
    y[node] = known.reduce((sum, other) => sum + y[other] / known.length, reach * Math.sin(angle));
    for (const other of neighboursOf(node)) if (!isPlaced(other)) queue.add(other);
  }
  missing
    .filter((node) => !isPlaced(node))
    .forEach((node, index, all) => {
      x[node] = left + (span * index) / all.length;
      y[node] = bottom - span / 10;
    });
}

/** Undefined unless most nodes have coordinates, and those are not all the same. */
export function planeOf(scene: Scene): Plane | undefined {
  const { nodeCount, positions, isGeographic } = scene;
  if (!positions) return undefined;
  const [x, y] = [0, 1].map((axis) =>
    new Float64Array(nodeCount).map((_, node) => positions[node]?.[axis] ?? Number.NaN),
  );
  const guessed = x.filter(Number.isNaN).length;
  const kilometresInUnit = isGeographic ? project(x, y) : undefined;
  const span = Math.max(...[x, y].map(extentOf).map(([least, most]) => most - least));
  if (2 * guessed >= nodeCount || !(span > 1e-200 && span < 1e200)) return undefined;
  if (guessed > 0) guess(scene, x, y, span);
  return { x, y, guessed, kilometresInUnit };
}
