/** Every tolerance of the solvers, as a share of the number in question. docs/numbers.md states what they promise. `verify` has its own. */
export const TOLERANCE = {
  /** The error of a total. Nine digits are promised, and amounts and costs may each use half of that. */
  total: 5e-10,
  /** The error of a cut's weight, which has no costs in it and so may use all nine digits. */
  weight: 1e-9,
  /** The error of a shortfall. It need only be sure to exist, and to be right in the digits that a reason shows. */
  shortfall: 1e-4,
  /** The noise of a computed double: 64 times its last bit, as a few dozen operations may leave. */
  doubleNoise: 2 ** -46,
  /** The noise of a 32-bit float: twice its last bit. */
  singleNoise: 2 ** -22,
  /** The imbalance of computed supplies: the error of a plain sum of ten million doubles, at 1e-16 each. */
  doubleImbalance: 1e-9,
  /** The same for 32-bit floats: about ten times their last bit. */
  singleImbalance: 1e-6,
  /** What a result leaves over that is taken for rounding, and not listed. It is within the nine digits of its amount. */
  residue: 1e-9,
  /** By how much a computed distance may undercut the potentials: a fiftieth of `total`, and well above its own rounding. */
  undercut: 1e-11,
  /** What no operation on doubles exceeds: a few times their last bit, 2.2e-16. */
  arithmetic: 1e-15,
} as const;

/**
 * For the relative errors of so many values together. The least of N ordinary values is about 1 / N of their range by
 * chance alone, so a fixed figure would send large problems to bigints. Even the cap leaves each value its leading digits.
 */
export function relativeErrorsAllowed(count: number): number {
  return Math.min(1e-12 * count * Math.sqrt(count), 1e-3);
}
