import { SluiceError } from "../errors/error.js";
import type { Chunks } from "../formats/text/chunks.js";
import type { Line } from "../formats/text/encode-lines.js";
import { Reader } from "./reader.js";

/** One judge problem: a reader, a printer around a library function, and a checker. */
export interface ContestProblem<Input> {
  read(reader: Reader): Input;
  /** The lines of one right answer. It solves before it gives the first. */
  solve(input: Input): Iterable<Line>;
  /** Reads someone's answer, and throws a `WrongAnswer` unless it is right. */
  check(input: Input, answer: Reader): void;
}

/** Why an answer is wrong, and the edges and nodes, counted from 0, at which that shows. */
export interface Fault {
  reason: string;
  edges?: readonly number[];
  nodes?: readonly number[];
}

class WrongAnswer extends Error {
  place: Omit<Fault, "reason"> = {};
}

export function wrong(reason: string, place: Omit<Fault, "reason"> = {}): never {
  throw Object.assign(new WrongAnswer(reason), { place });
}

export type Optimal<Result> = Extract<Result, { status: "optimal" }>;

/** For problems whose input allows no other status. */
export function optimal<Result extends { status: string }>(result: Result): Optimal<Result> {
  if (result.status !== "optimal") throw new Error(`a judge problem came out ${result.status}`);
  return result as Optimal<Result>;
}

export function readInput<Input>(problem: ContestProblem<Input>, chunks: Chunks): Input {
  const reader = new Reader(chunks);
  const input = problem.read(reader);
  reader.end();
  return input;
}

/** What is wrong with an answer, or undefined if it is right. */
export function findFault<Input>(problem: ContestProblem<Input>, input: Input, answer: Chunks): Fault | undefined {
  try {
    const reader = new Reader(answer);
    problem.check(input, reader);
    reader.end();
    return undefined;
  } catch (error) {
    if (error instanceof WrongAnswer) return { reason: error.message, ...error.place };
    if (error instanceof SluiceError && error.code === "PARSE_ERROR") return { reason: error.message };
    throw error;
  }
}
