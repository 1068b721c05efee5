/** The state that both ways to assign share. There are no more rows than columns. */
import { Column, column, rawColumn } from "../memory";
import { NONE } from "../outcome";
import { columnCount, rowCount, stride } from "./shape";

/** No potential or distance may pass this, so that sums of a few stay exact to a half. */
export const LARGEST: f64 = 1125899906842624;

export let columnOf: Column<i32> = column<i32>(0);
export let rowOf: Column<i32> = column<i32>(0);
/** By row: the cell of its column, which outlasts the row's other cells. */
export let chosenCell: Column<f64> = column<f64>(0);
/** By column. A row's cell counts less this, and it only falls. */
export let potential: Column<f64> = column<f64>(0);

export function openMatching(): void {
  columnOf = rawColumn<i32>(rowCount);
  chosenCell = rawColumn<f64>(rowCount);
  rowOf = rawColumn<i32>(columnCount);
  potential = column<f64>(stride);
  clearMatching();
}

export function clearMatching(): void {
  for (let row = 0; row < rowCount; row++) columnOf[row] = NONE;
  for (let at = 0; at < columnCount; at++) rowOf[at] = NONE;
}

export function pair(row: i32, at: i32, cell: f64): void {
  columnOf[row] = at;
  chosenCell[row] = cell;
  rowOf[at] = row;
}
