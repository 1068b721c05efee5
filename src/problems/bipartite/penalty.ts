/**
 * Spares a round where the cap has cut down a penalty that must be paid. If the other costs are far below the cap, each
 * potential lies near a multiple of it, its level. The levels prove that no plan pays the cap less often, so the potentials
 * stay right when the cap is raised to the penalty.
 */

import type { Grid } from "../../engine/dense/grid.js";
import type { DenseTable } from "../../engine/dense/table.js";
import type { TableCosts } from "../../network/bipartite/model.js";
import { DOUBLE_DIGITS, decimalOf, floorToPlaces, formatParts, POWERS } from "../../numbers/decimal.js";
import { add, fromBigInt, multiply, subtract, tabulate, type Wholes } from "../../numbers/whole.js";
import type { ResultColumn } from "../grid/scale.js";
import type { Cover } from "./largest-matching.js";

/**
 * For the first round on a matrix, whose plan pairs `left` with `right`, except where that is -1.
 * Undefined if no used pair is capped, or if the potentials do not fall into levels.
 */
export function levelsOf(table: DenseTable, left: number[], right: number[], potential: Wholes): number[] | undefined {
  const { cap } = table.grid;
  const { greatestUncapped, leastCapped } = table.capping;
  const rows = table.costs.height;
  const isCapped = (row: number, pair: number): boolean =>
    right[pair] >= 0 && subtract(potential[rows + right[pair]], potential[row]) === cap;
  if (Number.isNaN(leastCapped) || !left.some(isCapped)) return undefined;
  const levels: number[] = [];
  for (let node = 0; node < potential.length; node++) {
    const above = Number(subtract(potential[node], potential[0]));
    levels.push(Math.round(above / cap) | 0);
    // Then a pair below the cap cannot reach up to the next level.
    if (2 * Math.abs(above - levels[node] * cap) + greatestUncapped >= cap - 8) return undefined;
  }
  return left.every((row, pair) => right[pair] < 0 || levels[rows + right[pair]] >= levels[row]) ? levels : undefined;
}

/** The potentials for a cap as high as the least cost that it cut down. A forbidden pair has no such cost. */
export function withPenaltyRestored(table: DenseTable, potential: Wholes, levels: number[]): Wholes {
  const { leastCapped } = table.capping;
  if (leastCapped === Infinity) return potential;
  const rise = subtract(fromBigInt(floorToPlaces(decimalOf(leastCapped), table.grid.places)), table.grid.cap);
  return tabulate(potential.length, (node) => add(potential[node], multiply(rise, levels[node])));
}

/** Whether the units and the fractions of a small matrix's potentials are each safe integers under this penalty. */
export function splitsExactly({ places }: Grid, penalty: number): boolean {
  return Number.isInteger(penalty) && penalty <= 1e13 && places <= DOUBLE_DIGITS;
}

/** The same potentials as a column of a result, with no bigints, where the penalty `splitsExactly`. It takes over `potential`. */
export function columnWithPenalty(
  { places, cap }: Grid,
  penalty: number,
  potential: Float64Array,
  levels: number[],
): ResultColumn {
  const power = POWERS[places];
  const exact = levels.map((level, node) => {
    const steps = potential[node] - level * cap;
    const whole = Math.floor(steps / power);
    const [units, fraction] = [whole + level * penalty, steps - whole * power];
    potential[node] = level === 0 ? steps / power : units + fraction / power;
    return formatParts(units, fraction, places);
  });
  return { values: potential, exact };
}

/**
 * König's cover of the allowed pairs, where the shorter side has been paired in full with the help of as few forbidden
 * ones as can be. Without `levels` there were none, and that side is the cover.
 */
export function coverOfLevels({ height, width }: TableCosts, levels: number[] | undefined): Cover {
  // The level of those who are left over, or any that could be, is the greatest of the columns' and the least of the rows'.
  const longer = height <= width ? levels?.slice(height, height + width) : levels?.slice(0, height);
  const base = longer?.reduce((a, b) => (height <= width ? Math.max(a, b) : Math.min(a, b))) ?? 0;
  const cover: Cover<number> = { left: [], right: [] };
  for (let row = 0; row < height; row++)
    if ((levels?.[row] ?? 0) - base > (height <= width ? -1 : 0)) cover.left.push(row);
  for (let column = 0; column < width; column++)
    if ((levels?.[height + column] ?? 0) - base < (height <= width ? 0 : 1)) cover.right.push(column);
  return cover;
}
