/** Names as a person types them: suggested, and looked up. */
import { SluiceError } from "../../src/errors/error.js";
import { Reading } from "../../src/formats/reading.js";
import type { Ids } from "../../src/network/ids.js";
import { findId } from "../../src/tasks/names.js";
import type { Lane, Roster } from "../../src/tasks/roster.js";
import { Search } from "./search.js";

const SUGGESTIONS = 50;

/** Text that spells a number which is a name too needs quotes. */
export function typedFor(ids: Ids, index: number): string {
  const id = ids.at(index);
  return typeof id === "string" && String(Number(id)) === id && ids.indexOf(Number(id)) >= 0 ? `"${id}"` : String(id);
}

export function suggest(ids: Ids, typed: string): string[] {
  const search = new Search(ids.count <= SUGGESTIONS ? "" : typed);
  const found: string[] = [];
  for (let index = 0; index < ids.count && found.length < SUGGESTIONS; index++)
    if (search.finds(ids.at(index))) found.push(typedFor(ids, index));
  return found;
}

export function laneBetween({ starts, ends }: Roster, from: string, to: string): Omit<Lane, "nth"> | string {
  const reading = new Reading({}, (name) => `“${name}”`);
  try {
    return { from: findId(starts, from, "From", "name", reading), to: findId(ends, to, "To", "name", reading) };
  } catch (error) {
    if (error instanceof SluiceError) return error.message;
    throw error;
  }
}
