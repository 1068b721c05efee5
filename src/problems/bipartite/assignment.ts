/** An assignment's bounds and its answer, on a table and on a list of pairs. */
import type { Control } from "../../engine/control.js";
import type { Start } from "../../engine/cost/start.js";
import { groupByNode } from "../../network/adjacency.js";
import { MatrixCosts } from "../../network/bipartite/matrix.js";
import { type Bipartite, type ListedCosts, TableCosts } from "../../network/bipartite/model.js";
import { flowOnPairs, type Plan } from "../../network/earlier.js";
import { Quantities } from "../../network/quantities.js";
import { multiply, sum } from "../../numbers/whole.js";
import type { Crowded } from "../explain/crowding.js";
import { inUnits } from "../grid/units.js";
import { routeSupplies } from "../reduce/costs.js";
import { type IntegerNetwork, withSpare } from "../reduce/integer-network.js";
import { type ColumnLimits, countPairs, limitsOf, networkWithBounds } from "./bounds.js";
import { type CheapestMatching, matchCheapest, matchingOf, signedCosts } from "./cheapest-matching.js";
import {
  alwaysMatched,
  type Cover,
  coverOf,
  graphOf,
  type Matching,
  matchMost,
  tooFewOptions,
} from "./largest-matching.js";
import type { Goal, Paired } from "./paired.js";
import { coverOfLevels } from "./penalty.js";
import { solveTable } from "./rounds.js";
import { assignSmall } from "./small.js";
import { type HandOver, handOver, solveBipartite } from "./solve.js";

type NoAssignment = { crowded: Crowded; algorithm: string };
type OnList = (CheapestMatching & { cover?: Cover | undefined }) | NoAssignment;

const NO_ARCS = new Int32Array(0);

function findCrowded(problem: Bipartite<ListedCosts>, matching: Matching): Crowded {
  const { leftIds, rightIds, costs } = problem;
  const [side, other] = leftIds.count <= rightIds.count ? (["left", "right"] as const) : (["right", "left"] as const);
  const { start, items } = groupByNode(problem[`${side}Ids`].count, costs.count, (pair) => costs[side][pair]);
  const optionsOf = (node: number): Int32Array =>
    items.slice(start[node], start[node + 1]).map((pair) => costs[other][pair]);
  const found = tooFewOptions(matching.partners[side], matching.partners[other], optionsOf);
  return { side, ids: problem[`${side}Ids`].pick(found.members), options: problem[`${other}Ids`].pick(found.options) };
}

function pairOneToOne(problem: Bipartite<ListedCosts>, { sign, match }: Goal, control: Control, start?: Start): OnList {
  const largest = match === "any" ? undefined : matchMost(problem, control);
  if (largest && match === "all" && largest.size < Math.min(problem.leftIds.count, problem.rightIds.count))
    return { crowded: findCrowded(problem, largest), algorithm: largest.algorithm };
  const cheapest = matchCheapest(problem, sign, largest && alwaysMatched(problem, largest), control, start);
  return { ...cheapest, cover: largest && match === "most" ? coverOf(problem, largest) : undefined };
}

function pairWithinBounds(
  problem: Bipartite<ListedCosts>,
  limits: ColumnLimits,
  { sign, match }: Goal,
  control: Control,
  start?: Start,
): OnList {
  const possible = countPairs(problem, problem, limits, match, control);
  if ("crowded" in possible) return possible;
  const graph = graphOf(problem);
  const columns = { ...graph, capacity: Quantities.filled(0, 0), cost: signedCosts(problem.costs, sign) };
  return inUnits(columns, control, ({ network, cost, costs }) => {
    const found = routeSupplies(
      networkWithBounds(network, problem.leftIds.count, limits, possible.size),
      cost,
      control,
      start && { ...start, potential: costs.toRoughSteps(start.potential) },
    );
    if (found.status !== "optimal") throw new Error("an assignment that exists was not found");
    const potential = found.potential.slice(0, graph.nodeCount);
    return { ...matchingOf({ ...found, potential }, cost, costs, sign), cover: possible.cover };
  });
}

/** Each row has a unit and each column needs one. */
function unitNetwork(rows: number, columns: number): IntegerNetwork {
  const supply = new Int32Array(rows + columns).fill(1, 0, rows).fill(-1, rows);
  return withSpare({ nodeCount: rows + columns, from: NO_ARCS, to: NO_ARCS, capacity: NO_ARCS, supply });
}

function assignTable(
  problem: Bipartite,
  costs: TableCosts,
  limits: ColumnLimits | undefined,
  { sign, match }: Goal,
  control: Control,
  start: Plan | undefined,
): OnList | HandOver {
  const { height, width } = costs;
  const possible = limits && countPairs(problem, undefined, limits, match, control);
  // The totals are short, and so perhaps is some smaller part.
  if (possible && "crowded" in possible) return costs.hasForbidden ? { start } : possible;
  // Where any number of pairs will do, one that gains nothing is as good as none.
  const most = match === "any" && !limits ? 0 : Infinity;
  const network = (): IntegerNetwork =>
    limits
      ? networkWithBounds({ nodeCount: height + width, from: NO_ARCS, to: NO_ARCS }, height, limits, possible?.size)
      : unitNetwork(height, width);
  const found = solveTable({ costs, objective: { sign, most }, network, isOneToOne: !limits }, control, start);
  const { used, scale, levels } = found;
  if (found.forbidden > 0 && !(levels && match === "most" && !limits)) return handOver(found, height + width);

  const chosen = new Array<number>(height).fill(-1);
  for (let pair = 0; pair < used.left.length; pair++) {
    const cost = costs.at(used.left[pair], used.right[pair]);
    if (Number.isFinite(cost) && sign * cost < most) chosen[used.left[pair]] = used.right[pair];
  }
  return {
    algorithm: found.algorithm,
    chosen,
    scale,
    total: multiply(sum(found.cost), sign),
    potential: found.potential.length > height + width ? found.potential.slice(0, height + width) : found.potential,
    cover: limits ? possible?.cover : match === "most" ? coverOfLevels(costs, levels) : undefined,
    rounded: scale.change > 0 ? { amount: 0, cost: scale.change } : undefined,
  };
}

export function solveAssignment(
  problem: Bipartite,
  goal: Goal,
  control: Control,
  given: Plan | undefined,
): Paired | NoAssignment {
  const { costs, bounds } = problem;
  const small = costs instanceof MatrixCosts && !bounds && !given && assignSmall(costs, goal, control);
  if (small) return small;
  const limits = bounds && limitsOf(bounds, problem.leftIds.count);
  const onList = (pairs: ListedCosts, plan: Plan | undefined): OnList & { pairs?: ListedCosts } => {
    const listed = { ...problem, costs: pairs };
    const start = plan && flowOnPairs(plan, pairs);
    const found = limits
      ? pairWithinBounds(listed, limits, goal, control, start)
      : pairOneToOne(listed, goal, control, start);
    if ("crowded" in found || !(costs instanceof TableCosts)) return { ...found, pairs };
    const columnOf = new Array<number>(problem.leftIds.count).fill(-1);
    for (const pair of found.chosen) columnOf[pairs.left[pair]] = pairs.right[pair];
    return { ...found, chosen: columnOf };
  };
  const onTable = (table: TableCosts, start: Plan | undefined): OnList | HandOver =>
    assignTable(problem, table, limits, goal, control, start);
  const found = solveBipartite(problem, { onTable, onList }, control, given);
  return "crowded" in found ? found : { ...found, potential: found.scale.toColumn(found.potential) };
}
