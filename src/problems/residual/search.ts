/** Dijkstra's search among the parts of a residual network, along its arcs or against them, from one end or from both. */

import { groupByNode } from "../../network/adjacency.js";
import { absolute, add, lesser, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { Heap } from "./heap.js";
import type { Parts } from "./parts.js";
import type { Residual } from "./residual.js";

/** Residual arcs, filed by where they start. */
interface Steps {
  start: Int32Array;
  /** The part that each leads to. */
  part: Int32Array;
  tailRank: Int32Array;
  headRank: Int32Array;
  length: Wholes;
}

/** `fileOf` gives -1 for a step to leave out. */
function stepsOf(
  { from, to, canRise, canFall, reduced }: Residual,
  { partOf, rank }: Parts,
  isBackward: boolean,
  fileCount: number,
  fileOf: (tail: number, head: number, arc: number) => number,
): Steps {
  // Step 2a raises the flow on arc a, and step 2a + 1 lowers it.
  const endOf = (step: number, isHead: boolean): number =>
    ((step & 1) ^ Number(isHead !== isBackward) ? to : from)[step >> 1];
  const { start, items } = groupByNode(fileCount, 2 * from.length, (step) =>
    (step & 1 ? canFall : canRise)[step >> 1] ? fileOf(endOf(step, false), endOf(step, true), step >> 1) : -1,
  );
  return {
    start,
    part: items.map((step) => partOf[endOf(step, true)]),
    tailRank: items.map((step) => rank[endOf(step, false)]),
    headRank: items.map((step) => rank[endOf(step, true)]),
    length: tabulate(items.length, (index) => absolute(reduced[items[index] >> 1])),
  };
}

export class Search {
  readonly #parts: Parts;
  /** By the rank of their start, and without the trees' own arcs. */
  readonly #ofNodes: Steps;
  readonly #betweenParts: Steps;
  readonly #heap: Heap;
  readonly #isWanted: Uint8Array;

  constructor(residual: Residual, parts: Parts, isBackward: boolean) {
    const { count, partOf, rank, parentArc } = parts;
    this.#parts = parts;
    this.#ofNodes = stepsOf(residual, parts, isBackward, residual.nodeCount, (tail, head, arc) =>
      parentArc[tail] === arc || parentArc[head] === arc ? -1 : rank[tail],
    );
    this.#betweenParts = stepsOf(residual, parts, isBackward, count, (tail, head) =>
      partOf[tail] === partOf[head] ? -1 : partOf[tail],
    );
    this.#heap = new Heap(count);
    this.#isWanted = new Uint8Array(count);
  }

  #startAt(part: number): void {
    this.#heap.clear();
    this.#heap.reach(part, 0);
  }

  /** The distances from one part to some others. */
  from(origin: number, targets: readonly number[]): Whole[] {
    const { start, part, length } = this.#betweenParts;
    const heap = this.#heap;
    const { distance } = heap;
    let wanted = 0;
    for (const target of targets) {
      wanted += 1 - this.#isWanted[target];
      this.#isWanted[target] = 1;
    }
    for (this.#startAt(origin); heap.size > 0; ) {
      const nearest = heap.takeNearest();
      wanted -= this.#isWanted[nearest];
      if (wanted === 0) break;
      for (let step = start[nearest], end = start[nearest + 1]; step < end; step++) {
        const total = add(distance[nearest], length[step]);
        if (total < distance[part[step]]) heap.reach(part[step], total);
      }
    }
    for (const target of targets) this.#isWanted[target] = 0;
    return targets.map((target) => distance[target]);
  }

  get #nextWork(): number {
    const { start } = this.#betweenParts;
    return 1 + start[this.#heap.nearest + 1] - start[this.#heap.nearest];
  }

  /** Settles the nearest part, by steps that touch no node whose rank is from `first` up to `after`. Returns the shortest way so far. */
  #advance(opposite: Search, shortest: Whole, first: number, after: number): Whole {
    const { start, part, tailRank, headRank, length } = this.#betweenParts;
    const heap = this.#heap;
    const { distance } = heap;
    const beyond = opposite.#heap.distance;
    const nearest = heap.takeNearest();
    let best = shortest;
    for (let step = start[nearest], end = start[nearest + 1]; step < end; step++) {
      const head = part[step];
      const total = add(distance[nearest], length[step]);
      if (total >= distance[head] || total >= best) continue;
      if ((tailRank[step] >= first && tailRank[step] < after) || (headRank[step] >= first && headRank[step] < after))
        continue;
      heap.reach(head, total);
      if (beyond[head] < best) best = lesser(best, add(total, beyond[head]));
    }
    return best;
  }

  /** Goes on from both ends, each time with the one that will have done less, until no shorter way can be left between them. */
  #meet(opposite: Search, shortest: Whole, first: number, after: number): Whole {
    const [near, far] = [this.#heap, opposite.#heap];
    let best = shortest;
    for (let lead = 0; near.size > 0 && far.size > 0; ) {
      if (add(near.distance[near.nearest], far.distance[far.nearest]) >= best) break;
      const isOwnTurn = lead + this.#nextWork <= opposite.#nextWork;
      lead += isOwnTurn ? this.#nextWork : -opposite.#nextWork;
      best = isOwnTurn ? this.#advance(opposite, best, first, after) : opposite.#advance(this, best, first, after);
    }
    return best;
  }

  /** The distance from one part to another. `opposite` searches the other way. */
  between(origin: number, target: number, opposite: Search): Whole {
    if (origin === target) return 0;
    this.#startAt(origin);
    opposite.#startAt(target);
    return this.#meet(opposite, Infinity, 0, 0);
  }

  /** The distance from a node's subtree to the rest of its part, without the arc to its parent. */
  outOfSubtree(node: number, opposite: Search): Whole {
    const { start, part, headRank, length } = this.#ofNodes;
    const { partOf, rank, rankAfter } = this.#parts;
    const [first, after, home] = [rank[node], rankAfter[node], partOf[node]];
    const heap = this.#heap;
    heap.clear();
    for (let step = start[first], end = start[after]; step < end && heap.distance[home] > 0; step++) {
      if (headRank[step] >= first && headRank[step] < after) continue;
      if (length[step] < heap.distance[part[step]]) heap.reach(part[step], length[step]);
    }
    opposite.#startAt(home);
    return this.#meet(opposite, heap.distance[home], first, after);
  }
}
