/** A row for each person, with a first choice, a second and so on. The rank is the cost. */

import type { CostedPair } from "../../network/bipartite/list.js";
import { eachId, NamedIds } from "../../network/ids.js";
import { type BipartiteFile, pairsFile } from "../inputs.js";
import { fault } from "../reading.js";
import { contentOf, isDash } from "../records/evidence.js";
import { isKindOfThing, rankOf, wordsOf } from "../records/headers.js";
import { saysRemark, saysSerial } from "../records/hints.js";
import { Layout } from "../records/layout.js";
import { noteLookalikes } from "../records/lookalikes.js";
import { declareIds } from "../records/nodes.js";
import { idOf, isBlank, type Records } from "../records/records.js";
import { UnreadColumns } from "../records/unread-columns.js";
import type { TextRow } from "./rows.js";
import type { Table } from "./table.js";

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
const CHOICE = /choice|pref|wish|wunsch|wahl|choix|voeu|opcion/;
/** These also head columns of costs, so they count only above names. */
const MAY_BE_CHOICE =
  /^((option|rank|pick|priority)\d+|(\d+(st|nd|rd|th)|first|second|third|fourth|fifth)(option|pick|priority)?|\d\d?)$/;

function rankIn(header: string): number | undefined {
  const words = wordsOf(header);
  const ordinal = ORDINALS.findIndex((word) => words.includes(word)) + 1;
  return ordinal || Number(/\d+/.exec(header)?.[0]) || undefined;
}

/** The columns that a header marks as choices. */
export function choiceColumns(header: readonly string[], below: readonly TextRow[]): number[] {
  const columns = [...header.keys()].slice(1, 200).filter((column) => {
    const spelling = wordsOf(header[column]).join("");
    if (CHOICE.test(spelling)) return rankIn(header[column]) !== undefined;
    return MAY_BE_CHOICE.test(spelling) && contentOf(below, column) !== "numbers";
  });
  const isOverNames = columns.some(
    (column) => CHOICE.test(header[column].toLowerCase()) || contentOf(below, column) === "names",
  );
  return columns.length > 1 && isOverNames ? columns : [];
}

function findPerson({ names, sample }: Records, layout: Layout): number {
  if (layout.isGiven("from")) return layout.find("from");
  const distinct = layout.rest.filter(
    (column) => new Set(sample.map(({ cells }) => cells[column])).size === sample.length,
  );
  const isPerson = (column: number): boolean => isKindOfThing(names[column]) || rankOf(names[column], "id") < Infinity;
  const isPlain = (column: number): boolean => !saysSerial(names[column]) && layout.contentOf(column) === "names";
  const known = layout.rest.filter(isPerson);
  const [best = -1] = [
    ...distinct.filter((column) => isPerson(column) && isPlain(column)),
    ...distinct.filter(isPerson),
    ...known,
    ...distinct.filter(isPlain),
    ...layout.rest,
  ];
  return layout.take(best);
}

export function readChoices(table: Table): BipartiteFile {
  const { head, firstRow, reading } = table;
  const [top, ...below] = head.slice(firstRow);
  const marked = choiceColumns(top.cells, below);
  const isHeader =
    marked.length > 0 ||
    (isKindOfThing(top.cells[0]) &&
      top.cells.slice(1).every((cell) => !below.some(({ cells }) => cells.includes(cell))));
  const width = Math.max(...head.map(({ cells }) => cells.length));
  const records = table.records((reading.options.header ?? isHeader) ? firstRow : -1, { width });
  const { names } = records;
  const layout = new Layout(records, ["from"]);
  for (const column of marked) layout.take(column);
  const personAt = layout.report("person", findPerson(records, layout));
  const columns =
    marked.length > 0
      ? marked
      : layout.rest
          .filter((column) => column > personAt && !saysRemark(names[column]))
          .map((column) => layout.take(column));
  const ranks = columns.map((column, index) => (marked.length > 0 && rankIn(names[column])) || index + 1);
  if (personAt < 0 || columns.length === 0)
    throw fault(records.place(), "a table of choices needs a column of people, and one for each choice");
  for (const [index, column] of columns.entries()) layout.report(`cost ${ranks[index]}`, column);
  new UnreadColumns(records, layout.rest, false).finish();

  const rows = [...records.rows];
  const people = declareIds(records, rows, personAt, "person");
  const chosen = new NamedIds();
  const pairs = rows.flatMap((row, person): CostedPair[] => {
    const best = new Map<number, number>();
    for (const [index, column] of columns.entries()) {
      if (isBlank(row.cells[column]) || isDash(row.cells[column]) || /^(none|n\/a)$/i.test(String(row.cells[column])))
        continue;
      const right = chosen.intern(idOf(records, row, column, "the choice"), "right", "pair", person);
      best.set(right, Math.min(ranks[index], best.get(right) ?? Infinity));
    }
    return Array.from(best, ([right, cost]) => ({ left: people.at(person), right: chosen.at(right), cost }));
  });
  noteLookalikes(chosen, reading);
  return pairsFile({ pairs, left: [...eachId(people)] }, Infinity);
}
