/** A cheapest-flow problem that stays in one kernel while methods work on it. Each leaves a flow and potentials for the next. */
import { type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { addressOf, BATCH, inBatches, inSlices, type Kernel, Outcome } from "../kernel.js";
import type { CostExports } from "./kernel.js";
import type { CostProblem } from "./measures.js";

export type CheapestFlow =
  | { status: "optimal"; algorithm: string; flow: Wholes; potential: Wholes }
  | { status: "infeasible"; algorithm: string }
  /** Whether any flow meets the supplies is left open. */
  | { status: "unbounded"; algorithm: string; cycle: number[] };

export type CostArcs = Omit<CostProblem, "nodeCount" | "supply">;

export const BUILDING = "building the graph";

export class LoadedFlow {
  readonly kernel: Kernel<CostExports>;
  readonly exports: CostExports;
  readonly problem: CostProblem;
  readonly control: Control;
  /** All that its methods have spent. */
  steps = 0;

  /** `room` is for a caller that will add edges of its own. */
  constructor(kernel: Kernel<CostExports>, problem: CostProblem, control: Control, room: number = problem.from.length) {
    this.kernel = kernel;
    this.exports = kernel.exports;
    this.problem = problem;
    this.control = control;
    this.exports.begin(problem.nodeCount, room, Math.min(room, BATCH));
  }

  /** Makes way for a method's own layout of the edges. */
  beginMethod(): void {
    const { nodeCount, supply } = this.problem;
    this.exports.unload();
    this.kernel.write(this.exports.excess, 64, supply, 0, nodeCount);
  }

  writePotential(potential: Wholes): void {
    this.kernel.write(this.exports.potential, 64, potential, 0, potential.length);
  }

  writeFlow(flow: Float64Array): void {
    const { kernel, exports } = this;
    inBatches(flow.length, this.control, "reading the start", (first, count) => {
      kernel.write(exports.batchFlow, kernel.width, flow, first, count);
      exports.writeFlows(first, count);
    });
  }

  /** Calls `take` on each batch of arcs, with `standIn` for every capacity above `limit`. */
  feed(arcs: CostArcs, limit: Whole, standIn: Whole, take: (first: number, count: number) => void): void {
    const { kernel, exports } = this;
    inBatches(arcs.from.length, this.control, BUILDING, (first, count) => {
      kernel.writeEnds(arcs, first, count);
      kernel.write(exports.batchCapacity, kernel.width, arcs.capacity, first, count, limit, standIn);
      kernel.write(exports.batchExtra, kernel.width, arcs.cost, first, count);
      take(first, count);
    });
    this.steps += arcs.from.length;
  }

  /** Runs a method until it has an outcome, or `steps` has passed `until`. */
  run(slice: (steps: number) => number, stage: string, until: number): number {
    const before = this.steps;
    return inSlices(slice, this.control, stage, (steps) => {
      this.steps = before + steps;
      return this.steps > until;
    });
  }

  /** Undefined if the method has stopped without an answer. Reading one spoils the potentials in the kernel. */
  read(outcome: number, algorithm: string, edgeCount: number = this.problem.from.length): CheapestFlow | undefined {
    const { kernel, exports } = this;
    const { nodeCount } = this.problem;
    if (outcome === Outcome.infeasible) return { status: "infeasible", algorithm };
    if (outcome === Outcome.unbounded) {
      const start = addressOf(exports.cycle) / 4;
      const cycle = Array.from(kernel.words.subarray(start, start + exports.cycleLength.value));
      return { status: "unbounded", algorithm, cycle };
    }
    if (outcome !== Outcome.finished) return undefined;
    const flow = new WholeColumn(new Float64Array(edgeCount));
    inBatches(edgeCount, this.control, "reading the flow", (first, count) => {
      exports.readFlows(first, count);
      kernel.read(exports.batchFlow, kernel.width, flow, first, count);
    });
    const potential = new WholeColumn(new Float64Array(nodeCount));
    kernel.read(exports.potential, 64, potential, 0, nodeCount);
    return { status: "optimal", algorithm, flow: flow.values, potential: potential.values };
  }
}
