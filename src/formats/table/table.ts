/** A file of rows and columns: its dialect, its header if it has one, and its rows as records. */

import { quote } from "../../errors/error.js";
import { fault, type Reading } from "../reading.js";
import { DecimalMark } from "../records/decimal-mark.js";
import { isNameCell } from "../records/evidence.js";
import type { Field } from "../records/headers.js";
import { isTotalLabel } from "../records/hints.js";
import { looksLikeNumber, type Mark } from "../records/notation.js";
import { isErrorCell, noteTotals, type Records, SAMPLE_ROWS } from "../records/records.js";
import { resumed } from "../text/chunks.js";
import { nameInCell } from "./escape.js";
import { recognisedFields } from "./recognise.js";
import { filledCells, type TextRow, WHITESPACE, widthOf } from "./rows.js";

const FOOTNOTE = /^((notes?|sources?|remarks?|nb|key|legend)\s*:|\*+\s*\p{L})|^(\S+ +){4}\S/iu;

/** Where a table's rows come from: delimited text, or a workbook's sheet. */
export interface RowSource {
  rows: Iterator<TextRow>;
  delimiter?: string;
  /** The comments with which the text starts. */
  preamble?: string;
  sheet?: string;
  /** The decimal mark with which a sheet's numbers were spelt. */
  mark?: Mark;
}

export interface RecordsOptions {
  /** For a table with no header. By default it is that of the first row. */
  width?: number;
  /** Whether the reader itself tells a row of totals from data. */
  knowsTotals?: boolean;
}

/** The label of a row of totals that names nothing else, or the text of a remark that stands alone in its row. */
export function asideIn(row: TextRow, width: number): string | undefined {
  const { cells } = row;
  if (cells.length >= width && !cells.includes("")) return undefined;
  const first = cells.findIndex((cell) => cell !== "");
  if (isTotalLabel(cells[first]) && !cells[first + 1]) return cells[first];
  return width > 1 && FOOTNOTE.test(cells[first]) && filledCells(row) === 1 ? cells[first] : undefined;
}

/** Whether the first of three rows only groups the headers in the second: it has gaps, and numbers start in the third. */
function groupsHeaders([groups, header, data]: TextRow[]): boolean {
  if (!data || filledCells(groups) >= filledCells(header)) return false;
  const isOverNumber = (cell: string, column: number): boolean =>
    isNameCell(cell) && looksLikeNumber(data.cells[column] ?? "");
  return ![groups, header].some(({ cells }) => cells.some(looksLikeNumber)) && header.cells.some(isOverNumber);
}

/** A, B and on to AA. */
function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));
}

export class Table {
  /** The first rows, by which a reader tells what the table is. */
  readonly head: TextRow[] = [];
  readonly source: RowSource;
  readonly reading: Reading;
  /** Whether the head is all of the table. */
  isWhole = false;
  #hasNotedComment = false;

  constructor(source: RowSource, reading: Reading) {
    this.source = source;
    this.reading = reading;
    this.readAhead(SAMPLE_ROWS);
  }

  /** Lengthens the head to this many rows, if there are as many. */
  readAhead(count: number): void {
    while (!this.isWhole && this.head.length < count) {
      const next = this.source.rows.next();
      if (next.done) this.isWhole = true;
      else if (!this.#skips(next.value)) this.head.push(next.value);
    }
  }

  /** Where a row or a cell stands. */
  place(at: number, column?: number): string {
    const { sheet } = this.source;
    if (sheet === undefined) return column === undefined ? `line ${at}` : `line ${at}, column ${column + 1}`;
    return `sheet ${quote(sheet)}, ${column === undefined ? `row ${at}` : `cell ${columnLetters(column)}${at}`}`;
  }

  /** Whether a row is a comment. The first one that could be data, such as "#1 b 5", is pointed out. */
  #skips(row: TextRow): boolean {
    const { cells, at } = row;
    if (
      (cells[0][0] !== "#" && cells[0][0] !== "%") ||
      isErrorCell(cells[0]) ||
      (this.source.delimiter !== WHITESPACE && widthOf(row) > 1)
    )
      return false;
    if (
      !this.#hasNotedComment &&
      cells[0].length > 1 &&
      cells.length > 1 &&
      cells.length === this.head.at(-1)?.cells.length
    ) {
      this.reading.note(
        `line ${at} starts with ${quote(cells[0])}, and is skipped as a comment; commas between the cells would keep it`,
      );
      this.#hasNotedComment = true;
    }
    return true;
  }

  /** How many of the fields have a column among these cells, each its own. */
  recognises(cells: string[], fields: readonly Field[]): number {
    return recognisedFields(cells, fields, this.reading);
  }

  /** Whether some row could be a header with all these fields. */
  hasColumns(...fields: Field[]): boolean {
    return this.head.slice(0, SAMPLE_ROWS).some(({ cells }) => this.recognises(cells, fields) === fields.length);
  }

  /** The first row that is no title: a title is a single cell, or is set off from wider rows by an empty line. */
  get firstRow(): number {
    const { head } = this;
    const usual = Math.max(...head.slice(0, SAMPLE_ROWS).slice(-2).map(filledCells));
    const isTitle = (row: TextRow, index: number): boolean =>
      index + 1 < head.length &&
      usual > 1 &&
      ((widthOf(row) === 1 && (row.cells.length === 1 || !looksLikeNumber(row.cells[0]))) ||
        (filledCells(row) === 1 &&
          !row.cells.some(looksLikeNumber) &&
          (usual > 2 || head[index + 1].at > row.at + 1) &&
          !head[index + 1].cells.some(looksLikeNumber)) ||
        (head[index + 1].at > row.at + 1 &&
          widthOf(row) !== widthOf(head[index + 1]) &&
          this.source.delimiter === WHITESPACE));
    const first = head.findIndex((row, index) => !isTitle(row, index));
    return first + Number(groupsHeaders(head.slice(first, first + 3)));
  }

  /** The rows below a header, or with -1 all but titles. */
  records(header: number, { width, knowsTotals = false }: RecordsOptions = {}): Records {
    const hasHeader = header >= 0;
    const top = hasHeader ? header : this.firstRow;
    const { at: topLine, cells } = this.head[top];
    if (top > 0) this.reading.note(`what stands above ${this.place(topLine)} is taken for a title`);
    // R leaves out the name of its row numbers.
    const below = this.head.slice(top + 1, SAMPLE_ROWS);
    if (
      hasHeader &&
      below.length > 0 &&
      below.every((row, index) => row.cells.length === cells.length + 1 && row.cells[0] === String(index + 1))
    ) {
      cells.unshift("");
    }
    const widest = Math.max(...this.head.slice(top, top + SAMPLE_ROWS).map(widthOf));
    const names = hasHeader ? cells.map(nameInCell) : new Array<string>(width ?? cells.length).fill("");
    while (hasHeader && names.length > widest && names.at(-1) === "") names.pop();
    const place = (at = topLine, column?: number): string =>
      this.place(at, column) + (column !== undefined && names[column] ? ` (${quote(names[column])})` : "");
    const first = top + Number(hasHeader);
    const { reading } = this;
    const decimal = new DecimalMark(reading, this.source.delimiter);
    decimal.mark ??= this.source.mark;
    const rows = this.#rowsFrom(first, names.length, place, knowsTotals);
    const sample = this.head.slice(first, first + SAMPLE_ROWS).filter((row) => !asideIn(row, names.length));
    return { names, hasHeader, isTable: true, rows, sample, reading, decimal, place, tidy: nameInCell };
  }

  *#rowsFrom(first: number, width: number, place: Records["place"], knowsTotals: boolean): Generator<TextRow> {
    let last: TextRow | undefined;
    for (const row of resumed(this.head.slice(first), this.source.rows)) {
      if (this.#skips(row)) continue;
      const aside = asideIn(row, width);
      if (aside !== undefined && !(knowsTotals && isTotalLabel(aside))) {
        if (isTotalLabel(aside)) noteTotals({ reading: this.reading, place }, row, aside);
        else this.reading.note(`${place(row.at)} is taken for a remark, and left out`);
        continue;
      }
      last = row;
      if (row.cells.length > width && widthOf(row) > width) {
        const parts = this.source.delimiter === WHITESPACE ? "a space" : quote(this.source.delimiter);
        const hint = this.source.delimiter ? `put quotes round a cell that holds ${parts}` : "give its column a header";
        const extra = row.cells.findIndex((cell, column) => column >= width && cell !== "");
        const cause = `${quote(row.cells[extra])} is beyond the ${width} columns of ${place()}`;
        throw fault(place(row.at, extra), `${cause}; ${hint}`);
      }
      yield row;
    }
    if (last && !knowsTotals && isTotalLabel(last.cells[0])) {
      this.reading.note(`${place(last.at)} is read as data like any other; if it is a row of totals, delete it`);
    }
  }
}
