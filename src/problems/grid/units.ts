/** Puts a network's amounts and costs on grids, solves on the integers, and makes the grids finer if the answer needs it. */

import type { Control } from "../../engine/control.js";
import type { Columns } from "../../network/columns.js";
import type { Quantities } from "../../network/quantities.js";
import type { Fractions } from "../../network/survey.js";
import type { Wholes } from "../../numbers/whole.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";
import type { Rounded } from "../results.js";
import { placesForAmounts, placesForCosts, placesInBulk, placesToHoldAll } from "./places.js";
import { isPrecise, type Measured, type Terms } from "./precision.js";
import { Residue } from "./residue.js";
import { Scale } from "./scale.js";

type PlaceRule = (fractions: Fractions) => number;

/** Below this many arcs, bigints take less time than one more try. */
const MANY_ARCS = 1000;

type Grids = readonly Terms["grid"][];

/** A problem in whole units of amount and of cost. */
export class Units {
  readonly amounts: Scale;
  /** These two are set afresh by a solver that converts the costs itself. */
  costs: Scale;
  /** By arc; empty if there are no costs. */
  cost: Wholes;
  readonly network: IntegerNetwork;
  readonly residue: Residue;

  /** The grids in `finer` keep as many digits as doubles can convert. With `"exact"`, both keep every digit. */
  constructor(columns: Columns, control: Control, finer: Grids | "exact") {
    const { nodeCount, from, to, capacity, lower, supply, cost } = columns;
    const ruleFor = (grid: Terms["grid"], usual: PlaceRule): PlaceRule => {
      if (finer === "exact") return placesToHoldAll;
      return finer.includes(grid) ? (fractions) => Math.max(usual(fractions), placesInBulk(fractions)) : usual;
    };
    const forCosts: PlaceRule = (fractions) => placesForCosts(fractions, cost as Quantities, nodeCount);
    const amounts = Scale.for([capacity, lower, supply], ruleFor("amounts", placesForAmounts));
    this.amounts = amounts;
    this.costs = Scale.for([cost], ruleFor("costs", forCosts));
    // Bounds are rounded inwards, so that no flow passes one, and negative costs up, so that no cycle comes to gain.
    const network = {
      nodeCount,
      from,
      to,
      capacity: amounts.toWholes(capacity, -1),
      lower: lower && amounts.toWholes(lower, 1),
      supply: supply ? amounts.toWholes(supply) : new Int32Array(nodeCount),
    };
    this.network = network;
    this.cost = cost ? this.costs.toWholes(cost, cost.least < 0 ? 1 : 0) : [];
    this.residue = new Residue(columns, amounts, control);
  }

  /** Whether rounding inwards has put a lower bound above its capacity. */
  get hasCrossedBounds(): boolean {
    const { lower, capacity } = this.network;
    return this.amounts.change > 0 && lower !== undefined && lower.some((least, arc) => least > capacity[arc]);
  }
}

/** An answer without its `terms`. */
export type Judged<Answer> = Answer extends unknown ? Omit<Answer, "terms"> & { rounded?: Rounded } : never;

/**
 * Solves on integers, which the engine takes at any size. Inexact doubles first lose their last digits, so that they
 * take no longer than integers. If the answer then turns out to need those digits, it is found again with as many
 * as doubles can convert, and then with all.
 */
export function inUnits<Answer extends Measured>(
  columns: Columns,
  control: Control,
  solve: (units: Units) => Answer,
): Judged<Answer> {
  let units = new Units(columns, control, []);
  for (let mayRetry = columns.from.length >= MANY_ARCS, isExact = false; ; mayRetry = false) {
    control.tick("converting the numbers");
    let coarse: Grids = ["amounts"];
    if (!units.hasCrossedBounds) {
      const { terms, ...answer } = solve(units);
      coarse = terms.filter((sum) => units[sum.grid].change > 0 && !isPrecise(sum)).map(({ grid }) => grid);
      const rounded = { amount: units.amounts.change + units.residue.adjustment, cost: units.costs.changeFromDoubles };
      if (isExact || coarse.length === 0)
        return (rounded.amount + rounded.cost > 0 ? Object.assign(answer, { rounded }) : answer) as Judged<Answer>;
    }
    const next = mayRetry ? new Units(columns, control, coarse) : units;
    isExact = next.amounts.places + next.costs.places <= units.amounts.places + units.costs.places;
    units = isExact ? new Units(columns, control, "exact") : next;
  }
}
