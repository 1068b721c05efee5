/** Reads a cheapest flow, in either form, as a result of the network that it is said to solve. */
import { expectObject, quote, SluiceError } from "../../errors/error.js";
import { describeEdge, type NamedColumns } from "../../network/columns.js";
import { type Quantities, type Quantity, readQuantities } from "../../network/quantities.js";
import { type Ends, readEnds, type Terminals } from "../../network/terminals.js";
import type { Rounded } from "../results.js";

/** A result of `minCostFlow` or `minCostMaxFlow`, or its JSON. */
export interface CheapestResult {
  problem: string;
  status: string;
}

export interface Optimum {
  flow: Quantities;
  potential: Quantities;
  nodePrice?: Quantities;
  rounded: Rounded;
  surplus: boolean;
  partial: boolean;
  /** Between a source and a sink the supplies are ignored. */
  ends?: Ends;
  /** Whether a limit, and not a cut, keeps more from being sent. */
  isAtLimit: boolean;
}

type Lists = Partial<Record<string, ArrayLike<Quantity>>>;
type Fields = CheapestResult & {
  rounded?: Rounded;
  cut?: object;
  options?: Terminals & { surplus?: boolean; partial?: boolean };
};

export function refuseResult(cause: string): never {
  throw new SluiceError("INVALID_INPUT", `the result is not a cheapest flow of this network: ${cause}`);
}

export function readOptimum(network: NamedColumns, result: CheapestResult): Optimum {
  expectObject(result, "the result");
  const { problem, status, rounded, cut, options } = result as Fields;
  if (problem !== "minCostFlow" && problem !== "minCostMaxFlow")
    throw new SluiceError(
      "INVALID_INPUT",
      `sensitivity takes a result of minCostFlow or minCostMaxFlow, and this is one of ${quote(problem)}`,
    );
  if (status !== "optimal")
    throw new SluiceError("INVALID_INPUT", `the result holds no cheapest flow: its status is ${quote(status)}`);
  const lists = result as unknown as Lists;
  const read = (field: string, exactField: string, noun: "edge" | "node"): Quantities => {
    const list = lists[exactField] ?? lists[field] ?? refuseResult(`it has no "${field}"`);
    const count = noun === "edge" ? network.from.length : network.nodeCount;
    if (list.length !== count) refuseResult(`its "${field}" has ${list.length} entries for ${count} ${noun}s`);
    const owner = (index: number): string =>
      noun === "edge" ? describeEdge(network, index) : `node ${quote(network.ids.at(index))}`;
    return readQuantities(list, { describe: (index) => `the ${field} of ${owner(index)}` });
  };
  const hasEnds = problem === "minCostMaxFlow";
  return {
    flow: read("flow", "exactFlow", "edge"),
    potential: read("potential", "exactPotential", "node"),
    nodePrice: network.nodeCapacity && lists.nodePrice && read("nodePrice", "exactNodePrice", "node"),
    rounded: rounded ?? { amount: 0, cost: 0 },
    surplus: options?.surplus === true,
    partial: hasEnds || options?.partial === true,
    ends: hasEnds ? readEnds(network.ids, options ?? refuseResult('it has no "options"')) : undefined,
    isAtLimit: hasEnds && !cut,
  };
}
