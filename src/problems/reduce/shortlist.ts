/**
 * A few promising pairs of a cost matrix. An assignment is solved on these, and its proof is tried on the whole matrix,
 * which brings in more until it holds. So the matrix is read a few times and never copied.
 */
import type { Control } from "../../engine/control.js";
import { SOURCE } from "../../engine/cut.js";
import type { CostedPairList, Matrix } from "../../network/pairs.js";
import { QuantityColumn } from "../../network/quantities.js";
import { add } from "../../numbers/whole.js";
import type { Matching } from "./bipartite.js";
import type { CheapestMatching } from "./cheapest-matching.js";

const FIRST_WIDTH = 10;
/** Each pass takes this many times more from a row than the last, which bounds the passes on a hard matrix. */
const WIDENING = 1.3;
/** Above the relative error of a reduced cost that is worked out in doubles. */
const DOUBT = 2 ** -49;

/** The columns with the least keys so far, in order of key. */
class Best {
  count = 0;
  readonly keys: Float64Array;
  readonly columns: Int32Array;

  constructor(width: number) {
    this.keys = new Float64Array(width);
    this.columns = new Int32Array(width);
  }

  /** Returns the key that the next column must beat. */
  insert(key: number, column: number): number {
    const { keys, columns } = this;
    let place = this.count < keys.length ? this.count++ : this.count - 1;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      columns[place] = columns[place - 1];
    }
    keys[place] = key;
    columns[place] = column;
    return this.count < keys.length ? Infinity : keys[this.count - 1];
  }
}

/** Ranks a row by sign × cost - offset. It starts at `first` and wraps round, so that ties spread over the columns. */
function rankRow(row: ArrayLike<number>, sign: number, offset: Float64Array, first: number, best: Best): void {
  const { length } = offset;
  let bar = Infinity;
  best.count = 0;
  for (let step = 0, column = first; step < length; step++, column = column + 1 === length ? 0 : column + 1) {
    const key = sign * row[column] - offset[column];
    if (key < bar) bar = best.insert(key, column);
  }
}

function lowerToRow(least: Float64Array, row: ArrayLike<number>, sign: number): void {
  for (let column = 0; column < least.length; column++)
    if (sign * row[column] < least[column]) least[column] = sign * row[column];
}

export class Shortlist {
  readonly #matrix: Matrix;
  readonly #sign: 1 | -1;
  readonly #control: Control;
  readonly #columnsOf: number[][];
  /** What each column is measured from before there are potentials. */
  readonly #baseline: Float64Array;
  #width = FIRST_WIDTH;

  constructor(matrix: Matrix, sign: 1 | -1, control: Control) {
    this.#matrix = matrix;
    this.#sign = sign;
    this.#control = control;
    this.#columnsOf = matrix.rows.map(() => []);
    this.#baseline = new Float64Array(matrix.rightIds.count);
    // If every column is to be used, a cost counts by how far it is above its column's least.
    if (matrix.rows.length >= matrix.rightIds.count) {
      this.#baseline.fill(Number.MAX_VALUE);
      for (const row of matrix.rows) lowerToRow(this.#baseline, row, sign);
    }
    this.#extend(this.#baseline.slice(), () => true);
  }

  /** Adds each wanted row's best unlisted columns, and returns whether any row was wanted and had one. */
  #extend(
    offset: Float64Array,
    wants: (row: number, best: Best) => boolean,
    looksAt?: (row: number) => boolean,
  ): boolean {
    const { rows } = this.#matrix;
    const best = new Best(Math.min(Math.floor(this.#width), offset.length));
    let hasGrown = false;
    rows.forEach((costs, row) => {
      if (looksAt?.(row) === false) return;
      const listed = this.#columnsOf[row];
      const kept = listed.map((column) => offset[column]);
      for (const column of listed) offset[column] = -Infinity;
      rankRow(costs, this.#sign, offset, row % offset.length, best);
      for (let place = 0; place < listed.length; place++) offset[listed[place]] = kept[place];
      if (best.count > 0 && wants(row, best)) {
        for (let place = 0; place < best.count; place++) listed.push(best.columns[place]);
        hasGrown = true;
      }
      this.#control.tick("reading the matrix");
    });
    this.#width *= WIDENING;
    return hasGrown;
  }

  get pairs(): CostedPairList {
    const { leftIds, rightIds, rows, long } = this.#matrix;
    const count = this.#columnsOf.reduce((total, listed) => total + listed.length, 0);
    const left = new Int32Array(count);
    const right = new Int32Array(count);
    const cost = new QuantityColumn(count);
    let pair = 0;
    this.#columnsOf.forEach((listed, row) => {
      for (const column of listed) {
        left[pair] = row;
        right[pair] = column;
        cost.set(pair++, rows[row][column], long[row]?.[column]);
      }
    });
    return { leftIds, rightIds, left, right, cost: cost.finish() };
  }

  /** Adds pairs that the matching's cover misses. Returns false if there are none, for then no matching is larger. */
  addUncovered({ side }: Matching): boolean {
    const rowCount = this.#matrix.rows.length;
    const offset = this.#baseline.map((least, column) => (side[rowCount + column] === SOURCE ? -Infinity : least));
    return this.#extend(
      offset,
      () => true,
      (row) => side[row] === SOURCE,
    );
  }

  /** Adds pairs that may cost less than the potentials allow. Returns false if there are none, for then no matching is cheaper. */
  addCheaper({ scale, potential }: CheapestMatching): boolean {
    const { rows, long } = this.#matrix;
    const height = Float64Array.from(potential as number[], (whole) => scale.toNumber(whole));
    const offset = height.slice(rows.length);
    const greatest = height.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
    const doubt = 4 * DOUBT * greatest;
    // Within that of zero, only a cost that lies on the grid can be cleared, by comparing integers.
    const isCleared = (row: number, column: number): boolean => {
      const whole = long[row]?.[column] ? undefined : scale.toWholeIfExact(this.#sign * rows[row][column]);
      return whole !== undefined && add(whole, potential[row]) >= potential[rows.length + column];
    };
    const isInDoubt = (row: number): boolean => {
      const listed = new Set(this.#columnsOf[row]);
      const costs = rows[row];
      for (let column = 0; column < offset.length; column++) {
        if (
          this.#sign * costs[column] - offset[column] + height[row] <= doubt &&
          !listed.has(column) &&
          !isCleared(row, column)
        )
          return true;
      }
      return false;
    };
    // Ranking hides the listed columns in its own copy of the offsets.
    return this.#extend(offset.slice(), (row, { keys }) => {
      const reduced = keys[0] + height[row];
      return reduced < -doubt || (reduced <= doubt && isInDoubt(row));
    });
  }
}
