/** One description of an answer, from which text, CSV, pictures, the report and the page are all made. */
import type { Position } from "../formats/inputs.js";
import type { Graph } from "../network/columns.js";
import type { EditableField } from "../tasks/edit.js";

/** Edges and nodes of a scene. */
export interface Marks {
  edges?: readonly number[];
  nodes?: readonly number[];
}

export interface Column {
  name: string;
  /** The name in words, where it is written for programs. */
  title?: string;
  /** A number column's cells are numbers or decimal strings. Any other string is someone's text. */
  isNumber?: boolean;
  /** An id is never missing, so an empty one is a name too. */
  isId?: boolean;
  cell(row: number): unknown;
  /** What a change to a cell changes in the input. */
  edits?: EditableField;
}

export interface Table {
  /** What `--table` calls it. */
  name: string;
  title: string;
  columns: Column[];
  /** How many rows there are, or which of a longer table's. */
  rows: number | Pick<readonly number[], "length" | "at">;
  /** Whether its ids are the numbers from 1 to the count of its rows. */
  isNumbered?: boolean;
  marksOf?(row: number): Marks;
  /**
   * `"answer"`: it says more than the input's own rows do. `"detail"`: it only spells out another table.
   * `"optional"`: such a detail, too large to give unless it is asked for by name.
   */
  role?: "answer" | "detail" | "optional";
  /** What its columns mean, where their names do not say. */
  note?: string;
}

export type EdgeStyle = "absent" | "idle" | "plain" | "flow" | "full" | "cut" | "path";
export type NodeStyle = "plain" | "inside" | "full" | "blocked";

export interface SceneEdge {
  style: EdgeStyle;
  label?: string;
  /** What the width shows. */
  amount?: number;
  /** Whether the arrow is at `to` (1), at `from` (-1) or absent (0). */
  arrow: 1 | 0 | -1;
  /** Which path it is on. */
  series?: number;
  /** Whether a crowded picture may leave it out, as it may any idle edge. */
  isMinor?: boolean;
}

export interface SceneNode {
  name: string;
  style: NodeStyle;
  detail?: string;
  /** Positive where flow starts and negative where it ends. A source's or a sink's is infinite. */
  supply?: number;
}

/** Edges that all run from rows to columns, and so can be drawn as the cells of a table. */
export interface CostGrid {
  /** The nodes. */
  rows: readonly number[];
  columns: readonly number[];
  costAt(edge: number): number | string;
  /** What a chosen cell carries, if that may be other than 1. */
  amountAt?(edge: number): number | string;
  maximize: boolean;
}

/** A graph to draw, of any size: nothing is worked out for an edge or a node until it is asked for. */
export interface Scene extends Graph {
  edge(index: number): SceneEdge;
  node(index: number): SceneNode;
  /** What matters most, in order, and its name in a sentence. */
  focus: Marks & { name: string };
  edgeLegend: Partial<Record<EdgeStyle, string>>;
  nodeLegend: Partial<Record<NodeStyle, string>>;
  /** In a graph of two sides, the first node of the right one. */
  firstRight?: number;
  positions?: readonly (Position | undefined)[];
  /** Whether the positions are longitudes and latitudes. */
  isGeographic?: boolean;
  grid?: CostGrid;
  /** What the edges' labels are. */
  labels?: string;
}

export interface Curve {
  points: readonly { amount: number; cost: number }[];
}

/** A sentence on what a change would be worth, and what it is about. */
export interface Finding {
  text: string;
  marks: Marks;
}

/** Something that was changed in the input before it was solved, all as text. */
export interface Change {
  what: string;
  was: string;
  now: string;
}

export interface Description {
  /** As in "Maximum flow", or "Infeasible". */
  label: string;
  /** The objective, exactly. */
  figure?: string;
  /** The answer in a sentence. Where there is no solution, the reason. */
  sentence: string;
  /** Whether the sentence opens with someone's own text, which keeps its case. */
  startsWithName?: boolean;
  findings?: Finding[];
  /** Short tables of what matters. */
  summaries: Table[];
  /** Complete tables. The first is what CSV holds by default. */
  tables: Table[];
  picture(): Scene | Curve;
}

export type Heading = Pick<Description, "label" | "figure" | "sentence" | "startsWithName">;

/** Of a table with more pairs than this, which no picture can show, a scene holds only those that the answer is about. */
export const MOST_IN_SCENE = 100_000;

export const FINDINGS_TITLE = "What a small change would be worth";

export function rowCount({ rows }: Table): number {
  return typeof rows === "number" ? rows : rows.length;
}

/** The summaries, and then the complete tables that have other names. */
export function everyTable({ summaries, tables }: Description): Table[] {
  return [
    ...summaries,
    ...tables.filter(({ name, role }) => role !== "optional" && !summaries.some((summary) => summary.name === name)),
  ];
}

export function changesTable(changes: readonly Change[]): Table {
  const columns = (["what", "was", "now"] as const).map((name) => ({
    name,
    cell: (row: number) => changes[row][name],
  }));
  return { name: "changes", title: "Changes to the input", rows: changes.length, columns };
}

export function rowAt({ rows }: Table, position: number): number {
  return typeof rows === "number" ? position : (rows.at(position) as number);
}

export function headlineOf({ label, figure }: Pick<Description, "label" | "figure">): string {
  return figure === undefined ? label : `${label}: ${figure}`;
}

export function withFullStop(text: string): string {
  return text.replace(/[^?…]$/, "$&.");
}

export function noteLine(note: string): string {
  return `Note: ${withFullStop(note)}`;
}

/** A reason has no capital of its own, since it often follows a label. */
export function capitalised({ sentence, startsWithName }: Pick<Description, "sentence" | "startsWithName">): string {
  return startsWithName ? sentence : sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

export function indicesWhere(count: number, test: (index: number) => boolean): number[] {
  const found: number[] = [];
  for (let index = 0; index < count; index++) if (test(index)) found.push(index);
  return found;
}

export function flagsOf(count: number, indices: Iterable<number>): Uint8Array {
  const flags = new Uint8Array(count);
  for (const index of indices) flags[index] = 1;
  return flags;
}
