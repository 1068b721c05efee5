/** How far a computed number may be from what was meant. docs/numbers.md states these rules. */

import { quote, SluiceError } from "../errors/error.js";
import { DOUBLE_DIGITS } from "../numbers/decimal.js";
import { TOLERANCE } from "../numbers/tolerances.js";
import { isHuge } from "./digits.js";
import type { Quantities } from "./quantities.js";

export function isNoisy(column: Quantities | undefined): column is Quantities {
  return column !== undefined && (column.digits.isInexact || column.digits.isSingle || column.digits.hasHuge);
}

/** `total` is that of the supplies, beside which a value may be nothing but noise. */
export function noiseAt(column: Quantities | undefined, index: number, total: number): number {
  if (!isNoisy(column) || column.long?.[index]) return 0;
  const size = Math.abs(column.values[index]);
  if (size === Infinity) return 0;
  if (column.digits.isSingle) return Number.isInteger(size) && size < 2 ** 24 ? 0 : size * TOLERANCE.singleNoise;
  if (Number.isInteger(size) || !column.digits.isInexact) return isHuge(size) ? size * TOLERANCE.doubleNoise : 0;
  // A difference of larger numbers ends in zero bits, and is only as good as the last bit that they had.
  let bit = 2 ** (Math.floor(Math.log2(size)) - 48);
  if (!Number.isInteger(size / bit)) return size * TOLERANCE.doubleNoise;
  while (Number.isInteger(size / (2 * bit))) bit *= 2;
  const isShort = Math.log10(size) - Math.log2(bit) < DOUBLE_DIGITS;
  const most = Math.max(size * TOLERANCE.singleImbalance, total * TOLERANCE.doubleNoise);
  return Math.max(size * TOLERANCE.doubleNoise, isShort ? 0 : Math.min(4 * bit, most));
}

export function readTolerance(tolerance: unknown): number | undefined {
  if (tolerance === undefined || (typeof tolerance === "number" && tolerance >= 0 && tolerance <= 1)) return tolerance;
  throw new SluiceError("INVALID_OPTION", `"tolerance" is ${quote(tolerance)}, but must be a share from 0 to 1`);
}

/** The share of their total by which supplies may be out of balance, unless the user sets it. */
export function usualTolerance(supply: Quantities | undefined): number {
  if (!isNoisy(supply)) return 0;
  return supply.digits.isSingle
    ? TOLERANCE.singleImbalance
    : supply.digits.isInexact
      ? TOLERANCE.doubleImbalance
      : TOLERANCE.doubleNoise;
}
