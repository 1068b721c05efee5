/** The cells of a workbook (ECMA-376), as the text that a person would see in full. */
import { MAX_WORKBOOK_CELLS, overLimit } from "../../errors/limits.js";
import { DOUBLE_DIGITS } from "../../numbers/decimal.js";
import { fault } from "../reading.js";
import { type Mark, meaningsOf } from "../records/notation.js";
import { isErrorCell, NO_STORED_VALUE } from "../records/records.js";
import type { TextRow } from "../table/rows.js";
import { type Parts, readPart } from "./archive.js";

/** The built-in formats of dates and times: those of all languages, of East Asia, and of Thailand. */
const DATE_FORMATS = /^(1[4-9]|2[0-2]|4[5-7]|2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01])$/;
const DAY_MILLISECONDS = 86_400_000;
/** The serial number of 1 January 1970, in the usual calendar and in that of 1904. */
const EPOCHS = [25_569, 24_107];

type Cell = string | number;

export interface SheetEntry {
  name: string;
  path: string;
  isHidden: boolean;
}

function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** A relationship's target, which starts from the folder xl or, after a slash, from the top. */
function pathOf(target: string): string {
  const steps = target.startsWith("/") ? [] : ["xl"];
  for (const step of target.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  return steps.join("/");
}

/** "C7" as a row from 1 and a column from 0. */
function addressOf(reference: string): [number, number] | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  return letters
    ? [Number(row), [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1]
    : undefined;
}

export class Workbook {
  readonly sheets: SheetEntry[] = [];
  readonly #parts: Parts;
  readonly #strings: string[] = [];
  /** For each style, whether it shows a date or a time. */
  readonly #isDate: boolean[] = [];
  #epoch = EPOCHS[0];
  #room = MAX_WORKBOOK_CELLS;

  constructor(parts: Parts) {
    this.#parts = parts;
    const paths = new Map<string | undefined, string>();
    readPart(parts, "xl/_rels/workbook.xml.rels", {
      open: (_, { Id, Target = "" }) => void paths.set(Id, pathOf(Target)),
    });
    readPart(parts, "xl/workbook.xml", {
      open: (element, attributes) => {
        if (element === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) this.#epoch = EPOCHS[1];
        if (element !== "sheet") return;
        const path = paths.get(Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1]) ?? "";
        this.sheets.push({ name: attributes.name ?? "", path, isHidden: /hidden/i.test(attributes.state ?? "") });
      },
    });
    if (this.sheets.length === 0)
      throw fault(
        "",
        "the file is a zip archive, but not a workbook in the .xlsx format; save it as that, or unpack the archive",
      );
    this.#readStrings();
    this.#readStyles();
  }

  #readStrings(): void {
    let [runs, isPhonetic] = ["", false];
    readPart(this.#parts, "xl/sharedStrings.xml", {
      open: (name) => {
        isPhonetic ||= name === "rPh";
      },
      close: (name, text) => {
        if (name === "t" && !isPhonetic) runs += text;
        if (name !== "si") return;
        this.#strings.push(unescaped(runs).trim());
        [runs, isPhonetic] = ["", false];
      },
    });
  }

  #readStyles(): void {
    const custom = new Map<string, boolean>();
    let isCellStyle = false;
    readPart(this.#parts, "xl/styles.xml", {
      open: (name, { numFmtId = "", formatCode = "" }) => {
        if (name === "numFmt" && !isCellStyle)
          custom.set(numFmtId, /[ymdhs]/i.test(formatCode.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "")));
        isCellStyle ||= name === "cellXfs";
        if (name === "xf" && isCellStyle) this.#isDate.push(custom.get(numFmtId) ?? DATE_FORMATS.test(numFmtId));
      },
    });
  }

  #valueOf(type: string, style: number, stored: string): Cell {
    if (type === "s") return this.#strings[Number(stored)] ?? "#REF!";
    if (type === "b") return /^(1|true)$/.test(stored.trim()) ? "TRUE" : "FALSE";
    if (type === "e") return isErrorCell(stored) ? stored : "#ERROR!";
    const value = Number(stored);
    if (type !== "n" || stored === "" || !Number.isFinite(value)) return unescaped(stored).trim();
    if (!this.#isDate[style] || value < 0 || value > 2e6)
      return Number.isSafeInteger(value) ? value : Number(value.toPrecision(DOUBLE_DIGITS));
    const moment = new Date(Math.round((value - this.#epoch) * DAY_MILLISECONDS)).toISOString();
    if (Number.isInteger(value) && value > 0) return moment.slice(0, 10);
    // Seconds and their fractions are shown only where there are any.
    return moment
      .slice(value < 1 ? 11 : 0)
      .replace("T", " ")
      .replace(/(:00)?\.000Z$|0*Z$/, "");
  }

  #spend(cells: number): void {
    this.#room -= cells;
    if (this.#room < 0) throw overLimit("the workbook passes", MAX_WORKBOOK_CELLS, "cells");
  }

  #cellsOf(path: string): Map<number, Cell[]> {
    const rows = new Map<number, Cell[]>();
    let [row, column] = [0, -1];
    let cell = { type: "n", style: 0, stored: undefined as string | undefined, isFormula: false, isPhonetic: false };
    const put = (value: Cell): void => {
      const cells = rows.get(row) ?? [];
      this.#spend(Math.max(column + 1 - cells.length, 0));
      rows.set(row, cells);
      cells[column] = value;
    };
    readPart(this.#parts, path, {
      open: (name, { r = "", t = "n", s, ref = "" }) => {
        if (name === "row") [row, column] = [Number(r) || row + 1, -1];
        else if (name === "c") {
          [row, column] = addressOf(r) ?? [row, column + 1];
          cell = { type: t, style: Number(s ?? 0), stored: undefined, isFormula: false, isPhonetic: false };
        } else if (name === "f") cell.isFormula = true;
        else if (name === "rPh") cell.isPhonetic = true;
        else if (name === "mergeCell") this.#fillDown(rows, ref);
      },
      close: (name, text) => {
        if (name === "v" || (name === "t" && !cell.isPhonetic)) cell.stored = (cell.stored ?? "") + text;
        if (name !== "c") return;
        const { type, style, stored, isFormula } = cell;
        const isUncalculated = isFormula && (stored === undefined || (stored === "" && type !== "str"));
        const value = isUncalculated ? NO_STORED_VALUE : this.#valueOf(stored ? type : "str", style, stored ?? "");
        if (value !== "") put(value);
      },
    });
    return rows;
  }

  /** A cell that is merged down several rows, as a plant beside its lanes, holds for each of them. */
  #fillDown(rows: Map<number, Cell[]>, range: string): void {
    const [first, last] = range.split(":").map(addressOf);
    const value = first && rows.get(first[0])?.[first[1]];
    if (!first || !last || value === undefined || first[1] !== last[1]) return;
    for (let row = first[0] + 1; rows.has(row) && row <= last[0]; row++) {
      const cells = rows.get(row) as Cell[];
      this.#spend(Math.max(first[1] + 1 - cells.length, 1));
      cells[first[1]] = value;
    }
  }

  /** Rows are filled out only as they are read, so that a stray cell on a sheet that is not used costs nothing. */
  *#filledOut(found: [number, Cell[]][], mark: Mark | undefined): Generator<TextRow> {
    const width = found.reduce((widest, [, cells]) => Math.max(widest, cells.length), 0);
    const textOf = (cell: Cell = ""): string =>
      typeof cell === "number" && mark === "comma" ? String(cell).replace(".", ",") : String(cell);
    for (const [at, cells] of found) {
      this.#spend(width - cells.length);
      yield { at, cells: Array.from({ length: width }, (_, column) => textOf(cells[column])) };
    }
  }

  /** A number is spelt with the decimal mark of those that were typed as text, so that the two agree. */
  rowsOf(
    { path }: SheetEntry,
    given: Mark | undefined,
  ): { rows: () => Iterator<TextRow>; isEmpty: boolean; mark?: Mark } {
    const found = [...this.#cellsOf(path)].sort(([a], [b]) => a - b);
    const needsComma = (cell: Cell): boolean => {
      const meanings = typeof cell === "string" && cell.includes(",") ? meaningsOf(cell) : undefined;
      return meanings?.comma !== undefined && meanings.point === undefined;
    };
    const mark = given ?? (found.some(([, cells]) => cells.some(needsComma)) ? "comma" : undefined);
    return { mark, isEmpty: found.length === 0, rows: () => this.#filledOut(found, mark) };
  }
}
