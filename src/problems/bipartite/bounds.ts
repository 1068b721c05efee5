/** Assignments in which a column takes several rows, as flows: each row has a unit, which crosses one pair or is left out. */
import type { Control } from "../../engine/control.js";
import { SINK, SOURCE } from "../../engine/cut/problem.js";
import { findCutAndFlow } from "../../engine/cut/solve.js";
import type { Bipartite, ColumnBounds, ListedCosts, Sides } from "../../network/bipartite/model.js";
import type { Graph } from "../../network/columns.js";
import type { Crowded } from "../explain/crowding.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";
import { type Cover, coverOf, graphOf } from "./largest-matching.js";

export type Match = "all" | "most" | "any";

/** `size` is the number of pairs to be made, unless any will do. */
export type PairCount = { size: number | undefined; cover?: Cover } | { crowded: Crowded; algorithm: string };

/** `ColumnBounds` as small integers. */
export type ColumnLimits = Record<keyof ColumnBounds, Int32Array>;

/** A capacity that so many rows cannot fill is cut down. */
export function limitsOf({ capacity, lower }: ColumnBounds, rows: number): ColumnLimits {
  const capped = (counts: Float64Array): Int32Array =>
    Int32Array.from(counts, (count, column) => Math.min(count, Math.max(rows + 1, lower[column]), 2 ** 31 - 1));
  return { capacity: capped(capacity), lower: capped(lower) };
}

function total(counts: Int32Array): number {
  return counts.reduce((sum, count) => sum + count, 0);
}

/** The most pairs with so many places for each column, and the two extreme cuts. Without `pairs`, every pair is allowed. */
function fill(
  sides: Sides,
  pairs: Bipartite<ListedCosts> | undefined,
  places: Int32Array,
  control: Control,
): { size: number; side: Int8Array } {
  const rows = sides.leftIds.count;
  const supply = new Int32Array(rows + places.length).map((_, node) => (node < rows ? 1 : -places[node - rows]));
  if (!pairs)
    return {
      size: Math.min(rows, total(places)),
      side: new Int8Array(supply.length).fill(Math.sign(rows - total(places))),
    };
  const capacity = new Int32Array(pairs.costs.count).fill(2);
  const { side, leftover } = findCutAndFlow({ ...graphOf(pairs), capacity, supply, greatestCapacity: 2 }, control);
  return { size: rows - total(Int32Array.from(leftover.slice(0, rows) as number[])), side };
}

/** If the columns' least can be met and the rows can be placed, both can at once (Mendelsohn and Dulmage, 1958). */
export function countPairs(
  sides: Sides,
  pairs: Bipartite<ListedCosts> | undefined,
  { capacity, lower }: ColumnLimits,
  match: Match,
  control: Control,
): PairCount {
  const { leftIds, rightIds } = sides;
  const rows = leftIds.count;
  const crowding = (side: Int8Array, mark: number, places: Int32Array): PairCount => {
    const nodes = Array.from(side.keys()).filter((node) => side[node] === mark);
    const marked = nodes.filter((node) => node >= rows).map((node) => node - rows);
    const columns = mark === SINK ? marked.filter((column) => places[column] > 0) : marked;
    const [left, right] = [leftIds.pick(nodes.filter((node) => node < rows)), rightIds.pick(columns)];
    const count = total(Int32Array.from(columns, (column) => places[column]));
    return {
      algorithm: "maximum-flow",
      crowded:
        mark === SINK
          ? { side: "right", ids: right, options: left, places: count }
          : { side: "left", ids: left, options: right, places: count },
    };
  };
  const least = total(lower) > 0 ? fill(sides, pairs, lower, control) : undefined;
  if (least && least.size < total(lower)) return crowding(least.side, SINK, lower);
  if (match === "any") return { size: undefined };
  const most = fill(sides, pairs, capacity, control);
  if (match === "most") return { size: most.size, cover: coverOf(sides, most) };
  if (most.size === Math.min(rows, total(capacity))) return { size: most.size };
  return crowding(most.side, rows <= total(capacity) ? SOURCE : SINK, capacity);
}

/** Adds to a network of the rows, the columns and their pairs a node that the rows left out go to, and one that the columns drain into. */
export function networkWithBounds(
  pairs: Graph,
  rows: number,
  { capacity, lower }: ColumnLimits,
  size: number | undefined,
): IntegerNetwork {
  const [out, drain] = [pairs.nodeCount, pairs.nodeCount + 1];
  const first = size === rows ? rows : 0;
  const pairCount = pairs.from.length;
  const arcCount = pairCount + drain - first;
  const [from, to, most] = [0, 1, 2].map(() => new Int32Array(arcCount));
  const supply = new Int32Array(drain + 1).fill(1, 0, rows);
  from.set(pairs.from);
  to.set(pairs.to);
  // An arc out of a row is never full, so its reduced cost is never negative.
  most.fill(2);
  for (let node = first, arc = pairCount; node < drain; node++, arc++) {
    from[arc] = node;
    to[arc] = node < rows ? out : drain;
    if (node === out) most[arc] = size === undefined ? rows + 1 : 0;
    else if (node >= rows) {
      most[arc] = capacity[node - rows] - lower[node - rows];
      supply[node] = -lower[node - rows];
    }
  }
  supply[out] = (size ?? rows) - rows;
  supply[drain] = total(lower) - (size ?? rows);
  return { nodeCount: drain + 1, from, to, capacity: most, supply };
}
