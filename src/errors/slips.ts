/** Unknown fields and options are ignored. One that looks like a slip for a missing one gets a warning. */
import { distance } from "../text/suggest.js";

/** Other words for each field and option, in lower case and without separators. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  capacity: ["weight", "capacities", "cap", "upper", "maxcapacity"],
  cost: ["weight", "price", "unitcost"],
  lower: ["lowerbound", "minflow"],
  supply: ["demand", "demands", "supplies", "balance"],
  directed: ["undirected", "isdirected"],
  requires: ["dependson", "dependencies", "deps", "prerequisites", "needs", "required"],
  maximize: ["max", "maximum"],
  timeLimit: ["timeout"],
  metric: ["distance"],
};

/** Options that belong to another function, and what that is. */
const ELSEWHERE: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  minCostFlow: { source: "minCostMaxFlow", sink: "minCostMaxFlow", limit: "minCostMaxFlow" },
  maxFlow: { limit: "minCostMaxFlow" },
};

const ADVICE: Readonly<Record<string, string>> = { demand: ", which is negative for a demand", undirected: ": false" };
const COMMON_OPTIONS = ["timeLimit", "onProgress", "algorithm"];
/** Edges and items are alike, so a few of them show a slip. */
const SAMPLES = 16;

/** For a field that is missing: the one that was seen in its place. */
export type Slips = Readonly<Record<string, string>>;

const warned = new Set<string>();

function warnOnce(text: string): void {
  if (!warned.has(text) && warned.add(text)) console.warn(`sluice-flow: ${text}`);
}

/** Short words lie close to many others, such as "cost" to "host", so there only a plural or a swap counts. */
function isSlipFor(seen: string, name: string): boolean {
  const [given, wanted] = [seen.toLowerCase().replace(/[_-]/g, ""), name.toLowerCase()];
  if (given === `${wanted}s` || SYNONYMS[name]?.includes(given)) return true;
  if (distance(given, wanted, 1) > 1) return false;
  return wanted.length > 5 || [...given].sort().join() === [...wanted].sort().join();
}

/** Looks through one object for fields in the place of `missing` ones. `known` are those that mean something there. */
export function findSlips(
  object: object,
  missing: readonly string[],
  known: readonly string[],
  found: Record<string, string> = {},
): Slips {
  for (const seen in object) {
    if (known.includes(seen) || object[seen as keyof object] === undefined) continue;
    for (const name of missing) if (isSlipFor(seen, name)) found[name] ??= seen;
  }
  return found;
}

export function findSlipsIn(objects: readonly object[], missing: readonly string[], known: readonly string[]): Slips {
  const found = {};
  let shape = "";
  for (let sample = 0; missing.length > 0 && sample < Math.min(objects.length, SAMPLES); sample++) {
    const object =
      objects[objects.length > SAMPLES ? Math.round((sample * (objects.length - 1)) / (SAMPLES - 1)) : sample];
    for (const seen in object) {
      if (known.includes(seen) || shape.includes(` ${seen} `)) continue;
      shape += ` ${seen} `;
      findSlips({ [seen]: object[seen as keyof object] }, missing, known, found);
    }
  }
  return found;
}

/** `owner` is what was given the fields, as in "maxFlow". */
export function warnOfSlips(owner: string, slips: Slips | undefined, read?: readonly string[]): void {
  for (const name in slips) {
    if (!read || read.includes(name))
      warnOnce(`${owner} ignores "${slips[name]}"; did you mean "${name}"${ADVICE[slips[name]] ?? ""}?`);
  }
}

export function warnOfOptions(owner: string, options: object, known: readonly string[]): void {
  for (const seen in options) {
    if (known.includes(seen) || COMMON_OPTIONS.includes(seen) || options[seen as keyof object] === undefined) continue;
    const other = ELSEWHERE[owner]?.[seen];
    if (typeof other === "string")
      warnOnce(
        `${owner} ignores ${seen === "limit" ? '"limit"' : '"source" and "sink"'}; did you mean to call ${other}?`,
      );
    const missing = [...known, ...COMMON_OPTIONS].filter((name) => options[name as keyof object] === undefined);
    warnOfSlips(owner, findSlips({ [seen]: true }, missing, known));
  }
}
