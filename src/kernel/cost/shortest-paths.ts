/**
 * Cheapest flow by successive shortest paths. Edmonds and Karp, Journal of the ACM 19 (1972); Tomizawa, Networks 1 (1971).
 *
 * It begins with passes of short searches, each from one node, which settle all flow that stays nearby. They reach further
 * for as long as most succeed. Then come rounds, each a forest from all excesses or, in turn, from all deficits. Those suit
 * a flow of a few paths, however long. Their number can be exponential, so on trial it gives up once it will not end soon.
 */
import { FINISHED, GAVE_UP, INFEASIBLE, UNFINISHED } from "../outcome";
import { fillNegativeEdges, raiseOverfullNodes } from "./graph";
import { addRoot, beginForest, growForest, hasDrifted, isGrown, openForest, useForest } from "./path-forest";
import { excess, nodeCount } from "./problem";

/** By how much the reach grows with each pass. */
const GROWTH = 4;
/** A pass is broken off once its failures outnumber its successes by this many. In the first, which has the easy nodes, a failure counts for more. */
const PATIENCE = 100;
const FIRST_FAILURE = 8;
/** The passes also end when they have spent so many steps for each success, as simplex would take no longer. */
const STEPS_A_SUCCESS = 250;

/** 0 for no limit. */
let mostRounds = 0;
/** The steps that the searches from one node get, or 0 once the passes are over. */
let reach = 0;
let nextOrigin = 0;
let successes = 0;
let failures = 0;
/** The successes of all passes, and the steps that those have earned and not spent. */
let balanced = 0;
let credit: i64 = 0;
let rounds = 0;
/** What was still to be sent when the last pair of rounds began. */
let unsentBefore: f64 = 0;

export function startShortestPaths(firstReach: i32, limit: i32): void {
  raiseOverfullNodes();
  fillNegativeEdges();
  openForest();
  mostRounds = limit;
  reach = firstReach;
  nextOrigin = 0;
  successes = 0;
  failures = 0;
  balanced = 0;
  credit = PATIENCE * firstReach;
  rounds = 0;
}

/** Returns the steps that it took. */
function balanceNearby(origin: i32): i32 {
  let steps = 0;
  for (let hasMoved: bool = true; hasMoved && excess[origin] !== 0 && steps < reach && !hasDrifted(); ) {
    beginForest(excess[origin] > 0 ? 1 : -1, 1);
    addRoot(origin);
    steps += growForest(reach - steps, false);
    hasMoved = useForest();
  }
  if (excess[origin] === 0) successes++;
  else failures++;
  credit += (excess[origin] === 0 ? STEPS_A_SUCCESS : 0) - steps;
  return steps;
}

/** About the logarithm to base 2, for a value of at least 1. */
function halvings(value: f64): f64 {
  return f64(reinterpret<i64>(value) - reinterpret<i64>(1.0)) / f64(i64(1) << 52);
}

/**
 * After each two rounds: whether it would end within `mostRounds`, if what is `unsent` went on falling by the same factor.
 * It ends when that is below the share of one node.
 */
function keepsPace(unsent: f64, unbalanced: i32): bool {
  if (mostRounds === 0) return true;
  if (rounds % 2 === 1) return rounds < mostRounds;
  const fall = halvings(unsentBefore / unsent);
  unsentBefore = unsent;
  return rounds === 0 || 2 * halvings(f64(unbalanced)) <= fall * f64(mostRounds - rounds);
}

function beginRound(): i32 {
  const sign: i64 = rounds % 2 === 0 ? 1 : -1;
  let unsent: f64 = 0;
  let unbalanced = 0;
  let targets = 0;
  for (let node = 0; node < nodeCount; node++) {
    unsent += abs(f64(excess[node]));
    unbalanced += i32(excess[node] !== 0);
    targets += i32(sign * excess[node] < 0);
  }
  if (unbalanced === 0) return FINISHED;
  if (!keepsPace(unsent, unbalanced)) return GAVE_UP;
  beginForest(sign, targets);
  for (let node = 0; node < nodeCount; node++) if (sign * excess[node] > 0) addRoot(node);
  rounds++;
  return UNFINISHED;
}

function isPassHopeless(): bool {
  return credit < 0 || failures > PATIENCE + (balanced === 0 ? successes / FIRST_FAILURE : successes);
}

function endPass(): i32 {
  const hasSucceeded = successes > failures && !isPassHopeless();
  balanced += successes;
  // Where the flow stays nearby, what is left is a small change to a whole plan, which simplex makes sooner than rounds do.
  if (!hasSucceeded && failures > 0 && balanced > PATIENCE + nodeCount / 8 && mostRounds > 0) return GAVE_UP;
  reach = hasSucceeded && reach < i32.MAX_VALUE / GROWTH ? reach * GROWTH : 0;
  nextOrigin = 0;
  successes = 0;
  failures = 0;
  return reach > 0 ? UNFINISHED : beginRound();
}

export function runShortestPaths(budget: i32): i32 {
  let outcome = UNFINISHED;
  for (let work = 0; work < budget && outcome === UNFINISHED; work++) {
    if (hasDrifted()) return GAVE_UP;
    if (reach === 0) {
      work += growForest(budget - work, true);
      if (!isGrown()) continue;
      outcome = useForest() ? (hasDrifted() ? GAVE_UP : beginRound()) : INFEASIBLE;
      work += nodeCount;
    } else if (nextOrigin === nodeCount || isPassHopeless()) outcome = endPass();
    else if (excess[nextOrigin++] !== 0) work += balanceNearby(nextOrigin - 1);
  }
  return outcome;
}
