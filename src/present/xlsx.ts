/** A workbook: a summary, and a sheet for each table. Every cell is a number or text, and never a formula. */
import type { Cell, SheetData } from "write-excel-file/universal";
import { SluiceError } from "../errors/error.js";
import { escapeName } from "../formats/table/escape.js";
import { verdictLine } from "../tasks/check.js";
import { printable } from "../text/printable.js";
import { cellText, numberText, shortened } from "./cells.js";
import {
  type Column,
  capitalised,
  changesTable,
  type Description,
  everyTable,
  noteLine,
  rowAt,
  rowCount,
  type Table,
} from "./description.js";
import type { ReportFacts } from "./report.js";

/** Excel's own limits. */
const [MOST_ROWS, MOST_COLUMNS, LONGEST_TEXT] = [2 ** 20, 2 ** 14, 2 ** 15 - 1];
const [NARROWEST, WIDEST, MEASURED_ROWS] = [8, 60, 200];

function textCell(text: string, isBold = false): Cell {
  // Excel reads _x0041_ as a letter, and XML has no way to hold the two last code points.
  const value = shortened(printable(text), LONGEST_TEXT)
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/[\ufffe\uffff]/g, "\ufffd");
  // The library looks strings up in a plain object, and later drops a NUL. So that keeps "constructor" from being found there.
  return {
    type: String,
    value: value in Object.prototype ? `${value}\0` : value,
    ...(isBold && { fontWeight: "bold" }),
  };
}

/** A number with more digits than a double holds stays text, so that it keeps them. */
function numberCell(value: unknown): Cell {
  const text = numberText(value, "inf");
  return Number.isFinite(Number(text)) && numberText(Number(text)) === text
    ? { type: Number, value: Number(text) }
    : textCell(text);
}

function cellOf({ isNumber, isId }: Column, value: unknown): Cell {
  if (value === undefined || value === null || (value === "" && !isId)) return null;
  if (typeof value === "boolean") return { type: Boolean, value };
  const isPlainNumber = !isId && /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(String(value));
  if (isNumber || isPlainNumber) return numberCell(isNumber ? value : Number(value));
  const text = cellText(value);
  return textCell(text.trim() === text && text !== "" ? text : escapeName(text));
}

function rowsOf(table: Table): SheetData {
  const { name, columns } = table;
  if (rowCount(table) >= MOST_ROWS || columns.length > MOST_COLUMNS)
    throw new SluiceError("TOO_LARGE", `the table "${name}" is larger than a sheet can be; write CSV instead`);
  const rows = Array.from({ length: rowCount(table) }, (_, position) =>
    columns.map((column) => cellOf(column, column.cell(rowAt(table, position)))),
  );
  return [columns.map((column) => textCell(column.name, true)), ...rows];
}

function widthsOf(table: Table): { width: number }[] {
  const rows = Array.from({ length: Math.min(rowCount(table), MEASURED_ROWS) }, (_, position) =>
    rowAt(table, position),
  );
  return table.columns.map(({ name, cell }) => ({
    width: Math.min(Math.max(NARROWEST, name.length, ...rows.map((row) => cellText(cell(row)).length)) + 2, WIDEST),
  }));
}

export async function writeXlsx(
  description: Description,
  { source, verdict, notes, changes }: ReportFacts,
): Promise<Uint8Array<ArrayBuffer>> {
  const { label, figure } = description;
  const lines = [
    capitalised(description),
    ...(changes?.effect ? [changes.effect] : []),
    ...(description.findings ?? []).map(({ text }) => text),
    ...(verdict ? [verdictLine(verdict)] : []),
    `Input: ${source}`,
    ...notes.map(noteLine),
    ...description.tables.flatMap(({ name, note }) => (note ? [`On the sheet "${name}": ${note}`] : [])),
  ];
  const summary = [
    [textCell(label, true), figure === undefined ? null : numberCell(figure)],
    ...lines.map((line) => [textCell(line)]),
  ];
  const sheets = [changesTable(changes?.list ?? []), ...everyTable(description)]
    .map((table) => description.tables.find(({ name }) => name === table.name) ?? table)
    .filter((table) => rowCount(table) > 0)
    .map((table) => ({ sheet: table.name, data: rowsOf(table), columns: widthsOf(table), stickyRowsCount: 1 }));
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const blob = await writeWorkbook([
    { sheet: "Summary", data: summary, columns: [{ width: 32 }, { width: 20 }] },
    ...sheets,
  ]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
