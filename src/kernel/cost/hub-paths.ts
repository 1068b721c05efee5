/**
 * Cheapest flow where a few hubs touch every edge, as when many points go to a few clusters. The other nodes, the rows,
 * first balance themselves. Successive shortest paths then search among the hubs alone, by the cheapest move between each two.
 * Edmonds and Karp, Journal of the ACM 19 (1972).
 *
 * A path costs the square of the number of hubs, however many rows there are. It gives up if the moves outnumber the edges too far.
 * Invariant: every row is balanced, and no move has a negative reduced cost.
 */
import { check, IS_CHECKED } from "../checks";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, GAVE_UP, INFEASIBLE, NONE, UNFINISHED } from "../outcome";
import { Word } from "../width";
import { Arc, fillNegativeEdges, firstArc, NO_ARC } from "./graph";
import { addMove, cheapest, cheapestMove, dropMoves, moveCount, NO_MOVE, openMoves } from "./moves";
import { edgeCount, excess, nodeCount, potential } from "./problem";

const MOVES_AN_EDGE: i64 = 8;

/** Each node's place among the hubs, or NONE for a row. The caller fills it in. */
export let hubOf: Column<i32> = column<i32>(0);
let hubCount = 0;
let nextNode = 0;
let work = 0;

/** By hub. */
let nodeOf: Column<i32> = column<i32>(0);
let hubPotential: Column<i64> = column<i64>(0);
let distance: Column<i64> = column<i64>(0);
let cameFrom: Column<i32> = column<i32>(0);
/** The hubs that a search has not settled come first. */
let order: Column<i32> = column<i32>(0);
/** The two arcs of each move on a path. */
let path: Column<Arc> = column<Arc>(0);

export function startHubPaths(hubs: i32): void {
  fillNegativeEdges();
  hubOf = rawColumn<i32>(nodeCount);
  hubCount = hubs;
  nextNode = 0;
  nodeOf = rawColumn<i32>(hubs);
  hubPotential = rawColumn<i64>(hubs);
  distance = rawColumn<i64>(hubs);
  cameFrom = rawColumn<i32>(hubs);
  order = rawColumn<i32>(hubs);
  path = rawColumn<Arc>(2 * hubs);
  openMoves(hubs * hubs);
}

function pairOf(tail: i32, head: i32): i32 {
  return hubOf[tail] * hubCount + hubOf[head];
}

/** Sends a row's excess over its cheapest arcs out or, if `sign` is -1, draws its deficit over the cheapest in. */
function balance(row: i32, sign: i64): bool {
  while (excess[row] !== 0) {
    let best = NO_ARC;
    let least = i64.MAX_VALUE;
    for (let arc = firstArc[row], end = firstArc[row + 1]; arc !== end; arc = arc.next, work++) {
      const reduced = sign * (i64(arc.cost) - potential[arc.head]);
      if (reduced >= least || (sign > 0 ? arc : arc.mate).residual === 0) continue;
      least = reduced;
      best = arc;
    }
    if (best === NO_ARC) return false;
    const amount = sign * min(sign * excess[row], i64((sign > 0 ? best : best.mate).residual));
    best.push(amount as Word);
    excess[row] -= amount;
    excess[best.head] += amount;
  }
  return true;
}

function noteMove(pair: i32, first: Arc, second: Arc, arc: Arc): void {
  if (arc.residual === 0) dropMoves(pair, arc);
  else if (first === second) addMove(pair, arc, arc, i64(arc.cost));
  else if (min(first.residual, second.residual) > 0) addMove(pair, first, second, i64(first.cost) + i64(second.cost));
}

/** Tells the heaps of every move over an arc that has just gained room, or lost the last of it. */
function noteArc(arc: Arc): void {
  const tail = arc.mate.head;
  const row = hubOf[tail] === NONE ? tail : arc.head;
  if (hubOf[row] !== NONE) {
    if (tail !== row) noteMove(pairOf(tail, row), arc, arc, arc);
    return;
  }
  for (let other = firstArc[row], end = firstArc[row + 1]; other !== end; other = other.next, work += 4) {
    if (row === tail) {
      if (other.head !== arc.head) noteMove(pairOf(other.head, arc.head), other.mate, arc, arc);
    } else if (other.head !== tail) noteMove(pairOf(tail, other.head), arc, other, arc);
  }
}

/** A hub lists the arcs to other hubs, and a row those into it, so that each move is listed once. */
function enter(node: i32): bool {
  const hub = hubOf[node];
  if (hub === NONE && !balance(node, excess[node] > 0 ? 1 : -1)) return false;
  for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next, work++) {
    if (hubOf[arc.head] !== NONE && arc.mate.residual > 0) noteArc(arc.mate);
  }
  if (hub !== NONE) {
    nodeOf[hub] = node;
    hubPotential[hub] = potential[node];
  }
  return true;
}

/** Dijkstra's search from all excesses. Returns the nearest deficit, having made the way to it free, or NONE. */
function search(): i32 {
  const costs = cheapest;
  let hub = NONE;
  let place = NONE;
  for (let other = 0; other < hubCount; other++) {
    distance[other] = excess[nodeOf[other]] > 0 ? 0 : NO_MOVE;
    cameFrom[other] = NONE;
    order[other] = other;
    if (distance[other] === 0) place = other;
  }
  for (let open = hubCount - 1; place !== NONE; open--) {
    hub = order[place];
    order[place] = order[open];
    if (excess[nodeOf[hub]] < 0) break;
    const base = distance[hub] + hubPotential[hub];
    let nearest = NO_MOVE;
    place = NONE;
    for (let index = 0; index < open; index++) {
      const other = order[index];
      const cost = costs[hub * hubCount + other];
      if (cost !== NO_MOVE && base + cost - hubPotential[other] < distance[other]) {
        if (IS_CHECKED) check(cost + hubPotential[hub] >= hubPotential[other]);
        distance[other] = base + cost - hubPotential[other];
        cameFrom[other] = hub;
      }
      if (distance[other] >= nearest) continue;
      nearest = distance[other];
      place = index;
    }
    work += open >> 1;
  }
  if (place === NONE) return NONE;
  const farthest = distance[hub];
  for (let other = 0; other < hubCount; other++) hubPotential[other] += min(distance[other], farthest);
  return hub;
}

function push(arc: Arc, amount: i64): void {
  arc.push(amount as Word);
  if (arc.residual === 0) noteArc(arc);
  if (i64(arc.mate.residual) === amount) noteArc(arc.mate);
}

function augment(target: i32): void {
  let amount = -excess[nodeOf[target]];
  let length = 0;
  let hub = target;
  for (; cameFrom[hub] !== NONE; hub = cameFrom[hub]) {
    const move = cheapestMove(cameFrom[hub] * hubCount + hub);
    path[length++] = move.first;
    if (move.second !== move.first) path[length++] = move.second;
    amount = min(amount, i64(min(move.first.residual, move.second.residual)));
  }
  amount = min(amount, excess[nodeOf[hub]]);
  if (IS_CHECKED) check(amount > 0);
  excess[nodeOf[hub]] -= amount;
  excess[nodeOf[target]] += amount;
  for (let step = 0; step < length; step++) push(path[step], amount);
}

/** A row's potential is as low as its arcs out allow or, if none has room, as high as its arcs in do. */
function finish(): i32 {
  for (let hub = 0; hub < hubCount; hub++) {
    if (excess[nodeOf[hub]] !== 0) return INFEASIBLE;
    potential[nodeOf[hub]] = hubPotential[hub];
  }
  for (let row = 0; row < nodeCount; row++) {
    if (hubOf[row] !== NONE || firstArc[row] === firstArc[row + 1]) continue;
    let least = i64.MIN_VALUE;
    let most = i64.MAX_VALUE;
    for (let arc = firstArc[row], end = firstArc[row + 1]; arc !== end; arc = arc.next) {
      const tight = potential[arc.head] - i64(arc.cost);
      most = min(most, tight);
      if (arc.residual > 0) least = max(least, tight);
    }
    potential[row] = max(least, most);
  }
  return FINISHED;
}

export function runHubPaths(budget: i32): i32 {
  for (work = 0; work < budget; work += 4) {
    if (moveCount > MOVES_AN_EDGE * i64(edgeCount)) return GAVE_UP;
    if (nextNode < nodeCount) {
      if (!enter(nextNode++)) return INFEASIBLE;
      continue;
    }
    const target = search();
    if (target === NONE) return finish();
    augment(target);
  }
  return UNFINISHED;
}
