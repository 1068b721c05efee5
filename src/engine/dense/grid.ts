/** The grid of one round on a table, and the potentials of the rounds before it. kernel/dense/rounding.ts works on it. */
import { checkClock } from "../../errors/clock.js";
import { type Decimal, decimalOf, floorToPlaces, POWERS, tenTo } from "../../numbers/decimal.js";
import {
  add,
  divide,
  divideUp,
  fromBigInt,
  multiply,
  subtract,
  tabulate,
  type Whole,
  type Wholes,
} from "../../numbers/whole.js";

/** Potentials by node, in units of 10^-places. */
export interface ScaledPotentials {
  values: Wholes;
  places: number;
}

/** A cell is a reduced cost in steps of 10^-places, rounded down, and cut down to `cap`. */
export interface Grid {
  places: number;
  cap: number;
  /** None in the first round. Under them, no pair has a negative reduced cost. */
  potentials?: ScaledPotentials;
  /** Which costs may be rounded, as `TableCosts` says. It is needed only off the grids of the first round. */
  inexact: "none" | "fractions" | "all";
  /** The share of itself by which such a cost is lowered, so that its last digits need no bigints. It may be 0. */
  discount: number;
  /** The steps by which a computed distance may undercut the potentials without being priced in. */
  forgiven: number;
}

/** The greatest cap. Differences of two cells, and potentials, then stay exact in doubles. */
export const DENSE_LIMIT = 5e14;

/** Past so many places, the kernel counts in blocks of 2^BLOCK_BITS steps, which is about ten to that power. */
const [BLOCK_PLACES, BLOCK_BITS] = [200, 664];
const LARGEST_DOUBLE = 2n ** 1000n;

export function blockOf({ places }: Grid): number {
  return places > BLOCK_PLACES ? 2 ** BLOCK_BITS : 1;
}

/** How many blocks make a unit of 10^-`ownPlaces`. */
export function blocksIn(grid: Grid, ownPlaces: number): number {
  const power = (exponent: number): number => POWERS[exponent] ?? Number(`1e${exponent}`);
  const places = grid.places - ownPlaces;
  return blockOf(grid) === 1 ? power(places) : power(places - BLOCK_PLACES) * (power(BLOCK_PLACES) / blockOf(grid));
}

/** The leading bits of so many steps, as a double in blocks, and the steps that they leave. */
function leadingBits(steps: bigint, block: number): [number, bigint] {
  const dropped = steps > LARGEST_DOUBLE || steps < -LARGEST_DOUBLE ? BLOCK_BITS : 0;
  const leading = Number(steps >> BigInt(dropped));
  const rest = Number.isFinite(leading) ? steps - (BigInt(leading) << BigInt(dropped)) : 0n;
  return [leading * (2 ** dropped / block), rest];
}

/**
 * Writes each potential as a high and a low double that add up to it, in blocks. On a coarser grid those of the
 * rows are rounded down and those of the columns up, which makes no reduced cost greater.
 */
export function splitPotentials(grid: Grid, rows: number, high: Float64Array, low: Float64Array): void {
  const { values, places } = grid.potentials as ScaledPotentials;
  const block = blockOf(grid);
  const factor = fromBigInt(tenTo(Math.abs(grid.places - places)));
  for (let node = 0; node < high.length; node++) {
    checkClock(node);
    const steps = (grid.places >= places ? multiply : node < rows ? divide : divideUp)(values[node], factor);
    const [leading, rest] = typeof steps === "number" ? [steps / block, 0n] : leadingBits(steps, block);
    high[node] = leading;
    low[node] = rest === 0n ? 0 : leadingBits(rest, block)[0];
  }
}

/** The cells of a grid in exact arithmetic, before they are cut down to its cap. */
export class ExactCells {
  /** The finer of the grid's places and the potentials', in which both are counted here. */
  readonly #places: number;
  readonly #potentials: Wholes | undefined;
  readonly #step: Whole;
  /** A penalty fills most of a row, so its sum with the row's potential is worked out only once. */
  #last: { cost: number | Decimal; tail: number; sum: Whole } = { cost: Number.NaN, tail: 0, sum: 0 };

  constructor({ places, potentials }: Grid) {
    this.#places = Math.max(places, potentials?.places ?? places);
    const unit = fromBigInt(tenTo(this.#places - (potentials?.places ?? this.#places)));
    this.#potentials =
      potentials && tabulate(potentials.values.length, (node) => multiply(potentials.values[node], unit));
    this.#step = fromBigInt(tenTo(this.#places - places));
  }

  /** Of an arc between two nodes. */
  of(cost: number | Decimal, tail: number, head: number): Whole {
    if (cost !== this.#last.cost || tail !== this.#last.tail) {
      const whole =
        cost === 0 ? 0 : fromBigInt(floorToPlaces(typeof cost === "number" ? decimalOf(cost) : cost, this.#places));
      this.#last = { cost, tail, sum: add(whole, this.#potentials?.[tail] ?? 0) };
    }
    return divide(subtract(this.#last.sum, this.#potentials?.[head] ?? 0), this.#step);
  }
}
