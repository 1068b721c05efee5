/** What `minCostMaxFlow` and `costCurve` share: how little and how much can go from the sources to the sinks. */

import type { Control } from "../../engine/control.js";
import { SINK } from "../../engine/cut/problem.js";
import { columnsOf, type Network } from "../../network/network.js";
import { QuantityColumn } from "../../network/quantities.js";
import { copyTerminals, type Ends, type LimitedTerminals, readEnds, readLimit } from "../../network/terminals.js";
import { greater, subtract, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { explainShortfall } from "../explain/shortfall.js";
import type { Measured } from "../grid/precision.js";
import { inUnits, type Judged, type Units } from "../grid/units.js";
import type { Cut, Found, Infeasible, UnboundedCut } from "../results.js";
import { Arcs } from "./arcs.js";
import { crossingArcs, nameCut, sendLeast, sendMost } from "./cuts.js";
import { type IntegerNetwork, unlimitedOffers, withOffers } from "./integer-network.js";
import { refuseNegativeCapacity, startBetween } from "./terminals.js";

export interface FlowRange extends Measured {
  arcs: Arcs;
  /** Its last two nodes stand for all sources and all sinks. */
  network: IntegerNetwork;
  least: Whole;
  most: Whole;
  /** A flow of the least amount. */
  flow: Wholes;
  /** The proof that nothing less is feasible, if the least is above 0. */
  floor?: Infeasible;
  /** The proof that nothing more is, unless the limit is what stops it. */
  cut?: Cut;
}

type NoRange = Found<Infeasible | UnboundedCut>;

function findRange(arcs: Arcs, ends: Ends, units: Units, hasLimit: boolean, control: Control): FlowRange | NoRange {
  const limit = hasLimit ? units.network.supply[ends.sources[0]] : Infinity;
  const free = { ...units.network, supply: new Int32Array(units.network.nodeCount) };
  const role = arcs.rolesOf(ends);
  const start = startBetween(arcs, units, free, role, !hasLimit, control);
  if ("status" in start) return start;

  const network = withOffers(start.network, unlimitedOffers(role), 2);
  const low = sendLeast(network, start.flow, control);
  /** Why the sources must send more than `allowed`: a set of nodes whose lower bounds draw that from them. */
  const explainFloor = (allowed: Whole): Found<Infeasible> => {
    const members = Array.from(role.keys()).filter((node) => low.side[node] === SINK);
    const first = ends.sources.find((node) => low.side[node] === SINK);
    const offers = tabulate(free.nodeCount, (node) => (node === first ? allowed : 0));
    return explainShortfall(arcs, free, offers, units.amounts, { kind: "demand", members, algorithm: low.algorithm });
  };
  const isResidue = units.residue.judge(network, low.flow);
  if (low.sent > limit && !isResidue(subtract(low.sent, limit), limit, ends.sources[0])) return explainFloor(limit);
  const high = sendMost(network, low.flow, greater(limit, low.sent), control);
  const crossing = high.sent < limit ? crossingArcs(arcs.columns, high.side) : undefined;
  const floor = low.sent > 0 && !isResidue(low.sent, 0, ends.sources[0]) ? explainFloor(0) : undefined;
  return {
    arcs,
    network,
    least: low.sent,
    most: high.sent,
    flow: low.flow,
    floor,
    terms: [{ grid: "amounts", count: crossing?.length ?? 1, size: high.sent }, ...(floor?.terms ?? [])],
    cut: crossing && nameCut(arcs, high.side, crossing, ends.sinks),
  };
}

/** Reads the problem, and gives its range to `answer` unless the lower bounds cannot be met or the flow has no limit. */
export function solveOverRange<Answer extends Measured>(
  problem: string,
  network: Network,
  options: LimitedTerminals,
  control: Control,
  answer: (range: FlowRange, units: Units) => Answer,
): Judged<(Answer | NoRange) & { options: LimitedTerminals }> {
  const given = columnsOf(network, problem, ["capacity", "cost", "lower"]);
  const ends = readEnds(given.ids, options);
  const limit = readLimit(options);
  const arcs = new Arcs({ ...given, supply: undefined }, false);
  refuseNegativeCapacity(given);
  // As a supply at both ends, the limit shares the units of the other amounts, and its noise counts there.
  const supply = new QuantityColumn(arcs.columns.nodeCount);
  if (limit) for (const node of [ends.sources[0], arcs.exitOf(ends.sinks[0])]) supply.copy(node, limit, 0);
  return inUnits(
    { ...arcs.columns, supply: limit && supply.finish() },
    control,
    (units): (Answer | NoRange) & { options: LimitedTerminals } => {
      const range = findRange(arcs, ends, units, limit !== undefined, control);
      const recorded = { ...copyTerminals(options), ...(limit && { limit: limit.at(0) }) };
      if ("status" in range) return { ...range, options: recorded };
      const found = answer(range, units);
      return { ...found, terms: [...range.terms, ...found.terms], options: recorded };
    },
  );
}
