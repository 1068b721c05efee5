/** The items of a closure problem. */

import { quote } from "../../errors/error.js";
import { type Id, suggestId } from "../../network/ids.js";
import type { ItemsFile } from "../inputs.js";
import { fault } from "../reading.js";
import { isDash } from "./evidence.js";
import { type Field, isUnnamed, wordsOf } from "./headers.js";
import { isTotalLabel } from "./hints.js";
import { Layout } from "./layout.js";
import { declareIds } from "./nodes.js";
import { NumberColumn } from "./number-column.js";
import { idOf, isBlank, noteTotals, type Records, type Row } from "./records.js";
import { UnreadColumns } from "./unread-columns.js";

export const ITEM_FIELDS: readonly Field[] = ["id", "value", "requires"];

export function buildItems(records: Records, keepsExtras: boolean): ItemsFile {
  const layout = new Layout(records, ITEM_FIELDS);
  const named = layout.find("id");
  const idAt = named < 0 && isUnnamed(records.names[0]) ? layout.take(0) : named;
  const valueAt = layout.findOrWeight("value");
  const requiresAt = layout.find("requires");
  if (idAt < 0 || valueAt < 0) throw layout.missing(idAt < 0 ? "id" : "value");
  const mayHoldThem = records.isTable
    ? layout.rest.some((column) => records.names[column])
    : layout.nearMiss("requires");
  if (requiresAt < 0 && mayHoldThem && !layout.isGiven("requires")) throw layout.missing("requires");

  // A spreadsheet spreads a list over the next columns, which have no header or repeat it.
  const goesOn = (column: number): boolean =>
    records.isTable &&
    layout.rest.includes(column) &&
    ["", wordsOf(records.names[requiresAt])[0]].includes(wordsOf(records.names[column])[0] ?? "");
  const lists = requiresAt < 0 ? [] : [requiresAt];
  while (lists.length > 0 && goesOn(requiresAt + lists.length)) lists.push(layout.take(requiresAt + lists.length));

  layout.report("id", idAt);
  layout.report("value", valueAt);
  layout.report("requires", requiresAt);
  const rows = [...records.rows];
  const last = rows.at(-1);
  const total = last?.cells[idAt];
  if (
    last &&
    records.isTable &&
    isTotalLabel(total) &&
    lists.every(
      (column) =>
        isBlank(last.cells[column]) && rows.every(({ cells }) => !String(cells[column]).includes(String(total))),
    )
  ) {
    noteTotals(records, last, total);
    rows.pop();
  }
  const ids = declareIds(records, rows, idAt, "item");
  const values = new NumberColumn(records, { what: "the value" });
  const unread = new UnreadColumns(records, layout.rest, keepsExtras);
  const requirementsOf = (row: Row, column: number): Id[] => {
    const cell = row.cells[column];
    if (isBlank(cell) || (isDash(cell) && ids.indexOf(cell as string) < 0)) return [];
    const isList = typeof cell === "string" && ids.indexOf(records.tidy(cell)) < 0;
    const parts = isList
      ? cell
          .split("|")
          .map((part) => part.trim())
          .filter((part) => part !== "")
      : [cell].flat();
    return parts.map((part) => {
      const id = idOf(
        { ...records, place: (at) => records.place(at, column) },
        { ...row, cells: [part] },
        0,
        "a requirement",
      );
      if (ids.indexOf(id) >= 0) return id;
      const hint = suggestId(ids, id) || (/[,; ]/.test(String(id)) ? '; put "|" between requirements' : "");
      throw fault(records.place(row.at, column), `the requirement ${quote(id)} is not an item${hint}`, "UNKNOWN_ID");
    });
  };
  for (const row of rows) {
    values.add(row, valueAt);
    unread.add(row);
  }
  const value = values.finish();
  const items = rows.map((row, item) => ({
    id: ids.at(item),
    value: value.at(item),
    requires: lists.flatMap((column) => requirementsOf(row, column)),
  }));
  return { kind: "items", items, extras: unread.finish() };
}
