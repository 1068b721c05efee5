/** Reads the integers of a judge's input or of someone's answer, and says where one is not what was expected. */
import { quote, type SluiceError } from "../errors/error.js";
import { MAX_EDGES, MAX_NODES } from "../errors/limits.js";
import type { Chunks } from "../formats/text/chunks.js";
import { parseError } from "../formats/text/lines.js";
import { Scanner, type Word } from "../formats/text/scanner.js";
import { unpack } from "../formats/text/unpack.js";
import { QuantityColumn, roomAfter } from "../network/quantities.js";

/** An integer of any size: its text where it has more than 15 digits. */
export type Integer = number | string;

export interface EdgeList {
  nodeCount: number;
  /** Counted from 0. */
  from: Int32Array;
  to: Int32Array;
  /** Each edge's third number, if it has one. */
  weights: Integer[];
}

export class Reader {
  readonly #scanner: Scanner;

  constructor(chunks: Chunks) {
    this.#scanner = new Scanner(unpack(chunks).chunks);
  }

  /** The line of the word last read. */
  get line(): number {
    return this.#scanner.line;
  }

  fault(cause: string): SluiceError {
    return parseError(this.line, cause);
  }

  unexpected(what: string, found: Word | undefined): SluiceError {
    return this.fault(`expected ${what}, but ${found === undefined ? "the text ends" : `found ${quote(found)}`}`);
  }

  word(): Word | undefined {
    return this.#scanner.findWord() ? this.#scanner.word() : undefined;
  }

  atEndOfLine(): boolean {
    return this.#scanner.atEndOfLine();
  }

  /** `item`, if given, completes `what`, as in "the tail of edge" 3. It is separate so that no message is built in vain. */
  ranged(least: number, most: number, what: string, item?: number): number {
    const word = this.word();
    if (typeof word === "number" && word >= least && word <= most) return word;
    throw this.unexpected(`${what}${item ? ` ${item}` : ""}, a whole number from ${least} to ${most}`, word);
  }

  integer(sign: "signed" | "unsigned", what: string, item?: number): Integer {
    const word = this.word();
    const isInteger = typeof word === "number" || /^[+-]?\d{1,300}$/.test(word ?? "");
    if (isInteger && (sign === "signed" || Number(word) >= 0)) return word as Integer;
    throw this.unexpected(
      `${what}${item ? ` ${item}` : ""}, a whole number${sign === "signed" ? "" : ", 0 or more"}`,
      word,
    );
  }

  /** One of two words, in any case. Returns whether it is the first. */
  either(first: string, second: string): boolean {
    const word = this.word();
    const upper = String(word).toUpperCase();
    if (upper !== first && upper !== second) throw this.unexpected(`${first} or ${second}`, word);
    return upper === first;
  }

  nodeCount(least: number): number {
    return this.ranged(least, MAX_NODES, "the number of nodes");
  }

  edgeCount(): number {
    return this.ranged(0, MAX_EDGES, "the number of edges");
  }

  /** `weight` names each edge's third number, if there is one. */
  edges(nodeCount: number, edgeCount: number, weight?: string): EdgeList {
    const from = new QuantityColumn(0);
    const to = new QuantityColumn(0);
    const weights: Integer[] = [];
    const weightName = `the ${weight} of edge`;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (edge === from.values.length) for (const column of [from, to]) column.grow(roomAfter(edge, edgeCount));
      from.values[edge] = this.ranged(1, nodeCount, "the first node of edge", edge + 1) - 1;
      to.values[edge] = this.ranged(1, nodeCount, "the second node of edge", edge + 1) - 1;
      if (weight) weights.push(this.integer("unsigned", weightName, edge + 1));
    }
    return { nodeCount, from: from.values as Int32Array, to: to.values as Int32Array, weights };
  }

  end(): void {
    const word = this.word();
    if (word !== undefined) throw this.unexpected("nothing more", word);
  }
}
