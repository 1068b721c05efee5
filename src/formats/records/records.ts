/** The shape to which tables, JSON and GraphML are all brought, so that one code reads names and numbers from each. */

import { quote } from "../../errors/error.js";
import type { Id } from "../../network/ids.js";
import { fault, type Reading } from "../reading.js";
import { resumed } from "../text/chunks.js";
import { DecimalMark } from "./decimal-mark.js";

export interface Row {
  /** Trimmed text, or whatever JSON holds. */
  cells: unknown[];
  /** A table's line, or an index in a document's list. */
  at: number;
}

export interface Records {
  /** One for each column. Without a header they are empty. */
  names: string[];
  hasHeader: boolean;
  /** Whether the columns are a table's, in which every row has every cell. Otherwise they are attributes. */
  isTable: boolean;
  /** May be read only once. */
  rows: Iterable<Row>;
  /** The first rows, as evidence of what the columns hold. */
  sample: readonly Row[];
  /** `"own"` is Sluice's JSON, in which nothing is guessed. In NetworkX's formats the cost is called `weight`. */
  dialect?: "own" | "networkx";
  reading: Reading;
  decimal: DecimalMark;
  /** Where a cell stands, or without a row the columns' names. It may be slow. */
  place(at?: number, column?: number): string;
  /** The name that a cell's text stands for. */
  tidy(text: string): string;
}

export const SAMPLE_ROWS = 40;
/** More kinds of attribute than this are no table's columns, and the later ones are left alone. */
export const MOST_ATTRIBUTES = 1000;

/** Records that a reader holds whole, with attributes for columns. By default `at` is a line. */
export function documentRecords(
  names: string[],
  rows: Iterable<Row>,
  reading: Reading,
  place: Records["place"] = (at) => (at === undefined ? "" : `line ${at}`),
): Records {
  const rest = rows[Symbol.iterator]();
  const sample: Row[] = [];
  for (let next = rest.next(); !next.done && sample.push(next.value) < SAMPLE_ROWS; ) next = rest.next();
  const decimal = new DecimalMark(reading);
  return {
    names,
    hasHeader: true,
    isTable: false,
    rows: resumed(sample, rest),
    sample,
    reading,
    decimal,
    place,
    tidy: composed,
  };
}

/** Stands in a workbook's cell for a formula that was never calculated. */
export const NO_STORED_VALUE = "#UNCALCULATED!";
const ERROR_CELL = /^#(N\/A|NAME\?|GETTING_DATA|[A-Z]{3,12}(\/0)?!)$/;

export function isErrorCell(cell: unknown): boolean {
  return typeof cell === "string" && cell[0] === "#" && ERROR_CELL.test(cell);
}

export function errorInCell(cell: unknown, what: string, place: string): Error {
  const cause =
    cell === NO_STORED_VALUE
      ? "a formula with no stored value; open the workbook in a spreadsheet and save it again"
      : `the spreadsheet error ${cell}`;
  return fault(place, `${what} is ${cause}`, "INVALID_NUMBER");
}

export function isBlank(cell: unknown): boolean {
  return cell === "" || cell === undefined || cell === null;
}

/** One spelling for accents, whether they were saved composed or not. */
export function composed(text: string): string {
  return /[\u0300-\uffff]/.test(text) ? text.normalize("NFC") : text;
}

/** A row that stops short may be a file that was cut off, so it is never taken for empty cells. */
export function cellOf(records: Records, { cells, at }: Row, column: number, what: string): unknown {
  if (column < cells.length || !records.isTable) return cells[column];
  const cause = `the row ends after ${quote(cells.at(-1))}, before ${what}`;
  throw fault(records.place(at, column), cause);
}

export function idOf(records: Records, row: Row, column: number, what: string): Id {
  const cell = cellOf(records, row, column, what);
  if (isErrorCell(cell) && records.isTable) throw errorInCell(cell, what, records.place(row.at, column));
  if (typeof cell === "string" && (cell !== "" || !records.isTable)) return records.tidy(cell);
  if (Number.isFinite(cell)) return cell as number;
  // NetworkX writes a tuple as a list.
  if (Array.isArray(cell) && cell.every((part) => typeof part !== "object")) return records.tidy(JSON.stringify(cell));
  const cause = isBlank(cell) ? "is missing" : `is ${quote(cell)}, but must be text or a number`;
  throw fault(records.place(row.at, column), `${what} ${cause}`);
}

export function noteTotals({ reading, place }: Pick<Records, "reading" | "place">, { at }: Row, label: unknown): void {
  reading.note(`the row ${quote(label)} (${place(at)}) is taken for totals, and left out`);
}
