/** A first line that gives the size of what follows, as in textbooks' and contests' files. */
import { MAX_DOCUMENT_OBJECTS } from "../../errors/limits.js";
import { counted } from "../../problems/explain/words.js";
import { fault } from "../reading.js";
import { isWholeNumber } from "../records/evidence.js";
import { type TextRow, widthOf } from "./rows.js";
import type { Table } from "./table.js";

/** The one or two whole numbers of the first line, if that is all that it holds. */
export function countsOf({ head, reading }: Table): number[] {
  const cells = head[0].cells.slice(0, widthOf(head[0]));
  const isCounts =
    head.length > 1 && cells.length <= 2 && cells.every(isWholeNumber) && reading.options.header === undefined;
  return isCounts ? cells.map(Number) : [];
}

export function dropCounts(table: Table, meaning: string): void {
  const { at } = table.head.shift() as TextRow;
  table.reading.account.use(meaning, table.place(at));
}

/** Takes "nodes edges" off a list of edges. Above edges without numbers it could be one, and then both counts must be right. */
export function dropEdgeCounts(table: Table): boolean {
  const [nodes, edges] = countsOf(table);
  if (edges === undefined) return false;
  const { head } = table;
  const isNarrower = head.slice(1).every((row) => widthOf(row) > 2);
  const highest = (): number =>
    head.slice(1).reduce((most, { cells }) => Math.max(most, Number(cells[0]), Number(cells[1])), 0);
  if (!isNarrower && !(highest() <= nodes && edges > 2 && edges >= nodes - 1)) return false;
  table.readAhead(Math.min(edges + 2, MAX_DOCUMENT_OBJECTS));
  const isRight = head.length === edges + 1 || head.length === MAX_DOCUMENT_OBJECTS;
  if (isNarrower && !isRight) {
    const found = table.isWhole ? head.length - 1 : "more";
    throw fault(table.place(head[0].at), `this line seems to declare ${counted(edges, "edge")}, but ${found} follow`);
  }
  const isCounts = isNarrower || (isRight && [nodes, nodes - 1].includes(highest()));
  if (isCounts) dropCounts(table, "counts of nodes and edges");
  return isCounts;
}

/** Takes the size off a matrix, whose rows may then be wrapped over several lines, as in OR-Library. */
export function dropMatrixCounts(table: Table): void {
  const counts = countsOf(table);
  const [height, width = height] = counts;
  const { head } = table;
  // In a matrix of one or two columns, such a line is a row like the others.
  if (counts.length === 0 || head.every((row) => widthOf(row) <= counts.length && (counts.length > 1 || width < 2)))
    return;
  if (head.slice(1).some(({ cells }) => /\p{L}{2}/u.test(cells[0]) && !/^inf/i.test(cells[0]))) {
    if (counts.length === 2 && widthOf(head[1]) > 2) dropCounts(table, "size");
    return;
  }
  table.readAhead(Infinity);
  const lines = head.slice(1);
  const isWrapped = lines.length !== height || lines.some(({ cells }) => cells.length < width);
  const cells = isWrapped
    ? lines.flatMap((row) => row.cells.slice(0, widthOf(row)).map((cell) => ({ cell, at: row.at })))
    : [];
  if (isWrapped ? cells.length !== height * width : lines.some((row) => widthOf(row) > width)) {
    // One number may be a title, or count the rows of a matrix that is not square.
    if (counts.length === 1 && lines.every((row) => row.cells.length === lines[0].cells.length)) return;
    const found = lines.reduce((sum, row) => sum + widthOf(row), 0);
    throw fault(
      table.place(head[0].at),
      `this line seems to declare ${height} × ${width} numbers, but ${found} follow`,
    );
  }
  dropCounts(table, "size");
  if (!isWrapped) return;
  head.length = 0;
  for (let start = 0; start < cells.length; start += width)
    head.push({ at: cells[start].at, cells: cells.slice(start, start + width).map(({ cell }) => cell) });
}
