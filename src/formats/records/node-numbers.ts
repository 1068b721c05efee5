/** Joins the supplies and capacities of several lists of nodes. */
import { quote } from "../../errors/error.js";
import type { Ids } from "../../network/ids.js";
import { type Quantities, QuantityColumn } from "../../network/quantities.js";
import { fault, type Reading } from "../reading.js";
import { type NodeList, negated, netSupply } from "./nodes.js";

type NodeNumbers = Pick<NodeList, "supply" | "nodeCapacity">;

/** One number for every node, from those lists that give it one. `counts` picks the entries. */
function spread(
  lists: readonly NodeList[],
  field: keyof NodeNumbers,
  all: Ids,
  counts: (value: number) => boolean,
): Quantities {
  const column = new QuantityColumn(all.count);
  const fallback = field === "supply" ? 0 : Infinity;
  for (let node = 0; node < all.count; node++) column.set(node, fallback);
  for (const { ids, [field]: values } of lists) {
    for (let entry = 0; values && entry < ids.count; entry++) {
      if (!counts(values.values[entry])) continue;
      const node = all.indexOf(ids.at(entry));
      const earlier = column.values[node];
      if (earlier !== fallback && earlier !== values.values[entry]) {
        const what = field !== "supply" ? "capacity" : earlier > 0 ? "supply" : "demand";
        const both = [earlier, values.values[entry]].map(Math.abs).join(" and ");
        throw fault("", `two node tables disagree on the ${what} of ${quote(ids.at(entry))}: ${both}`, "DUPLICATE_ID");
      }
      column.copy(node, values, entry);
    }
  }
  return column.finish();
}

/** A node may supply in one table and demand in another. */
function joinSupplies(lists: readonly NodeList[], ids: Ids): Quantities {
  if (lists.length === 1) return spread(lists, "supply", ids, (value) => value !== 0);
  const demands = negated(spread(lists, "supply", ids, (value) => value < 0));
  return netSupply(
    spread(lists, "supply", ids, (value) => value > 0),
    demands,
  );
}

/** Where there are demands and no supply at all, the capacity of a plant, which nothing enters, is what it can supply. */
function withPlantsSupplying(
  supply: Quantities,
  capacity: Quantities,
  heads: Int32Array,
  reading: Reading,
): Quantities {
  const entered = new Set(heads);
  const column = new QuantityColumn(supply.values.length);
  for (let node = 0; node < supply.values.length; node++) {
    const isPlant = !entered.has(node) && supply.values[node] === 0 && capacity.values[node] < Infinity;
    column.copy(node, isPlant ? capacity : supply, node);
  }
  const joined = column.finish();
  if (joined.greatest > 0)
    reading.note("no node has a supply, so the capacity of each node that no edge enters is read as its supply");
  return joined;
}

/** Tables replace what a document says of its own nodes. `heads` are the nodes at which the edges end. */
export function joinNodeNumbers(
  listed: NodeList | undefined,
  tables: readonly NodeList[],
  ids: Ids,
  heads: Int32Array,
  reading: Reading,
): NodeNumbers {
  const [supplies, capacities] = (["supply", "nodeCapacity"] as const).map((field) => {
    const given = tables.filter((list) => list[field]);
    return given.length === 0 && listed?.[field] ? [listed] : given;
  });
  const supply = supplies.length > 0 ? joinSupplies(supplies, ids) : undefined;
  const nodeCapacity = capacities.length > 0 ? spread(capacities, "nodeCapacity", ids, Number.isFinite) : undefined;
  const lacksSupply =
    tables.length > 0 && supply?.greatest === 0 && supply.least < 0 && reading.options.supply === undefined;
  return {
    supply: lacksSupply && nodeCapacity ? withPlantsSupplying(supply, nodeCapacity, heads, reading) : supply,
    nodeCapacity,
  };
}
