/** The sites and lanes of any input, by name. A change names its subject so, and outlasts a new reading of the data. */
import type { BipartiteFile, Input } from "../formats/inputs.js";
import { ListedCosts } from "../network/bipartite/model.js";
import { type Id, type Ids, idsFrom } from "../network/ids.js";
import { columnsOf } from "../network/network.js";

/** A node, an item, a team, or a member of one side of a pairing. */
export interface Site {
  id: Id;
  side?: "left" | "right";
}

/** An edge or a pair. `nth` counts from 0 among those with the same ends, and down from -1 among those that were added. */
export interface Lane {
  from: Id;
  to: Id;
  nth: number;
}

export type SiteOrLane = Site | Lane;

export function isLane(subject: SiteOrLane): subject is Lane {
  return "from" in subject;
}

export function keyOf(subject: SiteOrLane): string {
  return JSON.stringify(isLane(subject) ? [subject.from, subject.to, subject.nth] : [subject.id, subject.side]);
}

interface Parts {
  /** What lanes start and end at. They are one list, but in a pairing, whose right side is numbered after its left. */
  starts: Ids;
  ends: Ids;
  from: Int32Array;
  to: Int32Array;
}

/** What a pairing's members are called. The names of a table may be missing, or repeated by a program that gives them. */
export function namesOf({ bipartite, rows, columns }: BipartiteFile, side: "left" | "right"): Pick<Ids, "at"> {
  const ids = bipartite[`${side}Ids`];
  if (bipartite.costs instanceof ListedCosts) return ids;
  const [names, noun] = side === "left" ? [rows, "row"] : [columns, "column"];
  return { at: (index) => names?.[index] ?? `${noun} ${index + 1}` };
}

function partsOfPairing(file: BipartiteFile): Parts {
  const { leftIds, costs } = file.bipartite;
  const idsOf = (side: "left" | "right"): Ids => {
    const [ids, names] = [file.bipartite[`${side}Ids`], namesOf(file, side)];
    return names === ids ? ids : idsFrom(Array.from({ length: ids.count }, (_, index) => names.at(index)));
  };
  const pairs = new Int32Array(costs.count);
  return {
    starts: idsOf("left"),
    ends: idsOf("right"),
    from: pairs.map((_, pair) => costs.leftOf(pair)),
    to: pairs.map((_, pair) => leftIds.count + costs.rightOf(pair)),
  };
}

function partsOf(input: Input): Parts {
  if (input.kind === "bipartite") return partsOfPairing(input);
  if (input.kind === "network") {
    const { ids, from, to } = columnsOf(input.network);
    return { starts: ids, ends: ids, from, to };
  }
  const ids = idsFrom((input.kind === "items" ? input.items : input.league.teams).map(({ id }) => id));
  return { starts: ids, ends: ids, from: new Int32Array(0), to: new Int32Array(0) };
}

const knownParts = new WeakMap<Input, Parts>();

function joined(first: Int32Array, rest: number[]): Int32Array {
  if (rest.length === 0) return first;
  const all = new Int32Array(first.length + rest.length);
  all.set(first);
  all.set(rest, first.length);
  return all;
}

/** Sites and lanes have the indices that the input's tables give them, and added lanes follow the input's own. */
export class Roster {
  readonly starts: Ids;
  readonly ends: Ids;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** Those of the lanes asked for whose ends exist. */
  readonly added: Lane[];
  readonly #listedCount: number;

  constructor(input: Input, added: readonly Lane[] = []) {
    const parts = knownParts.get(input) ?? partsOf(input);
    knownParts.set(input, parts);
    this.starts = parts.starts;
    this.ends = parts.ends;
    this.#listedCount = parts.from.length;
    this.added = added.filter((lane) => !this.#endsOf(lane).includes(-1));
    const ends = this.added.map((lane) => this.#endsOf(lane));
    this.from = joined(
      parts.from,
      ends.map(([start]) => start),
    );
    this.to = joined(
      parts.to,
      ends.map(([, end]) => end),
    );
  }

  get isPairing(): boolean {
    return this.starts !== this.ends;
  }

  get siteCount(): number {
    return this.starts.count + (this.isPairing ? this.ends.count : 0);
  }

  #indexOfSite({ id, side }: Site): number {
    const isRight = this.isPairing && (side === "right" || (!side && this.starts.indexOf(id) < 0));
    if (!isRight) return this.starts.indexOf(id);
    const index = this.ends.indexOf(id);
    return index < 0 ? -1 : this.starts.count + index;
  }

  #endsOf({ from, to }: Lane): [number, number] {
    return [this.#indexOfSite({ id: from, side: "left" }), this.#indexOfSite({ id: to, side: "right" })];
  }

  /** -1 if the input has no such site or lane. */
  indexOf(subject: SiteOrLane): number {
    if (!isLane(subject)) return this.#indexOfSite(subject);
    if (subject.nth < 0) {
      const position = this.added.findIndex((lane) => keyOf(lane) === keyOf(subject));
      return position < 0 ? -1 : this.#listedCount + position;
    }
    const [start, end] = this.#endsOf(subject);
    for (let lane = 0, passed = 0; lane < this.#listedCount; lane++)
      if (this.from[lane] === start && this.to[lane] === end && passed++ === subject.nth) return lane;
    return -1;
  }

  siteAt(site: number): Site {
    if (!this.isPairing) return { id: this.starts.at(site) };
    const { count } = this.starts;
    return site < count
      ? { id: this.starts.at(site), side: "left" }
      : { id: this.ends.at(site - count), side: "right" };
  }

  /** One pass over the lanes names them all. */
  lanesAt(lanes: readonly number[]): Lane[] {
    const { from, to, siteCount } = this;
    const isStart = new Uint8Array(siteCount);
    const passed = new Map<number, number>();
    for (const lane of lanes) {
      isStart[from[lane]] = 1;
      passed.set(from[lane] * siteCount + to[lane], 0);
    }
    const nths = new Map(lanes.map((lane) => [lane, 0]));
    for (let lane = 0; lane < this.#listedCount; lane++) {
      const pair = from[lane] * siteCount + to[lane];
      const count = isStart[from[lane]] ? passed.get(pair) : undefined;
      if (count === undefined) continue;
      if (nths.has(lane)) nths.set(lane, count);
      passed.set(pair, count + 1);
    }
    return lanes.map(
      (lane) =>
        this.added[lane - this.#listedCount] ?? {
          from: this.siteAt(from[lane]).id,
          to: this.siteAt(to[lane]).id,
          nth: nths.get(lane) ?? 0,
        },
    );
  }
}
