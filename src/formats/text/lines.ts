/** Cuts bytes, however they arrive, into blocks of whole lines. */
import { SluiceError } from "../../errors/error.js";
import { overLimit } from "../../errors/limits.js";
import { type Chunks, join } from "./chunks.js";

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const END_OF_FILE_MARK = 26;

/** An error at a line of the input. Whoever opened the file adds its name. */
export function parseError(line: number, cause: string): SluiceError {
  return new SluiceError("PARSE_ERROR", `line ${line}: ${cause}`);
}

/** Just past the last line ending. A final carriage return does not count, as its line feed may follow. */
function endOfLastLine(chunk: Uint8Array): number {
  const feed = chunk.lastIndexOf(LINE_FEED);
  return (feed >= 0 ? feed : chunk.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN)) + 1;
}

/** Each block ends with a line ending, the last one too. `currentLine` says where the reader is, for a message. */
export function* lineBlocks(chunks: Chunks, longest: number, currentLine: () => number): Generator<Uint8Array> {
  let pending: Uint8Array[] = [];
  let pendingLength = 0;
  for (const chunk of chunks) {
    const end = endOfLastLine(chunk);
    if (end > 0) {
      // Only the line that straddles two chunks is copied.
      const firstEnd = chunk.indexOf(LINE_FEED) + 1 || end;
      yield join([...pending, chunk.subarray(0, firstEnd)]);
      if (end > firstEnd) yield chunk.subarray(firstEnd, end);
      pending = [];
      pendingLength = 0;
    }
    pending.push(new Uint8Array(chunk.subarray(end)));
    pendingLength += chunk.length - end;
    if (pendingLength > longest) throw overLimit(`line ${currentLine()}: the line passes`, longest, "bytes");
  }
  const rest = join(pending);
  const last = rest.at(-1) === END_OF_FILE_MARK ? rest.subarray(0, -1) : rest;
  if (last.length > 0) yield join([last, Uint8Array.of(LINE_FEED)]);
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (const ending = /\r\n?|\n/g; ending.test(text); ) count++;
  return count;
}

/** "line 3, column 7", both counted from 1. */
export function placeIn(text: string, offset: number): string {
  const before = text.slice(0, offset);
  const column = offset - Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
  return `line ${countLineEnds(before) + 1}, column ${column}`;
}
