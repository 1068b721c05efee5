/** Chooses the grid for a problem's costs, so that a penalty that is never paid costs the others no precision. */
import type { Columns } from "../../network/columns.js";
import { COST_LIMIT, Scale } from "../../network/scale.js";
import { tabulate, type Wholes } from "../../numbers/whole.js";

export interface Costs {
  scale: Scale;
  /** By arc. */
  values: Wholes;
}

/** Solving again is worth this many more decimal places, or an exact answer. */
const WORTHWHILE_PLACES = 3;

/** Costs above `ceiling` count as just over half of it. */
export function scaleCosts({ nodeCount, from, cost, capacity }: Columns, ceiling: number, limit = COST_LIMIT): Costs {
  if (!cost) return { scale: new Scale([], { total: 0, limit: COST_LIMIT }), values: new Int32Array(from.length) };
  let longestPath = (nodeCount + 2) * Math.min(Math.max(cost.greatest, -cost.least), ceiling);
  if (!cost.isWhole || longestPath > limit) {
    let total = 0;
    for (let arc = 0; arc < from.length; arc++) total += Math.min(Math.abs(cost.values[arc]), ceiling);
    longestPath = Math.min(longestPath, total);
  }
  const scale = new Scale([cost], { total: longestPath, limit, ceiling });
  // Rounding down could make a negative cycle without limit out of one that costs nothing.
  const values = scale.toWholes(cost, cost.least < 0 && capacity.hasInfinity);
  if (ceiling >= cost.greatest) return { scale, values };
  const penalty = scale.above(0.5 * ceiling);
  return { scale, values: tabulate(from.length, (arc) => (cost.values[arc] > ceiling ? penalty : values[arc])) };
}

/**
 * A cost that no improvement of `flow` can afford: twice what a cycle can gain by undoing flow and by negative costs.
 * If nothing can be gained, twice the least cost.
 */
function unaffordable({ nodeCount, cost, lower }: Columns, flow: Wholes): number {
  let total = 0;
  let greatest = 0;
  let least = Infinity;
  cost?.values.forEach((value, arc) => {
    if (value > 0) least = Math.min(least, value);
    if (value >= 0 && flow[arc] === 0 && !lower?.values[arc]) return;
    total += Math.abs(value);
    greatest = Math.max(greatest, Math.abs(value));
  });
  return 2 * (Math.min(total, greatest * nodeCount) || least);
}

/** Solves, and solves again on a finer grid for as long as the costs that the flow avoids are what makes the grid coarse. */
export function onFinestCosts<Solved>(
  columns: Columns,
  solve: (costs: Wholes) => Solved,
  flowOf: (solved: Solved) => Wholes | undefined,
): { costs: Costs; solved: Solved } {
  let costs = scaleCosts(columns, Infinity);
  while (true) {
    const solved = solve(costs.values);
    const flow = costs.scale.change > 0 ? flowOf(solved) : undefined;
    const ceiling = flow ? unaffordable(columns, flow) : Infinity;
    if (!columns.cost || ceiling >= columns.cost.greatest) return { costs, solved };
    const finer = scaleCosts(columns, ceiling);
    if (finer.scale.change > 0 && finer.scale.places < costs.scale.places + WORTHWHILE_PLACES) return { costs, solved };
    costs = finer;
  }
}
