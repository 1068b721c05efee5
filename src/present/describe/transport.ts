import type { NetworkFile } from "../../formats/inputs.js";
import { networkOfLanes } from "../../formats/records/tableau.js";
import { allowedPairs, ListedCosts } from "../../network/bipartite/model.js";
import { PointCosts } from "../../network/bipartite/points.js";
import { readQuantities } from "../../network/quantities.js";
import { type Decimal, decimalOf, formatDecimal, subtractDecimals } from "../../numbers/decimal.js";
import { unsuppliedMessage } from "../../problems/explain/unsupplied.js";
import type { Unmet } from "../../problems/results.js";
import type { TransportResult } from "../../problems/transport.js";
import type { WithSensitivity } from "../../tasks/sensitivity.js";
import { flowOfPlan, type Lanes, lanesOf, potentialsOfPlan } from "../../tasks/transport.js";
import { type OptionNamer, worded } from "../../text/message.js";
import { type Column, type Description, MOST_IN_SCENE, type Table } from "../description.js";
import { describeDelivery } from "./cheapest.js";
import { NetworkView } from "./network-view.js";
import { describeObstacle } from "./obstacles.js";

function describeShortage(
  view: NetworkView,
  lanes: Lanes,
  { shortfall }: Extract<TransportResult, { status: "infeasible" }>,
  nameOption: OptionNamer,
): Description {
  const { ids, supply } = view.columns;
  const [rows, columns] = [
    shortfall.rows.map((row) => lanes.rows[row]),
    shortfall.columns.map((column) => lanes.columns[column]),
  ];
  const total = (nodes: number[]): string =>
    formatDecimal(
      nodes.reduce<Decimal>(
        (sum, node) => subtractDecimals(sum, supply?.decimalAt(node) ?? decimalOf(0)),
        decimalOf(0),
      ),
    ).replace("-", "");
  const { amount, exactAmount } = shortfall;
  const reason = worded(
    unsuppliedMessage(ids.pick(columns), ids.pick(rows), total(columns), total(rows), exactAmount),
    nameOption,
  );
  const blamed = { kind: "demand" as const, nodes: ids.pick(columns), edges: [], amount, exactAmount };
  return describeObstacle(view, { status: "infeasible", reason, shortfall: blamed }, nameOption);
}

function describeOnNetwork(
  file: NetworkFile,
  result: TransportResult & WithSensitivity,
  nameOption: OptionNamer,
): Description {
  const view = new NetworkView(file, ["cost"]);
  const lanes = lanesOf(file);
  if (result.status === "infeasible") return describeShortage(view, lanes, result, nameOption);
  const named = (list: Unmet<number>[] | undefined, nodes: number[]): Unmet[] | undefined =>
    list?.map((entry) => ({ ...entry, id: view.columns.ids.at(nodes[entry.id]) }));
  const delivery = {
    ...flowOfPlan(file, result),
    exact: result.exact,
    ...potentialsOfPlan(file, result),
    sensitivity: result.sensitivity,
    unused: named(result.unused, lanes.rows),
    unmet: named(result.unmet, lanes.columns),
  };
  return describeDelivery(view, delivery, { lanes, maximize: result.options.maximize });
}

/** Past so many distances, the table of edges has only the lanes in use. */
const MOST_DISTANCES_LISTED = 1e6;

/** The table of edges with a row for every lane of the tableau, from one that has only the lanes in use. */
function withEveryLane(table: Table, shown: NetworkFile, { ids, costs }: NonNullable<NetworkFile["tableau"]>): Table {
  const lanes = costs.hasForbidden ? allowedPairs(costs) : costs;
  const edgeOf = (lane: number): number => lanesOf(shown).edgeAt(lanes.leftOf(lane), lanes.rightOf(lane));
  const cells: Record<string, Column["cell"]> = {
    from: (lane) => ids.at(lanes.leftOf(lane)),
    to: (lane) => ids.at(costs.height + lanes.rightOf(lane)),
    cost: (lane) => lanes.quantityOf(lane),
  };
  const ofUsed =
    (column: Column): Column["cell"] =>
    (lane) =>
      edgeOf(lane) >= 0 ? column.cell(edgeOf(lane)) : column.isNumber ? 0 : false;
  return {
    ...table,
    rows: lanes.count,
    columns: table.columns.map((column) => ({ ...column, cell: cells[column.name] ?? ofUsed(column) })),
    marksOf: (lane) => (edgeOf(lane) >= 0 ? { edges: [edgeOf(lane)] } : {}),
  };
}

export function describeTransport(
  file: NetworkFile,
  result: TransportResult & WithSensitivity,
  nameOption: OptionNamer,
): Description {
  const { tableau } = file;
  if (!tableau || tableau.costs.count <= MOST_IN_SCENE || result.sensitivity)
    return describeOnNetwork(file, result, nameOption);
  const { costs } = tableau;
  const plan = result.status === "optimal" ? result.plan : [];
  const used = new ListedCosts(
    Int32Array.from(plan, ({ from }) => from),
    Int32Array.from(plan, ({ to }) => to),
    readQuantities(
      plan.map(({ from, to }) => costs.quantityOf(from * costs.width + to)),
      { describe: () => "a cost" },
    ),
  );
  const shown = { ...file, network: networkOfLanes(tableau, () => used), tableau: undefined };
  const description = describeOnNetwork(shown, result, nameOption);
  if (costs instanceof PointCosts && costs.count > MOST_DISTANCES_LISTED) return description;
  const [edges, ...others] = description.tables;
  return { ...description, tables: [withEveryLane(edges, shown, tableau), ...others] };
}
