/** Finds the problem and its node tables among a workbook's sheets. */
import { quote } from "../../errors/error.js";
import { nearest } from "../../text/suggest.js";
import { fault, type Reading } from "../reading.js";
import { contentOf } from "../records/evidence.js";
import { AXES, saysDemand, saysPlaces, saysSupplyOrCapacity, stageOf } from "../records/hints.js";
import { choiceColumns } from "../table/choices.js";
import { topOf } from "../table/grid.js";
import { filledCells } from "../table/rows.js";
import { shapeOf } from "../table/shape.js";
import { Table } from "../table/table.js";
import { hasMargins } from "../table/tableau.js";
import type { Chunks } from "../text/chunks.js";
import { unzipWorkbook } from "./archive.js";
import { type SheetEntry, Workbook } from "./cells.js";

/** A sheet that surely holds a problem, one that may, a table of nodes, or anything else. */
type Role = "problem" | "possible" | "nodes" | "other";

export function roleOf(table: Table): Role {
  if (table.head.length === 0) return "other";
  const [top, ...below] = topOf(table).rows;
  const isKnown =
    table.hasColumns("from", "to") || table.hasColumns("value", "requires") || table.hasColumns("id", "wins");
  if (isKnown || hasMargins(table) || choiceColumns(top.cells, below).length > 0) return "problem";
  const contents = top.cells.map((_, column) => contentOf(below, column));
  const isAmount = (name: string): boolean => saysSupplyOrCapacity(name) || saysDemand(name) || saysPlaces(name);
  const isLanes =
    contents[0] === "names" &&
    contents[1] === "names" &&
    (top.cells.slice(0, 2).every((name) => stageOf(name) >= 0) ||
      new Set(below.map(({ cells }) => cells[0])).size < below.length);
  const isOfNodes =
    top.cells.some((name, column) => column > 0 && contents[column] === "numbers" && isAmount(name)) ||
    AXES.every((isAxis) => top.cells.some(isAxis));
  if (isOfNodes && !isLanes && top.cells[0] !== "") return "nodes";
  if (filledCells(top) < 2 && below.every((row) => filledCells(row) < 2)) return "other";
  const isGrid = below.length > 0 && shapeOf(table, "matching") !== "edges";
  return isGrid || (isLanes && contents.includes("numbers")) ? "problem" : "possible";
}

function sheetNamed(sheets: readonly SheetEntry[], given: string, reading: Reading): SheetEntry {
  const found =
    sheets.find(({ name }) => name.trim().toLowerCase() === given.trim().toLowerCase()) ??
    (/^[1-9]\d*$/.test(given) ? sheets[Number(given) - 1] : undefined);
  if (found) return found;
  const names = sheets.map(({ name }) => name);
  const near = nearest(given, names);
  const hint = near ? `did you mean ${quote(near)}?` : `it has ${names.slice(0, 20).map(quote).join(", ")}`;
  throw fault(
    "",
    `${reading.option("sheet")} is ${quote(given)}, but the workbook has no such sheet; ${hint}`,
    "INVALID_OPTION",
  );
}

/** With `seeksNodes` the workbook was given as a node table, and its sheets of nodes come first. */
export function openWorkbook(
  chunks: Chunks,
  reading: Reading,
  seeksNodes: boolean,
): { table: Table; nodeSheets: Table[] } {
  const workbook = new Workbook(unzipWorkbook(chunks));
  const { sheet, decimal } = reading.options;
  if (!seeksNodes) reading.account.sheets = workbook.sheets.map(({ name }) => name);
  const asked = sheet === undefined ? undefined : sheetNamed(workbook.sheets, String(sheet), reading);
  const sheets = workbook.sheets
    .filter((entry) => !entry.isHidden || entry === asked)
    .map((entry) => {
      const { rows, isEmpty, mark } = workbook.rowsOf(entry, decimal);
      const tableFor = (reader: Reading): Table => new Table({ rows: rows(), mark, sheet: entry.name }, reader);
      return { entry, tableFor, isEmpty, role: roleOf(tableFor(reading.forJudging())) };
    });
  const inRole = (role: Role): typeof sheets => sheets.filter((candidate) => candidate.role === role);
  const roles: Role[] = seeksNodes ? ["nodes", "possible", "problem"] : ["problem", "possible", "nodes", "other"];
  const likely = asked ? [sheets.filter(({ entry }) => entry === asked)] : roles.map(inRole);
  const [chosen, ...rivals] =
    likely.map((list) => list.filter(({ isEmpty }) => !isEmpty)).find((list) => list.length > 0) ?? [];
  if (!chosen) throw fault("", asked ? `the sheet ${quote(asked.name)} is empty` : "the workbook has no table");
  if (rivals.length > 0 && !(seeksNodes && chosen.role === "nodes")) {
    const both = [chosen, rivals[0]].map(({ entry }) => quote(entry.name)).join(" and ");
    throw fault(
      "",
      `the sheets ${both} could each be meant; ${seeksNodes ? "save the nodes in a file of their own" : `choose with ${reading.option("sheet")}`}`,
    );
  }
  const ofNodes = inRole("nodes").filter((candidate) => candidate !== chosen);
  if (!seeksNodes) {
    reading.account.sheet = chosen.entry.name;
    reading.account.use("sheet", quote(chosen.entry.name));
  }
  for (const other of seeksNodes ? [] : [...inRole("problem"), ...inRole("possible")]) {
    if (other !== chosen) reading.account.leaveUnused(`the sheet ${quote(other.entry.name)}`);
  }
  return {
    table: chosen.tableFor(reading),
    nodeSheets: ofNodes.map(({ tableFor }) => tableFor(reading.forSecondFile())),
  };
}
