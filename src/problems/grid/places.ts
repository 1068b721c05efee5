/** Chooses the decimal places of a grid. docs/numbers.md states the rules that this file carries out. */

import type { Quantities } from "../../network/quantities.js";
import { type Fractions, NO_FRACTIONS } from "../../network/survey.js";
import { DOUBLE_DIGITS, POWERS } from "../../numbers/decimal.js";
import { relativeErrorsAllowed } from "../../numbers/tolerances.js";

/** No double needs more digits. */
const ALL_DIGITS = 17;
/** Sums below these take one solve. Costs leave more room, for potentials and for a penalty that is cut down. */
const [AMOUNT_ROOM, COST_ROOM] = [4e18, 2e17];

/** Those of the inexact columns together. */
export function measureFractions(columns: readonly Quantities[]): Fractions {
  const found = { ...NO_FRACTIONS };
  for (const { fractions, digits } of columns) {
    if (!digits.isInexact) continue;
    found.count += fractions.count;
    found.least = Math.min(found.least, fractions.least);
    found.greatest = Math.max(found.greatest, fractions.greatest);
    found.total += fractions.total;
    found.reciprocals += fractions.reciprocals;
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
