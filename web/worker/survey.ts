/** Looks at a file before it is read: whether it is a node table, and which names it holds. */
import { SluiceError } from "../../src/errors/error.js";
import { type Opened, openFile } from "../../src/formats/open.js";
import { Reading } from "../../src/formats/reading.js";
import { contentOf, isNameCell } from "../../src/formats/records/evidence.js";
import { AXES, saysDemand, saysSupply } from "../../src/formats/records/hints.js";
import { topOf } from "../../src/formats/table/grid.js";
import type { Table } from "../../src/formats/table/table.js";
import { hasMargins } from "../../src/formats/table/tableau.js";
import { roleOf } from "../../src/formats/workbook/sheets.js";
import { asControl } from "../labels.js";
import type { Source, Survey } from "../protocol.js";
import { namedFile } from "./load.js";

const SURVEYED_ROWS = 2000;
const SURVEYED_CELLS = 10;
/** A document is parsed whole to be opened, which for a large one is not worth doing twice. */
const LARGEST_DOCUMENT = 2 ** 20;

const UNKNOWN: Survey = { isNodeTable: false, hasNodes: false, isWorkbook: false, header: "", names: [] };

/** Numbered edges with a capacity look like sites with one, so a capacity is not evidence enough beside other numbers. */
function isNodeTable(table: Table): boolean {
  if (roleOf(table) !== "nodes") return false;
  const [{ cells: header }, ...below] = topOf(table).rows;
  const saysNodes = [saysSupply, saysDemand, ...AXES].some((says) => header.some(says));
  const isEachOnce = header.some((_, column) => new Set(below.map(({ cells }) => cells[column])).size === below.length);
  const numberColumns = header.filter((_, column) => contentOf(below, column) === "numbers").length;
  return isEachOnce && (saysNodes || (numberColumns === 1 && header.length === 2));
}

function surveyOf(opened: Opened): Survey {
  if (opened.format !== "table") return { ...UNKNOWN, hasNodes: opened.format === "dimacs" };
  const { table, nodeSheets = [] } = opened;
  const survey = {
    isNodeTable: isNodeTable(table),
    hasNodes: nodeSheets.length > 0 || (!table.hasColumns("from", "to") && hasMargins(table)),
    isWorkbook: table.source.sheet !== undefined,
    header: topOf(table).rows[0].cells.join("\n").toLowerCase(),
  };
  table.readAhead(SURVEYED_ROWS);
  const rows = table.head.slice(table.firstRow + 1);
  const names = rows.flatMap(({ cells }) => cells.slice(0, SURVEYED_CELLS).filter(isNameCell));
  return { ...survey, names: [...new Set(names)] };
}

/** A file that cannot be opened is left for the reading, which says why. */
export function survey(source: Source): Survey {
  if (source.blob.size > LARGEST_DOCUMENT && !/\.(csv|tsv|xlsx)(\.gz)?$|^[^.]*$/i.test(source.name)) return UNKNOWN;
  try {
    return surveyOf(openFile(namedFile(source), new Reading({}, asControl)));
  } catch (error) {
    if (error instanceof SluiceError) return UNKNOWN;
    throw error;
  }
}
