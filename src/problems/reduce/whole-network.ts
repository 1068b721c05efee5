/** What the cuts without terminals share. */
import { quote, SluiceError } from "../../errors/error.js";
import { describeEdge, type NamedColumns } from "../../network/columns.js";
import { either, message, option } from "../../text/message.js";

/** These cuts weigh edges alone, so a bound that would change them is refused rather than ignored. */
export function refuseOtherBounds(network: NamedColumns, problem: string): void {
  const { lower, nodeCapacity, ids } = network;
  const remedy = either("use minCut", message`ask for a minimum cut with ${option("source")} and ${option("sink")}`);
  if (lower) {
    const edge = lower.values.findIndex((value) => value !== 0);
    throw new SluiceError(
      "UNSUPPORTED",
      message`${describeEdge(network, edge)} has a lower bound, ${lower.at(edge)}, which needs a flow, and ${problem} has none; ${remedy}`,
    );
  }
  if (nodeCapacity) {
    const node = nodeCapacity.values.findIndex((value) => value < Infinity);
    throw new SluiceError(
      "UNSUPPORTED",
      message`node ${quote(ids.at(node))} has a capacity, ${nodeCapacity.at(node)}, but ${problem} cuts only edges; ${remedy}`,
    );
  }
}
