import { type Message, type OptionNamer, worded } from "../text/message.js";
import { shareInstances } from "./brand.js";

/** What went wrong, for programs. Codes are stable; messages are for people and may change. */
export type ErrorCode =
  | "INVALID_INPUT"
  | "INVALID_NUMBER"
  | "INVALID_BOUNDS"
  | "INVALID_OPTION"
  | "UNKNOWN_ID"
  | "DUPLICATE_ID"
  | "SOURCE_IS_SINK"
  | "UNSUPPORTED"
  | "PARSE_ERROR"
  | "TOO_LARGE"
  | "TIME_LIMIT"
  | "OUT_OF_MEMORY"
  | "NO_WEBASSEMBLY";

const partsOf = new WeakMap<SluiceError, Message>();

/**
 * The only error that Sluice throws on purpose. A problem with no solution is a result, not an error.
 *
 * @example
 * try {
 *   Network.from({ edges: [{ from: "a", to: "b", capacity: Number.NaN }] });
 * } catch (error) {
 *   error.code; // "INVALID_NUMBER"
 * }
 */
export class SluiceError extends Error {
  override readonly name = "SluiceError";
  readonly code: ErrorCode;

  static {
    shareInstances(SluiceError, Symbol.for("sluice-flow.SluiceError"));
  }

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown });
  /** @internal */
  constructor(code: ErrorCode, message: string | Message[], options?: { cause?: unknown });
  constructor(code: ErrorCode, message: string | Message[], options?: { cause?: unknown }) {
    // Any other value is for `Error` to turn into text.
    const hasParts = Array.isArray(message);
    super(hasParts ? worded(message) : (message as string), options);
    this.code = code;
    if (hasParts) partsOf.set(this, message);
  }
}

/** The same error as the command or the page words it. */
export function reworded(error: SluiceError, nameOption: OptionNamer): SluiceError {
  const parts = partsOf.get(error);
  return parts ? new SluiceError(error.code, worded(parts, nameOption)) : error;
}

const LONGEST_QUOTE = 60;

/** A value as a message shows it: short, on one line, and with "1" told from 1. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export function expectObject(value: unknown, what: string, code: ErrorCode = "INVALID_INPUT"): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new SluiceError(code, `${what} must be an object, not ${quote(value)}`);
  }
}

export function expectList(value: unknown, what: string): void {
  if (!Array.isArray(value)) throw new SluiceError("INVALID_INPUT", `${what} must be a list, not ${quote(value)}`);
}

export function readFlag(value: unknown, name: string): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw new SluiceError("INVALID_OPTION", `"${name}" is ${quote(value)}, but must be true or false`);
}

/** How engines word a RangeError when they cannot get the memory for an array. */
const FAILED_ALLOCATION = /allocation failed|invalid (typed )?array (buffer )?length|out of memory/i;

export function guardingMemory<Argument, Result>(work: (argument: Argument) => Result, argument: Argument): Result {
  try {
    return work(argument);
  } catch (cause) {
    if ((cause as Error | undefined)?.name !== "RangeError" || !FAILED_ALLOCATION.test((cause as Error).message))
      throw cause;
    throw new SluiceError("OUT_OF_MEMORY", "the problem does not fit in the memory that this process may use", {
      cause,
    });
  }
}
