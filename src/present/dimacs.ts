/** Problems and solutions in the DIMACS formats. Each function refuses before it gives a line. */

import { quote, SluiceError } from "../errors/error.js";
import type { BipartiteFile, Input, NetworkFile } from "../formats/inputs.js";
import { allowedPairs, ListedCosts, type Sides } from "../network/bipartite/model.js";
import { describeEdge } from "../network/columns.js";
import { eachId, type Id, type Ids, idsFrom, NumberedIds, RemainingNumbers } from "../network/ids.js";
import { columnsOf } from "../network/network.js";
import type { Quantities } from "../network/quantities.js";
import type { Flow } from "../problems/results.js";
import type { InputOrAnswer, PairingResult, Result } from "../tasks/task.js";
import { flowOfPlan } from "../tasks/transport.js";
import { printable } from "../text/printable.js";
import { numberText } from "./cells.js";

type Note = (text: string) => void;

function refuse(what: string): never {
  throw new SluiceError("UNSUPPORTED", `DIMACS cannot express ${what}; JSON can`);
}

/** Nodes are numbered from 1 in their order, and a comment keeps each name that is not its number. */
function* nameLines(ids: Iterable<Id>): Generator<string> {
  let number = 0;
  for (const id of ids)
    if (String(id) !== String(++number)) yield `c node ${number} is ${printable(JSON.stringify(id))}\n`;
}

function nodeNameLines({ network, isNumbered }: NetworkFile): Iterable<string> {
  return isNumbered ? [] : nameLines(eachId(columnsOf(network).ids));
}

function noteDecimals(note: Note, ...columns: (Quantities | undefined)[]): void {
  const hasDecimals = columns.some(
    (column) =>
      column?.isWhole === false &&
      column.nonZero().some((at) => !Number.isInteger(column.values[at]) || (column.long?.[at]?.exponent ?? 0) < 0),
  );
  if (hasDecimals) note("the file has decimals, which Sluice reads, but many DIMACS programs do not");
}

/** The word on the problem line, if DIMACS has one for this input. */
export function dimacsKindOf(input: Input): "max" | "min" | "asn" | undefined {
  if (input.kind === "network") return input.source !== undefined && input.sink !== undefined ? "max" : "min";
  return input.kind === "bipartite" ? "asn" : undefined;
}

function networkProblem(file: NetworkFile, note: Note): Iterable<string> {
  const { network, source, sink } = file;
  const columns = columnsOf(network);
  const { ids, nodeCount, from, to, capacity, cost, lower, supply, nodeCapacity } = columns;
  const isMax = dimacsKindOf(file) === "max";
  if (columns.undirected) refuse(`an undirected edge, such as ${describeEdge(columns, columns.undirected.indexOf(1))}`);
  if (nodeCapacity)
    refuse(`a node's capacity, such as that of ${quote(ids.at(nodeCapacity.values.findIndex(Number.isFinite)))}`);
  if (capacity.hasInfinity)
    refuse(`an edge without a capacity, such as ${describeEdge(columns, capacity.values.indexOf(Infinity))}`);
  if (isMax && lower)
    refuse(
      `a lower bound in a maximum flow, such as that of ${describeEdge(columns, lower.values.findIndex(Boolean))}`,
    );
  if (isMax && (cost || supply)) note("a maximum flow has no use for costs or supplies, so they are left out");
  noteDecimals(note, capacity, ...(isMax ? [] : [cost, lower, supply]));
  const text = (column: Quantities | undefined, index: number): string => numberText(column?.at(index) ?? 0);
  function* lines(): Generator<string> {
    yield `p ${isMax ? "max" : "min"} ${nodeCount} ${from.length}\n`;
    yield* nodeNameLines(file);
    for (const [end, role] of isMax
      ? ([
          [source, "s"],
          [sink, "t"],
        ] as const)
      : []) {
      for (const id of new Set([end].flat())) yield `n ${ids.indexOf(id as Id) + 1} ${role}\n`;
    }
    for (const node of isMax ? [] : (supply?.nonZero() ?? [])) yield `n ${node + 1} ${text(supply, node)}\n`;
    for (let edge = 0; edge < from.length; edge++) {
      const numbers = isMax ? text(capacity, edge) : `${text(lower, edge)} ${text(capacity, edge)} ${text(cost, edge)}`;
      yield `a ${from[edge] + 1} ${to[edge] + 1} ${numbers}\n`;
    }
  }
  return lines();
}

/** A table without names numbers its rows and then its columns. */
function sidesOf({ bipartite, rows, columns }: BipartiteFile): Sides {
  const { costs } = bipartite;
  if (costs instanceof ListedCosts) return bipartite;
  return {
    leftIds: rows ? idsFrom(rows) : new NumberedIds(costs.height, 1),
    rightIds: columns ? idsFrom(columns) : new NumberedIds(costs.width, costs.height + 1),
  };
}

/** The number of each member, and the comments that name them. Ids that are 1 to n between the sides keep their numbers. */
function numbering(
  leftIds: Ids,
  rightIds: Ids,
): { numberOf(side: 0 | 1, index: number): number; comments: Iterable<string> } {
  const own = { numberOf: (side: 0 | 1, index: number) => Number([leftIds, rightIds][side].at(index)), comments: [] };
  if (rightIds instanceof RemainingNumbers) return own;
  const all = [...eachId(leftIds), ...eachId(rightIds)];
  const isOwn =
    new Set(all).size === all.length &&
    all.every((id) => Number.isInteger(id) && Number(id) >= 1 && Number(id) <= all.length);
  return isOwn ? own : { numberOf: (side, index) => side * leftIds.count + index + 1, comments: nameLines(all) };
}

function pairing(file: BipartiteFile, result: PairingResult | undefined, note: Note): Iterable<string> {
  const { leftIds, rightIds } = sidesOf(file);
  const { numberOf, comments } = numbering(leftIds, rightIds);
  if (result?.status === "infeasible") refuse("that a problem has no solution");
  if (!result) {
    const lanes = allowedPairs(file.bipartite.costs);
    const { left, right } = lanes;
    noteDecimals(note, lanes.cost);
    return [
      `p asn ${leftIds.count + rightIds.count} ${left.length}\n`,
      ...comments,
      ...Array.from({ length: leftIds.count }, (_, index) => `n ${numberOf(0, index)}\n`),
      ...Array.from(
        left,
        (index, pair) => `a ${numberOf(0, index)} ${numberOf(1, right[pair])} ${numberText(lanes.quantityOf(pair))}\n`,
      ),
    ];
  }
  const chosen =
    "columnOf" in result
      ? [...result.columnOf.entries()].filter(([, column]) => column >= 0)
      : result.pairs
          .map((pair) => (Array.isArray(pair) ? pair : [pair.left, pair.right]))
          .map(([one, other]) => [leftIds.indexOf(one), rightIds.indexOf(other)]);
  return [
    ...comments,
    `s ${result.exact}\n`,
    ...chosen.map(([one, other]) => `f ${numberOf(0, one)} ${numberOf(1, other)} 1\n`),
  ];
}

function flowSolution(
  file: NetworkFile,
  result: Result & Partial<Flow & { exact: string; unmet: unknown[] }>,
): Iterable<string> {
  if (result.status !== "optimal") refuse("that a problem has no solution");
  if (!result.flow) refuse(`a result of ${result.problem}, which holds no flow`);
  if ("cycles" in result) refuse("paths");
  if (result.unmet?.length) refuse("supplies and demands that are not met");
  const { from, to, undirected } = columnsOf(file.network);
  const { exact, flow, exactFlow } = result;
  function* lines(): Generator<string> {
    yield* nodeNameLines(file);
    yield `s ${exact}\n`;
    for (let edge = 0; edge < from.length; edge++) {
      const amount = numberText(exactFlow?.[edge] ?? flow[edge]);
      const isBackward = undirected?.[edge] && flow[edge] < 0;
      yield isBackward
        ? `f ${to[edge] + 1} ${from[edge] + 1} ${amount.slice(1)}\n`
        : `f ${from[edge] + 1} ${to[edge] + 1} ${amount}\n`;
    }
  }
  return lines();
}

export function writeDimacs(data: InputOrAnswer, note: Note): Iterable<string> {
  if (data.kind === "network") {
    const { result } = data;
    if (!result) return networkProblem(data, note);
    const isPlan = result.problem === "transport" && result.status === "optimal";
    return flowSolution(
      data,
      isPlan ? { ...result, ...flowOfPlan(data, result as Parameters<typeof flowOfPlan>[1]) } : result,
    );
  }
  return data.kind === "items" || data.kind === "league"
    ? refuse(data.kind === "items" ? "a closure" : "standings")
    : pairing(data, data.result as PairingResult | undefined, note);
}
