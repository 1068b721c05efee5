export const Exit = {
  solved: 0,
  /** Infeasible, unbounded, or a failed check. */
  noSolution: 1,
  badInput: 2,
  outOfTime: 3,
  /** A fault in Sluice itself. */
  internal: 70,
} as const;
