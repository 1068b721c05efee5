/** Reads the `max`, `min` and `asn` formats of the First DIMACS Implementation Challenge. Node ids are the numbers in the file. */

import { quote } from "../../errors/error.js";
import { MAX_NAMES, overLimit } from "../../errors/limits.js";
import type { SparseCosts } from "../../network/bipartite/list.js";
import { ListedCosts } from "../../network/bipartite/model.js";
import { checkSize, joinColumns } from "../../network/columns.js";
import { idsFrom, NumberedIds, RemainingNumbers } from "../../network/ids.js";
import { type Network, networkOf } from "../../network/network.js";
import { exceeds, type Quantities, QuantityColumn, roomAfter } from "../../network/quantities.js";
import type { BipartiteFile } from "../inputs.js";
import { finishRead } from "../printed-doubles.js";
import { atPlace, fault } from "../reading.js";
import type { Chunks } from "../text/chunks.js";
import { parseError } from "../text/lines.js";
import { Scanner, type Word } from "../text/scanner.js";
import { DimacsArcs } from "./arcs.js";

export type DimacsProblem =
  | { kind: "max"; network: Network; source: number | number[]; sink: number | number[] }
  | { kind: "min"; network: Network }
  | { kind: "asn"; costs: SparseCosts };

/** The same with an assignment as the solvers take it, whose right side may be far larger than its pairs. */
export type DimacsFile = Exclude<DimacsProblem, { kind: "asn" }> | BipartiteFile;

const KINDS = ["max", "min", "asn"] as const;

const COMMENT_MARKS = /* @__PURE__ */ Array.from("cC#%", (mark) => mark.charCodeAt(0));
const NO_LIMIT = /^\+?(inf|infinity|∞)$/i;

class DimacsReader {
  readonly #scanner: Scanner;
  readonly #kind: DimacsProblem["kind"];
  readonly #nodeCount: number;
  readonly #promisedArcs: number;
  readonly #problemLine: number;
  readonly arcs: DimacsArcs;
  /** The line of each node's description. */
  readonly #described = new Map<number, number>();
  readonly #supplies = new QuantityColumn(0);
  readonly #pairLines: number[] = [];
  readonly #terminals = { s: [] as number[], t: [] as number[] };

  /** The scanner stands after the `p`. */
  constructor(scanner: Scanner) {
    this.#scanner = scanner;
    this.#problemLine = scanner.line;
    const word = scanner.word();
    const kind = String(word).toLowerCase();
    this.#kind =
      KINDS.find((known) => known === kind) ?? this.#expected('the kind of problem, "max", "min" or "asn"', word);
    this.#nodeCount = this.#count("the number of nodes");
    this.#promisedArcs = this.#count("the number of arcs");
    atPlace(
      () => `line ${scanner.line}`,
      () => checkSize(this.#nodeCount, this.#promisedArcs),
    );
    // Every node of an assignment is listed by its id.
    if (this.#kind === "asn" && this.#nodeCount > MAX_NAMES)
      throw overLimit(`line ${scanner.line}: ${this.#nodeCount} nodes pass`, MAX_NAMES, "names");
    this.arcs = new DimacsArcs(this.#kind === "min", this.#nodeCount, this.#promisedArcs);
    this.#endLine();
  }

  #expected(what: string, found: Word | undefined): never {
    throw fault(
      this.#scanner.place(found === undefined),
      `expected ${what}, but ${found === undefined ? "the line ends" : `found ${quote(found)}`}`,
    );
  }

  #count(what: string): number {
    const word = this.#scanner.word();
    return /^\d+$/.test(String(word)) ? Number(word) : this.#expected(what, word);
  }

  #node(what: string): number {
    const word = this.#scanner.word();
    if (typeof word === "number" && word >= 1 && word <= this.#nodeCount) return word - 1;
    return this.#expected(`${what}, a node from 1 to ${this.#nodeCount}`, word);
  }

  #quantity(column: QuantityColumn, index: number, what: string): void {
    const word = this.#scanner.word();
    if (typeof word === "number") column.set(index, word);
    else this.#unusualQuantity(column, index, what, word ?? this.#expected(what, word));
  }

  #unusualQuantity(column: QuantityColumn, index: number, what: string, word: string): void {
    const rule = { allowsInfinity: what === "the capacity", describe: () => what };
    atPlace(
      () => this.#scanner.place(),
      () => column.read(index, rule.allowsInfinity && NO_LIMIT.test(word) ? Infinity : word, rule),
    );
  }

  /** Only a comment may follow the last field. */
  #endLine(): void {
    const scanner = this.#scanner;
    if (scanner.atEndOfLine()) return;
    if (!COMMENT_MARKS.includes(scanner.peek())) this.#expected("the end of the line", scanner.word());
    scanner.skipLine();
  }

  /** Whether the fast path knows this kind's arc lines. */
  get hasCapacities(): boolean {
    return this.#kind !== "asn";
  }

  /** The cost goes in the column that a `max` file uses for its third field. */
  #readPair(arc: number): void {
    const { arcs } = this;
    arcs.from.set(arc, this.#node("the arc's tail"));
    arcs.to.set(arc, this.#node("the arc's head"));
    this.#quantity(arcs.capacity, arc, "the cost");
    this.#endLine();
    this.#pairLines.push(this.#scanner.line);
  }

  #assignment(): BipartiteFile {
    const { from, to, capacity } = this.arcs;
    const cost = finishRead(capacity);
    const isLeft = (node: number): boolean => this.#described.has(node);
    const pairs = this.#pairLines.map((line, arc) => {
      const [left, right] = [from.values[arc] + 1, to.values[arc] + 1];
      if (isLeft(left - 1) && !isLeft(right - 1)) return { left, right };
      throw parseError(line, `the arc from ${left} to ${right} must lead from a node with an "n" line to one without`);
    });
    const left = Int32Array.from(this.#described.keys()).sort();
    const ids = new NumberedIds(this.#nodeCount, 1);
    const [rows, rightIds] = [ids.pick([...left]), new RemainingNumbers(ids, left)];
    const leftIds = idsFrom(rows);
    const costs = new ListedCosts(
      Int32Array.from(pairs, (pair) => leftIds.indexOf(pair.left)),
      Int32Array.from(pairs, (pair) => rightIds.indexOf(pair.right)),
      cost,
    );
    return { kind: "bipartite", bipartite: { leftIds, rightIds, costs }, rows };
  }

  readArc(): void {
    const { arcs } = this;
    if (!arcs.makeRoom()) {
      throw parseError(
        this.#scanner.line,
        `there are more arcs than the ${this.#promisedArcs} that line ${this.#problemLine} declares`,
      );
    }
    const arc = arcs.count++;
    if (this.#kind === "asn") {
      this.#readPair(arc);
      return;
    }
    const hasCosts = this.#kind === "min";
    arcs.from.set(arc, this.#node("the arc's tail"));
    arcs.to.set(arc, this.#node("the arc's head"));
    if (hasCosts) this.#quantity(arcs.lower, arc, "the lower bound");
    this.#quantity(arcs.capacity, arc, "the capacity");
    if (hasCosts) this.#quantity(arcs.cost, arc, "the cost");
    this.#endLine();
    arcs.hasLowerBounds ||= hasCosts && arcs.lower.values[arc] !== 0;
    if (hasCosts ? exceeds(arcs.lower, arcs.capacity, arc) : arcs.capacity.values[arc] < 0) this.#refuseBounds(arc);
  }

  #refuseBounds(arc: number): never {
    const capacity = this.arcs.capacity.finish().at(arc);
    const lower = this.#kind === "min" ? this.arcs.lower.finish().at(arc) : 0;
    const cause =
      lower === 0
        ? `the capacity, ${capacity}, is negative`
        : `the lower bound, ${lower}, is above the capacity, ${capacity}`;
    throw fault(`line ${this.#scanner.line}`, cause, "INVALID_BOUNDS");
  }

  readNode(): void {
    const { line } = this.#scanner;
    const node = this.#node("the node");
    const earlier = this.#described.get(node);
    if (earlier) throw parseError(line, `node ${node + 1} is already described on line ${earlier}`);
    const entry = this.#described.size;
    this.#described.set(node, line);
    if (this.#kind === "min") {
      if (entry === this.#supplies.values.length) this.#supplies.grow(roomAfter(entry, this.#nodeCount));
      this.#quantity(this.#supplies, entry, "the supply");
    } else if (this.#kind === "max") {
      const word = this.#scanner.word();
      const role = String(word).toLowerCase();
      this.#terminals[role === "s" || role === "t" ? role : this.#expected('"s" or "t"', word)].push(node + 1);
    }
    this.#endLine();
  }

  #terminal(role: "s" | "t", name: string): number | number[] {
    const nodes = this.#terminals[role];
    if (nodes.length === 0)
      throw parseError(this.#problemLine, `the problem has no ${name}; add a line such as "n 1 ${role}"`);
    return nodes.length === 1 ? nodes[0] : nodes;
  }

  #supply(): Quantities {
    const nodes = Int32Array.from(this.#described.keys());
    return finishRead(this.#supplies, nodes.length).scatter(nodes, this.#nodeCount);
  }

  finish(): DimacsFile {
    if (this.arcs.count < this.#promisedArcs) {
      const count = `${this.arcs.count} of the ${this.#promisedArcs} arcs that line ${this.#problemLine} declares`;
      throw parseError(this.#scanner.line, `the file ends after ${count}`);
    }
    if (this.#kind === "asn") return this.#assignment();
    const nodeCount = this.#nodeCount;
    const graph = {
      ids: new NumberedIds(nodeCount, 1),
      nodeCount,
      from: this.arcs.from.values as Int32Array,
      to: this.arcs.to.values as Int32Array,
    };
    const capacity = finishRead(this.arcs.capacity);
    if (this.#kind === "max") {
      const ends = { source: this.#terminal("s", "source"), sink: this.#terminal("t", "sink") };
      return { kind: "max", network: networkOf(joinColumns(graph, { capacity })), ...ends };
    }
    const numbers = {
      capacity,
      lower: this.arcs.hasLowerBounds ? finishRead(this.arcs.lower) : undefined,
      cost: finishRead(this.arcs.cost),
      supply: this.#supply(),
    };
    return { kind: "min", network: networkOf(joinColumns(graph, numbers)) };
  }
}

/** Takes bytes that are already unpacked. */
export function parseDimacs(chunks: Chunks): DimacsFile {
  const scanner = new Scanner(chunks);
  let reader: DimacsReader | undefined;
  while (scanner.findWord()) {
    if (reader?.hasCapacities && scanner.offerLines(reader.arcs)) continue;
    if (COMMENT_MARKS.includes(scanner.peek())) scanner.skipLine();
    else {
      const word = scanner.word();
      const letter = String(word).toLowerCase();
      if (letter === "p" && !reader) reader = new DimacsReader(scanner);
      else if (letter === "a" && reader) reader.readArc();
      else if (letter === "n" && reader) reader.readNode();
      else {
        const expected = reader ? 'a line that starts with "a", "n" or "c"' : 'the problem line, such as "p max 4 5"';
        throw parseError(scanner.line, `expected ${expected}, but found ${quote(word)}`);
      }
    }
  }
  if (!reader) throw parseError(scanner.line, 'expected the problem line, such as "p max 4 5", but the file ends');
  return reader.finish();
}
