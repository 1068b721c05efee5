/** A task is a problem as a person asks for it, on the command line or on the page: a file, and settings as text. */

import { SluiceError } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import type { Reading } from "../formats/reading.js";
import type { SolveOptions } from "../index.js";
import type { AssignMatrixResult, AssignPairsResult } from "../problems/assign.js";
import type { MaxMatchingResult } from "../problems/max-matching.js";
import type { Rounded } from "../problems/results.js";
import type { PlacementResult } from "./placement.js";
import type { Settings } from "./settings.js";

export interface Task {
  settings: Settings;
  reading: Reading;
  solveOptions: SolveOptions;
  /** An earlier result for the same nodes and edges, whose numbers may have changed. */
  start?: Result;
}

/** What every result has. With what its task added, it is what `--format json` prints. */
export interface Result {
  problem: string;
  status: "optimal" | "infeasible" | "unbounded";
  rounded?: Rounded;
}

export type PairingResult = MaxMatchingResult | AssignPairsResult | AssignMatrixResult | PlacementResult;

export interface Solution {
  result: Result;
  /** Where nodes were left out of the solve, `result` has no potentials for them, and this fills those in. */
  resultToSave?(): Result;
}

export type Answer = Input & Solution;

/** An input has no result while it is being converted, or its settings do not fit it. */
export type InputOrAnswer = Input & Partial<Solution>;

/** The library's options for a solver that can begin from an earlier result of its own. */
export function optionsWithStart({ solveOptions, start }: Task, problem: string): SolveOptions & { start?: Result } {
  return start?.problem === problem ? { ...solveOptions, start } : solveOptions;
}

export function refuseSettings(message: string): never {
  throw new SluiceError("INVALID_OPTION", message);
}
