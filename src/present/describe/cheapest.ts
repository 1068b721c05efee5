import type { CostCurveResult } from "../../problems/cost-curve.js";
import { counted, listNames } from "../../problems/explain/words.js";
import type { MinCostFlowResult } from "../../problems/min-cost-flow.js";
import type { MinCostMaxFlowResult } from "../../problems/min-cost-max-flow.js";
import type { Flow } from "../../problems/results.js";
import type { FlowAsPaths } from "../../tasks/flows.js";
import type { WithSensitivity } from "../../tasks/sensitivity.js";
import { type Lanes, lanesIfPlain } from "../../tasks/transport.js";
import { numberColumn, numberText, textColumn } from "../cells.js";
import { type Description, flagsOf, type Scene, type Table } from "../description.js";
import { findingsOf } from "./findings.js";
import { flowColumn, flowScene, flowSummary, type Optimal } from "./flows.js";
import { flowAt, type NetworkView } from "./network-view.js";
import { withFlowPaths } from "./paths.js";
import { planTable, WIDEST_PLAN } from "./plan.js";
import { explainSensitivity, sensitivityColumns } from "./sensitivity.js";

export function describeCheapest(
  view: NetworkView,
  result: Optimal<MinCostFlowResult | MinCostMaxFlowResult | CostCurveResult> & FlowAsPaths & WithSensitivity,
): Description {
  if (result.problem === "costCurve") return describeCurve(view, result);
  const { file } = view;
  if (result.problem === "minCostFlow") {
    const lanes = file.tableauRows === undefined ? undefined : lanesIfPlain(file);
    return withFlowPaths(view, result, describeDelivery(view, result, { lanes }));
  }
  const sentence = `Sending ${result.exactValue} ${view.journey}, ${result.cut ? "the most that can flow" : "the limit"}, costs ${result.exact} at the least.`;
  return withFlowPaths(view, result, {
    ...describeDelivery(view, result, {}),
    sentence,
    picture: () => flowScene(view, result, result.cut),
  });
}

type Delivery = Flow &
  WithSensitivity &
  Pick<
    Optimal<MinCostFlowResult>,
    "exact" | "potential" | "exactPotential" | "nodePrice" | "exactNodePrice" | "unmet" | "unused" | "cut"
  >;

function sentenceOf({ exact, unmet, unused }: Delivery, maximize: boolean): string {
  if (unmet?.length)
    return `Not everything can be delivered; the most that can be ${maximize ? `totals ${exact} at best` : `costs ${exact} at the least`}.`;
  const best = maximize ? "no plan totals more" : "no flow is cheaper";
  if (!unused?.length) return `Every supply and demand is met for ${exact}, and ${best}.`;
  return `Every demand is met for ${exact}, with supply to spare at ${listNames(unused.map(({ id }) => id))}, and ${best}.`;
}

/** Where demand is not met, the octagons show that. A node in the cut is then shown as the full node that it is. */
function withShortNodes(scene: Scene, short: readonly number[]): Scene {
  if (short.length === 0) return scene;
  const isShort = flagsOf(scene.nodeCount, short);
  const node: Scene["node"] = (index) => {
    const own = scene.node(index);
    return { ...own, style: isShort[index] ? "blocked" : own.style === "blocked" ? "full" : own.style };
  };
  const focus = { ...scene.focus, nodes: [...short, ...(scene.focus.nodes ?? [])] };
  return { ...scene, node, focus, nodeLegend: { ...scene.nodeLegend, blocked: "demand not met" } };
}

/** A flow that meets supplies and demands. With `lanes` it is also laid out as a tableau. */
export function describeDelivery(
  view: NetworkView,
  result: Delivery,
  { lanes, maximize = false }: { lanes?: Lanes; maximize?: boolean },
): Description {
  const { exact, potential, exactPotential, nodePrice, exactNodePrice, unmet, unused } = result;
  const unusedAt = new Map(unused?.map(({ id, exactAmount }) => [view.columns.ids.indexOf(id), exactAmount]));
  const unmetAt = new Map(unmet?.map((entry) => [view.columns.ids.indexOf(entry.id), entry]));
  const size = (node: number): string | undefined => unmetAt.get(node)?.exactAmount.replace("-", "");
  const isLeftOver = (node: number): boolean => (view.columns.supply?.values[node] ?? 0) > 0;
  const ofNodes = [numberColumn("potential", (node) => exactPotential?.[node] ?? potential[node])];
  if (nodePrice) ofNodes.push(numberColumn("price", (node) => exactNodePrice?.[node] ?? nodePrice[node]));
  if (unmet) ofNodes.push(numberColumn("unmet", (node) => unmetAt.get(node)?.exactAmount ?? 0));
  if (unusedAt.size > 0) ofNodes.push(numberColumn("unused", (node) => unusedAt.get(node) ?? 0));
  const { sensitivity } = result;
  const worth = sensitivity
    ? sensitivityColumns(view.columns.ids, sensitivity, {
        hasSupplies: view.endNodes.length === 0,
        hasCapacities: view.columns.capacity.values.some(Number.isFinite),
        hasNodeCapacities: view.columns.nodeCapacity !== undefined,
      })
    : { ofEdges: [], ofNodes: [] };
  const edges = view.edgeTable([flowColumn(result), ...worth.ofEdges]);
  const nodes = view.nodeTable([...ofNodes, ...worth.ofNodes]);
  const asked =
    sensitivity && sensitivity.edges.length < view.edgeCount ? sensitivity.edges.map(({ edge }) => edge) : [];
  const named = view.someEdges("named", "The edges that were named", asked, [
    flowColumn(result),
    view.numberColumn("cost"),
    ...worth.ofEdges,
  ]);
  const undelivered: Table = {
    ...nodes,
    name: "unmet",
    title: "Not delivered",
    rows: [...unmetAt.keys()],
    columns: [
      { ...nodes.columns[0], name: "node" },
      textColumn("what", (node) => (isLeftOver(node) ? "supply left over" : "demand not met")),
      numberColumn("amount", size),
    ],
  };
  const spare: Table = {
    ...nodes,
    name: "unused",
    title: "Supply left unused",
    rows: [...unusedAt.keys()],
    columns: [{ ...nodes.columns[0], name: "node" }, numberColumn("amount", (node) => unusedAt.get(node))],
  };
  const plan = lanes ? [planTable(view, lanes, result)] : [];
  const fits = lanes !== undefined && lanes.columns.length <= WIDEST_PLAN;
  const detailOf = (node: number): string | undefined =>
    unusedAt.has(node)
      ? `${unusedAt.get(node)} unused`
      : size(node) && `${size(node)} ${isLeftOver(node) ? "left over" : "unmet"}`;
  return {
    label: maximize ? "Greatest total" : "Least cost",
    figure: exact,
    sentence: sentenceOf(result, maximize),
    findings: sensitivity && findingsOf(view, result, sensitivity, maximize),
    summaries: [...(asked.length > 0 ? [named] : []), undelivered, fits ? plan[0] : flowSummary(view, result), spare],
    tables: [
      { ...edges, note: explainSensitivity(worth.ofEdges, maximize) },
      { ...nodes, note: explainSensitivity(worth.ofNodes, maximize) },
      ...plan,
    ],
    picture: () => ({
      ...withShortNodes(
        flowScene(view, result, unmetAt.size > 0 ? result.cut : undefined, detailOf),
        [...unmetAt.keys()].filter((node) => !isLeftOver(node)),
      ),
      grid: lanes && {
        rows: lanes.rows,
        columns: lanes.columns,
        costAt: (edge) => view.columns.cost?.at(edge) ?? 0,
        amountAt: (edge) => flowAt(result, edge),
        maximize,
      },
    }),
  };
}

function describeCurve(view: NetworkView, { points, complete }: Optimal<CostCurveResult>): Description {
  const amountAt = (row: number): number | string => points[row].exactAmount ?? points[row].amount;
  const costAt = (row: number): number | string => points[row].exactCost ?? points[row].cost;
  const slopeAt = (row: number): number | undefined => {
    const slope =
      row === 0
        ? Number.NaN
        : (points[row].cost - points[row - 1].cost) / (points[row].amount - points[row - 1].amount);
    return Number.isFinite(slope) ? Number(slope.toPrecision(10)) : undefined;
  };
  const columns = [numberColumn("amount", amountAt), numberColumn("cost", costAt), numberColumn("unit_cost", slopeAt)];
  const table: Table = {
    name: "points",
    role: "answer",
    title: "Ends and bends, with the cost of each unit since the last",
    rows: points.length,
    marksOf: (point) => ({ nodes: [point] }),
    columns,
  };
  const last = points.length - 1;
  const stop = complete ? "" : `; the curve was stopped after ${counted(points.length, "point")}, before its end`;
  return {
    label: "Cost curve",
    figure: counted(points.length, "point"),
    sentence: `Sending ${numberText(amountAt(last))} ${view.journey} costs ${numberText(costAt(last))} at the least${stop}.`,
    summaries: [table],
    tables: [table, { ...view.edgeTable([]), marksOf: undefined }],
    picture: () => ({ points }),
  };
}
