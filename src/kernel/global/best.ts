/** The lightest cut found so far. */
import { nodeCount } from "../cut/graph";
import { Column, column } from "../memory";

export let lightest: i64 = 0;
/** One side of it. Meaningless while `lightest` is still the first bound. */
export let isInside: Column<bool> = column<bool>(0);

export function startBest(bound: i64): void {
  lightest = bound;
  isInside = column<bool>(nodeCount);
}

export function noteLighter(weight: i64): bool {
  const isLighter = weight < lightest;
  lightest = min(lightest, weight);
  return isLighter;
}
