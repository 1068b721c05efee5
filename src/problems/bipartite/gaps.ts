/**
 * Judges a plan by its true costs. A gap is the reduced cost of a pair that is used. No pair has a negative one,
 * so a plan without gaps is best, and one whose gaps are mere rounding is best to the digits that are promised.
 */

import type { ScaledPotentials } from "../../engine/dense/grid.js";
import type { DenseTable } from "../../engine/dense/table.js";
import { checkClock } from "../../errors/clock.js";
import { PointCosts } from "../../network/bipartite/points.js";
import { isLong } from "../../network/digits.js";
import {
  type Decimal,
  decimal,
  decimalOf,
  decimalToNumber,
  POWERS,
  roundToPlaces,
  SURE,
  tenTo,
} from "../../numbers/decimal.js";
import { relativeErrorsAllowed, TOLERANCE } from "../../numbers/tolerances.js";
import { fromBigInt, subtract, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import { isPrecise } from "../grid/precision.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";

/** The pairs that carry something. */
export interface UsedPairs {
  left: number[];
  right: number[];
  amount: Whole[];
}

export interface Gaps {
  /** Of each used pair, in steps and to the nearest. A forbidden one has 0. */
  cost: Wholes;
  /** How many of the used pairs are forbidden. They count for nothing else here. */
  forbidden: number;
  /** The greatest gap, in the user's units. It is 0 if the plan is exactly best. */
  greatest: number;
  isPrecise: boolean;
  /** The mean of what the next round's discount leaves of the gaps, over `count` arcs. Their total could overflow. */
  meanExcess: number;
  count: number;
  /** The places at which the pairs with gaps would have none. */
  placesNeeded: number;
}

/** Digits after the first that any double may have. */
const DOUBLE_PLACES = 16;

/** The size of cost - difference × 10^-places. It is 0 only if they are equal, and never infinite. */
function exactGap(cost: Decimal, difference: Whole, places: number): number {
  const finest = Math.max(places, -cost.exponent);
  const gap = roundToPlaces(cost, finest) - BigInt(difference) * tenTo(finest - places);
  if (gap === 0n) return 0;
  const size = Math.abs(Number(gap) / 10 ** finest || 0);
  const nearest = size > 0 && size < Infinity ? size : Math.abs(decimalToNumber({ digits: gap, exponent: -finest }));
  return Math.min(nearest || Number.MIN_VALUE, Number.MAX_VALUE);
}

/** For a cost below `SURE` steps. The second term covers the way from a double to the decimal that it stands for. */
export function gapBetween(cost: number, difference: number): number {
  return difference === cost ? 0 : Math.abs(cost - difference) + Math.abs(cost) * Number.EPSILON;
}

/** Whether gaps on inexact costs leave each cost of a table of `count` its leading digits, and the total its nine. */
export function areMereRounding(
  { error, gross, relativeError }: Record<"error" | "gross" | "relativeError", number>,
  count: number,
): boolean {
  if (!isPrecise({ count: relativeError, size: 1, tolerance: relativeErrorsAllowed(count) })) return false;
  return relativeError <= TOLERANCE.total || isPrecise({ count: error, size: gross });
}

/** `discount` is that of the next round. */
export function measureGaps(
  table: DenseTable,
  { left, right, amount }: UsedPairs,
  { values, places }: ScaledPotentials,
  discount: number,
): Gaps {
  const { costs } = table;
  const power = POWERS[places];
  const wholes = new WholeColumn(new Float64Array(left.length));
  const gaps = { forbidden: 0, greatest: 0, meanExcess: 0, count: left.length, placesNeeded: 0 };
  const sums = { error: 0, gross: 0, relativeError: 0 };
  const isComputed = costs instanceof PointCosts && costs.inexact === "all";
  let [greatestExcess, reciprocals] = [0, 0];
  let [hasExactGap, hasInexact] = [false, false];
  for (let pair = 0; pair < left.length; pair++) {
    checkClock(pair);
    const cost = table.costAt(left[pair], right[pair]);
    if (cost === Infinity) {
      gaps.forbidden++;
      continue;
    }
    const difference = subtract(values[costs.height + right[pair]], values[left[pair]]);
    const size = Math.abs(typeof cost === "number" ? cost : decimalToNumber(cost));
    let gap: number;
    if (typeof cost === "number" && typeof difference === "number" && size * power < SURE) {
      wholes.set(pair, Math.round(cost * power) + 0);
      gap = gapBetween(cost, difference / power);
    } else {
      const exact = typeof cost === "number" ? decimalOf(cost) : cost;
      wholes.set(pair, fromBigInt(roundToPlaces(exact, places)));
      gap = exactGap(exact, difference, places);
    }
    sums.gross += size * Number(amount[pair]);
    if (size > 0) reciprocals += 1 / size;
    if (gap === 0) continue;

    const isFraction = typeof cost === "number" && !Number.isInteger(cost);
    // One long fraction shows that all are computed, which spares a pass over the table.
    hasInexact ||= isFraction && isLong(cost);
    const mayBeRounded = size > 0 && (isFraction ? hasInexact || costs.inexact !== "none" : isComputed);
    const needed = mayBeRounded
      ? DOUBLE_PLACES - Math.floor(Math.log10(size))
      : -(typeof cost === "number" ? decimalOf(cost) : cost).exponent;
    hasExactGap ||= !mayBeRounded;
    gaps.greatest = Math.max(gaps.greatest, gap);
    gaps.placesNeeded = Math.max(gaps.placesNeeded, needed);
    const excess = mayBeRounded ? gap - discount * size : gap;
    if (excess > 0) gaps.meanExcess += excess / left.length || Number.MIN_VALUE;
    greatestExcess = Math.max(greatestExcess, excess);
    sums.error += gap * Number(amount[pair]);
    sums.relativeError += gap / size;
  }
  // What is added to a penalty competes with the small costs, so a gap that is small only beside the penalty will not do.
  if (greatestExcess > 0) sums.relativeError = Math.max(sums.relativeError, (greatestExcess * reciprocals) / 4);
  return {
    ...gaps,
    cost: wholes.values,
    isPrecise: gaps.meanExcess === 0 || (!hasExactGap && areMereRounding(sums, costs.count)),
  };
}

/** Adds the gaps of a network's own arcs, which are free: a reduced cost of the wrong sign for an arc's flow. */
export function withArcGaps(
  gaps: Gaps,
  { from, to, capacity }: IntegerNetwork,
  flow: Wholes,
  { values, places }: ScaledPotentials,
): Gaps {
  const count = gaps.count + from.length;
  let mean = 0;
  for (let arc = 0; arc < from.length; arc++) {
    checkClock(arc);
    const reduced = subtract(values[from[arc]], values[to[arc]]);
    if (reduced > 0 ? flow[arc] > 0 : reduced < 0 && flow[arc] < capacity[arc])
      mean += exactGap(decimal(0n, 0), reduced, places) / count || Number.MIN_VALUE;
  }
  return mean === 0
    ? gaps
    : { ...gaps, isPrecise: false, count, meanExcess: mean + gaps.meanExcess * (gaps.count / count) };
}
