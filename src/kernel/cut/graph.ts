/**
 * The residual graph that every cut algorithm works on.
 *
 * Edges at a terminal fold into one signed excess a node. All other edges between the same two
 * nodes share one pair of arcs. A node's arcs lie together, those it can push along at first in front.
 * An algorithm is done when no node with excess can reach a node with a deficit.
 */
import { batchCapacity, batchExtra, batchHead, batchTail, openBatch } from "../batch";
import { Column, column, mark, rawColumn, rawTable, release, releaseAll, Table, table } from "../memory";
import { WORD_MAX, Word } from "../width";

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

  /** The arc's position among all arcs. */
  @inline
  get index(): i32 {
    return i32((changetype<usize>(this) - changetype<usize>(arcs)) / offsetof<Arc>());
  }

  @inline
  push(amount: Word): void {
    this.residual -= amount;
    this.mate.residual += amount;
  }
}

/** An edge on its way into the graph, filed under its lower-numbered end. */
@unmanaged
class Link {
  forward: Word;
  backward: Word;
  /** The higher-numbered end, or the complement of the index of the link that absorbed this one. */
  other: i32;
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
export let arcs: Table<Arc> = table<Arc>(0);

/** Kept only when a flow is wanted: each arc's residual before solving, and each edge's arc out of its lower end. */
export let initialResidual: Column<Word> = column<Word>(0);
export let arcOfEdge: Column<Arc> = column<Arc>(0);
let keepsFlow: bool = false;

let links: Table<Link> = table<Link>(0);
let linkOfEdge: Column<i32> = column<i32>(0);
/** Counts, then starts, then ends of each node's links. */
let linkBound: Column<i32> = column<i32>(0);
let degree: Column<i32> = column<i32>(0);
/** While merging: for each neighbour, one more than the index of the latest link to it. */
let latestLink: Column<i32> = column<i32>(0);
/** While laying arcs: the free part of each node's block. */
let freeFront: Column<Arc> = column<Arc>(0);
let freeBack: Column<Arc> = column<Arc>(0);
let scratch: u64 = 0;

export function begin(nodes: i32, edges: i32, batchLength: i32, wantsFlow: bool): void {
  releaseAll();
  openBatch(batchLength);
  nodeCount = nodes;
  keepsFlow = wantsFlow;
  role = column<i8>(nodes);
  excess = column<i64>(nodes);
  firstArc = rawColumn<Arc>(nodes + 1);
  arcs = rawTable<Arc>(2 * edges);
  initialResidual = rawColumn<Word>(wantsFlow ? 2 * edges : 0);
  arcOfEdge = rawColumn<Arc>(wantsFlow ? edges : 0);
  linkOfEdge = changetype<Column<i32>>(arcOfEdge);
  scratch = mark();
  links = rawTable<Link>(edges);
  linkBound = column<i32>(nodes + 1);
  degree = column<i32>(nodes);
  latestLink = column<i32>(nodes);
}

/** Frees the working memory of the phase before. Every algorithm starts with this. */
export function releaseScratch(): void {
  release(scratch);
}

export function joinsInnerNodes(tail: i32, head: i32): bool {
  return (role[tail] | role[head]) === INNER && tail !== head;
}

export function countEdges(count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    if (joinsInnerNodes(tail, head)) linkBound[min(tail, head) + 1]++;
  }
}

export function endCounting(): void {
  for (let node = 0; node < nodeCount; node++) linkBound[node + 1] += linkBound[node];
}

function foldTerminalArc(tail: i32, head: i32, capacity: Word): void {
  if (role[tail] === SOURCE && role[head] === INNER) excess[head] += i64(capacity);
  if (role[tail] === INNER && role[head] === SINK) excess[tail] -= i64(capacity);
}

export function addEdges(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    const capacity = batchCapacity[i];
    const reverse = batchExtra[i];
    if (!joinsInnerNodes(tail, head)) {
      foldTerminalArc(tail, head, capacity);
      foldTerminalArc(head, tail, reverse);
      continue;
    }
    const rising = tail < head;
    const low = min(tail, head);
    const index = linkBound[low];
    linkBound[low] = index + 1;
    const link = links[index];
    link.other = max(tail, head);
    link.forward = select<Word>(capacity, reverse, rising);
    link.backward = select<Word>(reverse, capacity, rising);
    if (keepsFlow) linkOfEdge[firstEdge + i] = index;
  }
}

function firstLink(node: i32): i32 {
  return node === 0 ? 0 : linkBound[node - 1];
}

/** Merges the links between the same two nodes, as far as their sum fits a word, and counts the arcs left. */
export function mergeLinks(firstNode: i32, count: i32): void {
  for (let node = firstNode; node < firstNode + count; node++) {
    const start = firstLink(node);
    const end = linkBound[node];
    let kept = 0;
    for (let index = start; index < end; index++) {
      const link = links[index];
      const other = link.other;
      const twinIndex = latestLink[other] - 1;
      if (twinIndex >= start) {
        const twin = links[twinIndex];
        if (twin.forward + twin.backward <= WORD_MAX - link.forward - link.backward) {
          twin.forward += link.forward;
          twin.backward += link.backward;
          link.other = ~twinIndex;
          continue;
        }
      }
      latestLink[other] = index + 1;
      degree[other]++;
      kept++;
    }
    degree[node] += kept;
  }
}

export function endMerging(): void {
  freeFront = changetype<Column<Arc>>(degree);
  freeBack = changetype<Column<Arc>>(latestLink);
  arcCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    const start = arcs[arcCount];
    arcCount += degree[node];
    firstArc[node] = start;
    freeFront[node] = start;
    freeBack[node] = arcs[arcCount];
  }
  firstArc[nodeCount] = arcs[arcCount];
}

function layArc(tail: i32, head: i32, residual: Word): Arc {
  let arc: Arc;
  if (residual > 0) {
    arc = freeFront[tail];
    freeFront[tail] = arc.next;
  } else {
    arc = freeBack[tail].previous;
    freeBack[tail] = arc;
  }
  arc.head = head;
  arc.residual = residual;
  return arc;
}

/** Turns links into arcs. Afterwards a link's `other` holds the address of its arc. */
export function layArcs(firstNode: i32, count: i32): void {
  for (let node = firstNode; node < firstNode + count; node++) {
    for (let index = firstLink(node), end = linkBound[node]; index < end; index++) {
      const link = links[index];
      if (link.other < 0) {
        link.other = links[~link.other].other;
        continue;
      }
      const arc = layArc(node, link.other, link.forward);
      const mate = layArc(link.other, node, link.backward);
      arc.mate = mate;
      mate.mate = arc;
      link.other = changetype<i32>(arc);
    }
  }
}

/** Remembers what flow recovery needs before the links are freed and the residuals change. */
export function keepInitialState(edges: i32): void {
  for (let edge = 0; edge < edges; edge++) arcOfEdge[edge] = changetype<Arc>(links[linkOfEdge[edge]].other);
  for (let index = 0; index < arcCount; index++) initialResidual[index] = arcs[index].residual;
}
