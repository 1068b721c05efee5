/** The input of the closure problem, and its validation. */
import { expectList, expectObject, quote } from "../errors/error.js";
import { findSlipsIn, warnOfSlips } from "../errors/slips.js";
import { checkSize, type Graph } from "./columns.js";
import { type Id, type Ids, NamedIds, requireId } from "./ids.js";
import { type Quantities, type Quantity, readQuantities } from "./quantities.js";

export interface Item<I extends Id = Id> {
  id: I;
  /** A gain, or if negative a loss. */
  value: Quantity;
  /** The items that must be chosen if this one is. */
  requires?: readonly I[];
}

/** Items as nodes, with an edge for each requirement in the order given. */
export interface ItemGraph extends Graph {
  ids: Ids;
  value: Quantities;
}

export function readItems(items: readonly Item[]): ItemGraph {
  expectList(items, "the items");
  const ids = new NamedIds();
  let edgeCount = 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (typeof item !== "object" || item === null) expectObject(item, `item ${index}`);
    ids.declare(item.id, "item");
    const requires = item.requires ?? [];
    if (!Array.isArray(requires)) expectList(requires, `"requires" of item ${quote(item.id)}`);
    edgeCount += requires.length;
  }
  checkSize(items.length, edgeCount);
  const hasRequires = edgeCount > 0 || items.some(({ requires }) => requires);
  if (!hasRequires)
    warnOfSlips(
      "maxClosure",
      findSlipsIn(
        items.filter((item) => Object.keys(item).length > 2),
        ["requires"],
        ["id", "value"],
      ),
    );
  const from = new Int32Array(edgeCount);
  const to = new Int32Array(edgeCount);
  let edge = 0;
  items.forEach((item, index) => {
    for (const id of item.requires ?? []) {
      const required = ids.indexOf(id);
      from[edge] = index;
      to[edge++] =
        required >= 0 ? required : requireId(ids, id, `item ${quote(item.id)} requires ${quote(id)}, but`, "an item");
    }
  });
  const values = items.map((item) => item.value);
  const value = readQuantities(values, { describe: (index) => `the value of item ${quote(ids.at(index))}` });
  return { ids, nodeCount: items.length, from, to, value };
}
