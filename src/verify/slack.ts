/** How much a result that says it is rounded may be out: what it admits to, and never more than the data calls for. */
import { quote } from "../error.js";
import { decimalOf } from "../numbers/decimal.js";
import { type Claims, claimedObject, refuse } from "./claims.js";
import type { Units } from "./units.js";

export interface Slack {
  /** For one bound or cost. */
  each: bigint;
  /** For one node's balance, which takes up the rounding of other numbers too. */
  node: bigint;
  /** For all nodes' balances together. */
  total: bigint;
}

/** The sizes in the data that decide how fine a grid a solver can use. */
export interface Sizes {
  /** The size that should keep 15 digits. */
  focus: number;
  /** The largest sum that must fit in 61 bits. */
  sum: number;
  /** How many numbers' rounding can gather at one node. */
  terms?: number;
  /** The error that floating-point sums may have left in the data. */
  noise?: number;
}

export const NO_SLACK: Slack = { each: 0n, node: 0n, total: 0n };

export function admittedChange(result: Claims, field: "amount" | "cost"): number {
  if (result.rounded === undefined) return 0;
  const change = claimedObject(result.rounded, "rounded")[field];
  if (typeof change !== "number" || !(change >= 0 && change < Infinity))
    refuse(`rounded.${field} is ${quote(change)}, not a number`);
  return change;
}

export function slackOf(result: Claims, field: "amount" | "cost", units: Units, sizes: () => Sizes): Slack {
  const admitted = admittedChange(result, field);
  if (admitted === 0) return NO_SLACK;
  const { focus, sum, terms = 0, noise = 0 } = sizes();
  const step = (units.isNoisy ? 2e-14 * focus : 0) + 5e-18 * sum + 8 * Number.MIN_VALUE;
  if (!units.isNoisy && step < units.dataStep)
    refuse(`rounded.${field} is ${admitted}, but the data needs no rounding`);
  const total = (5 * terms + 1) * step + noise;
  if (admitted > total)
    refuse(`rounded.${field} is ${admitted}, but the data calls for ${total.toPrecision(2)} at most`);
  const inUnits = (value: number): bigint => units.of(decimalOf(Math.min(value, Number.MAX_VALUE)));
  return { each: inUnits(Math.min(admitted, step)), node: inUnits(admitted), total: inUnits(total) };
}
