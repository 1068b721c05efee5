/** Tells what kind of input a file holds. */

import { SluiceError } from "../errors/error.js";
import type { FileKind } from "./inputs.js";
import { kindInJson } from "./json/problems.js";
import { hasSheetOfSupplies } from "./node-files.js";
import type { Opened } from "./open.js";
import type { Reading } from "./reading.js";
import { isKindOfThing } from "./records/headers.js";
import { widthOf } from "./table/rows.js";
import { shapeOf } from "./table/shape.js";
import { declaredTeams, STANDINGS_FIELDS } from "./table/standings.js";

const KIND_NAMES: Readonly<Record<FileKind, string>> = {
  network: "a network",
  matrix: "a cost matrix",
  pairs: "a list of pairs",
  items: "a list of items",
  league: "standings",
};

/** What a file seems to hold, where no problem is named. */
export function kindOf(opened: Opened, reading: Reading): FileKind | undefined {
  if (opened.format === "dimacs") return opened.problem.kind === "bipartite" ? "pairs" : "network";
  if (opened.format === "json") return kindInJson(opened.json);
  if (opened.format !== "table") return opened.format === "graph" ? "network" : "items";
  const { table } = opened;
  const top = table.head[table.firstRow];
  if (
    reading.options.shape === "edges" ||
    (!reading.options.shape && table.hasColumns("from", "to") && shapeOf(table, "network") === "edges")
  )
    return /^left$/i.test(top.cells[0]) ? "pairs" : "network";
  if (table.hasColumns("value", "requires")) return "items";
  if (
    table.head.some(
      ({ cells }) => table.recognises(cells, STANDINGS_FIELDS) >= 2 && table.recognises(cells, ["wins"]) > 0,
    )
  )
    return "league";
  if (declaredTeams(table) === table.head.length - 1 && widthOf(top) > table.head.length) return "league";
  const shape = shapeOf(table, "assignment");
  if (shape === "tableau" || hasSheetOfSupplies(opened)) return "network";
  if (shape === "choices" || shape === "ticks") return "pairs";
  if (widthOf(top) > 1 && top.cells.slice(0, 2).every(isKindOfThing)) return "pairs";
  if (shape !== "matrix") return undefined;
  return top.cells[0] === "" || widthOf(top) > 4 || shapeOf(table, "network") === "matrix" ? "matrix" : undefined;
}

export function mismatch(opened: Opened, reading: Reading, wanted: FileKind): SluiceError {
  const kind = kindOf(opened, reading);
  const cause = kind ? `holds ${KIND_NAMES[kind]}, not ${KIND_NAMES[wanted]}` : `does not hold ${KIND_NAMES[wanted]}`;
  const shapes = kind
    ? ""
    : '; JSON should have "edges", "links", "elements", "items", "pairs", "matrix" or "teams", or be a list of records';
  return new SluiceError("PARSE_ERROR", `the file ${cause}${shapes}`);
}
