/** Chooses the grid for a problem's amounts from a bound on what can flow. */
import type { Columns } from "../../network/columns.js";
import type { Quantities } from "../../network/quantities.js";
import { AMOUNT_LIMIT, type Needs, Scale } from "../../network/scale.js";

function totalSize(column: Quantities | undefined): number {
  let total = 0;
  if (column) for (let index = 0; index < column.values.length; index++) total += Math.abs(column.values[index]);
  return total;
}

/** The total of the positive values, and the size of the total of the negative ones. */
export function signedTotals(column: Quantities | undefined): [number, number] {
  let positive = 0;
  let negative = 0;
  for (let index = 0; column && index < column.values.length; index++) {
    const value = column.values[index];
    if (value > 0) positive += value;
    else negative -= value;
  }
  return [positive, negative];
}

/** A lower bound moves supply, widens a residual capacity and is added back to the flow. */
export function lowerBoundAllowance({ lower }: Columns): number {
  return 3 * totalSize(lower);
}

/** The size to plan for where nothing has to flow: the least positive capacity or supply, or 1 if there is none. */
export function leastAmount({ capacity, supply }: Columns): number {
  let least = Infinity;
  for (const values of [capacity.values, supply?.values ?? []]) {
    for (const value of values) if (value !== 0) least = Math.min(least, Math.abs(value));
  }
  return least < Infinity ? least : 1;
}

/** The grid on which `reach`, a positive bound on every flow that matters, is safe. */
export function scaleAmounts({ capacity, lower, supply }: Columns, reach: number, needs?: Partial<Needs>): Scale {
  return new Scale([capacity, lower, supply], { total: reach, limit: AMOUNT_LIMIT, ceiling: 2 * reach, ...needs });
}
