/** Chooses the grid for the amounts of a cheapest-flow problem, where negative cycles can carry flow too. */
import type { CheapestFlow } from "../../engine/cost.js";
import type { Columns } from "../../network/columns.js";
import type { Scale } from "../../network/scale.js";
import { leastAmount, scaleAmounts } from "./scale-amounts.js";

/** How far above the amounts known to matter a capacity is still kept. */
const HEADROOM = 1024;

export interface AmountPlan {
  scale: Scale;
  /** Capacities above this are treated as infinite on trial: the answer stands only if it respects them. */
  trialCeiling: number;
}

/** The most that negative cycles can carry, if capacities above `ceiling` count as infinite. */
function cycleBound({ capacity, cost }: Columns, ceiling: number): { bound: number; isSure: boolean } {
  let negative = 0;
  let finite = 0;
  let isSure = true;
  for (let arc = 0; cost && cost.least < 0 && arc < capacity.values.length; arc++) {
    const limit = Math.max(capacity.values[arc], 0);
    const isKept = limit <= ceiling && limit < Infinity;
    if (isKept) finite += limit;
    if (cost.values[arc] >= 0) continue;
    negative += limit;
    isSure &&= isKept;
  }
  return { bound: isSure ? negative : finite, isSure };
}

/** `forced` bounds what the supplies and lower bounds send. `known` is a capacity that has been seen to matter. */
function planWith(columns: Columns, forced: number, trialCeiling: number, known: number): AmountPlan {
  const { bound, isSure } = cycleBound(columns, trialCeiling);
  const reach = forced + bound || leastAmount(columns);
  // Cost scaling fills many arcs at once, so it needs room for several times the supply.
  const needs = { focus: Math.min(reach, known || reach), modest: forced };
  if (isSure) return { scale: scaleAmounts(columns, reach, needs), trialCeiling: Infinity };
  return { scale: scaleAmounts(columns, reach, { ...needs, ceiling: trialCeiling }), trialCeiling };
}

/** Keeps every capacity if that is exact. Otherwise it starts with the small ones, so that huge ones cost no precision. */
export function planAmounts(columns: Columns, forced: number): AmountPlan {
  const everything = planWith(columns, forced, Infinity, forced);
  if (everything.scale.isExact) return everything;
  const known = forced || leastAmount(columns);
  return planWith(columns, forced, HEADROOM * known, known);
}

/** A wider plan if the answer leans on a capacity that the plan left out. */
export function revisePlan(
  columns: Columns,
  forced: number,
  { scale, trialCeiling }: AmountPlan,
  found: CheapestFlow,
): AmountPlan | undefined {
  if (trialCeiling === Infinity || found.status === "infeasible") return undefined;
  const { values } = columns.capacity;
  let least = Infinity;
  if (found.status === "unbounded") for (const arc of found.cycle) least = Math.min(least, values[arc]);
  else {
    for (let arc = 0; arc < values.length; arc++) {
      const isBroken =
        values[arc] > trialCeiling && scale.toNumber(found.flow[arc]) + forced > values[arc] * (1 - 1e-12);
      if (isBroken) least = Math.min(least, values[arc]);
    }
  }
  return least < Infinity ? planWith(columns, forced, HEADROOM * least, least) : undefined;
}
