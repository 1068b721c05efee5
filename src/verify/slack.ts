/**
 * How much a result that says it is rounded may be out: no more than it admits to, than the data calls for,
 * or than a small share of the number in question. An exact number gets no slack at all.
 */
import { quote } from "../errors/error.js";
import { isNoisy, noiseAt } from "../network/noise.js";
import type { Quantities } from "../network/quantities.js";
import { type Claims, claimedObject, refuse } from "./claims.js";
import { type Exact, gap } from "./exact.js";

/** What is promised of an objective, with room for the error of a sum of doubles. */
const OBJECTIVE_SHARE = 1.001e-9;

const UNDERFLOW = 1e-320;

export interface Sizes {
  columns: readonly (Quantities | undefined)[];
  /** How many numbers and nodes there are. */
  count: number;
  /** The size of the answer, by which a solver may have chosen its digits. */
  focus(): number;
  /** A bound on the numbers that are in no column, because they are distances and all inexact. */
  computed?: number;
  /** Where nodes' balances take up the rounding of other numbers: the imbalance that they may take up besides. */
  imbalance?: number;
}

export function admittedChange(result: Claims, field: "amount" | "cost"): number {
  if (result.rounded === undefined) return 0;
  const change = claimedObject(result.rounded, "rounded")[field];
  if (typeof change !== "number" || !(change >= 0 && change < Infinity))
    refuse(`rounded.${field} is ${quote(change)}, not a number`);
  return change;
}

export class Slack {
  readonly admitted: number;
  /** What rounding can have done to one number. */
  readonly each: number = 0;
  /** The total size of the inexact numbers, or 0 if there are none. */
  readonly inexactTotal: number = 0;
  /** Of a number's own size. Among many ordinary numbers the least is small by chance, so it grows with their count. */
  readonly #share: number = 0;
  readonly mayBeRounded: boolean = false;

  constructor(result: Claims, field: "amount" | "cost", { columns, count, focus, computed = 0, imbalance }: Sizes) {
    this.admitted = admittedChange(result, field);
    if (this.admitted === 0) return;
    let [greatest, noise] = [Math.max(focus(), computed), 0];
    this.inexactTotal = computed;
    this.mayBeRounded = computed > 0 || columns.some((column) => column?.digits.isInexact);
    for (const column of field === "amount" || this.mayBeRounded ? columns.filter(isNoisy) : []) {
      for (let index = 0; index < column.values.length; index++) {
        const own = noiseAt(column, index, 0);
        if (own === 0 && (!column.values[index] || Math.abs(column.values[index]) >= 1e-300)) continue;
        noise += own;
        this.inexactTotal += Math.abs(column.values[index]);
        greatest = Math.max(greatest, Math.abs(column.values[index]));
      }
    }
    const step = (this.inexactTotal > 0 ? 2e-14 * Math.sqrt(count) : 5e-18 * count) * greatest + 8 * Number.MIN_VALUE;
    const places = columns.reduce((most, column) => Math.max(most, column?.digits.places ?? 0), 0);
    if (this.inexactTotal === 0 && !imbalance && step < 10 ** -places)
      refuse(`rounded.${field} is ${this.admitted}, but the data needs no rounding`);
    const most = imbalance === undefined ? step : 8 * (count * step + noise) + 2 * imbalance;
    if (this.admitted > most)
      refuse(`rounded.${field} is ${this.admitted}, but the data calls for ${most.toPrecision(2)} at most`);
    this.each = field === "cost" ? this.admitted : Math.min(this.admitted, step);
    if (this.inexactTotal > 0) this.#share = Math.min(Math.max(1e-8, 1e-11 * count ** 1.5), 1e-2);
  }

  /** For an amount of this size that is made up of others. */
  ofSize(size: number): number {
    return this.#share > 0
      ? Math.min(this.admitted + 2 * Number.EPSILON * Math.abs(size), this.#share * Math.abs(size))
      : 0;
  }

  /** For one number of the data. Only a fraction that was given as a double can have been rounded. */
  ofValue(value: number, isLong: boolean): number {
    if (this.#share === 0 || isLong || Math.floor(value) === value) return 0;
    return Math.min(this.each + 2 * Number.EPSILON * Math.abs(value), this.#share * Math.abs(value));
  }

  at(column: Quantities | undefined, index: number): number {
    return this.#share > 0 && column ? this.ofValue(column.values[index], column.long?.[index] !== undefined) : 0;
  }

  /** Whether a stated total is right, given its number of terms and the total of their sizes. */
  allowsTotal(stated: Exact, actual: Exact, terms: number, gross: number, isInexact = this.mayBeRounded): boolean {
    const error = Math.abs(gap(stated, actual));
    return (
      error === 0 || (isInexact && error <= Math.min(1.001 * terms * this.each, OBJECTIVE_SHARE * gross) + UNDERFLOW)
    );
  }
}
