/** Chooses the grid of each round on a table. A poor choice costs another round, and never the answer. */
import { DENSE_LIMIT, type Grid, type ScaledPotentials } from "../../engine/dense/grid.js";
import type { Survey } from "../../engine/dense/table.js";
import { AMOUNT_LIMIT } from "../../engine/kernel.js";
import type { TableCosts } from "../../network/bipartite/model.js";
import { isLong } from "../../network/digits.js";
import { POWERS } from "../../numbers/decimal.js";
import { relativeErrorsAllowed, TOLERANCE } from "../../numbers/tolerances.js";
import type { Gaps } from "./gaps.js";

/** A plan mostly pays far more than its rows' least costs, so a grid that holds every cost may be this much too coarse for those. */
const LENIENCE = 100;
/** With fewer pairs, exact arithmetic is quick enough, and a discount could pass the rounding that their number excuses. */
const LEAST_FOR_DISCOUNT = 4096;
/** A gap that one round's discount leaves must lie within the next one's, together with the rounding of that round. */
const DISCOUNT_A_ROUND = 8 * TOLERANCE.arithmetic;

/** A path in the tree of simplex goes to and fro between the sides, so its cells cancel but for one range each time. */
function greatestCap({ height, width }: TableCosts): number {
  return Math.min(DENSE_LIMIT, Math.floor(AMOUNT_LIMIT / (2 * Math.min(height, width) + 32)));
}

/** The most places at which this size stays below so many steps. */
function placesToHold(size: number, steps: number): number {
  return Math.floor(Math.log10(steps) - Math.log10(size) - 1e-9);
}

/** The fewest places at which a step is no more than this. */
function placesToResolve(step: number): number {
  return Math.ceil(-Math.log10(Math.max(step, Number.MIN_VALUE)));
}

function firstPlaces(survey: Survey, { height, width, count }: TableCosts, cap: number): number {
  const { least, greatest, greatestFraction, typicalBest, smallest } = survey;
  if (greatest === 0) return Math.min(placesToHold(-least, cap), 0);
  // A sample of the rows may miss the extremes.
  const room = height > 16 ? cap / 2 : cap;
  const typical = typicalBest > 0 && typicalBest < Infinity ? typicalBest : smallest;
  const precision = Math.min(TOLERANCE.total, relativeErrorsAllowed(count) / Math.min(height, width));
  const isTyped = survey.places < Infinity;
  const fine = isTyped
    ? Math.min(survey.places, placesToHold(typical, cap / 1000))
    : placesToResolve((typical * precision) / 4);
  const whole = placesToHold(greatest, room);
  const hasPenalty = isTyped || greatest > LENIENCE * greatestFraction;
  let places = Math.min(whole, survey.places);
  if (whole + (hasPenalty ? 0 : Math.log10(LENIENCE)) < fine) places = fine;
  // A forbidden pair costs the cap, which should be more than a chain of exchanges can gain. `verify` excuses such a step.
  else if (survey.hasForbidden)
    places = Math.min(places, Math.max(fine, placesToResolve(1.5e-14 * Math.sqrt(count) * greatest)));
  return least < 0 ? Math.min(places, placesToHold(-least, room)) : places;
}

/** Holds every cost if that leaves the likely plan its digits. Otherwise it fits that plan, and the cap cuts down the rest. */
export function firstGrid(survey: Survey, costs: TableCosts, isOfPoints: boolean): Grid {
  const cap = greatestCap(costs);
  const places = firstPlaces(survey, costs, cap);
  const isComputed = isOfPoints && costs.inexact === "all" && isLong(survey.typicalBest);
  return {
    places,
    cap,
    inexact: POWERS[places] ? "none" : costs.inexact,
    discount: 0,
    // Where many plans tie, as on a line, their rounding errors differ by about the root of their length.
    forgiven: isComputed ? Math.floor(Math.sqrt(costs.count) / 8) : 0,
  };
}

/** In the round of this number, counted from 0. */
export function discountOf(round: number, { count }: TableCosts): number {
  return count < LEAST_FOR_DISCOUNT ? 0 : round * DISCOUNT_A_ROUND;
}

/**
 * No cycle can gain more than the total of the last plan's gaps, so a pair whose reduced cost passes that is in no
 * best plan, and may be capped. The next grid is the finest that has room for that total, if the plan needs it.
 */
export function nextGrid(gaps: Gaps, potentials: ScaledPotentials, costs: TableCosts, round: number): Grid {
  const limit = greatestCap(costs);
  const total = Math.log10(Math.min(gaps.meanExcess, Number.MAX_VALUE)) + Math.log10(gaps.count);
  const places = Math.min(Math.floor(Math.log10(limit / 8) - total), Math.max(gaps.placesNeeded, potentials.places));
  // The kernel spares a small cost its discount, which may add some steps to each gap.
  const cap = Math.min(limit, Math.ceil(4 * 10 ** (total + places)) + 1000 * gaps.count);
  return { places, cap, potentials, inexact: costs.inexact, discount: discountOf(round, costs), forgiven: 0 };
}
