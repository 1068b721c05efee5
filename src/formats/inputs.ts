/** What files hold, in the form that the solvers take. */

import { readSparseCosts, type SparseCosts } from "../network/bipartite/list.js";
import { type CostMatrix, MatrixCosts } from "../network/bipartite/matrix.js";
import { type Bipartite, ListedCosts, type TableCosts, type Transportation } from "../network/bipartite/model.js";
import { withNumberedSides } from "../network/bipartite/read.js";
import { eachId, type Id, type Ids, RemainingNumbers } from "../network/ids.js";
import type { Item } from "../network/items.js";
import type { League } from "../network/league.js";
import type { Network } from "../network/network.js";
import type { Quantity } from "../network/quantities.js";

/** A column that no solver reads, kept so that output can repeat it. */
export interface ExtraColumn {
  name: string;
  cells: unknown[];
}

export type Position = readonly [x: number, y: number];

export interface NetworkFile {
  kind: "network";
  network: Network;
  /** Where the file names its terminals. */
  source?: Id | Id[];
  sink?: Id | Id[];
  /** A DIMACS `min` file asks for the cheapest flow even if it has no supplies. */
  asksForCost?: boolean;
  /** Whether the file gives its nodes only as a count, as DIMACS does. */
  isNumbered?: boolean;
  /** Other names by which a node may be typed, such as its number in the file. */
  aliases?: ReadonlyMap<string, Id>;
  /** Where each node lies, with y upwards. */
  positions?: readonly (Position | undefined)[];
  /** Whether x is a longitude and y a latitude. */
  isGeographic?: boolean;
  /** What one of the amounts is called, such as "tonne". */
  unit?: string;
  /** Nodes at which flow may start or end, but through which none may pass. */
  zones?: readonly Id[];
  /** For a tableau, how many rows it has. They are the first nodes, and may keep some of their supply. */
  tableauRows?: number;
  /** A tableau as it was read, with the names of its nodes. `network` is then made only if it is asked for. */
  tableau?: Transportation<TableCosts> & { ids: Ids };
  extras?: { edges: ExtraColumn[]; nodes: ExtraColumn[] };
}

/** A matching or an assignment. */
export interface BipartiteFile {
  kind: "bipartite";
  bipartite: Bipartite;
  /** For a table, the names of its rows and columns. For a list, the members that the file names apart from its pairs. */
  rows?: Id[];
  columns?: Id[];
  /** By pair of a list. */
  extras?: ExtraColumn[];
}

export interface ItemsFile {
  kind: "items";
  items: Item[];
  extras?: ExtraColumn[];
}

export interface LeagueFile {
  kind: "league";
  league: League;
}

export type Input = NetworkFile | BipartiteFile | ItemsFile | LeagueFile;

/** What a file may hold. A matrix and a list of pairs are two ways to write a two-sided problem. */
export type FileKind = Exclude<Input["kind"], "bipartite"> | "matrix" | "pairs";

/** What a file says of a network for the sake of its pictures and sentences. */
type Details = Pick<NetworkFile, "positions" | "isGeographic" | "unit" | "tableauRows">;

/** Registered, since the readers and the report may be separate copies of the library. */
const DETAILS = Symbol.for("sluice-flow.details");

/** For a program, which gets only the network and may later want it drawn. */
export function networkWithDetails({ network, positions, isGeographic, unit, tableauRows }: NetworkFile): Network {
  return Object.defineProperty(network, DETAILS, { value: { positions, isGeographic, unit, tableauRows } });
}

export function detailsOf(network: Network): Details | undefined {
  return Reflect.get(network, DETAILS);
}

export function matrixFile(matrix: CostMatrix, forbidden: number): BipartiteFile {
  return { kind: "bipartite", bipartite: withNumberedSides(new MatrixCosts(matrix, forbidden)) };
}

/** Without `forbidden`, the infinity that forbids a pair, the pairs have no costs. */
export function pairsFile(given: SparseCosts, forbidden: number | undefined): BipartiteFile {
  const { costs, ...sides } = readSparseCosts(given, forbidden ?? Infinity);
  const bipartite = { ...sides, costs: forbidden ? costs : new ListedCosts(costs.left, costs.right) };
  return { kind: "bipartite", bipartite, rows: given.left?.slice(), columns: given.right?.slice() };
}

/** `counts` says how many partners each member on the right can take. */
export function withPlaces(file: BipartiteFile, counts: readonly number[] | undefined): BipartiteFile {
  const places = counts && { capacity: Float64Array.from(counts), lower: new Float64Array(counts.length) };
  return { ...file, bipartite: { ...file.bipartite, bounds: places } };
}

export function hasCosts({ costs }: Bipartite): boolean {
  return !(costs instanceof ListedCosts) || costs.cost !== undefined;
}

export function barePairs({ leftIds, rightIds, costs }: Bipartite): [Id, Id][] {
  return Array.from({ length: costs.count }, (_, pair) => [
    leftIds.at(costs.leftOf(pair)),
    rightIds.at(costs.rightOf(pair)),
  ]);
}

/** A list of pairs as a program gives it. */
export function sparseCostsOf({ bipartite, rows, columns }: BipartiteFile, forbidden: number): SparseCosts {
  const { rightIds, costs } = bipartite;
  const costOf = (pair: number): Quantity => (costs.costOf(pair) < Infinity ? costs.quantityOf(pair) : forbidden);
  const right = rightIds instanceof RemainingNumbers ? [...eachId(rightIds)] : columns;
  const pairs = barePairs(bipartite).map(([one, other], pair) => ({ left: one, right: other, cost: costOf(pair) }));
  return { ...(rows && { left: rows }), ...(right && { right }), pairs };
}
