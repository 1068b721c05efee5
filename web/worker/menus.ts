/** What was read, as a menu for each role whose choices are the file's own columns and sheets. */
import { type Command, PROBLEMS } from "../../src/catalogue/problems.js";
import type { Account, ListRead } from "../../src/formats/account.js";
import { columnNamed } from "../../src/formats/records/layout.js";
import { shortened } from "../../src/present/cells.js";
import type { ColumnName } from "../../src/tasks/columns.js";
import { printable } from "../../src/text/printable.js";
import { ROLES } from "../labels.js";
import type { RoleMenu } from "../protocol.js";

const MOST_COLUMNS = 200;
const LONGEST_LABEL = 60;
const SHAPES = { edges: "list of lanes", matrix: "matrix", tableau: "tableau", choices: "ranked choices" };
const MATRIX_NAMES = { both: "on both sides", rows: "of rows", columns: "of columns", none: "none" };
const REQUIRED: readonly string[] = ["from", "to", "id", "value", "wins"];

/** The statement's other words for an option. */
const SAID_AS: Readonly<Partial<Record<ColumnName, string[]>>> = {
  from: ["left", "person"],
  to: ["right"],
  nodeCapacity: ["node capacity", "places"],
};

/** A pairing's table of places has two columns too. */
export function rolesOf(command: Command): ColumnName[] {
  const { columns, options } = PROBLEMS[command].reads;
  return [
    ...new Set<ColumnName>([...columns, ...(options.includes("nodes") ? (["id", "nodeCapacity"] as const) : [])]),
  ];
}

function menu(name: string, group: string, choices: [value: string, label: string][], found?: string): RoleMenu {
  return {
    name,
    label: ROLES[name]?.label ?? name,
    group,
    choices: choices.map(([value, label]) => ({ value, label: printable(shortened(label, LONGEST_LABEL)) })),
    found,
  };
}

/** A header that would mean another column, or none, gives way to the column's position. */
function choiceAt({ names }: ListRead, column: number): [value: string, label: string] {
  const name = names[column];
  const isOwn = name !== "" && name !== "none" && columnNamed(names, name) === column;
  return isOwn ? [name, name] : [String(column + 1), `column ${column + 1}${name && `: ${name}`}`];
}

function menuFor(role: ColumnName, lists: ListRead[]): RoleMenu | undefined {
  const columnIn = ({ roles }: ListRead): number | undefined =>
    [role, ...(SAID_AS[role] ?? [])].map((word) => roles.get(word)).find((column) => column !== undefined);
  const own = lists.filter(({ fields }) => fields.includes(role));
  // Without a node table, supplies and demands may stand beside the lanes.
  const holders =
    own.length === 0 && (role === "supply" || role === "demand") ? lists.filter(({ isTable }) => isTable) : own;
  const holder = holders.findLast((list) => (columnIn(list) ?? -1) >= 0);
  // A document's format fixes its ends and its ids.
  const isFixed = !holder && REQUIRED.includes(role) && holders.every(({ isTable }) => !isTable);
  if (isFixed || holders.every(({ names }) => names.length < 2)) return undefined;
  const choices = new Map(
    holders.flatMap((list) => list.names.slice(0, MOST_COLUMNS).map((_, column) => choiceAt(list, column))),
  );
  if (!REQUIRED.includes(role)) choices.set("none", "none");
  const isAbsent = holders.some((list) => columnIn(list) === -1);
  const found = holder ? choiceAt(holder, columnIn(holder) as number)[0] : isAbsent ? "none" : undefined;
  const isOfNodes = lists[0].fields.includes("from") && !holders[0].fields.includes("from");
  return menu(role, isOfNodes ? "Columns of the nodes" : "Columns", [...choices], found);
}

export function menusOf({ lists, sheets, sheet, shape }: Account, command: Command | undefined): RoleMenu[] {
  const options: readonly string[] = command ? PROBLEMS[command].reads.options : [];
  const isGrid = shape === "matrix" || shape === "tableau" || shape === "ticks";
  // The edges of a matrix pass through records whose columns are not the file's.
  const own = isGrid ? lists.filter(({ isTable, fields }) => isTable && !fields.includes("from")) : lists;
  const menus = [
    sheets.length > 0 &&
      menu(
        "sheet",
        "",
        sheets.map((name) => [name, name]),
        sheet,
      ),
    shape !== undefined &&
      options.includes("shape") &&
      menu("shape", "", Object.entries(SHAPES), shape.replace("ticks", "matrix")),
    isGrid && options.includes("names") && menu("names", "", Object.entries(MATRIX_NAMES)),
    ...(command ? rolesOf(command) : []).map((role) => menuFor(role, own)),
  ].filter((made) => made !== false && made !== undefined);
  return menus.sort((a, b) => a.group.length - b.group.length);
}
