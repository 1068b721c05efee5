/** What matrices, tableaux and grids of yes and no share: names on two sides, and margins that are no part of the body. */
import { quote } from "../../errors/error.js";
import type { Id } from "../../network/ids.js";
import { columnLabel } from "../account.js";
import { fault, type ReadOptions } from "../reading.js";
import { contentOf, countsUp, isNameCell } from "../records/evidence.js";
import { isKindOfThing } from "../records/headers.js";
import { isTotalLabel, saysRemark, saysSerial, stageOf } from "../records/hints.js";
import { declareIds } from "../records/nodes.js";
import { type Records, type Row, SAMPLE_ROWS } from "../records/records.js";
import { type TextRow, widthOf } from "./rows.js";
import { asideIn, type Table } from "./table.js";

type Names = NonNullable<ReadOptions["names"]>;

export interface Grid {
  records: Records;
  /** The column of the rows' names, or -1. */
  namesAt: number;
  /** The other columns, without remarks and padding. */
  columns: number[];
  /** The titles and the corner, which may say what the numbers are. */
  captions: string[];
}

/** The table's first rows, without titles, remarks, or the empty columns to the left of a table that has names. */
export function topOf(table: Table): { rows: TextRow[]; indent: number } {
  const all = table.head.slice(table.firstRow, table.firstRow + SAMPLE_ROWS);
  const rows = all.filter((row, index) => index === 0 || !asideIn(row, all[0].cells.length));
  const indent = Math.min(...rows.map(({ cells }) => cells.findIndex((cell) => cell !== "")));
  const isPadded =
    indent > 0 && (table.source.sheet !== undefined || rows.some(({ cells }) => isNameCell(cells[indent])));
  return isPadded
    ? { rows: rows.map(({ cells, at }) => ({ at, cells: cells.slice(indent) })), indent }
    : { rows, indent: 0 };
}

function isMostlyNames(cells: string[]): boolean {
  const names = cells.filter((cell) => isNameCell(cell) || /^[xM]$/i.test(cell));
  return cells.some(isNameCell) && 2 * names.length > cells.filter((cell) => cell !== "").length;
}

/** Whether the numbers under a corner that has a name are the rows' names rather than costs. */
function numbersRows(corner: string, across: string[], side: string[]): boolean {
  if (new Set(side).size < side.length) return false;
  const isSort = (header: string): boolean =>
    isKindOfThing(header) || (stageOf(header) >= 0 && !/\d|\b[A-Z]$/.test(header));
  if (isSort(corner) && !across.some(isSort)) return true;
  return countsUp(side) && (saysSerial(corner) || (side.length > 2 && side.length === across.length));
}

function findNames([top, ...below]: TextRow[], table: Table, expectsPairs: boolean): Names {
  const { reading } = table;
  const [corner, ...across] = top.cells;
  const side = below.map(({ cells }) => cells[0]);
  const hasRows = isMostlyNames(below.length > 0 ? side : [corner]);
  const isHeader =
    isMostlyNames(hasRows && across.length > 0 ? across : top.cells) ||
    (countsUp(across.slice(0, -1)) &&
      isNameCell(across.at(-1)) &&
      !below.some(({ cells }) => isNameCell(cells[across.length])));
  if (below.length > 0 && isHeader) {
    if (top.cells.length === 3 && corner !== "" && expectsPairs && !reading.options.shape) {
      reading.note(
        `the table is read as a matrix; if each row is a pair and its cost, give ${reading.option("from", "1")}`,
      );
    }
    if (hasRows || corner === "" || below[0].cells.length > top.cells.length || numbersRows(corner, across, side))
      return "both";
    if (countsUp(side))
      reading.note(
        `${quote(corner)} is read as costs; if it numbers the rows, give ${reading.option("names", "both")}`,
      );
    return "columns";
  }
  if (corner === "" && below.length > 0) {
    if (hasRows || (countsUp(across) && countsUp(side))) return "both";
    if (across.includes("") || below.some(({ cells }) => cells.includes(""))) return "none";
    const choices = `${reading.option("names", "both")} if they are, or ${reading.option("names", "none")}`;
    throw fault(
      table.place(top.at, 0),
      `the corner is empty, so the first row and column may be names; give ${choices}`,
    );
  }
  if (hasRows && isKindOfThing(corner)) return "both";
  if (isNameCell(corner) && countsUp(across) && countsUp(side)) return "both";
  if (reading.options.header === undefined && below.length > 0 && (hasRows || countsUp(top.cells))) {
    reading.note(`${table.place(top.at)} is read as costs; if it names the columns, give ${reading.option("header")}`);
  }
  return hasRows ? "rows" : "none";
}

export interface GridOptions {
  /** Whether the body is text, so that only its header shows a column of remarks. */
  holdsWords?: boolean;
  /** Whether three columns could as well be pairs with their costs. */
  expectsPairs?: boolean;
  /** Where they are known beforehand. */
  names?: Names;
}

export function openGrid(table: Table, { holdsWords = false, expectsPairs = true, names }: GridOptions = {}): Grid {
  const { reading, head, firstRow } = table;
  const { rows, indent } = topOf(table);
  const found = reading.options.names ?? names ?? findNames(rows, table, expectsPairs);
  const hasRows = found === "rows" || found === "both";
  const hasColumns = reading.options.header ?? (found === "columns" || found === "both");
  // Between blanks, an empty corner cannot be written.
  if (hasRows && hasColumns && rows[1]?.cells.length === rows[0].cells.length + 1) head[firstRow].cells.unshift("");
  const width =
    rows.some(({ cells }) => cells.some(isNameCell)) || table.source.sheet
      ? indent + Math.max(...rows.map(widthOf))
      : undefined;
  const records = table.records(hasColumns ? firstRow : -1, {
    width: width && Math.min(width, head[firstRow].cells.length),
    knowsTotals: true,
  });
  const isRemarks = (column: number): boolean => {
    const content = contentOf(records.sample, column);
    const name = records.names[column];
    if (name === "") return content !== "numbers" && !(holdsWords && content === "names");
    if (content === "numbers") return false;
    return (
      saysRemark(name) ||
      (!holdsWords &&
        records.sample.some(({ cells }) => isNameCell(cells[column])) &&
        !records.sample.some(({ cells }) => /\d/.test(String(cells[column] ?? "")[0] ?? "")))
    );
  };
  const columns = [...records.names.keys()].slice(indent + Number(hasRows)).filter((column) => {
    if (!hasColumns || !isRemarks(column)) return true;
    if (records.names[column])
      reading.note(`the column ${quote(records.names[column])} is taken for remarks, and left out`);
    return false;
  });
  const captions = [
    ...head.slice(0, firstRow).flatMap(({ cells }) => cells),
    hasRows && hasColumns ? records.names[indent] : "",
  ];
  return { records, namesAt: hasRows ? indent : -1, columns, captions };
}

export function withoutTotals({ names, reading }: Records, columns: readonly number[]): number[] {
  return columns.filter((column) => {
    const isTotal = isTotalLabel(names[column]);
    if (isTotal) reading.note(`the column ${columnLabel(names, column)} is taken for totals, and left out`);
    return !isTotal;
  });
}

export function rowNames({ records, namesAt }: Grid, rows: readonly Row[]): Id[] | undefined {
  return namesAt < 0 ? undefined : declareIds(records, rows, namesAt, "row").pick([...rows.keys()]);
}

export function columnNames({ names, hasHeader, place }: Records, columns: readonly number[]): Id[] | undefined {
  if (!hasHeader) return undefined;
  const seen = new Set<Id>();
  const repeated = columns.find((column) => seen.size === seen.add(names[column]).size);
  if (repeated === undefined) return [...seen];
  throw fault(place(undefined, repeated), `two columns are named ${quote(names[repeated])}`, "DUPLICATE_ID");
}
