import { quote, type SluiceError } from "../../errors/error.js";
import { counted } from "../../problems/explain/words.js";
import { nearest } from "../../text/suggest.js";
import { columnLabel } from "../account.js";
import { type ColumnNames, fault, type Reading } from "../reading.js";
import { type Content, contentOf } from "./evidence.js";
import { type Field, isLength, POSSIBLE_NAMES, rankOf, USUAL_NAMES, wordsOf } from "./headers.js";
import { HINTS, saysSerial } from "./hints.js";
import { composed, type Records } from "./records.js";

const LONGEST_LIST = 12;
const NUMBER_FIELDS: readonly Field[] = ["capacity", "cost", "lower", "supply", "demand"];

/** The column that an option names: by its header, by that without case or unit, or by its position. */
export function columnNamed(names: readonly string[], given: string): number {
  const wanted = composed(String(given)).trim();
  const loosely = wordsOf(wanted).join("");
  const tests = [
    (name: string) => name === wanted,
    (name: string) => name.toLowerCase() === wanted.toLowerCase(),
    (name: string) => loosely !== "" && wordsOf(name).join("") === loosely,
  ];
  return tests.reduce((found, test) => (found >= 0 ? found : names.findIndex(test)), -1);
}

/** Which column holds which field. Each column serves one field at most, unless options say otherwise. */
export class Layout {
  readonly #records: Records;
  readonly #reading: Reading;
  readonly #order: readonly Field[];
  readonly #taken = new Set<number>();
  /** The column of each role, for the account. */
  readonly roles = new Map<string, number>();

  /** Without a header the columns are the fields of `order`. `fields` are all that these records may hold. */
  constructor(records: Records, fields: readonly Field[], order: readonly Field[] = fields) {
    this.#records = records;
    this.#reading = records.reading;
    this.#order = order;
    this.#reading.account.lists.push({ names: records.names, isTable: records.isTable, fields, roles: this.roles });
    for (const field of fields) this.#taken.add(this.#given(field) ?? -1);
  }

  get #noun(): string {
    return this.#records.isTable ? "column" : "attribute";
  }

  /** The columns that no field has taken so far. */
  get rest(): number[] {
    return [...this.#records.names.keys()].filter((column) => !this.#taken.has(column));
  }

  take(column: number): number {
    this.#taken.add(column);
    return column;
  }

  #fault(cause: string): SluiceError {
    const { names, hasHeader } = this.#records;
    const shown = names.slice(0, LONGEST_LIST).map(quote).join(", ") + (names.length > LONGEST_LIST ? ", …" : "");
    const present = hasHeader
      ? `the ${this.#noun}s are ${shown || "none"}`
      : `there is no header, and ${counted(names.length, "column")}`;
    return fault(this.#records.place(), `${cause} (${present})`);
  }

  isGiven(field: Field): boolean {
    return this.#reading.options[field as keyof ColumnNames] !== undefined;
  }

  #given(field: Field): number | undefined {
    const given = this.#reading.options[field as keyof ColumnNames];
    if (given === undefined) return undefined;
    const { names, isTable } = this.#records;
    const column = columnNamed(names, given);
    if (column >= 0 || given === "none") return column;
    if (isTable && /^[1-9]\d*$/.test(given) && Number(given) <= names.length) return Number(given) - 1;
    const bare = names.map((name) => wordsOf(name).join(""));
    const near = nearest(given, names) ?? names[bare.indexOf(nearest(given, bare) ?? "\n")];
    const hint = near ? `; did you mean ${quote(near)}?` : "";
    throw this.#fault(`there is no ${this.#noun} ${quote(given)} for ${this.#reading.option(field)}${hint}`);
  }

  /** The field's column, or -1. */
  find(field: Field): number {
    const given = this.#given(field);
    if (given !== undefined) return given;
    const { names, hasHeader } = this.#records;
    if (!hasHeader) {
      const column = this.#order.indexOf(field);
      return column < names.length && !this.#taken.has(column) ? this.take(column) : -1;
    }
    const [best, next] = this.#usual(field);
    const isWeak = best === undefined || (field === "cost" && isLength(names[best.column]));
    const better = isWeak ? this.#betterThanLength(field, best !== undefined) : -1;
    if (better >= 0 || !best) return better;
    if (next?.rank === best.rank) throw this.#tie(field, best.column, next.column);
    if (next && field === "cost") {
      const both = `${quote(names[best.column])} and ${quote(names[next.column])}`;
      this.#reading.note(`of ${both}, the first is read as the cost; ${this.#reading.option(field)} chooses`);
    }
    return this.take(best.column);
  }

  /** The free columns that have one of the field's usual names, the best first. */
  #usual(field: Field): { column: number; rank: number }[] {
    return this.rest
      .map((column) => ({ column, rank: rankOf(this.#records.names[column], field) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank);
  }

  #hinted(field: Field): number[] {
    const { names, dialect } = this.#records;
    if (dialect === "own") return [];
    return this.rest.filter((column) => HINTS[field]?.(names[column]) && this.contentOf(column) !== "names");
  }

  #betterThanLength(field: Field, hasLength: boolean): number {
    const hinted = this.takeOnly(field, this.#hinted(field));
    return hinted < 0 && hasLength && this.#records.dialect === "networkx" ? this.find("weight") : hinted;
  }

  #tie(field: Field, ...columns: number[]): SluiceError {
    const both = columns.map((column) => columnLabel(this.#records.names, column)).join(" and ");
    return this.#fault(`both ${both} could be "${field}"; choose with ${this.#reading.option(field)}`);
  }

  /** The one column of a list, or -1 if it is empty. */
  takeOnly(field: Field, columns: readonly number[]): number {
    if (columns.length > 1) throw this.#tie(field, columns[0], columns[1]);
    return this.take(columns[0] ?? -1);
  }

  /** The columns that `find` would choose from, without taking any. */
  couldBe(field: Field): number[] {
    const given = this.#given(field);
    if (given !== undefined) return given < 0 ? [] : [given];
    const usual = this.#usual(field).map(({ column }) => column);
    return usual.length > 0 ? usual : this.#hinted(field);
  }

  contentOf(column: number): Content {
    return contentOf(this.#records.sample, column);
  }

  /** Whether a header says that its column is a number of some field, other than `apartFrom`. */
  hasMeaning(column: number, apartFrom?: Field): boolean {
    const name = this.#records.names[column];
    return NUMBER_FIELDS.some(
      (field) =>
        field !== apartFrom &&
        (rankOf(name, field) < Infinity ||
          HINTS[field]?.(name) ||
          POSSIBLE_NAMES[field]?.includes(wordsOf(name).join("")) ||
          (name.length > 5 && nearest(name, [field]) !== undefined)),
    );
  }

  /** The one free column of numbers that is not known to be something else, or -1. */
  findLone(field: Field): number {
    const { names, hasHeader, dialect } = this.#records;
    if (this.isGiven(field) || !hasHeader || dialect === "own") return -1;
    const own = field === "nodeCapacity" ? "capacity" : field;
    const open = this.rest.filter(
      (column) => this.contentOf(column) === "numbers" && !saysSerial(names[column]) && !this.hasMeaning(column, own),
    );
    return this.takeOnly(field, open);
  }

  /** Puts a column's use into the statement of what was read. */
  report(role: string, column: number): number {
    this.roles.set(role, column);
    if (column >= 0) this.#reading.account.use(role, columnLabel(this.#records.names, column));
    return column;
  }

  /** A column that was not recognised, but may have been meant for the field. With `isTypo`, only a misspelling counts. */
  nearMiss(field: Field, isTypo = false): string | undefined {
    const usual = USUAL_NAMES[field].filter((name) => name.length > 3).slice(0, isTypo ? 1 : undefined);
    const isNear = (name: string): boolean => {
      const words = wordsOf(name);
      const spelling = words.join("");
      if (isTypo)
        return spelling.length > 4 && !spelling.startsWith(usual[0]) && nearest(spelling, usual) !== undefined;
      return (
        POSSIBLE_NAMES[field]?.includes(spelling) ||
        words.some((word) => word.length > 3 && nearest(word, usual)?.[0] === word[0])
      );
    };
    return this.isGiven(field) ? undefined : this.rest.map((column) => this.#records.names[column]).find(isNear);
  }

  /** Points out a column that a field may have missed. `column` is the one that it found, if any. */
  noteNearMiss(field: Field, column: number): void {
    const near = this.nearMiss(field, column >= 0);
    if (near === undefined) return;
    this.#reading.note(
      `the ${this.#noun} ${quote(near)} is not read; if it is the ${field}, ${column >= 0 ? "correct its name" : `give ${this.#reading.option(field, near)}`}`,
    );
  }

  missing(field: Field): SluiceError {
    const near = this.nearMiss(field);
    const { option } = this.#reading;
    const hint = near ? `if ${quote(near)} is meant, give ${option(field, near)}` : `name it with ${option(field)}`;
    return this.#fault(`there is no "${field}" ${this.#noun}; ${hint}`);
  }

  require(field: Field): number {
    const column = this.find(field);
    if (column < 0) throw this.missing(field);
    return column;
  }

  /** As `find`, but a lone `weight` will do. */
  findOrWeight(field: Field): number {
    const column = this.find(field);
    const weight = column >= 0 || this.isGiven(field) ? -1 : this.find("weight");
    if (weight < 0) return column;
    this.#reading.note(`the ${this.#noun} ${quote(this.#records.names[weight])} is read as the ${field}`);
    return weight;
  }
}
