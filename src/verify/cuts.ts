/** Weighs the sets of nodes that results hold as proof: cuts, and nodes that fall short. */
import { describeEdge } from "../network/columns.js";
import { type Decimal, decimalOf } from "../numbers/decimal.js";
import {
  type Claims,
  claimedEdges,
  claimedNumber,
  claimedObject,
  claimedSet,
  expectIndices,
  refuse,
} from "./claims.js";
import type { Arc, Model } from "./model.js";
import { admittedChange } from "./slack.js";
import { type Limit, plus, size } from "./units.js";

export interface Weighed {
  weight: Limit;
  /** How many numbers went into the weight. */
  terms: bigint;
}

/** Marks the entries and exits of `nodes`; of those in `halved`, only the entries or only the exits. */
function pointsOf(model: Model, nodes: Set<number>, halved: Set<number>, half: "entry" | "exit"): Uint8Array {
  const inside = new Uint8Array(model.pointCount);
  for (const node of nodes) inside[node] = inside[model.exit[node]] = 1;
  for (const node of halved) {
    if (model.exit[node] === node) refuse(`${model.describeNode(node)} has no capacity, so it cannot be a bottleneck`);
    inside[node] = Number(half === "entry");
    inside[model.exit[node]] = Number(half === "exit");
  }
  return inside;
}

/** The most that can leave a set over arcs, net. `edges` must be exactly the edges out of it for which `counts` holds. */
function weighBorder(
  model: Model,
  inside: Uint8Array,
  edges: unknown,
  name: string,
  counts?: (arc: Arc) => boolean,
): Weighed {
  const leaving: number[] = [];
  let weight: Limit = 0n;
  let terms = 0n;
  for (const arc of model.arcs) {
    if (inside[arc.tail] === inside[arc.head]) continue;
    weight = plus(weight, inside[arc.tail] ? arc.capacity : -arc.lower);
    terms++;
    if (inside[arc.tail] && arc.edge >= 0 && (counts?.(arc) ?? true)) leaving.push(arc.edge);
  }
  const claimed = claimedEdges(edges, name, model.network.from.length);
  expectIndices(claimed, leaving, name, (edge) => describeEdge(model.network, edge));
  return { weight, terms };
}

/** A bound on what the nodes that may send can deliver: the cut's arcs, the supplies outside it and the demands inside. */
export function weighCut(model: Model, value: unknown, counts?: (arc: Arc) => boolean): Weighed {
  const cut = claimedObject(value, "cut");
  const { ids, nodeCount } = model.network;
  const inside = pointsOf(
    model,
    claimedSet(cut.sourceSide, "cut.sourceSide", ids),
    claimedSet(cut.nodes ?? [], "cut.nodes", ids),
    "entry",
  );
  let offered = 0n;
  let offers = 0n;
  for (let node = 0; node < nodeCount; node++) {
    const offer = inside[model.portOf(node)] ? model.least[node] : model.most[node];
    if (typeof offer === "number") {
      refuse(`the cut has the ${offer > 0 ? "source" : "sink"}, ${model.describeNode(node)}, on the wrong side`);
    }
    offered += size(offer);
    if (offer !== 0n) offers++;
  }
  const { weight, terms } = weighBorder(model, inside, cut.edges, "cut.edges", counts);
  return { weight: plus(weight, offered), terms: terms + offers };
}

function weighTotals({ least, most }: Model): Weighed {
  const mustSend = least.reduce(plus, 0n);
  const maySend = most.reduce(plus, 0n);
  return { weight: mustSend > 0n ? mustSend : -maySend, terms: BigInt(least.length) };
}

/** What a set must send out, or take in, beyond what its border allows. */
function weighSet(model: Model, shortfall: Claims, isSupply: boolean): Weighed {
  const { ids, nodeCount } = model.network;
  const nodes = claimedSet(shortfall.nodes, "shortfall.nodes", ids);
  const inside = pointsOf(
    model,
    nodes,
    claimedSet(shortfall.fullNodes ?? [], "shortfall.fullNodes", ids),
    isSupply ? "entry" : "exit",
  );
  let need: Limit = 0n;
  for (let node = 0; node < nodeCount; node++) {
    if (inside[model.portOf(node)]) need = plus(need, isSupply ? model.least[node] : -model.most[node]);
  }
  // Terminals in the set can help without end, unless all together have a limit.
  if (need === -Infinity) need = -model.limit;
  // What can enter a set is what can leave all the other nodes.
  const border = weighBorder(
    model,
    isSupply ? inside : inside.map((flag) => 1 - flag),
    shortfall.edges,
    "shortfall.edges",
  );
  return { weight: plus(need, -border.weight), terms: border.terms + BigInt(nodes.size) };
}

export function claimedShortfall(result: Claims): Decimal {
  const { amount, exactAmount } = claimedObject(result.shortfall, "shortfall");
  return claimedNumber(amount, exactAmount, "shortfall.amount");
}

/** Infeasibility is checked on the data as given, with no slack; rounding may only have changed the stated amount. */
export function checkShortfall(model: Model, result: Claims): string {
  const { units } = model;
  const shortfall = claimedObject(result.shortfall, "shortfall");
  const { kind } = shortfall;
  if (kind !== "totals" && kind !== "supply" && kind !== "demand")
    refuse("shortfall.kind is not demand, supply or totals");
  const { weight, terms } = kind === "totals" ? weighTotals(model) : weighSet(model, shortfall, kind === "supply");
  if (typeof weight === "number" || weight <= 0n) {
    refuse(
      kind === "totals"
        ? "the totals of supply and demand do not rule out a flow"
        : `the ${kind} of the nodes named can be met: they are not short`,
    );
  }
  const error = size(weight - units.of(claimedShortfall(result)));
  if (error > terms * units.of(decimalOf(admittedChange(result, "amount")))) {
    refuse(`the shortfall is ${units.text(weight)}, not ${shortfall.amount}`);
  }
  return `no flow exists: ${kind === "totals" ? "supply and demand differ by" : "the nodes named are short by"} ${units.text(weight)}`;
}
