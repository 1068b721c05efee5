/** What `minCostMaxFlow` and `costCurve` share: how little and how much can go from the sources to the sinks. */
import type { Control } from "../../engine/control.js";
import { SINK } from "../../engine/cut.js";
import type { Columns } from "../../network/columns.js";
import { columnsOf, type Network } from "../../network/network.js";
import { QuantityColumn } from "../../network/quantities.js";
import type { Scale } from "../../network/scale.js";
import { copyTerminals, type Ends, type LimitedTerminals, readEnds, readLimit } from "../../network/terminals.js";
import { add, lesser, subtract, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { explainShortfall } from "../explain/shortfall.js";
import { type MinCutResult, solveCut } from "../max-flow.js";
import type { Cut, Infeasible } from "../results.js";
import { Arcs } from "./arcs.js";
import type { Attempt } from "./attempts.js";
import { routeOffers } from "./costs.js";
import { crossingArcs, type Exchange, exchangeMost, nameCut } from "./cuts.js";
import { findFeasibleFlow, roundingTolerance } from "./feasibility.js";
import { type IntegerNetwork, toIntegers, unlimitedOffers } from "./integer-network.js";
import { leastAmount, lowerBoundAllowance } from "./scale-amounts.js";

/** The range of amounts on one grid. */
export interface Span {
  network: IntegerNetwork;
  least: Whole;
  most: Whole;
  /** The proof that nothing less is feasible, if the least is above 0. */
  floor?: Infeasible;
  /** The proof that nothing more is, unless the limit is what stops it. */
  cut?: Cut;
}

export class Transfer {
  readonly arcs: Arcs;
  /** The arcs' columns, with the limit as the supply of the first source so that it shares their grid. */
  readonly columns: Columns;
  readonly offers: Wholes;
  /** A bound on what has to flow. */
  readonly forced: number;
  readonly options: LimitedTerminals;
  /** The answer, if the lower bounds cannot be met or the flow has no limit. */
  readonly settled: Exclude<MinCutResult, { status: "optimal" }> | undefined;
  readonly #ends: Ends;
  readonly #control: Control;

  constructor(network: Network, options: LimitedTerminals, control: Control) {
    const given = columnsOf(network);
    this.#ends = readEnds(given.ids, options);
    this.#control = control;
    const limit = readLimit(options);
    this.options = { ...copyTerminals(options), ...(limit && { limit: limit.at(0) }) };
    this.arcs = new Arcs({ ...given, supply: undefined }, false);
    this.offers = unlimitedOffers(this.arcs.rolesOf(this.#ends));

    const greatest = solveCut("minCut", network, options, control) as MinCutResult;
    this.settled =
      greatest.status === "infeasible" || (greatest.status === "unbounded" && !limit) ? greatest : undefined;
    const bound = greatest.status === "optimal" ? Math.abs(greatest.value) * (1 + 1e-6) : Infinity;
    this.forced = Math.min(bound, limit?.values[0] ?? Infinity) + lowerBoundAllowance(this.arcs.columns);
    const supply = new QuantityColumn(this.arcs.columns.nodeCount);
    if (limit) supply.copy(this.#ends.sources[0], limit, 0);
    this.columns = { ...this.arcs.columns, supply: limit && supply.finish() };
  }

  /** Why the sources must send more than `allowed`: a set of nodes whose lower bounds draw that from them. */
  #explainFloor(network: IntegerNetwork, { side, algorithm }: Exchange, allowed: Whole, scale: Scale): Infeasible {
    const members = Array.from({ length: network.nodeCount }, (_, node) => node).filter((node) => side[node] === SINK);
    const first = this.#ends.sources.find((node) => side[node] === SINK);
    const offers = tabulate(network.nodeCount, (node) => (node === first ? allowed : 0));
    return explainShortfall(this.arcs, network, offers, scale, {
      feasible: false,
      algorithm,
      kind: "demand",
      members,
    });
  }

  /** A cheapest flow of the least or the greatest amount. */
  attempt(end: "least" | "most", scale: Scale, cost: Wholes): Attempt<{ span: Span }> {
    const { arcs, offers } = this;
    const control = this.#control;
    const withLimit = toIntegers(this.columns, scale);
    const limit = this.columns.supply ? withLimit.supply[this.#ends.sources[0]] : Infinity;
    const free = { ...withLimit, supply: new Int32Array(withLimit.nodeCount) };
    const start = findFeasibleFlow(free, offers, scale, control);
    if (!start.feasible)
      return { infeasible: explainShortfall(arcs, free, offers, scale, start), algorithm: start.algorithm };

    const ceiling = scale.above(this.forced || leastAmount(this.columns));
    const low = exchangeMost(start, offers, ceiling, control, true);
    if (low.sent > limit) {
      if (subtract(low.sent, limit) > roundingTolerance(free, scale))
        return { infeasible: this.#explainFloor(free, low, limit, scale), algorithm: low.algorithm };
      scale.noteAdjustment(subtract(low.sent, limit));
    }
    const high = exchangeMost(start, offers, ceiling, control);
    const span: Span = {
      network: start.network,
      least: low.sent,
      most: low.sent > limit ? low.sent : lesser(high.sent, limit),
      floor: low.sent > 0 ? this.#explainFloor(free, low, 0, scale) : undefined,
      cut:
        high.sent < limit
          ? nameCut(arcs, high.side, crossingArcs(arcs.columns, high.side), this.#ends.sinks)
          : undefined,
    };
    const taken = add(span[end], subtract(low.taken, low.sent));
    return { found: routeOffers(start.network, offers, span[end], taken, cost, control), feasibleFlow: low.flow, span };
  }
}
