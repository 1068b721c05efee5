/** Bounds a maximum flow before solving, so that capacities which cannot bind cost no precision. */
import { SINK, SOURCE } from "../../engine/cut.js";
import type { Columns } from "../../network/columns.js";
import { groupByNode } from "./adjacency.js";

/** The lesser of the capacity out of the sources and the capacity into the sinks. */
export function terminalBound({ from, to, capacity, undirected }: Columns, role: Int8Array): number {
  const { values } = capacity;
  let out = 0;
  let into = 0;
  for (let arc = 0; arc < from.length; arc++) {
    const tail = role[from[arc]];
    const head = role[to[arc]];
    if (tail === head || (tail < head && !undirected?.[arc])) continue;
    if (tail === SOURCE || head === SOURCE) out += values[arc];
    if (tail === SINK || head === SINK) into += values[arc];
  }
  return Math.min(out, into);
}

export interface WidestPath {
  /** The path's least capacity, or up to half as much; 0 if there is no path. */
  width: number;
  /** The weight of a cut in which no arc is twice as wide as the path. */
  cutWeight: number;
  /** The nodes and arcs from a source to a sink. */
  nodes: number[];
  arcs: number[];
}

/** Capacities are ranked by their binary exponent: 0 for none, and INFINITE at the top. */
const INFINITE = 2100;
const EXPONENT_OFFSET = 1075;

function rankOf(capacity: number): number {
  if (capacity === Infinity) return INFINITE;
  return capacity > 0 ? Math.floor(Math.log2(capacity)) + EXPONENT_OFFSET : 0;
}

/** Grows a tree from the sources along the widest arcs first, in linear time, until it meets a sink. */
export function widestPath({ nodeCount, from, to, capacity, undirected }: Columns, role: Int8Array): WidestPath {
  const { values } = capacity;
  const arcCount = from.length;
  // Step `arc` goes along the arc, and step `arcCount + arc` against an undirected one.
  const stepCount = undirected ? 2 * arcCount : arcCount;
  const tailOf = (step: number): number =>
    step < arcCount ? from[step] : undirected?.[step - arcCount] ? to[step - arcCount] : -1;
  const headOf = (step: number): number => (step < arcCount ? to[step] : from[step - arcCount]);
  const { start, items } = groupByNode(nodeCount, stepCount, tailOf);

  const reachedAt = new Int16Array(nodeCount);
  const stepInto = new Int32Array(nodeCount);
  const waiting: number[][] = [];
  let rank = INFINITE;
  const reach = (node: number): void => {
    reachedAt[node] = rank;
    for (let index = start[node]; index < start[node + 1]; index++) {
      const step = items[index];
      if (reachedAt[headOf(step)]) continue;
      const stepRank = Math.min(rank, rankOf(values[step % arcCount]));
      waiting[stepRank] ??= [];
      waiting[stepRank].push(step);
    }
  };
  const findSink = (): number => {
    for (; rank > 0; rank--) {
      for (const step of waiting[rank] ?? []) {
        const node = headOf(step);
        if (reachedAt[node]) continue;
        stepInto[node] = step;
        if (role[node] === SINK) return node;
        reach(node);
      }
    }
    return -1;
  };
  for (let node = 0; node < nodeCount; node++) if (role[node] === SOURCE) reach(node);
  const sink = findSink();
  if (sink < 0) return { width: 0, cutWeight: 0, nodes: [], arcs: [] };

  let cutWeight = rank === INFINITE ? Infinity : 0;
  for (let step = 0; step < stepCount; step++) {
    if (reachedAt[tailOf(step)] > rank && reachedAt[headOf(step)] <= rank) cutWeight += values[step % arcCount];
  }
  const nodes = [sink];
  const arcs: number[] = [];
  for (let node = sink; role[node] !== SOURCE; node = tailOf(stepInto[node])) {
    arcs.push(stepInto[node] % arcCount);
    nodes.push(tailOf(stepInto[node]));
  }
  const width = rank === INFINITE ? Infinity : Math.min(2 ** (rank - EXPONENT_OFFSET), Number.MAX_VALUE);
  return { width, cutWeight, nodes: nodes.reverse(), arcs: arcs.reverse() };
}
