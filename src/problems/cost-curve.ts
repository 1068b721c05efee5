import type { Control, SolveOptions } from "../engine/control.js";
import { quote, SluiceError } from "../errors/error.js";
import type { Id } from "../network/ids.js";
import type { Network } from "../network/network.js";
import type { LimitedTerminals } from "../network/terminals.js";
import { type Decimal, fitsDouble, parseDecimal } from "../numbers/decimal.js";
import { absolute, add, multiply, subtract, tabulate, type Whole, type Wholes } from "../numbers/whole.js";
import { PrimalDual } from "./algorithms/primal-dual.js";
import type { Terms } from "./grid/precision.js";
import type { Units } from "./grid/units.js";
import { potentialsOf, routeSupplies, totalCost, unboundedCostOf } from "./reduce/costs.js";
import { type FlowRange, solveOverRange } from "./reduce/flow-range.js";
import { padded, sending } from "./reduce/integer-network.js";
import type { Found } from "./results.js";
import {
  type Cut,
  type Flow,
  flowOf,
  type Infeasible,
  type Potentials,
  type ResultBase,
  type Shortfall,
  type UnboundedCost,
  type UnboundedCut,
} from "./results.js";
import { solving } from "./solving.js";

interface CurveChoices extends LimitedTerminals {
  /** Stop after this many points. Default 1,000. */
  maxPoints?: number;
}

export interface CostCurveOptions extends CurveChoices, SolveOptions {}

export interface CurvePoint {
  amount: number;
  cost: number;
  /** Each is present only if a double would lose digits. */
  exactAmount?: string;
  exactCost?: string;
}

/** The new `flow` on the `edges` that changed since the point before, and potentials that prove both points cheapest. */
interface PointProof extends Flow, Potentials {
  edges: number[];
}

interface Curve<I extends Id = Id> {
  status: "optimal";
  /** The ends and bends, by increasing amount. Between two of them each further unit costs the same. */
  points: CurvePoint[];
  /** False if `maxPoints` stopped it before its end. */
  complete: boolean;
  /** One for each point. */
  proofs: PointProof[];
  /** If the curve starts above 0: the nodes whose lower bounds draw that much from the sources. */
  floor?: Shortfall<I>;
  /** If the curve is complete and ends below the limit: the proof that no more can be sent. */
  cut?: Cut<I>;
}

export type CostCurveResult<I extends Id = Id> = ResultBase<"costCurve"> & { options: CurveChoices } & (
    | Curve<I>
    | Infeasible<I>
    | UnboundedCut<I>
    | UnboundedCost<I>
  );

const DEFAULT_POINTS = 1000;

function traceCurve(range: FlowRange, units: Units, maxPoints: number, control: Control): Found<Curve | UnboundedCost> {
  const { arcs, network, least, most, floor, cut } = range;
  const { amounts, costs, residue } = units;
  const found = routeSupplies({ ...network, supply: sending(network.supply, least) }, units.cost, control);
  if (found.status !== "optimal") return unboundedCostOf(arcs, units, found, range.flow);

  const cheapest = new PrimalDual(network, padded(units.cost, network.from.length), found, control);
  const points: CurvePoint[] = [];
  const proofs: PointProof[] = [];
  const terms: Terms[] = [];
  let recorded: Wholes = new Int32Array(arcs.network.from.length);
  let amount = least;
  for (let step: Whole = 0; ; amount = add(amount, step)) {
    const onArcs = residue.drop(network, cheapest.flow);
    const flow = arcs.edgeFlows(onArcs);
    // A last step that moves nothing but residue is no bend.
    const isUnmoved = (now: Whole, edge: number): boolean =>
      multiply(absolute(subtract(now, recorded[edge])), 1e12) <= absolute(now);
    if (step !== 0 && amount === most && onArcs !== cheapest.flow && (flow as Whole[]).every(isUnmoved)) {
      residue.note("answer", [step]);
      break;
    }
    const { cost, exact, terms: ofPoint } = totalCost(arcs, units, flow);
    terms.push(...ofPoint);
    points.push({
      amount: amounts.toNumber(amount),
      cost,
      ...(amounts.losesDigits(amount) && { exactAmount: amounts.toText(amount) }),
      ...(!fitsDouble(parseDecimal(exact) as Decimal) && { exactCost: exact }),
    });
    const edges: number[] = [];
    for (let edge = 0; edge < flow.length; edge++) if (flow[edge] !== recorded[edge]) edges.push(edge);
    const changed = tabulate(edges.length, (index) => flow[edges[index]]);
    proofs.push({ edges, ...flowOf(amounts, changed), ...potentialsOf(arcs, costs, cheapest.potential) });
    recorded = flow;
    if (amount === most || points.length >= maxPoints) break;
    step = cheapest.step(subtract(most, amount));
  }
  const complete = amount === most;
  const ends = { ...(floor && { floor: floor.shortfall }), ...(complete && cut && { cut }) };
  return { status: "optimal", points, complete, proofs, ...ends, algorithm: "primal-dual", terms };
}

/**
 * The least cost of every amount from source to sink, from the least feasible one to the maximum or `limit`.
 * Reads what `minCostMaxFlow` does. A curve can have exponentially many bends, so it stops at `maxPoints`.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 2, from: [0, 0], to: [1, 1], capacity: [2, 3], cost: [1, 5] });
 * const { points } = costCurve(network, { source: 0, sink: 1 });
 * points; // [{ amount: 0, cost: 0 }, { amount: 2, cost: 2 }, { amount: 5, cost: 17 }]
 */
export function costCurve<I extends Id = Id>(network: Network<I>, options: CostCurveOptions): CostCurveResult<I>;
export function costCurve(network: Network, options: CostCurveOptions): CostCurveResult {
  return solving("costCurve", options, ["source", "sink", "limit", "maxPoints"], (control) => {
    const { maxPoints = DEFAULT_POINTS } = options;
    if (!(maxPoints >= 1 && (Number.isInteger(maxPoints) || maxPoints === Infinity))) {
      throw new SluiceError(
        "INVALID_OPTION",
        `"maxPoints" is ${quote(maxPoints)}, but must be a whole number, 1 or more`,
      );
    }
    const answer = solveOverRange("costCurve", network, options, control, (range, units) =>
      traceCurve(range, units, maxPoints, control),
    );
    const isChosen = options.maxPoints !== undefined && maxPoints < Infinity;
    return { problem: "costCurve", ...answer, options: { ...answer.options, ...(isChosen && { maxPoints }) } };
  });
}
