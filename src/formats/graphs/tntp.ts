/** The road networks of Transportation Networks for Research: <TAGS>, a header after ~, and a link on each line. */
import { quote } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import { documentRecords, type Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { checkCount, checkRoom, countIn, endsOf, type Line, nodeIn, numberedNodes } from "./lines.js";

/** The format fixes the order of the columns, and files spell their header in many ways. */
const COLUMNS = [
  "init_node",
  "term_node",
  "capacity",
  "length",
  "free_flow_time",
  "b",
  "power",
  "speed",
  "toll",
  "link_type",
];

export function parseTntp(lines: Iterable<Line>, reading: Reading): GraphRecords {
  const tags = new Map<string, Line>();
  const links: Line[] = [];
  for (const { text, at } of lines) {
    const [, name, value] = /^<([^>]*)>\s*(\S*)/.exec(text) ?? [];
    if (name !== undefined) tags.set(name.toUpperCase(), { text: value, at });
    else if (text[0] !== "~") checkRoom(links.push({ text, at }));
  }
  if (!tags.has("NUMBER OF LINKS"))
    throw parseError(1, "there is no <NUMBER OF LINKS>; of TNTP's files, give the network, and not the trips");
  const countOf = (name: string): number => countIn(tags.get(name)?.text, `<${name}>`, tags.get(name)?.at ?? 1);
  const nodeCount = countOf("NUMBER OF NODES");
  checkCount(countOf("NUMBER OF LINKS"), links.length, "links", tags.get("NUMBER OF LINKS")?.at ?? 1);
  const wordsIn = (text: string): string[] => text.replace(/\s*;$/, "").split(/\s+/);
  const width = Math.max(wordsIn(links[0]?.text ?? "").length, 3);
  // Some published networks number their nodes with gaps, and so past their count.
  const rows = links.map(({ text, at }): Row => {
    const [from, to, ...numbers] = wordsIn(text);
    if (numbers.length + 2 < width) throw parseError(at, `${quote(text)} has fewer than the ${width} fields of a link`);
    return { at, cells: [nodeIn(from, Infinity, at), nodeIn(to, Infinity, at), ...numbers] };
  });
  const used = [...new Set(endsOf(rows) as string[])];
  const firstThrough = tags.has("FIRST THRU NODE") ? countOf("FIRST THRU NODE") : 1;
  const zones = used.filter((id) => Number(id) < firstThrough);
  return {
    what: "a TNTP network",
    edges: documentRecords(COLUMNS.slice(0, width), rows, reading),
    ends: [0, 1],
    nodes: used.every((id) => Number(id) <= nodeCount) ? numberedNodes(nodeCount, rows, 1, reading) : undefined,
    directed: true,
    zones: zones.length > 0 ? zones : undefined,
  };
}
