/** The result's tables: a page of rows that can be searched, sorted, chosen and edited. */
import { printable } from "../../src/text/printable.js";
import { ROWS_IN_PAGE, type RowQuery, type Rows, type TableOutline } from "../protocol.js";
import { byId, element, keepingFocus, selectTab, showText, steerTabs } from "./dom.js";
import { headerOf, type RowHost, rowElement } from "./table-row.js";

/** Late cells hold the worker up, so they wait until the rows have stood this long. */
const LATE_MILLISECONDS = 400;
const PHONE_PIXELS = 700;

export interface TableHost extends RowHost {
  rows(query: RowQuery): Promise<Rows | undefined>;
  lateCells(table: string, rows: number[]): Promise<string[][] | undefined>;
  /** `isAsked` if a person chose it just now, and so wants to see it. */
  onChoose(isAsked: boolean): void;
}

function grouped(count: number): string {
  return count.toLocaleString("en");
}

export class TableView {
  readonly #host: TableHost;
  readonly #tabs = byId("table-tabs");
  readonly #table = byId<HTMLTableElement>("table");
  #outlines: TableOutline[] = [];
  #query: RowQuery = { table: "", first: 0, search: "" };
  #chosen: number | undefined;
  /** An edited row keeps its place, so the table may no longer be sorted. */
  #isOutOfOrder = false;

  constructor(host: TableHost) {
    this.#host = host;
    steerTabs(this.#tabs);
    byId("previous-rows").onclick = () => this.#load({ first: this.#query.first - ROWS_IN_PAGE });
    byId("next-rows").onclick = () => this.#load({ first: this.#query.first + ROWS_IN_PAGE });
    this.#table.addEventListener("keydown", (event) => this.#step(event));
    this.#table.addEventListener("input", () => {
      this.#isOutOfOrder = true;
    });
    new ResizeObserver(() => this.#fit()).observe(byId("table-tabs"));
    this.#table.tBodies[0].onclick = ({ target }) => this.#onClick(target as Element);
  }

  get name(): string {
    return this.#query.table;
  }

  get chosen(): number | undefined {
    return this.#chosen;
  }

  focus(): void {
    this.#table.querySelector<HTMLElement>("tbody tr")?.focus();
  }

  get #outline(): TableOutline {
    return this.#outlines.find(({ name }) => name === this.#query.table) as TableOutline;
  }

  /** With `keepsPlace`, the table, the page, the order and the chosen row stay if they can. */
  async show(outlines: TableOutline[], keepsPlace: boolean): Promise<void> {
    const before = this.#outline?.rowCount;
    this.#outlines = outlines;
    const tabs = outlines.map(({ name, title }) => {
      const properties = {
        type: "button",
        role: "tab",
        name,
        id: `tab-${name}`,
        onclick: () => this.#open(name),
      } as const;
      const tab = element("button", properties, `${printable(title)} `, element("small"));
      tab.dataset.key = name;
      tab.setAttribute("aria-controls", "rows");
      return tab;
    });
    keepingFocus(this.#tabs, () => this.#tabs.replaceChildren(...tabs));
    if (!keepsPlace || !this.#outline) {
      this.#chosen = undefined;
      return this.#open(outlines[0].name);
    }
    // With more or fewer rows, the chosen one's number may mean another.
    if (before !== this.#outline.rowCount) this.#chosen = undefined;
    const { sort } = this.#query;
    await this.#load({ sort: this.#outline.columns.some(({ name }) => name === sort?.column) ? sort : undefined });
    if (!this.#table.querySelector(`[data-row="${this.#chosen}"]`)) this.#chosen = undefined;
  }

  search(search: string): Promise<void> {
    this.#chosen = undefined;
    return this.#load({ search, first: 0 });
  }

  /** For new data, before its tables are shown. */
  forgetSearch(): void {
    this.#query = { ...this.#query, search: "" };
  }

  #open(table: string): Promise<void> {
    if (this.#chosen !== undefined) this.#choose(undefined, false);
    return this.#load({ table, first: 0, sort: undefined });
  }

  /** A click in an input marks its row too, but must not scroll the page away from it. */
  #onClick(target: Element): void {
    const line = target.closest("tr");
    if (!line || !this.#outline.hasMarks || target.closest("button")) return;
    const [row, isInput] = [Number(line.dataset.row), target instanceof HTMLInputElement];
    this.#choose(this.#chosen === row && !isInput ? undefined : row, !isInput);
  }

  #choose(row: number | undefined, isAsked: boolean): void {
    this.#chosen = row;
    this.#showChosen();
    this.#host.onChoose(isAsked);
  }

  #showChosen(): void {
    for (const line of this.#table.tBodies[0].rows)
      line.ariaCurrent = String(line.dataset.row === String(this.#chosen));
  }

  async #load(parts: Partial<RowQuery>): Promise<void> {
    const query = { ...this.#query, ...parts };
    this.#query = query;
    selectTab(this.#tabs, query.table);
    const page = await this.#host.rows(query);
    if (!page || this.#query !== query) return;
    query.first = page.first;
    this.#render(page);
    if ("first" in parts) byId("rows").scrollTop = 0;
    if (this.#outline.columns.some(({ isLate }) => isLate))
      setTimeout(() => this.#fillLate(query, page), LATE_MILLISECONDS);
  }

  async #fillLate(query: RowQuery, { rows }: Rows): Promise<void> {
    const isCurrent = (): boolean => this.#query === query && byId("results").dataset.state === "shown";
    const cells =
      isCurrent() &&
      (await this.#host.lateCells(
        query.table,
        rows.map(({ index }) => index),
      ));
    if (!cells || !isCurrent()) return;
    const texts = cells.flat();
    for (const [at, cell] of this.#table.querySelectorAll(".late").entries()) cell.textContent = texts[at];
  }

  #render({ first, rows, counts }: Rows): void {
    const outline = this.#outline;
    const { name, columns, title, canClose, hasMarks } = outline;
    const isSearched = this.#query.search.trim() !== "";
    for (const [position, { name: table, rowCount }] of this.#outlines.entries())
      this.#tabs.querySelectorAll("small")[position].textContent =
        (isSearched ? `${grouped(counts[table])} of ` : "") + grouped(rowCount);
    this.#table.ariaLabel = printable(title);
    this.#table.classList.toggle("choosable", hasMarks);
    byId("rows").setAttribute("aria-labelledby", `tab-${name}`);
    const headers = columns.map((column) => this.#header(column));
    if (canClose) headers.push(element("th", {}, element("span", { className: "unseen" }, "Open or closed")));
    keepingFocus(
      this.#table,
      () => {
        this.#table.tHead?.replaceChildren(element("tr", {}, ...headers));
        this.#table.tBodies[0].replaceChildren(
          ...rows.map((row, at) => rowElement(row, outline, at === 0, this.#host)),
        );
      },
      byId("search"),
    );
    this.#fit();
    this.#showChosen();
    showText(byId("no-rows"), isSearched && rows.length === 0 ? "No row of this table has that name." : undefined);
    showText(byId("table-note"), outline.note);
    this.#showPager(first, rows.length, counts[name]);
    byId("edit-hint").hidden = !this.#table.querySelector("input");
  }

  /** On a phone, rows wrap where their columns do not fit. */
  #fit(): void {
    const frame = byId("rows");
    const { scrollTop } = frame;
    this.#table.classList.remove("wrapped");
    this.#table.classList.toggle("wrapped", frame.scrollWidth > frame.clientWidth && frame.clientWidth < PHONE_PIXELS);
    frame.scrollTop = scrollTop;
  }

  #showPager(first: number, shown: number, total: number): void {
    const wasOnPager = byId("pager").querySelector<HTMLButtonElement>(":focus");
    byId("pager").hidden = total <= ROWS_IN_PAGE;
    byId("row-range").textContent = `${grouped(first + 1)}–${grouped(first + shown)} of ${grouped(total)}`;
    byId<HTMLButtonElement>("previous-rows").disabled = first === 0;
    byId<HTMLButtonElement>("next-rows").disabled = first + shown >= total;
    if (wasOnPager?.disabled) this.focus();
  }

  #header({ name, isNumber, isLate }: TableOutline["columns"][number]): HTMLElement {
    const { sort } = this.#query;
    const sign = sort?.column === name ? sort.sign : 0;
    const onclick = (): Promise<void> => {
      this.#isOutOfOrder = false;
      return this.#load({ first: 0, sort: { column: name, sign: sign > 0 ? -1 : 1 } });
    };
    const button = element("button", { type: "button", onclick, disabled: isLate }, headerOf(name) || "(no name)");
    button.dataset.key = `header ${name}`;
    const ariaSort = sign === 0 || this.#isOutOfOrder ? null : sign > 0 ? "ascending" : "descending";
    return element("th", { scope: "col", className: isNumber ? "number" : "", ariaSort }, button);
  }

  /** Up and down move between rows or their controls. On a row, right enters its first control and Enter chooses it. */
  #step(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const line = target.closest<HTMLTableRowElement>("tbody tr");
    if (!line) return;
    const column = target.closest("td")?.cellIndex;
    const other = ({ ArrowDown: line.nextElementSibling, ArrowUp: line.previousElementSibling }[event.key] ??
      undefined) as HTMLTableRowElement | undefined;
    const controls = [...line.querySelectorAll<HTMLElement>("input, button")];
    if (other)
      ((column !== undefined && other.cells[column].querySelector<HTMLElement>("input, button")) || other).focus();
    else if (target === line && event.key === "ArrowRight") controls[0]?.focus();
    else if (target === line && event.key === "ArrowLeft") controls.at(-1)?.focus();
    else if (target === line && (event.key === "Enter" || event.key === " ")) line.click();
    else if (event.key === "Enter" && target instanceof HTMLInputElement) {
      const inputs = [...line.querySelectorAll("input")];
      inputs[(inputs.indexOf(target) + 1) % inputs.length].select();
    } else if (event.key === "Escape") line.focus();
    else return;
    event.preventDefault();
  }
}
