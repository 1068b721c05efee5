/** A matrix of numbers, with or without names for its rows and columns. */
import { quote } from "../../errors/error.js";
import type { CostMatrix } from "../../network/bipartite/matrix.js";
import type { BipartiteFile } from "../inputs.js";
import { fault } from "../reading.js";
import { isRuledOut } from "../records/evidence.js";
import { isTotalLabel, saysPlaces } from "../records/hints.js";
import { NumberColumn } from "../records/number-column.js";
import { readPlaces } from "../records/places.js";
import { noteTotals, type Records, type Row } from "../records/records.js";
import { columnNames, type Grid, rowNames, withoutTotals } from "./grid.js";

/** `blank` is what an empty cell or a mark stands for: the infinity that rules a pair out, or a capacity of 0. */
export function readMatrixRows(
  records: Records,
  rows: Iterable<Row>,
  columns: readonly number[],
  blank: number,
): CostMatrix {
  const width = columns.length;
  const numbers = new NumberColumn(records, {
    what: blank === 0 ? "the capacity" : "the cost",
    blank,
    mayBeInfinite: true,
  });
  let height = 0;
  for (const row of rows) {
    for (const column of columns) {
      if (isRuledOut(row.cells[column])) row.cells[column] = blank === 0 && row.cells[column] === "M" ? "inf" : "";
      numbers.add(row, column);
    }
    height++;
  }
  const costs = numbers.finish();
  return Array.from({ length: height }, (_, row) =>
    costs.long
      ? Array.from({ length: width }, (_cell, column) => costs.at(row * width + column))
      : costs.values.subarray(row * width, (row + 1) * width),
  );
}

/** Reads a grid's body with `read`, after setting aside its totals and its row of places. */
export function readBody<Body>(
  grid: Grid,
  read: (rows: Iterable<Row>, columns: number[]) => Body,
): Pick<BipartiteFile, "rows" | "columns"> & { places: number[] | undefined; body: Body } {
  const { records, namesAt } = grid;
  const columns = withoutTotals(records, grid.columns);
  const misplaced = columns.find((column) => saysPlaces(records.names[column]));
  if (misplaced !== undefined && !records.reading.options.shape) {
    const cause = `${quote(records.names[misplaced])} gives places to the rows, but only columns can have them; turn the table round, or give ${records.reading.option("shape", "matrix")} if it holds costs`;
    throw fault(records.place(undefined, misplaced), cause);
  }
  const named: Row[] = [];
  let places: number[] | undefined;
  function* bodyRows(): Generator<Row> {
    for (const row of records.rows) {
      const label = String(row.cells[namesAt] ?? "");
      if (isTotalLabel(label)) noteTotals(records, row, label);
      else if (saysPlaces(label) && !places) {
        records.reading.account.use("places", `the row ${quote(label)}`);
        places = readPlaces(
          records,
          columns.map((column) => [row, column]),
        );
      } else {
        named.push({ at: row.at, cells: row.cells.slice(0, namesAt + 1) });
        yield row;
      }
    }
  }
  const body = read(bodyRows(), columns);
  return { body, rows: rowNames(grid, named), columns: columnNames(records, columns), places };
}

export function readMatrix(grid: Grid, blank: number): ReturnType<typeof readBody<CostMatrix>> {
  return readBody(grid, (rows, columns) => readMatrixRows(grid.records, rows, columns, blank));
}
