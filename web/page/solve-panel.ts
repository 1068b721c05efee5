/** The Solve tab: examples, a person's own files, and the settings. */

import type { Edit } from "../../src/tasks/edit.js";
import { printable } from "../../src/text/printable.js";
import type { FileJob, Read, View } from "../protocol.js";
import { sourceOf } from "./client.js";
import { Desk } from "./desk.js";
import { byId, element, showText } from "./dom.js";
import { Form, optionsIn, settingsIn } from "./form.js";
import { held, takeIn, without } from "./intake.js";
import type { End } from "./picture-view.js";
import { ReadingView } from "./reading-view.js";
import type { Panel, ResultView } from "./result-view.js";
import { isExample, ownPartOf } from "./shelf.js";
import { SourceBox, typedFile } from "./source-box.js";
import type { Store } from "./store.js";
import type { UndoBar } from "./undo-bar.js";
import { blankWork, type HeldFile, type Values, type Work } from "./work.js";

function namesOf(files: readonly HeldFile[]): string {
  return printable(files.map(({ name }) => name).join(" and "));
}

export class SolvePanel implements Panel {
  readonly desk: Desk;
  readonly #results: ResultView;
  readonly #form: Form;
  readonly #reading = new ReadingView((name, value) => this.#set({ [name]: value }));
  readonly #file: SourceBox;
  readonly #nodes: SourceBox;
  readonly #whichTable = byId<HTMLSelectElement>("which-table");
  /** What the box held before it was cleared, until something is set for the empty box. */
  #cleared: HeldFile | undefined;
  /** Files are taken in one lot at a time, since each depends on the work that the last one left. */
  #arrivals = Promise.resolve();

  constructor(results: ResultView, store: Store, undoBar: UndoBar, onChange: (isOther: boolean) => void) {
    this.#results = results;
    this.desk = new Desk(store, undoBar, (isOther) => {
      this.render(isOther);
      onChange(isOther);
    });
    this.#form = new Form(
      (command) => {
        this.#cleared = undefined;
        this.desk.change({ command });
        results.solve(this, false);
      },
      (name, value) => this.#set({ [name]: value }),
    );
    const preview = (file: HeldFile): Promise<string | undefined> =>
      results.client.preview(file, optionsIn(this.#work.values).encoding);
    this.#file = new SourceBox(byId("file-box"), {
      typedName: "your text",
      preview,
      onText: (file, isWhole) => this.#onText(file, isWhole),
      onFiles: (files) => this.takeFiles(files, null),
    });
    this.#nodes = new SourceBox(byId("nodes-box"), {
      typedName: "the node table",
      preview,
      onText: (file, isWhole) => this.#onNodeText(file, isWhole),
      onFiles: (files) => this.takeFiles(files, byId("nodes-box")),
    });
    this.#whichTable.onchange = () => this.render(false);
    // On a phone the data stands below the answer.
    byId("open-first").onclick = () => byId("file-box").querySelector("input")?.click();
    byId("remove").onclick = () => {
      this.desk.remove();
      byId("example").focus();
    };
    byId("swap").onclick = () => {
      const { file, nodes } = this.#work;
      const swapped = nodes.toSpliced(this.#tableIndex, 1, ...(file ? [file] : []));
      this.desk.replace({ ...this.#work, file: nodes[this.#tableIndex], nodes: swapped }, "");
    };
  }

  get #work(): Work {
    return this.desk.work;
  }

  get #tableIndex(): number {
    return Math.max(Math.min(this.#whichTable.selectedIndex, this.#work.nodes.length - 1), 0);
  }

  render(isOther: boolean): void {
    const work = this.#work;
    const index = this.#tableIndex;
    this.desk.shelf.show(work);
    showText(byId("remove"), this.desk.shelf.has(work) ? (isExample(work) ? "Reset" : "Remove") : undefined);
    this.#form.showValues(work.values);
    this.#form.showCommand(work.command ?? this.#form.problem.command);
    this.#whichTable.replaceChildren(...work.nodes.map(({ name }) => element("option", {}, printable(name))));
    Object.assign(this.#whichTable, { selectedIndex: index, hidden: work.nodes.length < 2 });
    byId("swap").hidden = work.nodes.length === 0;
    void this.#file.show(work.file);
    void this.#nodes.show(work.nodes[index]);
    const details = byId<HTMLDetailsElement>("nodes-box");
    if (isOther) details.open = work.nodes.length > 0 || details.contains(document.activeElement);
    this.#showNodesBox();
  }

  #showNodesBox(): void {
    const { controls } = this.#form.problem;
    byId("nodes-box").hidden = !controls.includes("precedence") && !controls.includes("nodes") && !!this.#work.file;
  }

  #set(values: Values): void {
    this.#cleared = undefined;
    const unset = Object.keys(values).filter((name) => values[name] === "");
    this.desk.change({ values: without({ ...this.#work.values, ...values }, unset) });
    this.#results.solveSoon(this, false);
  }

  /** Says what went on with the new data, and offers to drop it. */
  #replaceData(next: Work, text: string): void {
    const { file, nodes, command, values, edits } = next;
    const kept = nodes.filter((table) => this.#work.nodes.includes(table));
    const parts = [
      kept.length > 0 && "node table",
      command && "problem",
      Object.keys(values).length > 0 && "settings",
      edits.length > 0 && "changes",
    ].filter((part) => typeof part === "string");
    const had = this.#work.file ?? this.#cleared;
    const act = (): void => {
      const now = this.#work;
      const own = now.nodes.filter((table) => !kept.includes(table));
      this.desk.replace({ ...blankWork(), id: now.id, file: now.file, nodes: own }, "Started afresh.");
    };
    const said = `${text} Kept: your ${new Intl.ListFormat("en-GB").format(parts)}.`;
    if (parts.length > 0 && had && file && file !== had) this.desk.replace(next, said, { label: "Start afresh", act });
    else this.desk.replace(next, text);
  }

  #onText(file: HeldFile | undefined, isWhole: boolean): void {
    const work = this.#work;
    const text = file ? "Replaced the data." : "Cleared the data.";
    if (isWhole && isExample(work)) this.desk.replace({ ...ownPartOf(work), file }, text);
    else if (isWhole && work.file) this.#replaceData({ ...work, file, values: without(work.values, ["sheet"]) }, text);
    else this.desk.change({ file, ...(isWhole && { values: without(work.values, ["sheet"]) }) });
    this.#cleared = file || isExample(work) ? undefined : work.file;
    this.#results.solveSoon(this, !isWhole);
  }

  #onNodeText(file: HeldFile | undefined, isWhole: boolean): void {
    const work = this.#work;
    const nodes = work.nodes.toSpliced(this.#tableIndex, 1, ...(file ? [file] : []));
    if (isWhole && work.nodes.length > 0)
      this.desk.replace({ ...work, nodes }, file ? "Replaced the node table." : "Cleared the node table.");
    else this.desk.change({ nodes });
    this.#results.solveSoon(this, true);
  }

  /** The work may change while the files are looked at, and the outcome must follow from the latest. */
  async #takeIn(files: HeldFile[], isPasted: boolean): Promise<Work> {
    const [work, { client }] = [this.#work, this.#results];
    const next = await takeIn(work, { files, isPasted, cleared: this.#cleared }, (file) => client.survey(file));
    return work === this.#work ? next : this.#takeIn(files, isPasted);
  }

  #arrive(read: () => Promise<HeldFile[]>, isPasted: boolean, areTables: boolean): void {
    this.#arrivals = this.#arrivals.then(() =>
      this.#results.whileOpening(async () => {
        const files = await read();
        const next = areTables ? { ...this.#work, nodes: files } : await this.#takeIn(files, isPasted);
        this.#replaceData(next, isPasted ? "Took in the pasted text." : `Opened ${namesOf(files)}.`);
      }),
    );
  }

  takeFiles(files: File[], target: Element | null): void {
    this.#arrive(() => Promise.all(files.map(held)), false, Boolean(target?.closest("#nodes-box")));
  }

  takeText(text: string): void {
    this.#arrive(async () => [typedFile("pasted text", text)], true, false);
  }

  job(): FileJob | string {
    const { file, nodes, command, values, edits, missing } = this.#work;
    if (missing)
      return `${printable(missing.join(" and "))} was too large to keep. Open it again; your settings and changes are still here.`;
    if (!file && nodes.length > 0) return "There is a node table, but no lanes yet. Open, drop or paste them too.";
    if (!file) return "There is no data yet. Choose an example, or type, paste or drop a file.";
    const [settings, options] = [settingsIn(values), optionsIn(values)];
    return { file: sourceOf(file), companions: nodes.map(sourceOf), command, settings, options, edits: [...edits] };
  }

  get edits(): readonly Edit[] {
    return this.#work.edits;
  }

  setEdits(edits: readonly Edit[], loss?: string): void {
    if (loss) this.desk.replace({ ...this.#work, edits }, loss);
    else this.desk.change({ edits });
  }

  onRead(read: Read | undefined, isRefused: boolean): void {
    if (read?.command) this.#form.showCommand(read.command);
    this.#showNodesBox();
    this.#reading.show(read, this.#work.values, isRefused);
  }

  onView(view: View | undefined): boolean {
    if (!view) return false;
    const hint = this.#form.problem.needsEnds ? "a name" : "optional";
    for (const end of ["source", "sink"] as const)
      this.#form.control(end).setAttribute("placeholder", view.ends[end] ?? hint);
    return this.#form.problem.controls.includes("source");
  }

  async afterView(): Promise<void> {
    this.#reading.showOneWay(await this.#results.ask(this.#results.client.call("tryBothWays")));
  }

  onPick(end: End, name: string): void {
    const { values } = this.#work;
    const other = end === "source" ? "sink" : "source";
    this.#set({ [end]: name, ...(values[other] === name && { [other]: values[end] ?? "" }) });
  }

  lineIn(message: string): (() => void) | undefined {
    return this.#file.lineIn(message) ?? this.#nodes.lineIn(message);
  }
}
