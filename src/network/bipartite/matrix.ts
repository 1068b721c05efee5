/** A matrix of costs. Its rows stay the caller's own, and each is validated when it is first read. */
import { checkClock } from "../../errors/clock.js";
import { quote, SluiceError } from "../../errors/error.js";
import type { Decimal } from "../../numbers/decimal.js";
import { checkSize } from "../columns.js";
import { Quantities, type Quantity, QuantityColumn } from "../quantities.js";
import { readCost, TableCosts } from "./model.js";

/** Rows of equal length. Infinity forbids a pair, or -Infinity when maximising. */
export type CostMatrix = readonly ArrayLike<Quantity>[];

/** A matrix as one list, row after row. */
export interface FlatMatrix {
  data: ArrayLike<Quantity>;
  /** The numbers of rows and of columns. */
  shape: readonly number[];
}

interface Rows {
  rows: CostMatrix;
  width: number;
}

/** Up to this length, a loop copies a typed array sooner than `set` does. */
const SHORT_ROW = 32;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

function splitRows({ data, shape }: FlatMatrix): Rows {
  if (!isList(shape) || shape.length !== 2 || !Array.from(shape).every((size) => Number.isInteger(size) && size >= 0))
    throw new SluiceError(
      "INVALID_INPUT",
      `"shape" must be [rows, columns], two whole numbers, not ${isList(shape) ? `[${Array.from(shape, quote)}]` : quote(shape)}`,
    );
  if (!isList(data))
    throw new SluiceError("INVALID_INPUT", `"data" must be an array or a typed array, not ${quote(data)}`);
  const [height, width] = Array.from(shape);
  if (data.length !== height * width)
    throw new SluiceError(
      "INVALID_INPUT",
      `"data" has ${data.length} entries, but the shape [${height}, ${width}] has ${height * width}`,
    );
  checkSize(height + width, 0);
  const rowFrom = (start: number): ArrayLike<Quantity> =>
    Array.isArray(data) ? data.slice(start, start + width) : (data as Float64Array).subarray(start, start + width);
  return { rows: Array.from({ length: height }, (_, row) => rowFrom(row * width)), width };
}

function rowsOf(matrix: CostMatrix | FlatMatrix): Rows {
  if (!isList(matrix)) return splitRows(matrix as FlatMatrix);
  const rows = matrix as CostMatrix;
  const width = rows[0]?.length ?? 0;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (!isList(row)) {
      const hint =
        index === 0 && typeof row === "number" ? "; give a flat matrix as { data, shape: [rows, columns] }" : "";
      throw new SluiceError("INVALID_INPUT", `row ${index} must be a list, not ${quote(row)}${hint}`);
    }
    if (row.length !== width)
      throw new SluiceError("INVALID_INPUT", `row ${index} has ${row.length} entries, but row 0 has ${width}`);
  }
  return { rows, width };
}

export class MatrixCosts extends TableCosts {
  /** As they were given. */
  readonly rows: CostMatrix;
  /** The infinity that forbids a pair. */
  readonly forbidden: number;
  /** The rows that held text or bigints, as numbers. */
  #converted: (QuantityColumn | undefined)[] | undefined;
  #inexact: "none" | "fractions" | undefined;

  constructor(matrix: CostMatrix | FlatMatrix, forbidden: number) {
    const { rows, width } = rowsOf(matrix);
    super(rows.length, width);
    this.rows = rows;
    this.forbidden = forbidden;
  }

  #isPlain(value: unknown): value is number {
    return typeof value === "number" && (value - value === 0 || value === this.forbidden);
  }

  #read(row: number): QuantityColumn {
    const given = this.rows[row];
    const read = new QuantityColumn(this.width);
    checkClock();
    for (let column = 0; column < this.width; column++) {
      readCost(read, column, given[column], this.forbidden, () => `the cost at row ${row}, column ${column}`);
      if (read.values[column] === Infinity) read.set(column, this.forbidden);
    }
    return read;
  }

  #convert(row: number): QuantityColumn {
    this.#converted ??= [];
    try {
      this.#converted[row] ??= this.#read(row);
      return this.#converted[row];
    } catch (error) {
      // Rows are read in any order, and an error names the first fault.
      for (let earlier = 0; earlier < row; earlier++) this.#read(earlier);
      throw error;
    }
  }

  at(row: number, column: number): number {
    const value = this.rows[row][column];
    return this.#isPlain(value) ? value : this.#convert(row).values[column];
  }

  longAt(row: number, column: number): Decimal | undefined {
    return typeof this.rows[row][column] === "number" ? undefined : this.#convert(row).long?.[column];
  }

  override copyRow(row: number, target: Float64Array, start: number): void {
    const given = this.rows[row];
    const { width } = this;
    if (width > SHORT_ROW && !Array.isArray(given) && typeof given[0] === "number") {
      target.set(given as ArrayLike<number>, start);
      return;
    }
    for (let column = 0; column < width; column++) {
      const value = given[column];
      target[start + column] = typeof value === "number" ? value : this.plainAt(row, column);
    }
  }

  get inexact(): "none" | "fractions" {
    const costs = new Float64Array(this.width);
    for (let row = 0; !this.#inexact && row < this.height; row++) {
      checkClock();
      for (let column = 0; column < this.width; column++) {
        const cost = this.plainAt(row, column);
        costs[column] = Number.isFinite(cost) ? cost : 0;
      }
      if (new Quantities(costs).digits.isInexact) this.#inexact = "fractions";
    }
    this.#inexact ??= "none";
    return this.#inexact;
  }

  get hasForbidden(): boolean {
    let found = false;
    for (let row = 0; row < this.height; row++) {
      checkClock();
      for (let column = 0; column < this.width; column++) if (this.at(row, column) === this.forbidden) found = true;
    }
    return found;
  }
}
