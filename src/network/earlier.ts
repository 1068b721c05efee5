/** The option `start`: an earlier result, or its JSON. Only its shape is checked, as no answer depends on its numbers. */
import { checkClock } from "../errors/clock.js";
import { quote, SluiceError } from "../errors/error.js";
import { type Bipartite, ListedCosts, type Sides } from "./bipartite/model.js";
import type { Id } from "./ids.js";

/** A result of the same function for the same nodes and edges, or its JSON. */
export interface EarlierResult {
  status: string;
}

type Fields = Record<string, unknown>;

function refuse(fault: string): never {
  throw new SluiceError("INVALID_OPTION", `"start" ${fault}`);
}

/** Undefined unless the result is optimal. */
export function readEarlier(start: unknown, problem: string): Fields | undefined {
  if (start === undefined || start === null) return undefined;
  const fields = start as Fields;
  if (typeof fields.status !== "string") refuse(`is ${quote(start)}, but must be an earlier result of ${problem}`);
  if (fields.problem !== undefined && fields.problem !== problem)
    refuse(`is a result of ${quote(fields.problem)}, but must be one of ${problem}`);
  return fields.status === "optimal" ? fields : undefined;
}

function listIn(earlier: Fields, field: string): ArrayLike<unknown> {
  const list = earlier[field];
  if (!Array.isArray(list) && !ArrayBuffer.isView(list)) refuse(`has no list "${field}"`);
  return list as ArrayLike<unknown>;
}

function finiteOrZero(value: unknown): number {
  return Number.isFinite(value) ? (value as number) : 0;
}

/** `owners` names what the list has an entry for. The numbers may be the caller's own, and need not be finite. */
export function numbersIn(earlier: Fields, field: string, count: number, owners: string): Float64Array {
  const list = listIn(earlier, field);
  if (list.length !== count)
    refuse(`has a "${field}" of length ${list.length}, but the ${owners} of this problem number ${count}`);
  if (list instanceof Float64Array) return list;
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) values[index] = finiteOrZero(list[index]);
  return values;
}

/** What the rows send to the columns, as a start for a solve. It is only a hint. */
export interface Plan {
  /** For the rows and then the columns. */
  potential: Float64Array;
  left: number[];
  right: number[];
  amount: number[];
}

type Entry = [left: unknown, right: unknown, amount: unknown];

/** A pair that does not exist is left out, and so is whatever passes the size of a plan. */
function planOf(earlier: Fields, { leftIds, rightIds }: Sides, entries: Entry[]): Plan {
  const potential = numbersIn(earlier, "potential", leftIds.count + rightIds.count, "rows and columns");
  const plan: Plan = { potential, left: [], right: [], amount: [] };
  for (const [left, right, amount] of entries.slice(0, potential.length)) {
    const [row, column] = [leftIds.indexOf(left as Id), rightIds.indexOf(right as Id)];
    if (row < 0 || column < 0) continue;
    plan.left.push(row);
    plan.right.push(column);
    plan.amount.push(finiteOrZero(amount));
  }
  return plan;
}

function entriesIn(earlier: Fields, field: string, entryOf: (fields: Fields) => Entry): Entry[] {
  return Array.from(listIn(earlier, field), (entry) => entryOf((entry ?? {}) as Fields));
}

export function readEarlierTransport(start: unknown, sides: Sides): Plan | undefined {
  const earlier = readEarlier(start, "transport");
  if (!earlier) return undefined;
  const entries = entriesIn(earlier, "plan", ({ from, to, amount }) => [from, to, amount]);
  return planOf(earlier, sides, entries);
}

export function readEarlierAssignment(start: unknown, problem: Bipartite): Plan | undefined {
  const earlier = readEarlier(start, "assign");
  if (!earlier) return undefined;
  const entries: Entry[] =
    problem.costs instanceof ListedCosts
      ? entriesIn(earlier, "pairs", ({ left, right }) => [left, right, 1])
      : Array.from(numbersIn(earlier, "columnOf", problem.leftIds.count, "rows"), (column, row) => [row, column, 1]);
  return planOf(earlier, problem, entries);
}

/** The plan as a flow on a list of pairs. Of two that join the same ends, the first takes it. */
export function flowOnPairs(plan: Plan, { left, right }: ListedCosts): { flow: Float64Array; potential: Float64Array } {
  const { potential } = plan;
  const amounts = new Map(
    plan.amount.map((amount, entry) => [plan.left[entry] * potential.length + plan.right[entry], amount]),
  );
  const flow = new Float64Array(left.length);
  for (let pair = 0; pair < left.length; pair++) {
    checkClock(pair);
    const key = left[pair] * potential.length + right[pair];
    flow[pair] = amounts.get(key) ?? 0;
    if (flow[pair] !== 0) amounts.delete(key);
  }
  return { flow, potential };
}
