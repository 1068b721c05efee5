/** The tables of nodes that go with a file: those given beside it, or else a workbook's own. */
import { quote } from "../errors/error.js";
import { recordsAt } from "./json/lists.js";
import { pathOfList } from "./json/problems.js";
import { type Opened, openFile } from "./open.js";
import { fault, inFile, type NamedFile, type Reading } from "./reading.js";
import { saysDemand, saysPlaces, saysSupply } from "./records/hints.js";
import { NODE_FIELDS, type NodeTable } from "./records/nodes.js";
import { findHeader } from "./table/find-header.js";
import { topOf } from "./table/grid.js";
import type { Table } from "./table/table.js";

function tableOfNodes(table: Table, name?: string): NodeTable {
  return (read) =>
    inFile(name, () => {
      const { reading, source } = table;
      if (source.sheet !== undefined) reading.account.use("node table", `the sheet ${quote(source.sheet)}`);
      return read(table.records(findHeader(table, reading, NODE_FIELDS, 1), { knowsTotals: true }));
    });
}

function tablesInFile(file: NamedFile, reading: Reading): NodeTable[] {
  const opened = inFile(file.name, () => openFile(file, reading.forSecondFile(), "nodes"));
  if (opened.format === "table")
    return [opened.table, ...(opened.nodeSheets ?? [])].map((table) => tableOfNodes(table, file.name));
  return [
    (read) =>
      inFile(file.name, () => {
        if (opened.format !== "json") throw fault("", "the file is a network, not a table of nodes");
        return read(recordsAt(opened.json, pathOfList(opened.json, "nodes"), { fixed: [["id", ["id"]]] }));
      }),
  ];
}

function sheetsSaying(opened: Opened, says: (header: string) => boolean): Table[] {
  return (
    (opened.format === "table" && opened.nodeSheets?.filter((table) => topOf(table).rows[0].cells.some(says))) || []
  );
}

export function hasSheetOfSupplies(opened: Opened): boolean {
  return sheetsSaying(opened, (header) => saysSupply(header) || saysDemand(header)).length > 0;
}

/** Of a workbook's sheets, a pairing takes only those that give places. */
export function nodeTablesOf(
  opened: Opened,
  files: readonly NamedFile[],
  reading: Reading,
  isPairing = false,
): NodeTable[] {
  if (files.length > 0) return files.flatMap((file) => tablesInFile(file, reading));
  return sheetsSaying(opened, isPairing ? saysPlaces : () => true).map((table) => tableOfNodes(table));
}
