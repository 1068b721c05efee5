/** Tells from a table's first lines what parts its cells. */
import { quote, SluiceError } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import { looksLikeNumber } from "../records/notation.js";
import { RowSplitter, WHITESPACE } from "./rows.js";

const SAMPLE_LINES = 60;
const LONGEST_SAMPLE_LINE = 2000;
const SPELT_OUT: Readonly<Record<string, string>> = { tab: "\t", "\\t": "\t", space: WHITESPACE };

export function givenDelimiter(reading: Reading): string | undefined {
  const { delimiter } = reading.options;
  if (delimiter === undefined) return undefined;
  if (Object.hasOwn(SPELT_OUT, delimiter)) return SPELT_OUT[delimiter];
  if (/^[^"\r\n]$/.test(delimiter)) return delimiter;
  const cause = "but must be one character, tab or space";
  throw new SluiceError("INVALID_OPTION", `${reading.option("delimiter")} is ${quote(delimiter)}, ${cause}`);
}

/** Quotes are dropped, and with them any delimiter between them. */
function sampleOf(text: string): string {
  const lines = text
    .slice(0, 2 ** 17)
    .replace(/(?<=^|[\s,;|])"(?:[^"]|"")*"/g, (quoted) => quoted.slice(1, -1).replace(/[\s,;|"]/g, "_"))
    .replaceAll('"', "_")
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "" && !/^[#%]( |$)/.test(line));
  return lines.slice(0, SAMPLE_LINES).reduce((sample, line) => `${sample}${line.slice(0, LONGEST_SAMPLE_LINE)}\n`, "");
}

function isEven(rows: string[][]): boolean {
  return rows.every((cells) => cells.length === rows[0].length);
}

/** `recognises` counts the cells of a row that are known as headers. */
export function findDelimiter(text: string, recognises: (cells: string[]) => number): string {
  const sample = sampleOf(text);
  const rowsBy = (delimiter: string): string[][] =>
    (new RowSplitter(delimiter).split(sample) ?? []).map((row) => row.cells);
  const words = rowsBy(WHITESPACE);
  const candidates = ["\t", ";", ",", "|"].map((delimiter) => ({ delimiter, rows: rowsBy(delimiter) }));
  const headed = candidates.find(({ rows }) => rows.some((cells) => recognises(cells) >= 2));
  // A title may be most of a short file, and so the last row counts as well as the majority.
  const found =
    headed ??
    candidates.slice(0, 3).find(({ rows }) => {
      const parted = rows.filter((cells) => cells.length > 1).length;
      const isOnlyWay = parted > 0 && words.every((cells) => cells.length === 1);
      return isOnlyWay || 2 * parted > rows.length || (parted > 1 && (rows.at(-1) as string[]).length > 1);
    });
  if (!found) return WHITESPACE;
  const isAlignedByTabs = found.delimiter === "\t" && !isEven(found.rows) && isEven(words);
  const hasDecimalCommas =
    found.delimiter === "," &&
    !headed &&
    words.every((cells) => cells.length > 2 && cells.every((cell) => !cell.includes(",") || looksLikeNumber(cell)));
  return isAlignedByTabs || hasDecimalCommas ? WHITESPACE : found.delimiter;
}
