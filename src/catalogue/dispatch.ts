/** Finds the entry for a command, an input or a result, and calls it. */

import { reworded, SluiceError } from "../errors/error.js";
import { MAX_DOCUMENT_OBJECTS, overLimit } from "../errors/limits.js";
import type { Input } from "../formats/inputs.js";
import { describeInput, withTotalShortened } from "../present/describe/describe.js";
import type { Description } from "../present/description.js";
import { listNames } from "../problems/explain/words.js";
import { withOneClock } from "../problems/solving.js";
import { abridge, abridgeResult, leftOutOf, restoreResult } from "../tasks/abridge.js";
import { checkSettings } from "../tasks/check-settings.js";
import { endsOf } from "../tasks/ends.js";
import { type ReadRequest, readWith } from "../tasks/readers.js";
import type { Answer, InputOrAnswer, Solution, Task } from "../tasks/task.js";
import { withZonesClosed } from "../tasks/zones.js";
import type { OptionNamer } from "../text/message.js";
import type { Entry } from "./entry.js";
import { COMMANDS, type Command, PROBLEMS } from "./problems.js";

export function commandAskedBy(input: Input): Command | undefined {
  return COMMANDS.find((command) => PROBLEMS[command].isAskedBy?.(input));
}

/** `problem` is that field of a result, which may come from a file. */
export function commandThatGives(problem: unknown): Command | undefined {
  return COMMANDS.find((command) => PROBLEMS[command].results.includes(problem as string));
}

export function readInput(command: Command, request: ReadRequest): Input {
  return readWith(PROBLEMS[command].reads, request);
}

function withZonesNoted(input: Input, task: Task): Input {
  if (input.kind !== "network" || !input.zones) return input;
  const closed = withZonesClosed(input, endsOf(input, task));
  if (closed !== input)
    task.reading.note(
      `no flow may pass through the zones (${listNames(input.zones)}), so the edges that would let it are closed`,
    );
  return closed;
}

function solutionOf(problem: Entry, input: Input, task: Task): Solution {
  const ends = input.kind === "network" && input.isNumbered ? endsOf(input, task) : undefined;
  const abridged = abridge(input, ends);
  if (abridged && problem.namesEveryNode && abridged.nodeCount > MAX_DOCUMENT_OBJECTS)
    throw overLimit(
      `the answer would list all ${abridged.nodeCount} declared nodes, which passes`,
      MAX_DOCUMENT_OBJECTS,
      "nodes",
    );
  if (!abridged || problem.namesEveryNode) return { result: problem.solve(input, task) };
  if (task.settings.sensitivity) task.reading.note(leftOutOf("the sensitivity", abridged));
  const start = task.start && abridgeResult(task.start, abridged);
  return restoreResult(problem.solve(abridged.input, { ...task, start }), abridged);
}

export function solve(command: Command, given: Input, task: Task): Answer {
  checkSettings(PROBLEMS[command].settings, task);
  try {
    const input = withZonesNoted(given, task);
    return {
      ...input,
      ...solutionOf(PROBLEMS[command], input, { ...task, solveOptions: withOneClock(task.solveOptions) }),
    };
  } catch (error) {
    throw error instanceof SluiceError ? reworded(error, task.reading.option) : error;
  }
}

export function describe(data: InputOrAnswer, nameOption: OptionNamer): Description {
  const { result } = data;
  const command = commandThatGives(result?.problem);
  return result && command
    ? PROBLEMS[command].describe(data, withTotalShortened(result), nameOption)
    : describeInput(data);
}
