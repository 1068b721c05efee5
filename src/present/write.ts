/** Writes an answer, or an input that is being converted, in any format. */

import { quote, SluiceError } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import type { Reading } from "../formats/reading.js";
import { escapeName, nameInCell } from "../formats/table/escape.js";
import { ListedCosts } from "../network/bipartite/model.js";
import { findTwins } from "../network/ids.js";
import { columnsOf } from "../network/network.js";
import { counted } from "../problems/explain/words.js";
import type { InputOrAnswer } from "../tasks/task.js";
import { nearest } from "../text/suggest.js";
import { writeCsv } from "./csv.js";
import { describeInput } from "./describe/describe.js";
import type { Description, Table } from "./description.js";
import { writeDimacs } from "./dimacs.js";
import { dotOf, svgOf } from "./draw/picture.js";
import { writeJson } from "./json.js";
import { type ReportFacts, writeReport } from "./report.js";
import { type TextOptions, writeText } from "./text.js";
import { writeXlsx } from "./xlsx.js";

export const FORMATS = ["text", "json", "csv", "dimacs", "dot", "svg", "html", "xlsx"] as const;
export type Format = (typeof FORMATS)[number];

/** Text in pieces, or the bytes of a workbook. */
export type Output = Iterable<string> | Uint8Array<ArrayBuffer>;

export interface Writing extends ReportFacts, TextOptions {
  reading: Reading;
  /** Called only for a format that needs it. */
  describe(): Description;
  /** For text and CSV. */
  table?: string;
}

export function tableNamed({ tables, summaries }: Description, name: string, reading: Reading): Table {
  const all = [...tables, ...summaries];
  const found = all.find((table) => table.name === name);
  if (found) return found;
  const names = [...new Set(all.map((table) => table.name))];
  const near = nearest(name, names);
  const hint = near ? `did you mean ${quote(near)}?` : `it has ${names.join(", ")}`;
  throw new SluiceError(
    "INVALID_OPTION",
    `${reading.option("table")} is ${quote(name)}, but this answer has no such table; ${hint}`,
  );
}

/** What a table of a converted input would lose. */
function lostInTable(data: InputOrAnswer): string | undefined {
  if (data.result) return undefined;
  if (data.kind === "bipartite") {
    const { leftIds, rightIds, costs } = data.bipartite;
    const hasLone =
      costs instanceof ListedCosts &&
      (new Set(costs.left).size < leftIds.count || new Set(costs.right).size < rightIds.count);
    return hasLone ? "members that are in no pair" : undefined;
  }
  if (data.kind !== "network") return undefined;
  const { supply, nodeCapacity, nodeCount, from, to } = columnsOf(data.network);
  if (supply || nodeCapacity) return "the nodes' supplies or capacities";
  const isTouched = new Uint8Array(nodeCount);
  for (const ends of [from, to]) for (const node of ends) isTouched[node] = 1;
  return isTouched.includes(0) ? "nodes that no edge touches" : undefined;
}

/** A table's ids are text, with one spelling for accents and spaces, so it cannot keep 1 and "1" apart. */
function refuseLookalikes(data: InputOrAnswer): void {
  if (data.result || data.kind !== "network") return;
  const twins = findTwins(columnsOf(data.network).ids, (name) => nameInCell(escapeName(name)));
  if (!twins) return;
  throw new SluiceError(
    "UNSUPPORTED",
    `CSV cannot tell the node ${twins.map(quote).join(" from the node ")}; JSON can`,
  );
}

function csvOf(data: InputOrAnswer, description: Description, { table, reading }: Writing): Iterable<string> {
  refuseLookalikes(data);
  if (table !== undefined) return writeCsv(tableNamed(description, table, reading));
  const lost = lostInTable(data);
  if (lost) {
    const each = description.tables.map(({ name }) => reading.option("table", name)).join(" and ");
    throw new SluiceError("UNSUPPORTED", `one table cannot hold ${lost}; write JSON, or one file each with ${each}`);
  }
  if (!data.result && data.kind === "network" && data.source !== undefined) {
    reading.note(`a table does not hold the source and the sink, which are ${data.source} and ${data.sink}`);
  }
  return writeCsv(description.tables[0]);
}

/** What some files say of their problem, and no output format can. */
function checkConversion(data: InputOrAnswer, reading: Reading): void {
  if (data.kind === "bipartite" && data.bipartite.bounds)
    throw new SluiceError("UNSUPPORTED", "no other format can hold the places; solve this file as it is");
  if (data.kind !== "network") return;
  if (data.tableauRows !== undefined)
    reading.note(`a tableau allows spare supply, and a network needs ${reading.option("surplus")} for that`);
  if (data.zones && data.source === undefined)
    reading.note("the output lets flow pass through zones; with a source and a sink, their other edges are closed");
}

function sizeOf(input: Input): string {
  const costs = input.kind === "network" ? input.tableau?.costs : undefined;
  if (!costs) return describeInput(input).sentence.replace(/\.$/, "");
  return `The tableau has ${counted(costs.height, "source")} and ${counted(costs.width, "destination")}`;
}

/** A format whose meaning is fixed has no note on how it was read, so the report gives at least its size. */
export function reportOf(input: Input, description: Description, facts: ReportFacts): Promise<string> {
  const isStated = facts.notes.some((note) => note.startsWith("read "));
  return writeReport(description, isStated ? facts : { ...facts, notes: [sizeOf(input), ...facts.notes] });
}

/** Anything that would be refused is refused before the first piece is given. */
export async function write(format: Format, data: InputOrAnswer, writing: Writing): Promise<Output> {
  const { reading, table } = writing;
  if (!data.result) checkConversion(data, reading);
  if (format === "json") return writeJson(data);
  if (format === "dimacs") return writeDimacs(data, (text) => reading.note(text));
  const description = writing.describe();
  switch (format) {
    case "text":
      return writeText(
        description,
        table === undefined ? description.summaries : [tableNamed(description, table, reading)],
        writing,
      );
    case "csv":
      return csvOf(data, description, writing);
    case "dot":
      return [dotOf(description)];
    case "svg":
      return [await svgOf(description, { marked: writing.marked })];
    case "html":
      return [await reportOf(data, description, writing)];
    case "xlsx":
      return writeXlsx(description, writing);
  }
}

const BATCH_LENGTH = 2 ** 18;

/** Joins many small pieces of text into a few large ones. */
export function* inBatches(pieces: Output): Generator<string | Uint8Array<ArrayBuffer>> {
  if (pieces instanceof Uint8Array) return yield pieces;
  let batch = "";
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}
