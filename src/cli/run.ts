/** What the commands on files do: read, solve, write. */

import { commandAskedBy, commandThatGives, describe, readInput, solve } from "../catalogue/dispatch.js";
import { type Command, PROBLEMS } from "../catalogue/problems.js";
import { SluiceError } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import { isObject } from "../formats/json/lists.js";
import { openFile, readResultJson } from "../formats/open.js";
import { inFile, type NamedFile, Reading, type ReadOptions } from "../formats/reading.js";
import type { Terminals } from "../network/terminals.js";
import { describeRounding } from "../present/describe/describe.js";
import { headlineOf, noteLine } from "../present/description.js";
import { dimacsKindOf } from "../present/dimacs.js";
import { SHOWN_ROWS } from "../present/text.js";
import { type Format, write } from "../present/write.js";
import { checkResult, verdictLine } from "../tasks/check.js";
import { endsOf } from "../tasks/ends.js";
import { type ReadRequest, readAnything, readProblem } from "../tasks/readers.js";
import type { Settings } from "../tasks/settings.js";
import type { InputOrAnswer } from "../tasks/task.js";
import { withZonesClosed } from "../tasks/zones.js";
import type { OptionNamer } from "../text/message.js";
import { printable } from "../text/printable.js";
import type { Verdict } from "../verify/verify.js";
import { Exit } from "./exit.js";
import { nameOfPath, printLines, printMessage, readFile } from "./files.js";
import { asFlag } from "./flags.js";
import { checkDimacsEnding, checkOutput, formatOfName, isStyled, writeOutput } from "./output.js";
import { withProgress } from "./progress.js";

export interface Flags extends Settings, ReadOptions {
  nodes?: string[];
  precedence?: string;
  quiet?: boolean;
  format?: Format;
  output?: string;
  table?: string;
  all?: boolean;
  verify?: boolean;
  /** Milliseconds. */
  timeLimit?: number;
  algorithm?: string;
}

function pathsOf(path: string, { nodes = [], precedence }: Flags): string[] {
  return [path, ...nodes, ...(precedence === undefined ? [] : [precedence])];
}

function refuseSharedInput(paths: readonly string[]): void {
  if (paths.indexOf("-") !== paths.lastIndexOf("-"))
    throw new SluiceError("INVALID_OPTION", "only one file can be standard input");
}

/** Holds all the files open while they are read. An error that names none of them gets the name of the first. */
function readFiles<Value>(
  paths: readonly string[],
  read: (files: NamedFile[]) => Value,
  later: NamedFile[] = [],
): Value {
  const path = paths.at(-1);
  if (path === undefined) return read(later);
  return readFile(path, (chunks) =>
    readFiles(paths.slice(0, -1), read, [{ name: nameOfPath(path), chunks }, ...later]),
  );
}

/** One run of a command on a file. */
class Run {
  readonly reading: Reading;
  readonly format: Format;
  readonly #path: string;
  readonly #flags: Flags;
  readonly #output: string;
  readonly #notes: string[] = [];

  constructor(path: string, flags: Flags, usualFormat: Format, option: OptionNamer = asFlag) {
    const onNote = (note: string): void => {
      if (!this.#notes.includes(note) && this.#notes.push(note) && !flags.quiet) printMessage(noteLine(note));
    };
    this.reading = new Reading({ ...flags, onNote }, option);
    this.#path = path;
    this.#flags = flags;
    this.#output = flags.output ?? "-";
    this.format = flags.format ?? formatOfName(this.#output) ?? usualFormat;
    if (flags.table !== undefined && this.format !== "csv" && this.format !== "text") {
      throw new SluiceError(
        "INVALID_OPTION",
        `--table chooses a table for text or csv, and the format is ${this.format}`,
      );
    }
    checkOutput(this.#output, pathsOf(path, flags));
  }

  read(readAs: (request: ReadRequest) => Input, expected?: "dimacs"): Input {
    const { reading } = this;
    const settings = this.#flags;
    const paths = pathsOf(this.#path, settings);
    refuseSharedInput(paths);
    const keepsExtras = ["csv", "html", "xlsx"].includes(this.format) || settings.table !== undefined;
    return readFiles(paths, ([file, ...nodes]) => {
      const precedence = settings.precedence === undefined ? undefined : nodes.pop();
      return readAs({ opened: openFile(file, reading, expected), reading, settings, nodes, precedence, keepsExtras });
    });
  }

  /** Those that the flags name, or else the file. */
  endsIn(input: Input): Terminals | undefined {
    if (input.kind !== "network") return undefined;
    return inFile(nameOfPath(this.#path), () => endsOf(input, { settings: this.#flags, reading: this.reading }));
  }

  async write(data: InputOrAnswer, verdict?: Verdict): Promise<void> {
    const { table, all } = this.#flags;
    const style = { rows: all ? Infinity : SHOWN_ROWS, isStyled: isStyled(this.#output) };
    const facts = { source: nameOfPath(this.#path).replace(/^.*[/\\]/, ""), verdict, notes: this.#notes };
    const { reading, format } = this;
    const writing = { reading, table, describe: () => describe(data, reading.option), ...style, ...facts };
    writeOutput(this.#output, await write(format, data, writing), format);
  }

  async answer(command: Command, input: Input, settings: Settings = this.#flags): Promise<number> {
    const { reading, format } = this;
    const { timeLimit, algorithm, verify } = this.#flags;
    const answer = withProgress((onProgress) =>
      inFile(nameOfPath(this.#path), () =>
        solve(command, input, { settings, reading, solveOptions: { timeLimit, algorithm, onProgress } }),
      ),
    );
    const { result } = answer;
    const isSolved = result.status === "optimal";
    const verdict = verify || format === "html" || format === "xlsx" ? checkResult(answer, result) : undefined;
    if (result.rounded) reading.note(describeRounding(result.rounded));
    // DIMACS has no way to say that there is no solution.
    if (isSolved || format !== "dimacs") await this.write(answer, verdict);
    if (this.#output !== "-" || (!isSolved && (format === "csv" || format === "dimacs"))) {
      const description = describe(answer, reading.option);
      printMessage(isSolved ? headlineOf(description) : `${description.label}: ${description.sentence}`);
    }
    if (verdict && (verify || !verdict.valid)) printMessage(verdictLine(verdict));
    return isSolved && verdict?.valid !== false ? Exit.solved : Exit.noSolution;
  }
}

export function runProblem(command: Command, path: string, flags: Flags): Promise<number> {
  const run = new Run(path, flags, "text");
  return run.answer(
    command,
    run.read((request) => readInput(command, request)),
  );
}

/** The settings of `solve` that need a file with supplies and demands. */
export const FOR_SUPPLIES = ["tolerance", "surplus", "sensitivity", "edge"] as const;

/** The file says which problem it is. */
export function runSolve(path: string, flags: Flags): Promise<number> {
  const isPartial = (name: string): boolean => Object.values(PROBLEMS).some(({ partial = {} }) => name in partial);
  const run = new Run(path, flags, "text", (name, value) => (isPartial(name) ? "--partial" : asFlag(name, value)));
  const input = run.read(readProblem, "dimacs");
  const command = commandAskedBy(input);
  if (!command) {
    const cause = "the file names no source and sink and has no supplies, so it does not say which problem it is";
    throw new SluiceError(
      "INVALID_INPUT",
      `${nameOfPath(path)}: ${cause}; use a command such as maxflow, mincut or mincost`,
    );
  }
  const { partial } = PROBLEMS[command];
  if (flags.partial && !partial) {
    throw new SluiceError(
      "INVALID_OPTION",
      "--partial needs supplies and demands or an assignment, and this file has neither",
    );
  }
  const misplaced = FOR_SUPPLIES.find((name) => flags[name] !== undefined);
  if (misplaced && !PROBLEMS[command].settings.includes("tolerance"))
    throw new SluiceError("INVALID_OPTION", `${asFlag(misplaced)} needs supplies and demands, and this file has none`);
  const settings = Object.fromEntries(FOR_SUPPLIES.map((name) => [name, flags[name]]));
  return run.answer(command, input, { ...settings, ...(flags.partial && partial) });
}

export async function runConvert(path: string, flags: Flags): Promise<number> {
  const run = new Run(path, flags, "json");
  const weightIs = run.format !== "dimacs" ? undefined : flags.source ? "capacity" : "cost";
  const input = run.read((request) => readAnything({ ...request, keepsExtras: true }, { weightIs }));
  const ends = run.endsIn(input);
  const converted = { ...(ends ? withZonesClosed(input, ends) : input), ...ends } as Input;
  if (run.format === "dimacs") checkDimacsEnding(flags.output ?? "-", dimacsKindOf(converted));
  await run.write(converted);
  return Exit.solved;
}

/** The result says which problem it answers and with which options. Ends that a flag or the file names replace its own. */
export function runVerify(path: string, resultPath: string, flags: Flags): number {
  refuseSharedInput([resultPath, ...pathsOf(path, flags)]);
  const run = new Run(path, flags, "text");
  const result = readFile(resultPath, (chunks) => readResultJson({ chunks }, new Reading({}, asFlag)));
  const { problem, options } = isObject(result) ? result : { problem: undefined, options: undefined };
  const command = commandThatGives(problem);
  const settings = { maximize: isObject(options) && options.maximize === true };
  const input = run.read((request) => (command ? readInput(command, { ...request, settings }) : readAnything(request)));
  const ends = isObject(options) && "source" in options ? run.endsIn(input) : undefined;
  const verdict = checkResult(input, result, ends);
  const asked = commandAskedBy(input);
  if (verdict.valid && asked && asked !== command && !(asked === "transport" && command === "mincost"))
    run.reading.note(`the file asks for ${asked}, and the result is of ${command}`);
  if (!verdict.valid && input.kind === "network" && command && input.extras) {
    run.reading.note(
      "the file must be read as it was for the solve, so repeat any flag such as --undirected or --nodes",
    );
  }
  printLines([printable(verdictLine(verdict))]);
  return verdict.valid ? Exit.solved : Exit.noSolution;
}
