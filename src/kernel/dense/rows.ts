/**
 * The rows of a matrix, each fetched and rounded when it is first needed. The first touch of a page costs ten times
 * as much as copying into it, so an easy matrix, whose rows are scanned once or twice, is never held whole.
 */
import { Column, column, mark, rawColumn, release } from "../memory";
import { fetchRow, tick } from "./host";
import { hasPotentials, roundFirst, roundRow } from "./rounding";
import {
  beginTable,
  CHUNK,
  columnCount,
  entryOf,
  makeRowsAsMany,
  padded,
  padRow,
  rowCount,
  setEntry,
  stride,
} from "./shape";

/** A row is kept once it has been fetched this often. After the first round its cells cost more, and it is kept at once. */
const FETCHES: u8 = 3;
/** More cells than WebAssembly's memory holds. */
const TOO_MANY: i64 = 1 << 29;
/** Cells that are scanned between two looks at the clock. */
const CELLS_A_TICK = 1 << 22;

/** By row, or 0 while it is not held. */
let addressOf: Column<usize> = column<usize>(0);
let fetchCount: Column<u8> = column<u8>(0);
let keepsAll = false;
/** The rows that are held for one search, and the room that such rows have had, which the next ones take over. */
let passingRows: Column<i32> = column<i32>(0);
let passingRoom: Column<usize> = column<usize>(0);
let passingCount = 0;
let scanned = 0;
/** Room for the rows that are being transposed. */
let lines: usize = 0;

export function openRows(keeps: bool): void {
  addressOf = column<usize>(max(rowCount, columnCount));
  fetchCount = column<u8>(rowCount);
  passingRows = rawColumn<i32>(rowCount);
  passingRoom = column<usize>(rowCount);
  passingCount = 0;
  keepsAll = false;
  if (keeps) keepRows();
}

function roomFor(rows: i32): usize {
  return changetype<usize>(rawColumn<f64>(i32(min(i64(rows) * stride, TOO_MANY))));
}

/** Each growth of the memory may set off a garbage collection, so it grows once for all rows. */
export function keepRows(): void {
  if (keepsAll) return;
  keepsAll = true;
  const position = mark();
  roomFor(rowCount);
  release(position);
}

/** Frees the rows that are not kept. */
export function releaseRows(): void {
  while (passingCount > 0) addressOf[passingRows[--passingCount]] = 0;
}

function holdRow(row: i32): usize {
  if (keepsAll || hasPotentials || ++fetchCount[row] >= FETCHES) addressOf[row] = roomFor(1);
  else {
    if (passingRoom[passingCount] === 0) passingRoom[passingCount] = roomFor(1);
    addressOf[row] = passingRoom[passingCount];
    passingRows[passingCount++] = row;
  }
  return addressOf[row];
}

function loadRow(row: i32): usize {
  const address = holdRow(row);
  fetchRow(row, address);
  roundRow(row, address, columnCount);
  return address;
}

export function rowAt(row: i32): usize {
  return addressOf[row] !== 0 ? addressOf[row] : loadRow(row);
}

/** For a pass over the whole row. */
export function rowToScan(row: i32): usize {
  scanned += stride;
  if (scanned > CELLS_A_TICK) {
    scanned = 0;
    tick();
  }
  return rowAt(row);
}

export function cellAt(row: i32, at: i32): f64 {
  return entryOf(rowAt(row), at);
}

/** For a table that has more rows than columns, whose rows become the kernel's columns. */
export function openTransposed(): void {
  lines = changetype<usize>(rawColumn<f64>(CHUNK * padded(rowCount)));
  keepRows();
  for (let row = 0; row < rowCount; row++) holdRow(row);
}

/** Loads a cache line of those columns. */
export function loadTransposed(first: i32): void {
  const length = usize(padded(rowCount)) * 8;
  for (let at = first, line = lines; at < first + CHUNK; at++, line += length) {
    if (at < columnCount) {
      fetchRow(at, line);
      roundRow(at, line, rowCount);
    } else for (let row = 0; row < rowCount; row++) setEntry(line, row, Infinity);
  }
  for (let row = 0; row < rowCount; row++) {
    const target = addressOf[row] + usize(first) * 8;
    for (let at = 0, line = lines; at < CHUNK; at++, line += length) setEntry(target, at, entryOf(line, row));
  }
}

/** For a small matrix, which the caller writes at this address in one piece. It has no more rows than columns. */
export function holdTable(rows: i32, columns: i32): usize {
  beginTable(rows, columns);
  passingCount = 0;
  addressOf = rawColumn<usize>(columns);
  const start = roomFor(rows);
  for (let row = 0; row < rows; row++) addressOf[row] = start + usize(row * stride) * 8;
  return start;
}

/** Returns false if a cell would have to be asked of the host. */
export function roundHeld(): bool {
  for (let row = 0; row < rowCount; row++) {
    padRow(addressOf[row], columnCount, 0);
    if (!roundFirst(addressOf[row], columnCount, false)) return false;
    padRow(addressOf[row], columnCount, Infinity);
  }
  return true;
}

/** Adds rows that cost nothing, and share their cells. */
export function makeSquare(): void {
  const zeros = changetype<usize>(column<f64>(stride));
  padRow(zeros, columnCount, Infinity);
  for (let row = rowCount; row < columnCount; row++) addressOf[row] = zeros;
  makeRowsAsMany();
}
