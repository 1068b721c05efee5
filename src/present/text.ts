/** For a terminal: the answer first, then short aligned tables. */
import { printable } from "../text/printable.js";
import { cellText, shortened } from "./cells.js";
import { type Description, FINDINGS_TITLE, headlineOf, rowAt, rowCount, type Table } from "./description.js";

export const SHOWN_ROWS = 20;
const MORE_BY_FLAG = "--all shows them, and --format csv or json has everything";
const LONGEST_NAME = 48;
const LONGEST_LAST_CELL = 200;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}]/gu;

/** In a terminal's cells: none for an accent, and two for an East Asian character or an emoji. */
function widthOf(text: string): number {
  return [...text.replace(/[\p{M}\p{Cf}]/gu, "").replace(WIDE, "  ")].length;
}

export interface TextOptions {
  rows: number;
  isStyled: boolean;
  /** How to see the rows that are left out. */
  more?: string;
}

function tableLines(
  table: Table,
  { rows, more = MORE_BY_FLAG }: TextOptions,
  bold: (text: string) => string,
): string[] {
  const { columns } = table;
  const total = rowCount(table);
  if (total === 0) return [];
  const cellsAt = (position: number): string[] =>
    columns.map(({ cell, isNumber }, column) => {
      const text = cellText(cell(rowAt(table, position)), isNumber);
      return printable(
        isNumber ? text : shortened(text, column === columns.length - 1 ? LONGEST_LAST_CELL : LONGEST_NAME),
      );
    });
  const grid = [
    columns.map(({ name }) => printable(name).replace(/^([a-z]+)_(?=[a-z]+$)/, "$1 ")),
    ...Array.from({ length: Math.min(total, rows) }, (_, position) => cellsAt(position)),
  ];
  const widths = columns.map((_, column) =>
    grid.reduce((widest, cells) => Math.max(widest, widthOf(cells[column])), 0),
  );
  const align = (text: string, column: number): string => {
    const padding = " ".repeat(widths[column] - widthOf(text));
    return columns[column].isNumber ? padding + text : text + padding;
  };
  const lines = grid.map((cells) => `  ${cells.map(align).join("  ")}`.trimEnd());
  if (total > rows) lines.push(`  … and ${total - rows} more; ${more}`);
  return ["", bold(`${table.title}:`), ...lines];
}

export function* writeText(
  description: Description,
  tables: readonly Table[],
  options: TextOptions,
): Generator<string> {
  const bold = (text: string): string => (options.isStyled ? `\x1b[1m${text}\x1b[22m` : text);
  const [headline, sentence] = [headlineOf(description), description.sentence].map(printable);
  yield description.figure === undefined ? `${bold(`${headline}:`)} ${sentence}\n` : `${bold(headline)}\n${sentence}\n`;
  if (description.findings?.length) yield `\n${bold(`${FINDINGS_TITLE}:`)}\n`;
  for (const { text } of description.findings ?? []) yield `  ${printable(text)}\n`;
  for (const table of tables) for (const line of tableLines(table, options, bold)) yield `${line}\n`;
}
