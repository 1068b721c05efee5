/** Quantities to integers and back. */

import { checkClock, inStretches } from "../../errors/clock.js";
import type { Quantities } from "../../network/quantities.js";
import type { Fractions } from "../../network/survey.js";
import {
  type Decimal,
  DOUBLE_DIGITS,
  decimal,
  decimalOf,
  decimalToNumber,
  fitsDouble,
  formatParts,
  formatScaled,
  POWERS,
  roundToPlaces,
  SURE,
  subtractDecimals,
} from "../../numbers/decimal.js";
import { TOLERANCE } from "../../numbers/tolerances.js";
import { fromBigInt, nonZero, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import { measureFractions, placesToHoldAll } from "./places.js";

/** Doubles, and the exact text too if any of them loses digits. */
export interface ResultColumn {
  values: Float64Array;
  exact?: string[];
}

/** Rounds down, to the nearest step, or up. */
type Rounding = -1 | 0 | 1;

/** A little more than a size that was itself rounded to a double. */
function padded(size: number): number {
  return size * (1 + TOLERANCE.arithmetic) + 2 * Number.MIN_VALUE;
}

/** Converts what doubles can, and leaves NaN for the rest. */
function roundInBulk(values: Int32Array | Float64Array, power: number, rounding: Rounding): Rough {
  const rough = { wholes: new Float64Array(values.length), change: 0, isComplete: true };
  inStretches(values.length, (first, end) => roundStretch(values, first, end, power, rounding, rough));
  return rough;
}

interface Rough {
  wholes: Float64Array;
  /** The largest that was made. */
  change: number;
  isComplete: boolean;
}

function roundStretch(
  values: Int32Array | Float64Array,
  first: number,
  end: number,
  power: number,
  rounding: Rounding,
  rough: Rough,
): void {
  const { wholes } = rough;
  for (let index = first; index < end; index++) {
    const value = values[index];
    const scaled = value * power;
    if (Math.abs(scaled) < SURE) {
      const nearest = Math.floor(scaled + 0.5);
      const whole = rounding === 0 ? nearest : nearest + rounding * Number((value - nearest / power) * rounding > 0);
      const error = Math.abs(whole / power - value);
      // The second term covers the gap between a double and the decimal that it stands for.
      const bound = error + Math.abs(value) * Number.EPSILON;
      if (bound > rough.change && error > 0) rough.change = bound;
      wholes[index] = whole;
    } else if (value === Infinity) wholes[index] = value;
    else {
      wholes[index] = Number.NaN;
      rough.isComplete = false;
    }
  }
}

/** One decimal grid, shared by all the amounts of a problem or by all its costs. Only inexact doubles are ever rounded to it. */
export class Scale {
  /** An integer n stands for n / 10^places. */
  readonly places: number;
  /** The largest change made to any value so far. */
  change = 0;
  readonly #fractions: Fractions | undefined;

  private constructor(places: number, fractions?: Fractions) {
    this.places = places;
    this.#fractions = fractions;
  }

  /** Without `choosePlaces` it holds every digit. */
  static for(given: readonly (Quantities | undefined)[], choosePlaces = placesToHoldAll, leastPlaces = 0): Scale {
    const columns = given.filter((column) => column !== undefined);
    const fractions: Fractions | undefined = columns.some(({ digits }) => digits.isInexact)
      ? measureFractions(columns)
      : undefined;
    const places = Math.max(
      0,
      leastPlaces,
      fractions ? choosePlaces(fractions) : 0,
      ...columns.map(({ digits }) => digits.places),
    );
    return new Scale(places, fractions);
  }

  /** For values that a kernel has converted, and has moved by up to `change`. */
  static of(places: number, change: number): Scale {
    const scale = new Scale(places);
    // Those that matter less were rounded too, by up to a step.
    if (change > 0) scale.change = padded(Math.max(change * 1.01, 1 / (POWERS[places] ?? 10 ** places)));
    return scale;
  }

  /** Even with all its digits, an inexact double is only near the decimal that stands for it. */
  get changeFromDoubles(): number {
    return Math.max(this.change, ((this.#fractions?.greatest ?? 0) * Number.EPSILON) / 2);
  }

  toWholes(column: Quantities, rounding: Rounding = 0): Wholes {
    const { values, long } = column;
    if (column.isWhole && (this.places === 0 || column.least === column.greatest)) return values;
    const { wholes: rough, change, isComplete } = roundInBulk(values, POWERS[this.places] ?? Number.NaN, rounding);
    if (change > 0 && column.digits.isInexact) this.change = Math.max(this.change, padded(change));
    if (!long && isComplete) return rough;
    // What is left is mostly one penalty or one huge capacity, many times over.
    const wholes = new WholeColumn(rough);
    let last: { value: number; whole: Whole } = { value: 0, whole: 0 };
    for (let index = 0; index < values.length; index++) {
      checkClock(index);
      if (long?.[index]) wholes.set(index, this.#round(column.decimalAt(index), 0));
      else if (Number.isNaN(rough[index])) {
        if (values[index] !== last.value)
          last = { value: values[index], whole: this.#round(column.decimalAt(index), rounding) };
        wholes.set(index, last.whole);
      }
    }
    return wholes.values;
  }

  #round(exact: Decimal, rounding: Rounding): Whole {
    let whole = roundToPlaces(exact, this.places);
    if (exact.exponent + this.places >= 0) return fromBigInt(whole);
    if (subtractDecimals(exact, this.toDecimal(whole)).digits * BigInt(rounding) > 0n) whole += BigInt(rounding);
    const error = decimalToNumber(subtractDecimals(exact, this.toDecimal(whole)));
    this.change = Math.max(this.change, padded(Math.abs(error)));
    return fromBigInt(whole);
  }

  /** About as many steps as make up this size. */
  toSteps(size: number): Whole {
    const steps = size * POWERS[this.places];
    return steps < SURE ? Math.round(steps) : fromBigInt(roundToPlaces(decimalOf(size), this.places));
  }

  /** For hints, which may be out by a few steps. */
  toRoughSteps(values: Float64Array): Float64Array {
    const power = 10 ** this.places;
    const steps = new Float64Array(values.length);
    for (let index = 0; index < values.length; index++)
      if (values[index]) steps[index] = Math.round(values[index] * power);
    return steps;
  }

  /** The most rounded values that can add up to `total`, by the inequality of Cauchy and Schwarz. */
  mostTermsIn(total: Whole): number {
    return this.change > 0 ? Math.sqrt(this.toNumber(total) * (this.#fractions?.reciprocals ?? 0)) : 0;
  }

  toDecimal(whole: Whole): Decimal {
    return decimal(BigInt(whole), -this.places);
  }

  toNumber(whole: Whole): number {
    const power = POWERS[this.places];
    return typeof whole === "number" && power ? whole / power : Number(`${whole}e-${this.places}`);
  }

  toText(whole: Whole): string {
    if (this.places === 0 || whole === 0) return String(whole);
    if (typeof whole !== "number" || this.places > DOUBLE_DIGITS || Math.abs(whole) >= 4 * SURE)
      return formatScaled(whole, this.places);
    const units = Math.floor(whole / POWERS[this.places]);
    return formatParts(units, whole - units * POWERS[this.places], this.places);
  }

  /** Whether `toNumber` would lose digits. */
  losesDigits(whole: Whole): boolean {
    if (typeof whole === "number" && (this.places === 0 || (Math.abs(whole) < SURE && POWERS[this.places])))
      return false;
    return !fitsDouble(this.toDecimal(whole));
  }

  /** It may take over `wholes`. */
  toColumn(wholes: Wholes): ResultColumn {
    if (this.places === 0 && wholes instanceof Float64Array) return { values: wholes };
    const power = POWERS[this.places];
    if (power && !Array.isArray(wholes)) {
      const values = wholes instanceof Float64Array ? wholes : new Float64Array(wholes);
      const used = nonZero(values);
      if (used.every((index) => Math.abs(values[index]) < SURE)) {
        for (let place = 0; place < used.length; place++) values[used[place]] /= power;
        return { values };
      }
    }
    const values = new Float64Array(wholes.length);
    const isLossy = (wholes as Whole[]).some((whole) => this.losesDigits(whole));
    const exact: string[] = [];
    for (let index = 0; index < wholes.length; index++) {
      checkClock(index);
      values[index] = this.toNumber(wholes[index]);
      if (isLossy) exact.push(this.toText(wholes[index]));
    }
    return isLossy ? { values, exact } : { values };
  }
}
