/** Turns the bytes of a text file, however it was saved and however they arrive, into blocks of whole UTF-8 lines. */
import { SluiceError } from "../error.js";

/** A file's bytes in pieces of any size. A piece need only stay valid until the next is asked for. */
export type Chunks = Iterable<Uint8Array>;

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
const END_OF_FILE_MARK = 26;
const LONGEST_LINE = 64 * 2 ** 20;

/** An error at a line of the input. Whoever opened the file adds its name. */
export function parseError(line: number, cause: string): SluiceError {
  return new SluiceError("PARSE_ERROR", `line ${line}: ${cause}`);
}

function join(pieces: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

const SIGNATURES: readonly (readonly [string, number[]])[] = [
  ["gzip data; unpack it first", [0x1f, 0x8b]],
  ["a zip archive or a workbook, not text", [0x50, 0x4b, 3, 4]],
  ["UTF-32 text; save it as UTF-8", [0xff, 0xfe, 0, 0]],
  ["UTF-32 text; save it as UTF-8", [0, 0, 0xfe, 0xff]],
];
const SIGNATURE_LENGTH = 4;

/** These formats start with an ASCII character, so a zero byte gives away UTF-16 that has no byte-order mark. */
function encodingOf(start: Uint8Array): string {
  const foreign = SIGNATURES.find(([, bytes]) => bytes.every((byte, index) => start[index] === byte));
  if (foreign) throw parseError(1, `the file is ${foreign[0]}`);
  if ((start[0] === 0xff && start[1] === 0xfe) || (start[0] !== 0 && start[1] === 0)) return "utf-16le";
  return (start[0] === 0xfe && start[1] === 0xff) || (start[0] === 0 && start[1] !== 0) ? "utf-16be" : "utf-8";
}

/** The same bytes, with enough in the first piece to tell the encoding. */
function* withLongStart(chunks: Chunks): Generator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array(0);
  for (const chunk of chunks) {
    if (start && start.length + chunk.length < SIGNATURE_LENGTH) start = join([start, chunk]);
    else {
      yield start?.length ? join([start, chunk]) : chunk;
      start = undefined;
    }
  }
  if (start?.length) yield start;
}

function* asUtf8(chunks: Chunks): Generator<Uint8Array> {
  let isFirst = true;
  let decoder: TextDecoder | undefined;
  for (const chunk of withLongStart(chunks)) {
    if (isFirst && encodingOf(chunk) !== "utf-8") decoder = new TextDecoder(encodingOf(chunk));
    if (decoder) yield new TextEncoder().encode(decoder.decode(chunk, { stream: true }));
    else yield isFirst && chunk[0] === 0xef && chunk[1] === 0xbb && chunk[2] === 0xbf ? chunk.subarray(3) : chunk;
    isFirst = false;
  }
}

/** Just past the last line ending. A final carriage return does not count, as its line feed may follow. */
function endOfLastLine(chunk: Uint8Array): number {
  const feed = chunk.lastIndexOf(LINE_FEED);
  return (feed >= 0 ? feed : chunk.subarray(0, -1).lastIndexOf(CARRIAGE_RETURN)) + 1;
}

/** Each block ends with a line ending, the last one too. `currentLine` says where the reader is, for a message. */
export function* lineBlocks(chunks: Chunks, currentLine: () => number): Generator<Uint8Array> {
  let pending: Uint8Array[] = [];
  let pendingLength = 0;
  for (const chunk of asUtf8(chunks)) {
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
    if (pendingLength > LONGEST_LINE) {
      throw new SluiceError(
        "TOO_LARGE",
        `line ${currentLine()}: the line passes the limit of ${LONGEST_LINE / 2 ** 20} MiB`,
      );
    }
  }
  const rest = join(pending);
  const last = rest.at(-1) === END_OF_FILE_MARK ? rest.subarray(0, -1) : rest;
  if (last.length > 0) yield join([last, Uint8Array.of(LINE_FEED)]);
}

/** A file's whole text, for formats that are not read line by line. */
export function readText(chunks: Chunks): string {
  const decoder = new TextDecoder();
  let text = "";
  for (const chunk of asUtf8(chunks)) text += decoder.decode(chunk, { stream: true });
  return text + decoder.decode();
}
