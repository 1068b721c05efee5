/** Reads the fields of a result, which may be anything at all, and refuses it at the first fault. */
import { quote } from "../errors/error.js";
import { MAX_NAMES, overLimit } from "../errors/limits.js";
import type { Ids } from "../network/ids.js";
import { Quantities } from "../network/quantities.js";
import { type Decimal, decimalToNumber, fitsDouble, formatDecimal, parseDecimal } from "../numbers/decimal.js";
import { type Exact, exactOf } from "./exact.js";

export type Claims = Readonly<Record<string, unknown>>;

export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}

/** No honest number is longer, and reading a longer one could take minutes. */
const LONGEST_NUMBER = 3000;

export function claimedObject(value: unknown, name: string): Claims {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    refuse(`${name} is ${quote(value)}, not an object`);
  return value as Claims;
}

/** The list itself, which may have holes. */
function listIn(value: unknown, name: string, length?: number): ArrayLike<unknown> {
  if (!Array.isArray(value) && !(ArrayBuffer.isView(value) && "length" in value))
    refuse(`${name} is ${quote(value)}, not a list`);
  const list = value as ArrayLike<unknown>;
  if (length !== undefined && list.length !== length) refuse(`${name} has ${list.length} entries, not ${length}`);
  return list;
}

export function claimedList(value: unknown, name: string, length?: number): unknown[] {
  return Array.from(listIn(value, name, length));
}

/** A number, and the decimal string that spells it out if there is one. They must agree. */
export function claimedNumber(value: unknown, exact: unknown, name: string): Exact {
  if (exact === undefined) {
    return Number.isFinite(value)
      ? exactOf(value as number)
      : refuse(`${name} is ${quote(value)}, not a finite number`);
  }
  const isPlain = typeof exact === "string" && exact.length <= LONGEST_NUMBER && !/e/i.test(exact);
  const parsed = isPlain ? parseDecimal(exact) : undefined;
  if (!parsed || formatDecimal(parsed) !== exact)
    refuse(`the exact form of ${name} is ${quote(exact)}, not a plain decimal string`);
  const nearest = decimalToNumber(parsed);
  // JSON writes a number past the largest double as null.
  if (nearest !== value && (value !== null || Number.isFinite(nearest)))
    refuse(`${name} is ${quote(value)}, but its exact form is ${exact}`);
  return parsed;
}

export function claimedObjective(result: Claims, name: "value" | "cost"): Exact {
  return claimedNumber(result[name], result.exact ?? refuse("the result has no exact objective"), name);
}

/** A column such as `flow`, read together with `exactFlow`. */
export function claimedColumn(result: Claims, name: string, length: number): Quantities {
  const exactName = `exact${name[0].toUpperCase()}${name.slice(1)}`;
  const exact = result[exactName] === undefined ? undefined : listIn(result[exactName], exactName, length);
  const given = listIn(result[name], name, length);
  if (!exact && given instanceof Float64Array && isAllFinite(given)) return new Quantities(given);
  const values = new Float64Array(length);
  let long: Decimal[] | undefined;
  for (let index = 0; index < length; index++) {
    const value = given[index];
    if (exact ? exact[index] === "0" && value === 0 : Number.isFinite(value)) values[index] = value as number;
    else {
      const spelt = claimedNumber(value, exact && (exact[index] ?? null), `${name}[${index}]`) as Decimal;
      values[index] = decimalToNumber(spelt);
      if (fitsDouble(spelt)) continue;
      long ??= new Array<Decimal>(length);
      long[index] = spelt;
    }
  }
  return new Quantities(values, long);
}

function isAllFinite(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) if (values[index] - values[index] !== 0) return false;
  return true;
}

export function claimedEdges(value: unknown, name: string, edgeCount: number): number[] {
  const edges = claimedList(value, name);
  for (let place = 0; place < edges.length; place++) {
    const edge = edges[place] as number;
    if (!Number.isInteger(edge) || edge < 0 || edge >= edgeCount)
      refuse(`${name} holds ${quote(edge)}, which is no edge's index`);
  }
  return edges as number[];
}

function indexIn(ids: Ids, id: unknown, name: string): number {
  const index = ids.indexOf(id as string);
  return index >= 0 ? index : refuse(`${name} holds ${quote(id)}, which is not in the data`);
}

export function claimedIds(value: unknown, name: string, ids: Ids): number[] {
  return claimedList(value, name).map((id) => indexIn(ids, id, name));
}

/** 1 for each id that is listed. */
export function claimedFlags(value: unknown, name: string, ids: Ids): Uint8Array {
  const listed = listIn(value, name);
  const flags = new Uint8Array(ids.count);
  for (let place = 0; place < listed.length; place++) {
    if (flags[indexIn(ids, listed[place], name)]++) refuse(`${name} holds ${quote(listed[place])} twice`);
  }
  return flags;
}

/** For one of many short lists. */
export function claimedSet(value: unknown, name: string, ids: Ids): Set<number> {
  const listed = claimedIds(value, name, ids);
  if (listed.length > MAX_NAMES) throw overLimit(`${name} is too long to check: it passes`, MAX_NAMES, "ids");
  const members = new Set<number>();
  for (const index of listed) {
    if (members.has(index)) refuse(`${name} holds ${quote(ids.at(index))} twice`);
    members.add(index);
  }
  return members;
}

/** Refuses a list of indices that is not the expected one, in increasing order. */
export function expectIndices(
  claimed: number[],
  expected: ArrayLike<number>,
  name: string,
  describe: (index: number) => string,
): void {
  const isSame = (due: ArrayLike<number>): boolean =>
    claimed.length === due.length && claimed.every((index, place) => index === due[place]);
  if (isSame(expected)) return;
  const sorted = new Int32Array(expected).sort();
  if (isSame(sorted)) return;
  const [listed, due] = [new Set(claimed), new Set(sorted)];
  const missing = sorted.find((index) => !listed.has(index));
  if (missing !== undefined) refuse(`${name} leaves out ${describe(missing)}`);
  const extra = claimed.find((index) => !due.has(index));
  refuse(extra === undefined ? `${name} is not in increasing order` : `${name} wrongly holds ${describe(extra)}`);
}

export function expectStatus(result: Claims, ...statuses: string[]): void {
  if (!statuses.includes(result.status as string))
    refuse(`the status ${quote(result.status)} is not one that ${result.problem} gives`);
  if (result.status !== "optimal" && ["value", "cost", "exact"].some((name) => result[name] !== undefined)) {
    refuse(`the result is ${result.status} and yet states an objective`);
  }
}
