/** A text box that shows a file, if that is short text, and makes a new one of what is typed. */
import { printable } from "../../src/text/printable.js";
import { LONGEST_SHOWN } from "../protocol.js";
import type { HeldFile } from "./work.js";

const texts = new WeakMap<Blob, string>();

/** The mark says that these bytes are UTF-8, whatever encoding was chosen for a file. */
export function typedFile(name: string, text: string): HeldFile {
  const blob = new Blob(["\ufeff", text]);
  if (text.length <= LONGEST_SHOWN) texts.set(blob, text);
  return { name, blob };
}

export interface BoxHost {
  /** What messages call text that was typed. */
  typedName: string;
  preview(file: HeldFile): Promise<string | undefined>;
  /** The box was emptied, or its text changed. `isWhole` if none of the old text is left. */
  onText(file: HeldFile | undefined, isWhole: boolean): void;
  onFiles(files: File[]): void;
}

export class SourceBox {
  readonly #box: HTMLTextAreaElement;
  readonly #label: HTMLElement;
  readonly #hint: string;
  readonly #host: BoxHost;
  #file: HeldFile | undefined;

  constructor(root: HTMLElement, host: BoxHost) {
    this.#box = root.querySelector("textarea") as HTMLTextAreaElement;
    this.#label = root.querySelector(".file-name") as HTMLElement;
    this.#hint = this.#box.placeholder;
    this.#host = host;
    const picker = root.querySelector("input") as HTMLInputElement;
    picker.onchange = () => {
      if (picker.files?.length) host.onFiles([...picker.files]);
      picker.value = "";
    };
    (root.querySelector(".clear") as HTMLButtonElement).onclick = () => {
      this.#box.value = "";
      this.#box.focus();
      host.onText(undefined, true);
    };
    this.#listenToTyping();
  }

  #listenToTyping(): void {
    const [box, host] = [this.#box, this.#host];
    let isWhole = false;
    box.onbeforeinput = ({ inputType }) => {
      isWhole = !inputType.startsWith("history") && box.selectionEnd - box.selectionStart === box.value.length;
    };
    box.oninput = () => {
      const old = isWhole ? undefined : this.#file;
      const file = { ...old, ...typedFile(old?.name ?? host.typedName, box.value) };
      texts.set(file.blob, box.value);
      this.#file = box.value.trim() === "" ? undefined : file;
      this.#describe(true);
      host.onText(this.#file, isWhole);
      // One insertion of several lines may arrive as an event for each.
      isWhole = false;
    };
    box.onpaste = (event) => {
      const text = event.clipboardData?.getData("text") ?? "";
      const files = text === "" ? [...(event.clipboardData?.files ?? [])] : [];
      if (text.length <= LONGEST_SHOWN && files.length === 0 && !box.readOnly) return;
      event.preventDefault();
      if (files.length > 0) host.onFiles(files);
      else if (text.trim() !== "") host.onText(typedFile(host.typedName, text), true);
    };
  }

  #describe(isShown: boolean): void {
    const file = this.#file;
    this.#box.readOnly = !isShown;
    this.#label.textContent = file && file.name !== this.#host.typedName ? printable(file.name) : "";
    const kilobytes = Math.ceil((file?.blob.size ?? 0) / 1000).toLocaleString("en");
    this.#box.placeholder = isShown ? this.#hint : `${kilobytes} kB, not shown here`;
  }

  /** The file that was just typed is left alone, or the caret and the history of undoing would be lost. */
  async show(file: HeldFile | undefined): Promise<void> {
    if (file === this.#file) return;
    this.#file = file;
    const known = file ? texts.get(file.blob) : "";
    this.#box.value = known ?? "";
    this.#describe(known !== undefined);
    const text = file && known === undefined ? await this.#host.preview(file) : undefined;
    if (text === undefined || !file || this.#file !== file) return;
    this.#box.value = text;
    this.#describe(true);
  }

  /** An action that selects the line which a message names, if the message is about this box. */
  lineIn(message: string): (() => void) | undefined {
    const line = Number(message.startsWith(`${this.#file?.name}: `) && /: line (\d+)/.exec(message)?.[1]);
    const lines = this.#box.value.split("\n");
    if (!(line <= lines.length && line > 0) || this.#box.value === "") return undefined;
    return () => {
      const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
      this.#box.closest("details")?.setAttribute("open", "");
      this.#box.focus();
      this.#box.setSelectionRange(start, start + lines[line - 1].length);
      this.#box.scrollTop = (this.#box.scrollHeight * (line - 3)) / lines.length;
    };
  }
}
