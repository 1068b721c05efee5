/** MineLib's ultimate pit (Espinoza, Goycoolea, Moreno and Newman, Annals of Operations Research 206, 2013). */
import { quote } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import { documentRecords, type Records, type Row } from "../records/records.js";
import { parseError } from "../text/lines.js";
import { checkCount, checkRoom, countIn, type Line } from "./lines.js";

/** The rows of a .upit file: a block's number, its value, and room for its predecessors. */
export function parseUpit(lines: Iterable<Line>): Row[] {
  const blocks: Row[] = [];
  let declared: Line | undefined;
  for (const { text, at } of lines) {
    if (text[0] === "%") continue;
    if (/^EOF$/i.test(text)) break;
    const [, key, value] = /^([A-Z_ ]+):\s*(.*)/i.exec(text) ?? [];
    if (/^TYPE/i.test(key) && !/^UPIT$/i.test(value))
      throw parseError(at, `the type is ${quote(value)}, and only UPIT is a closure`);
    if (/^NBLOCKS/i.test(key)) declared = { text: value, at };
    if (key !== undefined) continue;
    const words = text.split(/\s+/);
    if (words.length !== 2) throw parseError(at, `expected a block and its value, but found ${quote(text)}`);
    checkRoom(blocks.push({ at, cells: [countIn(words[0], "the block", at), words[1]] }));
  }
  checkCount(countIn(declared?.text, "NBLOCKS", declared?.at ?? 1), blocks.length, "blocks", declared?.at ?? 1);
  return blocks;
}

/** Each line of a .prec file is a block, how many must be dug before it, and those. */
export function addPrecedence(blocks: readonly Row[], lines: Iterable<Line>, reading: Reading): void {
  const rows = new Map(blocks.map((row) => [row.cells[0], row]));
  for (const { text, at } of lines) {
    if (text[0] === "%" || /^EOF$/i.test(text)) continue;
    const [block, count, ...before] = text.split(/\s+/).map((word) => countIn(word, "a block or a count", at));
    if (count === undefined) throw parseError(at, "the number of predecessors is missing");
    checkCount(count, before.length, "predecessors", at);
    const unknown = [block, ...before].find((id) => !rows.has(id));
    if (unknown !== undefined) throw parseError(at, `block ${unknown} is not among the pit's blocks`);
    const { cells } = rows.get(block) as Row;
    if (cells[2] !== undefined) throw parseError(at, `block ${block} already has a line`);
    cells[2] = before;
  }
  // The format gives every block a line, so a file without them may have been cut short.
  const missing = blocks.filter(({ cells }) => cells[2] === undefined);
  if (missing.length === 0) return;
  if (missing.length === blocks.length) throw parseError(1, "the file has no line for any block");
  const others = missing.length > 1 ? `, nor for ${missing.length - 1} more` : "";
  reading.note(
    `the precedence file has no line for block ${missing[0].cells[0]}${others}; such a block requires no other`,
  );
}

export function blockRecords(blocks: readonly Row[], reading: Reading): Records {
  return documentRecords(["id", "value", "requires"], blocks, reading);
}
