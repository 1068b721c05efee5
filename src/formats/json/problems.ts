/** The problems that are not graphs, in JSON: each as the library's function takes it. */

import { quote } from "../../errors/error.js";
import type { Id } from "../../network/ids.js";
import { type League, readLeague } from "../../network/league.js";
import { type Quantities, readQuantities } from "../../network/quantities.js";
import type { BipartiteFile, LeagueFile } from "../inputs.js";
import { type FileKind, matrixFile } from "../inputs.js";
import { atPlace, fault } from "../reading.js";
import { buildPairs, type PairFieldsToRead } from "../records/pairs.js";
import { composed } from "../records/records.js";
import type { Tableau } from "../records/tableau.js";
import { readMatrixRows } from "../table/matrix.js";
import { graphInJson } from "./graphs.js";
import { isObject, type JsonSource, listAt, recordsAt, rowsAt, valueAt } from "./lists.js";
import type { JsonPath } from "./locate.js";

/** The newest version of Sluice's own JSON that this release reads. */
export const PROBLEM_FORMAT_VERSION = 1;

export function refuseUnreadable({ value, place }: JsonSource): void {
  const version = valueAt(value, ["formatVersion"]);
  if (valueAt(value, ["problem"]) !== undefined && valueAt(value, ["status"]) !== undefined) {
    throw fault("", "the file holds a result, and a problem is needed");
  }
  if (version === undefined || version === PROBLEM_FORMAT_VERSION) return;
  const cause = `the format version is ${quote(version)}, and this release reads version ${PROBLEM_FORMAT_VERSION}`;
  throw fault(place(["formatVersion"]), cause);
}

/** The list under a key, or the document itself if that is a list. */
export function pathOfList({ value }: JsonSource, key: string): JsonPath {
  return Array.isArray(value) ? [] : [key];
}

export function kindInJson(source: JsonSource): FileKind | undefined {
  const { value } = source;
  const has = (...path: JsonPath): boolean => valueAt(value, path) !== undefined;
  if (has("teams")) return "league";
  if (has("pairs") || (has(0, "left") && has(0, "right"))) return "pairs";
  if (has("supply") && has("demand") && has("cost")) return "network";
  if (has("matrix")) return "matrix";
  const first = valueAt(value, [0]);
  if (Array.isArray(first))
    return first.some((cell) => typeof cell === "string" && Number.isNaN(Number(cell))) ? "pairs" : "matrix";
  if (has("items")) return "items";
  return graphInJson(source) ? "network" : isObject(first) ? "items" : undefined;
}

function idsAt(source: JsonSource, key: string, length?: number): Id[] | undefined {
  if (valueAt(source.value, [key]) === undefined) return undefined;
  const ids = listAt(source, [key]).map((id, index) => {
    if (typeof id === "string" || typeof id === "number") return typeof id === "string" ? composed(id) : id;
    throw fault(source.place([key, index]), `a name in "${key}" is ${quote(id)}, but must be text or a number`);
  });
  if (new Set(ids).size < ids.length)
    throw fault(source.place([key]), `a name stands twice in "${key}"`, "DUPLICATE_ID");
  if (length === undefined || ids.length === length) return ids;
  throw fault(source.place([key]), `"${key}" has ${ids.length} names for ${length}`);
}

export function matrixInJson(source: JsonSource, forbidden: number): BipartiteFile {
  const records = rowsAt(source, pathOfList(source, "matrix"));
  const matrix = readMatrixRows(records, records.rows, [...records.names.keys()], forbidden);
  return {
    ...matrixFile(matrix, forbidden),
    rows: idsAt(source, "rows", matrix.length),
    columns: idsAt(source, "columns", records.names.length),
  };
}

/** What `transport` takes, with optional names. Undefined for any other document. */
export function tableauInJson(source: JsonSource): Tableau | undefined {
  if (["supply", "demand", "cost"].some((key) => valueAt(source.value, [key]) === undefined)) return undefined;
  const records = rowsAt(source, ["cost"]);
  const cost = readMatrixRows(records, records.rows, [...records.names.keys()], Infinity);
  const amounts = (key: string, length: number): Quantities =>
    atPlace(
      () => source.place([key]),
      () => {
        const list = listAt(source, [key]);
        if (list.length !== length) throw fault("", `"${key}" has ${list.length} entries for ${length}`);
        return readQuantities(list, { describe: (index) => `entry ${index} of "${key}"` });
      },
    );
  const [height, width] = [cost.length, records.names.length];
  return {
    cost,
    supply: amounts("supply", height),
    demand: amounts("demand", width),
    rows: idsAt(source, "rows", height),
    columns: idsAt(source, "columns", width),
  };
}

export function pairsInJson(source: JsonSource, toRead: PairFieldsToRead): BipartiteFile {
  const path = pathOfList(source, "pairs");
  const first = valueAt(source.value, [...path, 0]);
  const fixed = first === undefined ? ["left", "right", "cost"].map((key) => [key, [key]] as const) : undefined;
  const edges = Array.isArray(first) ? rowsAt(source, path) : recordsAt(source, path, { fixed });
  return buildPairs({ edges }, source.reading, toRead, () => ({
    left: idsAt(source, "left"),
    right: idsAt(source, "right"),
  }));
}

export function leagueInJson(source: JsonSource): LeagueFile {
  const tidy = (id: unknown): unknown => (typeof id === "string" ? composed(id) : id);
  const entries = (key: string, tidied: (entry: Record<string, unknown>) => object): unknown[] =>
    listAt(source, [key]).map((entry) => (isObject(entry) ? tidied(entry) : entry));
  const hasGames = valueAt(source.value, ["games"]) !== undefined;
  const league = {
    teams: entries("teams", ({ id, wins, remaining }) => ({ id: tidy(id), wins, remaining })),
    games: hasGames
      ? entries("games", ({ between, count }) => ({
          between: Array.isArray(between) ? between.map(tidy) : between,
          count,
        }))
      : [],
  } as League;
  // The library's messages name the team or the game, and a fault that the teams alone show is theirs.
  atPlace(
    () => source.place(["teams"]),
    () => readLeague({ ...league, games: [] }),
  );
  atPlace(
    () => source.place(["games"]),
    () => readLeague(league),
  );
  return { kind: "league", league };
}
