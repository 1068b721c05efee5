/**
 * The lightest cuts between one source and many nodes of an undirected graph, from one flow.
 * After Kolmogorov, "OrderedCuts: a new approach for computing Gomory-Hu tree", arXiv 2208.02000.
 *
 * Each node has a bound on its cut, at first the weight of its own edges. The node with the highest bound draws flow from
 * the sources. If it meets a lighter cut, that lowers the bound of all inside, and it waits. Otherwise it becomes a source.
 * Invariant: no source has a lighter cut than any bound that is left. So a cut gains nothing by taking in a source, and one
 * that weighs just its node's bound is lightest. Any two cuts that are accepted are nested or disjoint.
 */
import { arcCount, excess, firstArc, nodeCount, releaseScratch, role, SOURCE } from "../cut/graph";
import { Column, column, rawColumn, rawTable, Table, table } from "../memory";
import { FINISHED, UNFINISHED } from "../outcome";
import { draw, openIntake, reached, reachedCount, steps } from "./intake";

/** It stops early once the accepted cuts cover the graph this many times over, since deep nesting would be quadratic. */
const COVERS: i64 = 12;
/** Among equal bounds, a node that has found that cut goes first, and nodes that may own no cut go last. */
const FINDER: u32 = 0;
const MAY_OWN: u32 = 1 << 30;
const MAY_NOT_OWN: u32 = 2 << 30;

@unmanaged
class Waiting {
  /** The node's bound when it was last sorted. */
  key: i64;
  rank: u32;
  node: i32;
}

/** By node. For the owner of a cut, it ends as the cut's weight. */
export let bound: Column<i64> = column<i64>(0);
/** By node: the owner of the innermost cut that holds it, or the source. */
export let ownerOf: Column<i32> = column<i32>(0);
/** Pairs of an owner and the owner of the cut around its own, outer cuts first. */
export let cuts: Column<i32> = column<i32>(0);
export let cutCount = 0;

/** A binary heap with the highest bound on top. A bound that has fallen is noticed when it gets there. */
let waiting: Table<Waiting> = table<Waiting>(0);
let waitingCount = 0;
let candidates = 0;
let candidatesLeft = 0;
let allowance: i64 = 0;

function precedes(entry: Waiting, key: i64, rank: u32): bool {
  return entry.key > key || (entry.key === key && entry.rank < rank);
}

function put(index: i32, key: i64, rank: u32, node: i32): void {
  waiting[index].key = key;
  waiting[index].rank = rank;
  waiting[index].node = node;
}

function siftDown(start: i32, key: i64, rank: u32, node: i32): void {
  let index = start;
  for (let child = 2 * index + 1; child < waitingCount; index = child, child = 2 * index + 1) {
    if (child + 1 < waitingCount && precedes(waiting[child + 1], waiting[child].key, waiting[child].rank)) child++;
    if (!precedes(waiting[child], key, rank)) break;
    put(index, waiting[child].key, waiting[child].rank, waiting[child].node);
  }
  put(index, key, rank, node);
}

/** Ties are scattered, so that the nearest source is soon close by. */
function rankOf(node: i32): u32 {
  const mixed = u32(node) * 0x9e3779b9;
  return (node < candidates ? MAY_OWN : MAY_NOT_OWN) | (((mixed ^ (mixed >> 15)) * 0x85ebca6b) >> 2);
}

/** Only the first `count` nodes may own a cut. A negative `given` picks the heaviest of them as the source, which it returns. */
export function startOrderedCuts(count: i32, given: i32): i32 {
  releaseScratch();
  openIntake();
  bound = column<i64>(nodeCount);
  ownerOf = rawColumn<i32>(nodeCount);
  cuts = rawColumn<i32>(2 * count);
  waiting = rawTable<Waiting>(nodeCount);
  candidates = count;
  candidatesLeft = count - 1;
  cutCount = 0;
  allowance = COVERS * (i64(arcCount) + i64(nodeCount));
  let source = max(given, 0);
  for (let node = 0; node < nodeCount; node++) {
    for (let arc = firstArc[node]; arc !== firstArc[node + 1]; arc = arc.next) bound[node] += i64(arc.residual);
    if (given < 0 && node < count && bound[node] > bound[source]) source = node;
  }
  role[source] = SOURCE;
  waitingCount = nodeCount - 1;
  for (let node = nodeCount - 1; node >= 0; node--) {
    ownerOf[node] = source;
    if (node !== source) siftDown(node - i32(node > source), bound[node], rankOf(node), node);
  }
  return source;
}

function accept(owner: i32): void {
  cuts[2 * cutCount] = owner;
  cuts[2 * cutCount++ + 1] = ownerOf[owner];
  for (let index = 0; index < reachedCount; index++) ownerOf[reached[index]] = owner;
  allowance -= steps;
}

function serve(node: i32): void {
  // More than its bound shows that the node's lightest cut holds a source, and is left for a later split.
  const hasCut = excess[node] <= bound[node] && !draw(node, bound[node] + 1);
  if (!hasCut && excess[node] <= bound[node]) return;
  if (excess[node] < bound[node]) {
    for (let index = 0; index < reachedCount; index++) bound[reached[index]] = min(bound[reached[index]], excess[node]);
    siftDown(0, bound[node], node < candidates ? FINDER : rankOf(node), node);
    return;
  }
  if (hasCut && node < candidates) accept(node);
  if (node < candidates) candidatesLeft--;
  role[node] = SOURCE;
  const last = waiting[--waitingCount];
  siftDown(0, last.key, last.rank, last.node);
}

export function runOrderedCuts(budget: i32): i32 {
  for (let work = 0; work < budget; work += 16) {
    if (candidatesLeft === 0 || allowance < 0) return FINISHED;
    const node = waiting[0].node;
    if (waiting[0].key > bound[node]) siftDown(0, bound[node], rankOf(node), node);
    else {
      serve(node);
      work += steps;
    }
  }
  return UNFINISHED;
}
