import { quote, SluiceError } from "../errors/error.js";
import {
  type Decimal,
  DOUBLE_DIGITS,
  decimalOf,
  decimalToNumber,
  fitsDouble,
  formatDecimal,
  parseDecimal,
  subtractDecimals,
} from "../numbers/decimal.js";
import { type Digits, digitsOf } from "./digits.js";
import { type Fractions, surveyOf } from "./survey.js";

/** A capacity, cost, supply or other amount. A string is a decimal such as `"0.1"`. */
export type Quantity = number | bigint | string;

const LONGEST_NUMBER = 1000;
const SHORT_DECIMAL = /^-?\d+(\.\d+)?$/;

/** A column of quantities, held without loss. */
export class Quantities {
  /** The nearest double to each. */
  readonly values: Int32Array | Float64Array;
  /** Sparse: the values that were given with more digits than a double is sure to keep. */
  readonly long: readonly (Decimal | undefined)[] | undefined;
  /** The range of the finite values and zero. */
  readonly least: number;
  readonly greatest: number;
  readonly hasInfinity: boolean;
  /** Whether every finite value is a safe integer. */
  readonly isWhole: boolean;
  readonly fractions: Fractions;
  /** Whether the values came in a Float32Array. */
  readonly wasSingle: boolean;
  #digits: Digits | undefined;
  /** If present, increasing, and every value at another index is 0. */
  readonly #listed: Int32Array | undefined;

  constructor(
    values: Int32Array | Float64Array,
    long?: readonly (Decimal | undefined)[],
    wasSingle = false,
    listed?: Int32Array,
  ) {
    const survey = surveyOf(listed ? new Float64Array(listed).map((index) => values[index]) : values);
    this.#listed = listed;
    this.values = values;
    this.long = long;
    this.wasSingle = wasSingle;
    this.least = survey.least;
    this.greatest = survey.greatest;
    this.hasInfinity = survey.hasInfinity;
    this.fractions = survey.fractions;
    const isSafe = !long && Math.max(this.greatest, -this.least) <= Number.MAX_SAFE_INTEGER;
    this.isWhole = values instanceof Int32Array || (isSafe && survey.fractions.count === 0);
  }

  static filled(length: number, value: number): Quantities {
    return new Quantities(
      value === Infinity ? new Float64Array(length).fill(value) : new Int32Array(length).fill(value),
    );
  }

  get isZero(): boolean {
    return this.least === 0 && this.greatest === 0 && !this.hasInfinity;
  }

  get digits(): Digits {
    this.#digits ??= digitsOf(this);
    return this.#digits;
  }

  /** They must be finite. */
  negated(): Quantities {
    const long = this.long?.map((value) => value && { ...value, digits: -value.digits });
    return new Quantities(
      new Float64Array(this.values).map((value) => 0 - value),
      long,
      this.wasSingle,
    );
  }

  /** The values at these indices. An index of -1 gives the next value of `others`, or 0. */
  pick(indices: Int32Array, others?: Quantities): Quantities {
    const column = new QuantityColumn(indices.length);
    for (let index = 0, next = 0; index < indices.length; index++) {
      if (indices[index] >= 0) column.copy(index, this, indices[index]);
      else if (others) column.copy(index, others, next++);
    }
    return new Quantities(
      column.values,
      column.long,
      this.wasSingle ? !others || others.wasSingle || others.isWhole : this.isWhole && others?.wasSingle,
    );
  }

  /** A column of zeros with these values at these indices. The zeros are never touched, and so cost nothing. */
  scatter(indices: Int32Array, length: number): Quantities {
    const column = new QuantityColumn(0);
    column.values = this.values instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
    for (let entry = 0; entry < indices.length; entry++) column.copy(indices[entry], this, entry);
    return new Quantities(column.values, column.long, this.wasSingle, indices.toSorted());
  }

  /** The indices of the values that are not 0, increasing. */
  nonZero(): number[] {
    const found: number[] = [];
    for (const index of this.#listed ?? this.values.keys()) if (this.values[index] !== 0) found.push(index);
    return found;
  }

  /** The value at `index`, which must be finite. */
  decimalAt(index: number): Decimal {
    return this.long?.[index] ?? decimalOf(this.values[index]);
  }

  /** A number, or a decimal string where a number would lose digits. */
  at(index: number): number | string {
    const long = this.long?.[index];
    return long ? formatDecimal(long) : this.values[index];
  }
}

export interface QuantityRule {
  /** Stands for a missing value. Without it a value is required. */
  fallback?: number;
  allowsInfinity?: boolean;
  /** Names the value at an index for a message, as in "the cost of edge 3". */
  describe(index: number): string;
}

function refuse(rule: QuantityRule, index: number, value: unknown, expected: string): never {
  throw new SluiceError("INVALID_NUMBER", `${rule.describe(index)} is ${quote(value)}, but must be ${expected}`);
}

/**
 * The next length of a full column that a file says will hold `declared` values. Room follows what has arrived,
 * never the file's word alone; it grows steeply because memory costs nothing until it is written.
 */
export function roomAfter(length: number, declared: number): number {
  return Math.min(Math.max(32 * length, 2 ** 16), declared);
}

/** Collects a column of quantities, as 32-bit integers for as long as they are. */
export class QuantityColumn {
  values: Int32Array | Float64Array;
  long: (Decimal | undefined)[] | undefined;

  constructor(length: number) {
    this.values = new Int32Array(length);
  }

  grow(length: number): void {
    const { values } = this;
    this.values = values instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
    this.values.set(values);
  }

  /** Makes room for `index` in a column whose length nothing declares. */
  reach(index: number): void {
    if (index >= this.values.length) this.grow(Math.max(4 * index, 64));
  }

  set(index: number, value: number, long?: Decimal): void {
    if ((value | 0) !== value && this.values instanceof Int32Array) this.values = new Float64Array(this.values);
    this.values[index] = value + 0;
    if (long) {
      this.long ??= [];
      this.long[index] = long;
    }
  }

  copy(index: number, source: Quantities, sourceIndex: number): void {
    this.set(index, source.values[sourceIndex], source.long?.[sourceIndex]);
  }

  /** Validates and sets a value as the user gave it. */
  read(index: number, value: unknown, rule: QuantityRule): void {
    if (Number.isFinite(value)) this.set(index, value as number);
    else if ((value === undefined || value === null) && rule.fallback !== undefined) this.set(index, rule.fallback);
    else if ((value === Infinity || value === "Infinity") && rule.allowsInfinity) this.set(index, Infinity);
    else this.#readText(index, value, rule);
  }

  #readText(index: number, value: unknown, rule: QuantityRule): void {
    const expected = rule.allowsInfinity ? "a number or Infinity" : "a finite number";
    if (typeof value !== "string" && typeof value !== "bigint") refuse(rule, index, value, expected);
    const text = String(value).trim();
    if (text.length > LONGEST_NUMBER) refuse(rule, index, text, `at most ${LONGEST_NUMBER} characters long`);
    if (text.length <= DOUBLE_DIGITS && SHORT_DECIMAL.test(text)) {
      this.set(index, Number(text));
      return;
    }
    const exact = parseDecimal(text) ?? refuse(rule, index, value, expected);
    const nearest = decimalToNumber(exact);
    if (!Number.isFinite(nearest) || (nearest === 0 && exact.digits !== 0n)) {
      refuse(rule, index, text, "between 1e-323 and 1e308 in size");
    }
    this.set(index, nearest, fitsDouble(exact) ? undefined : exact);
  }

  finish(length: number = this.values.length): Quantities {
    return new Quantities(length < this.values.length ? this.values.subarray(0, length) : this.values, this.long);
  }
}

/** Whether one column's value at `index` is greater than the other's. */
export function exceeds(
  first: Quantities | QuantityColumn,
  second: Quantities | QuantityColumn,
  index: number,
): boolean {
  if (first.values[index] !== second.values[index]) return first.values[index] > second.values[index];
  if (!first.long?.[index] && !second.long?.[index]) return false;
  const [a, b] = [first, second].map(({ values, long }) => long?.[index] ?? decimalOf(values[index]));
  return subtractDecimals(a, b).digits > 0n;
}

/** Validates and copies a column. */
export function readQuantities(input: ArrayLike<unknown>, rule: QuantityRule): Quantities {
  if (input instanceof Int32Array) return new Quantities(input.slice());
  const wasSingle = String((input as Float32Array)[Symbol.toStringTag]) === "Float32Array";
  if (input instanceof Float64Array) {
    const copy = new Quantities(new Float64Array(input));
    // A NaN counts as a fraction, and spoils their total.
    const isValid = copy.least > -Infinity && !Number.isNaN(copy.fractions.total);
    if (isValid && (rule.allowsInfinity || !copy.hasInfinity)) return copy;
  }
  const column = new QuantityColumn(input.length);
  for (let index = 0; index < input.length; index++) column.read(index, input[index], rule);
  return new Quantities(column.values, column.long, wasSingle);
}
