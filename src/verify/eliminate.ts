import { quote } from "../errors/error.js";
import type { Id } from "../network/ids.js";
import type { LeagueGraph } from "../network/league.js";
import { type Claims, claimedList, claimedObject, claimedSet, expectStatus, refuse } from "./claims.js";
import { type Finding, proof } from "./finding.js";

/** The most wins that any team has after the results in `games`. */
function leadersWins({ ids, from, to, wins, count }: LeagueGraph, result: Claims): number {
  const final = wins.slice();
  claimedList(result.games, "games", count.length).forEach((value, index) => {
    const game = claimedObject(value, `games[${index}]`);
    const [first, second] = claimedList(game.between, `games[${index}].between`, 2);
    if (first !== ids.at(from[index]) || second !== ids.at(to[index]))
      refuse(`games[${index}] is between the wrong teams`);
    const split = claimedList(game.wins, `games[${index}].wins`, 2) as number[];
    if (!split.every((won) => Number.isSafeInteger(won) && won >= 0) || split[0] + split[1] !== count[index]) {
      refuse(`games[${index}] does not share out its ${count[index]} games`);
    }
    final[from[index]] += split[0];
    final[to[index]] += split[1];
  });
  return final.reduce((most, won) => Math.max(most, won), 0);
}

/** The wins that a set of teams must end with. Successive sets differ little, so it counts the differences alone. */
function winCounter({ nodeCount, from, to, wins, count }: LeagueGraph): (teams: Set<number>) => number {
  const gamesOf: number[][] = Array.from({ length: nodeCount }, () => []);
  for (let game = 0; game < count.length; game++) for (const team of [from[game], to[game]]) gamesOf[team].push(game);
  const current = new Set<number>();
  let total = 0;
  const shareOf = (team: number): number =>
    gamesOf[team].reduce(
      (sum, game) => (current.has(from[game] + to[game] - team) ? sum + count[game] : sum),
      wins[team],
    );
  return (teams) => {
    if (teams.size === 1) return wins[[...teams][0]];
    for (const team of current) if (!teams.has(team) && current.delete(team)) total -= shareOf(team);
    for (const team of teams) if (!current.has(team) && current.add(team)) total += shareOf(team);
    return total;
  };
}

export function checkEliminate(league: LeagueGraph, result: Claims, asked: Id | undefined): Finding {
  expectStatus(result, "optimal");
  const { ids, wins, remaining } = league;
  const winsAmong = winCounter(league);
  const toBeat = leadersWins(league, result);
  claimedList(result.teams, "teams", asked === undefined ? ids.count : 1).forEach((value, index) => {
    const { id, eliminated, by } = claimedObject(value, `teams[${index}]`);
    const team = ids.indexOf(id as Id);
    if (team < 0 || id !== (asked ?? ids.at(index)))
      refuse(`teams[${index}] is ${quote(id)}, not ${quote(asked ?? ids.at(index))}`);
    const best = wins[team] + remaining[team];
    const rivals = claimedSet(by, `teams[${index}].by`, ids);
    if (typeof eliminated !== "boolean" || eliminated !== rivals.size > 0)
      refuse(`team ${quote(id)} must be eliminated exactly if it has rivals in "by"`);
    if (!eliminated && best < toBeat)
      refuse(`team ${quote(id)} can reach ${best} wins, but the games as stated give a team ${toBeat}`);
    if (eliminated && (rivals.has(team) || BigInt(winsAmong(rivals)) <= BigInt(best) * BigInt(rivals.size))) {
      refuse(`team ${quote(id)} can reach ${best} wins, and the rivals in "by" need not pass that`);
    }
  });
  return proof("each eliminated team's rivals must pass it, and the games as stated let each other team finish first");
}
