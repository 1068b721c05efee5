/** A person's changes to an input: what each means, whether it applies, and what it replaced. */

import { quote, SluiceError } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import { meaningsOf } from "../formats/records/notation.js";
import { ListedCosts } from "../network/bipartite/model.js";
import { type Quantity, QuantityColumn } from "../network/quantities.js";
import { decimalOf, formatDecimal } from "../numbers/decimal.js";
import {
  type Alterations,
  blankOf,
  type EditableField,
  numberIn,
  type Rebuilt,
  type Rules,
  rebuild,
} from "./rebuild.js";
import { isLane, keyOf, type Lane, Roster, type SiteOrLane } from "./roster.js";

export type { EditableField };

/** Numbers stay as they were typed. */
export type Edit =
  | { kind: "number"; of: SiteOrLane; field: EditableField; text: string }
  | { kind: "close"; of: SiteOrLane }
  | { kind: "add"; of: Lane; capacity: string; cost: string };

/** An edit in words. */
export interface Change {
  what: string;
  was: string;
  now: string;
  /** `"same"` changes nothing. `"idle"` is for other data or another problem, and `"faulty"` is not valid. */
  state: "applied" | "same" | "idle" | "faulty";
  /** Why an idle or a faulty one is left out. */
  reason?: string;
}

export interface Edited extends Rebuilt, Pick<Alterations, "closedLanes" | "closedSites"> {
  roster: Roster;
  /** One for each edit. */
  changes: Change[];
}

const FIELD_NAMES: Readonly<Record<EditableField, string>> = {
  capacity: "capacity",
  cost: "cost",
  lower: "lower bound",
  supply: "supply",
  nodeCapacity: "capacity",
  value: "value",
  wins: "wins",
};

/** A matrix has every pair already. */
export function canAddLanes(input: Input): boolean {
  return input.kind === "bipartite" ? input.bipartite.costs instanceof ListedCosts : input.kind === "network";
}

export function canClose({ kind }: Input): boolean {
  return kind !== "items" && kind !== "league";
}

/** `blank` is what no text means. If it is infinite, it may be written out too. */
function valueIn(text: string, field: EditableField, blank: number): number | string {
  if (text.trim() === "") return blank;
  const { point, comma } = meaningsOf(text);
  const plain = point ?? comma;
  if (plain === "Infinity" && !Number.isFinite(blank)) return blank;
  if (point !== undefined && comma !== undefined && point !== comma && text.includes(",")) {
    throw new SluiceError("INVALID_NUMBER", `${quote(text)} could be ${point} or ${Number(comma)}; write one of those`);
  }
  const column = new QuantityColumn(1);
  column.read(0, plain ?? text, { describe: () => `the new ${FIELD_NAMES[field]}` });
  const value = column.finish().at(0);
  if (FIELD_NAMES[field] === "capacity" && Number(value) < 0)
    throw new SluiceError("INVALID_BOUNDS", `the new capacity is ${value}, but must be 0 or more`);
  return value;
}

function shown(value: Quantity, field: EditableField): string {
  if (!Number.isFinite(Number(value))) return field === "cost" ? "forbidden" : "no limit";
  return typeof value === "number" ? formatDecimal(decimalOf(value)) : String(value);
}

export function nameOf(subject: SiteOrLane): string {
  if (!isLane(subject)) return String(subject.id);
  return `${subject.from} → ${subject.to}${subject.nth > 0 ? ` (no. ${subject.nth + 1})` : ""}`;
}

/** An edit with its place in the input. */
interface Step {
  edit: Edit;
  index: number;
  change: Change;
  numbers: Alterations["numbers"];
}

/** Before the input is consulted. */
function wordingOf(edit: Edit): Change {
  const name = nameOf(edit.of);
  if (edit.kind === "close") return { what: name, was: "open", now: "closed", state: "applied" };
  if (edit.kind === "add") return { what: name, was: "absent", now: "added", state: "applied" };
  const what = `${FIELD_NAMES[edit.field].replace(/^./, (first) => first.toUpperCase())} of ${name}`;
  return { what, was: "", now: edit.text, state: "applied" };
}

/** Leaves a step out, with the reason, if it throws. */
function guarded(step: Step, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof SluiceError)) throw error;
    Object.assign(step.change, { state: "faulty", reason: error.message });
  }
}

function readStep({ edit, index, change, numbers }: Step, steps: Step[], input: Input, rules: Rules): void {
  const read = (field: EditableField, text: string): string => {
    const value = valueIn(text, field, blankOf(field, input, rules));
    numbers.push({ field, index, value });
    return shown(value, field);
  };
  if (edit.kind === "add") {
    const fields = (["capacity", "cost"] as const).filter((field) => rules.fields.includes(field));
    change.now = ["added", ...fields.map((field) => `${field} ${read(field, edit[field])}`)].join(", ");
  }
  if (edit.kind !== "number") return;
  const blank = blankOf(edit.field, input, rules);
  const adding = steps.find((step) => step.edit.kind === "add" && keyOf(step.edit.of) === keyOf(edit.of));
  const old =
    numberIn(input, edit.field, index, blank) ?? adding?.numbers.find(({ field }) => field === edit.field)?.value;
  change.was = shown(old ?? blank, edit.field);
  change.now = read(edit.field, edit.text);
  if (change.now === change.was) change.state = "same";
}

function alterationsOf(steps: Step[], roster: Roster): Alterations {
  const closed = (ofLanes: boolean): Set<number> =>
    new Set(steps.filter(({ edit }) => edit.kind === "close" && isLane(edit.of) === ofLanes).map(({ index }) => index));
  const [closedLanes, closedSites] = [closed(true), closed(false)];
  for (let lane = 0; closedSites.size > 0 && lane < roster.from.length; lane++)
    if (closedSites.has(roster.from[lane]) || closedSites.has(roster.to[lane])) closedLanes.add(lane);
  return { numbers: steps.flatMap(({ numbers }) => numbers), closedLanes, closedSites };
}

function stepsOf(edits: readonly Edit[], input: Input, roster: Roster, rules: Rules): Step[] {
  const steps: Step[] = [];
  for (const edit of edits) {
    const step = { edit, index: roster.indexOf(edit.of), change: wordingOf(edit), numbers: [] };
    const isUsed =
      edit.kind === "number"
        ? rules.fields.includes(edit.field)
        : (edit.kind === "add" ? canAddLanes : canClose)(input);
    if (isUsed && step.index >= 0) guarded(step, () => readStep(step, steps, input, rules));
    else {
      const reason = isUsed
        ? `the data has no such ${isLane(edit.of) ? "lane" : "name"}`
        : "this problem does not use it";
      Object.assign(step.change, { state: "idle", reason });
    }
    steps.push(step);
  }
  return steps;
}

/** An edit that does not apply or is not valid is left out, and its change says why. */
export function applyEdits(input: Input, edits: readonly Edit[], rules: Rules): Edited {
  const additions = edits.flatMap((edit) => (edit.kind === "add" && canAddLanes(input) ? [edit] : []));
  // A lane with a bad number is not added at all, so it must be known before the lanes are numbered.
  const tried = stepsOf(
    additions,
    input,
    new Roster(
      input,
      additions.map(({ of }) => of),
    ),
    rules,
  );
  const sound = tried.filter(({ change }) => change.state === "applied");
  const roster = new Roster(
    input,
    sound.map(({ edit }) => edit.of as Lane),
  );
  const steps = stepsOf(edits, input, roster, rules).map((step) => ({
    ...step,
    change: tried.find(({ edit }) => edit === step.edit)?.change ?? step.change,
  }));
  const applied = (some: Step[]): Step[] => some.filter(({ change }) => change.state === "applied");
  const build = (some: Step[]): Edited => {
    const alterations = alterationsOf(applied(some), roster);
    const { closedLanes, closedSites } = alterations;
    const changes = steps.map(({ change }) => change);
    return { ...rebuild(input, roster, alterations, rules), roster, closedLanes, closedSites, changes };
  };
  try {
    return build(steps);
  } catch (error) {
    if (!(error instanceof SluiceError)) throw error;
    // Numbers that are each valid may not be together, as a lower bound above a capacity. The later one gives way.
    applied(steps).forEach((step, at, all) => void guarded(step, () => build(all.slice(0, at + 1))));
    return build(steps);
  }
}
