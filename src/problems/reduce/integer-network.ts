/** A network of directed arcs on integers, and the rewrites that bring it to what the engine takes. */
import type { Graph } from "../../network/columns.js";
import { absolute, negate, sum, tabulate, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";

export interface IntegerNetwork extends Graph {
  capacity: Wholes;
  lower?: Wholes;
  /** What each node must send. */
  supply: Wholes;
}

/** The same problem for the flow above the lower bounds. */
export function withoutLowerBounds(network: IntegerNetwork): IntegerNetwork {
  const { nodeCount, from, to, capacity, lower } = network;
  if (!lower) return network;
  const supply = WholeColumn.copyOf(network.supply);
  const room = WholeColumn.copyOf(capacity);
  for (let arc = 0; arc < from.length; arc++) {
    if (lower[arc] === 0) continue;
    supply.add(from[arc], negate(lower[arc]));
    supply.add(to[arc], lower[arc]);
    room.add(arc, negate(lower[arc]));
  }
  return { nodeCount, from, to, capacity: room.values, supply: supply.values };
}

/** It may take over `flow`. */
export function addLowerBounds(flow: Wholes, { lower = [] }: IntegerNetwork): Wholes {
  const total = new WholeColumn(flow);
  for (let arc = 0; arc < lower.length; arc++) if (lower[arc] !== 0) total.add(arc, lower[arc]);
  return total.values;
}

export function padded(values: Wholes, length: number): Wholes {
  return length === values.length ? values : WholeColumn.copyOf(values, length).values;
}

/**
 * Lets nodes choose what they send: up to a positive offer, or down to a negative one. A new node feeds the first
 * kind and another drains the second; with `hubs` 1 they are the same node, which balances the supplies.
 * The new arcs follow the old, in node order.
 */
export function withOffers(network: IntegerNetwork, offers: Wholes, hubs: 1 | 2): IntegerNetwork {
  const { nodeCount, lower } = network;
  const offering: number[] = [];
  for (let node = 0; node < nodeCount; node++) if (offers[node] !== 0) offering.push(node);
  const firstArc = network.from.length;
  const arcCount = firstArc + offering.length;
  const from = padded(network.from, arcCount) as Int32Array;
  const to = padded(network.to, arcCount) as Int32Array;
  const capacity = WholeColumn.copyOf(network.capacity, arcCount);
  offering.forEach((node, index) => {
    from[firstArc + index] = offers[node] > 0 ? nodeCount : node;
    to[firstArc + index] = offers[node] > 0 ? node : nodeCount + hubs - 1;
    capacity.set(firstArc + index, absolute(offers[node]));
  });
  const supply = WholeColumn.copyOf(network.supply, nodeCount + hubs);
  if (hubs === 1) supply.set(nodeCount, negate(sum(network.supply)));
  return {
    nodeCount: nodeCount + hubs,
    from,
    to,
    capacity: capacity.values,
    lower: lower && padded(lower, arcCount),
    supply: supply.values,
  };
}

/** Where the supplies do not sum to zero, a new node takes up the difference from any node of the heavier side, without limit. */
export function withSpare(network: IntegerNetwork): IntegerNetwork {
  const sign = Math.sign(Number(sum(network.supply)));
  const offerOf = (amount: Whole): number => (Math.sign(Number(amount)) === sign ? -sign * Infinity : 0);
  return sign === 0 ? network : withOffers(network, Float64Array.from(network.supply as Whole[], offerOf), 1);
}

/** The network without its supplies of one sign, and those as offers. */
export function splitSupplies(network: IntegerNetwork, sign: number): [IntegerNetwork, Wholes] {
  const { nodeCount, supply } = network;
  const part = (isOffered: boolean): Wholes =>
    tabulate(nodeCount, (node) => ((supply[node] > 0 === sign > 0) === isOffered ? supply[node] : 0));
  return [{ ...network, supply: part(false) }, part(true)];
}

/** The same supplies, with an amount going from the last node but one to the last. */
export function sending(supply: Wholes, amount: Whole): Wholes {
  const changed = WholeColumn.copyOf(supply);
  changed.set(supply.length - 2, amount);
  changed.set(supply.length - 1, negate(amount));
  return changed.values;
}

/** Sources may send any amount, and sinks take any. */
export function unlimitedOffers(role: Int8Array): Wholes {
  const offers = new Float64Array(role.length);
  for (let node = 0; node < role.length; node++) if (role[node] !== 0) offers[node] = role[node] * Infinity;
  return offers;
}

/** What each node sends more than it receives, over the graph's own arcs. */
export function netOutflows({ nodeCount, from, to }: Graph, flow: Wholes): Wholes {
  const net = new WholeColumn(nodeCount);
  for (let arc = 0; arc < from.length; arc++) {
    if (flow[arc] === 0) continue;
    net.add(from[arc], flow[arc]);
    net.add(to[arc], negate(flow[arc]));
  }
  return net.values;
}
