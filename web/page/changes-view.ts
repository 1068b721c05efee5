/** The list of a person's changes, each with its old value and a way to undo it, and the form that adds a lane. */
import { FINDINGS_TITLE, type Marks } from "../../src/present/description.js";
import type { Change, Edit } from "../../src/tasks/edit.js";
import { isLane, keyOf, type Lane, type SiteOrLane } from "../../src/tasks/roster.js";
import { printable } from "../../src/text/printable.js";
import type { View } from "../protocol.js";
import { byId, element, keepingFocus, showText } from "./dom.js";

export interface ChangesHost {
  edits(): readonly Edit[];
  /** `loss` says what is lost, where that should be offered back. */
  setEdits(edits: readonly Edit[], loss?: string): void;
  onFinding(marks: Marks): void;
  laneBetween(from: string, to: string): Promise<Omit<Lane, "nth"> | string | undefined>;
}

/** Edits with the same key are about the same thing, and the later replaces the earlier. */
function keyOfEdit(edit: Edit): string {
  return `${edit.kind === "number" ? edit.field : edit.kind} ${keyOf(edit.of)}`;
}

function sentenceOf({ state, reason = "" }: Change): string | undefined {
  return state === "idle" || state === "faulty" ? printable(`Left out: ${reason}.`) : undefined;
}

export class ChangesView {
  readonly #host: ChangesHost;
  readonly #form = byId<HTMLFormElement>("new-lane");

  constructor(host: ChangesHost) {
    this.#host = host;
    byId("findings-title").textContent = FINDINGS_TITLE;
    byId("undo").onclick = () => {
      host.setEdits([], "Undid all your changes.");
      byId("changes-title").focus({ preventScroll: true });
    };
    this.#form.onsubmit = (event) => {
      event.preventDefault();
      void this.#addLane();
    };
  }

  #field(name: string): HTMLInputElement {
    return byId(`lane-${name}`);
  }

  async #addLane(): Promise<void> {
    const [from, to, capacity, cost] = ["from", "to", "capacity", "cost"].map((name) => this.#field(name).value);
    const ends = await this.#host.laneBetween(from, to);
    showText(byId("lane-error"), typeof ends === "string" ? printable(ends) : undefined);
    if (typeof ends !== "object") return;
    const nth = Math.min(0, ...this.#host.edits().map(({ of }) => (isLane(of) ? of.nth : 0))) - 1;
    this.put({ kind: "add", of: { ...ends, nth }, capacity, cost });
    this.#form.reset();
  }

  find(like: Edit): Edit | undefined {
    return this.#host.edits().find((edit) => keyOfEdit(edit) === keyOfEdit(like));
  }

  put(edit: Edit): void {
    const [edits, old] = [this.#host.edits(), this.find(edit)];
    this.#host.setEdits(old ? edits.map((other) => (other === old ? edit : other)) : [...edits, edit]);
  }

  /** What was changed about an added lane goes with it. */
  #undo(undone: Edit): void {
    const goes = (edit: Edit): boolean =>
      undone.kind === "add" ? keyOf(edit.of) === keyOf(undone.of) : keyOfEdit(edit) === keyOfEdit(undone);
    this.#host.setEdits(this.#host.edits().filter((edit) => !goes(edit)));
  }

  toggleClosed(of: SiteOrLane): void {
    const edit: Edit = { kind: "close", of };
    if (this.find(edit)) this.#undo(edit);
    else this.put(edit);
  }

  #item(edit: Edit, change: Change, position: number): HTMLElement {
    const [what, was, now] = [change.what, change.was, change.now].map(printable);
    const undo = element(
      "button",
      { type: "button" },
      "Undo",
      element("span", { className: "unseen" }, ` ${what}, ${now}`),
    );
    undo.dataset.key = String(position);
    undo.onclick = () => this.#undo(edit);
    const values = element("span", {}, ...(was ? [element("del", {}, was), " → "] : []), element("ins", {}, now));
    const words = element("div", {}, element("span", { className: "what" }, what), " ", values);
    const reason = sentenceOf(change);
    if (reason) words.append(" ", element("span", { className: "reason" }, reason));
    return element("li", { className: change.state }, words, undo);
  }

  /** `edits` are those that the view was solved with. Without a view the card is hidden. */
  show(view: View | undefined, edits: readonly Edit[]): void {
    byId("what-if").hidden = !view;
    if (!view) return;
    const listed = edits.flatMap((edit, at) =>
      view.changes[at].state === "same" ? [] : { edit, change: view.changes[at] },
    );
    const list = byId("changes");
    keepingFocus(
      list,
      () => list.replaceChildren(...listed.map(({ edit, change }, position) => this.#item(edit, change, position))),
      byId("changes-title"),
    );
    byId("undo").hidden = listed.length === 0;
    byId("no-changes").hidden = listed.length > 0;
    byId("add-lane").hidden = !view.newLane;
    for (const name of ["capacity", "cost"] as const)
      (this.#field(name).parentElement as HTMLElement).hidden = !view.newLane?.includes(name);
    byId("worth").hidden = view.findings.length === 0;
    byId("findings").replaceChildren(
      ...view.findings.map(({ text, marks }) =>
        element(
          "li",
          {},
          element("button", { type: "button", onclick: () => this.#host.onFinding(marks) }, printable(text)),
        ),
      ),
    );
    const fault = view.changes.findLast(({ state }) => state === "faulty");
    showText(
      byId("edit-error"),
      fault && printable(`${fault.what}: ${fault.reason}. The answer leaves this change out.`),
    );
  }
}
