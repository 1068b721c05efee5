import { quote } from "../../errors/error.js";
import { MAX_EDGES, overLimit } from "../../errors/limits.js";
import { type Quantities, QuantityColumn } from "../../network/quantities.js";
import { DOUBLE_DIGITS } from "../../numbers/decimal.js";
import { finishRead } from "../printed-doubles.js";
import { atPlace, fault } from "../reading.js";
import { isDash } from "./evidence.js";
import { isUnit } from "./headers.js";
import { looksLikeNumber, meaningsOf, splitUnit } from "./notation.js";
import { cellOf, errorInCell, isBlank, isErrorCell, type Records, type Row } from "./records.js";

export interface NumberRule {
  /** As in "the capacity". */
  what: string;
  /** What an empty cell means. Without it a value is required. If it is infinite, the same may be written out. */
  blank?: number;
  /** Capacities, supplies and demands must all be in one unit. */
  isAmount?: boolean;
  /** Whether "inf" may be written even though an empty cell means something else. */
  mayBeInfinite?: boolean;
}

const WHOLE = /^-?\d+$/;
const WITH_POINT = /^-?\d+\.\d+$/;
const WITH_COMMA = /^-?\d+,\d+$/;

/** "1 pallet" and "2 pallets" have one unit, and "m" and "ms" have two. */
function singular(unit: string): string {
  return unit.replace(/(?<=[a-z]{3})s$/, "");
}

/** Collects the numbers of one field, cell by cell. */
export class NumberColumn {
  count = 0;
  blanks = 0;
  /** The unit that the cells repeat, how many do, and the first of them. */
  #unit: { unit: string; count: number; text: string; place: string } | undefined;
  #currency: string | undefined;
  #hasNotedDash = false;
  readonly #records: Records;
  readonly #rule: NumberRule;
  readonly #column = new QuantityColumn(0);
  /** Numbers such as 1,500, which wait for the rest of the file. */
  readonly #waiting: { index: number; text: string; at: number; column: number }[] = [];

  constructor(records: Records, rule: NumberRule) {
    this.#records = records;
    this.#rule = rule;
  }

  add(row: Row, column: number): void {
    const index = this.count++;
    if (index === MAX_EDGES) throw overLimit(`${this.#records.place(row.at)}: the file passes`, MAX_EDGES, "entries");
    this.#column.reach(index);
    const cell = cellOf(this.#records, row, column, this.#rule.what);
    const isShort = typeof cell === "string" && cell.length <= DOUBLE_DIGITS;
    const { mark } = this.#records.decimal;
    if (isShort && (WHOLE.test(cell) || (mark === "point" && WITH_POINT.test(cell))))
      this.#column.set(index, Number(cell));
    else if (isShort && mark === "comma" && WITH_COMMA.test(cell))
      this.#column.set(index, Number(cell.replace(",", ".")));
    else if (Number.isFinite(cell)) this.#column.set(index, cell as number);
    else this.#addUnusual(index, cell, row.at, column);
  }

  #addUnusual(index: number, cell: unknown, at: number, column: number): void {
    const { what, blank } = this.#rule;
    const place = (): string => this.#records.place(at, column);
    if (isErrorCell(cell)) throw errorInCell(cell, what, place());
    if (isBlank(cell) || (blank !== undefined && isDash(cell))) {
      if (blank === Infinity && !isBlank(cell)) this.#noteDash();
      if (blank === undefined) throw fault(place(), `${what} is missing`, "INVALID_NUMBER");
      this.blanks++;
      this.#column.set(index, blank);
      return;
    }
    const text = this.#withoutUnit(["string", "number", "bigint"].includes(typeof cell) ? String(cell) : "", place);
    const { point, comma } = meaningsOf(text);
    const { decimal } = this.#records;
    if (point === undefined && comma === undefined) {
      const meaning = what === "the cost" ? "to rule a pair out" : "for no limit";
      const hint = Math.abs(blank ?? 0) === Infinity ? `; ${meaning}, write inf or nothing` : "";
      throw fault(place(), `${what} is ${quote(cell)}, which is not a number${hint}`, "INVALID_NUMBER");
    }
    if (point === undefined || comma === undefined) decimal.see(point ? "point" : "comma", { text, place });
    if (point !== comma && decimal.mark === undefined) this.#waiting.push({ index, text, at, column });
    else this.#store(index, (decimal.mark === "comma" ? comma : point) as string, place);
  }

  #noteDash(): void {
    if (!this.#hasNotedDash)
      this.#records.reading.note(`a dash for ${this.#rule.what} is read as no limit; write 0 for none at all`);
    this.#hasNotedDash = true;
  }

  #withoutUnit(text: string, place: () => string): string {
    const mixed = (other: string): Error =>
      fault(
        place(),
        `${this.#rule.what} is ${quote(text)}, but another is ${other}; write all in one unit`,
        "INVALID_NUMBER",
      );
    const currency = /\p{Sc}/u.exec(text)?.[0];
    this.#currency ??= currency;
    if (currency && currency !== this.#currency) throw mixed(`in ${this.#currency}`);
    const parts = splitUnit(text);
    if (!parts || !(parts.isSpaced || isUnit(parts.unit)) || looksLikeNumber(text)) return text;
    this.#unit ??= { unit: parts.unit, count: 0, text, place: place() };
    if (singular(parts.unit) !== singular(this.#unit.unit))
      throw mixed(`${quote(this.#unit.text)} (${this.#unit.place})`);
    if (/[1-9]/.test(parts.number)) this.#unit.count++;
    return parts.number;
  }

  /** A bare number among others with a unit could be in any unit, unless it is zero or has no limit. */
  #checkUnit({ values }: Quantities): void {
    if (!this.#unit) return;
    const { unit, count, text, place } = this.#unit;
    const { what, isAmount } = this.#rule;
    const refuse = (cause: string): never => {
      throw fault(place, `${what} is ${quote(text)}, but ${cause}; write all in one unit`, "INVALID_NUMBER");
    };
    if (values.filter((value) => value !== 0 && Number.isFinite(value)).length > count) refuse("others have no unit");
    const { account } = this.#records.reading;
    account.use(`unit of ${what}`, quote(unit));
    if (!isAmount) return;
    account.amountUnit ??= { unit, place };
    if (singular(account.amountUnit.unit) !== singular(unit))
      refuse(`another amount is in ${quote(account.amountUnit.unit)} (${account.amountUnit.place})`);
  }

  #store(index: number, plain: string, place: () => string): void {
    const { what, blank } = this.#rule;
    if (plain === String(blank) || (plain === "Infinity" && blank === -Infinity))
      this.#column.set(index, blank as number);
    else if (plain === "Infinity" && this.#rule.mayBeInfinite) this.#column.set(index, Infinity);
    else atPlace(place, () => this.#column.read(index, plain, { describe: () => what }));
  }

  /** To be called when every cell of the file has been added to its column. */
  finish(): Quantities {
    for (const { index, text, at, column } of this.#waiting) {
      const place = (): string => this.#records.place(at, column);
      this.#store(index, meaningsOf(text)[this.#records.decimal.settle({ text, place })] as string, place);
    }
    const numbers = finishRead(this.#column, this.count);
    this.#checkUnit(numbers);
    return numbers;
  }
}
