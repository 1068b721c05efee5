/** Largest matchings of a list of pairs, with König's cover, and Hall's set where a side cannot be fully matched. */
import type { Control } from "../../engine/control.js";
import { findCutAndFlow, SOURCE } from "../../engine/cut.js";
import type { Graph } from "../../network/columns.js";
import type { Id } from "../../network/ids.js";
import type { PairList, Sides } from "../../network/pairs.js";

/** Ids of each side that between them touch every pair. */
export interface Cover {
  left: Id[];
  right: Id[];
}

export interface Matching {
  algorithm: string;
  /** The indices of the chosen pairs. */
  chosen: number[];
  /** For the left nodes and then the right: whether an unmatched left node reaches it by an alternating path. */
  side: Int8Array;
}

/** The right side's nodes follow the left side's. */
export function graphOf({ leftIds, rightIds, left, right }: PairList): Graph {
  const to = new Int32Array(right.length);
  const offset = leftIds.count;
  for (let pair = 0; pair < to.length; pair++) to[pair] = right[pair] + offset;
  return { nodeCount: offset + rightIds.count, from: left, to };
}

export function chosenPairs(flow: ArrayLike<unknown>, pairCount: number): number[] {
  const chosen: number[] = [];
  for (let pair = 0; pair < pairCount; pair++) if (flow[pair] !== 0) chosen.push(pair);
  return chosen;
}

export function matchMost(pairs: PairList, control: Control): Matching {
  const graph = graphOf(pairs);
  const supply = new Int32Array(graph.nodeCount).fill(1, 0, pairs.leftIds.count).fill(-1, pairs.leftIds.count);
  // No pair can be full, so the cut passes through nodes alone.
  const capacity = new Int32Array(graph.from.length).fill(2);
  const { algorithm, side, flow } = findCutAndFlow(
    { ...graph, capacity, supply, ceiling: 2, isWithinCeiling: true },
    control,
  );
  return { algorithm, chosen: chosenPairs(flow, graph.from.length), side };
}

export function coverOf({ leftIds, rightIds }: Sides, { side }: Matching): Cover {
  const [left, right]: number[][] = [[], []];
  for (let node = 0; node < leftIds.count; node++) if (side[node] !== SOURCE) left.push(node);
  for (let node = 0; node < rightIds.count; node++) if (side[leftIds.count + node] === SOURCE) right.push(node);
  return { left: leftIds.pick(left), right: rightIds.pick(right) };
}

/**
 * One unmatched node of a side and all that compete with it, who have one option too few between them.
 * `own` and `other` give each pair's ends on that side and the other.
 */
export function tooFewOptions(
  own: Int32Array,
  other: Int32Array,
  { chosen }: Matching,
  optionsOf: (node: number) => Iterable<number>,
): { members: number[]; options: number[] } {
  const partnerOf = new Map(chosen.map((pair) => [other[pair], own[pair]]));
  const matched = new Set(partnerOf.values());
  let unmatched = 0;
  while (matched.has(unmatched)) unmatched++;
  const members = [unmatched];
  const options = new Set<number>();
  for (const node of members) {
    for (const option of optionsOf(node))
      if (!options.has(option) && options.add(option)) members.push(partnerOf.get(option) as number);
  }
  return { members: members.sort((a, b) => a - b), options: [...options].sort((a, b) => a - b) };
}
