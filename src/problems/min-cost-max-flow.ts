import { Control, type SolveOptions } from "../engine/control.js";
import type { Network } from "../network/network.js";
import type { LimitedTerminals } from "../network/terminals.js";
import type { UnboundedCut } from "./max-flow.js";
import { describeRouted, type OptimalFlow, settleGrids, type UnboundedCost } from "./reduce/attempts.js";
import { Transfer } from "./reduce/transfer.js";
import { type Cut, type Infeasible, type ResultBase, roundingOf } from "./results.js";

export interface MinCostMaxFlowOptions extends LimitedTerminals, SolveOptions {}

interface CheapestMaximum extends OptimalFlow {
  /** How much is sent. `exact` is the cost. */
  value: number;
  exactValue: string;
  /** The proof that no more can be sent, unless `value` is the limit. */
  cut?: Cut;
}

export type MinCostMaxFlowResult = ResultBase<"minCostMaxFlow"> & { options: LimitedTerminals } & (
    | CheapestMaximum
    | Infeasible
    | UnboundedCut
    | UnboundedCost
  );

/**
 * The greatest flow from source to sink, up to `limit`, and of those the cheapest.
 * Reads capacities, node capacities, lower bounds and costs; ignores supplies.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 2, from: [0, 0], to: [1, 1], capacity: [2, 2], cost: [1, 5] });
 * minCostMaxFlow(network, { source: 0, sink: 1 }).cost; // 12
 * minCostMaxFlow(network, { source: 0, sink: 1, limit: 2.5 }).exact; // "4.5"
 */
export function minCostMaxFlow(network: Network, options: MinCostMaxFlowOptions): MinCostMaxFlowResult {
  const problem = "minCostMaxFlow";
  const transfer = new Transfer(network, options, new Control(options));
  if (transfer.settled) return { ...transfer.settled, problem, options: transfer.options };
  const { scale, costs, attempt } = settleGrids(transfer.columns, transfer.forced, (grid, cost) =>
    transfer.attempt("most", grid, cost),
  );
  const rest = { options: transfer.options, ...roundingOf(scale, costs.scale) };
  if ("infeasible" in attempt) return { problem, ...attempt.infeasible, algorithm: attempt.algorithm, ...rest };
  const { algorithm } = attempt.found;
  const routed = describeRouted(transfer.arcs, scale, costs, attempt);
  if (routed.status === "unbounded") return { problem, ...routed, algorithm, ...rest };
  const { most, cut } = attempt.span;
  return {
    problem,
    ...routed,
    value: scale.toNumber(most),
    exactValue: scale.toText(most),
    ...(cut && { cut }),
    algorithm,
    ...rest,
  };
}
