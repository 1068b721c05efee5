/** The arcs of the network simplex method: how they are stored, and which edges become arcs. */
import { batchCapacity, batchExtra, batchHead, batchTail } from "../batch";
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { Word } from "../width";
import { edgeCount, flow, nodeCount, potential } from "./problem";

/**
 * What pricing reads. An arc outside the tree points the way it can take flow, so a full edge is stored
 * reversed. An arc in the tree has reduced cost zero, so pricing needs no state.
 */
@unmanaged
export class PricedArc {
  cost: Word;
  tail: i32;
  head: i32;

  @inline
  get next(): PricedArc {
    return changetype<PricedArc>(changetype<usize>(this) + offsetof<PricedArc>());
  }
}

@unmanaged
class ArcDetail {
  /** Negative for no limit. */
  capacity: Word;
  /** The edge's index, complemented while the arc is reversed. */
  edge: i32;
}

export const INFINITE_ROOM = i64.MAX_VALUE;
/** As a share of 2^32. */
const GOLDEN_RATIO: u32 = 0x9e3779b9;
/** With few stretches, simplex perfects one period of a network over time before it sees the next. With very many, pricing leaves the cache. */
const STRETCHES = 128;
/** After so many passes, sifting admits every edge that prices in. Nodes that need very many edges would take a pass for each few. */
const CHOOSY_PASSES = 24;

export let arcs: Table<PricedArc> = table<PricedArc>(0);
export let details: Table<ArcDetail> = table<ArcDetail>(0);
export let arcCount = 0;
let nextSlot = 0;

let passes = 0;
let isAdmitted: Column<bool> = column<bool>(0);
/** The reduced cost that an edge must beat, at its tail or at its head, to be admitted. */
let barOut: Column<i64> = column<i64>(0);
let barIn: Column<i64> = column<i64>(0);

export function openArcs(): void {
  arcs = rawTable<PricedArc>(edgeCount);
  details = rawTable<ArcDetail>(edgeCount);
  arcCount = 0;
  nextSlot = 0;
}

function storeArc(slot: i32, firstEdge: i32, i: i32): void {
  arcs[slot].tail = batchTail[i];
  arcs[slot].head = batchHead[i];
  arcs[slot].cost = batchExtra[i];
  details[slot].capacity = batchCapacity[i];
  details[slot].edge = firstEdge + i;
  arcCount++;
}

/** Takes every edge, dealt out in strides so that a block of arcs draws on many stretches of the list. */
export function addAllEdges(firstEdge: i32, count: i32): void {
  const stride = max(edgeCount / nodeCount, min(STRETCHES, 3 + i32(Math.sqrt(f64(edgeCount)))));
  for (let i = 0; i < count; i++) {
    storeArc(nextSlot, firstEdge, i);
    nextSlot += stride;
    if (nextSlot >= edgeCount) nextSlot = (nextSlot % stride) + 1;
  }
}

/** For a caller that picks the edges itself. They may be added while simplex is under way. */
export function appendEdges(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) storeArc(arcCount, firstEdge, i);
}

/** For dense networks: edges are admitted a few for each node at a time, and most are never stored. */
export function openSifting(): void {
  passes = 0;
  isAdmitted = column<bool>(edgeCount);
  barOut = rawColumn<i64>(nodeCount);
  barIn = rawColumn<i64>(nodeCount);
}

function admit(firstEdge: i32, i: i32): void {
  isAdmitted[firstEdge + i] = true;
  storeArc(arcCount, firstEdge, i);
}

/** Admits about one edge in `spacing`, spread evenly whatever their order. */
export function sampleEdges(firstEdge: i32, count: i32, spacing: i32): void {
  const share = u32.MAX_VALUE / u32(spacing);
  for (let i = 0; i < count; i++) if (u32(firstEdge + i) * GOLDEN_RATIO < share) admit(firstEdge, i);
}

export function admitUsedEdges(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) if (flow[firstEdge + i] !== 0) admit(firstEdge, i);
}

/** Starts a pass over all edges for those with a reduced cost below `bar`. It admits at least one, if there is any. */
export function beginSift(bar: i64): void {
  passes++;
  for (let node = 0; node < nodeCount; node++) {
    barOut[node] = bar;
    barIn[node] = bar;
  }
}

/** Each admission moves a bar halfway to it, so a node gets its best few edges and a logarithmic number of others. */
export function siftEdges(firstEdge: i32, count: i32): void {
  const potentials = potential;
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    const reduced = i64(batchExtra[i]) + potentials[tail] - potentials[head];
    if (reduced >= max(barOut[tail], barIn[head]) || isAdmitted[firstEdge + i]) continue;
    admit(firstEdge, i);
    if (passes > CHOOSY_PASSES) continue;
    barOut[tail] = min(barOut[tail], (barOut[tail] >> 1) + (reduced >> 1));
    barIn[head] = min(barIn[head], (barIn[head] >> 1) + (reduced >> 1));
  }
}

export function reverse(index: i32): void {
  const arc = arcs[index];
  const tail = arc.tail;
  arc.tail = arc.head;
  arc.head = tail;
  arc.cost = -arc.cost;
  details[index].edge = ~details[index].edge;
}

export function capacityOf(index: i32): i64 {
  return details[index].capacity < 0 ? INFINITE_ROOM : i64(details[index].capacity);
}
