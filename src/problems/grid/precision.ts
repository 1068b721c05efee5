/** The one test of whether a grid was fine enough for an answer. */
import { TOLERANCE } from "../../numbers/tolerances.js";
import type { Whole } from "../../numbers/whole.js";

/** A sum that an answer states or rests on. Rounding to the grid may have moved each of its terms by one step. */
export interface Terms {
  grid: "amounts" | "costs";
  count: number;
  /** The total of the terms' absolute values, in steps. */
  size: Whole;
  /** The share of `size` by which the sum may be out. Default: that of a total. */
  tolerance?: number;
}

/** What every solver on a grid returns beside its answer. The list is empty if rounding cannot spoil that answer. */
export interface Measured {
  terms: Terms[];
}

export function isPrecise({ count, size, tolerance = TOLERANCE.total }: Omit<Terms, "grid">): boolean {
  return size === 0 || count <= tolerance * Math.abs(Number(size));
}
