/** Largest matchings of a list of pairs, with König's cover, and Hall's set where a side cannot be fully matched. */
import type { Control } from "../../engine/control.js";
import { SOURCE } from "../../engine/cut/problem.js";
import { findMatching } from "../../engine/cut/run.js";
import type { Bipartite, ListedCosts, Sides } from "../../network/bipartite/model.js";
import type { Graph } from "../../network/columns.js";
import type { Id } from "../../network/ids.js";

/** Ids of each side that between them touch every pair. */
export interface Cover<L extends Id = Id, R extends Id = L> {
  left: L[];
  right: R[];
}

export interface Matching {
  algorithm: string;
  size: number;
  /** Each node's partner on the other side, or -1. */
  partners: { left: Int32Array; right: Int32Array };
  /** For the left nodes and then the right: whether an unmatched left node reaches it by an alternating path. */
  side: Int8Array;
}

/** The right side's nodes follow the left side's. */
export function graphOf({ leftIds, rightIds, costs: { left, right } }: Bipartite<ListedCosts>): Graph {
  const to = new Int32Array(right.length);
  const offset = leftIds.count;
  for (let pair = 0; pair < to.length; pair++) to[pair] = right[pair] + offset;
  return { nodeCount: offset + rightIds.count, from: left, to };
}

export function matchMost(pairs: Bipartite<ListedCosts>, control: Control): Matching {
  const { algorithm, side, partner } = findMatching(graphOf(pairs), pairs.leftIds.count, control);
  const left = new Int32Array(pairs.leftIds.count).fill(-1);
  let size = 0;
  for (let right = 0; right < partner.length; right++) {
    if (partner[right] < 0) continue;
    left[partner[right]] = right;
    size++;
  }
  return { algorithm, size, partners: { left, right: partner }, side };
}

export function coverOf({ leftIds, rightIds }: Sides, { side }: Pick<Matching, "side">): Cover {
  const [left, right]: number[][] = [[], []];
  for (let node = 0; node < leftIds.count; node++) if (side[node] !== SOURCE) left.push(node);
  for (let node = 0; node < rightIds.count; node++) if (side[leftIds.count + node] === SOURCE) right.push(node);
  return { left: leftIds.pick(left), right: rightIds.pick(right) };
}

/**
 * Flags a least cover, left nodes first: the largest matchings are those that pair each of its nodes with one outside it.
 * Without `largest`, the shorter side must be known to fit.
 */
export function alwaysMatched({ leftIds, rightIds }: Sides, largest: Matching | undefined): Uint8Array {
  const leftCount = leftIds.count;
  const flags = new Uint8Array(leftCount + rightIds.count);
  if (largest && largest.size < Math.min(leftCount, rightIds.count))
    return flags.map((_, node) => Number((largest.side[node] === SOURCE) === node >= leftCount));
  return leftCount <= rightIds.count ? flags.fill(1, 0, leftCount) : flags.fill(1, leftCount);
}

/**
 * One unmatched node of a side and all that compete with it, who have one option too few between them.
 * `own` and `other` hold the partners of that side and of the other.
 */
export function tooFewOptions(
  own: Int32Array,
  other: Int32Array,
  optionsOf: (node: number) => Iterable<number>,
): { members: number[]; options: number[] } {
  const members = [own.indexOf(-1)];
  const options = new Set<number>();
  for (const node of members) {
    for (const option of optionsOf(node)) if (!options.has(option) && options.add(option)) members.push(other[option]);
  }
  return { members: members.sort((a, b) => a - b), options: [...options].sort((a, b) => a - b) };
}
