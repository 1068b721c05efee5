/** The cheapest assignment of a table's cells, with every member of the shorter side paired. */
import type { Plan } from "../../network/earlier.js";
import { fromZero } from "../cost/start.js";
import { inSlices, Outcome } from "../kernel.js";
import { DENSE_LIMIT } from "./grid.js";
import { indexAt } from "./kernel.js";
import type { DenseTable, Survey } from "./table.js";

export interface Assignment {
  algorithm: string;
  /** -1 for a row left over. */
  columnOf: number[];
  /** For the rows and then the columns. Those of the longer side that are left over have 0. */
  potential: Float64Array;
}

/** Augmenting paths hand over to the auction once they have scanned this many times what random costs need. */
const PATIENCE = 4;
/** Below so many rows, they are quickest with no help at the start, and with none later. */
const LEAST_FOR_REDUCTIONS = 32;
const LEAST_FOR_AUCTION = 64;
const STAGE = "augmenting paths";

/** Whether a table is so near to square that rows of zeros may be added to make it so. */
function isNearlySquare(rows: number, columns: number): boolean {
  return Math.max(rows, columns) <= 1.4 * Math.min(rows, columns);
}

function resume({ kernel: { exports }, costs }: DenseTable, { potential, left, right }: Plan): void {
  const { height: rows, width: columns } = costs;
  const isTransposed = rows > columns;
  const negated = isTransposed ? potential.subarray(0, rows) : potential.subarray(rows).map((value) => -value);
  exports.makeSquare();
  exports.startAssignment();
  for (const [column, value] of fromZero(negated, DENSE_LIMIT).entries()) exports.suggestPotential(column, -value);
  for (let pair = 0; pair < left.length; pair++)
    exports.suggestPair(isTransposed ? right[pair] : left[pair], isTransposed ? left[pair] : right[pair]);
  exports.startFromSuggestions(Math.min(rows, columns));
}

/** The kernel has the shorter side as its rows, and `held` of them with any that were added. */
function readAssignment({ kernel, costs }: DenseTable, held: number, algorithm: string): Assignment {
  const { height: rows, width: columns } = costs;
  const start = indexAt(kernel.exports.readAssignment());
  const { doubles } = kernel;
  const ofRows = start + (rows <= columns ? held : 2 * held);
  const ofColumns = start + (rows <= columns ? 2 * held : held);
  const columnOf = new Array<number>(rows);
  const potential = new Float64Array(rows + columns);
  for (let row = 0; row < rows; row++) {
    columnOf[row] = rows <= columns ? doubles[start + row] | 0 : -1;
    potential[row] = 0 - doubles[ofRows + row];
  }
  for (let column = 0; column < columns; column++) {
    if (rows > columns) columnOf[doubles[start + column] | 0] = column;
    potential[rows + column] = doubles[ofColumns + column];
  }
  return { algorithm, columnOf, potential };
}

/**
 * The kernel's rows must be open, and be the shorter side. The potentials of `start` are in steps.
 * `"outgrown"` means that its own passed what doubles hold, as they can in simplex.
 */
export function findAssignment(table: DenseTable, survey: Survey, start?: Plan): Assignment | "outgrown" {
  const { control, grid } = table;
  const { exports } = table.kernel;
  const { height: rows, width: columns } = table.costs;
  const forced = control.algorithm;
  const mayBeSquare = isNearlySquare(rows, columns);
  const mayBid = mayBeSquare && (rows >= LEAST_FOR_AUCTION || forced === "auction") && forced !== "augmenting-paths";
  let held = Math.min(rows, columns);
  // Far from square, paths are short from any start.
  if (start && mayBeSquare) {
    resume(table, start);
    held = Math.max(rows, columns);
  } else {
    exports.startAssignment();
    // Where many costs tie, the reductions would make all rows rank the tied columns alike.
    if (rows === columns && rows >= LEAST_FOR_REDUCTIONS && !survey.hasManyTies) exports.startFromReductions();
  }
  let outcome: number = Outcome.unfinished;
  if (!mayBid || forced !== "auction")
    outcome = inSlices(exports.runPaths, control, STAGE, mayBid ? () => exports.effort() > PATIENCE : undefined);
  const bids = outcome === Outcome.unfinished;
  if (bids) {
    if (held !== Math.max(rows, columns)) {
      exports.makeSquare();
      exports.startAssignment();
      held = Math.max(rows, columns);
    }
    const toSteps = (size: number): number =>
      grid.potentials ? grid.cap : Math.min(size * 10 ** grid.places, grid.cap);
    const spread = toSteps(survey.hasForbidden ? Infinity : survey.greatest);
    // A few extreme scores widen the range, but not the differences between most rivals.
    const gains = Math.min(-survey.least, survey.typicalBest || Infinity);
    exports.startAuction(spread, Math.min(spread, table.capping.greatestUncapped + toSteps(gains) || spread));
    inSlices(exports.runAuction, control, "auction");
    outcome = inSlices(exports.runPaths, control, STAGE);
  }
  if (outcome !== Outcome.finished) return "outgrown";
  return readAssignment(table, held, bids ? "auction" : "augmenting-paths");
}
