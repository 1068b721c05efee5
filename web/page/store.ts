/** Keeps records in the browser, and says when it cannot. It never writes over a record that it has not read. */
import { clear, createStore, entries, promisifyRequest, set, type UseStore } from "idb-keyval";
import { printable } from "../../src/text/printable.js";
import { byId, element } from "./dom.js";
import { FORMAT_VERSION, type HeldFile, isLater, LARGEST_KEPT, newId, type Place } from "./work.js";

const PLACE = "place";

interface Write {
  /** Undefined removes the record. */
  value: object | undefined;
  /** Hears of a record that another tab or version wrote under this key. That one stays, and this is not written. */
  onForeign?(record: unknown): void;
}

function revisionOf(record: unknown): unknown {
  return (record as { revision?: unknown } | null | undefined)?.revision;
}

function causeOf(error: unknown): string {
  return (error as Error | undefined)?.name === "QuotaExceededError"
    ? "This browser's storage is full"
    : "This browser does not let the page store anything";
}

export class Store {
  readonly #database: UseStore = createStore("sluice", "work");
  /** For each key, the revision that this tab last read or wrote. */
  readonly #revisions = new Map<string, unknown>();
  #waiting = new Map<string, Write>();
  /** By key, why something would be lost with the page. */
  readonly #risks = new Map<string, string>();
  #remark: string | undefined;
  #queue: Promise<void> = Promise.resolve();
  #busy = 0;

  constructor() {
    addEventListener("beforeunload", (event) => {
      if (this.#waiting.size > 0 || this.#risks.size > 0) event.preventDefault();
    });
  }

  #show(): void {
    const lines = new Set([...this.#risks.values(), ...(this.#remark ? [this.#remark] : [])]);
    const trouble = byId("not-kept");
    // An alert is read out again whenever it is written.
    if (trouble.textContent !== [...lines].join(""))
      trouble.replaceChildren(...[...lines].map((line) => element("p", {}, line)));
    trouble.hidden = lines.size === 0;
    byId("kept").dataset.state = this.#busy > 0 ? "saving" : "saved";
  }

  /** One step at a time, so that they reach the database in order. */
  #enqueue(step: () => Promise<void>): Promise<void> {
    this.#busy++;
    this.#show();
    this.#queue = this.#queue.then(step).finally(() => {
      this.#busy--;
      this.#show();
    });
    return this.#queue;
  }

  /** `take` is offered each record, and says whether it could read it. */
  load(take: (key: string, record: unknown) => boolean): Promise<void> {
    return this.#enqueue(async () => {
      try {
        const unread = (await entries(this.#database)).filter(([key, record]) => {
          const isRead = take(String(key), record);
          if (isRead) this.adopt(String(key), record);
          return !isRead && key !== PLACE;
        });
        const what = unread.some(([, record]) => isLater(record))
          ? "was saved by a later version of Sluice"
          : "is damaged";
        if (unread.length > 0)
          this.#remark = `Some of the work in this browser ${what}, and cannot be opened. It is left as it is.`;
      } catch (error) {
        this.#remark = `${causeOf(error)}, so your work is lost when the page closes.`;
      }
    });
  }

  /** Allows the next write to replace this record. */
  adopt(key: string, record: unknown): void {
    this.#revisions.set(key, revisionOf(record));
  }

  /** `leftOut` are the files that were too large for the record. */
  save(key: string, write: Write, leftOut: readonly HeldFile[] = []): void {
    const names = printable(leftOut.map(({ name }) => name).join(" and "));
    const limit = `${LARGEST_KEPT / 1e6} MB`;
    if (leftOut.length === 0) this.#risks.delete(`size of ${key}`);
    else
      this.#risks.set(
        `size of ${key}`,
        `Too large to keep in the browser (over ${limit}): ${names}. The rest of your work is kept; after a reload, open that again.`,
      );
    const waiting = this.#waiting;
    if (!waiting.has(key)) void this.#enqueue(() => this.#flush(key, waiting));
    waiting.set(key, write);
  }

  /** A write stays among the waiting until it is done, and one that arrives meanwhile follows it. */
  async #flush(key: string, waiting: Map<string, Write>): Promise<void> {
    for (let write = waiting.get(key); write; write = waiting.get(key)) {
      let foreign: unknown;
      try {
        foreign = await this.#write(key, write);
        this.#risks.delete(key);
      } catch (error) {
        if (write.value) this.#risks.set(key, `${causeOf(error)}, so your latest work is lost when the page closes.`);
        else this.#risks.delete(key);
      }
      if (waiting.get(key) !== write) continue;
      waiting.delete(key);
      if (foreign === undefined) return;
      this.#risks.delete(`size of ${key}`);
      return write.onForeign?.(foreign);
    }
  }

  /** The look and the write are one transaction, so no other tab comes between them. */
  async #write(key: string, { value }: Write): Promise<unknown> {
    const revision = newId();
    let foreign: unknown;
    await this.#database("readwrite", async (records) => {
      const done = promisifyRequest(records.transaction);
      const old = await promisifyRequest(records.get(key));
      if (old !== undefined && (!this.#revisions.has(key) || this.#revisions.get(key) !== revisionOf(old)))
        foreign = old;
      else if (value) records.put({ ...value, version: FORMAT_VERSION, revision }, key);
      else records.delete(key);
      await done;
    });
    if (foreign === undefined) this.#revisions.set(key, revision);
    return foreign;
  }

  /** For a record that is in the way and cannot be read. */
  giveUp(key: string): void {
    this.#risks.set(key, "Work that cannot be opened is stored in its place, so your latest work is not kept.");
    this.#show();
  }

  /** A tab remembers its own place, and a new tab starts at the last of any. */
  savePlace(place: Place): void {
    const record = { ...place, version: FORMAT_VERSION };
    history.replaceState(record, "");
    void this.#enqueue(async () => {
      try {
        await set(PLACE, record, this.#database);
      } catch {
        // The writing of work fails too, and says so.
      }
    });
  }

  forget(): Promise<void> {
    this.#waiting.clear();
    // What is saved from now on must be written after the clearing, not by a step that is queued before it.
    this.#waiting = new Map();
    history.replaceState(null, "");
    return this.#enqueue(async () => {
      this.#risks.clear();
      this.#revisions.clear();
      try {
        await clear(this.#database);
        this.#remark = undefined;
      } catch {
        this.#remark = "This browser's storage could not be reached, so nothing was removed from it.";
      }
    });
  }
}
