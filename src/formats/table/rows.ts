/** Splits text into rows of trimmed cells, each with its line. Rows with nothing in them are left out. */
import { CsvError, parse } from "#csv-parse";
import { quote } from "../../errors/error.js";
import { MAX_ROW_BYTES, overLimit } from "../../errors/limits.js";
import { countLineEnds, parseError } from "../text/lines.js";

export interface TextRow {
  cells: string[];
  at: number;
}

/** Stands for any run of blanks. */
export const WHITESPACE = " ";

const LINE_END = /\r\n?|\n/;
const WORD_OR_QUOTED = /"((?:[^"]|"")*)"(?!\S)|\S+/g;

export function filledCells({ cells }: TextRow): number {
  return cells.reduce((count, cell) => count + Number(cell !== ""), 0);
}

/** Without the empty cells that a spreadsheet adds at the end. */
export function widthOf({ cells }: TextRow): number {
  return cells.findLastIndex((cell) => cell !== "") + 1;
}

function wordsOf(line: string): string[] {
  if (!line.includes('"')) return line.trim().split(/\s+/);
  return Array.from(line.matchAll(WORD_OR_QUOTED), ([word, quoted]) => quoted?.replaceAll('""', '"') ?? word);
}

/** Undefined if the text ends inside quotes. `line` is that of its start. */
function parseQuoted(text: string, delimiter: string, line: number): string[][] | undefined {
  try {
    const lenient = { trim: true, relax_quotes: true, relax_column_count: true };
    return parse(text, { delimiter, record_delimiter: ["\r\n", "\n", "\r"], ...lenient });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === "CSV_QUOTE_NOT_CLOSED") return undefined;
    const offset = Number(error.lines) - 1;
    const cause = `text follows a closing quote in ${quote(text.split(LINE_END)[offset])}; close any quote above, and double those inside a cell`;
    throw parseError(line + offset, cause);
  }
}

export class RowSplitter {
  /** Where the next row starts. */
  line = 1;
  readonly #delimiter: string;

  constructor(delimiter: string) {
    this.#delimiter = delimiter;
  }

  /** The rows of whole lines, or undefined if they end inside quotes. */
  split(text: string): TextRow[] | undefined {
    const delimiter = this.#delimiter;
    // Without a quote there is nothing to parse, and splitting is several times quicker.
    const isPlain = delimiter === WHITESPACE || !text.includes('"');
    const found = isPlain
      ? text.split(text.includes("\r") ? LINE_END : "\n").slice(0, -1)
      : parseQuoted(text, delimiter, this.line);
    if (!found) return undefined;
    const rows: TextRow[] = [];
    for (const record of found) {
      const at = this.line++;
      if (record === "") continue;
      const cells =
        typeof record !== "string" ? record : delimiter === WHITESPACE ? wordsOf(record) : record.split(delimiter);
      let isEmpty = true;
      for (let column = 0; column < cells.length; column++) {
        if (!isPlain && LINE_END.test(cells[column])) this.line += countLineEnds(cells[column]);
        cells[column] = cells[column].trim();
        isEmpty &&= cells[column] === "";
      }
      if (!isEmpty) rows.push({ cells, at });
    }
    return rows;
  }

  /** The line of the row whose quote `text` leaves open. */
  #lineOfOpenQuote(text: string): number {
    return this.split(`${text}"\n`)?.at(-1)?.at ?? this.line;
  }

  *rows(blocks: Iterable<string>): Generator<TextRow> {
    let open = "";
    let nextTry = 0;
    for (const block of blocks) {
      open += block;
      // Trying again only when the text has doubled keeps a long quotation linear.
      const rows = open.length < nextTry ? undefined : this.split(open);
      if (rows) {
        [open, nextTry] = ["", 0];
        yield* rows;
      } else if (open.length >= nextTry) {
        if (open.length > MAX_ROW_BYTES) {
          const subject = `line ${this.#lineOfOpenQuote(open)}: a quote is not closed, and its row passes`;
          throw overLimit(subject, MAX_ROW_BYTES, "bytes");
        }
        nextTry = Math.min(2 * open.length, MAX_ROW_BYTES + 1);
      }
    }
    const rest = this.split(open);
    if (!rest) throw parseError(this.#lineOfOpenQuote(open), "a quote is opened in this row and never closed");
    yield* rest;
  }
}
