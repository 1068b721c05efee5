/**
 * The first round on a small matrix, with as few objects as can be. A tracker assigns such a matrix for every frame,
 * and the bookkeeping of rounds would take several times as long as the search.
 */
import type { Control } from "../../engine/control.js";
import { findAssignment } from "../../engine/dense/assignment.js";
import { withDenseKernel } from "../../engine/dense/kernel.js";
import { DenseTable } from "../../engine/dense/table.js";
import type { MatrixCosts } from "../../network/bipartite/matrix.js";
import { isLong } from "../../network/digits.js";
import { POWERS } from "../../numbers/decimal.js";
import { add, multiply, type Whole } from "../../numbers/whole.js";
import { Scale } from "../grid/scale.js";
import { areMereRounding, gapBetween } from "./gaps.js";
import { firstGrid } from "./grids.js";
import type { Goal, Paired } from "./paired.js";
import { columnWithPenalty, coverOfLevels, levelsOf, splitsExactly } from "./penalty.js";

/** Past so many cells the bookkeeping no longer counts. */
const FEW_CELLS = 2 ** 15;

function solveHeld(table: DenseTable, costs: MatrixCosts, match: Goal["match"]): Paired | undefined {
  const survey = table.hold(costs.rows);
  if (!survey) return undefined;
  const grid = firstGrid(survey, costs, false);
  const power = POWERS[grid.places];
  table.useGrid(grid);
  const found = power && table.kernel.exports.roundHeld() && findAssignment(table, survey);
  if (typeof found !== "object") return undefined;

  const { algorithm, columnOf, potential } = found;
  const { sign, most } = table.objective;
  const sums = { error: 0, gross: 0, relativeError: 0 };
  let total: Whole = 0;
  let greatestGap = 0;
  let capped = 0;
  let penalty = 0;
  let hasInexact = false;
  for (let row = 0; row < columnOf.length; row++) {
    if (columnOf[row] < 0) continue;
    const cost = Math.min(sign * (costs.rows[row][columnOf[row]] as number), most);
    const cell = potential[costs.height + columnOf[row]] - potential[row];
    if (cost < Infinity) sums.gross += Math.abs(cost);
    if (cell === grid.cap) {
      penalty = Math.max(penalty, cost);
      capped++;
      continue;
    }
    total = add(total, Math.round(cost * power) + 0);
    const gap = gapBetween(cost, cell / power);
    if (gap === 0) continue;
    hasInexact ||= isLong(cost);
    greatestGap = Math.max(greatestGap, gap);
    sums.error += gap;
    sums.relativeError += gap / Math.abs(cost);
  }
  if (greatestGap > 0 && !(hasInexact && areMereRounding(sums, costs.count))) return undefined;

  // The pairs at the cap must all pay one penalty, or be forbidden where that is allowed.
  const isForbidden = penalty === Infinity && match === "most";
  if (capped > 0 && (penalty !== table.capping.leastCapped || !(isForbidden || splitsExactly(grid, penalty))))
    return undefined;
  const levels =
    capped > 0
      ? levelsOf(
          table,
          columnOf.map((_, row) => row),
          columnOf,
          potential,
        )
      : undefined;
  if (capped > 0 && !levels) return undefined;
  for (let row = 0; (isForbidden || most === 0) && row < columnOf.length; row++)
    if (!(sign * (costs.rows[row][columnOf[row]] as number) < most)) columnOf[row] = -1;
  const scale = Scale.of(grid.places, greatestGap);
  const pays = levels !== undefined && !isForbidden;
  return {
    algorithm,
    chosen: columnOf,
    scale,
    total: multiply(pays ? add(total, multiply(multiply(penalty, capped), scale.toSteps(1))) : total, sign),
    potential: pays ? columnWithPenalty(grid, penalty, potential, levels) : scale.toColumn(potential),
    cover: match === "most" ? coverOfLevels(costs, isForbidden ? levels : undefined) : undefined,
    rounded: greatestGap > 0 ? { amount: 0, cost: scale.change } : undefined,
  };
}

/** Undefined if the matrix is not small, holds anything but doubles, or needs another round. */
export function assignSmall(costs: MatrixCosts, { sign, match }: Goal, control: Control): Paired | undefined {
  if (costs.count === 0 || costs.count > FEW_CELLS || control.algorithm !== undefined) return undefined;
  return withDenseKernel(
    (kernel) => new DenseTable(kernel, costs, { sign, most: match === "any" ? 0 : Infinity }, control),
    (table) => solveHeld(table, costs, match),
  );
}
