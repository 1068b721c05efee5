/** What Sluice refuses to go beyond. docs/limits.md gives the reasons. */
import { SluiceError } from "./error.js";

const MEBIBYTE = 2 ** 20;

export const MAX_NODES = 50_000_000;
export const MAX_EDGES = 100_000_000;
/** What a JavaScript Map can hold. */
export const MAX_NAMES = 2 ** 24;
/** In DIMACS and the judge's formats, where one line may list every edge. */
export const MAX_LINE_BYTES = 64 * MEBIBYTE;
export const MAX_ROW_BYTES = 4 * MEBIBYTE;
/** One string, number, tag or comment in JSON or GraphML. */
export const MAX_VALUE_BYTES = 4 * MEBIBYTE;
export const MAX_NESTING = 100;
/** JSON and GraphML are held whole, and JavaScript has no longer string. */
export const MAX_DOCUMENT_BYTES = 500 * MEBIBYTE;
/** Objects and lists in JSON, and nodes and edges in GraphML: more would exhaust the heap, which no program can survive. */
export const MAX_DOCUMENT_OBJECTS = 10_000_000;
/** Nodes, or edges, in the graph formats whose readers hold a row for each, at about a kilobyte of the heap. */
export const MAX_GRAPH_ROWS = 2_500_000;
export const MAX_UNZIPPED_BYTES = 2048 * MEBIBYTE;
/** A workbook, packed or unpacked. Its sheets are held whole, with the empty cells between those that are filled. */
export const MAX_WORKBOOK_BYTES = 256 * MEBIBYTE;
export const MAX_WORKBOOK_CELLS = 20_000_000;

/** `subject` has its verb, as in "the line passes". */
export function overLimit(subject: string, limit: number, unit: string): SluiceError {
  const size = unit === "bytes" ? `${limit / MEBIBYTE} MiB` : `${limit} ${unit}`;
  return new SluiceError("TOO_LARGE", `${subject} the limit of ${size}`);
}
