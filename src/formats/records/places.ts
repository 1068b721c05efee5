/** How many partners each name on the right of a pairing can take. */
import { quote } from "../../errors/error.js";
import { ListedCosts } from "../../network/bipartite/model.js";
import { eachId, type Id, idsFrom, type NamedIds, suggestId } from "../../network/ids.js";
import { listNames } from "../../problems/explain/words.js";
import { type BipartiteFile, withPlaces } from "../inputs.js";
import { fault } from "../reading.js";
import { isTotalLabel, saysPlaces } from "./hints.js";
import { Layout } from "./layout.js";
import { declareIds, type NodeTable } from "./nodes.js";
import { NumberColumn } from "./number-column.js";
import type { Records, Row } from "./records.js";
import { UnreadColumns } from "./unread-columns.js";

export function readPlaces(records: Records, cells: readonly (readonly [Row, number])[]): number[] {
  const numbers = new NumberColumn(records, { what: "the number of places" });
  for (const [row, column] of cells) numbers.add(row, column);
  return Array.from(numbers.finish().values, (count, index) => {
    if (Number.isSafeInteger(count) && count >= 0) return count;
    const cause = `the number of places is ${count}, but must be a whole number, 0 or more`;
    throw fault(records.place(cells[index][0].at, cells[index][1]), cause, "INVALID_NUMBER");
  });
}

function placesIn(records: Records, right: NamedIds): [Id, number][] {
  const layout = new Layout(records, ["id", "nodeCapacity"]);
  // A table's names are text, and a document's may be numbers.
  const known = (id: Id): Id => (right.indexOf(id) < 0 && right.indexOf(Number(id)) >= 0 ? Number(id) : id);
  const isRight = (cell: unknown): boolean => right.indexOf(known(records.tidy(String(cell)))) >= 0;
  const named = layout.find("nodeCapacity");
  const said =
    named >= 0
      ? named
      : layout.takeOnly(
          "nodeCapacity",
          layout.rest.filter((column) => saysPlaces(records.names[column])),
        );
  const all = [...records.rows];
  const idAt = layout.isGiven("id")
    ? layout.find("id")
    : layout.take(layout.rest.find((column) => all.some(({ cells }) => isRight(cells[column]))) ?? -1);
  if (idAt < 0) throw fault(records.place(), `no column has the names on the right, such as ${quote(right.at(0))}`);
  layout.roles.set("id", idAt);
  const placesAt = said >= 0 ? said : layout.findLone("nodeCapacity");
  if (placesAt < 0) throw layout.missing("nodeCapacity");
  layout.report("places", placesAt);
  new UnreadColumns(records, layout.rest, false).finish();
  const rows = all.filter(({ cells }) => isRight(cells[idAt]) || !isTotalLabel(cells[idAt]));
  const places = readPlaces(
    records,
    rows.map((row) => [row, placesAt]),
  );
  return Array.from(eachId(declareIds(records, rows, idAt, "name")), (id, row) => [known(id), places[row]]);
}

export function withPlacesFrom(
  file: BipartiteFile,
  tables: readonly NodeTable[],
  note: (text: string) => void,
): BipartiteFile {
  if (tables.length === 0) return file;
  const { rightIds, costs, bounds: places } = file.bipartite;
  if (places) throw fault("", "the file has its own row of places, so a table of them cannot be used too");
  const isList = costs instanceof ListedCosts;
  const right = idsFrom(
    isList ? [...eachId(rightIds)] : (file.columns ?? Array.from(eachId(rightIds), (at) => String(Number(at) + 1))),
  );
  const given = new Map<Id, number>();
  for (const [id, count] of tables.flatMap((table) => table((records) => placesIn(records, right)))) {
    if (given.has(id)) throw fault("", `two tables give the places of ${quote(id)}`, "DUPLICATE_ID");
    given.set(id, count);
  }
  const ids = [...eachId(right)];
  const unlisted = ids.filter((id) => !given.has(id));
  const strays = [...given.keys()].filter((id) => right.indexOf(id) < 0);
  if (unlisted.length > 0) note(`no places are given for ${listNames(unlisted, "name")}, so each has one`);
  if (strays.length > 0)
    note(`there are places for ${listNames(strays, "name")}, but no pair${suggestId(right, strays[0])}`);
  const all = isList ? [...ids, ...strays] : ids;
  const widened = isList ? { ...file, bipartite: { ...file.bipartite, rightIds: idsFrom(all) }, columns: all } : file;
  return withPlaces(
    widened,
    all.map((id) => given.get(id) ?? 1),
  );
}
