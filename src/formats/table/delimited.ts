/** Opens text whose cells are parted by a character or by blanks. */
import { MAX_ROW_BYTES } from "../../errors/limits.js";
import type { Reading } from "../reading.js";
import { type Field, USUAL_NAMES } from "../records/headers.js";
import { SAMPLE_ROWS } from "../records/records.js";
import { resumed } from "../text/chunks.js";
import { Decoder } from "../text/decode.js";
import { countLineEnds, lineBlocks, parseError } from "../text/lines.js";
import { withoutDecoration } from "../text/pasted.js";
import type { Unpacked } from "../text/unpack.js";
import { findDelimiter, givenDelimiter } from "./delimiter.js";
import { declaresEdges, konectKindOf } from "./edge-list.js";
import { recognisedFields, SEARCHED_CELLS } from "./recognise.js";
import { RowSplitter, type TextRow, WHITESPACE } from "./rows.js";
import { Table } from "./table.js";

const SAMPLE_LENGTH = 2 ** 15;
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[\t,;]*(?=[\r\n])/i;
const COMMENT = /^[#%]/;
const FIELDS = Object.keys(USUAL_NAMES) as Field[];

export function* decodedBlocks({ chunks, isUtf8 }: Unpacked, reading: Reading): Generator<string> {
  const decoder = new Decoder(isUtf8 ? "utf-8" : reading.options.encoding, reading);
  let line = 1;
  for (const block of lineBlocks(chunks, MAX_ROW_BYTES, () => line)) {
    const text = decoder.decode(block, line);
    line += countLineEnds(text);
    yield text;
  }
}

/** Among words, a header may be written as a comment, and a unit in brackets belongs to the word before it. */
function asHeaderOfWords(row: TextRow, reading: Reading): TextRow {
  if (!row.cells.some((cell) => /^[#%([]/.test(cell)) || row.cells.length > SEARCHED_CELLS) return row;
  const cells = row.cells
    .join(" ")
    .replace(/^[#%]+ ?/, "")
    .split(/ (?![([])/);
  const known = recognisedFields(cells, FIELDS, reading);
  return known >= 2 && (known >= cells.length - 1 || !COMMENT.test(row.cells[0])) ? { ...row, cells } : row;
}

function withHeaderOfWords(rows: Iterator<TextRow>, reading: Reading): Iterator<TextRow> {
  let plain = 0;
  return {
    next() {
      const next = rows.next();
      if (next.done || plain >= SAMPLE_ROWS) return next;
      if (!COMMENT.test(next.value.cells[0])) plain++;
      return { value: asHeaderOfWords(next.value, reading) };
    },
  };
}

/** The comments at the top. They may stand under a title, unless they are KONECT's, whose every other row is an edge. */
function preambleOf(start: string): string | undefined {
  const [, title, comments] = /^((?:.*(?:\r\n?|\n)){0,4}?)((?:\s*[#%].*)+)/.exec(start.slice(0, 2000)) ?? [];
  return title && konectKindOf(comments) ? undefined : comments;
}

function* undecorated(blocks: Iterable<string>): Generator<string> {
  for (const block of blocks) yield withoutDecoration(block);
}

export function openDelimited(file: Unpacked, reading: Reading): Table {
  let blocks = decodedBlocks(file, reading);
  let start = "";
  for (let next = blocks.next(); !next.done; next = blocks.next()) {
    start += next.value;
    if (start.length >= SAMPLE_LENGTH) break;
  }
  if (declaresEdges(preambleOf(withoutDecoration(start))))
    [start, blocks] = [withoutDecoration(start), undecorated(blocks)];
  const declared = SEPARATOR_LINE.exec(start);
  if (declared) start = start.slice(declared[0].length);
  const delimiter =
    givenDelimiter(reading) ??
    declared?.[1] ??
    findDelimiter(start, (cells) => recognisedFields(cells, FIELDS, reading));
  const rows = new RowSplitter(delimiter).rows(resumed([start], blocks));
  const preamble = preambleOf(start);
  const table = new Table(
    { rows: delimiter === WHITESPACE ? withHeaderOfWords(rows, reading) : rows, delimiter, preamble },
    reading,
  );
  if (table.head.length === 0) throw parseError(1, start.trim() === "" ? "the file is empty" : "the file has no rows");
  return table;
}
