/** Reads whitespace-separated words and numbers from bytes, and knows the line of each. Small integers never become strings. */

import { MAX_LINE_BYTES } from "../../errors/limits.js";
import type { Chunks } from "./chunks.js";
import { textDecoder } from "./codecs.js";
import { CARRIAGE_RETURN, LINE_FEED, lineBlocks } from "./lines.js";

const SPACE = 32;
const TAB = 9;
const FORM_FEED = 12;
const VERTICAL_TAB = 11;
const MINUS = 45;
const ZERO = 48;
/** Up to this many digits add up exactly in a double. */
const EXACT_DIGITS = 15;
/** A word is cut off here; no number may be as long. */
const LONGEST_WORD = 1001;

/** A number if it is a plain integer of up to 15 digits, and otherwise its text. */
export type Word = number | string;

export class Scanner {
  /** The line of the word last read, from 1. */
  line = 1;
  readonly #blocks: Iterator<Uint8Array>;
  #bytes: Uint8Array = new Uint8Array(0);
  #position = 0;

  /** Takes bytes that are already unpacked. */
  constructor(chunks: Chunks) {
    this.#blocks = lineBlocks(chunks, MAX_LINE_BYTES, () => this.line);
  }

  /** Where the word last read starts or, with `isAhead`, where the next would. */
  place(isAhead = false): string {
    let start = this.#position;
    while (!isAhead && start > 0 && this.#bytes[start - 1] > SPACE) start--;
    let lineStart = start;
    while (lineStart > 0 && !this.#endsLineAt(lineStart - 1)) lineStart--;
    return `line ${this.line}, column ${start - lineStart + 1}`;
  }

  /** The length of the blank at `position`: a space, a tab, or the no-break space that pasting from a page leaves. */
  #blankAt(position: number): number {
    const byte = this.#bytes[position];
    if (byte === SPACE || byte === TAB || byte === FORM_FEED || byte === VERTICAL_TAB) return 1;
    return byte === 0xc2 && this.#bytes[position + 1] === 0xa0 ? 2 : 0;
  }

  #endsLineAt(position: number): boolean {
    return this.#bytes[position] === LINE_FEED || this.#bytes[position] === CARRIAGE_RETURN;
  }

  /** Whether the present line has no more words. */
  atEndOfLine(): boolean {
    while (this.#bytes[this.#position] <= SPACE || this.#bytes[this.#position] === 0xc2) {
      const length = this.#blankAt(this.#position);
      if (length === 0) break;
      this.#position += length;
    }
    return this.#endsLineAt(this.#position);
  }

  skipLine(): void {
    while (!this.#endsLineAt(this.#position)) this.#position++;
  }

  /** Moves to the next word, on this line or a later one. At the end of the input it returns false and `line` stays. */
  findWord(): boolean {
    const lastLine = this.line;
    while (true) {
      if (this.#position === this.#bytes.length) {
        const block = this.#blocks.next();
        if (block.done) {
          this.line = lastLine;
          return false;
        }
        this.#bytes = block.value;
        this.#position = 0;
      }
      if (!this.atEndOfLine()) return true;
      const byte = this.#bytes[this.#position++];
      if (byte === LINE_FEED || this.#position === this.#bytes.length || this.#bytes[this.#position] !== LINE_FEED)
        this.line++;
    }
  }

  /** The first byte of the next word, which must exist. */
  peek(): number {
    return this.#bytes[this.#position];
  }

  /** Lets a faster reader take whole lines from here on. Returns whether it took any. */
  offerLines(reader: { takePlainLines(bytes: Uint8Array, start: number): { lines: number; end: number } }): boolean {
    const { lines, end } = reader.takePlainLines(this.#bytes, this.#position);
    if (lines === 0) return false;
    // The last line's ending is left, so that `line` is still that of the last word.
    this.line += lines - 1;
    this.#position = end - 1;
    return true;
  }

  /** The next word on the present line, or undefined at its end. */
  word(): Word | undefined {
    const bytes = this.#bytes;
    let position = this.#position;
    while (bytes[position] === SPACE) position++;
    const isNegative = bytes[position] === MINUS;
    if (isNegative) position++;
    const firstDigit = position;
    let value = 0;
    let byte = bytes[position];
    for (; (byte - ZERO) >>> 0 < 10; byte = bytes[++position]) value = value * 10 + (byte - ZERO);
    const isEnded = byte === SPACE || byte === LINE_FEED || byte === CARRIAGE_RETURN || byte === TAB;
    if (!isEnded || position === firstDigit || position - firstDigit > EXACT_DIGITS) return this.#unusualWord();
    this.#position = position;
    return isNegative ? 0 - value : value;
  }

  #unusualWord(): Word | undefined {
    const start = this.#position;
    if (this.atEndOfLine()) return undefined;
    if (this.#position > start) return this.word();
    while (!this.#endsLineAt(this.#position) && this.#blankAt(this.#position) === 0) this.#position++;
    const bytes = this.#bytes.subarray(start, Math.min(this.#position, start + LONGEST_WORD));
    const text = bytes.every((byte) => byte < 128) ? String.fromCharCode(...bytes) : textDecoder().decode(bytes);
    return /^[+-]?\d{1,15}$/.test(text) ? Number(text) + 0 : text;
  }
}
