/** The right-hand side of the page: progress, errors, and the answer with its picture and tables. */
import { headlineOf, noteLine } from "../../src/present/description.js";
import type { Edit } from "../../src/tasks/edit.js";
import { printable } from "../../src/text/printable.js";
import type { Download, FileJob, JudgeJob, Picture, Read, View } from "../protocol.js";
import { ChangesView } from "./changes-view.js";
import { Client, Stopped } from "./client.js";
import { afterTyping, byId, element, showText, TYPING_PAUSE } from "./dom.js";
import { type End, PictureView } from "./picture-view.js";
import { TableView } from "./table-view.js";

/** A solve that is over sooner shows no progress. */
const QUIET_MILLISECONDS = 250;

/** What a tab supplies. */
export interface Panel {
  /** While there is no input, a sentence that says so. */
  job(): FileJob | JudgeJob | string;
  onRead?(read: Read | undefined, isRefused: boolean): void;
  /** Hears of each answer, or that there is none. Returns whether a click may pick an end. */
  onView(view: View | undefined): boolean;
  /** For what may take longer, once the answer stands. */
  afterView(): Promise<void>;
  onPick?(end: End, name: string): void;
  lineIn(message: string): (() => void) | undefined;
  /** Absent where nothing can be changed. */
  edits?: readonly Edit[];
  setEdits?(edits: readonly Edit[], loss?: string): void;
}

export class ResultView {
  readonly client = new Client((stage) => this.#showStage(stage));
  readonly #picture = new PictureView((end, name) => this.#panel?.onPick?.(end, name));
  readonly #search = byId<HTMLInputElement>("search");
  readonly #tables: TableView;
  readonly #changes: ChangesView;
  #panel: Panel | undefined;
  /** Counts solves, so that a late reply to an earlier one is dropped. */
  #turn = 0;
  #started = 0;
  #name = "";
  #shownEdits: readonly Edit[] = [];
  /** Whether a solve that was overtaken would have begun the view afresh. */
  #losesPlace = false;

  constructor() {
    const changes = new ChangesView({
      edits: () => this.#panel?.edits ?? [],
      setEdits: (edits, loss) => {
        this.#panel?.setEdits?.(edits, loss);
        if (this.#panel) this.solveSoon(this.#panel, true);
      },
      onFinding: async (marks) => {
        const reply = await this.ask(this.client.call("mark", marks));
        if (reply) this.#picture.mark(reply, true);
      },
      laneBetween: (from, to) => this.client.call("laneBetween", from, to).catch(() => undefined),
    });
    this.#changes = changes;
    this.#tables = new TableView({
      rows: (query) => this.ask(this.client.call("rows", query)),
      lateCells: (table, rows) => this.ask(this.client.call("lateCells", table, rows)),
      find: (like) => changes.find(like),
      put: (edit) => changes.put(edit),
      toggleClosed: (subject) => changes.toggleClosed(subject),
      onChoose: (isAsked) => void this.#mark(isAsked),
    });
    this.#search.oninput = afterTyping(async () => {
      if (byId("answer").hidden) return;
      await this.#tables.search(this.#search.value);
      await this.#mark(false);
    });
    this.#search.onkeydown = (event) => {
      if (event.key !== "ArrowDown" && event.key !== "Enter") return;
      event.preventDefault();
      this.#tables.focus();
    };
    for (const type of ["focusin", "input"]) addEventListener(type, ({ target }) => void this.#suggest(target));
    byId("retry").onclick = () => this.#panel && this.solve(this.#panel, true);
    byId("cancel").onclick = () => {
      this.#turn++;
      this.client.stop();
      this.#showNothing("cancelled");
      byId("retry").focus();
    };
    for (const button of byId("downloads").querySelectorAll("button"))
      button.onclick = () => this.#download(button.name as Download);
  }

  /** A reply, or undefined if a newer solve has overtaken it. */
  async ask<Value>(reply: Promise<Value>): Promise<Value | undefined> {
    const turn = this.#turn;
    try {
      const value = await reply;
      return turn === this.#turn ? value : undefined;
    } catch (error) {
      if (!(error instanceof Stopped) && turn === this.#turn) this.#showError((error as Error).message);
      return undefined;
    }
  }

  async #suggest(target: EventTarget | null): Promise<void> {
    if (!(target instanceof HTMLInputElement) || !target.list) return;
    const side = target.id === "lane-to" ? "right" : "left";
    const names = await this.ask(this.client.call("suggest", target.value, side));
    if (names) byId("names").replaceChildren(...names.map((value) => element("option", { value })));
  }

  #showStage(stage: string): void {
    byId("stage").textContent = `${((performance.now() - this.#started) / 1000).toFixed(1)} s · ${stage}`;
  }

  #setState(state: string): void {
    byId("results").dataset.state = state;
    byId("progress").hidden = state !== "busy";
    byId("cancelled").hidden = state !== "cancelled";
    byId("empty").hidden = state !== "empty";
  }

  #showNothing(state: string, read?: Read): void {
    this.#setState(state);
    byId("answer").hidden = true;
    byId("error").hidden = true;
    this.#changes.show(undefined, []);
    this.#panel?.onRead?.(read, read !== undefined);
    this.#panel?.onView(undefined);
  }

  #showError(message: string): void {
    const showLine = this.#panel?.lineIn(message);
    byId("error").hidden = false;
    byId("error-text").textContent = printable(message);
    Object.assign(byId("show-line"), { hidden: !showLine, onclick: showLine });
  }

  /** Overtakes whatever is under way. Progress is shown if this turn is still starting after a while. */
  #begin(pause: number): number {
    const turn = ++this.#turn;
    const { dataset } = byId("results");
    this.#started = performance.now();
    this.#showStage("starting");
    dataset.state = "starting";
    setTimeout(
      () => turn === this.#turn && dataset.state === "starting" && this.#setState("busy"),
      pause + QUIET_MILLISECONDS,
    );
    return turn;
  }

  /** Frees the worker for a look at new files. If one cannot be read, the work is shown as it was, with the reason. */
  async whileOpening(open: () => Promise<void>): Promise<void> {
    this.#begin(0);
    try {
      await this.client.makeWay(false);
      await open();
    } catch (error) {
      if (this.#panel) await this.solve(this.#panel, true);
      this.#showError(`The file could not be opened: ${(error as Error).message}`);
    }
  }

  /** For other data, whose names are others. */
  clearSearch(): void {
    this.#search.value = "";
    this.#tables.forgetSearch();
  }

  /** Waits for a pause in typing. */
  solveSoon(panel: Panel, keepsPlace: boolean): void {
    void this.solve(panel, keepsPlace, TYPING_PAUSE);
  }

  /** With `keepsPlace`, the zoom and the table stay as they are. */
  async solve(panel: Panel, keepsPlace: boolean, pause = 0): Promise<void> {
    const turn = this.#begin(pause);
    if (panel !== this.#panel) this.#showNothing("starting");
    this.#panel = panel;
    this.#losesPlace ||= !keepsPlace;
    try {
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (turn === this.#turn) await this.client.makeWay(!this.#losesPlace);
      if (turn !== this.#turn) return;
      const job = panel.job();
      if (typeof job === "string") {
        byId("empty-text").textContent = job;
        return this.#showNothing("empty");
      }
      const reply = await this.client.call("solve", job, this.#picture.roomBeside("edits" in job));
      if (turn !== this.#turn) return;
      this.#name = job.file.name;
      if ("refusal" in reply) {
        this.#showNothing("failed", reply.read);
        this.#showError(reply.refusal);
      } else await this.#show(reply, panel, "edits" in job ? job.edits : undefined, turn);
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#showNothing("failed");
      this.#showError((error as Error).message);
    }
  }

  #showHeading(view: View): void {
    for (const id of ["error", "progress", "proof"]) byId(id).hidden = true;
    Object.assign(byId("answer"), { hidden: false, className: `card summary ${view.status}` });
    showText(byId("label"), printable(view.label));
    showText(byId("figure"), view.figure);
    showText(byId("change"), view.change && printable(view.change));
    showText(byId("sentence"), printable(view.sentence));
    showText(byId("edited-answer"), view.change && printable(`${headlineOf(view)} (${view.change})`));
    byId("downloads").hidden = view.status === "unsolved";
    byId("notes").replaceChildren(...view.notes.map((note) => element("li", {}, printable(noteLine(note)))));
  }

  async #show(view: View, panel: Panel, edits: Edit[] | undefined, turn: number): Promise<void> {
    const keepsPlace = !this.#losesPlace;
    this.#losesPlace = false;
    this.#showHeading(view);
    panel.onRead?.(view.read, false);
    this.#changes.show(edits && view, edits ?? []);
    // A number that was just typed back to what it was is no change any more. An older one may be again, with other data.
    const remaining = edits?.filter(
      (edit, at) => view.changes[at].state !== "same" || !keepsPlace || this.#shownEdits.includes(edit),
    );
    if (remaining && remaining.length !== edits?.length) panel.setEdits?.(remaining);
    this.#shownEdits = remaining ?? [];
    this.#picture.show(view.picture, panel.onView(view));
    if (!keepsPlace) this.#picture.fit();
    await this.#tables.show(view.tables, keepsPlace);
    if (turn !== this.#turn) return;
    this.#setState("shown");
    if (this.#tables.chosen !== undefined || this.#search.value) await this.#mark(false);
    if (turn !== this.#turn) return;
    await Promise.all([this.#check(), panel.afterView()]);
  }

  async #check(): Promise<void> {
    const verdict = await this.ask(this.client.call("check"));
    if (!verdict) return;
    const className = verdict.proven ? "proven" : verdict.valid ? "unproven" : "invalid";
    Object.assign(byId("proof"), { hidden: false, className });
    byId("proof").replaceChildren(element("strong", {}, verdict.grade), `: ${printable(verdict.reason)}.`);
  }

  /** Shows a person's own answer beside Sluice's, or with no picture takes it away. */
  showOwn(picture: Picture | undefined): void {
    this.#picture.showOwn(picture);
  }

  /** The chosen row, or else what the search finds. A solve that is under way marks them when it is done. */
  async #mark(scrolls: boolean): Promise<void> {
    if (byId("results").dataset.state !== "shown") return;
    const { name, chosen } = this.#tables;
    const reply = await this.ask(
      chosen === undefined
        ? this.client.call("find", this.#search.value)
        : this.client.call("mark", { table: name, row: chosen }),
    );
    if (reply) this.#picture.mark(reply, scrolls);
  }

  async #download(format: Download): Promise<void> {
    const table = this.#tables.name;
    const stem = this.#name.replace(/(\.\w+)?(\.gz)?$/, "");
    // A download right after a change must hold that change.
    if (byId("results").dataset.state !== "shown" && this.#panel) await this.solve(this.#panel, true);
    const blob = byId("answer").hidden ? undefined : await this.ask(this.client.call("download", format, table));
    if (!blob) return;
    const link = element("a", {
      href: URL.createObjectURL(blob),
      download: `${stem}-${format === "csv" ? table : "result"}.${format}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}
