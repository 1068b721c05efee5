/** Reads a job's files, once for as long as they and the way to read them stay the same. */

import { commandAskedBy, readInput } from "../../src/catalogue/dispatch.js";
import { JUDGE_READERS, type JudgeTask } from "../../src/catalogue/judge.js";
import { type Command, PROBLEMS } from "../../src/catalogue/problems.js";
import { SluiceError } from "../../src/errors/error.js";
import type { Input } from "../../src/formats/inputs.js";
import { kindOf } from "../../src/formats/kind.js";
import { type Opened, openFile } from "../../src/formats/open.js";
import { inFile, type NamedFile, Reading } from "../../src/formats/reading.js";
import { shapeOf } from "../../src/formats/table/shape.js";
import type { Chunks } from "../../src/formats/text/chunks.js";
import { type ReadRequest, readAnything, readProblem } from "../../src/tasks/readers.js";
import type { SettingName, Settings } from "../../src/tasks/settings.js";
import { asControl } from "../labels.js";
import type { FileJob, JudgeJob, Read, Refusal, Source } from "../protocol.js";
import { menusOf, rolesOf } from "./menus.js";
import { reportStage } from "./stage.js";

const CHUNK_BYTES = 2 ** 20;

export interface Loaded extends Partial<JudgeTask> {
  command: Command;
  input: Input;
  read: Read;
}

export function* chunksOf(blob: Blob): Chunks {
  for (let start = 0; start < blob.size; start += CHUNK_BYTES) {
    if (start > 0) reportStage(`reading the file, ${Math.floor((100 * start) / blob.size)}%`);
    yield new Uint8Array(new FileReaderSync().readAsArrayBuffer(blob.slice(start, start + CHUNK_BYTES)));
  }
}

export function namedFile({ name, blob }: Source): NamedFile {
  return { name, chunks: chunksOf(blob) };
}

/** A plain edge table may be long, and is judged by its header alone. */
function guessCommand(request: ReadRequest): Command {
  const { opened, reading, nodes = [] } = request;
  if (opened.format !== "table") return commandAskedBy(readAnything(request)) ?? "maxflow";
  const { table, nodeSheets = [] } = opened;
  const hasAmounts = nodes.length + nodeSheets.length > 0 || table.hasColumns("supply", "demand");
  const isPlain =
    !hasAmounts && (kindOf(opened, reading) ?? "network") === "network" && shapeOf(table, "network") === "edges";
  const byHeader = table.hasColumns("cost") && !table.hasColumns("capacity") ? "paths" : "maxflow";
  if (isPlain) return byHeader;
  try {
    return commandAskedBy(readProblem(request)) ?? byHeader;
  } catch (error) {
    // The reading that follows reports the fault, with the controls of a problem that could mend it.
    if (error instanceof SluiceError) return hasAmounts ? "mincost" : byHeader;
    throw error;
  }
}

/** Only what the problem takes, so that what was set for another can stay set. */
function only<Values extends object>(values: Values, takes: (name: string) => boolean): Values {
  return Object.fromEntries(Object.entries(values).filter(([name]) => takes(name))) as Values;
}

export function settingsFor(command: Command, settings: Settings): Settings {
  return only(settings, (name) => PROBLEMS[command].settings.includes(name as SettingName));
}

const FOR_EVERY_FILE = ["decimal", "header", "delimiter", "encoding", "sheet"];

/** A refusal says what was read so far, so that a menu can mend it. */
export function loadFile({ file, companions, command: asked, settings, options }: FileJob): Loaded | Refusal {
  const notes = new Set<string>();
  // A guess uses up what it opens, but for DIMACS, and what it assumes on the way is no note.
  let reading = new Reading(options, asControl);
  let command = asked;
  const request = (opened: Opened, takes: readonly string[]): ReadRequest => ({
    opened,
    reading,
    settings: command ? settingsFor(command, settings) : settings,
    nodes: takes.includes("nodes") ? companions.map(namedFile) : [],
    precedence: takes.includes("precedence") && opened.format === "minelib" ? companions.map(namedFile)[0] : undefined,
    keepsExtras: true,
  });
  const soFar = (): Read => ({ command, menus: menusOf(reading.account, command), notes: [...notes] });
  try {
    return inFile(file.name, () => {
      const first = asked ? undefined : openFile(namedFile(file), reading);
      command ??= guessCommand(request(first as Opened, [first?.format === "minelib" ? "precedence" : "nodes"]));
      const { reads } = PROBLEMS[command];
      const taken: readonly string[] = [...FOR_EVERY_FILE, ...reads.options, ...rolesOf(command)];
      const own = only(options, (name) => taken.includes(name));
      reading = new Reading({ ...own, onNote: (note) => notes.add(note) }, asControl);
      const opened = first?.format === "dimacs" ? first : openFile(namedFile(file), reading);
      const input = readInput(command, request(opened, reads.isNetwork ? ["nodes"] : reads.options));
      return { command, input, read: soFar() };
    });
  } catch (error) {
    if (error instanceof SluiceError) return { refusal: error.message, read: soFar() };
    throw error;
  }
}

function readJudged({ file, letter }: JudgeJob): Loaded {
  return { ...inFile(file.name, () => JUDGE_READERS[letter](chunksOf(file.blob))), read: { menus: [], notes: [] } };
}

/** A guessed command is known by both its keys. */
let last: { keys: string[]; loaded: Loaded } | undefined;

export function load(job: FileJob | JudgeJob): Loaded | Refusal {
  const keyFor = (command: Command | undefined): string =>
    JSON.stringify([
      job.file.version,
      "letter" in job
        ? job.letter
        : [command, job.companions.map(({ version }) => version), job.options, job.settings.maximize],
    ]);
  const key = keyFor("letter" in job ? undefined : job.command);
  if (last?.keys.includes(key)) return last.loaded;
  last = undefined;
  const loaded = "letter" in job ? readJudged(job) : loadFile(job);
  if ("input" in loaded) last = { keys: [key, keyFor(loaded.command)], loaded };
  return loaded;
}
