/** A result for people: the answer first, then a short table. */
import type { Network } from "../network/network.js";
import type { SparseCosts } from "../network/pairs.js";
import type { AssignPairsResult } from "../problems/assign.js";
import type { MaxFlowResult } from "../problems/max-flow.js";
import type { MinCostFlowResult } from "../problems/min-cost-flow.js";
import type { Flow, Rounded } from "../problems/results.js";

const LONGEST_TABLE = 20;

type Cell = string | number;

/** The first rows, with the first `textColumns` columns aligned left and the numbers right. */
function table<Row>(
  title: string,
  header: string[],
  textColumns: number,
  rows: Row[],
  cellsOf: (row: Row) => Cell[],
): string[] {
  if (rows.length === 0) return [];
  const shown = [header, ...rows.slice(0, LONGEST_TABLE).map((row) => cellsOf(row).map(String))];
  const widths = header.map((_, column) => Math.max(...shown.map((cells) => cells[column].length)));
  const align = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  const lines = shown.map((cells) => `  ${cells.map(align).join("  ")}`.trimEnd());
  if (rows.length > LONGEST_TABLE)
    lines.push(`  … and ${rows.length - LONGEST_TABLE} more; --format json gives them all`);
  return ["", title, ...lines];
}

function limitText(capacity: Cell): Cell {
  return capacity === Infinity ? "∞" : capacity;
}

function flowTable(network: Network, { flow, exactFlow }: Flow, showsCost: boolean): string[] {
  const used: number[] = [];
  for (let edge = 0; edge < flow.length; edge++) if (flow[edge] !== 0) used.push(edge);
  return table(
    "Edges that carry flow:",
    ["from", "to", "flow", "capacity", ...(showsCost ? ["cost"] : [])],
    2,
    used,
    (index) => {
      const { from, to, capacity, cost } = network.edge(index);
      return [from, to, exactFlow?.[index] ?? flow[index], limitText(capacity), ...(showsCost ? [cost] : [])];
    },
  );
}

/** A reason names the library's option, which the command has as a flag. */
function inCommandTerms(reason: string): string {
  return reason.replace(/use the option (match "most"|"partial")(?= to [a-z ]+$)/, "use --partial");
}

export function resultText(
  data: Network | SparseCosts,
  result: MaxFlowResult | MinCostFlowResult | AssignPairsResult,
): string[] {
  if (result.status === "infeasible") return [`Infeasible: ${inCommandTerms(result.reason)}.`];
  if (result.status === "unbounded") return [`Unbounded: ${result.reason}.`];
  if (result.problem === "assign") {
    return [
      `Least cost: ${result.exact}`,
      ...table("Pairs:", ["left", "right", "cost"], 2, result.pairs, ({ left, right, cost }) => [left, right, cost]),
    ];
  }
  const network = data as Network;
  if (result.problem === "minCostFlow") {
    const unmet = table(
      "Not delivered:",
      ["node", "what", "amount"],
      2,
      result.unmet ?? [],
      ({ id, amount, exactAmount }) => [
        id,
        amount > 0 ? "supply left over" : "demand not met",
        exactAmount.replace("-", ""),
      ],
    );
    return [`Least cost: ${result.exact}`, ...unmet, ...flowTable(network, result, true)];
  }
  const bottlenecks = new Set(result.bottlenecks.edges);
  const cut = table(
    "Minimum cut:",
    ["from", "to", "capacity", "widening it alone helps"],
    2,
    result.cut.edges,
    (index) => {
      const { from, to, capacity } = network.edge(index);
      return [from, to, capacity, bottlenecks.has(index) ? "yes" : "no"];
    },
  );
  return [`Maximum flow: ${result.exact}`, ...cut, ...flowTable(network, result, false)];
}

export function describeRounding({ amount, cost }: Rounded): string {
  const changes = Object.entries({ amounts: amount, costs: cost })
    .filter(([, change]) => change > 0)
    .map(([name, change]) => `${name} were rounded by up to ${change.toPrecision(2)}`);
  return `the input could not be held exactly, so ${changes.join(" and ")}; the answer is that of the rounded problem`;
}
