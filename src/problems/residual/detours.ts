/** Shortest paths in a residual network, in reduced costs: round an arc, and to and from the hubs. */
import type { Control } from "../../engine/control.js";
import { groupByNode } from "../../network/adjacency.js";
import type { Whole } from "../../numbers/whole.js";
import { type Parts, partsOf } from "./parts.js";
import type { Residual } from "./residual.js";
import { Search } from "./search.js";

/** The way from one end of an arc to the other. */
export interface Detour {
  arc: number;
  isFromHead: boolean;
}

export class Detours {
  readonly #residual: Residual;
  readonly #parts: Parts;
  readonly #forward: Search;
  readonly #backward: Search;
  readonly #control: Control;

  constructor(residual: Residual, control: Control) {
    this.#residual = residual;
    this.#control = control;
    this.#parts = partsOf(residual);
    this.#forward = new Search(residual, this.#parts, false);
    this.#backward = new Search(residual, this.#parts, true);
  }

  /** By node, the distance from this one, or to it. */
  around(node: number, direction: "from" | "to"): (other: number) => Whole {
    const { count, partOf } = this.#parts;
    const every = Array.from({ length: count }, (_, part) => part);
    const distances = (direction === "from" ? this.#forward : this.#backward).from(partOf[node], every);
    this.#control.tick("finding what supplies are worth");
    return (other) => distances[partOf[other]];
  }

  /** An arc that can rise and fall is itself a way of length 0, which does not count. */
  #withoutOwnArc({ arc, isFromHead }: Detour): Whole {
    const { from, to } = this.#residual;
    const child = [from[arc], to[arc]].find((node) => this.#parts.parentArc[node] === arc);
    if (child === undefined) return 0;
    const searches = [this.#forward, this.#backward];
    const [outward, inward] = isFromHead === (child === to[arc]) ? searches : searches.reverse();
    return outward.outOfSubtree(child, inward);
  }

  /** Many detours from one part share a search. A few are each searched from both ends, which visits about the root of the parts. */
  lengthsOf(detours: readonly Detour[]): Whole[] {
    const { from, to, canRise, canFall } = this.#residual;
    const { count, partOf } = this.#parts;
    const isFree = ({ arc }: Detour): boolean => canRise[arc] + canFall[arc] === 2;
    const partAt = ({ arc, isFromHead }: Detour, isStart: boolean): number =>
      partOf[(isFromHead === isStart ? to : from)[arc]];
    let done = 0;
    const report = (more: number): void => {
      done += more;
      this.#control.tick(`finding the ranges of costs, ${Math.floor((100 * done) / detours.length)}%`);
    };
    const lengths = detours.map((detour): Whole => {
      if (!isFree(detour)) return 0;
      report(1);
      return this.#withoutOwnArc(detour);
    });
    const { start, items } = groupByNode(count, detours.length, (detour) =>
      isFree(detours[detour]) ? -1 : partAt(detours[detour], true),
    );
    for (let origin = 0; origin < count; origin++) {
      const own = items.subarray(start[origin], start[origin + 1]);
      if (own.length === 0) continue;
      const targets = Array.from(own, (detour) => partAt(detours[detour], false));
      const found =
        (4 * own.length) ** 2 > count
          ? this.#forward.from(origin, targets)
          : targets.map((target) => this.#forward.between(origin, target, this.#backward));
      for (let index = 0; index < own.length; index++) lengths[own[index]] = found[index];
      report(own.length);
    }
    return lengths;
  }
}
