/** Sensitivity for the page: all of it on a small network, and on a large one only that of the rows in view. */
import { describe } from "../../src/catalogue/dispatch.js";
import { SluiceError } from "../../src/errors/error.js";
import type { Column, Table } from "../../src/present/description.js";
import type { CheapestResult } from "../../src/problems/residual/optimum.js";
import type { SensitivityOptions } from "../../src/problems/sensitivity.js";
import { sensitivityOf } from "../../src/tasks/sensitivity.js";
import { asControl } from "../labels.js";
import { reportStage } from "./stage.js";
import type { DescribedAnswer } from "./what-if.js";

/** The most edges for which all of it is worked out: after every edit, and for a download. */
export const MOST_WHOLE = { shown: 3000, saved: 20_000 };
/** For the rows in view, since nothing else is answered meanwhile. */
const MOST_MILLISECONDS = 5000;

/** For each column of sensitivity, the one that it is about. */
const ABOUT: Readonly<Record<string, Column["edits"][]>> = {
  capacity_value: ["capacity", "nodeCapacity"],
  least_cost: ["cost"],
  most_cost: ["cost"],
  demand_cost: ["supply"],
  supply_value: ["supply"],
  delivers_more: [],
};

export function isWorth({ note }: Table, { name }: Column): boolean {
  return note !== undefined && Object.hasOwn(ABOUT, name);
}

/** Moves each column of sensitivity next to its number. */
export function withWorthBeside(table: Table): Table {
  const isAbout = (column: Column, { edits }: Column): boolean =>
    isWorth(table, column) && ABOUT[column.name].includes(edits);
  const { columns } = table;
  const others = columns.filter((column) => !columns.some((number) => isAbout(column, number)));
  return {
    ...table,
    columns: others.flatMap((number) => [number, ...columns.filter((column) => isAbout(column, number))]),
  };
}

/** Undefined for an answer that has no sensitivity. */
export function edgesToValue({ data }: DescribedAnswer): number | undefined {
  const isCheapest = ["minCostFlow", "minCostMaxFlow", "transport"].includes(data.result?.problem ?? "");
  return isCheapest && data.result?.status === "optimal" && data.kind === "network"
    ? data.network.edgeCount
    : undefined;
}

function described(made: DescribedAnswer, sensitivity: ReturnType<typeof sensitivityOf>): DescribedAnswer {
  const data = { ...made.data, result: made.data.result && { ...made.data.result, sensitivity } };
  return { ...made, data, description: describe(data, asControl) };
}

export function withWorth(made: DescribedAnswer, wanted: SensitivityOptions = {}): DescribedAnswer {
  const { data } = made;
  if (data.kind !== "network") return made;
  try {
    const onProgress = ({ stage }: { stage: string }): void => reportStage(stage);
    return described(made, sensitivityOf(data, data.result as CheapestResult, { ...wanted, onProgress }));
  } catch (error) {
    if (!(error instanceof SluiceError)) throw error;
    return { ...made, notes: [...made.notes, `what changes are worth is not shown: ${error.message}`] };
  }
}

/** The columns, empty, and no findings, which would need them all. */
export function withRoomForWorth(made: DescribedAnswer): DescribedAnswer {
  return { ...made, description: { ...described(made, { edges: [], nodes: [] }).description, findings: undefined } };
}

/** The table of edges or of nodes, with these rows filled in. */
export function worthOfRows(made: DescribedAnswer, name: string, rows: number[]): Table | undefined {
  const { data } = made;
  const nodes = name === "nodes" && data.kind === "network" ? rows.map((node) => data.network.node(node).id) : [];
  const wanted = { edges: name === "edges" ? rows : [], nodes, timeLimit: MOST_MILLISECONDS };
  return withWorth(made, wanted).description.tables.find((table) => table.name === name);
}
