import { expectObject } from "../errors/error.js";

/** A result's type with its typed arrays as plain ones. */
export type ResultJSON<Result> = { formatVersion: number } & Plain<Result>;
type Plain<Value> = Value extends Float64Array
  ? number[]
  : Value extends object
    ? { [Key in keyof Value]: Plain<Value[Key]> }
    : Value;

export const RESULT_FORMAT_VERSION = 1;

function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  // `instanceof` would miss an array of another realm, such as a worker's result under Jest.
  if (ArrayBuffer.isView(value)) return Array.from(value as Float64Array);
  if (Array.isArray(value)) return value.map(plain);
  return Object.fromEntries(Object.entries(value).map(([name, field]) => [name, plain(field)]));
}

/**
 * A result as plain data for `JSON.stringify`: what `--format json` prints. `verify` reads either form.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 2, from: [0], to: [1], capacity: [3] });
 * resultToJSON(maxFlow(network, { source: 0, sink: 1 })).flow; // [3]
 */
export function resultToJSON<Result extends { problem: string }>(result: Result): ResultJSON<Result> {
  expectObject(result, "the result");
  return { formatVersion: RESULT_FORMAT_VERSION, ...(plain(result) as Plain<Result>) };
}
