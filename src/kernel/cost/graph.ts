/** The residual graph with costs, for the methods that follow arcs out of a node. All capacities are finite. */

import { batchCapacity, batchExtra, batchHead, batchTail } from "../batch";
import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { NONE } from "../outcome";
import { Word } from "../width";
import { edgeCount, excess, flow, nodeCount, potential } from "./problem";

@unmanaged
export class Arc {
  residual: Word;
  cost: Word;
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
    if (IS_CHECKED) check(this.residual >= 0 && this.mate.residual >= 0);
  }
}

export const NO_ARC: Arc = changetype<Arc>(0);

/** The arcs of node v are firstArc[v] up to firstArc[v + 1]: its own edges first, then the mates of those into it. */
export let firstArc: Column<Arc> = column<Arc>(0);
/** Cost scaling keeps the arcs that it has fixed at the end of each list, from here on. */
export let firstFixed: Column<Arc> = column<Arc>(0);
let arcs: Table<Arc> = table<Arc>(0);
/** For an arc against an edge, whose residual is the edge's flow: that edge. NONE for the others. */
let edgeAgainst: Column<i32> = column<i32>(0);
let degree: Column<i32> = column<i32>(0);
let freeFront: Column<Arc> = column<Arc>(0);
let freeBack: Column<Arc> = column<Arc>(0);
let hasNegativeArc = false;

function indexOf(arc: Arc): i32 {
  return arc.distanceFrom(arcs.after(0));
}

export function startGraph(): void {
  firstArc = rawColumn<Arc>(nodeCount + 1);
  arcs = rawTable<Arc>(2 * edgeCount);
  edgeAgainst = rawColumn<i32>(2 * edgeCount);
  degree = column<i32>(nodeCount);
  freeFront = changetype<Column<Arc>>(degree);
  freeBack = rawColumn<Arc>(nodeCount);
  firstFixed = freeBack;
  hasNegativeArc = false;
}

export function countEdges(count: i32): void {
  for (let i = 0; i < count; i++) {
    degree[batchTail[i]]++;
    degree[batchHead[i]]++;
  }
}

export function endCounting(): void {
  let laid = 0;
  for (let node = 0; node < nodeCount; node++) {
    const start = arcs.after(laid);
    laid += degree[node];
    firstArc[node] = start;
    freeFront[node] = start;
    freeBack[node] = arcs.after(laid);
  }
  firstArc[nodeCount] = arcs.after(laid);
}

export function addEdges(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    const arc = freeFront[tail];
    const mate = freeBack[head].previous;
    freeFront[tail] = arc.next;
    freeBack[head] = mate;
    arc.residual = batchCapacity[i];
    arc.cost = batchExtra[i];
    arc.head = head;
    arc.mate = mate;
    mate.residual = 0;
    mate.cost = -arc.cost;
    mate.head = tail;
    mate.mate = arc;
    edgeAgainst[indexOf(arc)] = NONE;
    edgeAgainst[indexOf(mate)] = firstEdge + i;
    if (i64(arc.cost) + potential[tail] < potential[head]) hasNegativeArc = true;
  }
}

/**
 * Raises each node whose edges of negative cost hold more than can arrive there, as with a row of scores, until none of
 * them is negative. The edges into it may then be, but they hold less. The potentials must be 0.
 */
export function raiseOverfullNodes(): void {
  for (let node = 0; hasNegativeArc && node < nodeCount; node++) {
    let spare = f64(max<i64>(excess[node], 0));
    let least: Word = 0;
    for (let arc = firstArc[node]; arc !== freeFront[node]; arc = arc.next) {
      if (arc.cost < 0) spare -= f64(arc.residual);
      least = min(least, arc.cost);
    }
    for (let arc = freeFront[node]; spare < 0 && arc !== firstArc[node + 1]; arc = arc.next)
      spare += f64(arc.mate.residual);
    if (spare < 0) potential[node] = -i64(least);
  }
}

/** Fills every edge of negative reduced cost, so that no residual arc has one. */
export function fillNegativeEdges(): void {
  for (let node = 0; hasNegativeArc && node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc !== freeFront[node]; arc = arc.next) {
      if (i64(arc.cost) + potential[node] >= potential[arc.head]) continue;
      excess[node] -= i64(arc.residual);
      excess[arc.head] += i64(arc.residual);
      arc.push(arc.residual);
    }
  }
}

/** Exchanges the places of two arcs of one node. */
export function swap(first: Arc, second: Arc): void {
  const residual = first.residual;
  const cost = first.cost;
  const head = first.head;
  const edge = edgeAgainst[indexOf(first)];
  // The two arcs of a loop are each other's mates.
  const mate = first.mate === second ? first : first.mate;
  first.residual = second.residual;
  first.cost = second.cost;
  first.head = second.head;
  first.mate = second.mate === first ? second : second.mate;
  second.residual = residual;
  second.cost = cost;
  second.head = head;
  second.mate = mate;
  first.mate.mate = first;
  mate.mate = second;
  edgeAgainst[indexOf(first)] = edgeAgainst[indexOf(second)];
  edgeAgainst[indexOf(second)] = edge;
}

export function gatherFlows(): void {
  for (let index = 0; index < 2 * edgeCount; index++)
    if (edgeAgainst[index] !== NONE) flow[edgeAgainst[index]] = arcs[index].residual;
}

/** Up to three. */
function countNeighbours(node: i32): i32 {
  let first = node;
  let second = node;
  for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
    if (arc.head === node || arc.head === first || arc.head === second) continue;
    if (second !== node) return 3;
    second = first;
    first = arc.head;
  }
  return i32(first !== node) + i32(second !== node);
}

/** How many nodes are leaves, or lie inside a chain: they have two neighbours, and neither of those has more. */
export function countThinNodes(): i32 {
  const neighbours = rawColumn<u8>(nodeCount);
  for (let node = 0; node < nodeCount; node++) neighbours[node] = u8(countNeighbours(node));
  let count = 0;
  for (let node = 0; node < nodeCount; node++) {
    let isInChain = neighbours[node] === 2;
    for (let arc = firstArc[node]; isInChain && arc !== firstArc[node + 1]; arc = arc.next)
      isInChain = neighbours[arc.head] <= 2;
    if (isInChain || neighbours[node] === 1) count++;
  }
  return count;
}
