import { Control, type SolveOptions } from "../engine/control.js";
import { runClock } from "../errors/clock.js";
import { guardingMemory } from "../errors/error.js";
import { warnOfOptions } from "../errors/slips.js";

const CLOCK = Symbol("clock");

/** Options whose clock starts now, and runs on through every solve that is given them or a copy of them. */
export function withOneClock(options: SolveOptions): SolveOptions {
  return Object.assign({ [CLOCK]: new Control(options) }, options);
}

/** What every solver's call goes through. `known` are its own options. */
export function solving<Result>(
  problem: string,
  options: SolveOptions,
  known: readonly string[],
  solve: (control: Control) => Result,
): Result {
  const control = (options as { [CLOCK]?: Control } | null)?.[CLOCK] ?? new Control(options);
  warnOfOptions(problem, options, known);
  const outer = runClock(control);
  try {
    return guardingMemory(solve, control);
  } finally {
    runClock(outer);
  }
}
