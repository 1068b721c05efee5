/** The possible pairs of a matching or an assignment, from a table or a graph. */

import { quote } from "../../errors/error.js";
import type { CostedPair, SparseCosts } from "../../network/bipartite/list.js";
import { type Id, NamedIds } from "../../network/ids.js";
import { columnLabel } from "../account.js";
import { type BipartiteFile, pairsFile } from "../inputs.js";
import { fault, type Reading } from "../reading.js";
import { isRuledOut, isYesOrNo } from "./evidence.js";
import type { GraphRecords } from "./graph.js";
import { type Field, isUnnamed } from "./headers.js";
import { saysGain } from "./hints.js";
import { Layout } from "./layout.js";
import { MOST_COMPARED, noteLookalikes } from "./lookalikes.js";
import { NumberColumn } from "./number-column.js";
import { idOf, isBlank, type Records } from "./records.js";
import { UnreadColumns } from "./unread-columns.js";

export const PAIR_FIELDS: readonly Field[] = ["from", "to", "cost"];

export interface PairFieldsToRead {
  /** The cost that forbids a pair. Without it no costs are read. */
  forbidden?: number;
  mayLackCosts?: boolean;
  keepsExtras: boolean;
}

/** The two sides have names of their own trade, such as worker and job, so the first two columns will do. */
function findSides({ edges: records, ends }: GraphRecords, layout: Layout, reading: Reading): number[] {
  const found = (["from", "to"] as const).map((field, end) =>
    ends && !layout.isGiven(field) ? layout.take(ends[end]) : layout.find(field),
  );
  if (!found.includes(-1)) return found;
  const named = layout.rest.filter((column) => records.hasHeader && !isUnnamed(records.names[column]));
  const spare = named.length > 2 && /^(id|index|no|nr|#)\.?$/i.test(records.names[named[0]]) ? named.slice(1) : named;
  // Two columns of names are the sides, wherever the numbers stand.
  const ofNames = spare.filter((column) => layout.contentOf(column) === "names");
  if (ofNames.length === 2 && spare.slice(0, 2).some((column) => saysGain(records.names[column])))
    spare.splice(0, spare.length, ...ofNames);
  const sides = found.map((column) => (column >= 0 ? column : layout.take(spare.shift() ?? -1)));
  if (sides.includes(-1)) throw layout.missing(sides[0] < 0 ? "from" : "to");
  const [left, right] = sides.map((column) => quote(records.names[column]));
  reading.note(
    `${left} is paired with ${right}; ${reading.option("from")} and ${reading.option("to")} choose other columns`,
  );
  return sides;
}

/** `labels` are a header, or a matrix's title and corner. */
export function noteMinimisedGain(labels: readonly string[], reading: Reading): void {
  const gain = labels.find(saysGain);
  if (gain)
    reading.note(`${quote(gain)} is minimised, like a cost; give ${reading.option("maximize")} for the greatest total`);
}

/** NetworkX marks the sides with the attribute `bipartite`. */
function markedSides(nodes: Records | undefined): Map<Id, boolean> {
  const column = nodes?.names.indexOf("bipartite") ?? -1;
  const marked = nodes && column >= 0 ? [...nodes.rows].filter(({ cells }) => !isBlank(cells[column])) : [];
  const isLeft = (cell: unknown): boolean => [0, "0", false, "false", "False"].includes(cell as string);
  return new Map(marked.map((row) => [idOf(nodes as Records, row, 0, "the node's name"), isLeft(row.cells[column])]));
}

/** An undirected edge may name its right end first. This turns such pairs round, in place. */
function turnToSides(pairs: CostedPair[], isLeft: Map<Id, boolean>, place: (pair: number) => string): void {
  const neighbours = new Map<Id, Id[]>();
  for (const { left, right } of pairs) {
    if (!neighbours.get(left)?.push(right)) neighbours.set(left, [right]);
    if (!neighbours.get(right)?.push(left)) neighbours.set(right, [left]);
  }
  const spreadFrom = (queue: Id[]): void => {
    for (const id of queue) {
      for (const other of neighbours.get(id) ?? [])
        if (!isLeft.has(other) && queue.push(other)) isLeft.set(other, !isLeft.get(id));
    }
  };
  spreadFrom([...isLeft.keys()]);
  pairs.forEach((pair, index) => {
    if (!isLeft.has(pair.left) && isLeft.set(pair.left, true)) spreadFrom([pair.left]);
    if (isLeft.get(pair.left) === isLeft.get(pair.right)) {
      const cause = `${quote(pair.left)} and ${quote(pair.right)} are on the same side, so the graph is not bipartite`;
      throw fault(place(index), cause, "UNSUPPORTED");
    }
    if (!isLeft.get(pair.left)) [pair.left, pair.right] = [pair.right, pair.left];
  });
}

/** `listed` gives the members that the file names apart from its pairs. */
export function buildPairs(
  graph: GraphRecords,
  reading: Reading,
  { forbidden, mayLackCosts, keepsExtras }: PairFieldsToRead,
  listed?: () => Omit<SparseCosts, "pairs">,
): BipartiteFile {
  const records = graph.edges;
  const layout = new Layout(records, PAIR_FIELDS);
  const costAt = forbidden === undefined ? -1 : layout.findOrWeight("cost");
  const [leftAt, rightAt] = findSides(graph, layout, reading);
  const needsCost = forbidden !== undefined && costAt < 0;
  const isLast = records.hasHeader && layout.rest.length === 1 && !layout.isGiven("cost");
  const gains = layout.rest.filter((column) => saysGain(records.names[column]) && !layout.isGiven("cost"));
  const unnamed = (): number =>
    gains.length > 0
      ? layout.takeOnly("cost", gains)
      : mayLackCosts
        ? -1
        : isLast
          ? layout.take(layout.rest[0])
          : layout.findLone("cost");
  const numbersAt = needsCost ? unnamed() : costAt;
  if (needsCost && numbersAt < 0 && !mayLackCosts) throw layout.missing("cost");
  if (leftAt !== graph.ends?.[0]) layout.report("left", leftAt);
  if (rightAt !== graph.ends?.[1]) layout.report("right", rightAt);
  layout.report("cost", numbersAt);
  if (forbidden === Infinity) noteMinimisedGain([records.names[numbersAt] ?? ""], reading);

  const isVerdicts = (column: number): boolean =>
    records.sample.length > 0 && records.sample.every(({ cells }) => isYesOrNo(String(cells[column])));
  const verdictsAt = records.isTable ? layout.rest.find(isVerdicts) : undefined;
  if (verdictsAt !== undefined)
    reading.note(
      `${columnLabel(records.names, verdictsAt)} says yes or no, but every row counts as a possible pair; delete those that are not`,
    );

  const numbers = new NumberColumn(records, { what: "the cost", blank: forbidden });
  const unread = new UnreadColumns(records, layout.rest, keepsExtras, PAIR_FIELDS);
  const pairs: CostedPair[] = [];
  const places: number[] = [];
  for (const row of records.rows) {
    pairs.push({
      left: idOf(records, row, leftAt, "the left side"),
      right: idOf(records, row, rightAt, "the right side"),
      cost: 0,
    });
    places.push(row.at);
    if (isRuledOut(row.cells[numbersAt])) row.cells[numbersAt] = "";
    if (numbersAt >= 0) numbers.add(row, numbersAt);
    unread.add(row);
  }
  const costs = numbers.finish();
  for (let pair = 0; pair < numbers.count; pair++) pairs[pair].cost = costs.at(pair);
  for (const side of pairs.length <= MOST_COMPARED ? (["left", "right"] as const) : []) {
    const ids = new NamedIds();
    for (const pair of pairs) ids.intern(pair[side], side, "pair", 0);
    noteLookalikes(ids, reading);
  }
  if (graph.directed === false || reading.options.undirected) {
    turnToSides(pairs, markedSides(graph.nodes), (pair) => records.place(places[pair]));
  }
  return { ...pairsFile({ ...listed?.(), pairs }, numbersAt < 0 ? undefined : forbidden), extras: unread.finish() };
}
