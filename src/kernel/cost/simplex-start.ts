/**
 * A first tree for network simplex from any flow within the capacities, and any potentials.
 *
 * Arcs that are neither empty nor full form a forest, and tight arcs, of reduced cost zero, join its parts to the deficits.
 * What the flow leaves unbalanced moves up it, and where an arc
 * cannot take that, the subtree below hangs from the root instead. The top of each part keeps its potential.
 * So the tree is strongly feasible whatever is given, and few pivots remain if that was nearly optimal.
 */
import { Column, column, mark, rawColumn, release } from "../memory";
import { NONE } from "../outcome";
import { hangFromRoot, openSimplex, retire } from "./network-simplex";
import { excess, flow, nodeCount, potential } from "./problem";
import { arcCount, arcs, capacityOf, details, reverse } from "./simplex-arcs";
import { root, threadInOrder, tree } from "./spanning-tree";

/** Flows and imbalances below this leave room to tell a finite amount from an unlimited one. */
const LARGEST: i64 = i64(1) << 61;

/** Lists of the free arcs at each node. End 2a is the tail of arc a, and end 2a + 1 its head. */
let firstEnd: Column<i32> = column<i32>(0);
let nextEnd: Column<i32> = column<i32>(0);
/** The same for the tight arcs into each node. */
let firstTight: Column<i32> = column<i32>(0);
/** What the flow as given leaves at each node. */
let imbalance: Column<i64> = column<i64>(0);
let isReached: Column<bool> = column<bool>(0);
let reached = 0;
/** Every node comes after its parent. */
let order: Column<i32> = column<i32>(0);
let hasOverflowed = false;
let scratch: u64 = 0;

function carry(index: i32, amount: i64): void {
  const arc = arcs[index];
  excess[arc.tail] -= amount;
  excess[arc.head] += amount;
  if (max(abs(amount), max(abs(excess[arc.tail]), abs(excess[arc.head]))) > LARGEST) hasOverflowed = true;
}

function listEnd(node: i32, end: i32): void {
  nextEnd[end] = firstEnd[node];
  firstEnd[node] = end;
}

function listIfTight(index: i32): void {
  const arc = arcs[index];
  if (i64(arc.cost) + potential[arc.tail] !== potential[arc.head] || capacityOf(index) === 0) return;
  nextEnd[2 * index] = firstTight[arc.head];
  firstTight[arc.head] = 2 * index;
}

/** Takes the flow of full arcs as it is, and lists the free and the tight ones. */
export function sortArcs(first: i32, count: i32): void {
  for (let index = first; index < first + count; index++) {
    const amount = i64(flow[details[index].edge]);
    const capacity = capacityOf(index);
    if (amount <= 0) {
      listIfTight(index);
      continue;
    }
    imbalance[arcs[index].tail] -= amount;
    imbalance[arcs[index].head] += amount;
    // A large flow has been through a double, and lost its last bits.
    if (amount >= capacity - (capacity >> 50)) {
      carry(index, capacity);
      reverse(index);
      listIfTight(index);
    } else {
      listEnd(arcs[index].tail, 2 * index);
      listEnd(arcs[index].head, 2 * index + 1);
    }
  }
}

function attach(child: i32, parent: i32, index: i32, amount: i64): void {
  carry(index, amount);
  tree[child].parent = parent;
  tree[child].arc = index;
  tree[child].roomUp = arcs[index].tail === child ? capacityOf(index) - amount : amount;
  tree[child].roomDown = capacityOf(index) - tree[child].roomUp;
}

function reach(node: i32): void {
  isReached[node] = true;
  order[reached++] = node;
}

/** Breadth first over free arcs. One that would close a cycle is left empty. */
function growPart(top: i32): void {
  reach(top);
  for (let scanned = reached - 1; scanned < reached; scanned++) {
    for (let end = firstEnd[order[scanned]]; end !== NONE; end = nextEnd[end]) {
      const index = end >> 1;
      const child = end & 1 ? arcs[index].tail : arcs[index].head;
      if (isReached[child]) continue;
      reach(child);
      attach(child, order[scanned], index, i64(flow[details[index].edge]));
    }
  }
}

function growForest(): void {
  for (let top = 0; top < nodeCount; top++) if (imbalance[top] < 0 && !isReached[top]) growPart(top);
  for (let scanned = 0; scanned < reached; scanned++) {
    for (let end = firstTight[order[scanned]]; end !== NONE; end = nextEnd[end]) {
      const child = arcs[end >> 1].tail;
      if (isReached[child]) continue;
      attach(child, order[scanned], end >> 1, 0);
      growPart(child);
    }
  }
  for (let top = 0; top < nodeCount; top++) if (!isReached[top]) growPart(top);
}

function moveExcessUp(node: i32): void {
  const entry = tree[node];
  const moved = max(-entry.roomDown, min(entry.roomUp, excess[node]));
  entry.roomUp -= moved;
  entry.roomDown += moved;
  excess[node] -= moved;
  excess[entry.parent] += moved;
  if (excess[node] === 0 && entry.roomUp > 0) return;
  retire(node, entry.roomUp === 0);
  entry.parent = root;
  entry.arc = NONE;
}

/** Once the arcs are loaded. `sortArcs` must then see all of them. */
export function openStart(): void {
  openSimplex(true);
  scratch = mark();
  hasOverflowed = false;
  firstEnd = rawColumn<i32>(nodeCount);
  firstTight = rawColumn<i32>(nodeCount);
  nextEnd = rawColumn<i32>(2 * arcCount);
  imbalance = rawColumn<i64>(nodeCount);
  isReached = column<bool>(nodeCount);
  order = rawColumn<i32>(nodeCount);
  reached = 0;
  for (let node = 0; node < nodeCount; node++) {
    firstEnd[node] = NONE;
    firstTight[node] = NONE;
    imbalance[node] = excess[node];
  }
}

/** As `startSimplex`, from `flow` and with a penalty that may have to rise. Returns false if they are too large to begin from. */
export function resumeSimplex(penalty: i64): bool {
  growForest();
  let unbalanced: f64 = 0;
  for (let node = 0; node < nodeCount; node++) unbalanced += abs(f64(excess[node]));
  if (hasOverflowed || unbalanced > f64(LARGEST >> 1)) return false;

  for (let place = nodeCount - 1; place >= 0; place--) if (tree[order[place]].arc !== NONE) moveExcessUp(order[place]);
  for (let place = 0; place < nodeCount; place++) {
    const node = order[place];
    const index = tree[node].arc;
    if (index === NONE) hangFromRoot(node, penalty);
    else potential[node] = potential[tree[node].parent] + i64(arcs[index].cost) * (arcs[index].head === node ? 1 : -1);
  }
  threadInOrder(order);
  release(scratch);
  return true;
}
