/** Matrix Market (Boisvert, Pozo and Remington, NISTIR 5935). The entry in row i and column j is an edge from i to j. */
import { quote } from "../../errors/error.js";
import { formatDecimal, parseDecimal, subtractDecimals } from "../../numbers/decimal.js";
import type { Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import { documentRecords, type Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { checkCount, checkRoom, countIn, type Line, nodeIn, numberedNodes } from "./lines.js";

const BANNER =
  /^%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric)$/i;
/** Beyond that of any number that is taken, and a sum would have as many digits. */
const WIDEST_EXPONENT = 1400;

/** The places of a dense matrix's entries, which go down each column. A symmetric one has only its lower triangle. */
function* densePlaces(height: number, width: number, isSymmetric: boolean): Generator<string[]> {
  for (let column = 1; column <= width && height > 0; column++)
    for (let row = isSymmetric ? column : 1; row <= height; row++) yield [String(row), String(column)];
}

/** A place that is listed more than once holds the total. An entry that is no number stays, to be refused by its line. */
function summed(entries: Row[]): Row[] {
  const firstAt = new Map<string, Row>();
  return entries.filter((entry) => {
    const [row, column, weight] = entry.cells as string[];
    const first = firstAt.get(`${row} ${column}`);
    if (!first) firstAt.set(`${row} ${column}`, entry);
    const [earlier, later] = first ? [first.cells[2] as string, weight].map(parseDecimal) : [];
    if (!first || !earlier || !later || [earlier, later].some(({ exponent }) => Math.abs(exponent) > WIDEST_EXPONENT))
      return true;
    first.cells[2] = formatDecimal(subtractDecimals(earlier, { ...later, digits: -later.digits }));
    return false;
  });
}

export function parseMatrixMarket(lines: Iterable<Line>, reading: Reading): GraphRecords {
  const [banner, ...rest] = lines;
  const [, layout, field, symmetry] = BANNER.exec(banner.text.toLowerCase()) ?? [];
  if (!layout)
    throw parseError(
      banner.at,
      `${quote(banner.text)} is not a real, integer or pattern matrix that is general or symmetric`,
    );
  const [size = { text: "", at: banner.at }, ...body] = rest.filter(({ text }) => text[0] !== "%");
  const counts = size.text.split(/\s+/);
  const [height, width] = ["rows", "columns"].map((what, index) =>
    countIn(counts[index], `the number of ${what}`, size.at),
  );
  const [isDense, isSymmetric] = [layout === "array", symmetry === "symmetric"];
  if (isSymmetric && height !== width) throw parseError(size.at, "a symmetric matrix must be square");
  const denseCount = isSymmetric ? (height * (height + 1)) / 2 : height * width;
  checkCount(
    isDense ? denseCount : countIn(counts[2], "the number of entries", size.at),
    body.length,
    "entries",
    size.at,
  );
  checkRoom(body.length);
  const names = field === "pattern" ? ["row", "column"] : ["row", "column", "weight"];
  const places = densePlaces(height, width, isSymmetric);
  const listed = body.map(({ text, at }): Row => {
    const cells: string[] = [...(isDense ? places.next().value : []), ...text.split(/\s+/)];
    if (cells.length !== names.length) throw parseError(at, `${quote(text)} is not one entry of a ${field} matrix`);
    return { at, cells: [nodeIn(cells[0], height, at), nodeIn(cells[1], width, at), ...cells.slice(2)] };
  });
  const entries = isDense || field === "pattern" ? listed : summed(listed);
  const edges = isDense ? entries.filter(({ cells }) => Number(cells[2]) !== 0) : entries;
  const mirrored = (rows: Row[]): Row[] =>
    rows.flatMap((row) => {
      const [first, second, ...weight] = row.cells;
      return isSymmetric && first !== second ? [row, { ...row, cells: [second, first, ...weight] }] : [row];
    });
  return {
    what: `a ${height} × ${width} matrix in Matrix Market`,
    edges: documentRecords(names, edges, reading),
    ends: [0, 1],
    directed: !isSymmetric,
    ...(height === width ? { nodes: numberedNodes(height, edges, size.at, reading) } : { sides: ["row", "column"] }),
    asPairs: (hasCosts) => documentRecords(names, mirrored(hasCosts ? entries : edges), reading),
  };
}
