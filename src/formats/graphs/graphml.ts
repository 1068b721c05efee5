/** GraphML: keys with defaults, mixed directions, and nested graphs, whose nodes join the one around them. */
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { quote } from "../../errors/error.js";
import { MAX_DOCUMENT_OBJECTS, MAX_NESTING, MAX_VALUE_BYTES, overLimit } from "../../errors/limits.js";
import { fault, type Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import { rankOf } from "../records/headers.js";
import { composed, documentRecords, type Records, type Row } from "../records/records.js";

/** Packs a line and a column in one number. */
const COLUMNS_IN_LINE = 2 ** 29;

/** The nodes or the edges, with a column for each key. */
class Elements {
  readonly names: string[];
  readonly defaults: (string | undefined)[] = [];
  readonly columnOfKey = new Map<string, number>();
  readonly cells: (string | undefined)[][] = [];
  /** Where each element stands, and each of its data. */
  readonly places: number[][] = [];

  constructor(...fixed: string[]) {
    this.names = fixed;
  }

  add(cells: (string | undefined)[], place: number): number {
    this.places.push([place]);
    return this.cells.push(cells) - 1;
  }

  records(reading: Reading): Records {
    const { names, defaults, cells, places } = this;
    function* rows(): Generator<Row> {
      for (const [at, own] of cells.entries())
        yield { at, cells: names.map((_, column) => own[column] ?? defaults[column]) };
    }
    const place = (at = 0, column = 0): string =>
      placeText(places[at]?.[column] ?? places[at]?.[0] ?? COLUMNS_IN_LINE + 1);
    return { ...documentRecords(names, rows(), reading, place), dialect: "networkx" };
  }
}

function placeText(packed: number): string {
  return `line ${Math.floor(packed / COLUMNS_IN_LINE)}, column ${packed % COLUMNS_IN_LINE}`;
}

/** An open element. */
interface Frame {
  name: string;
  /** For a graph, its `edgedefault`; for a key, its id. */
  word?: string;
  /** For a node or an edge. */
  owner?: { list: Elements; index: number };
  /** For data and defaults. */
  store?: (text: string) => void;
  text?: string;
}

class GraphmlReader {
  readonly nodes = new Elements("id");
  readonly edges = new Elements("source", "target", "directed");
  /** Of the outermost graph. */
  edgeDefault: string | undefined;
  graphCount = 0;
  hasGeometry = false;
  /** The position of the last tag, to bound what the parser holds. */
  lastTag = 0;
  readonly parser = new SaxesParser();
  readonly #open: Frame[] = [];
  readonly #keys = new Set<string>();
  #tagStart = 0;

  constructor() {
    const { parser } = this;
    const addText = (text: string): void => {
      const frame = this.#open.at(-1);
      if (frame?.store) frame.text = (frame.text ?? "") + text;
    };
    parser.on("opentagstart", ({ name }) => {
      this.#tagStart = parser.line * COLUMNS_IN_LINE + Math.max(parser.column - name.length - 1, 1);
      this.lastTag = parser.position;
    });
    parser.on("opentag", (tag) => {
      if (this.#open.length === MAX_NESTING)
        throw overLimit(`${placeText(this.#tagStart)}: the nesting passes`, MAX_NESTING, "levels");
      this.#open.push(this.#frameOf(tag));
    });
    parser.on("closetag", () => {
      const { store, text = "" } = this.#open.pop() as Frame;
      store?.(text.trim());
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("error", ({ message }) => {
      const cause = message
        .replace(/^\d+:\d+: /, "")
        .replace(/\.$/, "")
        .slice(0, 100);
      throw fault(`line ${parser.line}, column ${parser.column}`, `this is not XML: ${cause}`);
    });
  }

  #refuse(cause: string): never {
    throw fault(placeText(this.#tagStart), cause);
  }

  #frameOf({ name: qualified, attributes }: SaxesTagPlain): Frame {
    const name = qualified.replace(/^.*:/, "");
    const parent = this.#open.at(-1);
    if (!parent && name !== "graphml") {
      this.#refuse(`the file is ${quote(name)} XML, not GraphML; save a table as CSV, and a graph as GraphML`);
    }
    const step = `${parent?.name}/${name}`;
    if (step === "graphml/key") return this.#key(attributes);
    if (step === "key/default") return { name, store: (text) => this.#setDefault(parent?.word as string, text) };
    if (/^(graphml|node|edge)\/graph$/.test(step))
      return this.#graph(attributes.edgedefault, parent?.name === "graphml");
    if (step === "graph/node") return this.#element(name, this.nodes, [attributes.id]);
    if (step === "graph/edge") {
      // Only what differs from the outermost graph is the edge's own.
      const inherited = parent?.word === this.edgeDefault ? undefined : parent?.word;
      return this.#element(name, this.edges, [attributes.source, attributes.target, attributes.directed ?? inherited]);
    }
    if (step === "graph/hyperedge")
      this.#refuse("a hyperedge joins any number of nodes, and an edge of a network joins two");
    if (step === "graph/locator") this.#refuse("the graph lies in another file, which Sluice does not fetch");
    if (name === "data" && parent?.owner) return this.#data(parent.owner, attributes.key);
    // yEd keeps a label among the shapes in its drawing data.
    const labelled = /^(Node|Edge)Label$/.test(name) ? this.#open.findLast((frame) => frame.owner)?.owner : undefined;
    if (labelled) return this.#data(labelled, "label", true);
    if (name === "Geometry") this.#geometry(attributes);
    return { name: parent ? "" : name };
  }

  /** yEd gives a node's box, from the top left of the drawing. */
  #geometry({ x, y, width = "0", height = "0" }: Record<string, string>): void {
    const owner = this.#open.findLast((frame) => frame.owner)?.owner;
    if (owner?.list !== this.nodes) return;
    this.hasGeometry = true;
    for (const [axis, centre] of Object.entries({
      x: Number(x) + Number(width) / 2,
      y: Number(y) + Number(height) / 2,
    })) {
      const id = `Geometry ${axis}`;
      if (!this.#keys.has(id)) this.#key({ id, for: "node", "attr.name": axis });
      this.nodes.cells[owner.index][this.nodes.columnOfKey.get(id) as number] = String(centre);
    }
  }

  #key({ id, for: domain = "all", "attr.name": name }: Record<string, string>): Frame {
    this.#keys.add(id);
    for (const [kind, list] of [
      ["node", this.nodes],
      ["edge", this.edges],
    ] as const) {
      if (domain !== kind && domain !== "all") continue;
      // NetworkX declares a name once for each type that it has.
      const given = composed(name ?? id ?? "");
      // Only the format's own "directed" gives an edge its direction.
      const own = list === this.edges && rankOf(given, "directed") < Infinity ? `data ${given}` : given;
      const known = list.names.lastIndexOf(own);
      const isShared = known > (list === this.nodes ? 0 : 1);
      list.columnOfKey.set(id, isShared ? known : list.names.push(own) - 1);
    }
    return { name: "key", word: id };
  }

  #setDefault(key: string, text: string): void {
    for (const list of [this.nodes, this.edges]) {
      const column = list.columnOfKey.get(key);
      if (column !== undefined) list.defaults[column] = text;
    }
  }

  #graph(edgeDefault: string | undefined, isOutermost: boolean): Frame {
    if (edgeDefault !== undefined && !/^(un)?directed$/.test(edgeDefault)) {
      this.#refuse(`"edgedefault" is ${quote(edgeDefault)}, but must be "directed" or "undirected"`);
    }
    if (isOutermost && this.graphCount++ > 0) this.#refuse("a second graph starts here; keep one in a file");
    if (isOutermost) this.edgeDefault = edgeDefault;
    return { name: "graph", word: edgeDefault ?? this.edgeDefault };
  }

  #element(name: string, list: Elements, cells: (string | undefined)[]): Frame {
    if (this.nodes.cells.length + this.edges.cells.length === MAX_DOCUMENT_OBJECTS) {
      throw overLimit("the file passes", MAX_DOCUMENT_OBJECTS, "nodes and edges");
    }
    return { name, owner: { list, index: list.add(cells, this.#tagStart) } };
  }

  #data({ list, index }: NonNullable<Frame["owner"]>, key: string, isLabel = false): Frame {
    const column = list.columnOfKey.get(key);
    // An undeclared key breaks the format, but Gephi and hand-written files use the name itself.
    if (column === undefined && !this.#keys.has(key)) {
      this.#key({ id: key });
      return this.#data({ list, index }, key, isLabel);
    }
    if (column === undefined) this.#refuse(`the key ${quote(key)} is declared for another kind of element`);
    list.places[index][column] = this.#tagStart;
    return {
      name: "data",
      store(text) {
        // yEd leaves an empty label beside the one that was typed.
        if (text !== "" || !isLabel) list.cells[index][column] = text;
      },
    };
  }
}

export function parseGraphml(pieces: Iterable<string>, reading: Reading): GraphRecords {
  const reader = new GraphmlReader();
  let isStart = true;
  for (const piece of pieces) {
    // XML allows nothing before its declaration, and people leave a blank line there.
    const text = isStart ? piece.replace(/^(\s+)(<\?xml[^>]*>)/, "$2$1") : piece;
    isStart &&= piece === "";
    reader.parser.write(text);
    if (reader.parser.position - reader.lastTag > MAX_VALUE_BYTES) {
      throw overLimit(`line ${reader.parser.line}: one value passes`, MAX_VALUE_BYTES, "bytes");
    }
  }
  reader.parser.close();
  if (reader.graphCount === 0) throw fault("", "the file holds no graph");
  const directed = reader.edgeDefault === undefined ? undefined : reader.edgeDefault === "directed";
  const hasNodes = reader.nodes.cells.length > 0;
  for (const [key, column] of reader.nodes.columnOfKey) {
    const { names, defaults } = reader.nodes;
    if (!defaults[column] || !reader.edges.columnOfKey.has(key) || rankOf(names[column], "nodeCapacity") === Infinity)
      continue;
    if (reading.options.nodeCapacity !== undefined) continue;
    reading.note(
      `the key ${quote(names[column])} is for all elements, so its default of ${quote(defaults[column])} caps every node too; ${reading.option("nodeCapacity", "none")} lifts that`,
    );
  }
  return {
    what: "GraphML",
    nodes: reader.nodes.records(reading),
    edges: reader.edges.records(reading),
    ends: [0, 1],
    listsAllNodes: hasNodes,
    directed,
    isUpsideDown: reader.hasGeometry,
  };
}
