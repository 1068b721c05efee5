/** Checks `transport`: its plan as a flow on the pairs that it uses, and its potentials on all pairs. */
import type { Transportation } from "../network/bipartite/model.js";
import { type Ids, NumberedIds } from "../network/ids.js";
import { Quantities } from "../network/quantities.js";
import { choicesOf, costOfFlow } from "./cheapest.js";
import {
  type Claims,
  claimedColumn,
  claimedFlags,
  claimedIds,
  claimedList,
  claimedNumber,
  claimedObject,
  claimedObjective,
  expectStatus,
  refuse,
} from "./claims.js";
import { claimedShortfall } from "./cuts.js";
import { columnOf, type Exact, exactAt, gap, minus, negated, signOf, textOf } from "./exact.js";
import { type Finding, proof } from "./finding.js";
import { type CheckedFlow, checkFlow, toleratedImbalance } from "./flows.js";
import { checkLeftovers, claimedLeftovers } from "./min-cost-flow.js";
import { Model } from "./model.js";
import {
  allowsDistances,
  checkPairPotentials,
  describePair,
  type Offers,
  offersOf,
  slackOfOffers,
  type Used,
  usedAmong,
} from "./offers.js";
import { refusePricedResidue } from "./residue.js";

function modelOf({ leftIds, amounts: { supply, tolerance } }: Transportation, used: Used, partial: boolean): Model {
  const rows = leftIds.count;
  const nodeCount = supply.values.length;
  const ids: Ids = Object.assign(new NumberedIds(nodeCount, 0), {
    at: (node: number) => (node < rows ? `row ${node}` : `column ${node - rows}`),
  });
  const [from, to] = [Int32Array.from(used.left), Int32Array.from(used.right, (column) => rows + column)];
  const network = {
    ids,
    nodeCount,
    from,
    to,
    capacity: Quantities.filled(from.length, Infinity),
    cost: used.cost,
    supply,
  };
  return new Model(network, { tolerance, surplus: true, partial });
}

function checkUnsupplied(problem: Transportation, offers: Offers, result: Claims): Finding {
  const shortfall = claimedObject(result.shortfall, "shortfall");
  const rows = claimedFlags(shortfall.rows, "shortfall.rows", offers.leftIds);
  const columns = claimedFlags(shortfall.columns, "shortfall.columns", offers.rightIds);
  let allowedCount = 0;
  offers.forEach((row, column) => {
    allowedCount++;
    if (columns[column] > rows[row]) refuse(`shortfall.rows leaves out ${describePair(offers, row, column)}`);
  });
  const short = [...rows, ...columns].reduce<Exact>(
    (rest, flag, node) => (flag ? minus(rest, exactAt(problem.amounts.supply, node)) : rest),
    0,
  );
  if (signOf(short) <= 0) refuse("the demand of the columns named can be met: they are not short");
  const none = { left: [], right: [], cost: Quantities.filled(0, 0) };
  if (
    allowedCount === offers.leftIds.count * offers.rightIds.count &&
    toleratedImbalance(modelOf(problem, none, false)) !== 0
  )
    refuse("the totals of supply and demand are near enough to count as balanced");
  if (gap(short, claimedShortfall(result)) !== 0) refuse(`the shortfall is ${textOf(short)}, not ${shortfall.amount}`);
  return proof(`no plan exists: the columns named are short by ${textOf(short)}`);
}

/** No plan delivers more than a cover's amounts. This one does as much if it uses each in full, and no pair counts twice. */
function checkCover(model: Model, offers: Offers, used: Used, flow: CheckedFlow, value: unknown): void {
  const cover = claimedObject(value, "cover");
  const rows = claimedFlags(cover.rows, "cover.rows", offers.leftIds);
  const columns = claimedFlags(cover.columns, "cover.columns", offers.rightIds);
  offers.forEach((row, column) => {
    if (!rows[row] && !columns[column]) refuse(`the cover misses ${describePair(offers, row, column)}`);
  });
  const isShort = (flag: number, node: number): boolean =>
    flag === 1 && Math.abs(gap(flow.sentBy(node), exactAt(model.supply, node))) > flow.slackAt(node);
  if ([...rows, ...columns].some(isShort) || used.left.some((row, pair) => rows[row] && columns[used.right[pair]]))
    refuse("the cover does not rule out delivering more");
}

export function checkTransport(problem: Transportation, result: Claims, maximize: boolean, partial: boolean): Finding {
  expectStatus(result, "optimal", ...(partial ? [] : ["infeasible"]));
  const offers = offersOf(problem);
  if (result.status === "infeasible") return checkUnsupplied(problem, offers, result);
  const plan = claimedList(result.plan, "plan").map((entry) => claimedObject(entry, "an entry of the plan"));
  const left = claimedIds(
    plan.map(({ from }) => from),
    "the plan's rows",
    offers.leftIds,
  );
  const right = claimedIds(
    plan.map(({ to }) => to),
    "the plan's columns",
    offers.rightIds,
  );
  const used = usedAmong(offers, left, right);
  const amounts = columnOf(plan.length, (pair) =>
    claimedNumber(plan[pair].amount, plan[pair].exactAmount, `plan[${pair}].amount`),
  );
  const model = modelOf(problem, used, partial);
  const flow = checkFlow(model, amounts, result);
  const leftovers = claimedLeftovers(result, "unused", offers.leftIds);
  for (const [column, amount] of partial ? claimedLeftovers(result, "unmet", offers.rightIds) : [])
    leftovers.set(offers.leftIds.count + column, negated(amount));
  checkLeftovers(model, flow, leftovers, partial);
  if (partial) checkCover(model, offers, used, flow, result.cover);

  const { total, moved, gross } = costOfFlow(model, flow);
  const slack = slackOfOffers(offers, used, result, maximize);
  const objective = claimedObjective(result, "cost");
  const amountOf = (pair: number): number => amounts.values[pair];
  if (
    !slack.allowsTotal(objective, total, moved, gross) &&
    !allowsDistances(offers, used, amountOf, gap(objective, total))
  )
    refuse(`the plan costs ${textOf(total)}, not ${result.exact}`);
  const potential = claimedColumn(result, "potential", model.pointCount);
  checkPairPotentials(offers, used, choicesOf(model, flow), potential, slack, maximize);
  if (flow.slack.admitted > 0 && !maximize) refusePricedResidue(model, flow, gross);
  const scope = partial ? "delivers as much as a cover allows" : "meets every demand";
  return proof(`the plan ${scope} and totals ${result.exact}, and the potentials show that none does better`);
}
