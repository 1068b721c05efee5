/**
 * Turns the pseudoflow that a cut algorithm leaves into a flow, by sending stranded excess back the way it came.
 * This is the second phase of Goldberg and Tarjan's preflow method: cancel the cycles, then drain the nodes in
 * topological order. It cancels those that hold no excess too, so that the flow carries nothing in circles.
 *
 * After `measureFlows`, an arc's `residual` holds its flow, negative when flow comes in along it.
 * Deficits need no such work, because no algorithm here moves one.
 */

import { batchCapacity, batchExtra, batchFlow, batchHead, batchTail } from "../batch";
import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, NONE, UNFINISHED } from "../outcome";
import { Word } from "../width";
import {
  Arc,
  arcOfEdge,
  excess,
  firstArc,
  hasOppositeNext,
  INNER,
  joinsInnerNodes,
  nodeCount,
  releaseScratch,
  role,
  SINK,
  SOURCE,
} from "./graph";

const UNSEEN: u8 = 0;
const ON_PATH: u8 = 1;
const ORDERED: u8 = 2;

let state: Column<u8> = column<u8>(0);
let currentArc: Column<Arc> = column<Arc>(0);
/** The search's path runs against the flow: each node's current arc leads to the next. */
let path: Column<i32> = column<i32>(0);
let depth = 0;
/** Nodes in an order in which all flow runs forwards. */
let order: Column<i32> = column<i32>(0);
let ordered = 0;
let nextStart = 0;
let work = 0;

/** Replaces residuals by flows, given each edge's capacity once more. */
export function measureFlows(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    if (!joinsInnerNodes(batchTail[i], batchHead[i])) continue;
    const arc = arcOfEdge[firstEdge + i];
    arc.residual = batchCapacity[i] - arc.residual;
    arc.mate.residual = -arc.residual;
    if (hasOppositeNext(i, count)) i++;
  }
}

export function startRecovery(): void {
  releaseScratch();
  state = column<u8>(nodeCount);
  currentArc = rawColumn<Arc>(nodeCount);
  path = rawColumn<i32>(nodeCount);
  order = rawColumn<i32>(nodeCount);
  depth = 0;
  ordered = 0;
  nextStart = 0;
  for (let node = 0; node < nodeCount; node++) currentArc[node] = firstArc[node];
}

/** How much of a node's excess arrived over arcs. The rest is its own, and stays. */
function strandedAt(node: i32): i64 {
  if (excess[node] <= 0) return 0;
  let inflow: i64 = 0;
  for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) inflow -= i64(arc.residual);
  return min(inflow, excess[node]);
}

function reduceInflow(arc: Arc, amount: Word): void {
  if (IS_CHECKED) check(amount > 0 && arc.residual + amount <= 0);
  arc.push(-amount);
}

/** Cancels the cycle from `first` to the end of the path, and retreats to before the first arc that this empties. */
function cancelCycle(first: i32): void {
  let start = depth - 1;
  let amount = -currentArc[path[start]].residual;
  while (path[start] !== first) amount = min(amount, -currentArc[path[--start]].residual);
  let retreatTo = NONE;
  for (let index = start; index < depth; index++) {
    const arc = currentArc[path[index]];
    reduceInflow(arc, amount);
    if (retreatTo !== NONE) state[path[index]] = UNSEEN;
    else if (arc.residual === 0) retreatTo = index;
  }
  work += depth - start;
  depth = retreatTo + 1;
}

function enter(node: i32): void {
  state[node] = ON_PATH;
  path[depth++] = node;
}

function advance(): void {
  const node = path[depth - 1];
  const end = firstArc[node + 1];
  let arc = currentArc[node];
  while (arc !== end && (arc.residual >= 0 || state[arc.head] === ORDERED)) arc = arc.next;
  currentArc[node] = arc;
  if (arc === end) {
    state[node] = ORDERED;
    order[ordered++] = node;
    depth--;
  } else if (state[arc.head] === UNSEEN) enter(arc.head);
  else cancelCycle(arc.head);
}

function drain(node: i32): void {
  let stranded = strandedAt(node);
  for (let arc = firstArc[node]; stranded > 0; arc = arc.next) {
    if (arc.residual >= 0) continue;
    const amount = min(stranded, -i64(arc.residual));
    reduceInflow(arc, amount as Word);
    excess[node] -= amount;
    excess[arc.head] += amount;
    stranded -= amount;
  }
}

export function runRecovery(budget: i32): i32 {
  for (work = 0; work < budget; work += 4) {
    if (depth > 0) advance();
    else if (nextStart < nodeCount) {
      if (state[nextStart] === UNSEEN) enter(nextStart);
      nextStart++;
    } else if (ordered > 0) drain(order[--ordered]);
    else return FINISHED;
  }
  return UNFINISHED;
}

/** A terminal's arc is full, less whatever excess or deficit its inner end has left. */
function terminalFlow(tail: i32, head: i32, capacity: Word): Word {
  if (role[tail] === SOURCE && role[head] === SINK) return capacity;
  let unused: i64 = 0;
  if (role[tail] === SOURCE && role[head] === INNER) {
    unused = min(i64(capacity), max<i64>(excess[head], 0));
    excess[head] -= unused;
  } else if (role[tail] === INNER && role[head] === SINK) {
    unused = min(i64(capacity), max<i64>(-excess[tail], 0));
    excess[tail] += unused;
  } else return 0;
  return capacity - (unused as Word);
}

export function readFlows(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) {
    const tail = batchTail[i];
    const head = batchHead[i];
    if (!joinsInnerNodes(tail, head)) {
      batchFlow[i] = terminalFlow(tail, head, batchCapacity[i]) - terminalFlow(head, tail, batchExtra[i]);
      continue;
    }
    const flow = arcOfEdge[firstEdge + i].residual;
    if (hasOppositeNext(i, count)) {
      batchFlow[i++] = max<Word>(flow, 0);
      batchFlow[i] = max<Word>(-flow, 0);
    } else batchFlow[i] = flow;
  }
}
