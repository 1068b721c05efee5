/** Which numbers were typed and which were computed. docs/numbers.md states these rules. */
import { type Decimal, DOUBLE_DIGITS, decimalOf, POWERS, SURE } from "../numbers/decimal.js";

export interface Digits {
  /** The decimal places that hold every exact value. */
  places: number;
  /** Whether some double is a fraction too long to have been typed. Every fraction beside it then counts as computed too. */
  isInexact: boolean;
  /** Whether the values were 32-bit floats. */
  isSingle: boolean;
  /** Whether some double is a whole number that floating point has probably rounded. */
  hasHuge: boolean;
}

export function isLong(value: number): boolean {
  const size = Math.abs(value);
  if (!(size >= 1e-7 && size < SURE)) return Number(value.toPrecision(DOUBLE_DIGITS)) !== value;
  let places = POWERS.length - 1;
  while (size * POWERS[places] >= SURE) places--;
  return Math.round(size * POWERS[places]) / POWERS[places] !== size;
}

/** Neither a short decimal, like 1e30, nor a short binary number, like 2^70. */
export function isHuge(size: number): boolean {
  return (
    size > Number.MAX_SAFE_INTEGER &&
    size < Infinity &&
    size % 2 ** (Math.floor(Math.log2(size)) - 24) !== 0 &&
    isLong(size)
  );
}

/** As `Quantities` has these fields. */
interface NumberColumn {
  values: Int32Array | Float64Array;
  long: readonly (Decimal | undefined)[] | undefined;
  isWhole: boolean;
  wasSingle: boolean;
  least: number;
  greatest: number;
}

export function digitsOf({ values, long, isWhole, wasSingle, least, greatest }: NumberColumn): Digits {
  const largest = Math.max(greatest, -least);
  const digits = {
    places: 0,
    isInexact: false,
    isSingle: wasSingle && (!isWhole || largest >= 2 ** 24),
    hasHuge: false,
  };
  for (let index = 0; !isWhole && !digits.isInexact && index < values.length; index++) {
    const value = values[index];
    if (Math.floor(value) === value || long?.[index]) continue;
    const power = POWERS[digits.places];
    if (Math.abs(value * power) < SURE && Math.round(value * power) / power === value) continue;
    digits.isInexact = isLong(value);
    digits.places = digits.isInexact ? 0 : Math.max(digits.places, -decimalOf(value).exponent);
  }
  for (const value of Object.values(long ?? [])) digits.places = Math.max(digits.places, -(value?.exponent ?? 0));
  digits.isSingle ||= digits.isInexact && !long && values.every((value) => Math.fround(value) === value);
  for (
    let index = 0, cleared = 0;
    largest > Number.MAX_SAFE_INTEGER && !digits.hasHuge && index < values.length;
    index++
  ) {
    const size = Math.abs(values[index]);
    if (size === cleared || size <= Number.MAX_SAFE_INTEGER || long?.[index]) continue;
    digits.hasHuge = isHuge(size);
    cleared = size;
  }
  return digits;
}
