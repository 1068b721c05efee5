/** Pajek's .net: *Vertices, and then any of *Arcs, *Edges, *Arcslist, *Edgeslist and *Matrix. */
import { quote } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import type { Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { AttributeRows, checkCount, completeLabels, countIn, endsOf, type Line, nodeIn, numberedIds } from "./lines.js";

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+|inf(inity)?|nan)(e[-+]?\d+)?$/i;
/** Pajek's own words for how to draw: the shapes, which stand alone, and the keys, which have a value. */
const SHAPE = /^(ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/;
const DRAWING_KEY = /^([acelpqrsw]|[ahk][12]|ap|[bi]c|bw|l[acpr]|l?phi|fos|font|sh|shape|size|url|[xy]_fact|s_size)$/;
/** In a network of several relations, a line may start with the number of its own. */
const RELATION = /^\d+\s*:\s*(?=\d)/;

function wordsIn(text: string): string[] {
  return Array.from(
    text.matchAll(/"((?:[^"\\]|\\.)*)"|\S+/g),
    ([word, quoted]) => quoted?.replace(/\\"|&#34;/g, '"') ?? word,
  );
}

/** A key's value is never taken for a key, whatever it says. */
function addAttributes(list: AttributeRows, row: Row, words: readonly string[]): void {
  for (let index = 0; index + 1 < words.length; index++) {
    const key = words[index];
    if (!/^\p{L}/u.test(key) || NUMBER.test(key) || SHAPE.test(key)) continue;
    const value = words[++index];
    if (!DRAWING_KEY.test(key) && list.names.indexOf(key) !== 0) list.set(row, key, value);
  }
}

class PajekReader {
  readonly nodes = new AttributeRows("id", "label");
  readonly edges = new AttributeRows("source", "target", "directed");
  count: number | undefined;
  /** In a two-mode network, how many nodes the first mode has. */
  firstMode = 0;
  section = { name: "", at: 1 };
  #matrixCells = 0;

  get #matrixSize(): [number, number] {
    const count = this.count ?? 0;
    return [this.firstMode || count, count - this.firstMode];
  }

  closeSection(): void {
    const [height, width] = this.#matrixSize;
    if (this.section.name === "matrix") checkCount(height * width, this.#matrixCells, "entries", this.section.at);
    this.#matrixCells = 0;
  }

  openSection([word, count, firstMode]: string[], at: number): void {
    const name = word.slice(1).toLowerCase();
    this.closeSection();
    const isOfNodes = /^(partition|vector|permutation|cluster)$/;
    if (name === "vertices" && isOfNodes.test(this.section.name)) return;
    if (/^(network|vertices)$/.test(name) && this.count !== undefined)
      throw parseError(at, "a second network starts here; keep one in a file");
    if (!/^(network|vertices|(arcs|edges)(list)?|matrix)$/.test(name) && !isOfNodes.test(name))
      throw parseError(at, `${quote(word)} is no section of a Pajek network`);
    if (name === "vertices") {
      this.count = countIn(count, "the number of vertices", at);
      this.firstMode = firstMode === undefined ? 0 : Number(nodeIn(firstMode, this.count, at));
    }
    this.section = { name, at };
  }

  #addEdge(at: number, from: string, to: string | undefined, weight?: string): Row {
    const isDirected =
      !this.section.name.startsWith("edges") && !(this.section.name === "matrix" && this.firstMode > 0);
    const row = this.edges.add(at, nodeIn(from, this.count ?? 0, at), nodeIn(to, this.count ?? 0, at), isDirected);
    if (weight !== undefined) this.edges.set(row, "weight", weight);
    return row;
  }

  addLine([first, ...rest]: string[], at: number): void {
    const { name } = this.section;
    if (name === "vertices") {
      const row = this.nodes.add(at, nodeIn(first, this.count ?? 0, at), rest[0]);
      if (NUMBER.test(rest[1]) && NUMBER.test(rest[2]))
        for (const [index, axis] of ["x", "y"].entries()) this.nodes.set(row, axis, rest[index + 1]);
      addAttributes(this.nodes, row, rest.slice(1));
    } else if (name === "arcs" || name === "edges") {
      const hasWeight = rest.length > 1 && (NUMBER.test(rest[1]) || !/^\p{L}/u.test(rest[1]));
      addAttributes(
        this.edges,
        this.#addEdge(at, first, rest[0], hasWeight ? rest[1] : undefined),
        rest.slice(1 + Number(hasWeight)),
      );
    } else if (name.endsWith("list")) for (const to of rest) this.#addEdge(at, first, to);
    else if (name === "matrix") {
      const [, width] = this.#matrixSize;
      for (const weight of [first, ...rest]) {
        const cell = this.#matrixCells++;
        if (Number(weight) !== 0)
          this.#addEdge(at, String(Math.floor(cell / width) + 1), String(this.firstMode + (cell % width) + 1), weight);
      }
    }
  }
}

export function parsePajek(lines: Iterable<Line>, reading: Reading): GraphRecords {
  const reader = new PajekReader();
  for (const { text, at } of lines) {
    if (text[0] === "*") reader.openSection(wordsIn(text), at);
    else if (text[0] !== "%") reader.addLine(wordsIn(text.replace(RELATION, "")), at);
  }
  reader.closeSection();
  const { nodes, edges, count, firstMode } = reader;
  if (count === undefined) throw parseError(reader.section.at, "there is no *Vertices line");
  const listed = new Set(nodes.rows.map(({ cells }) => cells[0]));
  for (const id of numberedIds(count, [...listed, ...endsOf(edges.rows)], reading))
    if (!listed.has(id)) nodes.add(1, id);
  for (const row of firstMode > 0 ? nodes.rows : []) nodes.set(row, "bipartite", Number(row.cells[0]) > firstMode);
  completeLabels(nodes.rows, reading);
  const weightAt = edges.names.indexOf("weight");
  for (const { cells } of weightAt < 0 ? [] : edges.rows) cells[weightAt] ??= "1";
  const hasArcs = edges.rows.some(({ cells }) => cells[2]);
  // What the file says of all its edges is not each one's own mark, and so an option can override it.
  for (const { cells } of edges.rows) if (cells[2] === hasArcs) cells[2] = undefined;
  return {
    what: "Pajek",
    nodes: nodes.records(reading),
    namedBy: 1,
    edges: edges.records(reading),
    ends: [0, 1],
    directed: hasArcs,
    // Pajek's own frame is the unit square, from the top left. Other programs write whatever they were given.
    isUpsideDown: ["x", "y"].every((axis) =>
      nodes.rows.every(({ cells }) => Math.abs(Number(cells[nodes.names.indexOf(axis)] ?? 0) - 0.5) <= 0.5),
    ),
  };
}
