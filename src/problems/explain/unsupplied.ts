import { checkClock } from "../../errors/clock.js";
import { ListedCosts, type Transportation } from "../../network/bipartite/model.js";
import type { Id } from "../../network/ids.js";
import { type Decimal, decimal, decimalToNumber, formatDecimal, subtractDecimals } from "../../numbers/decimal.js";
import { type Message, message, option, worded } from "../../text/message.js";
import { listNames } from "./words.js";

/** The proof that a transport cannot meet its demands: these columns need more than all the rows that may send to them have. */
export interface Unsupplied {
  columns: number[];
  rows: number[];
  /** By how much. */
  amount: number;
  exactAmount: string;
}

/** The totals are decimal strings. */
export function unsuppliedMessage(columns: Id[], rows: Id[], needed: string, supplied: string, short: string): Message {
  const [need, them] = columns.length > 1 ? ["need", "them"] : ["needs", "it"];
  const senders =
    rows.length > 1
      ? `the rows that may send to ${them} (${listNames(rows, "row")}) have`
      : `the one row that may send to ${them} (${listNames(rows, "row")}) has`;
  const lack = rows.length === 0 ? `no row may send to ${them}` : `${senders} only ${supplied}`;
  const cause = `${listNames(columns, "column")} ${need} ${needed}, but ${lack}, which is ${short} short`;
  return message`${cause}; use ${option("partial")} to deliver as much as can be delivered`;
}

/** The rows that may send to any of these columns. */
function sendersTo({ leftIds, rightIds, costs }: Transportation, columns: number[]): number[] {
  const rows = Array.from({ length: leftIds.count }, (_, row) => row);
  if (!(costs instanceof ListedCosts))
    return rows.filter((row) => {
      checkClock();
      return columns.some((column) => Number.isFinite(costs.at(row, column)));
    });
  const [isWanted, isSender] = [new Uint8Array(rightIds.count), new Uint8Array(leftIds.count)];
  for (const column of columns) isWanted[column] = 1;
  for (let pair = 0; pair < costs.count; pair++)
    if (isWanted[costs.right[pair]] && costs.costOf(pair) < Infinity) isSender[costs.left[pair]] = 1;
  return rows.filter((row) => isSender[row]);
}

export function explainUnsupplied(
  problem: Transportation,
  blocked: number[],
): { reason: string; shortfall: Unsupplied } {
  const { supply } = problem.amounts;
  const rowCount = problem.leftIds.count;
  const columns = blocked.filter((column) => supply.values[rowCount + column] < 0);
  const rows = sendersTo(problem, columns);
  const lessAll = (start: Decimal, nodes: number[]): Decimal =>
    nodes.reduce((rest, node) => subtractDecimals(rest, supply.decimalAt(node)), start);
  const needed = lessAll(
    decimal(0n, 0),
    columns.map((column) => rowCount + column),
  );
  const short = lessAll(needed, rows);
  const [total, supplied, exactAmount] = [needed, subtractDecimals(needed, short), short].map(formatDecimal);
  return {
    reason: worded(unsuppliedMessage(columns, rows, total, supplied, exactAmount)),
    shortfall: { columns, rows, amount: decimalToNumber(short), exactAmount },
  };
}
