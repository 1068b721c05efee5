import { checkClock, inStretches } from "../errors/clock.js";

/**
 * An integer of any size: a number while that is safe and a bigint beyond, never both for one value.
 * So `===` and `<` work on it, and ordinary data never pays for bigints. Infinity is a number.
 */
export type Whole = number | bigint;

/** A column of wholes, in the narrowest form that holds them. */
export type Wholes = Int32Array | Float64Array | Whole[];

const SAFE = Number.MAX_SAFE_INTEGER;
/** A bigint is compared far sooner with another than with a number. */
const GREATEST_SAFE = 9007199254740991n;
const LEAST_SAFE = -9007199254740991n;

export function fromBigInt(value: bigint): Whole {
  return value >= LEAST_SAFE && value <= GREATEST_SAFE ? Number(value) : value;
}

/** A whole above a sum that was added up in floating point, whatever error it gathered. */
export function wholeAbove(sum: number): Whole {
  if (sum > 1e300) return Infinity;
  return sum < SAFE ? Math.floor(sum) + 1 : BigInt(sum * (1 + 1e-7));
}

export function add(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum >= -SAFE && sum <= SAFE) return sum;
  }
  if (a === Infinity || a === -Infinity) return a;
  if (b === Infinity || b === -Infinity) return b;
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function negate(a: Whole): Whole {
  return typeof a === "number" ? 0 - a : -a;
}

export function subtract(a: Whole, b: Whole): Whole {
  return add(a, negate(b));
}

/** Both must be finite. */
export function multiply(a: Whole, b: Whole): Whole {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b + 0;
    if (product >= -SAFE && product <= SAFE) return product;
  }
  return fromBigInt(BigInt(a) * BigInt(b));
}

/** Rounded down. The divisor is positive, and an infinity stays one. */
export function divide(a: Whole, divisor: Whole): Whole {
  if (divisor === 1 || a === 0 || a === Infinity) return a;
  const [top, bottom] = [BigInt(a), BigInt(divisor)];
  return fromBigInt((top < 0n ? top - bottom + 1n : top) / bottom);
}

export function divideUp(a: Whole, divisor: Whole): Whole {
  return a === Infinity ? a : negate(divide(negate(a), divisor));
}

export function lesser(a: Whole, b: Whole): Whole {
  return a < b ? a : b;
}

export function greater(a: Whole, b: Whole): Whole {
  return a > b ? a : b;
}

export function clamp(a: Whole, least: Whole, most: Whole): Whole {
  return greater(lesser(a, most), least);
}

export function absolute(a: Whole): Whole {
  return a < 0 ? negate(a) : a;
}

function toList(values: Int32Array | Float64Array): Whole[] {
  const list: Whole[] = [];
  for (let index = 0; index < values.length; index++) {
    checkClock(index);
    list.push(values[index]);
  }
  return list;
}

/** A column that widens itself when it is given a value that it cannot hold. */
export class WholeColumn {
  values: Wholes;

  /** Takes over an array, or starts as that many zeros. */
  constructor(start: Wholes | number) {
    this.values = typeof start === "number" ? new Int32Array(start) : start;
  }

  /** With zeros after the copy, if `length` is greater. */
  static copyOf(values: Wholes, length: number = values.length): WholeColumn {
    if (values.length === 0) return new WholeColumn(length);
    if (Array.isArray(values)) return new WholeColumn(values.concat(new Array<Whole>(length - values.length).fill(0)));
    const copy = values instanceof Int32Array ? new Int32Array(length) : new Float64Array(length);
    copy.set(values);
    return new WholeColumn(copy);
  }

  set(index: number, value: Whole): void {
    if (typeof value !== "number" || (value | 0) !== value) this.#widenFor(value);
    (this.values as Whole[])[index] = value;
  }

  #widenFor(value: Whole): void {
    if (typeof value === "bigint" && !Array.isArray(this.values)) this.values = toList(this.values);
    else if (this.values instanceof Int32Array) this.values = new Float64Array(this.values);
  }

  add(index: number, value: Whole): void {
    this.set(index, add(this.values[index], value));
  }
}

export function tabulate(length: number, valueAt: (index: number) => Whole): Wholes {
  const column = new WholeColumn(length);
  for (let index = 0; index < length; index++) {
    checkClock(index);
    column.set(index, valueAt(index));
  }
  return column.values;
}

export function sum(values: Wholes): Whole {
  let total: Whole = 0;
  for (let index = 0; index < values.length; index++) {
    checkClock(index);
    total = add(total, values[index]);
  }
  return total;
}

/** The total of the positive values, and the size of the total of the negative ones. */
export function signedTotals(values: Wholes): [Whole, Whole] {
  let positive: Whole = 0;
  let negative: Whole = 0;
  for (let index = 0; index < values.length; index++) {
    checkClock(index);
    if (values[index] > 0) positive = add(positive, values[index]);
    else negative = subtract(negative, values[index]);
  }
  return [positive, negative];
}

export function sumAt(values: Wholes, indices: readonly number[]): Whole {
  let total: Whole = 0;
  for (let place = 0; place < indices.length; place++) total = add(total, values[indices[place]]);
  return total;
}

export function joined(first: Wholes, second: Wholes): Wholes {
  if (!Array.isArray(first) && !Array.isArray(second)) {
    const areSmall = first instanceof Int32Array && second instanceof Int32Array;
    const both = new (areSmall ? Int32Array : Float64Array)(first.length + second.length);
    both.set(first);
    both.set(second, first.length);
    return both;
  }
  return tabulate(first.length + second.length, (index) =>
    index < first.length ? first[index] : second[index - first.length],
  );
}

function listNonZero(values: Wholes, first: number, end: number, indices: Int32Array, count: number): number {
  let next = count;
  for (let index = first; index < end; index++) if (values[index] !== 0) indices[next++] = index;
  return next;
}

/** The indices of the values that are not 0, increasing. Most edges of a flow carry nothing, so later passes skip them by this. */
export function nonZero(values: Wholes): Int32Array {
  const indices = new Int32Array(values.length);
  let count = 0;
  inStretches(values.length, (first, end) => {
    count = listNonZero(values, first, end, indices, count);
  });
  return indices.subarray(0, count);
}
