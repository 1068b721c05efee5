import type { Id } from "../../network/ids.js";
import { either, type Message, message, option, worded } from "../../text/message.js";
import { counted, listNames } from "./words.js";

/** Members of the shorter side, which for a matrix is rows on the left, who have fewer `options` between them than their number. */
export interface Crowded<I extends Id = Id> {
  side: "left" | "right";
  ids: I[];
  options: I[];
  /** With `capacity` or `lower`: the places that the right ids among them have, or must fill. */
  places?: number;
}

/** What a side's members are called where their ids are numbers. */
export type Nouns = Readonly<Record<Crowded["side"], string>>;

export function crowdingMessage({ side, ids, options, places }: Crowded, nouns: Nouns): Message {
  const other = nouns[side === "left" ? "right" : "left"];
  const [subject, have] = [listNames(ids, nouns[side]), ids.length > 1 ? "have" : "has"];
  if (places !== undefined && side === "right") {
    const partners = options.length === 0 ? "no partner is allowed" : `only ${listNames(options, other)} may go there`;
    return `${subject} ${have} ${counted(places, "place")} to fill, but ${partners}, which is ${places - options.length} short`;
  }
  const room = places === undefined ? "" : `, with ${counted(places, "place")},`;
  const lack =
    options.length === 0 ? `${have} no allowed partner` : `${have} only ${listNames(options, other)}${room} to share`;
  const remedy = either('the option match "most"', option("match", "most"));
  return message`${subject} ${lack}; use ${remedy} to pair as many as possible`;
}

export function explainCrowded(crowded: Crowded, nouns: Nouns): string {
  return worded(crowdingMessage(crowded, nouns));
}
