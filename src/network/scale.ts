/** Quantities to integers and back. docs/numbers.md states the rules that this file carries out. */
import {
  type Decimal,
  DOUBLE_DIGITS,
  decimal,
  decimalToNumber,
  fitsDouble,
  formatDecimal,
  roundToPlaces,
  significantDigits,
  subtractDecimals,
} from "../numbers/decimal.js";
import { fromBigInt, type Whole, WholeColumn, type Wholes, wholeAbove } from "../numbers/whole.js";
import type { Quantities } from "./quantities.js";

/** Just under 2^62: no sum of amounts in a kernel passes this. */
export const AMOUNT_LIMIT = 4.6e18;
/** Under 2^61: no path's cost passes this, which leaves room for potentials and reduced costs. */
export const COST_LIMIT = 2.3e18;

/** Below this a double times a power of ten rounds to the right integer. */
const SURE = 1e15;
/** The powers of ten that a double holds exactly. */
const POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** A rounded column keeps at least this many digits of its typical value, however large its outliers. */
const TYPICAL_DIGITS = 13;

export interface Needs {
  /** A bound on every sum that a kernel will form, in the user's units. */
  total: number;
  /** What that bound may come to in integers. Infinity asks for no rounding at all. */
  limit: number;
  /** Values of greater size cannot bind. They have no say in the grid, and become infinite. */
  ceiling?: number;
  /** If rounding is needed, a size that should keep all its digits. */
  focus?: number;
  /** If rounding is needed, a size that should keep no more than 17, to leave a solver room above it. */
  modest?: number;
}

/** A sum that passed the largest double is still below 10^318. */
function magnitudeOf(size: number): number {
  return Math.min(Math.log10(size), 318);
}

/** The decimal places that leave a value of this size with `digits` significant digits. */
function placesFor(size: number, digits: number): number {
  return digits - 1 - Math.floor(magnitudeOf(size));
}

/** A little more than a size that was itself rounded to a double. */
function padded(size: number): number {
  return size * (1 + 1e-15) + 2 * Number.MIN_VALUE;
}

interface Survey {
  /** The places that would hold every value exactly. */
  places: number;
  /** Some value has so many digits that it probably came out of floating-point arithmetic. */
  noisy: boolean;
  /** And it was given as a double, so its last digits mean nothing. */
  inexact: boolean;
}

function survey(columns: readonly Quantities[], ceiling: number, stopsWhenInexact: boolean): Survey {
  const found: Survey = { places: 0, noisy: false, inexact: false };
  for (const column of columns) {
    if (column.isWhole) continue;
    const { values, long } = column;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      if (Math.abs(value) > ceiling) continue;
      if (!long?.[index]) {
        if (Math.floor(value) === value) continue;
        const power = POWERS[found.places];
        if (Math.abs(value * power) < SURE && Math.round(value * power) / power === value) continue;
      }
      const exact = column.decimalAt(index);
      found.places = Math.max(found.places, -exact.exponent);
      if (exact.exponent >= 0 || significantDigits(exact) <= DOUBLE_DIGITS) continue;
      found.noisy = true;
      found.inexact ||= !long?.[index];
      if (found.inexact && stopsWhenInexact) return found;
    }
  }
  return found;
}

/** The places beyond which more would only record floating-point noise. */
function meaningfulPlaces(columns: readonly Quantities[], ceiling: number, focus: number): number {
  let largest = 0;
  let logSum = 0;
  let count = 0;
  for (const { values } of columns) {
    for (let index = 0; index < values.length; index++) {
      const size = Math.abs(values[index]);
      if (size === 0 || size > ceiling || size === Infinity) continue;
      largest = Math.max(largest, size);
      logSum += Math.log(size);
      count++;
    }
  }
  const typical = Math.exp(logSum / count);
  return Math.max(placesFor(Math.min(largest, focus), DOUBLE_DIGITS), placesFor(typical, TYPICAL_DIGITS));
}

/** One decimal grid, shared by all the amounts of a problem or by all its costs. */
export class Scale {
  /** An integer n stands for n / 10^places. */
  readonly places: number;
  /** Whether the grid is fine enough for every value, judged before any is converted. */
  readonly isExact: boolean;
  /** The largest change made to any value so far. */
  change = 0;
  /** The part of it that rounding alone made. */
  #conversionChange = 0;
  readonly #noisy: boolean;
  readonly #ceiling: number;

  constructor(
    given: readonly (Quantities | undefined)[],
    { total, limit, ceiling = Infinity, focus, modest = 0 }: Needs,
  ) {
    const columns = given.filter((column) => column !== undefined);
    const { places, noisy, inexact } = survey(columns, ceiling, limit < Infinity);
    const safe = Math.floor(Math.log10(limit) - magnitudeOf(total));
    const rounds = inexact && limit < Infinity;
    const wanted = rounds
      ? Math.min(meaningfulPlaces(columns, ceiling, focus || Infinity), placesFor(modest, 17))
      : places;
    this.places = Math.min(safe, wanted);
    this.isExact = !rounds && this.places === places;
    this.#noisy = noisy;
    this.#ceiling = ceiling;
  }

  /** Whether sums that should be equal may differ a little, through rounding here or before. */
  get isApproximate(): boolean {
    return this.#noisy || this.change > 0;
  }

  /** Records a change of `amount` grid steps that was made to a value after conversion. */
  noteAdjustment(amount: Whole): void {
    this.change = Math.max(this.change, padded(Math.abs(this.toNumber(amount)) + this.#conversionChange));
  }

  /** To the nearest step or, with `roundsUp`, to the next. */
  toWholes(column: Quantities, roundsUp = false): Wholes {
    const { values, long } = column;
    // Values that fit 32 bits are harmless even above the ceiling.
    if (this.places === 0 && column.isWhole && column.greatest <= Math.max(this.#ceiling, 2 ** 31)) return values;
    const wholes = new WholeColumn(values.length);
    const power = POWERS[this.places];
    let change = this.#conversionChange;
    for (let index = 0; index < values.length; index++) {
      const value = values[index];
      const size = Math.abs(value);
      if (size === Infinity || size > this.#ceiling) wholes.set(index, value * Infinity);
      else if (size * power < SURE && !long?.[index]) {
        const nearest = Math.round(value * power) + 0;
        const whole = roundsUp && nearest / power < value ? nearest + 1 : nearest;
        wholes.set(index, whole);
        // The second term covers the gap between a double and the decimal that it stands for.
        if (whole / power !== value)
          change = Math.max(change, padded(Math.abs(whole / power - value) + size * Number.EPSILON));
      } else {
        const exact = column.decimalAt(index);
        const nearest = roundToPlaces(exact, this.places);
        const whole = roundsUp && subtractDecimals(exact, this.toDecimal(nearest)).digits > 0n ? nearest + 1n : nearest;
        wholes.set(index, fromBigInt(whole));
        if (exact.exponent + this.places >= 0) continue;
        const error = Math.abs(decimalToNumber(subtractDecimals(exact, this.toDecimal(whole))));
        change = Math.max(change, padded(error));
      }
    }
    this.#conversionChange = change;
    this.change = Math.max(this.change, change);
    return wholes.values;
  }

  /** The integer for a double that lies on the grid, if that is quick to tell. */
  toWholeIfExact(value: number): number | undefined {
    const power = POWERS[this.places];
    const whole = Math.round(value * power) + 0;
    return Math.abs(whole) < SURE && whole / power === value ? whole : undefined;
  }

  /** An integer above a floating-point sum of converted values. */
  above(total: number): Whole {
    const half = Math.trunc(this.places / 2);
    const scaled = total * 10 ** half * 10 ** (this.places - half);
    // The very smallest doubles differ from the decimals they stand for by a few per cent.
    return wholeAbove(Math.min(total < 1e-307 ? 1.1 * scaled : scaled, AMOUNT_LIMIT) * (1 + 1e-6));
  }

  toDecimal(whole: Whole): Decimal {
    return decimal(BigInt(whole), -this.places);
  }

  toNumber(whole: Whole): number {
    const power = POWERS[this.places];
    return typeof whole === "number" && power ? whole / power : decimalToNumber(this.toDecimal(whole));
  }

  toText(whole: Whole): string {
    return this.places === 0 ? String(whole) : formatDecimal(this.toDecimal(whole));
  }

  /** Whether `toNumber` would lose digits. */
  losesDigits(whole: Whole): boolean {
    if (typeof whole === "number" && (this.places === 0 || (Math.abs(whole) < SURE && POWERS[this.places])))
      return false;
    return !fitsDouble(this.toDecimal(whole));
  }

  /** A column of a result: doubles, and the exact text too if any double loses digits. It may take over `wholes`. */
  toColumn(wholes: Wholes): { values: Float64Array; exact?: string[] } {
    if (this.places === 0 && wholes instanceof Float64Array) return { values: wholes };
    const values = new Float64Array(wholes.length);
    let lossy = false;
    for (let index = 0; index < wholes.length; index++) {
      values[index] = this.toNumber(wholes[index]);
      lossy ||= this.losesDigits(wholes[index]);
    }
    return lossy ? { values, exact: Array.from<Whole, string>(wholes, (whole) => this.toText(whole)) } : { values };
  }
}
