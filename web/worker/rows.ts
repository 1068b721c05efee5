/** A description's tables, a page at a time. */

import { cellText, shortened } from "../../src/present/cells.js";
import { type Column, type Description, rowAt, rowCount, type Table } from "../../src/present/description.js";
import { grouped } from "../../src/present/grouping.js";
import { canClose, type Edited } from "../../src/tasks/edit.js";
import { printable } from "../../src/text/printable.js";
import { ROWS_IN_PAGE, type Row, type RowQuery, type Rows, type TableOutline } from "../protocol.js";
import { type Compared, LANE_TABLES } from "./compare.js";
import { Search } from "./search.js";
import { isWorth, withWorthBeside } from "./worth.js";

const LONGEST_CELL = 300;
/** Beyond this many rows, text is sorted by its code units, which is far quicker than by language. */
const MOST_COLLATED = 20_000;
const SITE_TABLES: readonly string[] = ["nodes", "members", "items", "teams"];

/** These have a row for each lane or site. In a selection of rows, the one being edited could vanish. */
function isEditable({ name }: Table): boolean {
  return LANE_TABLES.includes(name) || SITE_TABLES.includes(name);
}

/** The answer, or else the first table with numbers to edit, comes first. */
function tablesOf({ tables, summaries }: Description): Table[] {
  const short = summaries.filter((table) => rowCount(table) > 0 && !tables.some(({ name }) => name === table.name));
  const rank = (table: Table): number => {
    if (table.role === "answer") return 0;
    if (table.name === "changed") return 2;
    if (short.includes(table) || table.role) return 3;
    return isEditable(table) && table.columns.some(({ edits }) => edits) ? 1 : 2;
  };
  return [...tables.map(withWorthBeside), ...short].sort((a, b) => rank(a) - rank(b));
}

function sortedRows(table: Table, { column, sign }: NonNullable<RowQuery["sort"]>): Int32Array {
  const { cell, isNumber } = table.columns.find(({ name }) => name === column) ?? table.columns[0];
  const order = new Int32Array(rowCount(table)).map((_, position) => position);
  const keys = Array.from(order, (position) => {
    const value = cell(rowAt(table, position));
    return isNumber ? Number(value ?? -Infinity) : typeof value === "number" ? value : cellText(value);
  });
  const collator = new Intl.Collator(undefined, { numeric: true });
  const compare = (a: string | number, b: string | number): number =>
    isNumber || keys.length > MOST_COLLATED ? Number(a > b) - Number(a < b) : collator.compare(String(a), String(b));
  return order.sort((a, b) => sign * compare(keys[a], keys[b]) || a - b).map((position) => rowAt(table, position));
}

/** A number that can be edited stays as it would be typed. */
function textOf({ name, cell, isNumber, edits }: Column, row: number): string {
  const text = printable(shortened(cellText(cell(row), isNumber), LONGEST_CELL));
  if (!isNumber || edits) return text;
  return grouped(name === "change" ? text.replace(/^\d/, "+$&") : text);
}

/** For a table and some of its rows, the same table with their sensitivity. */
export type LateTable = (name: string, rows: number[]) => Table | undefined;

/** A sorted order outlasts an edit, so that the row being edited stays in its place. */
export interface KeptOrder {
  key?: string;
  rows?: Int32Array;
}

export class Pages {
  readonly #tables: Table[];
  readonly #moved: Compared["moved"];
  /** Absent where nothing can be changed. */
  readonly #edited: Edited | undefined;
  readonly #order: KeptOrder;
  readonly #late: LateTable | undefined;
  #found: { search: string; rows: number[][] } | undefined;

  constructor({ description, moved }: Compared, edited: Edited | undefined, order: KeptOrder, late?: LateTable) {
    this.#late = late;
    this.#tables = tablesOf(description);
    this.#moved = moved;
    this.#edited = edited;
    this.#order = order;
  }

  table(name: string): Table {
    return this.#tables.find((table) => table.name === name) ?? this.#tables[0];
  }

  /** A title loses what follows its comma, unless an earlier one has those words. */
  get outlines(): TableOutline[] {
    const titles = new Set<string>();
    return this.#tables.map((table) => {
      const title =
        [table.title.replace(/,.*/, ""), table.title].find((words) => !titles.has(words)) ??
        `${table.title} (${table.name})`;
      titles.add(title);
      const edited = isEditable(table) ? this.#edited : undefined;
      return {
        name: table.name,
        title,
        rowCount: rowCount(table),
        columns: table.columns.map((column) => ({
          name: column.name,
          isNumber: column.isNumber === true,
          isId: column.isId === true,
          edits: edited && column.edits,
          isLate: this.#late !== undefined && isWorth(table, column),
        })),
        note: table.note,
        hasMarks: table.marksOf !== undefined,
        canClose: edited !== undefined && canClose(edited.input),
      };
    });
  }

  #foundRows(text: string): number[][] | undefined {
    const search = new Search(text);
    if (search.isEmpty) return undefined;
    if (this.#found?.search !== text)
      this.#found = { search: text, rows: this.#tables.map((table) => search.rowsIn(table)) };
    return this.#found.rows;
  }

  #sorted(table: Table, sort: NonNullable<RowQuery["sort"]>): Int32Array {
    const key = JSON.stringify([table.name, sort, rowCount(table)]);
    const order = this.#order;
    if (order.key !== key || !order.rows || !isEditable(table))
      Object.assign(order, { key, rows: sortedRows(table, sort) });
    return order.rows as Int32Array;
  }

  #subjects(table: Table, rows: number[]): Partial<Row>[] {
    if (!this.#edited || !isEditable(table)) return [];
    const { roster, keptLanes, keptSites, closedLanes, closedSites } = this.#edited;
    const isOfLanes = LANE_TABLES.includes(table.name);
    const indices = rows.map((row) => (isOfLanes ? keptLanes : keptSites)?.[row] ?? row);
    const subjects = isOfLanes ? roster.lanesAt(indices) : indices.map((site) => roster.siteAt(site));
    return subjects.map((subject, at) => ({
      subject,
      isClosed: (isOfLanes ? closedLanes : closedSites).has(indices[at]),
    }));
  }

  lateCells(name: string, rows: number[]): string[][] {
    const [shown, filled] = [this.table(name), this.#late?.(name, rows)];
    const columns = shown.columns
      .filter((column) => isWorth(shown, column))
      .map((column) => filled?.columns.find((other) => other.name === column.name));
    return rows.map((row) => columns.map((column) => (column ? textOf(column, row) : "?")));
  }

  page({ table: name, first: asked, sort, search }: RowQuery): Rows {
    const table = this.table(name);
    const everyFound = this.#foundRows(search);
    const found = everyFound?.[this.#tables.indexOf(table)];
    const isFound = found && sort && new Set(found);
    const sorted = sort && this.#sorted(table, sort);
    const order = isFound ? sorted?.filter((row) => isFound.has(row)) : (sorted ?? found);
    const total = order?.length ?? rowCount(table);
    const first = asked < total ? asked : 0;
    const indices = Array.from({ length: Math.min(ROWS_IN_PAGE, total - first) }, (_, offset) =>
      order ? order[first + offset] : rowAt(table, first + offset),
    );
    const subjects = this.#subjects(table, indices);
    const rows = indices.map((index, at) => ({
      index,
      cells: table.columns.map((column) => textOf(column, index)),
      hasMoved: this.#moved?.table === table.name && this.#moved.rows.has(index),
      ...subjects[at],
    }));
    const counts = this.#tables.map((other, at) => [other.name, everyFound?.[at].length ?? rowCount(other)]);
    return { first, rows, counts: Object.fromEntries(counts) };
  }
}
