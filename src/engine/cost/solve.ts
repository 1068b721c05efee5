/** Cheapest flows on integers. No method is picked in advance: each hands over when its progress is poor. docs/performance.md describes it. */
import { subtract } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { SLICE } from "../kernel.js";
import { withoutTreesAndChains } from "./chains.js";
import { findHubs } from "./hubs.js";
import { narrowCost, wideCost } from "./kernel.js";
import { type CheapestFlow, LoadedFlow } from "./loaded.js";
import { type CostMeasures, type CostProblem, measure } from "./measures.js";
import { sendAlongPaths, sendAmongHubs } from "./paths.js";
import { refineAmounts, refineCosts } from "./refinement.js";
import { Scaling } from "./scaling.js";
import { Simplex } from "./simplex.js";
import { completeStart, type Start } from "./start.js";

export type { CheapestFlow };

const METHODS = ["hub-paths", "sifting-simplex", "shortest-paths", "network-simplex", "cost-scaling", "hand-over"];

/** Edges for each node from which it pays to sift them. */
const DENSE = 24;
/** Twelve rounds take about half as long as simplex. */
const TRIALS = {
  usual: { reach: 500, rounds: 12 },
  forced: { reach: 500, rounds: 0 },
  eager: { reach: 12, rounds: 1 },
};
/** Trees and chains are removed if they hold this share of the nodes, and are not too few to matter. */
const [THIN, FEW_THIN] = [1 / 8, 2000];
/** Steps for each edge and node: a turn of simplex, the least that is worth giving to cost scaling, and all that hub paths get. */
const [TURN, LEAST_FOR_SCALING, HUB_STEPS] = [200, 600, 2000];
/** The steps that cost scaling earns for each of simplex, while that has stalled and otherwise. */
const [STALLED_SHARE, USUAL_SHARE] = [16, 1 / 8];
/** Below this many edges and nodes, a solve is too short for a change of method to gain anything. */
const SMALL = 8000;

export function isCostMethod(name: string | undefined): boolean {
  return METHODS.includes(name as string);
}

/** One solve of a problem that fits a kernel. */
class Relay {
  readonly #problem: CostProblem;
  readonly #measures: CostMeasures;
  readonly #control: Control;
  readonly #size: number;
  readonly #forced: string | undefined;
  /** With the algorithm "hand-over", every method hands over as soon as it can, however small the problem. */
  readonly #isEager: boolean;
  readonly #sifts: boolean;

  constructor(problem: CostProblem, measures: CostMeasures, control: Control) {
    const { algorithm } = control;
    this.#problem = problem;
    this.#measures = measures;
    this.#control = control;
    this.#size = problem.nodeCount + problem.from.length;
    this.#isEager = algorithm === "hand-over";
    this.#forced = isCostMethod(algorithm) && !this.#isEager ? algorithm : undefined;
    this.#sifts = this.#forced?.endsWith("simplex")
      ? algorithm === "sifting-simplex"
      : problem.from.length >= DENSE * problem.nodeCount;
  }

  #load(use: (loaded: LoadedFlow) => CheapestFlow): CheapestFlow {
    const pool = this.#measures.width === 32 ? narrowCost : wideCost;
    return pool.use((kernel) => use(new LoadedFlow(kernel, this.#problem, this.#control)));
  }

  /** Whether a method on the residual graph may be tried. */
  #allows(method: string): boolean {
    return this.#measures.fitsGraph && (this.#forced ?? method) === method;
  }

  /** A flow that reaches the stand-in for infinity may be on a cycle without limit, which only simplex can tell. */
  #isInDoubt(found: CheapestFlow): boolean {
    const { mayBeUnbounded, ceiling } = this.#measures;
    return found.status === "optimal" && mayBeUnbounded && found.flow.includes(ceiling as number);
  }

  #withoutTreesAndChains({ exports }: LoadedFlow): CheapestFlow | undefined {
    const problem = this.#problem;
    if (this.#forced || exports.countThinNodes() <= (this.#isEager ? 0 : Math.max(THIN * problem.nodeCount, FEW_THIN)))
      return undefined;
    return withoutTreesAndChains(problem, this.#measures.ceiling, (rest) => findCheapestFlow(rest, this.#control));
  }

  /** Simplex works in turns, which earn steps for cost scaling. That runs in a kernel of its own, so neither loses its work. */
  #takeTurns(loaded: LoadedFlow, resumes: boolean): CheapestFlow {
    const simplex = new Simplex(loaded, this.#measures, { sifts: this.#sifts, resumes });
    if (this.#forced || !this.#measures.fitsGraph) return simplex.advance(Infinity) as CheapestFlow;
    const size = this.#isEager ? SLICE / TURN : Math.max(this.#size, SMALL);
    let earned = 0;
    const turn = (): CheapestFlow | undefined => {
      const found = simplex.advance(TURN * size);
      if (!found) earned += TURN * size * (this.#isEager || loaded.exports.hasStalled() ? STALLED_SHARE : USUAL_SHARE);
      return found;
    };
    let found: CheapestFlow | undefined;
    while (!found && earned < LEAST_FOR_SCALING * size) found = turn();
    if (found) return found;
    return this.#load((second) => {
      const scaling = new Scaling(second, this.#measures, this.#sifts);
      while (!found) found = scaling.advance(earned - second.steps) ?? turn();
      return found;
    });
  }

  #solveLoaded(loaded: LoadedFlow, start: Start | undefined): CheapestFlow {
    const [problem, measures, forced] = [this.#problem, this.#measures, this.#forced];
    if (forced && this.#allows("cost-scaling"))
      return new Scaling(loaded, measures, this.#sifts).advance(Infinity) as CheapestFlow;
    const hubs = this.#allows("hub-paths") ? findHubs(problem, forced !== undefined) : undefined;
    const isWorthTrying = this.#size >= SMALL && !this.#sifts && !start;
    let found: CheapestFlow | undefined;
    if (hubs) found = sendAmongHubs(loaded, measures, hubs, forced ? Infinity : HUB_STEPS * this.#size, start);
    else if (this.#allows("shortest-paths") && (forced || this.#isEager || isWorthTrying)) {
      const trial = TRIALS[forced ? "forced" : this.#isEager ? "eager" : "usual"];
      found = sendAlongPaths(loaded, trial, measures) ?? this.#withoutTreesAndChains(loaded);
    } else if (start) {
      const { flow, potential } = completeStart(problem, start, subtract(measures.ceiling, 1), measures.pathBound);
      loaded.writePotential(potential);
      loaded.writeFlow(flow);
    } else return this.#takeTurns(loaded, false);
    return found && !this.#isInDoubt(found) ? found : this.#takeTurns(loaded, !found);
  }

  solve(start: Start | undefined): CheapestFlow {
    return this.#load((loaded) => this.#solveLoaded(loaded, start));
  }
}

/** Takes integers of any size. */
export function findCheapestFlow(problem: CostProblem, control: Control, start?: Start): CheapestFlow {
  const measures = measure(problem);
  const solveSmaller = (smaller: CostProblem): CheapestFlow => findCheapestFlow(smaller, control);
  if (!measures.amountsFit) return refineAmounts(problem, solveSmaller, control);
  if (!measures.costsFit) return refineCosts(problem, measures, solveSmaller);
  return new Relay(problem, measures, control).solve(start);
}
