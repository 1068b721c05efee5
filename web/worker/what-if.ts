/** Solves an input as it was read and as it was edited, each time from the last result that fits. */
import { describe, solve } from "../../src/catalogue/dispatch.js";
import { PROBLEMS } from "../../src/catalogue/problems.js";
import { SluiceError } from "../../src/errors/error.js";
import type { Input } from "../../src/formats/inputs.js";
import { Reading } from "../../src/formats/reading.js";
import { describeInput, describeRounding } from "../../src/present/describe/describe.js";
import { type Description, withFullStop } from "../../src/present/description.js";
import { applyEdits, type Edit, type Edited } from "../../src/tasks/edit.js";
import { keyOf } from "../../src/tasks/roster.js";
import type { Settings } from "../../src/tasks/settings.js";
import type { InputOrAnswer, Result } from "../../src/tasks/task.js";
import { asControl } from "../labels.js";
import type { Loaded } from "./load.js";
import { reportStage } from "./stage.js";

export interface DescribedAnswer {
  data: InputOrAnswer;
  description: Description;
  notes: string[];
}

/** An input that was read is still shown if the settings do not fit it, so that its nodes can be clicked. */
export function solveAndDescribe(
  { command, heading }: Loaded,
  input: Input,
  settings: Settings,
  start?: Result,
): DescribedAnswer {
  const notes = new Set<string>();
  const reading = new Reading({ onNote: (note) => notes.add(note) }, asControl);
  const made = (data: InputOrAnswer, usual: Description): DescribedAnswer => ({
    data,
    description: { ...usual, ...heading?.(usual, data.result) },
    notes: [...notes],
  });
  try {
    const solveOptions = { onProgress: ({ stage }: { stage: string }) => reportStage(stage) };
    const data = solve(command, input, { settings, reading, solveOptions, start });
    if (data.result.rounded) notes.add(describeRounding(data.result.rounded));
    return made(data, describe(data, asControl));
  } catch (error) {
    if (!(error instanceof SluiceError)) throw error;
    return made(input, { ...describeInput(input), label: "Not solved yet", sentence: withFullStop(error.message) });
  }
}

/** Equal for two edited inputs with the same nodes and edges. */
function structureOf({ roster, keptLanes, keptSites, closedLanes, closedSites }: Edited): string {
  const removed = keptLanes || keptSites ? [[...closedLanes], [...closedSites]] : [];
  return JSON.stringify([roster.added.map(keyOf), removed]);
}

export class WhatIf {
  readonly loaded: Loaded;
  readonly settings: Settings;
  readonly original: DescribedAnswer;
  /** The last optimal result, and the shape that it is for. */
  #last: { shape: string; result: Result } | undefined;

  constructor(loaded: Loaded, settings: Settings) {
    this.loaded = loaded;
    this.settings = settings;
    this.original = solveAndDescribe(loaded, loaded.input, settings);
  }

  edited(edits: readonly Edit[]): Edited {
    const fields = PROBLEMS[this.loaded.command].reads.columns;
    return applyEdits(this.loaded.input, edits, { fields, maximize: this.settings.maximize === true });
  }

  solve(edited: Edited): DescribedAnswer {
    if (edited.input === this.loaded.input) {
      this.#last = undefined;
      return this.original;
    }
    const shape = structureOf(edited);
    const original = shape === structureOf(this.edited([])) ? this.original.data.result : undefined;
    const start = this.#last?.shape === shape ? this.#last.result : original;
    const made = solveAndDescribe(this.loaded, edited.input, this.settings, start);
    if (made.data.result?.status === "optimal") this.#last = { shape, result: made.data.result };
    return made;
  }
}
