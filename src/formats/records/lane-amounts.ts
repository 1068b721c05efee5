/** Supplies and demands that are repeated on the row of each lane. */
import { quote } from "../../errors/error.js";
import { NamedIds } from "../../network/ids.js";
import { fault } from "../reading.js";
import { isDash } from "./evidence.js";
import { saysSupplyOrCapacity } from "./hints.js";
import type { Layout } from "./layout.js";
import { type NodeList, negated } from "./nodes.js";
import { NumberColumn } from "./number-column.js";
import { idOf, isBlank, type Records, type Row } from "./records.js";

/** The supplies of the lanes' starts, or the demands of their ends. */
class LaneAmounts {
  readonly #records: Records;
  readonly #field: "supply" | "demand";
  readonly #endAt: number;
  readonly #column: number;
  readonly #numbers: NumberColumn;
  readonly #ids = new NamedIds();
  readonly #entries: { node: number; at: number }[] = [];

  constructor(records: Records, field: "supply" | "demand", endAt: number, column: number) {
    this.#records = records;
    this.#field = field;
    this.#endAt = endAt;
    this.#column = column;
    this.#numbers = new NumberColumn(records, { what: `the ${field}`, blank: 0, isAmount: true });
  }

  /** The amount need stand on only one of a node's rows. */
  add(row: Row): void {
    if (isBlank(row.cells[this.#column]) || isDash(row.cells[this.#column])) return;
    const id = idOf(this.#records, row, this.#endAt, "the node's name");
    this.#entries.push({ node: this.#ids.intern(id, "id", "node", 0), at: row.at });
    this.#numbers.add(row, this.#column);
  }

  finish(): NodeList {
    const amounts = this.#numbers.finish();
    const firsts = new Int32Array(this.#ids.count).fill(-1);
    this.#entries.forEach(({ node, at }, entry) => {
      if (firsts[node] < 0) firsts[node] = entry;
      const [was, is] = [amounts.at(firsts[node]), amounts.at(entry)];
      if (was === is) return;
      const { place } = this.#records;
      const cause = `the ${this.#field} of ${quote(this.#ids.at(node))} is ${is} here, but ${was} at ${place(this.#entries[firsts[node]].at)}`;
      throw fault(place(at, this.#column), cause, "INVALID_NUMBER");
    });
    const own = amounts.pick(firsts);
    return { ids: this.#ids, supply: this.#field === "supply" ? own : negated(own), extras: [] };
  }
}

/** Both or neither, since a demand alone may be the edge's own. */
export function findLaneAmounts(records: Records, layout: Layout, ends: readonly number[]): LaneAmounts[] {
  const [demandAt, ...others] = layout.couldBe("demand");
  if (demandAt === undefined || others.length > 0) return [];
  const [named] = layout.couldBe("supply");
  const capacities = layout.isGiven("supply")
    ? []
    : layout.rest.filter((column) => saysSupplyOrCapacity(records.names[column]));
  const supplyAt = named ?? (capacities.length === 1 ? capacities[0] : undefined);
  if (supplyAt === undefined) return [];
  return (["supply", "demand"] as const).map(
    (field, end) =>
      new LaneAmounts(records, field, ends[end], layout.report(field, layout.take([supplyAt, demandAt][end]))),
  );
}
