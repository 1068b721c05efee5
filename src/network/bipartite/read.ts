/** From the arguments of `assign` and `transport` to a `Bipartite`. */
import { expectObject, quote, SluiceError } from "../../errors/error.js";
import { warnOfOptions } from "../../errors/slips.js";
import {
  type Decimal,
  DOUBLE_DIGITS,
  decimal,
  decimalOf,
  decimalToNumber,
  subtractDecimals,
} from "../../numbers/decimal.js";
import { TOLERANCE } from "../../numbers/tolerances.js";
import type { Ids } from "../ids.js";
import { NumberedIds } from "../ids.js";
import { checkLength } from "../input.js";
import { readTolerance, usualTolerance } from "../noise.js";
import { Quantities, type Quantity, readQuantities } from "../quantities.js";
import { type Distances, readDistances } from "./distances.js";
import { readSparseCosts, type SparseCosts } from "./list.js";
import { type CostMatrix, type FlatMatrix, isList, MatrixCosts } from "./matrix.js";
import {
  type Amounts,
  type Bipartite,
  type ColumnBounds,
  isBipartite,
  type TableCosts,
  type Transportation,
} from "./model.js";
import { PointCosts } from "./points.js";

/** A cost for each row and column. */
export type DenseCosts = CostMatrix | FlatMatrix | Distances;

export interface TransportInput {
  /** By row. Default: the total demand in equal shares or, without that too, 1 in all. */
  supply?: ArrayLike<Quantity>;
  /** By column. Default: the total supply in equal shares. */
  demand?: ArrayLike<Quantity>;
  /** For each unit from a row to a column. Infinity forbids a pair, or -Infinity when maximising. */
  cost: DenseCosts;
}

export type PlaceCounts = number | ArrayLike<number>;

export function isDense(costs: unknown): costs is DenseCosts {
  if (typeof costs !== "object" || costs === null) return false;
  return isList(costs) || (!("pairs" in costs) && ("data" in costs || "shape" in costs || "metric" in costs));
}

export function forbiddenCost(maximize: boolean): number {
  return maximize ? -Infinity : Infinity;
}

export function withNumberedSides(costs: TableCosts): Bipartite<TableCosts> {
  return { leftIds: new NumberedIds(costs.height, 0), rightIds: new NumberedIds(costs.width, 0), costs };
}

function readTable(costs: DenseCosts, maximize: boolean): Bipartite<TableCosts> {
  return withNumberedSides(
    !Array.isArray(costs) && "metric" in costs
      ? new PointCosts(readDistances(costs), costs.from.length, costs.to.length)
      : new MatrixCosts(costs, forbiddenCost(maximize)),
  );
}

/** A problem that a file's reader has made passes through. */
export function readCosts(costs: DenseCosts | SparseCosts | Bipartite, maximize: boolean): Bipartite {
  if (isDense(costs)) return readTable(costs, maximize);
  return isBipartite(costs) ? costs : readSparseCosts(costs, forbiddenCost(maximize));
}

function readAmounts(
  given: ArrayLike<Quantity> | undefined,
  name: string,
  count: number,
  noun: string,
): Quantities | undefined {
  if (given === undefined || given === null) return undefined;
  checkLength(given, name, count, `${noun}s`);
  const describe = (index: number): string => `the ${name} of ${noun} ${index}`;
  const column = readQuantities(given, { describe });
  if (column.least >= 0) return column;
  const index = column.values.findIndex((value) => value < 0);
  throw new SluiceError("INVALID_BOUNDS", `${describe(index)} is ${column.at(index)}, but must be 0 or more`);
}

function equalShares(other: Quantities | undefined, count: number): Quantities {
  let negative: Decimal = decimal(other ? 0n : -1n, 0);
  for (let index = 0; other && index < other.values.length; index++)
    negative = subtractDecimals(negative, other.decimalAt(index));
  const rough = -decimalToNumber(negative) / count + 0;
  if (count > 0 && !Number.isFinite(rough))
    throw new SluiceError("INVALID_NUMBER", "the total to be shared out passes the largest number");
  const short = decimalOf(count > 0 ? Number(rough.toPrecision(DOUBLE_DIGITS)) : 0);
  const isExact = subtractDecimals(decimal(-short.digits * BigInt(count), short.exponent), negative).digits === 0n;
  return new Quantities(new Float64Array(count).fill(isExact ? decimalToNumber(short) : rough));
}

/** A problem that a file's reader has made passes through, but for its tolerance. */
export function readTransport(
  input: TransportInput | Transportation,
  maximize: boolean,
  tolerance: unknown,
): Transportation {
  if (isBipartite(input))
    return { ...input, amounts: { ...input.amounts, tolerance: readTolerance(tolerance) ?? input.amounts.tolerance } };
  expectObject(input, "the problem, with supply, demand and cost,");
  warnOfOptions("transport", input, ["supply", "demand", "cost"]);
  if (!isDense(input.cost))
    throw new SluiceError(
      "INVALID_INPUT",
      `"cost" must be a matrix, { data, shape } or distances(…), not ${quote(input.cost)}`,
    );
  // A list of no rows does not say how many columns there are.
  const isEmpty = Array.isArray(input.cost) && input.cost.length === 0;
  const table = readTable(isEmpty ? { data: [], shape: [0, input.demand?.length ?? 0] } : input.cost, maximize);
  const [rows, columns] = [table.leftIds.count, table.rightIds.count];
  const supply = readAmounts(input.supply, "supply", rows, "row");
  const demand = readAmounts(input.demand, "demand", columns, "column");
  // With nowhere to come from or go to, there is no total to share.
  const none = rows * columns === 0 && !supply && !demand ? Quantities.filled(0, 0) : undefined;
  const amounts = amountsOf(
    supply ?? equalShares(demand ?? none, rows),
    demand ?? equalShares(supply ?? none, columns),
  );
  // Equal shares need not add up to their total.
  const usual = Math.max(
    usualTolerance(supply),
    usualTolerance(demand),
    supply && demand ? 0 : TOLERANCE.doubleImbalance,
  );
  return { ...table, amounts: { ...amounts, tolerance: readTolerance(tolerance) ?? usual } };
}

/** None may be negative. */
export function amountsOf(supply: Quantities, demand: Quantities): Amounts {
  const rows = supply.values.length;
  const indices = new Int32Array(rows + demand.values.length).map((_, node) => (node < rows ? node : -1));
  return {
    supply: supply.pick(indices, demand.negated()),
    tolerance: Math.max(usualTolerance(supply), usualTolerance(demand)),
  };
}

/** Undefined if neither is given. */
export function readBounds(
  options: { capacity?: PlaceCounts; lower?: PlaceCounts },
  columns: Ids,
): ColumnBounds | undefined {
  if (options.capacity === undefined && options.lower === undefined) return undefined;
  const [capacity, lower] = (["capacity", "lower"] as const).map((name) => {
    const given = options[name] ?? Number(name === "capacity");
    if (typeof given === "object") checkLength(given, name, columns.count, "columns", "INVALID_OPTION");
    return Float64Array.from({ length: columns.count }, (_, column) => {
      // JSON writes Infinity as null.
      const count = typeof given === "object" ? (given[column] ?? (name === "capacity" ? Infinity : 0)) : given;
      if (
        typeof count === "number" &&
        count >= 0 &&
        (Number.isInteger(count) || (count === Infinity && name === "capacity"))
      )
        return count;
      const place = typeof given === "object" ? ` for ${quote(columns.at(column))}` : "";
      throw new SluiceError(
        "INVALID_OPTION",
        `"${name}"${place} is ${quote(count)}, but must be a whole number, 0 or more`,
      );
    });
  });
  const column = lower.findIndex((least, index) => least > capacity[index]);
  if (column >= 0)
    throw new SluiceError(
      "INVALID_BOUNDS",
      `"lower" for ${quote(columns.at(column))} is ${lower[column]}, above its "capacity" of ${capacity[column]}`,
    );
  return { capacity, lower };
}
