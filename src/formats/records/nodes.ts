/** A list of nodes with their supplies and capacities: a node table, or the nodes of a document. */

import { quote } from "../../errors/error.js";
import { type Ids, NamedIds } from "../../network/ids.js";
import { type Quantities, QuantityColumn } from "../../network/quantities.js";
import { formatDecimal, subtractDecimals } from "../../numbers/decimal.js";
import type { ExtraColumn } from "../inputs.js";
import { fault } from "../reading.js";
import { type Field, isUnnamed, rankOf } from "./headers.js";
import { isTotalLabel } from "./hints.js";
import { Layout } from "./layout.js";
import { NumberColumn } from "./number-column.js";
import { type Located, locate } from "./positions.js";
import { idOf, isBlank, noteTotals, type Records, type Row } from "./records.js";
import { UnreadColumns } from "./unread-columns.js";

export const NODE_FIELDS: readonly Field[] = ["id", "supply", "nodeCapacity", "demand"];
const ORDER: readonly Field[] = ["id", "supply", "nodeCapacity"];

export interface NodeList {
  ids: NamedIds;
  /** What a document's edges call the nodes, if an attribute was chosen to name them. */
  keys?: NamedIds;
  supply?: Quantities;
  nodeCapacity?: Quantities;
  located?: Located;
  extras: ExtraColumn[];
}

/** A table of nodes in another file or sheet. It reads the records with a function, and puts its name on any error. */
export type NodeTable = <Value>(read: (records: Records) => Value) => Value;

/** Gives each row's id the next index, and refuses one that an earlier row has. */
export function declareIds(records: Records, rows: readonly Row[], column: number, noun: string): NamedIds {
  const ids = new NamedIds();
  rows.forEach((row, position) => {
    const id = idOf(records, row, column, `the ${noun}'s name`);
    const index = ids.intern(id, "id", noun, position);
    if (index === position) return;
    const cause = `${noun} ${quote(id)} is already listed at ${records.place(rows[index].at)}`;
    throw fault(records.place(row.at, column), cause, "DUPLICATE_ID");
  });
  return ids;
}

/** An unnamed first column is either the ids or a mere row number, and the ids that the edges use tell which. */
function findIdColumn(records: Records, layout: Layout, rows: readonly Row[], used: Ids): number {
  const named = layout.find("id");
  if (layout.isGiven("id") || !records.hasHeader || named === 0) return named;
  const hits = (column: number): number =>
    rows.filter(({ cells }) => typeof cells[column] === "string" && used.indexOf(records.tidy(cells[column])) >= 0)
      .length;
  if (named < 0) {
    const [best] = layout.rest.map((column) => ({ column, count: hits(column) })).sort((a, b) => b.count - a.count);
    if (best?.count > 0) return layout.take(best.column);
    return layout.rest[0] === 0 && isUnnamed(records.names[0]) ? layout.take(0) : -1;
  }
  const isLabel = rankOf(records.names[named], "id") > rankOf("node id", "id");
  return isLabel && isUnnamed(records.names[0]) && hits(0) > hits(named) ? layout.take(0) : named;
}

export function negated(values: Quantities): Quantities {
  return netSupply(undefined, values);
}

export function netSupply(supply: Quantities | undefined, demand: Quantities): Quantities {
  const net = new QuantityColumn(demand.values.length);
  for (let node = 0; node < demand.values.length; node++) {
    if (demand.isWhole && !supply) net.set(node, 0 - demand.values[node]);
    else {
      const own = supply?.decimalAt(node) ?? { digits: 0n, exponent: 0 };
      const describe = (): string => "supply less demand";
      net.read(node, formatDecimal(subtractDecimals(own, demand.decimalAt(node))), { describe });
    }
  }
  return net.finish();
}

export interface NodeFieldsToRead {
  fields: readonly Field[];
  keepsExtras: boolean;
  /** The ids that the edges use. */
  used: Ids;
  /** Whether this list was given for its numbers, so that having none is a mistake. */
  isSeparate: boolean;
  /** The attribute that names the nodes, in a format whose edges know them by number. */
  namedBy?: number;
}

export function readNodes(records: Records, toRead: NodeFieldsToRead): NodeList {
  const { reading } = records;
  const all = [...records.rows];
  const layout = new Layout(records, NODE_FIELDS, ORDER);
  const find = (field: Field): number =>
    toRead.fields.includes(field)
      ? layout.report(field === "nodeCapacity" ? "node capacity" : field, layout.find(field))
      : -1;
  const [supplyAt, demandAt, capacityAt] = (["supply", "demand", "nodeCapacity"] as const).map(find);
  const idAt =
    records.isTable || layout.isGiven("id")
      ? findIdColumn(records, layout, all, toRead.used)
      : layout.take(toRead.namedBy ?? 0);
  if (idAt < 0) throw layout.missing("id");
  layout.roles.set("id", idAt);
  if (!records.isTable) layout.take(0);
  const rows = all.filter((row) => {
    const label = row.cells[idAt] || row.cells.find((cell) => !isBlank(cell));
    const isTotal = records.isTable && isTotalLabel(label) && toRead.used.indexOf(label as string) < 0;
    if (isTotal) noteTotals(records, row, label);
    return !isTotal;
  });
  const located = locate(records, rows);
  if (toRead.fields.includes("supply") && supplyAt < 0 && demandAt < 0 && !layout.isGiven("supply")) {
    const near = (["supply", "demand"] as const).find((field) => layout.nearMiss(field));
    if (toRead.isSeparate && (near || (capacityAt < 0 && !located && layout.rest.length > 0)))
      throw layout.missing(near ?? "supply");
  }
  for (const [field, column] of [
    ["supply", supplyAt],
    ["demand", demandAt],
  ] as const) {
    if (toRead.fields.includes(field)) layout.noteNearMiss(field, column);
  }
  const ids = declareIds(records, rows, idAt, "node");
  const keys = !records.isTable && !toRead.isSeparate && idAt > 0 ? declareIds(records, rows, 0, "node") : undefined;
  // igraph, yEd and others number the nodes, and keep the names in an attribute.
  const label = !records.isTable && ids.at(0) === "n0" && records.names.find((name) => /^(name|label)$/.test(name));
  if (label) reading.note(`the nodes are n0 and so on; ${reading.option("id", label)} calls them by that attribute`);
  const unread = new UnreadColumns(records, layout.rest, toRead.keepsExtras, ["id", "supply", "capacity"]);
  for (const row of rows) unread.add(row);
  const collect = (column: number, what: string, blank: number): NumberColumn | undefined => {
    const numbers = column < 0 ? undefined : new NumberColumn(records, { what, blank, isAmount: true });
    for (const row of numbers ? rows : []) numbers?.add(row, column);
    return numbers;
  };
  const [supply, demand, nodeCapacity] = [
    collect(supplyAt, "the supply", 0),
    collect(demandAt, "the demand", 0),
    collect(capacityAt, "the capacity", Infinity),
  ].map((numbers) => numbers?.finish());
  const negative = nodeCapacity?.values.findIndex((value) => value < 0) ?? -1;
  if (negative >= 0) {
    const cause = `the capacity, ${nodeCapacity?.at(negative)}, is negative`;
    throw fault(records.place(rows[negative].at, capacityAt), cause, "INVALID_BOUNDS");
  }
  return {
    ids,
    keys,
    supply: demand ? netSupply(supply, demand) : supply,
    nodeCapacity,
    located,
    extras: unread.finish(),
  };
}
