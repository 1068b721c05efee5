/** The kinds of input that problems read. Each reader takes from a file what its problem needs, and no more. */

import type { BipartiteFile, Input, ItemsFile, LeagueFile, NetworkFile } from "../formats/inputs.js";
import { valueAt } from "../formats/json/lists.js";
import { kindOf } from "../formats/kind.js";
import type { Opened } from "../formats/open.js";
import {
  type NetworkToRead,
  readAsCosts,
  readAsItems,
  readAsLeague,
  readAsNetwork,
  readAsPairs,
} from "../formats/read.js";
import type { NamedFile, Reading } from "../formats/reading.js";
import { ALL_NUMBERS } from "../formats/records/edges.js";
import { abridgeNetwork, leftOutOf } from "./abridge.js";
import type { ColumnName } from "./columns.js";
import type { Settings } from "./settings.js";
import { refuseSettings } from "./task.js";

export interface ReadRequest {
  opened: Opened;
  reading: Reading;
  settings: Settings;
  nodes?: readonly NamedFile[];
  precedence?: NamedFile;
  /** Whether to keep the columns that are not read. */
  keepsExtras: boolean;
}

export interface Reader<File extends Input> {
  /** What the file may be, for the command's help. */
  formats: string;
  columns: readonly ColumnName[];
  /** The reading options that can change the answer, of those that not every file has. */
  options: readonly ("nodes" | "precedence" | "undirected" | "names" | "shape")[];
  isNetwork?: boolean;
  read(request: ReadRequest): File;
}

/** `numbers` are the columns beside the ends and the nodes' names. */
export function networkWith(
  numbers: readonly ColumnName[],
  toRead: Pick<NetworkToRead, "main" | "assumesUndirected" | "expectsTableau">,
  options: Reader<NetworkFile>["options"] = ["nodes", "undirected", "shape"],
): Reader<NetworkFile> {
  return {
    formats: "an edge table, a matrix, a workbook or a graph file",
    columns: ["from", "to", "id", ...numbers],
    options,
    isNetwork: true,
    read: ({ opened, reading, nodes, keepsExtras, settings: { maximize } }) =>
      readAsNetwork(opened, reading, { ...toRead, fields: numbers, keepsExtras, maximize }, nodes),
  };
}

export const BOUNDS = ["capacity", "lower", "nodeCapacity"] as const;

const ANY_LANES = networkWith([...BOUNDS, "cost", "supply", "demand"], { main: "cost", expectsTableau: true });

export const LANES: Reader<NetworkFile> = {
  ...ANY_LANES,
  formats: "a tableau, or lanes from sources straight to destinations",
  options: ["nodes", "names", "shape"],
  read(request) {
    // Every node would be a column of the tableau.
    const file = ANY_LANES.read(request);
    const abridged = abridgeNetwork(file);
    if (abridged) request.reading.note(leftOutOf("the tableau", abridged));
    return abridged?.input ?? file;
  },
};

export const ITEMS: Reader<ItemsFile> = {
  formats: "a table of id, value and requires, JSON, or a MineLib pit",
  columns: ["id", "value", "requires"],
  options: ["precedence"],
  read: ({ opened, reading, keepsExtras, precedence }) => readAsItems(opened, reading, keepsExtras, precedence),
};

export const PAIRS: Reader<BipartiteFile> = {
  formats: "a table of possible pairs or of choices, a grid of yes and no, or a graph file",
  columns: ["from", "to"],
  options: ["nodes", "shape"],
  read: ({ opened, reading, keepsExtras, nodes }) => readAsPairs(opened, reading, { keepsExtras }, nodes),
};

export const COSTS: Reader<BipartiteFile> = {
  formats: "a cost matrix, a table of pairs with costs or of ranked choices, or a graph file",
  columns: ["from", "to", "cost"],
  options: ["nodes", "names", "shape"],
  read: ({ opened, reading, settings, keepsExtras, nodes }) =>
    readAsCosts(opened, reading, settings.maximize === true, keepsExtras, nodes),
};

export const STANDINGS: Reader<LeagueFile> = {
  formats: "standings, as a table or JSON",
  columns: ["id", "wins", "remaining"],
  options: [],
  read: ({ opened, reading }) => readAsLeague(opened, reading),
};

function refuseStrayFiles(
  { options }: Pick<Reader<Input>, "options">,
  { nodes, precedence, reading }: ReadRequest,
): void {
  if (nodes?.length && !options.includes("nodes"))
    refuseSettings(`${reading.option("nodes")} goes with a network or a pairing, and this problem has none`);
  if (precedence && !options.includes("precedence"))
    refuseSettings(`${reading.option("precedence")} goes with a closure`);
}

export function readWith(reader: Reader<Input>, request: ReadRequest): Input {
  refuseStrayFiles(reader.isNetwork ? { options: ["nodes"] } : reader, request);
  return reader.read(request);
}

/** Reads all that a file holds, where no problem is named. A matrix with nodes or ends is a network. */
export function readAnything(request: ReadRequest, toRead: Pick<NetworkToRead, "main" | "weightIs"> = {}): Input {
  const { opened, reading, nodes, settings, keepsExtras } = request;
  const found = kindOf(opened, reading) ?? "network";
  const kind =
    found === "matrix" && opened.format === "table" && (nodes?.length || settings.source) ? "network" : found;
  if (kind !== "pairs" && kind !== "network")
    return readWith({ items: ITEMS, league: STANDINGS, matrix: COSTS }[kind], request);
  refuseStrayFiles(PAIRS, request);
  if (kind === "network") return readAsNetwork(opened, reading, { ...toRead, fields: ALL_NUMBERS, keepsExtras }, nodes);
  const forbidden = settings.maximize ? -Infinity : Infinity;
  return readAsPairs(opened, reading, { forbidden, mayLackCosts: true, keepsExtras }, nodes);
}

/** As `readAnything`, for a file that is to be solved. Unless it names its ends, a network can only ask for its cheapest flow. */
export function readProblem(request: ReadRequest): Input {
  const { opened } = request;
  const namesEnds = opened.format === "json" && valueAt(opened.json.value, ["sink"]) !== undefined;
  return readAnything(request, namesEnds ? { weightIs: "cost" } : { main: "cost" });
}
