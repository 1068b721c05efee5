import { expectObject, quote, SluiceError } from "../errors/error.js";
import { type Id, type Ids, requireId } from "./ids.js";
import { type Quantities, type Quantity, readQuantities } from "./quantities.js";

export interface Terminals {
  /** Where flow starts: one node or several. */
  source: Id | readonly Id[];
  /** Where it ends. */
  sink: Id | readonly Id[];
}

/** Node indices, each once, with no node in both lists. */
export interface Ends {
  sources: number[];
  sinks: number[];
}

function readEnd(ids: Ids, given: Id | readonly Id[], name: string): number[] {
  const list: readonly Id[] = Array.isArray(given) ? given : [given as Id];
  if (given === undefined || list.length === 0) {
    throw new SluiceError("INVALID_OPTION", `"${name}" is required: a node's id, or a list of them`);
  }
  const nodes = Array.from(list, (id) => requireId(ids, id, `the ${name}`, "a node of the network"));
  return nodes.length > 1 ? [...new Set(nodes)] : nodes;
}

export function readEnds(ids: Ids, terminals: Terminals): Ends {
  expectObject(terminals, "the options, with source and sink,", "INVALID_OPTION");
  const sources = readEnd(ids, terminals.source, "source");
  const sinks = readEnd(ids, terminals.sink, "sink");
  const isSource = new Set(sources);
  const shared = sinks.find((node) => isSource.has(node));
  if (shared !== undefined) {
    throw new SluiceError("SOURCE_IS_SINK", `node ${quote(ids.at(shared))} is both a source and a sink`);
  }
  return { sources, sinks };
}

export interface LimitedTerminals extends Terminals {
  /** Send at most this much. */
  limit?: Quantity;
}

/** A column of the one value, or undefined for no limit. */
export function readLimit({ limit }: LimitedTerminals): Quantities | undefined {
  const column = readQuantities([limit], { fallback: Infinity, allowsInfinity: true, describe: () => '"limit"' });
  if (column.least < 0) throw new SluiceError("INVALID_OPTION", `"limit" is ${column.at(0)}, but must be 0 or more`);
  return column.hasInfinity ? undefined : column;
}

/** The terminals alone, in lists of their own, for a result to record. */
export function copyTerminals({ source, sink }: Terminals): Terminals {
  return { source: Array.isArray(source) ? [...source] : source, sink: Array.isArray(sink) ? [...sink] : sink };
}
