/** F: whether team 1 can still end with at least as many wins as every other. */
import { MAX_NODES } from "../errors/limits.js";
import type { League } from "../network/league.js";
import { eliminate, type Standing } from "../problems/eliminate.js";
import { type ContestProblem, wrong } from "./problem.js";
import type { Reader } from "./reader.js";

const LARGEST_COUNT = 999_999_999_999_999;

function readRow(reader: Reader, length: number, what: string): number[] {
  const row: number[] = [];
  while (row.length < length) row.push(reader.ranged(0, LARGEST_COUNT, what, row.length + 1));
  return row;
}

function standingOf(league: League): Standing {
  return eliminate(league, { team: 1 }).teams[0];
}

export const problem: ContestProblem<League> = {
  read(reader) {
    const count = reader.ranged(1, MAX_NODES, "the number of teams");
    const wins = readRow(reader, count, "the wins of team");
    const remaining = readRow(reader, count, "the remaining games of team");
    const matrix: number[][] = [];
    const games: League["games"][number][] = [];
    for (let team = 0; team < count; team++) {
      const row: number[] = [];
      const what = `the games between team ${team + 1} and team`;
      for (let rival = 0; rival < count; rival++) {
        row.push(reader.ranged(0, LARGEST_COUNT, what, rival + 1));
        if (rival >= team) continue;
        const mirrored = matrix[rival][team];
        if (row[rival] !== mirrored)
          throw reader.unexpected(`${what} ${rival + 1} to be ${mirrored}, as in row ${rival + 1}`, row[rival]);
        if (rival > 0 && mirrored > 0) games.push({ between: [rival + 1, team + 1], count: mirrored });
      }
      matrix.push(row);
    }
    // Team 1 wins all its games and the others lose theirs outside, so only these numbers matter, whether or not the rest add up.
    return {
      teams: wins.map((won, team) => ({ id: team + 1, wins: won, remaining: team === 0 ? remaining[0] : undefined })),
      games,
    };
  },

  solve: (league) => [standingOf(league).eliminated ? "NO" : "YES"],

  check(league, answer) {
    const { eliminated, reason } = standingOf(league);
    if (answer.either("NO", "YES") !== eliminated)
      wrong(eliminated ? `the answer is YES, but ${reason}` : "the answer is NO, but team 1 can still finish first");
  },
};
