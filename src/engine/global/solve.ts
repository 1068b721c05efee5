/** The lightest cut between any two nodes, on integers of any size. */

import { add, divide, divideUp, lesser, multiply, type Whole, wholeAbove } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import {
  type BoundedCutProblem,
  type CutProblem,
  finiteTotal,
  isNarrow,
  mapCapacities,
  nodeCapacities,
  rolesBetween,
  roughFiniteTotal,
  unitFor,
  weightAcross,
  weightOf,
} from "../cut/problem.js";
import { buildGraph } from "../cut/run.js";
import { findCut } from "../cut/solve.js";
import { AMOUNT_LIMIT, inBatches, inSlices, type Kernel, Outcome, SLICE } from "../kernel.js";
import type { KernelPool } from "../pool.js";
import { type GlobalExports, narrowGlobal, wideGlobal } from "./kernel.js";

/** Rounds that each leave no more than this share of the nodes take linear time together. */
const SHRUNK = 0.75;
/** A round takes about as long for each node and arc as so many steps of the sweep. */
const ROUND_STEPS = 4;
/** Steps of slow rounds for each node and edge, before the sweep is given turns. */
const PATIENCE = 24;
const SWEEPING = "sweeping the nodes";

export interface GlobalCut {
  algorithm: string;
  /** 1 on the source side. Undefined if no cut is light enough. */
  side: Int8Array | undefined;
}

function sideIfLighter(kernel: Kernel<GlobalExports>, nodeCount: number, bound: bigint): Int8Array | undefined {
  return kernel.exports.lightest.value < bound ? kernel.bytes(kernel.exports.isInside, nodeCount).slice() : undefined;
}

/** Yields the work of each round that did little to shrink the graph. */
function* contract(
  kernel: Kernel<GlobalExports>,
  problem: BoundedCutProblem,
  control: Control,
): Generator<number, GlobalCut> {
  const { exports } = kernel;
  const bound = BigInt(problem.ceiling);
  const stage = "contracting";
  buildGraph(kernel, problem, false, control);
  exports.startContraction(bound);
  for (let groups = problem.nodeCount; groups > 1 && exports.lightest.value > 0n; ) {
    const before = groups;
    exports.beginRound();
    inBatches(groups, control, stage, exports.weighNodes);
    inSlices(exports.runOrdering, control, stage);
    groups = exports.numberGroups();
    if (groups > 1) inBatches(groups, control, stage, exports.contractGroups);
    exports.endRound(groups);
    if (groups > SHRUNK * before) yield problem.nodeCount + ROUND_STEPS * (groups + exports.arcsLeft());
  }
  return { algorithm: "contraction", side: sideIfLighter(kernel, problem.nodeCount, bound) };
}

function startSweep(kernel: Kernel<GlobalExports>, problem: BoundedCutProblem, bound: bigint, control: Control): void {
  buildGraph(kernel, problem, false, control);
  kernel.exports.startSweep(bound);
}

/**
 * Contraction is quickest on most graphs, but joins only a few nodes a round on regular ones, which a sweep solves at once.
 * So each slow round earns the sweep as many steps, and the first to finish gives the answer.
 */
function takeTurns(pool: KernelPool<GlobalExports>, problem: BoundedCutProblem, control: Control): GlobalCut {
  return pool.use((kernel) => {
    const rounds = contract(kernel, problem, control);
    let round = rounds.next();
    // The sweep begins by building a graph of its own, which is not worth it until as much has been spent.
    const patience =
      control.algorithm === "contraction" ? Infinity : PATIENCE * (problem.nodeCount + problem.from.length);
    for (let spent = 0; !round.done && spent + round.value <= patience; round = rounds.next()) spent += round.value;
    if (round.done) return round.value;
    return pool.use((other) => {
      const bound = BigInt(problem.ceiling);
      startSweep(other, problem, bound, control);
      for (let credit = 0; !round.done; round = rounds.next()) {
        for (credit += round.value; credit > 0; credit -= SLICE) {
          control.tick(SWEEPING);
          if (other.exports.runSweep(SLICE) === Outcome.finished)
            return { algorithm: "sweep", side: sideIfLighter(other, problem.nodeCount, bound) };
        }
      }
      return round.value;
    });
  });
}

/** Node 0 is on one side or the other, and reversing every edge turns the second case into the first. */
function sweep(kernel: Kernel<GlobalExports>, problem: BoundedCutProblem, control: Control): GlobalCut {
  const lighterThan = (bound: bigint, graph: BoundedCutProblem): Int8Array | undefined => {
    startSweep(kernel, graph, bound, control);
    inSlices(kernel.exports.runSweep, control, SWEEPING);
    return sideIfLighter(kernel, problem.nodeCount, bound);
  };
  const forwards = lighterThan(BigInt(problem.ceiling), problem);
  if (problem.reverse === problem.capacity) return { algorithm: "sweep", side: forwards };
  const backwards = lighterThan(kernel.exports.lightest.value, { ...problem, from: problem.to, to: problem.from });
  return { algorithm: "sweep", side: backwards?.map((flag) => 1 - flag) ?? forwards };
}

function lighterThan(ceiling: Whole, problem: CutProblem, control: Control): GlobalCut {
  const pool = isNarrow(problem, ceiling) ? narrowGlobal : wideGlobal;
  const bounded = { ...problem, ceiling };
  return problem.reverse === problem.capacity && control.algorithm !== "sweep"
    ? takeTurns(pool, bounded, control)
    : pool.use((kernel) => sweep(kernel, bounded, control));
}

/** Node 0 is on one side or the other, so some cut between it and another node is lightest. */
function byMaximumFlows(problem: CutProblem, known: Int8Array, control: Control): GlobalCut {
  let lightest = { side: known, weight: weightOf(problem, known) };
  const finite = mapCapacities(problem, (limit) => lesser(limit, add(lightest.weight, 1)));
  for (let node = 1; node < problem.nodeCount; node++) {
    for (const [source, sink] of [
      [0, node],
      [node, 0],
    ].slice(problem.reverse === problem.capacity ? 1 : 0)) {
      const { side } = findCut({ ...finite, role: rolesBetween(problem.nodeCount, source, sink) }, control);
      const weight = weightOf(problem, side);
      if (weight < lightest.weight) lightest = { side: side.map((mark) => Math.max(mark, 0)), weight };
    }
  }
  return { algorithm: "maximum-flows", side: lightest.side };
}

/** Finds a cut in coarse units. It is lightest if it still is with its own edges rounded up and all others down. */
function refineCut(problem: CutProblem, bound: Whole, control: Control): GlobalCut {
  const unit = unitFor(bound);
  const found = lighterThan(
    add(divide(bound, unit), 1),
    mapCapacities(problem, (limit) => divide(limit, unit)),
    control,
  );
  const { side } = found;
  if (!side) return found;
  const weight = weightOf(problem, side);
  if (multiply(weight, 10) < bound) return refineCut(problem, weight, control);
  const worst = mapCapacities(problem, (limit, edge) =>
    (weightAcross(problem, side, edge) > 0 ? divideUp : divide)(limit, unit),
  );
  return lighterThan(weightOf(worst, side), worst, control).side ? byMaximumFlows(problem, side, control) : found;
}

/** The problem has neither roles nor supplies. It is undirected if `reverse` is its `capacity`. */
export function findGlobalCut(problem: CutProblem, control: Control): GlobalCut {
  let bound = Infinity;
  for (const totals of nodeCapacities(problem)) bound = totals.reduce((least, total) => Math.min(least, total), bound);
  if (bound > AMOUNT_LIMIT) bound = roughFiniteTotal(problem);
  const found = lighterThan(wholeAbove(Math.min(bound, AMOUNT_LIMIT)), problem, control);
  return found.side || bound <= AMOUNT_LIMIT ? found : refineCut(problem, finiteTotal(problem.capacity), control);
}
