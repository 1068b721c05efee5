/**
 * Lets any long pass check the time limit of the solve that it serves, without being handed its `Control`.
 * Solves are synchronous, so the one that is running is always the innermost.
 */

/** Turns of a loop between two looks at the clock: a few milliseconds' worth on bigints. */
const TURNS = 2 ** 12;
const STRETCH = 2 ** 10;

export interface Clock {
  /** Throws if time is up. */
  tick(stage?: string): void;
}

let running: Clock | undefined;

/** Returns the clock that ran before, to be put back when the solve ends. */
export function runClock(clock: Clock | undefined): Clock | undefined {
  const outer = running;
  running = clock;
  return outer;
}

/** Call it with the index of a loop that grows with the input, or without one between such loops. */
export function checkClock(turn = TURNS - 1): void {
  if ((turn & (TURNS - 1)) === TURNS - 1) running?.tick();
}

/**
 * For the passes over a whole column that every solve makes. V8 compiles a function that is called often far sooner than
 * it can replace one long loop, and recovers sooner when a new kind of number turns up.
 */
export function inStretches(length: number, pass: (first: number, end: number) => void): void {
  for (let first = 0; first < length; first += STRETCH) {
    pass(first, Math.min(first + STRETCH, length));
    checkClock(first + STRETCH - 1);
  }
}
