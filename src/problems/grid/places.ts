/** Chooses the decimal places of a grid. docs/numbers.md states the rules that this file carries out. */

import { checkClock } from "../../errors/clock.js";
import type { Quantities } from "../../network/quantities.js";
import { DOUBLE_DIGITS, POWERS } from "../../numbers/decimal.js";
import { relativeErrorsAllowed } from "../../numbers/tolerances.js";

/** No double needs more digits. */
const ALL_DIGITS = 17;
/** Sums below these take one solve. Costs leave more room, for potentials and for a penalty that is cut down. */
const [AMOUNT_ROOM, COST_ROOM] = [4e18, 2e17];

/** The sizes of the fractions in inexact columns, which are all that a grid ever rounds. */
export interface Fractions {
  count: number;
  least: number;
  greatest: number;
  total: number;
  /** The total of their reciprocals. Times a step, it bounds their relative errors together. */
  reciprocals: number;
}

export function measureFractions(columns: readonly Quantities[]): Fractions {
  const found = { count: 0, least: Infinity, greatest: 0, total: 0, reciprocals: 0 };
  for (const { values, digits } of columns) {
    for (let index = 0; digits.isInexact && index < values.length; index++) {
      checkClock(index);
      const size = Math.abs(values[index]);
      if (Math.floor(size) === size) continue;
      if (size < found.least) found.least = size;
      if (size > found.greatest) found.greatest = size;
      found.count++;
      found.total += size;
      found.reciprocals += 1 / size;
    }
  }
  return found;
}

function placesFor(size: number, digits: number): number {
  return digits - 1 - Number(size.toExponential().split("e")[1]);
}

export function placesToHoldAll({ least }: Fractions): number {
  return placesFor(least, ALL_DIGITS);
}

/** As many places as can be converted without bigints. */
export function placesInBulk({ greatest }: Fractions): number {
  return placesFor(greatest, DOUBLE_DIGITS);
}

/** `rooms` are the places at which sums fit one solve, from the most cautious on. A sum has up to `terms` values. */
function choosePlaces(fractions: Fractions, reciprocals: number, rooms: number[], terms = Infinity): number {
  const { count, greatest } = fractions;
  const needed = Math.ceil(Math.log10(reciprocals / relativeErrorsAllowed(count)));
  // Many values get fewer digits, so that their sums still fit a double.
  const wanted = placesInBulk(fractions) - Math.floor(Math.log10(Math.min(count, terms)) / 2);
  // A few values that are too small for doubles to convert gain nothing by losing digits.
  if (wanted >= POWERS.length && count < 100) return placesToHoldAll(fractions);
  const fitting = rooms
    .map((room) => Math.min(wanted, Math.floor(Math.log10(room))))
    .find((places) => places >= needed);
  return fitting ?? (needed <= placesFor(greatest, ALL_DIGITS) ? needed : placesToHoldAll(fractions));
}

export function placesForAmounts(fractions: Fractions): number {
  return choosePlaces(fractions, fractions.reciprocals, [AMOUNT_ROOM / fractions.total]);
}

/** Costs count by their differences, so a penalty that was added to all of them must not hide their spread. */
export function placesForCosts(fractions: Fractions, cost: Quantities, nodeCount: number): number {
  const { least, greatest, total, reciprocals } = fractions;
  const longestPaths = [nodeCount * Math.max(cost.greatest, -cost.least), Math.min(total, nodeCount * greatest)];
  const rooms = longestPaths.map((length) => COST_ROOM / length);
  return choosePlaces(fractions, reciprocals + (greatest > least ? 1 / (greatest - least) : 0), rooms, nodeCount);
}
