/** The input of the elimination problem, and its validation. */
import { expectList, expectObject, quote, SluiceError } from "../errors/error.js";
import type { Graph } from "./columns.js";
import { type Id, type Ids, NamedIds, requireId } from "./ids.js";
import { type Quantity, readQuantities } from "./quantities.js";

export interface League<I extends Id = Id> {
  teams: readonly {
    id: I;
    wins: Quantity;
    /** All the team's games left, those against teams not listed included. Default: its games in `games`. */
    remaining?: Quantity;
  }[];
  /** The games left between listed teams. A pair may stand more than once; `count` is 1 by default. */
  games: readonly { between: readonly [I, I]; count?: Quantity }[];
}

/** Teams as nodes, with an edge for each entry of `games`. */
export interface LeagueGraph extends Graph {
  ids: Ids;
  wins: Float64Array;
  remaining: Float64Array;
  count: Float64Array;
}

function readCounts(
  values: unknown[],
  fallback: number | undefined,
  describe: (index: number) => string,
): Float64Array {
  const column = readQuantities(values, { fallback, describe });
  const bad = column.values.findIndex(
    (value, index) => !Number.isSafeInteger(value) || value < 0 || column.long?.[index] !== undefined,
  );
  if (bad < 0) return Float64Array.from(column.values);
  throw new SluiceError(
    "INVALID_NUMBER",
    `${describe(bad)} is ${column.at(bad)}, but must be a whole number from 0 to 2^53`,
  );
}

export function readLeague(league: League): LeagueGraph {
  expectObject(league, "the league");
  const { teams } = league;
  const games = league.games ?? [];
  expectList(teams, '"teams"');
  expectList(games, '"games"');
  const ids = new NamedIds();
  for (const [index, team] of teams.entries()) {
    expectObject(team, `team ${index}`);
    ids.declare(team.id, "team");
  }
  const from = new Int32Array(games.length);
  const to = new Int32Array(games.length);
  for (const [index, game] of games.entries()) {
    expectObject(game, `game ${index}`);
    if (!Array.isArray(game.between) || game.between.length !== 2) {
      throw new SluiceError("INVALID_INPUT", `"between" of game ${index} must list two teams`);
    }
    [from[index], to[index]] = game.between.map((id) => requireId(ids, id, `in game ${index},`, "a listed team"));
    if (from[index] === to[index]) {
      throw new SluiceError("INVALID_INPUT", `in game ${index}, team ${quote(game.between[0])} plays itself`);
    }
  }
  const ofTeam = (field: string) => (team: number) => `"${field}" of team ${quote(ids.at(team))}`;
  const count = readCounts(
    games.map((game) => game.count),
    1,
    (game) => `"count" of game ${game}`,
  );
  const listed = new Float64Array(teams.length);
  count.forEach((amount, game) => {
    listed[from[game]] += amount;
    listed[to[game]] += amount;
  });
  const wins = readCounts(
    teams.map((team) => team.wins),
    undefined,
    ofTeam("wins"),
  );
  const remaining = readCounts(
    teams.map((team, index) => team.remaining ?? listed[index]),
    undefined,
    ofTeam("remaining"),
  );
  const short = remaining.findIndex((left, team) => left < listed[team]);
  if (short >= 0) {
    const message = `${ofTeam("remaining")(short)} is ${remaining[short]}, but "games" lists ${listed[short]} for it`;
    throw new SluiceError("INVALID_BOUNDS", message);
  }
  if (!Number.isSafeInteger(wins.reduce((total, won, team) => total + won + remaining[team], 0))) {
    throw new SluiceError("TOO_LARGE", "the teams' wins and remaining games together pass the limit of 2^53");
  }
  return { ids, nodeCount: teams.length, from, to, wins, remaining, count };
}
