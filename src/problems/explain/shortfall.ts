/** Says, as data and in a sentence, why a set of nodes is blocked. */

import { TOLERANCE } from "../../numbers/tolerances.js";
import {
  absolute,
  add,
  greater,
  lesser,
  negate,
  signedTotals,
  subtract,
  type Whole,
  type Wholes,
} from "../../numbers/whole.js";
import { worded } from "../../text/message.js";
import type { Terms } from "../grid/precision.js";
import type { Scale } from "../grid/scale.js";
import type { Arcs } from "../reduce/arcs.js";
import type { Blocked } from "../reduce/feasibility.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";
import type { Found, Infeasible } from "../results.js";
import { inBrackets, listNames, nameOf, unequalTotals } from "./words.js";

/** Nodes or arcs, each with an amount. */
class Tally {
  readonly entries: { index: number; amount: Whole }[] = [];
  total: Whole = 0;

  add(index: number, amount: Whole): void {
    this.entries.push({ index, amount });
    this.total = add(this.total, amount);
  }

  get largestFirst(): { index: number; amount: Whole }[] {
    return [...this.entries].sort((a, b) => Number(subtract(b.amount, a.amount)));
  }
}

/** Named for a set with too much demand; for too much supply, everything is mirrored. */
interface Imbalance {
  needs: Tally;
  ownSupplies: Tally;
  forcedOut: Tally;
  waysIn: Tally;
}

const WORDS = {
  demand: {
    need: ["needs", "need"],
    own: ["supplies", "supply"],
    forced: "must send on",
    way: "into",
    far: "on the way to",
  },
  supply: {
    need: ["supplies", "supply"],
    own: ["takes", "take"],
    forced: "must take in",
    way: "out of",
    far: "on the way from",
  },
} as const;

export function describeArc(arcs: Arcs, arc: number): string {
  const { from, to } = arcs.columns;
  const tail = nameOf(arcs.idOf(from[arc]));
  return arcs.edgeOf(arc) < 0 ? `through ${tail}` : `${tail} → ${nameOf(arcs.idOf(to[arc]))}`;
}

function imbalance(network: IntegerNetwork, offers: Wholes | undefined, { kind, members }: Blocked): Imbalance {
  const tallies = { needs: new Tally(), ownSupplies: new Tally(), forcedOut: new Tally(), waysIn: new Tally() };
  const asNeed = (supply: Whole): Whole => (kind === "demand" ? negate(supply) : supply);
  const inside = new Uint8Array(network.nodeCount);
  for (const node of members) {
    inside[node] = 1;
    const offer = asNeed(offers?.[node] ?? 0);
    const need = add(asNeed(network.supply[node]), lesser(offer, 0));
    if (need > 0) tallies.needs.add(node, need);
    if (need < 0) tallies.ownSupplies.add(node, negate(need));
  }
  const [near, far] = kind === "demand" ? [network.to, network.from] : [network.from, network.to];
  for (let arc = 0; arc < near.length; arc++) {
    if (inside[near[arc]] > inside[far[arc]]) tallies.waysIn.add(arc, network.capacity[arc]);
    if (inside[near[arc]] < inside[far[arc]] && network.lower?.[arc]) tallies.forcedOut.add(arc, network.lower[arc]);
  }
  return tallies;
}

function sentence(arcs: Arcs, scale: Scale, { kind, members }: Blocked, tallies: Imbalance, short: Whole): string {
  const { needs, ownSupplies, forcedOut, waysIn } = tallies;
  const words = WORDS[kind];
  const idsOf = (nodes: number[]) => [...new Set(nodes.map((node) => arcs.idOf(node)))];
  const nodesOf = (tally: Tally) => idsOf(tally.largestFirst.map(({ index }) => index));
  const listArcs = (tally: Tally) =>
    inBrackets(tally.largestFirst, ({ index, amount }) => `${describeArc(arcs, index)} ${scale.toText(amount)}`);

  const subjects = needs.entries.length > 0 ? nodesOf(needs) : idsOf(members);
  const plural = Number(subjects.length > 1);
  const duties = [];
  if (needs.entries.length > 0) duties.push(`${words.need[plural]} ${scale.toText(needs.total)}`);
  if (forcedOut.entries.length > 0)
    duties.push(`${words.forced} at least ${scale.toText(forcedOut.total)} ${listArcs(forcedOut)}`);
  if (duties.length === 0) duties.push("must stay in balance");

  const limits = [];
  if (ownSupplies.entries.length > 0) {
    const verb = words.own[Number(ownSupplies.entries.length > 1)];
    limits.push(`${listNames(nodesOf(ownSupplies))} ${verb} only ${scale.toText(ownSupplies.total)}`);
  }
  const way = `${subjects.length === idsOf(members).length ? words.way : words.far} ${plural ? "them" : "it"}`;
  const carriers = waysIn.entries.some(({ index }) => arcs.edgeOf(index) < 0) ? "edges and nodes" : "edges";
  const elsewhere = kind === "demand" ? "from any other supply" : "to any other demand";
  if (waysIn.entries.length > 0)
    limits.push(`the ${carriers} ${way} carry at most ${scale.toText(waysIn.total)} ${listArcs(waysIn)}`);
  else if (subjects.length === members.length) limits.push(`no edge leads ${way}`);
  else limits.push(`there is no route ${limits.length > 0 ? elsewhere : elsewhere.replace("other ", "")}`);

  return `${listNames(subjects)} ${duties.join(" and ")}, but ${limits.join(" and ")}, which is ${scale.toText(short)} short`;
}

export function explainTotals({ supply }: IntegerNetwork, scale: Scale): Found<Infeasible> {
  const [supplied, demanded] = signedTotals(supply);
  const gap = absolute(subtract(supplied, demanded));
  const reason = worded(unequalTotals(scale.toText(supplied), scale.toText(demanded), scale.toText(gap)));
  const shortfall = { nodes: [], edges: [], amount: scale.toNumber(gap), exactAmount: scale.toText(gap) };
  return { status: "infeasible", reason, shortfall: { kind: "totals", ...shortfall }, algorithm: "totals", terms: [] };
}

export function explainShortfall(
  arcs: Arcs,
  network: IntegerNetwork,
  offers: Wholes | undefined,
  scale: Scale,
  blocked: Blocked,
): Found<Infeasible> {
  const tallies = imbalance(network, offers, blocked);
  const { needs, forcedOut, ownSupplies, waysIn } = tallies;
  const short = subtract(add(needs.total, forcedOut.total), add(ownSupplies.total, waysIn.total));
  // A shortfall must hold for the data as given. One that rounding has wiped out counts as the least there is.
  const terms: Terms = {
    grid: "amounts",
    count: blocked.members.length + waysIn.entries.length + forcedOut.entries.length,
    size: greater(short, 1),
    tolerance: TOLERANCE.shortfall,
  };
  const { edges, nodes: fullNodes } = arcs.sort(waysIn.entries.map(({ index }) => index));
  const nodes = Array.from(Int32Array.from(new Set(blocked.members.map((node) => arcs.nodeOf(node)))).sort(), (node) =>
    arcs.idOf(node),
  );
  return {
    status: "infeasible",
    reason: sentence(arcs, scale, blocked, tallies, short),
    shortfall: {
      kind: blocked.kind,
      nodes,
      edges,
      ...(fullNodes && { fullNodes }),
      amount: scale.toNumber(short),
      exactAmount: scale.toText(short),
    },
    algorithm: blocked.algorithm,
    terms: [terms],
  };
}
