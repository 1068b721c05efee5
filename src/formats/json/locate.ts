/** Finds places in JSON text for messages, which JSON.parse cannot do. */
import { quote } from "../../errors/error.js";

export type JsonPath = readonly (string | number)[];

const BLANKS = /[ \t\r\n]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|-?Infinity|NaN)(?![\w.])/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids exactly these in a string.
const STRING_PART = /[^"\\\u0000-\u001f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

class Stop extends Error {}

/** Walks the text as its grammar says. Its nesting is already known to be shallow. */
class Walker {
  offset = 0;
  /** The start of the deepest value on `wanted` so far. */
  found = 0;
  readonly #text: string;
  readonly #wanted: JsonPath | undefined;

  constructor(text: string, wanted?: JsonPath) {
    this.#text = text;
    this.#wanted = wanted;
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const matches = pattern.test(this.#text);
    if (matches) this.offset = pattern.lastIndex;
    return matches;
  }

  #take(mark: string): boolean {
    this.#skip(BLANKS);
    const matches = this.#text[this.offset] === mark;
    if (matches) this.offset++;
    return matches;
  }

  #fail(expected: string): never {
    const word = /^([\w.+-]+|.)/s.exec(this.#text.slice(this.offset, this.offset + 40))?.[0];
    if (word === undefined) this.offset = this.#text.trimEnd().length;
    throw new Stop(`expected ${expected}, but ${word === undefined ? "the file ends" : `found ${quote(word)}`}`);
  }

  /** After its opening quote. */
  #string(): string {
    const start = this.offset - 1;
    while (this.#skip(STRING_PART));
    if (this.#text[this.offset] !== '"') this.#fail("a closing quote");
    return this.#text.slice(start, ++this.offset);
  }

  /** `depth` counts the steps of the wanted path that lead here, and is -1 off it. */
  #value(depth: number): void {
    this.#skip(BLANKS);
    if (depth >= 0) this.found = this.offset;
    if (depth === this.#wanted?.length) throw new Stop();
    const step = depth < 0 ? undefined : this.#wanted?.[depth];
    const close = this.#take("[") ? "]" : this.#take("{") ? "}" : undefined;
    if (close === undefined) {
      if (this.#take('"')) this.#string();
      else if (!this.#skip(LITERAL)) this.#fail("a value");
      return;
    }
    for (let index = 0; !this.#take(close); index++) {
      if (index > 0 && !this.#take(",")) this.#fail(`"," or "${close}"`);
      let key: string | number = index;
      if (close === "}") {
        key = this.#take('"') ? this.#string() : this.#fail("a name in double quotes");
        if (step !== undefined) key = JSON.parse(key);
        if (!this.#take(":")) this.#fail('":"');
      }
      this.#value(key === step ? depth + 1 : -1);
    }
  }

  /** Returns what stopped it. */
  walk(): string {
    try {
      this.#value(0);
      this.#skip(BLANKS);
      if (this.offset < this.#text.length) this.#fail("the end of the file");
      return "Infinity and NaN are not numbers in a result";
    } catch (error) {
      if (error instanceof Stop) return error.message;
      throw error;
    }
  }
}

export function findSyntaxFault(text: string): { offset: number; cause: string } {
  const walker = new Walker(text);
  const cause = walker.walk();
  return { offset: walker.offset, cause };
}

export function offsetOf(text: string, path: JsonPath): number {
  const walker = new Walker(text, path);
  walker.walk();
  return walker.found;
}
