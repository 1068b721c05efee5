/** Network simplex on a loaded problem. It can be stopped, and go on later. */
import { inBatches, Outcome, UNLIMITED } from "../kernel.js";
import type { CheapestFlow, LoadedFlow } from "./loaded.js";
import { type CostMeasures, limitOf } from "./measures.js";
import { Penalty } from "./start.js";

/** Edges for each node that sifting begins with besides the cheapest, which may all lead to the same few nodes. */
const SAMPLED = 4;
const STAGE = "network simplex";

/** A first tree from the flow and the potentials that the kernel holds. False if they are too large to begin from. */
export function plantTree({ exports, control }: LoadedFlow, penalty: Penalty): boolean {
  exports.openStart();
  inBatches(exports.arcCount.value, control, STAGE, exports.sortArcs);
  return exports.resumeSimplex(penalty.price) === 1;
}

/** Pivots until no arc prices in, raising the penalty as needed. `admitsMore` may then add arcs, and says whether it did. */
export function pivot(
  loaded: LoadedFlow,
  penalty: Penalty | undefined,
  admitsMore: () => boolean,
  until: number,
): number {
  const { exports } = loaded;
  for (;;) {
    const outcome = loaded.run(exports.runSimplex, STAGE, until);
    if (outcome !== Outcome.finished || !(admitsMore() || penalty?.raise(exports))) return outcome;
  }
}

export class Simplex {
  readonly #loaded: LoadedFlow;
  readonly #measures: CostMeasures;
  readonly #sifts: boolean;
  #penalty: Penalty | undefined;

  /**
   * With `resumes` it begins from the flow and the potentials that the kernel holds.
   * With `sifts` it solves on a few edges for each node, and prices the others in until none qualifies.
   */
  constructor(loaded: LoadedFlow, measures: CostMeasures, { sifts, resumes }: { sifts: boolean; resumes: boolean }) {
    this.#loaded = loaded;
    this.#measures = measures;
    this.#sifts = sifts;
    if (!resumes || !this.#resume()) this.#start();
  }

  #feed(take: (first: number, count: number) => void): void {
    const limit = limitOf(this.#measures);
    this.#loaded.feed(this.#loaded.problem, limit, this.#measures.mayBeUnbounded ? UNLIMITED : limit, take);
  }

  /** `admit` picks edges of each batch for sifting to begin with, beside those of least reduced cost. */
  #loadArcs(admit: (first: number, count: number) => void): void {
    const { exports } = this.#loaded;
    this.#loaded.beginMethod();
    exports.openArcs();
    if (this.#sifts) {
      exports.openSifting();
      exports.beginSift(BigInt(this.#measures.costBound));
    }
    const admitFirst = (first: number, count: number): void => {
      admit(first, count);
      exports.siftEdges(first, count);
    };
    this.#feed(this.#sifts ? admitFirst : exports.addAllEdges);
  }

  #start(): void {
    const { exports, problem } = this.#loaded;
    const spacing = Math.ceil((problem.from.length + 1) / (SAMPLED * problem.nodeCount + 1));
    exports.measureFromLowest(0n);
    this.#loadArcs((first, count) => exports.sampleEdges(first, count, spacing));
    exports.startSimplex(BigInt(this.#measures.pathBound));
  }

  /** False if the flow is too large to begin from. */
  #resume(): boolean {
    const { exports } = this.#loaded;
    const pathBound = BigInt(this.#measures.pathBound);
    const penalty = new Penalty(this.#measures.costBound, pathBound + exports.measureFromLowest(pathBound));
    this.#loadArcs(exports.admitUsedEdges);
    if (plantTree(this.#loaded, penalty)) this.#penalty = penalty;
    return this.#penalty !== undefined;
  }

  #admitsMore(): boolean {
    const { exports } = this.#loaded;
    const before = exports.arcCount.value;
    exports.beginSift(0n);
    this.#feed(exports.siftEdges);
    return exports.arcCount.value > before;
  }

  /** Undefined if it needs more steps. */
  advance(steps: number): CheapestFlow | undefined {
    const loaded = this.#loaded;
    let outcome = pivot(loaded, this.#penalty, () => this.#sifts && this.#admitsMore(), loaded.steps + steps);
    if (outcome === Outcome.finished) outcome = loaded.exports.endSimplex(loaded.problem.from.length);
    return loaded.read(outcome, this.#sifts ? "sifting-simplex" : "network-simplex");
  }
}
