/** How a cell, a number and someone's text are written. */
import type { ExtraColumn } from "../formats/inputs.js";
import { decimalOf, formatDecimal } from "../numbers/decimal.js";
import { printable } from "../text/printable.js";
import type { Column } from "./description.js";

export function shortened(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

const LONGEST_NAME = 32;

/** For a picture. Long names tend to differ at their ends. */
export function withoutMiddle(name: string, longest = LONGEST_NAME): string {
  const characters = name.length > longest ? [...name] : [];
  const tail = Math.floor(longest * 0.4);
  return characters.length > longest
    ? [...characters.slice(0, longest - tail - 1), "…", ...characters.slice(-tail)].join("")
    : name;
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Exactly, with no exponent. */
export function numberText(value: unknown, infinity = "∞"): string {
  if (typeof value !== "number") return String(value);
  const size = Math.abs(value);
  if (size === Infinity) return value < 0 ? `-${infinity}` : infinity;
  return value === 0 || (size >= 1e-6 && size <= Number.MAX_SAFE_INTEGER)
    ? String(value)
    : formatDecimal(decimalOf(value));
}

/** For people. */
export function cellText(cell: unknown, isNumber = false): string {
  if (cell === undefined || cell === null) return "";
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  if (typeof cell === "object") return JSON.stringify(cell);
  return isNumber ? numberText(cell) : String(cell);
}

export function textColumn(name: string, cell: Column["cell"]): Column {
  return { name, cell };
}

export function idColumn(name: string, cell: Column["cell"]): Column {
  return { name, isId: true, cell };
}

export function numberColumn(name: string, cell: Column["cell"], edits?: Column["edits"]): Column {
  return { name, isNumber: true, cell, edits };
}

/** A table's own columns and then the input's others, renamed where two would share a name. */
export function withExtras(
  own: Column[],
  extras: readonly ExtraColumn[] = [],
  rowOf = (row: number): number => row,
): Column[] {
  const names = new Set(own.map(({ name }) => name.toLowerCase()));
  const others = extras.map(({ name, cells }) => {
    let free = name;
    for (let copy = 1; free !== "" && names.has(free.toLowerCase()); copy++)
      free = `input ${name}${copy > 1 ? ` ${copy}` : ""}`;
    names.add(free.toLowerCase());
    return textColumn(free, (row) => cells[rowOf(row)]);
  });
  return [...own, ...others];
}
