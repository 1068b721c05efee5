/**
 * A DIMACS file may declare millions of nodes and mention a few. The others are all alike and touch nothing, so the
 * problem is solved and checked with only some of them, and has the same answer.
 */
import type { BipartiteFile, Input, NetworkFile } from "../formats/inputs.js";
import { isObject } from "../formats/json/lists.js";
import { ListedCosts } from "../network/bipartite/model.js";
import { joinColumns } from "../network/columns.js";
import { type Id, idsFrom, isMostlyUnmentioned, RemainingNumbers } from "../network/ids.js";
import { columnsOf, networkOf } from "../network/network.js";
import type { Terminals } from "../network/terminals.js";
import type { Result, Solution } from "./task.js";

/** The fields of a result that have an entry for each node. */
const BY_NODE = ["potential", "exactPotential", "nodePrice", "exactNodePrice"];

export interface Abridged<File extends Input = Input> {
  input: File;
  /** Of the whole input. In a pairing, the right side's nodes follow the left side's. */
  nodeCount: number;
  /** The nodes that `input` has, increasing. */
  kept: Int32Array;
  /** The place in `kept` of a node that is never mentioned. */
  standIn: number;
}

/** More unmentioned nodes are kept than mentioned ones, so that a cut can still part them, and a longer side stays longer. */
function chooseNodes(nodeCount: number, mentions: readonly number[]): Omit<Abridged, "input"> {
  const mentioned = new Set(mentions);
  const first = Array.from({ length: 2 * mentioned.size + 2 }, (_, node) => node);
  const kept = Int32Array.from(new Set([...first, ...mentioned])).sort();
  return { nodeCount, kept, standIn: first.findLastIndex((node) => !mentioned.has(node)) };
}

/** `asked` are other nodes that must stay. */
export function abridgeNetwork(
  file: NetworkFile,
  ends: Partial<Terminals> = {},
  asked: readonly Id[] = [],
): Abridged<NetworkFile> | undefined {
  // The nodes of other files come with names, places and columns of their own.
  if (!file.isNumbered) return undefined;
  const columns = columnsOf(file.network);
  const { ids, nodeCount, from, to, supply, undirected } = columns;
  if (columns.nodeCapacity || !isMostlyUnmentioned(nodeCount, 2 * from.length)) return undefined;
  const named = [ends.source, ends.sink, file.source, file.sink, asked].flatMap((end) => end ?? []);
  const mentions = [...from, ...to, ...(supply?.nonZero() ?? []), ...named.map((id) => ids.indexOf(id))];
  if (mentions.includes(-1) || !isMostlyUnmentioned(nodeCount, mentions.length)) return undefined;
  const choice = chooseNodes(nodeCount, mentions);
  const keptIds = idsFrom(ids.pick([...choice.kept]));
  const moved = (node: number): number => keptIds.indexOf(ids.at(node));
  const graph = { ids: keptIds, nodeCount: keptIds.count, from: from.map(moved), to: to.map(moved), undirected };
  const network = networkOf(joinColumns(graph, { ...columns, supply: supply?.pick(choice.kept) }));
  return { ...choice, input: { ...file, network, isNumbered: false } };
}

function abridgePairs(file: BipartiteFile): Abridged<BipartiteFile> | undefined {
  const { leftIds, rightIds, costs } = file.bipartite;
  const rows = leftIds.count;
  const isNumbered = rightIds instanceof RemainingNumbers && costs instanceof ListedCosts;
  if (!isNumbered || !isMostlyUnmentioned(rightIds.count, rows + costs.count)) return undefined;
  const choice = chooseNodes(rows + rightIds.count, [...new Array(rows).keys(), ...costs.right.map((at) => rows + at)]);
  const kept = idsFrom(Array.from(choice.kept.subarray(rows), (node) => rightIds.at(node - rows)));
  const right = costs.right.map((at) => kept.indexOf(rightIds.at(at)));
  const bipartite = { leftIds, rightIds: kept, costs: new ListedCosts(costs.left, right, costs.cost) };
  return { ...choice, input: { ...file, bipartite } };
}

/** Undefined where there is little to leave out. */
export function abridge(input: Input, ends?: Partial<Terminals>): Abridged | undefined {
  if (input.kind === "network") return abridgeNetwork(input, ends);
  return input.kind === "bipartite" ? abridgePairs(input) : undefined;
}

export function leftOutOf(what: string, { nodeCount }: Abridged): string {
  return `the file declares ${nodeCount} nodes, and most of those that it never mentions are left out of ${what}`;
}

/** A cost curve has such lists in each of its proofs. */
function withListsByNode<Found>(result: Found, remade: (list: ArrayLike<unknown>) => unknown): Found {
  if (!isObject(result)) return result;
  const copy: Record<string, unknown> = { ...result };
  for (const name of BY_NODE) if (copy[name]) copy[name] = remade(copy[name] as ArrayLike<unknown>);
  if (Array.isArray(copy.proofs)) copy.proofs = copy.proofs.map((proof) => withListsByNode(proof, remade));
  return copy as Found;
}

/** A result for the whole input, as one for the abridged. A list of the wrong length becomes an empty one. */
export function abridgeResult<Found extends object>(result: Found, { nodeCount, kept }: Abridged): Found {
  return withListsByNode(result, (list) => (list.length === nodeCount ? Array.from(kept, (node) => list[node]) : []));
}

/** A result for the abridged input, as one for the whole. Entries that are never written take no memory. */
export function restoreResult(found: Result, { nodeCount, kept, standIn }: Abridged): Solution {
  const restored = (fills: boolean): Result =>
    withListsByNode(found, (list) => {
      const whole = Array.isArray(list) ? new Array(nodeCount) : new Float64Array(nodeCount);
      if (fills && list[standIn] !== 0) whole.fill(list[standIn] as number);
      for (const [place, node] of kept.entries()) whole[node] = list[place];
      return whole;
    });
  return { result: restored(false), resultToSave: () => restored(true) };
}
