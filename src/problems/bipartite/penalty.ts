/**
 * Spares a round where the cap has cut down a penalty that must be paid. If the other costs are far below the cap, each
 * potential lies near a multiple of it, its level. The levels prove that no plan pays the cap less often, so the potentials
 * stay right when the cap is raised to the penalty.
 */
import type { DenseTable } from "../../engine/dense/table.js";
import { decimalOf, floorToPlaces } from "../../numbers/decimal.js";
import { add, fromBigInt, multiply, subtract, tabulate, type Wholes } from "../../numbers/whole.js";
import type { UsedPairs } from "./gaps.js";

/** For the first round on a matrix. Undefined if no used pair is capped, or if the potentials do not fall into levels. */
export function levelsOf(table: DenseTable, { left, right }: UsedPairs, potential: Wholes): Float64Array | undefined {
  const { cap } = table.grid;
  const { greatestUncapped, leastCapped } = table.capping;
  const rows = table.costs.height;
  const isCapped = (row: number, pair: number): boolean =>
    subtract(potential[rows + right[pair]], potential[row]) === cap;
  if (Number.isNaN(leastCapped) || !left.some(isCapped)) return undefined;
  const levels = new Float64Array(potential.length);
  for (let node = 0; node < levels.length; node++) {
    const above = Number(subtract(potential[node], potential[0]));
    levels[node] = Math.round(above / cap) + 0;
    // Then a pair below the cap cannot reach up to the next level.
    if (2 * Math.abs(above - levels[node] * cap) + greatestUncapped >= cap - 8) return undefined;
  }
  return left.every((row, pair) => levels[rows + right[pair]] >= levels[row]) ? levels : undefined;
}

/** The potentials for a cap as high as the least cost that it cut down. A forbidden pair has no such cost. */
export function withPenaltyRestored(table: DenseTable, potential: Wholes, levels: Float64Array): Wholes {
  const { leastCapped } = table.capping;
  if (leastCapped === Infinity) return potential;
  const rise = subtract(fromBigInt(floorToPlaces(decimalOf(leastCapped), table.grid.places)), table.grid.cap);
  return tabulate(potential.length, (node) => add(potential[node], multiply(rise, levels[node])));
}
