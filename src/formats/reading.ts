/** What every reader is told, and how it speaks to its user. */

import { type ErrorCode, expectObject, quote, SluiceError } from "../errors/error.js";
import type { OptionNamer } from "../text/message.js";
import { Account } from "./account.js";
import type { Chunks } from "./text/chunks.js";

/** Text, or bytes whole or in pieces. Bytes may be gzipped. */
export type FileContents = string | Uint8Array | ArrayBuffer | Iterable<Uint8Array>;

/** The columns or attributes to read, by name or by position from 1. `"none"` leaves a field unread. */
export interface ColumnNames {
  from?: string;
  to?: string;
  capacity?: string;
  cost?: string;
  lower?: string;
  id?: string;
  supply?: string;
  demand?: string;
  nodeCapacity?: string;
  value?: string;
  requires?: string;
  wins?: string;
  remaining?: string;
}

export const CHOICES = {
  inputFormat: ["table", "json", "graphml", "dimacs"],
  decimal: ["point", "comma"],
  names: ["none", "rows", "columns", "both"],
  shape: ["edges", "matrix", "tableau", "choices"],
} as const;

export interface ReadOptions extends ColumnNames {
  /** Default: told by the content. */
  inputFormat?: "table" | "json" | "graphml" | "dimacs";
  /** The code page of bytes that are not UTF-8 or UTF-16. Default Windows-1252. */
  encoding?: string;
  /** Between a table's cells: one character, `"tab"` or `"space"`. Default: told by the content. */
  delimiter?: string;
  /** The decimal mark, where the file's own numbers do not settle it. */
  decimal?: "point" | "comma";
  /** Whether a table's first row is a header, where its words do not show it. */
  header?: boolean;
  /** What a cost matrix has names for, where its cells do not show it. */
  names?: "none" | "rows" | "columns" | "both";
  /** How a table is laid out, where its cells do not show it. */
  shape?: "edges" | "matrix" | "tableau" | "choices";
  /** The sheet of a workbook that holds the problem, by name or by position from 1. */
  sheet?: string;
  /** Edges run both ways, but for those that are themselves marked as directed. */
  undirected?: boolean;
  /** Told what was read, and of each assumption that the reader had to make. */
  onNote?: (note: string) => void;
}

export class Reading {
  readonly options: ReadOptions;
  readonly option: OptionNamer;
  readonly account: Account;

  constructor(options: ReadOptions, option: OptionNamer, account = new Account()) {
    expectObject(options, "the options", "INVALID_OPTION");
    for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
      const value = options[name as keyof typeof CHOICES];
      if (value === undefined || choices.includes(value)) continue;
      throw new SluiceError("INVALID_OPTION", `${option(name)} is ${quote(value)}, not one of ${choices.join(", ")}`);
    }
    this.options = options;
    this.option = option;
    this.account = account;
  }

  /** For a document's own nodes, when the options are meant for a node table. */
  withoutColumnNames(): Reading {
    return new Reading({ decimal: this.options.decimal, onNote: this.options.onNote }, this.option, this.account);
  }

  /** For a second file, to which the options about the first one's form do not apply. */
  forSecondFile(): Reading {
    const form = { inputFormat: undefined, header: undefined, shape: undefined, sheet: undefined };
    return new Reading({ ...this.options, ...form }, this.option, this.account);
  }

  /** For a look at a table that may not be read, which no option and no note is about. */
  forJudging(): Reading {
    const { from, to } = this.options;
    return new Reading({ from, to }, this.option);
  }

  /** Says what was read, once all of it has been. */
  state(what: string): void {
    this.note(this.account.statement(what));
  }

  note(text: string): void {
    this.options.onNote?.(text);
  }
}

export interface NamedFile {
  /** For messages, and as a hint of the format. */
  name?: string;
  chunks: Chunks;
}

/** An error that already names its file. */
class FileError extends SluiceError {}

export function inFile<Value>(name: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (
      name === undefined ||
      !(error instanceof SluiceError) ||
      error instanceof FileError ||
      error.code === "TIME_LIMIT"
    )
      throw error;
    throw new FileError(error.code, `${name}: ${error.message}`);
  }
}

export function fault(place: string, cause: string, code: ErrorCode = "PARSE_ERROR"): SluiceError {
  return new SluiceError(code, place ? `${place}: ${cause}` : cause);
}

/** Gives an error from the network layer the place that caused it. */
export function atPlace<Value>(place: () => string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof SluiceError ? fault(place(), error.message, error.code) : error;
  }
}
