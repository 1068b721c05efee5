/** What was read, with a menu of the file's own columns for each role. */
import { withFullStop } from "../../src/present/description.js";
import { printable } from "../../src/text/printable.js";
import { ROLES } from "../labels.js";
import type { Read, RoleMenu } from "../protocol.js";
import { byId, element, keepingFocus } from "./dom.js";
import type { Values } from "./work.js";

/** Where the card stands above the picture, and not beside it. The style sheet has the same width. */
const STACKED = matchMedia("(max-width: 78rem)");

export class ReadingView {
  readonly #card = byId<HTMLDetailsElement>("read");
  readonly #onValue: (name: string, value: string | boolean) => void;

  constructor(onValue: (name: string, value: string | boolean) => void) {
    this.#onValue = onValue;
    this.#card.open = !STACKED.matches;
    byId("both-ways").onclick = () => {
      onValue("undirected", true);
      byId("results").focus({ preventScroll: true });
    };
  }

  #control({ name, label, choices, found }: RoleMenu, given: string | boolean | undefined): HTMLElement {
    const value = String(given ?? found ?? "");
    const isListed = value === "" || choices.some((choice) => choice.value === value);
    const all = [
      { value: "", label: "automatic" },
      ...choices,
      ...(isListed
        ? []
        : [{ value, label: printable(value === found || choices.length === 0 ? value : `${value} (not found)`) }]),
    ];
    const menu = element(
      "select",
      { name },
      ...all.map((choice) => element("option", { value: choice.value }, choice.label)),
    );
    menu.value = value;
    menu.dataset.key = name;
    menu.className = given === undefined ? "" : "given";
    menu.onchange = () => this.#onValue(name, menu.value);
    return element("label", {}, element("span", {}, label), menu);
  }

  show(read: Read | undefined, values: Values, isRefused: boolean): void {
    const { menus = [], notes = [] } = read ?? {};
    // A choice that was made stays in sight even if it is what stopped the reading.
    const stopped = Object.keys(isRefused ? ROLES : {})
      .filter((name) => values[name] && !menus.some((menu) => menu.name === name))
      .map((name) => ({ name, label: ROLES[name]?.label ?? name, group: "", choices: [] }));
    const all = [...stopped, ...menus];
    this.#card.hidden = all.length + notes.length === 0;
    this.#card.open ||= isRefused;
    const statement = notes.find((note) => note.startsWith("read "));
    const sentence = (note: string): string => printable(withFullStop(note.charAt(0).toUpperCase() + note.slice(1)));
    byId("statement").textContent = statement ? sentence(statement) : "";
    byId("read-notes").replaceChildren(
      ...notes.filter((note) => note !== statement).map((note) => element("li", {}, sentence(note))),
    );
    keepingFocus(byId("roles"), () =>
      byId("roles").replaceChildren(
        ...[...new Set(all.map(({ group }) => group))].map((group) =>
          element(
            "fieldset",
            {},
            element("legend", { className: group ? "" : "unseen" }, group || "File"),
            ...all.filter((menu) => menu.group === group).map((menu) => this.#control(menu, values[menu.name])),
          ),
        ),
      ),
    );
    this.showOneWay(undefined);
  }

  showOneWay(hint: string | undefined): void {
    byId("one-way").hidden = !hint;
    byId("one-way-text").textContent = printable(hint ?? "");
    if (hint) Object.assign(this.#card, { open: true, hidden: false });
  }
}
