import { quote, SluiceError } from "../errors/error.js";
import { MAX_NAMES, overLimit } from "../errors/limits.js";
import { nearest } from "../text/suggest.js";

/** The user's name for a node, an item or a team. `1` and `"1"` are different ids. */
export type Id = string | number;

/** A type argument that is given and never inferred, so that without one ids stay `Id`. */
export type Stated<Type> = [Type][Type extends unknown ? 0 : never];

/** Ids and their indices, both ways. */
export interface Ids {
  readonly count: number;
  at(index: number): Id;
  /** The ids at these indices. It may return the same array. */
  pick(indices: number[]): Id[];
  /** -1 for an unknown id. */
  indexOf(id: Id): number;
}

/** Consecutive integers, which need no table. */
export class NumberedIds implements Ids {
  readonly count: number;
  readonly #first: number;

  constructor(count: number, first: number) {
    this.count = count;
    this.#first = first;
  }

  at(index: number): number {
    return index + this.#first;
  }

  pick(indices: number[]): Id[] {
    return this.#first === 0 ? indices : indices.map((index) => index + this.#first);
  }

  indexOf(id: Id): number {
    const index = Number.isInteger(id) ? (id as number) - this.#first + 0 : -1;
    return index >= 0 && index < this.count ? index : -1;
  }
}

/** Consecutive integers but for some, which need no table either. */
export class RemainingNumbers implements Ids {
  readonly count: number;
  readonly #all: NumberedIds;
  /** The indices in `all` that are taken out, each once and increasing. */
  readonly #taken: ArrayLike<number>;

  constructor(all: NumberedIds, taken: ArrayLike<number>) {
    this.count = all.count - taken.length;
    this.#all = all;
    this.#taken = taken;
  }

  /** For how many of the first that are taken `holds` is true. */
  #countTaken(holds: (taken: number, place: number) => boolean): number {
    let low = 0;
    for (let high = this.#taken.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (holds(this.#taken[middle], middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  at(index: number): number {
    return this.#all.at(index + this.#countTaken((taken, place) => taken - place <= index));
  }

  pick(indices: number[]): Id[] {
    return indices.map((index) => this.at(index));
  }

  indexOf(id: Id): number {
    const index = this.#all.indexOf(id);
    const before = this.#countTaken((taken) => taken < index);
    return this.#taken[before] === index ? -1 : index - before;
  }
}

/** Whether a count of nodes is so far beyond what a file holds that nothing should be spent on each. */
export function isMostlyUnmentioned(nodeCount: number, mentions: number): boolean {
  return nodeCount > 10_000 + 10 * mentions;
}

/** A number goes in the table only if that keeps the table within this many entries for each id. */
const SPARSENESS = 16;

function isWholeBelow(id: Id, limit: number): id is number {
  return typeof id === "number" && id >>> 0 === id && id < limit;
}

/** Any ids, numbered in the order in which they first appear. */
export class NamedIds implements Ids {
  readonly #ids: Id[] = [];
  readonly #indices = new Map<Id, number>();
  /** One more than the index of each small whole number that is an id. It is several times quicker than the map. */
  #numbered = new Int32Array(0);

  get count(): number {
    return this.#ids.length;
  }

  at(index: number): Id {
    return this.#ids[index];
  }

  pick(indices: number[]): Id[] {
    return indices.map((index) => this.#ids[index]);
  }

  indexOf(id: Id): number {
    const entry = isWholeBelow(id, this.#numbered.length) ? this.#numbered[id] : 0;
    return entry > 0 ? entry - 1 : (this.#indices.get(id) ?? -1);
  }

  /** The index of `id`, which is added if it is new. `field`, `owner` and `position` say where it stands, for a message. */
  intern(id: Id, field: string, owner: string, position: number): number {
    const known = this.indexOf(id);
    if (known >= 0) return known;
    if (typeof id !== "string" && !Number.isFinite(id)) {
      const message = `"${field}" of ${owner} ${position} is ${quote(id)}, but must be a string or a finite number`;
      throw new SluiceError("INVALID_INPUT", message);
    }
    if (isWholeBelow(id, SPARSENESS * (this.count + 1))) this.#tableFor(id)[id] = this.#ids.length + 1;
    else if (this.#indices.size < MAX_NAMES) this.#indices.set(id, this.#ids.length);
    else throw overLimit("the ids pass", MAX_NAMES, "names");
    return this.#ids.push(Object.is(id, -0) ? 0 : id) - 1;
  }

  #tableFor(id: number): Int32Array {
    if (id >= this.#numbered.length) {
      const old = this.#numbered;
      this.#numbered = new Int32Array(Math.max(2 * id, 16));
      this.#numbered.set(old);
    }
    return this.#numbered;
  }

  /** Adds the id of the next entry of a list in which each may stand once. */
  declare(id: Id, owner: string): void {
    const position = this.count;
    const index = this.intern(id, "id", owner, position);
    if (index < position) {
      throw new SluiceError("DUPLICATE_ID", `${owner} ${position} has the id ${quote(id)}, as ${owner} ${index} does`);
    }
  }
}

/** Each must stand once. */
export function idsFrom(list: readonly Id[] = []): NamedIds {
  const ids = new NamedIds();
  for (const id of list) ids.declare(id, "name");
  return ids;
}

export function* eachId(ids: Ids): Generator<Id> {
  for (let index = 0; index < ids.count; index++) yield ids.at(index);
}

/** Two ids that are the same once `blurred`. */
export function findTwins(ids: Ids, blurred: (name: string) => string): [Id, Id] | undefined {
  const changed = new Map<string, Id>();
  for (const id of ids instanceof NamedIds ? eachId(ids) : []) {
    const name = blurred(String(id));
    if (name === id) continue;
    const twin = ids.indexOf(name) >= 0 ? name : changed.get(name);
    if (twin !== undefined) return [twin, id];
    if (typeof id === "string") changed.set(name, id);
  }
  return undefined;
}

/** The end of a message about an unknown id. */
export function suggestId(ids: Ids, id: Id): string {
  const near = ids instanceof NamedIds ? nearest(id, eachId(ids)) : undefined;
  return near === undefined ? "" : `; did you mean ${quote(near)}?`;
}

/** The index of an id that must exist. `what` names its use and `kind` what it should be. */
export function requireId(ids: Ids, id: Id, what: string, kind: string): number {
  const index = ids.indexOf(id);
  if (index >= 0) return index;
  if (typeof id !== "string" && typeof id !== "number")
    throw new SluiceError("UNKNOWN_ID", `${what} ${quote(id)} is not ${kind}`);
  const lookalike = typeof id === "string" ? Number(id) : String(id);
  const exists = String(lookalike) === String(id) && ids.indexOf(lookalike) >= 0;
  const hint = exists ? `; ${quote(lookalike)} is, and a number and a string are different ids` : suggestId(ids, id);
  throw new SluiceError("UNKNOWN_ID", `${what} ${quote(id)} is not ${kind}${hint}`);
}
