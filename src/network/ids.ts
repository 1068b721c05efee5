import { quote, SluiceError } from "../error.js";

/** The user's name for a node, an item or a team. `1` and `"1"` are different ids. */
export type Id = string | number;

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

  at(index: number): Id {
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

/** Any ids, numbered in the order in which they first appear. */
export class NamedIds implements Ids {
  readonly #ids: Id[] = [];
  readonly #indices = new Map<Id, number>();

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
    return this.#indices.get(id) ?? -1;
  }

  /** The index of `id`, which is added if it is new. `field`, `owner` and `position` say where it stands, for a message. */
  intern(id: Id, field: string, owner: string, position: number): number {
    const known = this.#indices.get(id);
    if (known !== undefined) return known;
    if (typeof id !== "string" && !Number.isFinite(id)) {
      const message = `"${field}" of ${owner} ${position} is ${quote(id)}, but must be a string or a finite number`;
      throw new SluiceError("INVALID_INPUT", message);
    }
    this.#indices.set(id, this.#ids.length);
    return this.#ids.push(id === 0 ? 0 : id) - 1;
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

/** The index of an id that must exist. `what` names its use and `kind` what it should be. */
export function requireId(ids: Ids, id: Id, what: string, kind: string): number {
  const index = ids.indexOf(id);
  if (index >= 0) return index;
  const lookalike = typeof id === "string" ? Number(id) : String(id);
  const exists = String(lookalike) === String(id) && ids.indexOf(lookalike) >= 0;
  const hint = exists ? `; ${quote(lookalike)} is, and a number and a string are different ids` : "";
  throw new SluiceError("UNKNOWN_ID", `${what} ${quote(id)} is not ${kind}${hint}`);
}
