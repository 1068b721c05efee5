/** What every flow from sources to sinks begins with. */
import type { Control } from "../../engine/control.js";
import { SluiceError } from "../../errors/error.js";
import { describeEdge, type NamedColumns } from "../../network/columns.js";
import { findUnlimitedPath } from "../algorithms/unlimited-path.js";
import { explainShortfall } from "../explain/shortfall.js";
import { routeOf } from "../explain/words.js";
import type { Units } from "../grid/units.js";
import { type Found, flowOf, type Infeasible, type UnboundedCut } from "../results.js";
import type { Arcs } from "./arcs.js";
import { type Feasible, findFeasibleFlow } from "./feasibility.js";
import { type IntegerNetwork, unlimitedOffers } from "./integer-network.js";

export function refuseNegativeCapacity(network: NamedColumns): void {
  if (network.capacity.least >= 0) return;
  const edge = network.capacity.values.findIndex((value) => value < 0);
  const message = `${describeEdge(network, edge)} has a negative capacity, ${network.capacity.at(edge)}, which no cut can weigh`;
  throw new SluiceError("INVALID_BOUNDS", message);
}

/** A flow that meets the lower bounds, which is empty if there are none; or the result, if no flow is greatest. */
export function startBetween(
  arcs: Arcs,
  units: Units,
  network: IntegerNetwork,
  role: Int8Array,
  mayBeUnbounded: boolean,
  control: Control,
): Feasible | Found<Infeasible | UnboundedCut> {
  const offers = network.lower && unlimitedOffers(role);
  const start = offers ? findFeasibleFlow(network, offers, units, control) : { network, flow: [] };
  if ("kind" in start) return explainShortfall(arcs, network, offers, units.amounts, start);
  const path = mayBeUnbounded && findUnlimitedPath(arcs.columns, role);
  if (!path) return start;
  const nodes = path.nodes.map((node) => arcs.idOf(node));
  return {
    status: "unbounded",
    reason: `the flow has no limit, because no edge of ${routeOf(nodes)} has a capacity`,
    path: { nodes, edges: path.arcs.map((arc) => arcs.edgeOf(arc)) },
    ...(offers && flowOf(units.amounts, arcs.edgeFlows(start.flow))),
    algorithm: "breadth-first-search",
    terms: [],
  };
}
