/** Tells a file's format, by its content and then by its name, and reads as far as every use of it needs. */

import { type DimacsFile, parseDimacs } from "./dimacs/read.js";
import { parseGml } from "./graphs/gml.js";
import { parseGraphml } from "./graphs/graphml.js";
import { type Line, linesIn } from "./graphs/lines.js";
import { parseMatrixMarket } from "./graphs/matrix-market.js";
import { parseUpit } from "./graphs/minelib.js";
import { parsePajek } from "./graphs/pajek.js";
import { parseTntp } from "./graphs/tntp.js";
import type { JsonSource } from "./json/lists.js";
import { parseJson } from "./json/parse.js";
import { refuseUnreadable } from "./json/problems.js";
import { fault, type NamedFile, type Reading, type ReadOptions } from "./reading.js";
import type { GraphRecords } from "./records/graph.js";
import type { Row } from "./records/records.js";
import { decodedBlocks, openDelimited } from "./table/delimited.js";
import { konectKindOf } from "./table/edge-list.js";
import type { Table } from "./table/table.js";
import { peek } from "./text/chunks.js";
import { textDecoder } from "./text/codecs.js";
import { Decoder } from "./text/decode.js";
import { documentText } from "./text/document.js";
import { countLineEnds, parseError } from "./text/lines.js";
import { withoutDecoration } from "./text/pasted.js";
import { type Unpacked, unpack } from "./text/unpack.js";
import { openWorkbook } from "./workbook/sheets.js";

export type Opened =
  | { format: "dimacs"; problem: DimacsFile }
  | { format: "json"; json: JsonSource }
  | { format: "graph"; graph: GraphRecords }
  | { format: "minelib"; blocks: Row[] }
  | { format: "table"; table: Table; nodeSheets?: Table[] };

type Format = NonNullable<ReadOptions["inputFormat"]>;

const SAMPLE_BYTES = 2 ** 16;
const ZIP_SIGNATURE = [0x50, 0x4b, 3, 4];

/** `prefersDimacs` takes a file for DIMACS on less evidence, so that a broken one gets that reader's message. */
function formatByContent(start: string, prefersDimacs: boolean): Format | undefined {
  if (/^\s*(\{\s*(["'}]|\w+\s*:|$)|\[\s*([[\]{]|"[^"]*"\s*[,\]]|$))/.test(start)) return "json";
  if (/^\s*<(\?xml|!--|!doctype|(\w+:)?graphml|html)/i.test(start)) return "graphml";
  const lines = start
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  const first = lines.find((line) => !/^[c#%]/i.test(line));
  if (first === undefined) {
    const isComments = lines.length > 0 && lines.slice(0, -1).every((line) => /^(c(\s|$)|[#%])/i.test(line));
    return isComments && (prefersDimacs || start.length >= SAMPLE_BYTES / 2) && /^c\s/im.test(start)
      ? "dimacs"
      : undefined;
  }
  const problemLine = prefersDimacs ? /^[pan](\s|$)/i : /^p\s+(max|min|asn|sp|edge)\s+\S+\s+\S/i;
  return problemLine.test(first) ? "dimacs" : undefined;
}

function formatByName(name: string, start: string): Format | undefined {
  const ending = /\.(\w+)(\.gz)?$/i.exec(name)?.[1].toLowerCase() ?? "";
  const isTable = /^.*[,;\t]/.test(start) && !/^\s*([[{<]|[cpan]\s)/i.test(start) && !/^p\s+\w+\s+\d/m.test(start);
  if (isTable) return undefined;
  if (ending === "json") return "json";
  if (ending === "graphml" || ending === "xml") return "graphml";
  return ["max", "min", "asn", "dimacs"].includes(ending) ? "dimacs" : undefined;
}

function textOf({ chunks, isUtf8 }: Unpacked, reading: Reading, declared?: string): Iterable<string> {
  const encoding = isUtf8 ? "utf-8" : (reading.options.encoding ?? declared);
  return documentText(chunks, new Decoder(encoding, reading));
}

/** A declaration of Unicode says nothing that the bytes do not, and is often left over from an earlier save. */
function encodingInXml(start: string): string | undefined {
  return /^\s*<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(start)?.[1];
}

function graphIn(
  parse: (lines: Iterable<Line>, reading: Reading) => GraphRecords,
): (lines: Iterable<Line>, reading: Reading) => Opened {
  return (lines, reading) => ({ format: "graph", graph: parse(lines, reading) });
}

/** The formats that their first line gives away, once comments are passed over. */
const SIGNED_FORMATS: readonly (readonly [RegExp, (lines: Iterable<Line>, reading: Reading) => Opened])[] = [
  [/^%%?MatrixMarket\s/i, graphIn(parseMatrixMarket)],
  [/^(\w+[ \t]+("[^"]*"|[\d.]+)\s+){0,5}graph\s*\[/, graphIn(parseGml)],
  [/^\*(vertices|network)\s/i, graphIn(parsePajek)],
  [/^(~.*\s+)*<(NUMBER OF|FIRST THRU) [A-Z]+>/i, graphIn(parseTntp)],
  [/^(NAME:.*\s+)?TYPE:\s*(UPIT|CPIT|PCPSP)\b/i, (lines) => ({ format: "minelib", blocks: parseUpit(lines) })],
];

/** The same first lines, and KONECT's, where something stands before them. The file would be misread as a table. */
const BURIED_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/%\s*MatrixMarket\W+matrix\b/i, "Matrix Market"],
  [/^\s*graph\s*\[\s*(directed|multigraph|node|comment|label|id|name|hierarchic)\s/m, "GML"],
  [/^\W*\*(vertices[ \t,;]+\d|(arcs|edges)\W*$)/im, "Pajek"],
  [/<NUMBER OF (ZONES|NODES|LINKS)>/i, "TNTP"],
  [/^\W*TYPE:\W*(UPIT|CPIT|PCPSP)\b/im, "MineLib"],
  [/%\s*(sym|asym|bip)\W+(\w*weighted|positive|\w*signed|dynamic)\b/i, "KONECT"],
];

function refuseBuried(sample: string): void {
  // A table that was made from such a file may keep its header as a comment.
  const start = sample.slice(0, 2000).replace(/^#.*/gm, "");
  for (const [pattern, name] of BURIED_FORMATS) {
    const found = pattern.exec(start);
    if (!found) continue;
    const cause = `this looks like a line of a ${name} file, but the file does not start as one`;
    throw parseError(
      countLineEnds(start.slice(0, found.index + found[0].search(/\S/))) + 1,
      `${cause}; restore its first line, and remove anything before that`,
    );
  }
}

/** Formats that would otherwise be misread as a table, or refused for a reason that makes no sense. */
const OTHER_FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^\s*(strict\s+)?(di)?graph(\s+\S+)?\s*\{/, "DOT; save it as GraphML or an edge table"],
  [
    /^\S+ \S+ \{('|\}\s)/,
    'an edge list with dictionaries; write it with data=["capacity", "weight"], or as node-link JSON',
  ],
  [/^\{.*\}[ \t]*\r?\n\{/, "JSON Lines; save the records as one JSON list"],
];

/** `expected` is what the file most likely is, where that changes how it is opened. */
export function openFile(file: NamedFile, reading: Reading, expected?: "dimacs" | "nodes"): Opened {
  const packed = peek(file.chunks, ZIP_SIGNATURE.length);
  if (ZIP_SIGNATURE.every((byte, index) => packed.start[index] === byte))
    return { format: "table", ...openWorkbook(packed.chunks, reading, expected === "nodes") };
  if (reading.options.sheet !== undefined)
    throw fault("", `${reading.option("sheet")} goes with a workbook, and this is none`, "INVALID_OPTION");
  const unpacked = unpack(packed.chunks);
  const { start, chunks } = peek(unpacked.chunks, SAMPLE_BYTES);
  const sample = textDecoder().decode(start.subarray(0, 4 * SAMPLE_BYTES));
  const text = { ...unpacked, chunks };
  const plain = withoutDecoration(sample);
  const opening = plain.replace(/^(\s*[#%](?!%?MatrixMarket).*)*\s*/i, "").slice(0, 2000);
  const signed = reading.options.inputFormat ? undefined : SIGNED_FORMATS.find(([pattern]) => pattern.test(opening));
  if (signed) return signed[1](linesIn(decodedBlocks(text, reading)), reading);
  const other = reading.options.inputFormat
    ? undefined
    : OTHER_FORMATS.find(([pattern]) => pattern.test(sample.slice(0, 2000)));
  if (other) throw fault("", `the file is ${other[1]}`);
  const format =
    reading.options.inputFormat ??
    formatByContent(sample, expected === "dimacs") ??
    formatByName(file.name ?? "", sample) ??
    "table";
  if (format === "dimacs") return { format, problem: parseDimacs(chunks) };
  if (format === "table") {
    if (!reading.options.inputFormat && /\.mtx(\.gz)?$/i.test(file.name ?? ""))
      reading.note(
        "the file has no %%MatrixMarket line, so it is read as a table, and a line of sizes would be an edge",
      );
    if (!reading.options.inputFormat && !konectKindOf(plain)) refuseBuried(plain);
    return { format, table: openDelimited(text, reading) };
  }
  if (format === "graphml")
    return { format: "graph", graph: parseGraphml(textOf(text, reading, encodingInXml(sample)), reading) };
  const json = { ...parseJson(textOf(text, reading), true), reading, isFile: true };
  refuseUnreadable(json);
  return { format, json };
}

export function readResultJson({ chunks }: NamedFile, reading: Reading): unknown {
  return parseJson(textOf(unpack(chunks), reading), false).value;
}
