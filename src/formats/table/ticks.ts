/** A grid that says of each pair whether it is possible. */
import { quote } from "../../errors/error.js";
import { type BipartiteFile, pairsFile, withPlaces } from "../inputs.js";
import { fault } from "../reading.js";
import { isNameCell, isNumberCell, isRuledOut, isYes, isYesOrNo } from "../records/evidence.js";
import { cellOf } from "../records/records.js";
import { openGrid, topOf } from "./grid.js";
import { readBody } from "./matrix.js";
import type { Table } from "./table.js";

const CROSS = /^[x×]$/i;

export function readTicks(table: Table): BipartiteFile {
  const [top] = topOf(table).rows;
  const isNamed = top.cells.slice(1).some((cell) => isNameCell(cell) && !isYesOrNo(cell));
  const hasWords = topOf(table).rows.some(({ cells }) => cells.slice(1).some(isYesOrNo));
  const unnamed = isYesOrNo(top.cells[0]) ? "none" : top.cells.slice(1).some(isYesOrNo) ? "rows" : "both";
  const grid = openGrid(table, {
    holdsWords: true,
    expectsPairs: false,
    names: hasWords ? (isNamed ? "both" : unnamed) : undefined,
  });
  const { records } = grid;
  const { body, rows, columns, places } = readBody(grid, (lines, read) =>
    Array.from(lines, (row) =>
      read.map((column) => {
        const cell = String(cellOf(records, row, column, "a yes or a no"));
        if (cell === "" || isYesOrNo(cell) || isRuledOut(cell) || isNumberCell(cell)) return cell;
        throw fault(records.place(row.at, column), `${quote(cell)} is neither yes nor no`);
      }),
    ),
  );
  const has = (test: (cell: string) => boolean): boolean => body.some((cells) => cells.some(test));
  const isCosts = has((cell) => isNumberCell(cell) && !/^[01]([.,]0+)?$/.test(cell));
  const isTick = (cell: string): boolean =>
    isYes(cell) || (isCosts ? isNumberCell(cell) && /\d/.test(cell) : /^1/.test(cell));
  // A cross is a tick, unless the grid has another.
  const isCrossTick = !has(isTick);
  if (has((cell) => CROSS.test(cell))) records.reading.account.use("x", isCrossTick ? "yes" : "no");
  if (isCosts) records.reading.account.use("any number", "yes");
  const left = rows ?? body.map((_, row) => `row ${row + 1}`);
  const right = columns ?? (body[0] ?? []).map((_, column) => `column ${column + 1}`);
  const pairs = body.flatMap((cells, row) =>
    cells.flatMap((cell, column) =>
      isTick(cell) || (isCrossTick && CROSS.test(cell)) ? [{ left: left[row], right: right[column], cost: 0 }] : [],
    ),
  );
  return withPlaces(pairsFile({ pairs, left, right }, undefined), places);
}
