/**
 * The lightest cut of an undirected graph, by contraction.
 * Nagamochi and Ibaraki, SIAM Journal on Discrete Mathematics 5 (1992); Padberg and Rinaldi, Mathematical
 * Programming 47 (1990); the bounded priorities of Henzinger, Noe, Schulz and Strash, ACM JEA 23 (2018).
 *
 * A round notes the lightest single node, joins pairs that no lighter cut needs to separate, and contracts them.
 * O(nm log n), and a few rounds on most graphs. An arc's `residual` is its weight; no weight exceeds the first bound.
 */
import { check, IS_CHECKED } from "../checks";
import { Arc, arcCount, firstArc, nodeCount, releaseScratch } from "../cut/graph";
import { heapSize, insert, lower, openHeap, takeNearest } from "../heap";
import { Column, column, rawColumn, rawTable } from "../memory";
import { FINISHED, NONE, UNFINISHED } from "../outcome";
import { Word } from "../width";
import { isInside, lightest, noteLighter, startBest } from "./best";

const UNSEEN: i64 = 0;
const SCANNED: i64 = -1;
const HEAVY: i64 = i64(1) << 62;

/** The present graph, whose nodes are groups of the original ones, and room for the next. */
let groupCount = 0;
let first: Column<Arc> = column<Arc>(0);
let nextFirst: Column<Arc> = column<Arc>(0);
let spareArcs: Arc = changetype<Arc>(0);
let groupOf: Column<i32> = column<i32>(0);
let heaviestWeight: i64 = 0;
let lightestGroup = NONE;

let leader: Column<i32> = column<i32>(0);
let isJoined: Column<bool> = column<bool>(0);
/** The weight from the scanned nodes to each other one, counted up to the lightest cut. */
let attachment: Column<i64> = column<i64>(0);
let nextStart = 0;

let renamed: Column<i32> = column<i32>(0);
let firstMember: Column<i32> = column<i32>(0);
let nextMember: Column<i32> = column<i32>(0);
let arcTo: Column<Arc> = column<Arc>(0);
let arcOwner: Column<i32> = column<i32>(0);

function find(start: i32): i32 {
  let node = start;
  for (; leader[node] !== node; node = leader[node]) leader[node] = leader[leader[node]];
  return node;
}

function join(a: i32, b: i32): void {
  const one = find(a);
  const other = find(b);
  leader[max(one, other)] = min(one, other);
}

export function startContraction(bound: i64): void {
  releaseScratch();
  startBest(bound);
  heaviestWeight = bound;
  groupCount = nodeCount;
  first = firstArc;
  nextFirst = rawColumn<Arc>(nodeCount + 1);
  spareArcs = rawTable<Arc>(arcCount).after(0);
  groupOf = rawColumn<i32>(nodeCount);
  leader = rawColumn<i32>(nodeCount);
  isJoined = rawColumn<bool>(nodeCount);
  attachment = rawColumn<i64>(nodeCount);
  renamed = rawColumn<i32>(nodeCount);
  firstMember = rawColumn<i32>(nodeCount);
  nextMember = rawColumn<i32>(nodeCount);
  arcTo = rawColumn<Arc>(nodeCount);
  arcOwner = rawColumn<i32>(nodeCount);
  openHeap(nodeCount);
  for (let node = 0; node < nodeCount; node++) groupOf[node] = node;
}

export function beginRound(): void {
  lightestGroup = NONE;
  nextStart = 0;
  for (let node = 0; node < groupCount; node++) {
    leader[node] = node;
    isJoined[node] = false;
    attachment[node] = UNSEEN;
  }
}

/** A node with half its weight on one arc loses nothing by following that arc, unless it stands alone, which is noted here. */
export function weighNodes(firstNode: i32, count: i32): void {
  for (let node = firstNode; node < firstNode + count; node++) {
    let degree: i64 = 0;
    let heaviest = first[node];
    for (let arc = first[node], end = first[node + 1]; arc !== end; arc = arc.next) {
      degree = min(degree + i64(arc.residual), HEAVY);
      if (arc.residual > heaviest.residual) heaviest = arc;
    }
    if (noteLighter(degree)) lightestGroup = node;
    if (degree === 0 || degree === HEAVY || isJoined[node] || 2 * i64(heaviest.residual) < degree) continue;
    join(node, heaviest.head);
    isJoined[node] = true;
    isJoined[heaviest.head] = true;
  }
}

/** No cut between a scanned node and a neighbour is lighter than the neighbour's attachment. */
function scan(node: i32): void {
  const attached = attachment;
  const enough = lightest;
  attached[node] = SCANNED;
  for (let arc = first[node], end = first[node + 1]; arc !== end; arc = arc.next) {
    const before = attached[arc.head];
    if (before === SCANNED || arc.residual === 0) continue;
    const after = min(before + i64(arc.residual), enough);
    if (after === enough) join(node, arc.head);
    if (IS_CHECKED) check(arc.residual > 0 && after >= before);
    attached[arc.head] = after;
    if (before === UNSEEN) insert(arc.head, -after);
    else if (after > before) lower(arc.head, -after);
  }
}

/** Scans the nodes, always the most attached one next. */
export function runOrdering(budget: i32): i32 {
  for (let work = 0; work < budget; work += 16) {
    if (heapSize > 0) scan(takeNearest());
    else if (nextStart === groupCount || lightest === 0) return FINISHED;
    else if (attachment[nextStart++] === UNSEEN) scan(nextStart - 1);
  }
  return UNFINISHED;
}

/** Records this round's cut if it is the best, and numbers the joined sets. Returns how many there are. */
export function numberGroups(): i32 {
  let count = 0;
  for (let node = 0; node < groupCount; node++) {
    const top = find(node);
    if (top === node) {
      firstMember[count] = NONE;
      arcOwner[count] = NONE;
    }
    const group = top === node ? count++ : renamed[top];
    renamed[node] = group;
    nextMember[node] = firstMember[group];
    firstMember[group] = node;
  }
  for (let node = 0; node < nodeCount; node++) {
    if (lightestGroup !== NONE) isInside[node] = groupOf[node] === lightestGroup;
    groupOf[node] = renamed[groupOf[node]];
  }
  nextFirst[0] = spareArcs;
  return count;
}

/** Lays the arcs of the next graph, with parallel ones merged. */
export function contractGroups(firstGroup: i32, count: i32): void {
  for (let group = firstGroup; group < firstGroup + count; group++) {
    let free = nextFirst[group];
    for (let member = firstMember[group]; member !== NONE; member = nextMember[member]) {
      for (let arc = first[member], end = first[member + 1]; arc !== end; arc = arc.next) {
        const head = renamed[arc.head];
        if (head === group) continue;
        if (arcOwner[head] !== group) {
          arcOwner[head] = group;
          arcTo[head] = free;
          free.head = head;
          free.residual = 0;
          free = free.next;
        }
        arcTo[head].residual = min(i64(arcTo[head].residual) + i64(arc.residual), heaviestWeight) as Word;
      }
    }
    nextFirst[group + 1] = free;
  }
}

export function endRound(groups: i32): void {
  const old = first;
  spareArcs = old[0];
  first = nextFirst;
  nextFirst = old;
  groupCount = groups;
}

export function arcsLeft(): i32 {
  return first[groupCount].distanceFrom(first[0]);
}
