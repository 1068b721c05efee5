/** A matrix as a network: each entry is an edge from its row to its column. */
import type { Id } from "../../network/ids.js";
import { fault } from "../reading.js";
import type { EdgeFieldsToRead } from "../records/edge-numbers.js";
import type { GraphRecords } from "../records/graph.js";
import { documentRecords, type Row } from "../records/records.js";
import { openGrid } from "./grid.js";
import { readMatrix } from "./matrix.js";
import type { Table } from "./table.js";

export function edgesInMatrix(table: Table, { main, weightIs = main }: EdgeFieldsToRead): GraphRecords {
  const { reading } = table;
  const isCost = weightIs === "cost" || reading.options.cost === "weight";
  const grid = openGrid(table, { expectsPairs: false });
  const { body: matrix, places, ...names } = readMatrix(grid, isCost ? Infinity : 0);
  if (places)
    throw fault(
      "",
      "the matrix has a row of places, which only an assignment can use; give the nodes' numbers in a node table",
    );
  const [height, width] = [matrix.length, matrix[0]?.length ?? 0];
  if (height !== width && !(names.rows && names.columns)) {
    const cause = `the matrix has ${height} rows and ${width} columns, but a network's must be square, or have names for both`;
    throw fault("", `${cause}; for a list of edges, give ${reading.option("shape", "edges")}`);
  }
  const rows: Id[] = names.rows ?? names.columns ?? Array.from(matrix, (_, row) => String(row + 1));
  const columns = names.columns ?? rows;
  const isAligned = height === width && rows.every((id, row) => id === columns[row]);
  const someEntry = (test: (value: number, row: number, column: number) => boolean): boolean =>
    matrix.some((cells, row) =>
      columns.some((id, column) => id !== rows[row] && test(Number(cells[column]), row, column)),
    );
  const nodes = new Set([...rows, ...columns]);
  // Among the same nodes, 0 is the usual way to write "no edge", unless the matrix has another.
  const isZeroAbsent = !isCost || (nodes.size === height && !someEntry((value) => value === Infinity));
  if (isCost && isZeroAbsent && someEntry((value) => value === 0))
    reading.note("a cost of 0 in the matrix is read as no edge; if such edges are free, list the edges instead");
  const isSymmetric =
    isAligned && !someEntry((value, row, column) => value < 0 || matrix[row][column] !== matrix[column][row]);
  function* entries(): Generator<Row> {
    for (let row = 0; row < height; row++) {
      for (let column = isSymmetric ? row : 0; column < width; column++) {
        const value = matrix[row][column];
        const isAbsent =
          rows[row] === columns[column] || (isZeroAbsent && value === 0) || (isCost && value === Infinity);
        if (!isAbsent) yield { at: row * width + column, cells: [rows[row], columns[column], value] };
      }
    }
  }
  const place = (at?: number): string =>
    at === undefined ? "" : `row ${Math.floor(at / width) + 1}, column ${(at % width) + 1} of the matrix`;
  const field = weightIs === "unknown" ? "weight" : isCost ? "cost" : "capacity";
  const edges = documentRecords(["from", "to", field], entries(), reading, place);
  edges.decimal.mark = "point";
  return {
    what: `a ${isSymmetric ? "symmetric " : ""}${height} × ${width} matrix${names.rows || names.columns ? "" : ", its rows counted from 1,"}`,
    edges,
    ends: [0, 1],
    nodes: documentRecords(
      ["id"],
      Array.from(nodes, (id, at) => ({ at, cells: [id] })),
      reading,
    ),
    directed: isSymmetric ? false : undefined,
  };
}
