/** An input with some numbers changed, and some lanes or sites closed. The input itself is left as it was. */

import type { BipartiteFile, ExtraColumn, Input, NetworkFile } from "../formats/inputs.js";
import { hasCosts, pairsFile, withPlaces } from "../formats/inputs.js";
import type { CostedPair } from "../network/bipartite/list.js";
import { MatrixCosts } from "../network/bipartite/matrix.js";
import { checkBounds, joinColumns, type NumberField } from "../network/columns.js";
import { eachId } from "../network/ids.js";
import { readLeague } from "../network/league.js";
import { columnsOf, networkOf } from "../network/network.js";
import { type Quantities, type Quantity, QuantityColumn } from "../network/quantities.js";
import type { Roster } from "./roster.js";

export type EditableField = NumberField | "value" | "wins";

/** What a problem makes of changes. */
export interface Rules {
  /** The columns that it reads. */
  fields: readonly string[];
  maximize: boolean;
}

/** Sites and lanes are the roster's indices. Of two numbers for one place, the later counts. */
export interface Alterations {
  numbers: { field: EditableField; index: number; value: number | string }[];
  closedLanes: Set<number>;
  closedSites: Set<number>;
}

export interface Rebuilt {
  input: Input;
  /** Where no number can say that something is closed, it is taken out. These then list the roster's indices that remain. */
  keptLanes?: number[];
  keptSites?: number[];
}

/** What no number means. */
export function blankOf(field: EditableField, { kind }: Input, { maximize }: Rules): number {
  if (field === "cost" && kind !== "network") return maximize ? -Infinity : Infinity;
  return field === "capacity" || field === "nodeCapacity" ? Infinity : 0;
}

/** Undefined for a lane that was added. */
export function numberIn(input: Input, field: EditableField, index: number, blank: number): Quantity | undefined {
  switch (input.kind) {
    case "network": {
      const isAdded = field !== "supply" && field !== "nodeCapacity" && index >= input.network.edgeCount;
      return isAdded ? undefined : (columnsOf(input.network)[field as NumberField]?.at(index) ?? blank);
    }
    case "items":
      return input.items[index].value;
    case "league":
      return input.league.teams[index].wins;
    case "bipartite": {
      const { costs } = input.bipartite;
      return index >= costs.count ? undefined : Number.isFinite(costs.costOf(index)) ? costs.quantityOf(index) : blank;
    }
  }
}

function indicesBut(count: number, left: Set<number>): number[] | undefined {
  return left.size === 0 ? undefined : Array.from({ length: count }, (_, index) => index).filter((at) => !left.has(at));
}

function keptExtras(extras: ExtraColumn[] = [], kept: number[] | undefined): ExtraColumn[] {
  return kept ? extras.map(({ name, cells }) => ({ name, cells: kept.map((row) => cells[row]) })) : extras;
}

/** A closed lane has no capacity, and a closed site no supply or demand. */
function rebuildNetwork(file: NetworkFile, roster: Roster, changes: Alterations, rules: Rules): Rebuilt {
  const columns = columnsOf(file.network);
  const zero = (field: EditableField, indices: Set<number>): Alterations["numbers"] =>
    Array.from(indices, (index) => ({ field, index, value: 0 }));
  const numbers = changes.numbers.concat(
    zero("capacity", changes.closedLanes),
    zero("lower", changes.closedLanes),
    zero("supply", changes.closedSites),
  );
  const laneCount = roster.from.length;
  const keptLanes = rules.fields.includes("capacity") ? undefined : indicesBut(laneCount, changes.closedLanes);
  const edited = (field: NumberField, length: number, kept?: number[]): Quantities | undefined => {
    const [own, old] = [numbers.filter((number) => number.field === field), columns[field]];
    if (own.length === 0 && !kept && (old?.values.length ?? length) === length) return old;
    const column = new QuantityColumn(length);
    const blank = blankOf(field, file, rules);
    for (let index = 0; index < length; index++) {
      if (old && index < old.values.length) column.copy(index, old, index);
      else column.set(index, blank);
    }
    for (const { index, value } of own) {
      if (column.long) column.long[index] = undefined;
      column.read(index, value, { allowsInfinity: true, describe: () => field });
    }
    return kept ? column.finish().pick(Int32Array.from(kept)) : column.finish();
  };
  const keep = (ends: Int32Array): Int32Array => (keptLanes ? Int32Array.from(keptLanes, (lane) => ends[lane]) : ends);
  const [from, to] = [keep(roster.from), keep(roster.to)];
  // An added lane runs both ways if all the others do.
  const ofAdded = Number(!columns.undirected?.includes(0));
  const undirected =
    columns.undirected &&
    new Uint8Array(from.length).map((_, lane) => columns.undirected?.[keptLanes?.[lane] ?? lane] ?? ofAdded);
  const changed = joinColumns(
    { ...columns, from, to, undirected },
    {
      capacity: edited("capacity", laneCount, keptLanes),
      cost: edited("cost", laneCount, keptLanes),
      lower: edited("lower", laneCount, keptLanes),
      supply: edited("supply", columns.nodeCount),
      nodeCapacity: edited("nodeCapacity", columns.nodeCount),
    },
  );
  checkBounds(changed);
  const extras = file.extras && { ...file.extras, edges: keptExtras(file.extras.edges, keptLanes) };
  return { input: { ...file, network: networkOf(changed), tableau: undefined, extras }, keptLanes };
}

function rebuildMatrix(
  file: BipartiteFile,
  { rows, width, forbidden }: MatrixCosts,
  costs: Map<number, Quantity>,
): BipartiteFile {
  const matrix = [...rows];
  for (const [index, cost] of costs) {
    const row = Math.floor(index / width);
    matrix[row] = Array.from(matrix[row]).with(index % width, cost);
  }
  return { ...file, bipartite: { ...file.bipartite, costs: new MatrixCosts(matrix, forbidden) } };
}

/** A closed pair is forbidden, and a closed member leaves with its pairs. */
function rebuildPairing(file: BipartiteFile, roster: Roster, changes: Alterations, rules: Rules): Rebuilt {
  const { numbers, closedLanes, closedSites } = changes;
  const { bipartite } = file;
  const readsCosts = rules.fields.includes("cost");
  const forbidden = blankOf("cost", file, rules);
  const costs = new Map<number, Quantity>(numbers.map(({ index, value }) => [index, value]));
  for (const lane of readsCosts ? closedLanes : []) costs.set(lane, forbidden);
  if (bipartite.costs instanceof MatrixCosts && closedSites.size === 0)
    return { input: rebuildMatrix(file, bipartite.costs, costs) };
  const { from, to, starts, ends } = roster;
  const leaves = (lane: number): boolean => !readsCosts || closedSites.has(from[lane]) || closedSites.has(to[lane]);
  const keptLanes = indicesBut(from.length, new Set([...closedLanes].filter(leaves)));
  const pairAt = (lane: number): CostedPair => ({
    left: starts.at(from[lane]),
    right: ends.at(to[lane] - starts.count),
    cost: costs.get(lane) ?? numberIn(file, "cost", lane, forbidden) ?? 0,
  });
  const staysOnRight = (_: unknown, index: number): boolean => !closedSites.has(starts.count + index);
  const listed = {
    pairs: Array.from(keptLanes ?? from.keys(), pairAt),
    left: [...eachId(starts)].filter((_, index) => !closedSites.has(index)),
    right: [...eachId(ends)].filter(staysOnRight),
  };
  const rebuilt = {
    ...pairsFile(listed, hasCosts(bipartite) ? forbidden : undefined),
    extras: keptExtras(file.extras, keptLanes),
  };
  const input = withPlaces(rebuilt, bipartite.bounds && Array.from(bipartite.bounds.capacity).filter(staysOnRight));
  return { input, keptLanes, keptSites: indicesBut(roster.siteCount, closedSites) };
}

export function rebuild(input: Input, roster: Roster, changes: Alterations, rules: Rules): Rebuilt {
  const { numbers, closedLanes, closedSites } = changes;
  if (numbers.length + closedLanes.size + closedSites.size + roster.added.length === 0) return { input };
  const changing = <Entry>(list: readonly Entry[]): Entry[] => {
    const copy = [...list];
    for (const { field, index, value } of numbers) copy[index] = { ...list[index], [field]: value };
    return copy;
  };
  if (input.kind === "network") return rebuildNetwork(input, roster, changes, rules);
  if (input.kind === "items") return { input: { ...input, items: changing(input.items) } };
  if (input.kind !== "league") return rebuildPairing(input, roster, changes, rules);
  const league = { ...input.league, teams: changing(input.league.teams) };
  readLeague(league);
  return { input: { ...input, league } };
}
