import { Control, type SolveOptions } from "../engine/control.js";
import type { Id } from "../network/ids.js";
import { readPairs } from "../network/pairs.js";
import { type Cover, coverOf, matchMost } from "./reduce/bipartite.js";
import type { ResultBase } from "./results.js";

export interface MaxMatchingResult extends ResultBase<"maxMatching"> {
  status: "optimal";
  /** The number of pairs. */
  value: number;
  exact: string;
  /** In the order in which their left ids first appear. */
  pairs: [Id, Id][];
  /** The proof: as many ids as there are pairs, which touch every possible pair. */
  cover: Cover;
}

/**
 * As many of the given `[left, right]` pairs as can be chosen with no id twice. Each side has its own ids.
 *
 * @example
 * const result = maxMatching([["nurse", "night"], ["nurse", "day"], ["porter", "night"]]);
 * result.pairs; // [["nurse", "day"], ["porter", "night"]]
 */
export function maxMatching(pairs: readonly (readonly [Id, Id])[], options: SolveOptions = {}): MaxMatchingResult {
  const control = new Control(options);
  const list = readPairs(pairs);
  const matching = matchMost(list, control);
  const { size, partners, algorithm } = matching;
  const chosen = new Array<[Id, Id]>(size);
  for (let left = 0, next = 0; next < size; left++) {
    if (partners.left[left] >= 0) chosen[next++] = [list.leftIds.at(left), list.rightIds.at(partners.left[left])];
  }
  return {
    problem: "maxMatching",
    status: "optimal",
    value: size,
    exact: String(size),
    pairs: chosen,
    cover: coverOf(list, matching),
    algorithm,
  };
}
