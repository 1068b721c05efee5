/** GML (Himsolt, "GML: A portable Graph File Format"): keys with numbers, strings or lists of more keys. */
import { quote } from "../../errors/error.js";
import { MAX_NESTING, MAX_VALUE_BYTES, overLimit } from "../../errors/limits.js";
import type { Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import type { Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { AttributeRows, completeLabels, type Line } from "./lines.js";

const TOKEN = /"[^"]*"?|#.*|[[\]]|[^\s[\]"]+/g;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  quot: '"',
  lt: "<",
  gt: ">",
  apos: "'",
  nbsp: " ",
  szlig: "ß",
  aelig: "æ",
  AElig: "Æ",
  oslash: "ø",
  Oslash: "Ø",
};
const ACCENTS: Readonly<Record<string, string>> = {
  grave: "\u0300",
  acute: "\u0301",
  circ: "\u0302",
  tilde: "\u0303",
  uml: "\u0308",
  ring: "\u030a",
  cedil: "\u0327",
};

function characterOf(entity: string, name: string): string {
  const code = name[0] === "#" ? Number(name.slice(1).replace(/^x/i, "0x")) : Number.NaN;
  if (code <= 0x10ffff) return String.fromCodePoint(code);
  if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  return Object.hasOwn(ACCENTS, name.slice(1)) ? name[0] + ACCENTS[name.slice(1)] : entity;
}

/** A string may run over several lines. */
function* tokensIn(lines: Iterable<Line>): Generator<Line> {
  let open: Line | undefined;
  for (const line of lines) {
    const { at } = open ?? line;
    if (open && open.text.length > MAX_VALUE_BYTES)
      throw overLimit(`line ${at}: one value passes`, MAX_VALUE_BYTES, "bytes");
    const whole = open ? `${open.text} ${line.text}` : line.text;
    open = open && !line.text.includes('"') ? { text: whole, at } : undefined;
    for (const text of (!open && whole.match(TOKEN)) || []) {
      if (text[0] === '"' && (text.length === 1 || !text.endsWith('"'))) open = { text, at };
      else if (text[0] !== "#") yield { text, at };
    }
  }
  if (open) throw parseError(open.at, "a quote is opened here and never closed");
}

export function parseGml(lines: Iterable<Line>, reading: Reading): GraphRecords {
  const [nodes, edges] = [new AttributeRows("id", "label"), new AttributeRows("source", "target")];
  const path: string[] = [];
  let owner: { list: AttributeRows; row: Row } | undefined;
  let key: Line | undefined;
  let [directed, isUpsideDown, graphs, lastLine] = [false, false, 0, 1];

  const openList = ({ text, at }: Line): void => {
    if (path.push(text) > MAX_NESTING) throw overLimit(`line ${at}: the nesting passes`, MAX_NESTING, "levels");
    if (path.length === 1 && text === "graph" && graphs++ > 0)
      throw parseError(at, "a second graph starts here; keep one in a file");
    const list = text === "node" ? nodes : text === "edge" ? edges : undefined;
    if (path.length === 2 && path[0] === "graph" && list) owner = { list, row: list.add(at) };
  };
  const store = (name: string, text: string): void => {
    const value = text[0] === '"' ? text.slice(1, -1).replace(/&(#?\w{1,10});/g, characterOf) : text;
    if (path.length === 0 && name === "Creator") isUpsideDown = value === "yFiles";
    if (path.length === 1 && path[0] === "graph" && name === "directed") directed = value !== "0";
    // An edge's "directed" is an attribute like any other, and only the graph's gives the direction.
    if (path.length === 2) owner?.list.set(owner.row, name === "directed" ? "data directed" : name, value);
    if (path.length === 3 && path[2] === "graphics" && /^[xy]$/.test(name) && owner?.list === nodes)
      nodes.set(owner.row, name, value);
  };

  for (const token of tokensIn(lines)) {
    lastLine = token.at;
    if (key && token.text === "]") throw parseError(token.at, `${quote(key.text)} has no value`);
    if (key) {
      if (token.text === "[") openList(key);
      else store(key.text, token.text);
      key = undefined;
    } else if (token.text === "]" && path.length > 0) {
      path.pop();
      if (path.length < 2) owner = undefined;
    } else if (/^[\p{L}_]/u.test(token.text)) key = token;
    else throw parseError(token.at, `expected a key, but found ${quote(token.text)}`);
  }
  if (key || path.length > 0) throw parseError(lastLine, `the file ends inside ${quote(key?.text ?? path.at(-1))}`);
  if (graphs === 0) throw parseError(lastLine, "the file holds no graph");
  // igraph keeps a node's name under "name".
  const nameAt = nodes.names.indexOf("name");
  for (const { cells } of nodes.rows) cells[1] ??= cells[nameAt];
  completeLabels(nodes.rows, reading);
  return {
    what: "GML",
    nodes: nodes.records(reading),
    namedBy: 1,
    edges: edges.records(reading),
    ends: [0, 1],
    listsAllNodes: true,
    directed,
    isUpsideDown,
  };
}
