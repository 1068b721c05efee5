/** The textbook's tableau: costs, with the supplies down one side and the demands along another. */
import { quote } from "../../errors/error.js";
import type { Quantities } from "../../network/quantities.js";
import { columnLabel } from "../account.js";
import { fault } from "../reading.js";
import { isDash } from "../records/evidence.js";
import { isTotalLabel, saysDemand, saysSupply, saysSupplyOrCapacity } from "../records/hints.js";
import { meaningsOf } from "../records/notation.js";
import { NumberColumn } from "../records/number-column.js";
import { isBlank, noteTotals, type Records, type Row } from "../records/records.js";
import type { Tableau } from "../records/tableau.js";
import { countsOf, dropCounts } from "./counts.js";
import { columnNames, openGrid, rowNames, topOf, withoutTotals } from "./grid.js";
import { readMatrixRows } from "./matrix.js";
import { widthOf } from "./rows.js";
import type { Table } from "./table.js";

type Test = (label: string) => boolean;

/** The margin among a side's labels: the last or the first, once any totals are left out. Otherwise -1. */
function marginAmong(labels: readonly string[], says: Test): number {
  const own = [...labels.keys()].filter((index) => labels[index] !== "" && !isTotalLabel(labels[index]));
  // "Demand 1", "Demand 2" and so on are names.
  const isMargin = (index: number): boolean => says(labels[index]) && !/(\d|\s[A-Z])$/.test(labels[index]);
  return [own.at(-1), own[0], own.at(-2)].find((index) => index !== undefined && isMargin(index)) ?? -1;
}

interface Margins {
  column: number;
  row: number;
  /** Whether the demands stand down the side. */
  isTurned: boolean;
}

function labelledMargins(across: readonly string[], down: readonly string[]): Margins {
  const find = (ofColumn: Test, ofRow: Test, isTurned: boolean): Margins => ({
    column: marginAmong(across, ofColumn),
    row: marginAmong(down, ofRow),
    isTurned,
  });
  const [usual, turned] = [find(saysSupplyOrCapacity, saysDemand, false), find(saysDemand, saysSupplyOrCapacity, true)];
  const score = ({ column, row }: Margins): number => Number(column >= 0) + Number(row >= 0);
  return score(turned) > score(usual) ? turned : usual;
}

/** Whether both margins have a label, or one has and the corner where they would meet is empty. */
export function hasMargins(table: Table): boolean {
  const { rows, indent } = topOf(table);
  const across = rows[0].cells.slice(1);
  const isLabelled = [saysSupplyOrCapacity, saysDemand].some((says) => marginAmong(across, says) >= 0);
  if (isLabelled) table.readAhead(Infinity);
  const below = table.head.slice(table.firstRow + 1);
  const { column, row } = labelledMargins(
    across,
    below.map(({ cells }) => cells[indent] ?? ""),
  );
  if (column >= 0 && row >= 0) return true;
  const [before, last] = below.slice(-2).map(widthOf);
  const isPlain = row >= 0 ? saysDemand(below[row].cells[indent]) : column >= 0 && saysSupply(across[column]);
  return isPlain && table.isWhole && last === before - 1;
}

/** After "rows columns", the supplies and the demands may each have a line, before or after the costs. */
function arrangeCounted(table: Table): void {
  const [height, width] = countsOf(table);
  const lines = table.head.slice(1);
  if (width === undefined || (lines.length !== height + 1 && lines.length !== height + 2)) return;
  const fits = (first: number): boolean =>
    lines.every((row, index) => widthOf(row) === (index === first ? height : width));
  const starts = lines.length === height + 2 ? [0, height].filter(fits) : [];
  if (starts.length === 0 && (lines.length !== height + 1 || widthOf(lines[0]) !== width + 1)) return;
  const total = (index: number): number => lines[index].cells.reduce((sum, cell) => sum + Number(cell), 0);
  const [start, ...others] = starts.length > 1 ? starts.filter((first) => total(first) === total(first + 1)) : starts;
  if (starts.length > 0 && (start === undefined || others.length > 0))
    throw fault(
      table.place(lines[0].at),
      "the supplies and demands could be the first two lines or the last two; write a tableau with labels",
    );
  dropCounts(table, "size");
  if (start === undefined) return;
  const [supplies, demands] = table.head.splice(start, 2);
  for (const [index, row] of table.head.entries()) row.cells[width] = supplies.cells[index];
  table.head.push(demands);
}

function amountsIn(records: Records, what: string, cells: readonly (readonly [Row, number])[]): () => Quantities {
  const numbers = new NumberColumn(records, { what, isAmount: true });
  for (const [row, column] of cells) {
    if (isDash(row.cells[column])) row.cells[column] = "0";
    numbers.add(row, column);
  }
  return () => numbers.finish();
}

/** Margins without known labels show themselves by their corner, which is empty or holds the total of one of them. */
function isCorner(cell: unknown, margins: readonly Quantities[]): boolean {
  if (isBlank(cell) || isDash(cell) || cell === "0") return true;
  const meanings = Object.values(meaningsOf(String(cell))).map(Number);
  const totals = margins.map(({ values }) => Array.from(values).reduce((sum, value) => sum + value, 0));
  return totals.some((total) => meanings.some((value) => Math.abs(value - total) <= total * 1e-12));
}

export function readTableau(table: Table): Tableau & { captions: string[] } {
  table.readAhead(Infinity);
  arrangeCounted(table);
  const grid = openGrid(table, { expectsPairs: false });
  const { records, namesAt } = grid;
  const { names, reading } = records;
  const all = [...records.rows];
  const labelOf = ({ cells }: Row): string => String(cells[namesAt] ?? "");
  const { isTurned, ...found } = labelledMargins(
    grid.columns.map((column) => names[column]),
    all.map(labelOf),
  );
  const [sideAt, foot] = [grid.columns.at(found.column), all.at(found.row)];
  const lacking =
    "a tableau needs costs, a last column of supplies and a last row of demands; label them Supply and Demand";
  if (sideAt === undefined || !foot || all.length < 2 || grid.columns.length < 2) throw fault(records.place(), lacking);
  const columns = withoutTotals(
    records,
    grid.columns.filter((column) => column !== sideAt),
  );
  const rows = all.filter((row) => {
    if (row !== foot && isTotalLabel(labelOf(row))) noteTotals(records, row, labelOf(row));
    return row !== foot && !isTotalLabel(labelOf(row));
  });
  const [ofSide, ofFoot] = isTurned ? ["demand", "supply"] : ["supply", "demand"];
  const finishers = [
    amountsIn(
      records,
      `the ${ofSide}`,
      rows.map((row) => [row, sideAt]),
    ),
    amountsIn(
      records,
      `the ${ofFoot}`,
      columns.map((column) => [foot, column]),
    ),
  ];
  const cost = readMatrixRows(records, rows, columns, Infinity);
  const [side, along] = finishers.map((finish) => finish());
  const areTotals =
    isTotalLabel(names[sideAt]) &&
    cost.every((cells, row) => Array.from(cells, Number).reduce((sum, value) => sum + value, 0) === side.values[row]);
  if (areTotals || ((found.column < 0 || found.row < 0) && !isCorner(foot.cells[sideAt], [side, along])))
    throw fault(records.place(foot.at, sideAt), lacking);
  reading.account.use(ofSide, columnLabel(names, sideAt));
  reading.account.use(ofFoot, labelOf(foot) ? `the row ${quote(labelOf(foot))}` : "the last row");
  const [down, across] = [rowNames(grid, rows), columnNames(records, columns)];
  const { captions } = grid;
  if (!isTurned) return { cost, supply: side, demand: along, rows: down, columns: across, captions };
  const turned = columns.map((_, column) => cost.map((cells) => cells[column]));
  return { cost: turned, supply: along, demand: side, rows: across, columns: down, captions };
}
