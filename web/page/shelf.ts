/** Every piece of work, and the menu that chooses one. An example that was changed is kept in the example's place. */
import { printable } from "../../src/text/printable.js";
import { byId, element } from "./dom.js";
import { typedFile } from "./source-box.js";
import type { Store } from "./store.js";
import { blankWork, isWork, newId, tooLarge, type Work } from "./work.js";

const EXAMPLE = "example ";
/** Only data that newer data replaced is ever dropped unasked. */
const MOST_EARLIER = 20;

const EXAMPLES: readonly Work[] = MENU.examples.map(({ title, command, file, nodes, settings = {} }) => {
  const [main, ...tables] = [file, ...(nodes ? [nodes] : [])].map((name) => ({
    ...typedFile(name, MENU.texts[name]),
    isSample: true,
  }));
  return { id: EXAMPLE + title, changedAt: 0, file: main, nodes: tables, command, values: settings, edits: [] };
});

export const FIRST_EXAMPLE: Work = EXAMPLES[0];

export function isExample({ id }: Work): boolean {
  return EXAMPLES.some((example) => example.id === id);
}

/** New work with what a person put into an example: a node table of their own, or another problem. */
export function ownPartOf({ id, nodes, command }: Work): Work {
  const isChosen = EXAMPLES.some((example) => example.id === id && example.command !== command);
  return { ...blankWork(), nodes: nodes.filter(({ isSample }) => !isSample), command: isChosen ? command : undefined };
}

export function titleOf({ file, nodes, missing = [] }: Work): string {
  const names = [...missing, ...[file ?? [], nodes].flat().map(({ name }) => name)];
  return printable(names.join(" + ")) || "no data yet";
}

function keyOf(id: string): string {
  return `work ${id}`;
}

export class Shelf {
  readonly #menu = byId<HTMLSelectElement>("example");
  readonly #works = new Map<string, Work>();
  readonly #store: Store;
  readonly #onMove: (from: string, to: Work) => void;

  /** `onChoose` gets no work for a new, empty one. `onMove` hears of work that had to take another id. */
  constructor(store: Store, onChoose: (work?: Work) => void, onMove: (from: string, to: Work) => void) {
    this.#store = store;
    this.#onMove = onMove;
    this.#menu.onchange = () => {
      const { value } = this.#menu;
      onChoose(this.get(this.#works.has(value) || value === "" ? value : EXAMPLES[Number(value)].id));
    };
  }

  get all(): Work[] {
    return [...this.#works.values()];
  }

  has({ id }: Work): boolean {
    return this.#works.has(id);
  }

  get(id: string): Work | undefined {
    return this.#works.get(id) ?? EXAMPLES.find((example) => example.id === id);
  }

  /** Work that was begun before the store answered stays; the store then reports the other as in its way. */
  take(key: string, record: unknown): boolean {
    if (!isWork(record) || key !== keyOf(record.id)) return false;
    const begun = this.#works.get(record.id);
    this.#works.set(record.id, record);
    if (begun) this.#move(begun);
    return true;
  }

  put(work: Work): void {
    this.#works.set(work.id, work);
    const leftOut = tooLarge([work.file, ...work.nodes]);
    const value: Work =
      leftOut.length === 0
        ? work
        : {
            ...work,
            file: work.file && leftOut.includes(work.file) ? undefined : work.file,
            nodes: work.nodes.filter((table) => !leftOut.includes(table)),
            missing: leftOut.map(({ name }) => name),
          };
    const onForeign = (record: unknown): void => this.#makeWay(work, record);
    this.#store.save(keyOf(work.id), { value, onForeign }, work.isEarlier ? [] : leftOut);
  }

  /** Two tabs changed the same work. Both versions are kept, and this tab's becomes a piece of its own. */
  #makeWay(work: Work, record: unknown): void {
    this.#works.delete(work.id);
    if (this.take(keyOf(work.id), record)) this.#store.adopt(keyOf(work.id), record);
    this.#move(work);
  }

  #move(work: Work): void {
    const moved = { ...work, id: newId() };
    this.put(moved);
    this.#onMove(work.id, moved);
  }

  remove(id: string): void {
    if (this.#works.delete(id)) this.#store.save(keyOf(id), { value: undefined });
  }

  /** Returns the copy's id. */
  putEarlier(work: Work): string {
    const copy = { ...work, id: newId(), isEarlier: true, changedAt: Date.now() };
    this.put(copy);
    for (const { id } of this.#newestFirst(true).slice(MOST_EARLIER)) this.remove(id);
    return copy.id;
  }

  /** Only in this tab; the store forgets by itself. */
  forget(): void {
    this.#works.clear();
  }

  #newestFirst(areEarlier: boolean): Work[] {
    return this.all
      .filter((work) => !isExample(work) && Boolean(work.isEarlier) === areEarlier)
      .sort((a, b) => b.changedAt - a.changedAt);
  }

  show(shown: Work): void {
    const timeOf = ({ changedAt }: Work): string =>
      new Date(changedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "medium" });
    const listed = (works: Work[]): HTMLElement[] =>
      works.map((work) => {
        const title = titleOf(work);
        const isAmbiguous = work.isEarlier || works.some((other) => other !== work && titleOf(other) === title);
        return element("option", { value: work.id }, isAmbiguous ? `${title}, ${timeOf(work)}` : title);
      });
    const examples = MENU.examples.map(({ title }, index) =>
      element("option", { value: String(index) }, this.has(EXAMPLES[index]) ? `${title} (changed)` : title),
    );
    const groups: [string, HTMLElement[]][] = [
      ["Your own data", [...listed(this.#newestFirst(false)), element("option", { value: "" }, "New, empty")]],
      ["Examples", examples],
      [`Replaced data (the last ${MOST_EARLIER})`, listed(this.#newestFirst(true))],
    ];
    this.#menu.replaceChildren(
      ...groups.flatMap(([label, options]) => (options.length > 0 ? element("optgroup", { label }, ...options) : [])),
    );
    this.#menu.value = isExample(shown) ? String(EXAMPLES.findIndex(({ id }) => id === shown.id)) : shown.id;
  }
}
