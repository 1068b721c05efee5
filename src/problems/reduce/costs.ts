/** Cheapest flows of a network of arcs: the solve, and its proof and total in the user's units. */
import type { Control } from "../../engine/control.js";
import { type CheapestFlow, findCheapestFlow } from "../../engine/cost.js";
import { SINK, SOURCE } from "../../engine/cut.js";
import type { Scale } from "../../network/scale.js";
import { decimal, decimalToNumber, formatDecimal } from "../../numbers/decimal.js";
import {
  absolute,
  add,
  lesser,
  multiply,
  negate,
  subtract,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import type { Potentials } from "../results.js";
import type { Arcs } from "./arcs.js";
import {
  addLowerBounds,
  type IntegerNetwork,
  padded,
  unlimitedOffers,
  withOffers,
  withoutLowerBounds,
} from "./integer-network.js";
import type { Costs } from "./scale-costs.js";

export function routeSupplies(network: IntegerNetwork, cost: Wholes, control: Control): CheapestFlow {
  const { nodeCount, from, to, capacity, supply } = withoutLowerBounds(network);
  const found = findCheapestFlow({ nodeCount, from, to, capacity, supply, cost }, control);
  return found.status === "optimal" ? { ...found, flow: addLowerBounds(found.flow, network) } : found;
}

/** Sends `sent` from the nodes with a positive offer, and `taken` to those with a negative one. */
export function routeOffers(
  network: IntegerNetwork,
  offers: Wholes,
  sent: Whole,
  taken: Whole,
  cost: Wholes,
  control: Control,
): CheapestFlow {
  const most = add(sent, taken);
  const binding = tabulate(offers.length, (node) =>
    absolute(offers[node]) > most ? Number(offers[node]) * Infinity : offers[node],
  );
  const joined = withOffers(network, binding, 2);
  const supply = WholeColumn.copyOf(joined.supply);
  supply.set(network.nodeCount, sent);
  supply.set(network.nodeCount + 1, negate(taken));
  return routeSupplies({ ...joined, supply: supply.values }, padded(cost, joined.from.length), control);
}

/** Sends `amount` from the sources to the sinks, as cheaply as they can share it. */
export function routeBetween(
  network: IntegerNetwork,
  role: Int8Array,
  amount: Whole,
  cost: Wholes,
  control: Control,
): CheapestFlow {
  const source = role.indexOf(SOURCE);
  const sink = role.indexOf(SINK);
  if (role.includes(SOURCE, source + 1) || role.includes(SINK, sink + 1)) {
    return routeOffers(network, unlimitedOffers(role), amount, amount, cost, control);
  }
  const supply = new WholeColumn(network.nodeCount);
  supply.set(source, amount);
  supply.set(sink, negate(amount));
  return routeSupplies({ ...network, supply: supply.values }, cost, control);
}

/** `flow` is by edge, and `amountPlaces` says what its integers stand for. */
export function totalCost(
  { network }: Arcs,
  costs: Costs,
  flow: Wholes,
  amountPlaces: number,
): { cost: number; exact: string } {
  const { undirected } = network;
  let total: Whole = 0;
  for (let edge = 0; edge < flow.length; edge++) {
    const amount = flow[edge];
    if (amount !== 0) total = add(total, multiply(costs.values[edge], undirected?.[edge] ? absolute(amount) : amount));
  }
  const exact = decimal(BigInt(total), -amountPlaces - costs.scale.places);
  return { cost: decimalToNumber(exact), exact: formatDecimal(exact) };
}

/** Measures potentials from the lowest, and turns the step across a split node into its price. */
export function potentialsOf(arcs: Arcs, scale: Scale, found: Wholes): Potentials {
  const { nodeCount, nodeCapacity } = arcs.network;
  let lowest: Whole = Infinity;
  for (let node = 0; node < nodeCount; node++) lowest = lesser(lowest, found[node]);
  const potential = scale.toColumn(tabulate(nodeCount, (node) => subtract(found[node], lowest)));
  // A step down means that nothing passes through the node, and then no price serves as well.
  const priceOf = (node: number): Whole =>
    found[arcs.exitOf(node)] > found[node] ? subtract(found[arcs.exitOf(node)], found[node]) : 0;
  const price = nodeCapacity && scale.toColumn(tabulate(nodeCount, priceOf));
  return {
    potential: potential.values,
    ...(potential.exact && { exactPotential: potential.exact }),
    ...(price && { nodePrice: price.values }),
    ...(price?.exact && { exactNodePrice: price.exact }),
  };
}
