import { expectObject, quote, SluiceError } from "../errors/error.js";

export interface Progress {
  /** Milliseconds since the call began. */
  elapsed: number;
  /** What the solver is doing, in a few words for people. */
  stage: string;
}

/** What every solver takes. */
export interface SolveOptions {
  /** Milliseconds, after which the call throws a `SluiceError` with the code `TIME_LIMIT`. */
  timeLimit?: number;
  /** Called when solving starts, and then up to 50 times a second. If it throws, the solve stops with that error. */
  onProgress?: (progress: Progress) => void;
  /** Forces an algorithm. A tuning aid: the names may change, and one that is not known means automatic. */
  algorithm?: string;
}

const REPORT_INTERVAL = 20;

/** One call's clock. Every slice of work ends with a `tick`. */
export class Control {
  readonly algorithm: string | undefined;
  readonly #timeLimit: number;
  readonly #onProgress: SolveOptions["onProgress"];
  readonly #start: number | undefined;
  #nextReport = 0;
  #stage = "reading the problem";

  constructor(options: SolveOptions = {}) {
    expectObject(options, "the options", "INVALID_OPTION");
    const { timeLimit = Infinity, onProgress, algorithm } = options;
    if (typeof timeLimit !== "number" || !(timeLimit >= 0)) {
      throw new SluiceError("INVALID_OPTION", `"timeLimit" is ${quote(timeLimit)}, but must be 0 or more milliseconds`);
    }
    if (onProgress !== undefined && typeof onProgress !== "function") {
      throw new SluiceError("INVALID_OPTION", `"onProgress" is ${quote(onProgress)}, but must be a function`);
    }
    this.algorithm = algorithm;
    this.#timeLimit = timeLimit;
    this.#onProgress = onProgress;
    this.#start = timeLimit < Infinity || onProgress ? performance.now() : undefined;
  }

  tick(stage: string = this.#stage): void {
    if (this.#start === undefined) return;
    this.#stage = stage;
    const elapsed = performance.now() - this.#start;
    if (elapsed >= this.#timeLimit) {
      throw new SluiceError("TIME_LIMIT", `stopped at the time limit of ${this.#timeLimit} ms`);
    }
    if (this.#onProgress && elapsed >= this.#nextReport) {
      this.#nextReport = elapsed + REPORT_INTERVAL;
      this.#onProgress.call(undefined, { elapsed, stage });
    }
  }
}
