/** How an answer differs from the one without edits: in its figure, and in what it does with each lane. */
import { decimalOf, formatDecimal, parseDecimal, subtractDecimals } from "../../src/numbers/decimal.js";
import { cellText, idColumn, numberColumn, numberText, textColumn } from "../../src/present/cells.js";
import {
  type Column,
  type Curve,
  type Description,
  headlineOf,
  indicesWhere,
  type Marks,
  rowAt,
  rowCount,
  type Scene,
  type Table,
} from "../../src/present/description.js";
import type { Edited } from "../../src/tasks/edit.js";
import type { DescribedAnswer } from "./what-if.js";

/** The tables with a row for each lane or site, and the columns that may say what the answer does with it. */
const OUTCOMES: Readonly<Record<string, { title: string; columns: string[] }>> = {
  edges: { title: "Changed edges", columns: ["flow", "path", "cut", "reversed"] },
  offers: { title: "Changed pairs", columns: ["chosen"] },
  items: { title: "Changed items", columns: ["chosen"] },
  teams: { title: "Changed teams", columns: ["eliminated"] },
};

export const LANE_TABLES: readonly string[] = ["edges", "offers"];

export interface Compared {
  description: Description;
  /** The table whose rows moved, and those rows. */
  moved?: { table: string; rows: Set<number>; marks: Marks };
}

function stepBetween(before: string, after: string): string | undefined {
  const [was, is] = [before, after].map(parseDecimal);
  return was && is && formatDecimal(subtractDecimals(is, was));
}

export function changeFrom(before: Description, after: Description): string {
  if (before.label !== after.label) return `was ${headlineOf(before).toLowerCase()}`;
  const step = stepBetween(before.figure ?? "", after.figure ?? "");
  // A figure such as "5 points" may stay while the answer does not.
  if (before.figure === after.figure) return step ? "unchanged by your edits" : "with your edits";
  return step ? `${step.replace(/^-?/, (minus) => (minus ? "−" : "+"))} from ${before.figure}` : `was ${before.figure}`;
}

function outcomeIn({ tables }: Description): { table: Table; column: Column } | undefined {
  const table = tables.find(({ name }) => Object.hasOwn(OUTCOMES, name));
  const column = table?.columns.find(({ name }) => OUTCOMES[table.name].columns.includes(name));
  return table && column && { table, column };
}

/** For each of the roster's indices, the flow, or else whether it is used. Paths may be numbered afresh, which is no change. */
function outcomesOf({ table, column }: { table: Table; column: Column }, count: number, kept?: number[]): unknown[] {
  const isFlow = column.name === "flow";
  const outcomes = new Array<unknown>(count).fill(isFlow ? 0 : false);
  for (let position = 0; position < rowCount(table); position++) {
    const row = rowAt(table, position);
    outcomes[kept?.[row] ?? row] = isFlow ? column.cell(row) : Boolean(column.cell(row));
  }
  return outcomes;
}

function withOldFlows(picture: Scene | Curve, oldFlowOf: (edge: number) => unknown): Scene | Curve {
  if ("points" in picture) return picture;
  const edge: Scene["edge"] = (index) => {
    const [own, old] = [picture.edge(index), oldFlowOf(index)];
    return old === undefined
      ? own
      : { ...own, label: own.label?.replace(/^\S+/, `$& (was ${numberText(old).replace("-", "")})`) };
  };
  return { ...picture, edge };
}

/** Adds what each row was to its table, and a table of those that moved. */
export function compare(original: DescribedAnswer, current: DescribedAnswer, { roster, keptLanes }: Edited): Compared {
  const { description } = current;
  const isComparable = [original, current].every(({ data }) => data.result?.status === "optimal");
  const [before, after] = isComparable ? [original.description, description].map(outcomeIn) : [];
  if (!before || !after || before.column.name !== after.column.name) return { description };
  const { table, column } = after;
  const isOfLanes = LANE_TABLES.includes(table.name);
  const count = isOfLanes ? roster.from.length : roster.siteCount;
  const [was, is] = [outcomesOf(before, count), outcomesOf(after, count, keptLanes)];
  const moved = indicesWhere(count, (index) => was[index] !== is[index] && String(was[index]) !== String(is[index]));
  if (moved.length === 0) return { description };
  const rows = keptLanes && new Map(keptLanes.map((lane, row) => [lane, row]));
  const shownRows = rows ? moved.flatMap((lane) => rows.get(lane) ?? []) : moved;
  const isMoved = new Set(shownRows);
  const isFlow = column.name === "flow";
  const exactly = (flow: unknown): string => (typeof flow === "number" ? formatDecimal(decimalOf(flow)) : String(flow));
  const stepAt = (index: number): string | undefined => stepBetween(exactly(was[index]), exactly(is[index]));
  const named = (name: string, site: (index: number) => number): Column =>
    idColumn(name, (index) => roster.siteAt(site(index)).id);
  const [first, second] = table.columns.map(({ name }) => name);
  const names = isOfLanes
    ? [named(first, (lane) => roster.from[lane]), named(second, (lane) => roster.to[lane])]
    : [named(first, (site) => site)];
  const values = isFlow
    ? [numberColumn("before", (at) => was[at]), numberColumn("now", (at) => is[at]), numberColumn("change", stepAt)]
    : [textColumn(`${column.name} before`, (at) => was[at]), textColumn("now", (at) => is[at])];
  const changed: Table = {
    name: "changed",
    title: isFlow ? "Changed flows" : OUTCOMES[table.name].title,
    rows: moved,
    columns: [...names, ...values],
    marksOf(index) {
      const row = rows ? rows.get(index) : index;
      return (row !== undefined && table.marksOf?.(row)) || {};
    },
  };
  const beside = isFlow
    ? numberColumn("change", (row) => (isMoved.has(row) ? stepAt(keptLanes?.[row] ?? row) : undefined))
    : textColumn("before", (row) => (isMoved.has(row) ? cellText(was[keptLanes?.[row] ?? row]) : undefined));
  const marked = isOfLanes ? "edges" : "nodes";
  const widened = { ...table, columns: table.columns.toSpliced(table.columns.indexOf(column) + 1, 0, beside) };
  return {
    description: {
      ...description,
      picture: () =>
        withOldFlows(description.picture(), (edge) =>
          isFlow && isMoved.has(edge) ? was[keptLanes?.[edge] ?? edge] : undefined,
        ),
      summaries: [changed, ...description.summaries],
      tables: description.tables.map((other) => (other === table ? widened : other)),
    },
    moved: {
      table: table.name,
      rows: isMoved,
      marks: table.marksOf ? { [marked]: shownRows.flatMap((row) => table.marksOf?.(row)[marked] ?? []) } : {},
    },
  };
}
