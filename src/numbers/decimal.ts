/** The value digits × 10^exponent, with no trailing zero in `digits`. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** Every decimal of this many significant digits survives the trip through a double. */
export const DOUBLE_DIGITS = 15;

/** The powers of ten that a double holds exactly. */
export const POWERS: readonly number[] = /* @__PURE__ */ Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Below this a double times a power of ten rounds to the right integer. */
export const SURE = 1e15;

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

const tens: bigint[] = [];

export function tenTo(power: number): bigint {
  tens[power] ??= 10n ** BigInt(power);
  return tens[power];
}

export function decimal(digits: bigint, exponent: number): Decimal {
  if (digits === 0n) return { digits, exponent: 0 };
  let short = digits;
  let shift = exponent;
  for (; short % 100_000_000n === 0n; short /= 100_000_000n) shift += 8;
  for (; short % 10n === 0n; short /= 10n) shift++;
  return { digits: short, exponent: shift };
}

export function parseDecimal(text: string): Decimal | undefined {
  const match = DECIMAL_TEXT.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  return decimal(BigInt(`${sign}0${whole}${fraction}`), Number(exponent) - fraction.length);
}

function significantDigits({ digits }: Decimal): number {
  return String(digits < 0n ? -digits : digits).length;
}

/** What a finite double means: the shortest decimal that gives it, or itself if it is an integer too long for that. */
export function decimalOf(value: number): Decimal {
  if (Number.isSafeInteger(value)) return decimal(BigInt(value), 0);
  const shortest = parseDecimal(String(value)) as Decimal;
  return Number.isInteger(value) && significantDigits(shortest) > DOUBLE_DIGITS ? decimal(BigInt(value), 0) : shortest;
}

/** With no exponent and no trailing zeros. */
export function formatDecimal({ digits, exponent }: Decimal): string {
  if (exponent >= 0) return `${digits}${"0".repeat(exponent)}`;
  const text = String(digits < 0n ? -digits : digits).padStart(1 - exponent, "0");
  return `${digits < 0n ? "-" : ""}${text.slice(0, exponent)}.${text.slice(exponent)}`;
}

/** The same for whole × 10^-places, where `places` is 0 or more. It works on the digits, as dividing a long bigint is slow. */
export function formatScaled(whole: number | bigint, places: number): string {
  const digits = String(whole < 0 ? -whole : whole).padStart(places + 1, "0");
  const point = digits.length - places;
  let end = digits.length;
  while (end > point && digits[end - 1] === "0") end--;
  return `${whole < 0 ? "-" : ""}${digits.slice(0, point)}${end > point ? `.${digits.slice(point, end)}` : ""}`;
}

/** "000" to "999". Joining these is several times as quick as printing a double. */
const TRIPLES = /* @__PURE__ */ Array.from({ length: 1000 }, (_, value) => String(1000 + value).slice(1));

/** The same for units + fraction × 10^-places, where the second part is from 0 to 1 and has 15 places at most. */
export function formatParts(units: number, fraction: number, places: number): string {
  if (fraction === 0) return String(units);
  let text = units < 0 ? `-${-1 - units}.` : `${units}.`;
  let rest = (units < 0 ? POWERS[places] - fraction : fraction) * POWERS[DOUBLE_DIGITS - places];
  for (let place = DOUBLE_DIGITS - 3; ; place -= 3) {
    const triple = (rest / POWERS[place]) | 0;
    rest -= triple * POWERS[place];
    if (rest === 0 && triple % 10 === 0) return text + TRIPLES[triple].slice(0, triple % 100 === 0 ? 1 : 2);
    text += TRIPLES[triple];
    if (rest === 0) return text;
  }
}

/** For text as `formatDecimal` writes it. */
export function negatedText(text: string): string {
  return text === "0" ? text : text[0] === "-" ? text.slice(1) : `-${text}`;
}

export function decimalToNumber({ digits, exponent }: Decimal): number {
  return Number(`${digits}e${exponent}`);
}

/** Whether a double holds the value and prints it back. */
export function fitsDouble(value: Decimal): boolean {
  const nearest = Math.abs(decimalToNumber(value));
  if (value.exponent >= 0 && nearest <= Number.MAX_SAFE_INTEGER) return true;
  return significantDigits(value) <= DOUBLE_DIGITS && nearest > 1e-307 && nearest < Infinity;
}

export function subtractDecimals(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  return decimal(roundToPlaces(a, -exponent) - roundToPlaces(b, -exponent), exponent);
}

/** The integer nearest to value × 10^places. */
export function roundToPlaces({ digits, exponent }: Decimal, places: number): bigint {
  const shift = exponent + places;
  if (shift >= 0) return digits * tenTo(shift);
  const unit = tenTo(-shift);
  return (digits + (digits < 0n ? -unit : unit) / 2n) / unit;
}

/** The greatest integer that is no more than value × 10^places. */
export function floorToPlaces({ digits, exponent }: Decimal, places: number): bigint {
  const shift = exponent + places;
  if (shift >= 0) return digits * tenTo(shift);
  const unit = tenTo(-shift);
  return (digits < 0n ? digits - unit + 1n : digits) / unit;
}
