/** The road networks of Transportation Networks for Research: <TAGS>, a header after ~, and a link on each line. */
import { quote } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import { documentRecords, type Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { checkCount, checkRoom, countIn, endsOf, type Line, nodeIn, numberedNodes } from "./lines.js";

const ENDS = ["init_node", "term_node"];
/** The usual columns after the ends, in their usual order, each with the ways in which headers spell it. */
const COLUMNS: [string, RegExp][] = [
  ["capacity", /^cap/],
  ["length", /^len/],
  ["free_flow_time", /^(free|ff)/],
  ["b", /^b$/],
  ["power", /^power/],
  ["speed", /^speed/],
  ["toll", /^toll/],
  ["link_type", /^(link_?)?type/],
];

/** Between tabs a field may be empty, which shows if the line would otherwise have fewer than `width`. */
function fieldsIn(text: string, width: number): string[] {
  const line = text.replace(/ *\t? *;$/, "");
  const words = line.trim().split(/\s+/);
  return words.length < width && line.includes("\t") ? line.split("\t").map((field) => field.trim()) : words;
}

/** Undefined if the line is a remark: a header names at least two of the usual columns, and none twice. */
function namesIn(header: string): string[] | undefined {
  const line = header
    .replace(/^~|;.*$|\(.*?\)/g, "")
    .trim()
    .toLowerCase();
  const spelt = line
    .split(line.includes("\t") ? /\s*\t\s*/ : /\s+/)
    .slice(ENDS.length)
    .map((name) => name.replace(/\s+/g, "_"));
  const usual = spelt.map((name) => COLUMNS.find(([, spelling]) => spelling.test(name))?.[0]);
  const names = [...ENDS, ...spelt.map((name, column) => usual[column] ?? name)];
  return usual.filter(Boolean).length > 1 && new Set(names).size === names.length ? names : undefined;
}

export function parseTntp(lines: Iterable<Line>, reading: Reading): GraphRecords {
  const tags = new Map<string, Line>();
  const links: Line[] = [];
  let header: string[] | undefined;
  let isTabbed = false;
  for (const { text, at } of lines) {
    const [, name, value] = /^<([^>]*)>\s*(\S*)/.exec(text) ?? [];
    if (name !== undefined) tags.set(name.toUpperCase(), { text: value, at });
    else if (text[0] !== "~") checkRoom(links.push({ text, at }));
    else if (links.length === 0 && namesIn(text)) [header, isTabbed] = [namesIn(text), text.includes("\t")];
  }
  if (!tags.has("NUMBER OF LINKS"))
    throw parseError(1, "there is no <NUMBER OF LINKS>; of TNTP's files, give the network, and not the trips");
  const countOf = (name: string): number => countIn(tags.get(name)?.text, `<${name}>`, tags.get(name)?.at ?? 1);
  const nodeCount = countOf("NUMBER OF NODES");
  checkCount(countOf("NUMBER OF LINKS"), links.length, "links", tags.get("NUMBER OF LINKS")?.at ?? 1);
  const width = Math.max(fieldsIn(links[0]?.text ?? "", header?.length ?? 0).length, 3);
  // Without tabs, a header that does not fit the fields was parted within its names.
  const names = header && (isTabbed || header.length === width) ? header : [...ENDS, ...COLUMNS.map(([name]) => name)];
  // Some published networks number their nodes with gaps, and so past their count.
  const rows = links.map(({ text, at }): Row => {
    const [from, to, ...numbers] = fieldsIn(text, width);
    if (numbers.length + 2 < width) throw parseError(at, `${quote(text)} has fewer than the ${width} fields of a link`);
    return { at, cells: [nodeIn(from, Infinity, at), nodeIn(to, Infinity, at), ...numbers] };
  });
  const used = [...new Set(endsOf(rows) as string[])];
  const firstThrough = tags.has("FIRST THRU NODE") ? countOf("FIRST THRU NODE") : 1;
  const zones = used.filter((id) => Number(id) < firstThrough);
  return {
    what: "a TNTP network",
    edges: documentRecords(names.slice(0, width), rows, reading),
    ends: [0, 1],
    nodes: used.every((id) => Number(id) <= nodeCount) ? numberedNodes(nodeCount, rows, 1, reading) : undefined,
    directed: true,
    zones: zones.length > 0 ? zones : undefined,
  };
}
