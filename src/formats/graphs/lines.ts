/** What the formats that are read line by line share. */
import { quote } from "../../errors/error.js";
import { MAX_DOCUMENT_OBJECTS, MAX_GRAPH_ROWS, MAX_NODES, overLimit } from "../../errors/limits.js";
import { isMostlyUnmentioned } from "../../network/ids.js";
import type { Reading } from "../reading.js";
import { documentRecords, MOST_ATTRIBUTES, type Records, type Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { withoutDecoration } from "../text/pasted.js";

export interface Line {
  text: string;
  at: number;
}

/** The lines that have anything on them, trimmed. Each block ends with a line. */
export function* linesIn(blocks: Iterable<string>): Generator<Line> {
  let at = 0;
  for (const block of blocks) {
    for (const line of withoutDecoration(block)
      .split(/\r\n?|\n/)
      .slice(0, -1)) {
      if (++at > MAX_DOCUMENT_OBJECTS) throw overLimit("the file passes", MAX_DOCUMENT_OBJECTS, "lines");
      const text = line.trim();
      if (text !== "") yield { text, at };
    }
  }
}

export function countIn(word: string | undefined, what: string, at: number): number {
  if (word !== undefined && /^\d{1,15}$/.test(word)) return Number(word);
  throw parseError(at, `${what} is ${word === undefined ? "missing" : `${quote(word)}, but must be a whole number`}`);
}

/** A node's number from 1, as its id. */
export function nodeIn(word: string | undefined, count: number, at: number): string {
  const node = countIn(word, "a node's number", at);
  if (node >= 1 && node <= count) return String(node);
  throw parseError(at, `there is no node ${node}; the file declares ${count}, counted from 1`);
}

export function checkRoom(rowCount: number): void {
  if (rowCount > MAX_GRAPH_ROWS) throw overLimit("the file passes", MAX_GRAPH_ROWS, "nodes or edges");
}

export function checkCount(declared: number, found: number, what: string, at: number): void {
  if (declared !== found) throw parseError(at, `${declared} ${what} are declared, but ${found} follow`);
}

/**
 * The ids 1 to `count`. A count far beyond what the file lists would take memory for nothing, so then only `used` are
 * kept, and one other, without which the network could seem to be connected.
 */
export function numberedIds(count: number, used: readonly unknown[], reading: Reading): string[] {
  if (count > MAX_NODES) throw overLimit("the file passes", MAX_NODES, "nodes");
  if (count <= MAX_GRAPH_ROWS && !isMostlyUnmentioned(count, used.length))
    return Array.from({ length: count }, (_, node) => String(node + 1));
  const ids = new Set(used as string[]);
  checkRoom(ids.size);
  let unused = 1;
  while (ids.has(String(unused))) unused++;
  reading.note(`the file declares ${count} nodes, and those that it never mentions are left out, but for ${unused}`);
  return [...ids, String(unused)];
}

export function endsOf(edges: readonly Row[]): unknown[] {
  return edges.flatMap(({ cells }) => cells.slice(0, 2));
}

export function numberedNodes(count: number, edges: readonly Row[], at: number, reading: Reading): Records {
  return documentRecords(
    ["id"],
    numberedIds(count, endsOf(edges), reading).map((id) => ({ at, cells: [id] })),
    reading,
  );
}

/** Rows with a column for each attribute that any of them has. */
export class AttributeRows {
  readonly names: string[];
  readonly rows: Row[] = [];
  readonly #columns: Map<string, number>;

  constructor(...fixed: string[]) {
    this.names = fixed;
    this.#columns = new Map(fixed.map((name, column) => [name, column]));
  }

  add(at: number, ...cells: unknown[]): Row {
    checkRoom(this.rows.push({ at, cells }));
    return this.rows[this.rows.length - 1];
  }

  set({ cells }: Row, name: string, value: unknown): void {
    if (!this.#columns.has(name) && this.names.length < MOST_ATTRIBUTES)
      this.#columns.set(name, this.names.push(name) - 1);
    const column = this.#columns.get(name);
    if (column !== undefined) cells[column] = value;
  }

  records(reading: Reading): Records {
    return { ...documentRecords(this.names, this.rows, reading), dialect: "networkx" };
  }
}

/** Gives every node a label of its own. The first two cells are its number and its label. */
export function completeLabels(nodes: readonly Row[], reading: Reading): void {
  const counts = new Map<unknown, number>();
  for (const { cells } of nodes) {
    cells[1] ||= cells[0];
    counts.set(cells[1], (counts.get(cells[1]) ?? 0) + 1);
  }
  const shared = nodes.filter(({ cells }) => counts.get(cells[1]) !== 1);
  if (shared.length > 0)
    reading.note(
      `several nodes have the label ${quote(shared[0].cells[1])}, so such labels get the node's number in brackets`,
    );
  for (const { cells } of shared) cells[1] = `${cells[1]} (${cells[0]})`;
}
