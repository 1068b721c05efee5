/** Finds the ids that a person typed. */
import { quote, SluiceError } from "../errors/error.js";
import type { Reading } from "../formats/reading.js";
import { composed } from "../formats/records/records.js";
import { type Id, type Ids, NumberedIds, suggestId } from "../network/ids.js";

const SHOWN = 5;

/** Typed text is the id that is written so, be it text or a number. Where both exist, quotes mean the text. */
function lookUp(ids: Ids, typed: string, reading: Reading): Id | undefined {
  const text = composed(typed);
  const spellings = [
    String(Number(text)) === text ? Number(text) : text,
    text,
    text.trim(),
    text.replace(/^"(.*)"$/s, "$1"),
  ];
  const [id, ...others] = [...new Set(spellings)].filter((spelling) => ids.indexOf(spelling) >= 0);
  if (typeof id === "number" && others.length > 0) {
    reading.note(`${text} is read as the number; for the text of the same name, put it in quotes that reach Sluice`);
  }
  return id;
}

/** `option` is the setting that was typed, and `noun` what it must name. */
export function findId(ids: Ids, typed: string, option: string, noun: string, reading: Reading): Id {
  const id = lookUp(ids, typed, reading);
  if (id !== undefined) return id;
  const first = Array.from({ length: Math.min(ids.count, SHOWN) }, (_, index) => quote(ids.at(index)));
  const listed =
    ids instanceof NumberedIds
      ? `${ids.at(0)} to ${ids.at(ids.count - 1)}`
      : first.join(", ") + (ids.count > SHOWN ? ", …" : "");
  const hint = suggestId(ids, composed(typed)) || (ids.count > 0 ? `; the ${noun}s are ${listed}` : "; there are none");
  throw new SluiceError("UNKNOWN_ID", `${reading.option(option)} is ${quote(typed)}, which is not a ${noun}${hint}`);
}

/** One node, or a list. Commas part the names, unless they belong to one. An alias counts where no node has that name. */
export function findEnd(
  ids: Ids,
  typed: readonly string[],
  option: string,
  reading: Reading,
  aliases?: ReadonlyMap<string, Id>,
): Id | Id[] {
  const known = (name: string): Id | undefined => lookUp(ids, name, reading) ?? aliases?.get(name);
  const found = typed.flatMap((text) => {
    const parts = text.split(",");
    const isList = parts.length > 1 && known(text) === undefined && known(parts[0]) !== undefined;
    return (isList ? parts.map((part) => part.trim()) : [text]).map(
      (name) => known(name) ?? findId(ids, name, option, "node", reading),
    );
  });
  return found.length === 1 ? found[0] : found;
}
