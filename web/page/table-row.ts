/** One row of a table, with its inputs and its button to close what it stands for. */

import { type Edit, nameOf } from "../../src/tasks/edit.js";
import { isLane, type SiteOrLane } from "../../src/tasks/roster.js";
import { printable } from "../../src/text/printable.js";
import type { Row, TableOutline } from "../protocol.js";
import { element } from "./dom.js";

const LONGEST_UNWRAPPED = 50;

export interface RowHost {
  /** The edit that is about the same thing, if there is one. */
  find(like: Edit): Edit | undefined;
  put(edit: Edit): void;
  toggleClosed(subject: SiteOrLane): void;
}

export function headerOf(name: string): string {
  return printable(name.replace(/^([a-z]+)_([a-z]+)$/, "$1 $2"));
}

function spoken(subject: SiteOrLane): string {
  return printable(nameOf(subject).replace(" → ", " to "));
}

function numberInput(edit: Edit & { kind: "number" }, name: string, isClosed: boolean, host: RowHost): HTMLElement {
  const made = isClosed ? undefined : host.find(edit);
  const input = element("input", {
    value: made?.kind === "number" ? made.text : edit.text,
    ariaLabel: `${name} of ${spoken(edit.of)}`,
    autocomplete: "off",
    readOnly: isClosed,
    className: made ? "edited" : "",
  });
  input.oninput = () => host.put({ ...edit, text: input.value });
  return input;
}

/** A lane that a closed site has closed opens only with that site. */
function closeButton(of: SiteOrLane, isClosed: boolean, host: RowHost): HTMLElement | string {
  if (isClosed && isLane(of) && !host.find({ kind: "close", of })) return "site closed";
  const verb = isClosed ? "Reopen" : "Close";
  const button = element("button", { type: "button", ariaLabel: `${verb} ${spoken(of)}` }, verb);
  button.onclick = () => host.toggleClosed(of);
  return button;
}

/** Only the first row is a stop for the Tab key; arrows lead to the others. */
export function rowElement(
  row: Row,
  { columns, canClose }: TableOutline,
  isFirst: boolean,
  host: RowHost,
): HTMLElement {
  const { index, cells, subject, isClosed = false, hasMoved = false } = row;
  const line = element("tr", { tabIndex: isFirst ? 0 : -1 });
  Object.assign(line.dataset, { row: index, key: `row ${index}` });
  line.classList.toggle("closed", isClosed);
  line.classList.toggle("moved", hasMoved);
  const add = (content: HTMLElement | string, name: string, className: string): HTMLElement => {
    if (typeof content !== "string")
      Object.assign(content, { tabIndex: isFirst ? 0 : -1 }).dataset.key = `${name} ${index}`;
    return line.appendChild(element("td", { className }, ...(content === "" ? [] : [content])));
  };
  for (const [column, { name, isNumber, isId, edits, isLate }] of columns.entries()) {
    const text = isLate ? "…" : cells[column];
    const content =
      edits && subject ? numberInput({ kind: "number", of: subject, field: edits, text }, name, isClosed, host) : text;
    const className = isNumber
      ? isLate
        ? "number late"
        : "number"
      : text === "no"
        ? "quiet"
        : text.length > LONGEST_UNWRAPPED
          ? "prose"
          : "";
    add(content, name, isId ? "name" : className).dataset.label = headerOf(name);
  }
  if (canClose && subject) add(closeButton(subject, isClosed, host), "close", "action");
  return line;
}
