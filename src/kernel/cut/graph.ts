/**
 * The residual graph that every cut algorithm works on.
 *
 * Edges at a terminal fold into one signed excess a node. An edge that is the opposite
 * of the one before shares its pair of arcs. A node's arcs lie together, its own edges' before the mates of those into it.
 * An algorithm is done when no node with excess can reach a node with a deficit.
 */

import { batchCapacity, batchExtra, batchHead, batchTail, openBatch } from "../batch";
import { check, IS_CHECKED } from "../checks";
import { Column, column, mark, rawColumn, rawTable, release, releaseAll, Table, table } from "../memory";
import { Word } from "../width";

@unmanaged
export class Arc {
  residual: Word;
  head: i32;
  /** The arc in the opposite direction. */
  mate: Arc;

  @inline
  get next(): Arc {
    return changetype<Arc>(changetype<usize>(this) + offsetof<Arc>());
  }

  @inline
  get previous(): Arc {
    return changetype<Arc>(changetype<usize>(this) - offsetof<Arc>());
  }

  @inline
  distanceFrom(earlier: Arc): i32 {
    return i32((changetype<usize>(this) - changetype<usize>(earlier)) / offsetof<Arc>());
  }

  @inline
  push(amount: Word): void {
    this.residual -= amount;
    this.mate.residual += amount;
  }
}

export const NO_ARC: Arc = changetype<Arc>(0);
export const INNER: i8 = 0;
export const SOURCE: i8 = 1;
export const SINK: i8 = -1;

export let nodeCount = 0;
export let arcCount = 0;
export let role: Column<i8> = column<i8>(0);
export let excess: Column<i64> = column<i64>(0);
/** The arcs of node v are firstArc[v] up to firstArc[v + 1]. */
export let firstArc: Column<Arc> = column<Arc>(0);
/** Kept only when a flow is wanted: the arc of each edge that has its own. */
export let arcOfEdge: Column<Arc> = column<Arc>(0);
let keepsFlow: bool = false;
let pairsOpposites: bool = false;

/** While building: each node's number of arcs, and then the free part of its block. */
let degree: Column<i32> = column<i32>(0);
let freeFront: Column<Arc> = column<Arc>(0);
let freeBack: Column<Arc> = column<Arc>(0);
let arcs: Table<Arc> = table<Arc>(0);
let scratch: u64 = 0;

/** `mayPair` promises that all edges are directed, and that any two capacities sum within a word. */
export function begin(nodes: i32, edges: i32, batchLength: i32, wantsFlow: bool, mayPair: bool): void {
  releaseAll();
  openBatch(batchLength);
  nodeCount = nodes;
  keepsFlow = wantsFlow;
  pairsOpposites = mayPair;
  role = column<i8>(nodes);
  excess = column<i64>(nodes);
  firstArc = rawColumn<Arc>(nodes + 1);
  arcs = rawTable<Arc>(2 * edges);
  arcOfEdge = rawColumn<Arc>(wantsFlow ? edges : 0);
  scratch = mark();
  degree = column<i32>(nodes);
  freeFront = changetype<Column<Arc>>(degree);
  freeBack = rawColumn<Arc>(nodes);
}

/** Frees the working memory of the phase before. Every algorithm starts with this. */
export function releaseScratch(): void {
  release(scratch);
}

export function joinsInnerNodes(tail: i32, head: i32): bool {
  return (role[tail] | role[head]) === INNER && tail !== head;
}

/** Whether the next edge of the batch is the opposite of this one, and shares its arcs. */
export function hasOppositeNext(i: i32, count: i32): bool {
  return pairsOpposites && i + 1 < count && batchTail[i + 1] === batchHead[i] && batchHead[i + 1] === batchTail[i];
}

export function countEdges(count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    if (!joinsInnerNodes(tail, head)) continue;
    degree[tail]++;
    degree[head]++;
    if (hasOppositeNext(i, count)) i++;
  }
}

export function endCounting(): void {
  arcCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    const start = arcs.after(arcCount);
    arcCount += degree[node];
    firstArc[node] = start;
    freeFront[node] = start;
    freeBack[node] = arcs.after(arcCount);
  }
  firstArc[nodeCount] = arcs.after(arcCount);
}

function foldTerminalArc(tail: i32, head: i32, capacity: Word): void {
  if (role[tail] === SOURCE && role[head] === INNER) excess[head] += i64(capacity);
  if (role[tail] === INNER && role[head] === SINK) excess[tail] -= i64(capacity);
}

export function addEdges(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    if (!joinsInnerNodes(tail, head)) {
      foldTerminalArc(tail, head, batchCapacity[i]);
      foldTerminalArc(head, tail, batchExtra[i]);
      continue;
    }
    const arc = freeFront[tail];
    const mate = freeBack[head].previous;
    freeFront[tail] = arc.next;
    freeBack[head] = mate;
    if (keepsFlow) arcOfEdge[firstEdge + i] = arc;
    if (IS_CHECKED) check(changetype<usize>(arc) < changetype<usize>(firstArc[tail + 1]) && batchCapacity[i] >= 0);
    arc.head = head;
    arc.mate = mate;
    arc.residual = batchCapacity[i];
    if (IS_CHECKED) check(changetype<usize>(mate) >= changetype<usize>(freeFront[head]));
    mate.head = tail;
    mate.mate = arc;
    mate.residual = hasOppositeNext(i, count) ? batchCapacity[++i] : batchExtra[i];
  }
}

/** The nodes with an excess or a deficit. */
export function countTerminalNodes(): i32 {
  let count = 0;
  for (let node = 0; node < nodeCount; node++) count += i32(excess[node] !== 0);
  return count;
}
