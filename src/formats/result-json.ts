import { expectObject } from "../error.js";

/** A result's type with its typed arrays as plain ones. */
export type ResultJSON<Result> = { formatVersion: number } & { [Key in keyof Result]: Plain<Result[Key]> };
type Plain<Value> = Value extends Float64Array ? number[] : Value;

const FORMAT_VERSION = 1;

/**
 * A result as plain data for `JSON.stringify`: what `--format json` prints. `verify` reads either form.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 2, from: [0], to: [1], capacity: [3] });
 * resultToJSON(maxFlow(network, { source: 0, sink: 1 })).flow; // [3]
 */
export function resultToJSON<Result extends { problem: string }>(result: Result): ResultJSON<Result> {
  expectObject(result, "the result");
  const fields = Object.entries(result).map(([name, value]) => [
    name,
    (value as unknown) instanceof Float64Array ? Array.from(value) : value,
  ]);
  return { formatVersion: FORMAT_VERSION, ...Object.fromEntries(fields) };
}
