/** The one form of a two-sided problem. Readers make it, and solvers, `verify`, edits and descriptions take it. */
import { checkClock } from "../../errors/clock.js";
import { SluiceError } from "../../errors/error.js";
import { type Decimal, formatDecimal } from "../../numbers/decimal.js";
import { checkSize } from "../columns.js";
import type { Ids } from "../ids.js";
import { type Quantities, QuantityColumn } from "../quantities.js";

/** Each side has its own ids and indices. In a table the left side is the rows. */
export interface Sides {
  readonly leftIds: Ids;
  readonly rightIds: Ids;
}

/** The most and the fewest rows that each column takes. */
export interface ColumnBounds {
  capacity: Float64Array;
  lower: Float64Array;
}

export interface Amounts {
  /** The rows' supplies, then the columns' demands as negative ones. */
  supply: Quantities;
  /** The share of their total by which the two may differ. */
  tolerance: number;
}

/** Without `bounds` or `amounts`, a member takes one partner at most. */
export interface Bipartite<Costs extends PairCosts = ListedCosts | TableCosts> extends Sides {
  readonly costs: Costs;
  readonly bounds?: ColumnBounds | undefined;
  readonly amounts?: Amounts | undefined;
}

export type Transportation<Costs extends PairCosts = ListedCosts | TableCosts> = Bipartite<Costs> & {
  readonly amounts: Amounts;
};

/** Numbered pairs, forbidden ones among them. */
export abstract class PairCosts {
  abstract readonly count: number;
  abstract leftOf(pair: number): number;
  abstract rightOf(pair: number): number;
  /** The nearest double. It is infinite for a forbidden pair. */
  abstract costOf(pair: number): number;
  /** The cost, if it has more digits than a double keeps. */
  abstract longOf(pair: number): Decimal | undefined;

  /** A number, or a decimal string where a number would lose digits. */
  quantityOf(pair: number): number | string {
    const long = this.longOf(pair);
    return long ? formatDecimal(long) : this.costOf(pair);
  }
}

export class ListedCosts extends PairCosts {
  readonly count: number;
  readonly left: Int32Array;
  readonly right: Int32Array;
  /** Infinity forbids a pair, whichever way the total is sought. The pairs of a matching have no costs. */
  readonly cost: Quantities | undefined;

  constructor(left: Int32Array, right: Int32Array, cost?: Quantities) {
    super();
    this.count = left.length;
    this.left = left;
    this.right = right;
    this.cost = cost;
  }

  leftOf(pair: number): number {
    return this.left[pair];
  }

  rightOf(pair: number): number {
    return this.right[pair];
  }

  costOf(pair: number): number {
    return this.cost ? this.cost.values[pair] : 0;
  }

  longOf(pair: number): Decimal | undefined {
    return this.cost?.long?.[pair];
  }

  pick(pairs: Int32Array): ListedCosts {
    const [left, right] = [this.left, this.right].map((ends) => pairs.map((pair) => ends[pair]));
    return new ListedCosts(left, right, this.cost?.pick(pairs));
  }
}

/** A cost for every row and column. The pairs are numbered row after row. */
export abstract class TableCosts extends PairCosts {
  readonly count: number;
  readonly height: number;
  readonly width: number;

  constructor(height: number, width: number) {
    super();
    this.count = height * width;
    this.height = height;
    this.width = width;
  }

  /** As `costOf` and `longOf`. */
  abstract at(row: number, column: number): number;
  abstract longAt(row: number, column: number): Decimal | undefined;
  /** Which costs were computed, and so may be rounded: none, those that are fractions, or all. */
  abstract get inexact(): "none" | "fractions" | "all";

  /** It reads every cost, and so throws if one is not valid. */
  abstract get hasForbidden(): boolean;

  /** NaN if the cost is long. */
  plainAt(row: number, column: number): number {
    return this.longAt(row, column) ? Number.NaN : this.at(row, column);
  }

  /** Writes a row's costs as `plainAt` has them. One that is not valid may be written as it is, for `at` to refuse. */
  copyRow(row: number, target: Float64Array, start: number): void {
    for (let column = 0; column < this.width; column++) target[start + column] = this.plainAt(row, column);
  }

  leftOf(pair: number): number {
    return Math.floor(pair / this.width);
  }

  rightOf(pair: number): number {
    return pair % this.width;
  }

  costOf(pair: number): number {
    return this.at(this.leftOf(pair), this.rightOf(pair));
  }

  longOf(pair: number): Decimal | undefined {
    return this.longAt(this.leftOf(pair), this.rightOf(pair));
  }
}

export function isBipartite(value: unknown): value is Bipartite {
  return (value as Partial<Bipartite> | undefined)?.costs instanceof PairCosts;
}

/** Sets a cost as the user gave it. `forbidden` is the infinity that forbids a pair, and is stored as Infinity. */
export function readCost(
  column: QuantityColumn,
  index: number,
  value: unknown,
  forbidden: number,
  describe: () => string,
): void {
  if (value === -forbidden) {
    const goal = forbidden > 0 ? "minimising" : "maximising";
    throw new SluiceError(
      "INVALID_NUMBER",
      `${describe()} is ${value}; when ${goal}, it is ${forbidden} that forbids a pair`,
    );
  }
  if (value === forbidden || value === String(forbidden)) column.set(index, Infinity);
  else column.read(index, value, { describe });
}

function listTable(table: TableCosts): ListedCosts {
  const [left, right, cost] = [0, 1, 2].map(() => new QuantityColumn(0));
  let count = 0;
  for (let row = 0; row < table.height; row++) {
    checkSize(0, count);
    checkClock();
    for (const list of [left, right, cost]) list.reach(count + table.width);
    for (let column = 0; column < table.width; column++) {
      const value = table.at(row, column);
      if (!Number.isFinite(value)) continue;
      left.values[count] = row;
      right.values[count] = column;
      cost.set(count++, value, table.longAt(row, column));
    }
  }
  const ends = ({ values }: QuantityColumn): Int32Array => values.subarray(0, count) as Int32Array;
  return new ListedCosts(ends(left), ends(right), cost.finish(count));
}

/** The pairs that are not forbidden, in their order. */
export function allowedPairs(costs: ListedCosts | TableCosts): ListedCosts {
  if (costs instanceof TableCosts) return listTable(costs);
  if (!costs.cost?.hasInfinity) return costs;
  return costs.pick(costs.left.map((_, pair) => pair).filter((pair) => costs.costOf(pair) < Infinity));
}
