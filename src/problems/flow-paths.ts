import type { SolveOptions } from "../engine/control.js";
import { expectObject, quote, SluiceError } from "../errors/error.js";
import { describeEdge } from "../network/columns.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { type Quantity, readQuantities } from "../network/quantities.js";
import { decompose, type PathFlow } from "./algorithms/decompose.js";
import { Scale } from "./grid/scale.js";
import type { Path } from "./results.js";
import { solving } from "./solving.js";

export interface FlowPath<I extends Id = Id> extends Path<I> {
  amount: number;
  /** Present only if a double would lose digits of the amount. */
  exactAmount?: string;
}

export interface FlowPathsResult<I extends Id = Id> {
  problem: "flowPaths";
  status: "optimal";
  paths: FlowPath<I>[];
  cycles: FlowPath<I>[];
}

/** Any result with a flow, in either form, or a flow of your own. */
export interface WithFlow {
  status?: string;
  flow?: ArrayLike<Quantity>;
  exactFlow?: ArrayLike<string>;
}

/**
 * Splits a flow into simple paths, from the nodes that send to the nodes that receive, and simple cycles.
 * Together they add up to the flow exactly.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 3, from: [0, 1, 0], to: [1, 2, 2], capacity: [2, 2, 1] });
 * const { paths } = flowPaths(network, maxFlow(network, { source: 0, sink: 2 }));
 * paths; // [{ amount: 2, nodes: [0, 1, 2], edges: [0, 1] }, { amount: 1, nodes: [0, 2], edges: [2] }]
 */
export function flowPaths<I extends Id = Id>(
  network: Network<I>,
  result: WithFlow,
  options?: SolveOptions,
): FlowPathsResult<I>;
export function flowPaths(network: Network, result: WithFlow, options: SolveOptions = {}): FlowPathsResult {
  return solving("flowPaths", options, [], (control) => {
    const columns = columnsOf(network);
    expectObject(result, "the result");
    const given = result.exactFlow ?? result.flow;
    if (typeof given !== "object" || given === null) {
      const cause =
        result.status === "optimal" ? "minCut has none, so use maxFlow" : `its status is ${quote(result.status)}`;
      throw new SluiceError("INVALID_INPUT", `the result holds no flow: ${cause}`);
    }
    if (given.length !== network.edgeCount) {
      throw new SluiceError("INVALID_INPUT", `the flow has ${given.length} entries for ${network.edgeCount} edges`);
    }
    const flow = readQuantities(given, { describe: (edge) => `the flow on ${describeEdge(columns, edge)}` });
    const scale = Scale.for([flow]);
    const { paths, cycles } = decompose(columns, scale.toWholes(flow), control);
    const inUserUnits = ({ amount, nodes, edges }: PathFlow): FlowPath => ({
      amount: scale.toNumber(amount),
      ...(scale.losesDigits(amount) && { exactAmount: scale.toText(amount) }),
      nodes,
      edges,
    });
    return { problem: "flowPaths", status: "optimal", paths: paths.map(inUserUnits), cycles: cycles.map(inUserUnits) };
  });
}
