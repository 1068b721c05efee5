/** Problems on a network that have no solution. */

import type { Id } from "../../network/ids.js";
import type { Quantities } from "../../network/quantities.js";
import { decimalOf, formatDecimal, subtractDecimals } from "../../numbers/decimal.js";
import { nameOf, unequalTotals } from "../../problems/explain/words.js";
import type { Cut, Path, Shortfall } from "../../problems/results.js";
import { type OptionNamer, worded } from "../../text/message.js";
import { textColumn } from "../cells.js";
import { type Description, flagsOf, type Scene } from "../description.js";
import type { NetworkView } from "./network-view.js";

/** The reason itself names this many edges. */
const NAMED_IN_REASON = 4;

/** A result without a solution, and what it blames: a shortfall, a cut, or a path or cycle without limit. */
export interface Unsolvable {
  status: "infeasible" | "unbounded";
  reason: string;
  shortfall?: Shortfall;
  cut?: Cut;
  path?: Path;
  cycle?: Path;
}

interface Obstacle {
  /** The column that flags it, and the name of its table. */
  column: string;
  title: string;
  edges: readonly number[];
  nodes: readonly Id[];
  edgeLegend: string;
  nodeLegend?: string;
}

function obstacleOf(view: NetworkView, result: Unsolvable): Obstacle {
  const bottleneck = { column: "bottleneck", title: "The bottleneck" };
  if (result.shortfall) {
    const { kind, nodes, edges, exactAmount } = result.shortfall;
    const { ids, supply } = view.columns;
    const nodeLegend = {
      demand: `needs ${exactAmount} more than can get in`,
      supply: `has ${exactAmount} more than can get out`,
      totals: `supply and demand, which differ by ${exactAmount}`,
    }[kind];
    return {
      ...bottleneck,
      edges,
      nodes: kind === "totals" ? ids.pick(supply?.nonZero() ?? []) : nodes,
      edgeLegend: "too narrow",
      nodeLegend,
    };
  }
  if (result.cut) {
    const crossed = "every path crosses one of these";
    return {
      ...bottleneck,
      edges: result.cut.edges,
      nodes: result.cut.nodes ?? [],
      edgeLegend: crossed,
      nodeLegend: crossed,
    };
  }
  const route = result.cycle ?? result.path;
  const edgeLegend = result.cycle ? "a cycle that gains without limit" : "a route without limit";
  return { column: "unlimited", title: "The edges without a limit", edges: route?.edges ?? [], nodes: [], edgeLegend };
}

function totalsOf(supply: Quantities): [supplied: string, demanded: string, gap: string] {
  let [supplied, demanded] = [decimalOf(0), decimalOf(0)];
  for (const node of supply.nonZero()) {
    const amount = supply.decimalAt(node);
    if (amount.digits > 0n) supplied = subtractDecimals(supplied, { ...amount, digits: -amount.digits });
    if (amount.digits < 0n) demanded = subtractDecimals(demanded, amount);
  }
  const gap = formatDecimal(subtractDecimals(supplied, demanded)).replace("-", "");
  return [formatDecimal(supplied), formatDecimal(demanded), gap];
}

/** A reason that recommends an option is worded afresh, since the result holds the library's words. */
function reasonOf(
  { columns: { supply } }: NetworkView,
  { reason, shortfall }: Unsolvable,
  nameOption: OptionNamer,
): string {
  return shortfall?.kind === "totals" && supply ? worded(unequalTotals(...totalsOf(supply)), nameOption) : reason;
}

export function describeObstacle(view: NetworkView, result: Unsolvable, nameOption: OptionNamer): Description {
  const { column, title, edges, nodes, edgeLegend, nodeLegend } = obstacleOf(view, result);
  const isMarked = flagsOf(view.edgeCount, edges);
  const isBlocked = view.nodeFlags(nodes);
  const countsPaths = result.cut !== undefined;
  const isShortOfRoom = result.shortfall !== undefined && result.shortfall.kind !== "totals";
  const edge: Scene["edge"] = (index) => ({
    style: isMarked[index] ? "cut" : "plain",
    label: countsPaths ? undefined : view.labelOf(index),
    arrow: view.arrowOf(index),
    isMinor:
      isShortOfRoom && !isMarked[index] && !(isBlocked[view.columns.from[index]] && isBlocked[view.columns.to[index]]),
  });
  const scene = {
    edge,
    focus: {
      name: result.status === "infeasible" ? "the shortfall" : "the route without limit",
      edges,
      nodes: view.indicesOf(nodes),
    },
    edgeLegend: { cut: edgeLegend },
    nodeLegend: { blocked: nodeLegend },
    labels: countsPaths ? undefined : view.labelLegend(false),
  };
  return {
    label: result.status === "infeasible" ? "Infeasible" : "Unbounded",
    sentence: `${reasonOf(view, result, nameOption)}.`,
    startsWithName: result.shortfall?.nodes.some(
      (id) => typeof id === "string" && result.reason.startsWith(nameOf(id)),
    ),
    summaries:
      edges.length > NAMED_IN_REASON ? [view.someEdges(column, title, edges, [view.numberColumn("capacity")])] : [],
    tables: [
      view.edgeTable([textColumn(column, (index) => isMarked[index] === 1)]),
      view.nodeTable([textColumn("blocked", (node) => isBlocked[node] === 1)]),
    ],
    picture: () => view.scene(scene, (node) => (isBlocked[node] ? "blocked" : "plain")),
  };
}
