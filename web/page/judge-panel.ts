/** The tab for the eight judge problems. Each has its own input and its own output to judge. */

import type { Letter } from "../../src/catalogue/judge.js";
import { printable } from "../../src/text/printable.js";
import type { JudgeJob, View } from "../protocol.js";
import { sourceOf } from "./client.js";
import { afterTyping, byId, element, showText } from "./dom.js";
import { held } from "./intake.js";
import { JUDGE_PROBLEMS } from "./judge-problems.js";
import type { Panel, ResultView } from "./result-view.js";
import { SourceBox, typedFile } from "./source-box.js";
import type { Store } from "./store.js";
import type { UndoBar } from "./undo-bar.js";
import { type HeldFile, isJudgeWork, type JudgeWork, tooLarge } from "./work.js";

type Box = keyof JudgeWork;

const NAMES: Readonly<Record<Box, string>> = { input: "the input", output: "your output" };
const LETTERS = Object.keys(JUDGE_PROBLEMS) as Letter[];

function sampleOf(letter: Letter): HeldFile {
  return { ...typedFile(NAMES.input, JUDGE_PROBLEMS[letter].sample), isSample: true };
}

function keyOf(letter: Letter): string {
  return `judge ${letter}`;
}

export class JudgePanel implements Panel {
  readonly #results: ResultView;
  readonly #store: Store;
  readonly #undoBar: UndoBar;
  readonly #onChange: (isOther: boolean) => void;
  readonly #menu = byId<HTMLSelectElement>("letter");
  readonly #boxes: Record<Box, SourceBox>;
  readonly #judgeSoon = afterTyping(() => void this.afterView());
  #works = new Map<Letter, JudgeWork>();
  #letter: Letter = "A";
  #work: JudgeWork = { input: sampleOf("A") };
  #isRead = false;

  /** `onChange` is told whether the input is another than before. */
  constructor(results: ResultView, store: Store, undoBar: UndoBar, onChange: (isOther: boolean) => void) {
    this.#results = results;
    this.#store = store;
    this.#undoBar = undoBar;
    this.#onChange = onChange;
    const boxIn = (id: string, box: Box): SourceBox =>
      new SourceBox(byId(id), {
        typedName: NAMES[box],
        preview: (file) => results.client.preview(file),
        onText: (file, isWhole) => this.#fill(box, file && Object.assign(file, { isSample: false }), isWhole),
        onFiles: (files) => this.takeFiles(files, byId(id)),
      });
    this.#boxes = { input: boxIn("judge-input", "input"), output: boxIn("judge-answer", "output") };
    this.#menu.append(
      ...LETTERS.map((value) => element("option", { value }, `${value} · ${JUDGE_PROBLEMS[value].title}`)),
    );
    this.#menu.onchange = () => this.open(this.#menu.value as Letter, this.#work.input);
    byId("use-sample").onclick = () => this.#fill("input", sampleOf(this.#letter), true);
  }

  get letter(): Letter {
    return this.#letter;
  }

  take(key: string, record: unknown): boolean {
    const letter = LETTERS.find((candidate) => keyOf(candidate) === key);
    if (!letter || !isJudgeWork(record)) return false;
    const { input, output } = record;
    if (this.#works.has(letter))
      this.#offerBack(letter, { input, output }, `Other text was kept for problem ${letter}.`);
    else this.#works.set(letter, { input, output });
    return true;
  }

  /** A person's own input comes along to a problem that has none, since it may be chosen after the input is pasted. */
  open(letter: Letter, carried?: HeldFile): void {
    const kept = this.#works.get(letter);
    this.#letter = letter;
    this.#work = kept ?? { input: carried && !carried.isSample ? carried : sampleOf(letter) };
    this.onView(undefined);
    this.render();
    this.#onChange(true);
  }

  render(): void {
    const { input, output } = JUDGE_PROBLEMS[this.#letter];
    this.#menu.value = this.#letter;
    byId("input-format").textContent = input;
    byId("output-format").textContent = output;
    byId("use-sample").hidden = this.#work.input?.isSample === true;
    for (const box of ["input", "output"] as const) void this.#boxes[box].show(this.#work[box]);
  }

  #keep(letter: Letter, work: JudgeWork): void {
    this.#works.set(letter, work);
    const leftOut = tooLarge([work.input, work.output]);
    const value = Object.fromEntries(Object.entries(work).filter(([, file]) => !leftOut.includes(file)));
    const onForeign = (record: unknown): void => {
      if (this.take(keyOf(letter), record)) {
        this.#store.adopt(keyOf(letter), record);
        this.#keep(letter, work);
      } else this.#store.giveUp(keyOf(letter));
    };
    this.#store.save(keyOf(letter), { value, onForeign }, leftOut);
  }

  #offerBack(letter: Letter, work: JudgeWork, text: string): void {
    const undo = (): void => {
      this.#keep(letter, work);
      this.open(letter);
    };
    this.#undoBar.offer({ text, undo });
  }

  #fill(box: Box, file: HeldFile | undefined, isWhole: boolean): void {
    const old = this.#work[box];
    if (isWhole && old && !old.isSample)
      this.#offerBack(this.#letter, this.#work, `${file ? "Replaced" : "Cleared"} ${NAMES[box]}.`);
    this.#work = { ...this.#work, [box]: file };
    this.#keep(this.#letter, this.#work);
    this.render();
    this.#onChange(false);
    byId("judgement").hidden = true;
    if (box === "output") this.#judgeSoon();
    else {
      this.onView(undefined);
      this.#results.solveSoon(this, false);
    }
  }

  /** Returns how to bring it all back. */
  forget(): () => void {
    const [works, letter] = [this.#works, this.#letter];
    this.#works = new Map();
    this.open(letter);
    return () => {
      for (const entry of works) this.#keep(...entry);
      this.open(letter);
    };
  }

  takeFiles([file]: File[], target: Element | null): void {
    const box = target?.closest("#judge-answer") ? "output" : "input";
    void this.#results.whileOpening(async () => {
      this.#fill(box, await held(file), true);
      await this.#results.solve(this, false);
    });
  }

  takeText(text: string): void {
    this.#fill("input", typedFile(NAMES.input, text), true);
  }

  job(): JudgeJob | string {
    const { input } = this.#work;
    return input ? { file: sourceOf(input), letter: this.#letter } : "There is no input yet. Type, paste or drop one.";
  }

  onView(view: View | undefined): boolean {
    this.#isRead = view !== undefined;
    // An input that came along stays with this problem only if it fits.
    if (view && !this.#works.has(this.#letter) && !this.#work.input?.isSample) this.#keep(this.#letter, this.#work);
    byId<HTMLTextAreaElement>("judge-output").value = view?.output ?? "";
    byId("judgement").hidden = true;
    return false;
  }

  async afterView(): Promise<void> {
    const { output } = this.#work;
    if (!this.#isRead) return;
    const reply = output && (await this.#results.ask(this.#results.client.call("judge", output.blob)));
    if (output !== this.#work.output || (output && !reply)) return;
    const verdict = byId("judgement");
    verdict.className = reply?.fault === undefined ? "accepted" : "wrong";
    showText(verdict, reply && (reply.fault === undefined ? "Accepted" : `Wrong answer: ${printable(reply.fault)}`));
    this.#results.showOwn(reply?.picture);
  }

  lineIn(message: string): (() => void) | undefined {
    return this.#boxes.input.lineIn(message);
  }
}
