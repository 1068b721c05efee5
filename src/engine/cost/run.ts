import { lesser, subtract, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import {
  AMOUNT_LIMIT,
  addressOf,
  BATCH,
  COST_LIMIT,
  inBatches,
  inSlices,
  type Kernel,
  Outcome,
  UNLIMITED,
} from "../kernel.js";
import { fitToHubs, type Hubs } from "./hubs.js";
import type { CostExports } from "./kernel.js";
import type { CostMeasures, CostProblem } from "./measures.js";
import { completeStart, Penalty, type Start, writeFlows } from "./start.js";

export type CheapestFlow =
  | { status: "optimal"; algorithm: string; flow: Wholes; potential: Wholes }
  | { status: "infeasible"; algorithm: string }
  /** Whether any flow meets the supplies is left open. */
  | { status: "unbounded"; algorithm: string; cycle: number[] };

/** Why an algorithm stopped without an answer: its budget ran out, or it can never finish this problem. */
export type NoAnswer = "spent" | "unable";

const PATHS = "shortest paths";
const SIMPLEX = "network simplex";
/** Edges for each node that sifting begins with besides the cheapest, which may all lead to the same few nodes. */
const SAMPLED = 4;
const BUILDING = "building the graph";

/** One problem in one kernel, which each algorithm loads afresh in its own layout. */
export class CostRun {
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

  #begin(potential?: Wholes): CostExports {
    const { exports } = this.#kernel;
    const { nodeCount, from, supply } = this.#problem;
    exports.begin(nodeCount, from.length, Math.min(from.length, BATCH));
    this.#kernel.write(exports.excess, 64, supply, 0, nodeCount);
    if (potential) this.#kernel.write(exports.potential, 64, potential, 0, nodeCount);
    return exports;
  }

  #feed(stage: string, add: (first: number, count: number) => void, keepsInfinity: boolean): void {
    const kernel = this.#kernel;
    const { batchCapacity, batchExtra } = kernel.exports;
    const { capacity, cost } = this.#problem;
    const { ceiling, greatestCapacity } = this.#measures;
    const limit = greatestCapacity >= ceiling ? ceiling : Infinity;
    inBatches(cost.length, this.#control, stage, (first, count) => {
      kernel.writeEnds(this.#problem, first, count);
      kernel.write(batchCapacity, kernel.width, capacity, first, count, limit, keepsInfinity ? UNLIMITED : limit);
      kernel.write(batchExtra, kernel.width, cost, first, count);
      add(first, count);
    });
  }

  #loadGraph(potential?: Wholes): CostExports {
    const exports = this.#begin(potential);
    exports.startGraph();
    inBatches(this.#problem.from.length, this.#control, BUILDING, (first, count) => {
      this.#kernel.writeEnds(this.#problem, first, count);
      exports.countEdges(count);
    });
    exports.endCounting();
    this.#feed(BUILDING, exports.addEdges, false);
    return exports;
  }

  #conclude(algorithm: string, outcome: number): CheapestFlow | NoAnswer {
    const kernel = this.#kernel;
    const { exports } = kernel;
    const { nodeCount, from } = this.#problem;
    if (outcome === Outcome.unfinished) return "spent";
    if (outcome === Outcome.gaveUp) return "unable";
    if (outcome === Outcome.infeasible) return { status: "infeasible", algorithm };
    if (outcome === Outcome.unbounded) {
      const start = addressOf(exports.cycle) / 4;
      const cycle = Array.from(kernel.words.subarray(start, start + exports.cycleLength.value));
      return { status: "unbounded", algorithm, cycle };
    }
    const flow = new WholeColumn(new Float64Array(from.length));
    inBatches(from.length, this.#control, "reading the flow", (first, count) => {
      exports.readFlows(first, count);
      kernel.read(exports.batchFlow, kernel.width, flow, first, count);
    });
    const potential = new WholeColumn(new Float64Array(nodeCount));
    kernel.read(exports.potential, 64, potential, 0, nodeCount);
    return { status: "optimal", algorithm, flow: flow.values, potential: potential.values };
  }

  /** These methods need finite capacities. A flow that reaches the stand-in for infinity may be on a cycle without limit. */
  #concludeOnGraph(algorithm: string, outcome: number): CheapestFlow | NoAnswer {
    const { ceiling, mayBeUnbounded } = this.#measures;
    if (outcome === Outcome.finished) this.#kernel.exports.gatherFlows();
    const found = this.#conclude(algorithm, outcome);
    const isOptimal = typeof found !== "string" && found.status === "optimal";
    return isOptimal && mayBeUnbounded && found.flow.includes(ceiling as number) ? "unable" : found;
  }

  /** Whether any more edges have a negative reduced cost. */
  #admitsMore(): boolean {
    const { exports } = this.#kernel;
    const before = exports.arcCount.value;
    exports.beginSift(0n);
    this.#feed(SIMPLEX, exports.siftEdges, this.#measures.mayBeUnbounded);
    return exports.arcCount.value > before;
  }

  #pivot(sifts: boolean, budget: number, penalty?: Penalty): CheapestFlow | NoAnswer {
    const { exports } = this.#kernel;
    let spent = 0;
    let outcome: number;
    do {
      const before = spent;
      outcome = inSlices(exports.runSimplex, this.#control, SIMPLEX, (steps) => {
        spent = before + steps;
        return spent > budget;
      });
    } while (outcome === Outcome.finished && ((sifts && this.#admitsMore()) || penalty?.raise(exports)));
    if (outcome === Outcome.finished) outcome = exports.endSimplex(this.#problem.from.length);
    return this.#conclude(sifts ? "sifting-simplex" : "network-simplex", outcome);
  }

  /** `admit` picks edges of each batch for a sifting simplex to begin with, beside those of least reduced cost. */
  #loadArcs(sifts: boolean, admit: (first: number, count: number) => void): void {
    const { exports } = this.#kernel;
    const { costBound, mayBeUnbounded } = this.#measures;
    exports.openArcs();
    if (sifts) {
      exports.openSifting();
      exports.beginSift(BigInt(costBound));
    }
    const admitFirst = (first: number, count: number): void => {
      admit(first, count);
      exports.siftEdges(first, count);
    };
    this.#feed(BUILDING, sifts ? admitFirst : exports.addAllEdges, mayBeUnbounded);
  }

  /** With `sifts` it solves on a few edges for each node, and prices the others in until none qualifies. */
  simplex(sifts: boolean, budget: number): CheapestFlow | NoAnswer {
    const { nodeCount, from } = this.#problem;
    const exports = this.#begin();
    const spacing = Math.ceil((from.length + 1) / (SAMPLED * nodeCount + 1));
    this.#loadArcs(sifts, (first, count) => exports.sampleEdges(first, count, spacing));
    exports.startSimplex(BigInt(this.#measures.pathBound));
    return this.#pivot(sifts, budget);
  }

  resume(start: Start, sifts: boolean, budget: number): CheapestFlow | NoAnswer {
    const { ceiling, costBound, pathBound } = this.#measures;
    const { flow, potential } = completeStart(this.#problem, start, subtract(ceiling, 1), pathBound);
    const exports = this.#begin(potential);
    writeFlows(this.#kernel, flow, this.#control);
    this.#loadArcs(sifts, exports.admitUsedEdges);
    const highest = BigInt(pathBound) + BigInt(potential.reduce((most, value) => Math.max(most, value), 0));
    const penalty = new Penalty(costBound, highest);
    return exports.resumeSimplex(penalty.price) ? this.#pivot(sifts, budget, penalty) : "unable";
  }

  /** The problem must be feasible. */
  costScaling(): CheapestFlow | NoAnswer {
    const exports = this.#loadGraph();
    exports.startCostScaling(BigInt(this.#measures.costBound));
    const outcome = inSlices(exports.runCostScaling, this.#control, "cost scaling");
    return this.#concludeOnGraph("cost-scaling", outcome);
  }

  shortestPaths(budget: number): CheapestFlow | NoAnswer {
    const exports = this.#loadGraph();
    exports.startShortestPaths();
    const outcome = inSlices(exports.runShortestPaths, this.#control, PATHS, (steps) => steps > budget);
    return this.#concludeOnGraph("shortest-paths", outcome);
  }

  /** A start's potentials may fill edges and lengthen paths, so they are used only where there is room for that. */
  #startAmongHubs(hubs: Hubs, start: Start): Float64Array | undefined {
    const { ceiling, costBound, pathBound } = this.#measures;
    if (pathBound > COST_LIMIT / 4) return undefined;
    const most = Number(ceiling);
    // Past 2^53 a reduced cost in doubles could have the wrong sign.
    const highest = lesser(pathBound, 2 ** 51);
    const { potential } = completeStart(this.#problem, start, ceiling, highest);
    const filled =
      costBound > 2 ** 51 ? most * this.#problem.from.length : fitToHubs(this.#problem, hubs, potential, most);
    return filled + most <= AMOUNT_LIMIT ? potential : undefined;
  }

  hubPaths(hubs: Hubs, budget: number, start: Start | undefined): CheapestFlow | NoAnswer {
    const { count, hubOf } = hubs;
    const exports = this.#loadGraph(start && this.#startAmongHubs(hubs, start));
    exports.startHubPaths(count);
    this.#kernel.words.set(hubOf, addressOf(exports.hubOf) / 4);
    const outcome = inSlices(exports.runHubPaths, this.#control, PATHS, (steps) => steps > budget);
    return this.#concludeOnGraph("hub-paths", outcome);
  }
}
