import { quote } from "../../errors/error.js";
import { eachId, findTwins, type Id, type Ids } from "../../network/ids.js";
import { nearest } from "../../text/suggest.js";
import type { Reading } from "../reading.js";

/** A larger file was written by a program, which spells a name in one way. */
export const MOST_COMPARED = 100_000;

function blurred(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/^ |[ .]$/g, "");
}

/** Ids are text, so "Lyon" and "LYON" stay apart, but that is seldom meant. */
export function noteLookalikes(ids: Ids, reading: Reading): void {
  const twins = ids.count <= MOST_COMPARED && findTwins(ids, blurred);
  if (twins) reading.note(`${twins.map(quote).join(" and ")} are read as two different names`);
}

/** Each name is compared with all others, so only this many are. */
const MOST_UNLISTED = 20;

/** Names such as "Depot 1" and "Depot 2", or "Hub A" and "Hub B", differ on purpose. */
function labelsIn(name: Id): string {
  return String(String(name).match(/\d+|\b\p{L}{1,2}\b/gu) ?? "");
}

/** Edges may pass through nodes that no node table lists, but one that is nearly a listed name is likely to be a slip. */
export function noteMisspelt(all: Ids, listedCount: number, used: Ids, reading: Reading): void {
  const unlistedCount = all.count - listedCount;
  if (unlistedCount > Math.min(MOST_UNLISTED, listedCount / 2) || all.count > MOST_COMPARED) return;
  const names = [...eachId(all)];
  for (const name of names.slice(listedCount)) {
    const near = nearest(
      name,
      names.slice(0, listedCount).filter((listed) => labelsIn(listed) === labelsIn(name)),
    );
    // A listed name that no edge uses has a note of its own, and so do names that look alike.
    if (near !== undefined && used.indexOf(near) >= 0 && blurred(String(near)) !== blurred(String(name)))
      reading.note(`the edges name ${quote(name)}, which is not in the node table; did you mean ${quote(near)}?`);
  }
}
