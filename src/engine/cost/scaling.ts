/** Cost scaling on a loaded problem. After each phase simplex tries to finish. It can be stopped, and go on later. */
import { SOURCE } from "../cut/problem.js";
import { findCut } from "../cut/solve.js";
import { Outcome } from "../kernel.js";
import type { CheapestFlow, LoadedFlow } from "./loaded.js";
import type { CostMeasures } from "./measures.js";
import { loadGraph } from "./paths.js";
import { Simplex } from "./simplex.js";

const algorithm = "cost-scaling";

export class Scaling {
  readonly #loaded: LoadedFlow;
  readonly #measures: CostMeasures;
  readonly #sifts: boolean;
  readonly #isFeasible: boolean;
  #phaseBegan = 0;
  /** Set once there are no more phases to fall back on. */
  #last: Simplex | undefined;

  /** The kernel's potentials must be 0. */
  constructor(loaded: LoadedFlow, measures: CostMeasures, sifts: boolean) {
    const { problem, control } = loaded;
    this.#loaded = loaded;
    this.#measures = measures;
    this.#sifts = sifts;
    this.#isFeasible = !findCut({ ...problem, greatestCapacity: measures.greatestCapacity }, control).side.includes(
      SOURCE,
    );
    loadGraph(loaded, measures);
    loaded.exports.startCostScaling(BigInt(measures.costBound));
  }

  /** Simplex gets as many steps as the phase took. */
  #afterPhase(): CheapestFlow | undefined {
    const loaded = this.#loaded;
    const budget = loaded.steps - this.#phaseBegan;
    const hasMorePhases = loaded.exports.lendToSimplex();
    const simplex = new Simplex(loaded, this.#measures, { sifts: this.#sifts, resumes: true });
    const found = simplex.advance(budget);
    if (found) return found;
    if (hasMorePhases) loaded.exports.resumeCostScaling();
    else this.#last = simplex;
    this.#phaseBegan = loaded.steps;
    return undefined;
  }

  /** Undefined if it needs more steps. */
  advance(steps: number): CheapestFlow | undefined {
    if (!this.#isFeasible) return { status: "infeasible", algorithm };
    const loaded = this.#loaded;
    for (const until = loaded.steps + steps; loaded.steps <= until; ) {
      const outcome = this.#last
        ? Outcome.unfinished
        : loaded.run(loaded.exports.runCostScaling, "cost scaling", until);
      if (outcome === Outcome.gaveUp)
        this.#last = new Simplex(loaded, this.#measures, { sifts: this.#sifts, resumes: false });
      const found = outcome === Outcome.finished ? this.#afterPhase() : this.#last?.advance(until - loaded.steps);
      if (found) return { ...found, algorithm };
    }
    return undefined;
  }
}
