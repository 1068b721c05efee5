/** Cheapest flows on integers. */
import { WholeColumn, type Wholes } from "../numbers/whole.js";
import type { Control } from "./control.js";
import { type CostExports, narrowCost, wideCost } from "./cost-kernel.js";
import { type CostMeasures, type CostProblem, measure } from "./cost-measures.js";
import { addressOf, BATCH, inBatches, inSlices, type Kernel, Outcome } from "./kernel.js";

export type CheapestFlow =
  | { status: "optimal"; algorithm: string; flow: Wholes; potential: Wholes }
  | { status: "infeasible"; algorithm: string }
  /** Whether any flow meets the supplies is left open. */
  | { status: "unbounded"; algorithm: string; cycle: number[] };

const BUILDING = "building the graph";
/** The capacity by which the simplex kernel knows an edge without limit. */
const UNLIMITED = -1;

/** One problem in one kernel, which each algorithm loads afresh in its own layout. */
class CostRun {
  readonly #kernel: Kernel<CostExports>;
  readonly #problem: CostProblem;
  readonly #measures: CostMeasures;
  readonly #control: Control;

  constructor(kernel: Kernel<CostExports>, problem: CostProblem, measures: CostMeasures, control: Control) {
    this.#kernel = kernel;
    this.#problem = problem;
    this.#measures = measures;
    this.#control = control;
  }

  #begin(): CostExports {
    const { exports } = this.#kernel;
    const { nodeCount, from, supply } = this.#problem;
    exports.begin(nodeCount, from.length, Math.min(from.length, BATCH));
    this.#kernel.write(exports.excess, 64, supply, 0, nodeCount, Infinity, 0);
    return exports;
  }

  #feed(add: (first: number, count: number) => void): void {
    const kernel = this.#kernel;
    const { capacity, cost } = this.#problem;
    const { ceiling } = this.#measures;
    inBatches(cost.length, this.#control, BUILDING, (first, count) => {
      kernel.writeEnds(this.#problem, first, count);
      const { batchCapacity, batchExtra } = kernel.exports;
      kernel.write(
        batchCapacity,
        kernel.width,
        capacity,
        first,
        count,
        ceiling ?? Number.MAX_VALUE,
        ceiling ?? UNLIMITED,
      );
      kernel.write(batchExtra, kernel.width, cost, first, count, Infinity, 0);
      add(first, count);
    });
  }

  #loadGraph(): CostExports {
    const exports = this.#begin();
    exports.startGraph();
    inBatches(this.#problem.from.length, this.#control, BUILDING, (first, count) => {
      this.#kernel.writeEnds(this.#problem, first, count);
      exports.countEdges(count);
    });
    exports.endCounting();
    this.#feed(exports.addEdges);
    return exports;
  }

  #conclude(algorithm: string, outcome: number, readFlows: (first: number, count: number) => void): CheapestFlow {
    const kernel = this.#kernel;
    const { exports } = kernel;
    const { nodeCount, from } = this.#problem;
    if (outcome === Outcome.infeasible) return { status: "infeasible", algorithm };
    if (outcome === Outcome.unbounded) {
      const start = addressOf(exports.cycle) / 4;
      const cycle = Array.from(kernel.words.subarray(start, start + exports.cycleLength.value));
      return { status: "unbounded", algorithm, cycle };
    }
    const flow = new WholeColumn(new Float64Array(from.length));
    inBatches(from.length, this.#control, "reading the flow", (first, count) => {
      readFlows(first, count);
      kernel.read(exports.batchFlow, kernel.width, flow, first, count);
    });
    const potential = new WholeColumn(nodeCount);
    kernel.read(exports.potential, 64, potential, 0, nodeCount);
    return { status: "optimal", algorithm, flow: flow.values, potential: potential.values };
  }

  simplex(): CheapestFlow {
    const exports = this.#begin();
    exports.startSimplexArcs();
    this.#feed(exports.addSimplexArcs);
    exports.startSimplex(BigInt(this.#measures.pathBound));
    const outcome = inSlices(exports.runSimplex, this.#control, "network simplex");
    return this.#conclude("network-simplex", outcome, exports.readSimplexFlows);
  }

  shortestPaths(): CheapestFlow {
    const exports = this.#loadGraph();
    exports.startShortestPaths();
    const outcome = inSlices(exports.runShortestPaths, this.#control, "shortest paths");
    return this.#conclude("shortest-paths", outcome, exports.readFlows);
  }
}

export function findCheapestFlow(problem: CostProblem, control: Control): CheapestFlow {
  const measures = measure(problem);
  return (measures.width === 32 ? narrowCost : wideCost).use((kernel) => {
    const run = new CostRun(kernel, problem, measures, control);
    const few = measures.negativeEdges === 0 && measures.totalSupply <= 128 && control.algorithm !== "network-simplex";
    return few || (control.algorithm === "shortest-paths" && measures.ceiling) ? run.shortestPaths() : run.simplex();
  });
}
