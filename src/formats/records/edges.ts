/** A list of edges with their numbers and directions: an edge table, or the edges of a document. */

import { quote } from "../../errors/error.js";
import { MAX_EDGES, overLimit } from "../../errors/limits.js";
import { NamedIds } from "../../network/ids.js";
import { type Quantities, QuantityColumn } from "../../network/quantities.js";
import { counted } from "../../problems/explain/words.js";
import type { ExtraColumn } from "../inputs.js";
import { fault } from "../reading.js";
import { type EdgeFieldsToRead, type EdgeNumber, findNumbers } from "./edge-numbers.js";
import { findEnds } from "./ends.js";
import { isRuledOut } from "./evidence.js";
import type { Field } from "./headers.js";
import { saysGain } from "./hints.js";
import { findLaneAmounts } from "./lane-amounts.js";
import { Layout } from "./layout.js";
import type { NodeList } from "./nodes.js";
import { NumberColumn, type NumberRule } from "./number-column.js";
import { idOf, isBlank, type Records, type Row } from "./records.js";
import { UnreadColumns } from "./unread-columns.js";

export const EDGE_FIELDS: readonly Field[] = ["from", "to", "capacity", "cost", "lower", "weight"];
const ORDER: readonly Field[] = ["from", "to", "capacity", "cost"];

export const ALL_NUMBERS: readonly Field[] = ["capacity", "cost", "lower", "supply", "demand", "nodeCapacity"];

const RULES: Readonly<Record<EdgeNumber, NumberRule>> = {
  capacity: { what: "the capacity", blank: Infinity, isAmount: true },
  cost: { what: "the cost", blank: 0 },
  lower: { what: "the lower bound", blank: 0, isAmount: true },
};

export const Direction = { unsaid: 0, directed: 1, undirected: 2 } as const;

export interface EdgeList {
  /** By first appearance. */
  ids: NamedIds;
  from: Int32Array;
  to: Int32Array;
  direction: Int32Array | undefined;
  numbers: Partial<Record<EdgeNumber, Quantities>>;
  extras: ExtraColumn[];
  /** The supplies and demands on the edges' rows. */
  amounts: NodeList[];
  lacksMain: boolean;
  /** Why the main number is missing, if columns that were not recognised may hold it. */
  doubt?: Error;
  /** Where an edge stands, or its `from`, `to` or number. */
  place(edge: number, field?: Field): string;
}

/** A spreadsheet writes these in its own language. */
const TRUE = /^(true|yes|y|1|wahr|vrai|verdadero|vero|waar|directed)$/i;
const FALSE = /^(false|no|n|0|falsch|faux|falso|onwaar|undirected)$/i;

/** Reads each row's direction, if there is a column for it. Gephi's is `Type`, which elsewhere may be anything. */
function findDirections(records: Records, layout: Layout, first: Row | undefined): ((row: Row) => number) | undefined {
  const type = records.names.findIndex((name) => name.toLowerCase() === "type");
  const kind = first?.cells[type];
  const directed = layout.find("directed");
  const plain =
    directed < 0 && typeof kind === "string" && /^(un)?directed$/i.test(kind) ? layout.take(type) : directed;
  const column = plain < 0 ? layout.find("twoWay") : plain;
  if (column < 0) return undefined;
  return ({ cells, at }) => {
    const cell = cells[column];
    const text = typeof cell === "object" ? "" : String(cell);
    if (isBlank(cell)) return Direction.unsaid;
    if (TRUE.test(text) || FALSE.test(text))
      return TRUE.test(text) === plain >= 0 ? Direction.directed : Direction.undirected;
    throw fault(
      records.place(at, column),
      `${quote(records.names[column])} is ${quote(cell)}, but must be true or false`,
    );
  };
}

/** `ends` are the columns of the two ends, in a format that fixes them. With `seeksAmounts`, rows may hold supplies too. */
export function readEdges(
  records: Records,
  toRead: EdgeFieldsToRead,
  seeksAmounts: boolean,
  ends?: readonly [number, number],
): EdgeList {
  const { reading } = records;
  const layout = new Layout(records, EDGE_FIELDS, ORDER);
  const [fromAt, toAt] = findEnds(records, layout, ends);
  if (fromAt !== ends?.[0]) layout.report("from", fromAt);
  if (toAt !== ends?.[1]) layout.report("to", toAt);
  const amounts = seeksAmounts ? findLaneAmounts(records, layout, [fromAt, toAt]) : [];
  const directionOf = findDirections(records, layout, records.sample[0]);
  const found = findNumbers(layout, reading, toRead);
  const costAt = found.get("cost") ?? -1;
  if (saysGain(records.names[costAt] ?? "")) {
    reading.note(
      `${quote(records.names[costAt])} is read as a cost, and so is minimised; negate it, or use transport with ${reading.option("maximize")}`,
    );
  }
  const numbers = [...found].map(([field, column]) => ({
    field,
    column,
    values: new NumberColumn(records, RULES[field]),
  }));
  const unread = new UnreadColumns(records, layout.rest, toRead.keepsExtras, ORDER);

  const ids = new NamedIds();
  const columns = [0, 1, 2, 3].map(() => new QuantityColumn(0));
  const [from, to, at, direction] = columns;
  let [count, ruledOut, nullCosts] = [0, 0, 0];
  for (const row of records.rows) {
    if (count === MAX_EDGES) throw overLimit(`${records.place(row.at)}: the file passes`, MAX_EDGES, "edges");
    if (count === from.values.length) for (const column of columns) column.reach(count);
    from.values[count] = ids.intern(idOf(records, row, fromAt, "the edge's start"), "from", "edge", count);
    to.values[count] = ids.intern(idOf(records, row, toAt, "the edge's end"), "to", "edge", count);
    for (const list of amounts) list.add(row);
    if (costAt >= 0 && isRuledOut(row.cells[costAt])) {
      ruledOut++;
      continue;
    }
    if (costAt >= 0 && row.cells[costAt] === null) nullCosts++;
    at.set(count, row.at);
    for (const { column, values } of numbers) values.add(row, column);
    if (directionOf) direction.values[count] = directionOf(row);
    unread.add(row);
    count++;
  }

  // A document leaves out a cost of 0, but a null is a cost that someone did not know.
  const blankCosts = records.isTable ? numbers.find(({ field }) => field === "cost")?.values.blanks : nullCosts;
  if (blankCosts) reading.note(`the cost is empty in ${blankCosts} of ${count} rows, and is read as 0`);
  if (ruledOut > 0)
    reading.note(
      `the cost is M, x or a dash in ${counted(ruledOut, "row")}, and those edges are left out as forbidden`,
    );
  const { main } = toRead;
  const lacksMain = main !== undefined && !found.has(main) && !layout.isGiven(main);
  if (lacksMain && main === "cost" && !records.hasHeader && found.has("capacity")) {
    reading.note(
      `without a header, column 3 is the capacity and every edge costs 0; ${reading.option("cost", "3")} reads it as the cost`,
    );
  }
  const columnOf = new Map<Field | undefined, number>([...found, ["from", fromAt], ["to", toAt]]);
  const finished = (column: QuantityColumn): Int32Array => column.values.subarray(0, count) as Int32Array;
  return {
    ids,
    from: finished(from),
    to: finished(to),
    direction: directionOf && finished(direction),
    numbers: Object.fromEntries(numbers.map(({ field, values }) => [field, values.finish()])),
    extras: unread.finish(),
    amounts: amounts.map((list) => list.finish()),
    lacksMain,
    doubt:
      lacksMain && count > 0 && layout.rest.some((column) => records.names[column]) ? layout.missing(main) : undefined,
    place: (edge, field) => records.place(at.values[edge], columnOf.get(field)),
  };
}
