import type { Plan } from "../../network/earlier.js";
import { joined } from "../../numbers/whole.js";
import { wideCost } from "../cost/kernel.js";
import { LoadedFlow } from "../cost/loaded.js";
import type { CostProblem } from "../cost/measures.js";
import { pivot, plantTree } from "../cost/simplex.js";
import { completeStart, Penalty } from "../cost/start.js";
import { AMOUNT_LIMIT, addressOf, UNLIMITED } from "../kernel.js";
import { type ArcList, joinArcs, type Pairs, type PricedFlow, type Pricer, usedPairs, WIDEST } from "./pricer.js";

/** The pairs that a row may gain in each pass after the first. */
const WIDTH = 6;
/** Arcs for each node that simplex has room for at first. */
const ROOM = 200;

/** Any node can reach any other over two pairs and a few of the problem's own arcs. */
function penaltyAbove(cap: number, highestPotential: number): bigint {
  return BigInt(Math.ceil(12 * cap + 2.01 * highestPotential));
}

/** For a kernel that holds the problem's own arcs, and then those that the plan uses. */
function resume(loaded: LoadedFlow, used: ArcList, plan: Plan, cap: number): Penalty | undefined {
  const { problem } = loaded;
  const whole = { ...problem, ...joinArcs(problem, used) };
  const given = Float64Array.from(
    joined(new Float64Array(problem.from.length).fill(Number.NaN), plan.amount) as number[],
  );
  const { flow, potential } = completeStart(whole, { flow: given, potential: plan.potential }, AMOUNT_LIMIT, 4 * cap);
  loaded.writePotential(potential);
  loaded.writeFlow(flow);
  const penalty = new Penalty(Math.ceil(cap / 16), penaltyAbove(cap, 4 * cap));
  return plantTree(loaded, penalty) ? penalty : undefined;
}

/** `"outgrown"` if the arcs pass their room, or if the plan is too large to begin from. */
function pivotWithin(
  loaded: LoadedFlow,
  pricer: Pricer,
  cap: number,
  room: number,
  plan: Plan | undefined,
): PricedFlow | "outgrown" {
  const { kernel, exports, problem } = loaded;
  const lists: ArcList[] = [];
  const append = (arcs: ArcList): boolean => {
    const offset = exports.arcCount.value;
    if (offset + arcs.from.length > room) return false;
    lists.push(arcs);
    loaded.feed(arcs, AMOUNT_LIMIT, UNLIMITED, (first, count) => exports.appendEdges(offset + first, count));
    return true;
  };
  loaded.beginMethod();
  exports.openArcs();
  append(problem);
  let penalty: Penalty | undefined;
  if (plan) {
    const used = pricer.list(plan);
    if (!append(used)) return "outgrown";
    penalty = resume(loaded, used, plan, cap);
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
    pivot(loaded, penalty, () => false, Infinity);
    exports.measureFromRoot();
    pricer.potential.set(new BigInt64Array(kernel.words.buffer, addressOf(exports.potential), pricer.potential.length));
    arcs = pricer.price(WIDTH, false);
  } while (arcs.from.length > 0);
  const arcCount = exports.arcCount.value;
  const found = loaded.read(exports.endSimplex(arcCount), "priced-simplex", arcCount);
  if (found?.status !== "optimal") throw new Error("a transport that exists was not found");
  return {
    algorithm: found.algorithm,
    flow: found.flow.slice(0, problem.from.length),
    potential: found.potential,
    used: usedPairs(joinArcs(...lists), found.flow, problem.from.length),
  };
}

/** Begins from the potentials of `pricer`, and from the plan if there is one. */
export function runSimplex(problem: CostProblem, pairs: Pairs, pricer: Pricer, given: Plan | undefined): PricedFlow {
  const { rows, columns } = pairs;
  const { grid, control } = pairs.table;
  let plan = given;
  // A second try begins from the potentials that the first has left with the pricer.
  for (let room = problem.from.length + Math.min(ROOM, rows + columns) * (rows + columns); ; room *= 2) {
    const found = wideCost.use((kernel) =>
      pivotWithin(new LoadedFlow(kernel, problem, control, room), pricer, grid.cap, room, plan),
    );
    if (found !== "outgrown") return found;
    plan = undefined;
  }
}
