/** The checker's arithmetic: bigints in one unit, small enough that no number of the data or the result is rounded. */
import type { Quantities } from "../network/quantities.js";
import {
  type Decimal,
  DOUBLE_DIGITS,
  decimal,
  decimalToNumber,
  formatDecimal,
  significantDigits,
} from "../numbers/decimal.js";

/** The only numbers that stand here are the two infinities. */
export type Limit = bigint | number;

export function size(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function greater(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function plus(a: Limit, b: Limit): Limit {
  if (typeof a === "number") return a;
  return typeof b === "number" ? b : a + b;
}

/** A column of the data: a decimal for each finite value. */
export function decimalsOf(column: Quantities | undefined): (Decimal | undefined)[] {
  return column
    ? Array.from(column.values, (value, index) => (value === Infinity ? undefined : column.decimalAt(index)))
    : [];
}

function placesOf(columns: readonly (Decimal | undefined)[][]): number {
  let places = 0;
  for (const column of columns) for (const value of column) if (value) places = Math.max(places, -value.exponent);
  return places;
}

export class Units {
  readonly places: number;
  /** The step of the coarsest decimal grid that holds all the data. */
  readonly dataStep: number;
  /** Whether some number of the data has more digits than a double is sure to keep. */
  readonly isNoisy: boolean;
  readonly #powers: bigint[] = [];

  constructor(data: readonly (Decimal | undefined)[][], claims: readonly Decimal[][]) {
    const dataPlaces = placesOf(data);
    this.places = Math.max(dataPlaces, placesOf(claims));
    this.dataStep = 10 ** -dataPlaces;
    this.isNoisy = data.some((column) =>
      column.some((value) => value && value.exponent < 0 && significantDigits(value) > DOUBLE_DIGITS),
    );
  }

  /** Rounded towards zero, which only a slack can need. */
  of({ digits, exponent }: Decimal): bigint {
    const shift = exponent + this.places;
    if (shift === 0 || digits === 0n) return digits;
    if (shift < 0) return digits / 10n ** BigInt(-shift);
    this.#powers[shift] ??= 10n ** BigInt(shift);
    return digits * this.#powers[shift];
  }

  limit(value: Decimal | undefined): Limit {
    return value ? this.of(value) : Infinity;
  }

  approximate(value: Limit): number {
    return typeof value === "number" ? value : decimalToNumber(decimal(value, -this.places));
  }

  text(value: Limit): string {
    return typeof value === "number" ? String(value) : formatDecimal(decimal(value, -this.places));
  }
}
