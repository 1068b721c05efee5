/** Standings: each team's wins and games left, and the games left against each other team. */
import { quote } from "../../errors/error.js";
import type { Ids } from "../../network/ids.js";
import type { League } from "../../network/league.js";
import { nearest } from "../../text/suggest.js";
import type { LeagueFile } from "../inputs.js";
import { fault, type Reading } from "../reading.js";
import { type Field, isUnnamed, wordsOf } from "../records/headers.js";
import { Layout } from "../records/layout.js";
import { declareIds } from "../records/nodes.js";
import { NumberColumn } from "../records/number-column.js";
import type { Records, Row } from "../records/records.js";
import { findHeader } from "./find-header.js";
import { widthOf } from "./rows.js";
import type { Table } from "./table.js";

export const STANDINGS_FIELDS: readonly Field[] = ["id", "wins", "remaining"];
/** The name, wins, losses and games remaining. */
const LEADING_COLUMNS = 4;
const OTHER_STATISTICS = /^(loss(es)?|lost|l|draws|ties|played|pct|gb|rank)$/;

/** The number of teams, where it stands alone on the first line. */
export function declaredTeams({ head }: Table): number | undefined {
  return head.length > 1 && widthOf(head[0]) === 1 && /^\d+$/.test(head[0].cells[0])
    ? Number(head[0].cells[0])
    : undefined;
}

function otherColumns({ names }: Records, layout: Layout): number[] {
  return layout.rest.filter(
    (column) => !isUnnamed(names[column]) && !OTHER_STATISTICS.test(wordsOf(names[column]).join("")),
  );
}

/** Each team's column of games: by name, or failing any such by position. */
function findGameColumns(records: Records, layout: Layout, ids: Ids, reading: Reading): number[] {
  const teams = Array.from({ length: ids.count }, (_, team) => String(ids.at(team)));
  if (!records.hasHeader) return teams.map((_, team) => LEADING_COLUMNS + team);
  const key = (name: string): string =>
    name
      .toLowerCase()
      .replace(/^(vs?\.?|against)[ _]+/, "")
      .replace(/[ _]+/g, " ");
  const { rest } = layout;
  const exactly = new Map(rest.map((column) => [records.names[column], column]));
  const loosely = new Map(rest.map((column) => [key(records.names[column]), column]));
  const named = teams.map((team) => exactly.get(team) ?? loosely.get(key(team)) ?? -1);
  if (!named.includes(-1)) return named;
  const spare = otherColumns(records, layout);
  if (spare.length === 0) {
    reading.note("there are no columns of games between the teams, so all games left count as against others");
    return [];
  }
  if (spare.length === teams.length && named.every((column, team) => column < 0 || column === spare[team])) {
    reading.note(
      `the columns from ${quote(records.names[spare[0]])} on are read as the games against each team, in the order of the rows`,
    );
    return spare;
  }
  const team = teams[named.indexOf(-1)];
  const near = nearest(
    team,
    spare.filter((column) => !named.includes(column)).map((column) => records.names[column]),
  );
  throw fault(
    records.place(),
    `there is no column for the games against ${quote(team)}${near ? `; is it ${quote(near)}?` : ""}`,
  );
}

/** One list of counts for each column. `isGames` allows the dash or the gap that stands for none. */
function readCounts(
  records: Records,
  rows: Row[],
  columns: { column: number; what: string; isGames?: boolean }[],
): number[][] {
  const collected = columns.map(({ column, what, isGames }) => {
    const numbers = new NumberColumn(records, { what, blank: isGames ? 0 : undefined });
    for (const row of rows) {
      if (isGames && /^[-–—x]$/i.test(String(row.cells[column]))) row.cells[column] = "";
      numbers.add(row, column);
    }
    return numbers;
  });
  return collected.map((numbers, index) => {
    const counts = Array.from(numbers.finish().values);
    const bad = counts.findIndex((count) => !Number.isSafeInteger(count) || count < 0);
    if (bad < 0) return counts;
    const { column, what } = columns[index];
    const cause = `${what} is ${quote(rows[bad].cells[column])}, but must be a whole number, 0 or more`;
    throw fault(records.place(rows[bad].at, column), cause, "INVALID_NUMBER");
  });
}

function openRows(table: Table, reading: Reading): { records: Records; rows: Row[] } {
  const declared = declaredTeams(table);
  const countLine = declared === undefined ? 0 : table.head.shift()?.at;
  const header = findHeader(table, reading, STANDINGS_FIELDS, 1);
  const widest = Math.max(...table.head.map(({ cells }) => cells.length));
  const records = table.records(header, { width: widest + LEADING_COLUMNS });
  const rows = [...records.rows];
  if (declared !== undefined && declared !== rows.length) {
    throw fault(`line ${countLine}`, `${declared} teams are declared, but ${rows.length} follow`);
  }
  for (const row of header < 0 ? rows : []) {
    const cells = row.cells as string[];
    const extra = widthOf({ ...row, cells }) - LEADING_COLUMNS - rows.length;
    if (extra <= 0) continue;
    // Between blanks, a name may be several words.
    if (/\p{L}/u.test(cells[extra])) cells.splice(0, extra + 1, cells.slice(0, extra + 1).join(" "));
    else
      throw fault(
        records.place(row.at),
        `expected a name, wins, losses, games remaining and ${rows.length} more numbers, but found ${extra} too many`,
      );
  }
  return { records, rows };
}

export function readStandings(table: Table, reading: Reading): LeagueFile {
  const { records, rows } = openRows(table, reading);
  const layout = new Layout(records, STANDINGS_FIELDS, ["id", "wins", "value", "remaining"]);
  const winsAt = layout.report("wins", layout.require("wins"));
  const remainingAt = layout.report("remaining", layout.find("remaining"));
  const named = layout.find("id");
  const ids = declareIds(records, rows, named >= 0 ? named : layout.take(0), "team");
  const gamesAt = findGameColumns(records, layout, ids, reading);
  for (const column of gamesAt) layout.take(column);
  if (remainingAt < 0 && (gamesAt.length === 0 || layout.nearMiss("remaining"))) throw layout.missing("remaining");
  if (remainingAt < 0 && !layout.isGiven("remaining") && otherColumns(records, layout).length > 0) {
    reading.note(`${layout.missing("remaining").message}; without it, only the games between these teams count`);
  }
  const [wins, ...against] = readCounts(records, rows, [
    { column: winsAt, what: "the number of wins" },
    ...gamesAt.map((column, team) => ({
      column,
      what: `the number of games against ${quote(ids.at(team))}`,
      isGames: true,
    })),
    ...(remainingAt < 0 ? [] : [{ column: remainingAt, what: "the number of games remaining" }]),
  ]);
  const remaining = remainingAt < 0 ? undefined : against.pop();

  const games: League["games"][number][] = [];
  const teams = rows.map(({ at }, team) => {
    let listed = 0;
    against.forEach((counts, rival) => {
      const count = counts[team];
      if (rival === team ? count > 0 : rival < team && count !== against[team][rival]) {
        const cause = rival === team ? "itself" : `${quote(ids.at(rival))}, whose row has ${against[team][rival]}`;
        throw fault(
          records.place(at, gamesAt[rival]),
          `${quote(ids.at(team))} has ${count} against ${cause}`,
          "INVALID_BOUNDS",
        );
      }
      if (rival > team && count > 0) games.push({ between: [ids.at(team), ids.at(rival)], count });
      listed += count;
    });
    if (remaining && remaining[team] < listed) {
      const cause = `${quote(ids.at(team))} has ${remaining[team]} games remaining, but its row lists ${listed}`;
      throw fault(records.place(at, remainingAt), cause, "INVALID_BOUNDS");
    }
    return { id: ids.at(team), wins: wins[team], remaining: remaining?.[team] ?? listed };
  });
  return { kind: "league", league: { teams, games } };
}
