/** Checks a flow's stated cost, and that its potentials prove it cheapest. */
import { describeEdge } from "../network/columns.js";
import type { Quantities } from "../network/quantities.js";
import { type Claims, claimedColumn, claimedObjective, refuse } from "./claims.js";
import { columnOf, type Exact, exactAt, gap, plus, signOf, textOf, times } from "./exact.js";
import { type CheckedFlow, totalSize } from "./flows.js";
import type { Model } from "./model.js";
import { type Choice, checkPotentials, costSlack, type Plan } from "./potentials.js";
import { refusePricedResidue } from "./residue.js";

const NOT_PROVEN = "the potentials do not prove the flow cheapest";

/** By point. A node's exit has the potential of its entry plus its price. */
function claimedPotentials(model: Model, result: Claims): Quantities {
  const { nodeCount } = model.network;
  const ofNodes = claimedColumn(result, "potential", nodeCount);
  const price = result.nodePrice === undefined ? undefined : claimedColumn(result, "nodePrice", nodeCount);
  price?.values.forEach((toll, node) => {
    if (toll < 0 || (toll > 0 && model.exitOf(node) === node))
      refuse(`${model.describeNode(node)} cannot have the price ${textOf(exactAt(price, node))}`);
  });
  if (model.pointCount === nodeCount) return ofNodes;
  return columnOf(model.pointCount, (point) => {
    const node = point < nodeCount ? point : model.tail[model.firstNodeArc + point - nodeCount];
    return plus(exactAt(ofNodes, node), point < nodeCount ? 0 : exactAt(price, node));
  });
}

/** Where nodes choose how much they send, senders may trade with senders, and receivers with receivers. */
export function choicesOf(model: Model, { sentBy, slackAt }: CheckedFlow): Choice[] {
  const choices: Choice[] = [0, 1].map(() => ({ more: [], less: [] }));
  for (let node = 0; model.hasChoices && node < model.network.nodeCount; node++) {
    if (model.roleOf(node) === 0 || (model.roleOf(node) < 0 && !model.mayFallShort)) continue;
    const { more, less } = choices[Number(model.roleOf(node) < 0)];
    if (gap(model.most(node), sentBy(node)) > slackAt(node)) more.push(model.portOf(node));
    if (gap(sentBy(node), model.least(node)) > slackAt(node)) less.push(model.portOf(node));
  }
  return choices;
}

function planOf(model: Model, flow: CheckedFlow): Plan {
  const { tail, head, cost } = model;
  const { onArc, ways } = flow;
  const describePoint = (point: number): string =>
    model.describeNode(
      point < model.network.nodeCount ? point : tail[model.firstNodeArc + point - model.network.nodeCount],
    );
  return {
    choices: choicesOf(model, flow),
    forEachArc(visit) {
      for (let arc = 0; arc < tail.length; arc++)
        visit(tail[arc], head[arc], cost ? cost.values[arc] : 0, cost?.long?.[arc], ways[arc], arc);
    },
    describeArc: (reduced, arc) =>
      `${NOT_PROVEN}: ${model.describeArc(arc)} has reduced cost ${textOf(reduced)} and carries ${textOf(exactAt(onArc, arc))}, ` +
      `but is not ${signOf(reduced) < 0 ? "full" : "at its lower bound"}`,
    describeChoice: (choice, more, less) =>
      `${NOT_PROVEN}: by them, ${describePoint(choice ? less : more)} should be used before ${describePoint(choice ? more : less)}`,
  };
}

/** With the total sizes of the costs that are paid, of the amounts that pay them, and of their products. */
export function costOfFlow(
  model: Model,
  flow: CheckedFlow,
): { total: Exact; paid: number; moved: number; gross: number } {
  const { network, cost, tail } = model;
  let total: Exact = 0;
  let [paid, moved, gross] = [0, 0, 0];
  for (let arc = 0; cost && arc < tail.length; arc++) {
    const price = cost.values[arc];
    if (price < 0 && arc >= network.from.length)
      refuse(
        `${describeEdge(network, model.edgeOf(arc))} is undirected with a negative cost, so the problem has no answer`,
      );
    if (flow.onArc.values[arc] === 0 || price === 0) continue;
    total = plus(total, times(exactAt(cost, arc), exactAt(flow.onArc, arc)));
    paid += Math.abs(price);
    moved += Math.abs(flow.onArc.values[arc]);
    gross += Math.abs(price * flow.onArc.values[arc]);
  }
  return { total, paid, moved, gross };
}

/** On a curve any cost may come to be paid. */
export function checkCheapest(model: Model, result: Claims, flow: CheckedFlow, isOnCurve = false): void {
  const { cost, tail } = model;
  const potential = claimedPotentials(model, result);
  const objective = claimedObjective(result, "cost");
  const { total, paid, moved, gross } = costOfFlow(model, flow);
  const slack = costSlack(
    result,
    cost ? [cost] : [],
    tail.length + model.pointCount,
    isOnCurve ? totalSize(cost) : paid,
  );
  if (!slack.allowsTotal(objective, total, moved, gross, slack.mayBeRounded || flow.slack.mayBeRounded))
    refuse(`the flow costs ${textOf(total)}, not ${result.exact}`);
  checkPotentials(planOf(model, flow), potential, slack);
  if (flow.slack.admitted > 0) refusePricedResidue(model, flow, gross);
}
