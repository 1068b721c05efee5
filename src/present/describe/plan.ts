import type { Flow } from "../../problems/results.js";
import type { Lanes } from "../../tasks/transport.js";
import { idColumn, numberColumn } from "../cells.js";
import type { Table } from "../description.js";
import { flowAt, type NetworkView } from "./network-view.js";

/** More destinations than this do not fit across a terminal. */
export const WIDEST_PLAN = 12;

/** A plan fills about as many cells as it has rows and columns, so a larger table is all but empty. */
const MOST_CELLS = 4_000_000;

/** The flows laid out as a tableau, with an empty cell where nothing is sent. */
export function planTable(
  { columns: { ids } }: NetworkView,
  { rows, columns, edgeAt, edgesOf }: Lanes,
  result: Flow,
): Table {
  const sent = (edge: number): boolean => edge >= 0 && result.flow[edge] !== 0;
  const amounts = columns.map((node, column) =>
    numberColumn(String(ids.at(node)), (row) =>
      sent(edgeAt(row, column)) ? flowAt(result, edgeAt(row, column)) : undefined,
    ),
  );
  return {
    name: "plan",
    title: "Plan",
    role: columns.length <= WIDEST_PLAN ? "answer" : rows.length * columns.length <= MOST_CELLS ? "detail" : "optional",
    rows: rows.length,
    columns: [idColumn("from", (row) => ids.at(rows[row])), ...amounts],
    marksOf: (row) => ({ nodes: [rows[row]], edges: [...edgesOf(row)].filter(sent) }),
  };
}
