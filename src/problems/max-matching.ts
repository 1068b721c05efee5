import type { SolveOptions } from "../engine/control.js";
import { readPairs } from "../network/bipartite/list.js";
import type { Id, Stated } from "../network/ids.js";
import { type Cover, coverOf, matchMost } from "./bipartite/largest-matching.js";
import type { ResultBase } from "./results.js";
import { solving } from "./solving.js";

export interface MaxMatchingResult<L extends Id = Id, R extends Id = L> extends ResultBase<"maxMatching"> {
  status: "optimal";
  /** The number of pairs. */
  value: number;
  exact: string;
  /** In the order in which their left ids first appear. */
  pairs: [L, R][];
  /** The proof: as many ids as there are pairs, which touch every possible pair. */
  cover: Cover<L, R>;
}

/**
 * As many of the given `[left, right]` pairs as can be chosen with no id twice. Each side has its own ids.
 *
 * @example
 * const result = maxMatching([["nurse", "night"], ["nurse", "day"], ["porter", "night"]]);
 * result.pairs; // [["nurse", "day"], ["porter", "night"]]
 */
export function maxMatching<L extends Id = Id, R extends Id = L>(
  pairs: readonly (readonly [Stated<L>, Stated<R>])[],
  options?: SolveOptions,
): MaxMatchingResult<L, R>;
export function maxMatching(pairs: readonly (readonly [Id, Id])[], options: SolveOptions = {}): MaxMatchingResult {
  return solving("maxMatching", options, [], (control) => {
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
  });
}
