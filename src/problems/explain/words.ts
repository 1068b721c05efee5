/** The small parts of the sentences that give a reason. */

import type { Id } from "../../network/ids.js";
import { type Decimal, parseDecimal, subtractDecimals } from "../../numbers/decimal.js";
import { type Message, message, option } from "../../text/message.js";

const LONGEST_LIST = 4;
const LONGEST_NAME = 40;

export function nameOf(id: Id): string {
  const name = String(id);
  if (name.trim() === "") return JSON.stringify(name);
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
}

/** The first few of a long list, then how many more there are. */
function shorten<Item>(items: readonly Item[], show: (item: Item) => string): string[] {
  if (items.length <= LONGEST_LIST) return items.map(show);
  return [...items.slice(0, LONGEST_LIST - 1).map(show), `${items.length - LONGEST_LIST + 1} more`];
}

/** "Lyon", "Lyon and Nice", "Lyon, Nice, Metz and 4 more". Numbers read as "nodes 3 and 7". */
export function listNames(ids: readonly Id[], noun = "node"): string {
  const names = shorten(ids, nameOf);
  const list = names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names[0];
  return typeof ids[0] === "number" ? `${noun}${ids.length > 1 ? "s" : ""} ${list}` : list;
}

/** Whether `listNames` starts with someone's own text, which must not be given a capital. */
export function startsWithName(ids: readonly Id[]): boolean {
  return typeof ids[0] === "string";
}

/** "(Paris → Lyon 40, Milan → Nice 15)". */
export function inBrackets<Item>(items: readonly Item[], show: (item: Item) => string): string {
  const shown = shorten(items, show);
  return `(${items.length > LONGEST_LIST ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join(", ")})`;
}

/** "a → b → c", with the middle of a long route left out. */
export function routeOf(ids: readonly Id[]): string {
  if (ids.length <= 2 * LONGEST_LIST) return ids.map(nameOf).join(" → ");
  return [...ids.slice(0, LONGEST_LIST).map(nameOf), "…", ...ids.slice(-2).map(nameOf)].join(" → ");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function unequalTotals(supplied: string, demanded: string, gap: string): Message {
  const cause = `the total supply is ${supplied} but the total demand is ${demanded}, a difference of ${gap}`;
  const partial = message`${option("partial")} to deliver as much as can be delivered`;
  const [more, less] = [supplied, demanded].map((total) => parseDecimal(total) as Decimal);
  if (subtractDecimals(more, less).digits < 0n) return message`${cause}; use ${partial}`;
  return message`${cause}; use ${option("surplus")} to leave the spare supply unused, or ${partial}`;
}
