/** JSON in pieces, because a large result is longer than a string can be. */

import type { ExtraColumn, Input, NetworkFile } from "../formats/inputs.js";
import { type BipartiteFile, hasCosts, sparseCostsOf } from "../formats/inputs.js";
import { PROBLEM_FORMAT_VERSION } from "../formats/json/problems.js";
import { RESULT_FORMAT_VERSION } from "../formats/result-json.js";
import { MatrixCosts } from "../network/bipartite/matrix.js";
import { columnsOf } from "../network/network.js";
import { edgeInputAt, hasDirectedEdges, nodeInputAt } from "../network/plain.js";
import type { InputOrAnswer } from "../tasks/task.js";
import { printable } from "../text/printable.js";

const BATCH = 2 ** 12;

function stringify(value: unknown): string {
  return printable(JSON.stringify(value));
}

function* resultPieces(value: unknown): Generator<string> {
  if (typeof value !== "object" || value === null) yield stringify(value);
  else if (Array.isArray(value) || value instanceof Float64Array) {
    // An entry that holds lists may itself be long.
    const step =
      typeof value[0] === "object" && Object.values(value[0]).some((field) => typeof field === "object") ? 1 : BATCH;
    yield "[";
    for (let first = 0; first < value.length; first += step) {
      if (first > 0) yield ",";
      if (step === 1) yield* resultPieces(value[first]);
      else yield stringify(Array.from(value.slice(first, first + step))).slice(1, -1);
    }
    yield "]";
  } else {
    const entries = Object.entries(value).filter(([, field]) => field !== undefined);
    yield "{";
    for (const [index, [name, field]] of entries.entries()) {
      yield `${index > 0 ? "," : ""}"${name}":`;
      yield* resultPieces(field);
    }
    yield "}";
  }
}

/** A list that is written an entry to a line, and made as it is written. */
class Lines {
  readonly count: number;
  readonly entryAt: (index: number) => unknown;

  constructor(count: number, entryAt: (index: number) => unknown) {
    this.count = count;
    this.entryAt = entryAt;
  }
}

/** An entry's own fields, without those that have their default, and then the input's other columns. */
function entry(own: object, extras: readonly ExtraColumn[] = [], index = 0): object {
  const others = extras
    .filter(({ name, cells }) => name !== "" && cells[index] !== "")
    .map(({ name, cells }) => [Object.hasOwn(own, name) ? `input ${name}` : name, cells[index]]);
  return others.length === 0 ? own : { ...own, ...Object.fromEntries(others) };
}

function networkFields({ network, source, sink, extras }: NetworkFile): object {
  const columns = columnsOf(network);
  const directed = hasDirectedEdges(columns);
  const nodeAt = (node: number): object => entry(nodeInputAt(columns, node), extras?.nodes, node);
  const edgeAt = (edge: number): object => entry(edgeInputAt(columns, edge, directed), extras?.edges, edge);
  return {
    directed,
    source,
    sink,
    nodes: new Lines(network.nodeCount, nodeAt),
    edges: new Lines(network.edgeCount, edgeAt),
  };
}

function pairingFields(file: BipartiteFile): object {
  const { bipartite, rows, columns, extras } = file;
  const { costs } = bipartite;
  if (costs instanceof MatrixCosts)
    return { rows, columns, matrix: new Lines(costs.height, (row) => Array.from(costs.rows[row])) };
  const { left, right, pairs } = sparseCostsOf(file, Infinity);
  const pairAt = (index: number): object =>
    entry({ ...pairs[index], cost: hasCosts(bipartite) ? pairs[index].cost : undefined }, extras, index);
  return { left, right, pairs: new Lines(pairs.length, pairAt) };
}

function fieldsOf(input: Input): object {
  const lines = <Entry>(
    list: readonly Entry[],
    entryAt: (item: Entry, index: number) => unknown = (item) => item,
  ): Lines => new Lines(list.length, (index) => entryAt(list[index], index));
  switch (input.kind) {
    case "network":
      return networkFields(input);
    case "items":
      return { items: lines(input.items, (item, index) => entry(item, input.extras, index)) };
    case "league":
      return { teams: lines(input.league.teams), games: lines(input.league.games) };
    case "bipartite":
      return pairingFields(input);
  }
}

function* problemPieces(input: Input): Generator<string> {
  yield `{\n  "formatVersion": ${PROBLEM_FORMAT_VERSION}`;
  for (const [name, field] of Object.entries(fieldsOf(input))) {
    if (field === undefined) continue;
    yield `,\n  "${name}": ${field instanceof Lines ? "[" : stringify(field)}`;
    if (!(field instanceof Lines)) continue;
    for (let index = 0; index < field.count; index++)
      yield `${index > 0 ? "," : ""}\n    ${stringify(field.entryAt(index))}`;
    yield "\n  ]";
  }
  yield "\n}";
}

/** A result as `resultToJSON` gives it, or a problem as the library takes it. */
export function* writeJson(data: InputOrAnswer): Generator<string> {
  const result = data.result && { ...data.result, ...data.resultToSave?.() };
  yield* result ? resultPieces({ formatVersion: RESULT_FORMAT_VERSION, ...result }) : problemPieces(data);
  yield "\n";
}
