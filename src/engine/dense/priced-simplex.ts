import type { Plan } from "../../network/earlier.js";
import { joined, WholeColumn } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { type CostExports, wideCost } from "../cost/kernel.js";
import type { CostProblem } from "../cost/measures.js";
import { completeStart, Penalty, writeFlows } from "../cost/start.js";
import { AMOUNT_LIMIT, addressOf, BATCH, inBatches, inSlices, type Kernel, Outcome, UNLIMITED } from "../kernel.js";
import { type ArcList, joinArcs, type Pairs, type PricedFlow, type Pricer, usedPairs, WIDEST } from "./pricer.js";

/** The pairs that a row may gain in each pass after the first. */
const WIDTH = 6;
/** Arcs for each node that simplex has room for at first. */
const ROOM = 200;
const STAGE = "network simplex";

/** Any node can reach any other over two pairs and a few of the problem's own arcs. */
function penaltyAbove(cap: number, highestPotential: number): bigint {
  return BigInt(Math.ceil(12 * cap + 2.01 * highestPotential));
}

/** For a kernel that holds the problem's own arcs, and then those that the plan uses. */
function resume(
  kernel: Kernel<CostExports>,
  problem: CostProblem,
  used: ArcList,
  plan: Plan,
  cap: number,
  control: Control,
): Penalty | undefined {
  const whole = { ...problem, ...joinArcs(problem, used) };
  const given = Float64Array.from(
    joined(new Float64Array(problem.from.length).fill(Number.NaN), plan.amount) as number[],
  );
  const { flow, potential } = completeStart(whole, { flow: given, potential: plan.potential }, AMOUNT_LIMIT, 4 * cap);
  kernel.write(kernel.exports.potential, 64, potential, 0, potential.length);
  writeFlows(kernel, flow, control);
  const penalty = new Penalty(Math.ceil(cap / 16), penaltyAbove(cap, 4 * cap));
  return kernel.exports.resumeSimplex(penalty.price) ? penalty : undefined;
}

/** `"outgrown"` if the arcs pass their room, or if the plan is too large to begin from. */
function pivotWithin(
  kernel: Kernel<CostExports>,
  problem: CostProblem,
  pricer: Pricer,
  cap: number,
  room: number,
  control: Control,
  plan: Plan | undefined,
): PricedFlow | "outgrown" {
  const { exports } = kernel;
  const { nodeCount } = problem;
  const lists: ArcList[] = [];
  const append = (arcs: ArcList): boolean => {
    const offset = exports.arcCount.value;
    if (offset + arcs.from.length > room) return false;
    lists.push(arcs);
    inBatches(arcs.from.length, control, STAGE, (first, count) => {
      kernel.writeEnds(arcs, first, count);
      kernel.write(exports.batchCapacity, 64, arcs.capacity, first, count, AMOUNT_LIMIT, UNLIMITED);
      kernel.write(exports.batchExtra, 64, arcs.cost, first, count);
      exports.appendEdges(offset + first, count);
    });
    return true;
  };
  exports.begin(nodeCount, room, Math.min(room, BATCH));
  kernel.write(exports.excess, 64, problem.supply, 0, nodeCount);
  exports.openArcs();
  append(problem);
  let penalty: Penalty | undefined;
  if (plan) {
    const used = pricer.list(plan);
    if (!append(used)) return "outgrown";
    penalty = resume(kernel, problem, used, plan, cap, control);
    if (!penalty) return "outgrown";
  } else {
    // Starting from potentials that are nearly right makes the early pivots take the right pairs.
    const start = pricer.potential;
    new BigInt64Array(kernel.words.buffer, addressOf(exports.potential), start.length).set(start);
    exports.startSimplex(
      penaltyAbove(
        cap,
        start.reduce((most, value) => Math.max(most, Math.abs(Number(value))), 0),
      ),
    );
  }
  let arcs = pricer.price(WIDEST, true);
  do {
    if (!append(arcs)) return "outgrown";
    do inSlices(exports.runSimplex, control, STAGE);
    while (penalty?.raise(exports));
    exports.measureFromRoot();
    pricer.potential.set(new BigInt64Array(kernel.words.buffer, addressOf(exports.potential), pricer.potential.length));
    arcs = pricer.price(WIDTH, false);
  } while (arcs.from.length > 0);
  if (exports.endSimplex(exports.arcCount.value) !== Outcome.finished)
    throw new Error("a transport that exists was not found");

  const arcCount = exports.arcCount.value;
  const flow = new WholeColumn(new Float64Array(arcCount));
  inBatches(arcCount, control, STAGE, (first, count) => {
    exports.readFlows(first, count);
    kernel.read(exports.batchFlow, 64, flow, first, count);
  });
  const potential = new WholeColumn(new Float64Array(nodeCount));
  kernel.read(exports.potential, 64, potential, 0, nodeCount);
  return {
    algorithm: "priced-simplex",
    flow: flow.values.slice(0, problem.from.length),
    potential: potential.values,
    used: usedPairs(joinArcs(...lists), flow.values, problem.from.length),
  };
}

/** Begins from the potentials of `pricer`, and from the plan if there is one. */
export function runSimplex(problem: CostProblem, pairs: Pairs, pricer: Pricer, given: Plan | undefined): PricedFlow {
  const { rows, columns } = pairs;
  const { grid, control } = pairs.table;
  let plan = given;
  // A second try begins from the potentials that the first has left with the pricer.
  for (let room = problem.from.length + Math.min(ROOM, rows + columns) * (rows + columns); ; room *= 2) {
    const found = wideCost.use((kernel) => pivotWithin(kernel, problem, pricer, grid.cap, room, control, plan));
    if (found !== "outgrown") return found;
    plan = undefined;
  }
}
