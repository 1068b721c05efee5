/** Which way the flow on each arc of an optimum can move. */
import { quote } from "../../errors/error.js";
import { describeEdge } from "../../network/columns.js";
import {
  absolute,
  add,
  divide,
  divideUp,
  greater,
  lesser,
  multiply,
  negate,
  signedTotals,
  subtract,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import { Scale } from "../grid/scale.js";
import type { Arcs } from "../reduce/arcs.js";
import { netOutflows, unlimitedOffers, withOffers } from "../reduce/integer-network.js";
import { type Optimum, refuseResult } from "./optimum.js";

/** The network's arcs, then one from a hub to each supply and, where demands may go unmet, one from each demand to a second hub. */
export interface Room {
  nodeCount: number;
  from: Int32Array;
  to: Int32Array;
  canRise: Uint8Array;
  canFall: Uint8Array;
  supplyHub: number;
  /** The same as `supplyHub` where every demand must be met. */
  demandHub: number;
  /** By entry or exit of a node. */
  supply: Wholes;
}

/** Inexact amounts are at a bound when they are within one part in so many of it. */
const [DOUBLE_PARTS, SINGLE_PARTS] = [1e9, 1e6];
/** Even unrounded, three times 1/3 falls short of 1 by less than one part in so many. */
const LAST_DIGITS = 1e14;

/** What passes through a node is what leaves it, unless some of that is its own demand. */
function flowOnArcs(arcs: Arcs, onEdges: Wholes, supply: Wholes): Wholes {
  const { from, to } = arcs.columns;
  const { undirected } = arcs.network;
  const flow = new WholeColumn(from.length);
  for (let arc = 0; arc < from.length && arcs.edgeOf(arc) >= 0; arc++) {
    const edge = arcs.edgeOf(arc);
    const amount = arc === edge ? onEdges[edge] : negate(onEdges[edge]);
    flow.set(arc, undirected?.[edge] ? greater(amount, 0) : amount);
  }
  const sent = netOutflows(arcs.columns, flow.values);
  for (let arc = from.length - 1; arc >= 0 && arcs.edgeOf(arc) < 0; arc--)
    flow.set(arc, supply[to[arc]] < 0 ? negate(sent[from[arc]]) : sent[to[arc]]);
  return flow.values;
}

export function describeArc(arcs: Arcs, arc: number): string {
  const edge = arcs.edgeOf(arc);
  return edge < 0 ? `node ${quote(arcs.idOf(arcs.splitNodeOf(arc)))}` : describeEdge(arcs.network, edge);
}

export function roomOf(arcs: Arcs, optimum: Optimum): Room {
  const { columns } = arcs;
  const { nodeCount } = columns;
  const amounts = [columns.capacity, columns.lower, columns.supply];
  const scale = Scale.for([...amounts, optimum.flow]);
  const supply = optimum.ends
    ? unlimitedOffers(arcs.rolesOf(optimum.ends))
    : columns.supply
      ? scale.toWholes(columns.supply)
      : new Int32Array(nodeCount);
  const onArcs = flowOnArcs(arcs, scale.toWholes(optimum.flow), supply);
  const sent = netOutflows(columns, onArcs);

  // What a node sends is a difference of flows, so it has the noise of the largest.
  const largest = (onArcs as Whole[]).reduce<Whole>(
    (most, flow) => greater(most, absolute(flow)),
    signedTotals(sent)[0],
  );
  const isSingle = amounts.some((column) => column?.digits.isSingle);
  const isInexact = isSingle || amounts.some((column) => column?.digits.isInexact);
  const parts = isSingle ? SINGLE_PARTS : DOUBLE_PARTS;
  // The result says how far rounding moved any one number, and such errors may gather from every node.
  const { amount: change } = optimum.rounded;
  const drift = add(
    change > 0 ? multiply(add(scale.toSteps(change), 1), nodeCount + 1) : 0,
    isInexact ? divideUp(largest, isSingle ? SINGLE_PARTS : LAST_DIGITS) : 0,
  );
  const noiseOf = (bound: Whole): Whole => (drift === 0 ? 0 : lesser(drift, divide(absolute(bound), parts)));
  const noiseOfSupply = (node: number): Whole => lesser(noiseOf(largest), divide(absolute(supply[node]), 2));

  let isShort = false;
  for (let node = 0; node < nodeCount; node++) {
    const own = supply[node];
    const mayFallShort = optimum.partial || (optimum.surplus && own > 0);
    const [least, most] = mayFallShort ? [lesser(own, 0), greater(own, 0)] : [own, own];
    if (sent[node] < subtract(least, drift) || sent[node] > add(most, drift))
      refuseResult(`its flow does not balance at node ${quote(arcs.idOf(node))}`);
    isShort ||= own < 0 && subtract(sent[node], own) > noiseOfSupply(node);
  }
  // Demands that gave way within a tolerance are free to move, as those of a partial delivery are.
  const hubs = optimum.partial || isShort ? 2 : 1;
  const { from, to, capacity, lower } = withOffers(
    {
      nodeCount,
      from: columns.from,
      to: columns.to,
      capacity: scale.toWholes(columns.capacity),
      lower: columns.lower && scale.toWholes(columns.lower),
      supply: [],
    },
    hubs === 2 ? supply : tabulate(nodeCount, (node) => greater(supply[node], 0)),
    hubs,
  );
  const [canRise, canFall] = [new Uint8Array(from.length), new Uint8Array(from.length)];
  for (let arc = 0; arc < from.length; arc++) {
    const offering = arc < onArcs.length ? -1 : Math.min(from[arc], to[arc]);
    const flow = offering < 0 ? onArcs[arc] : supply[offering] > 0 ? sent[offering] : negate(sent[offering]);
    const floor = lower?.[arc] ?? 0;
    const [above, below] = [subtract(capacity[arc], flow), subtract(flow, floor)];
    if (offering < 0 && lesser(above, below) < negate(drift))
      refuseResult(`its flow passes a bound of ${describeArc(arcs, arc)}`);
    canRise[arc] = Number(above > (offering < 0 ? noiseOf(capacity[arc]) : noiseOfSupply(offering)));
    canFall[arc] = Number(below > (offering < 0 ? noiseOf(floor) : noiseOfSupply(offering)));
  }
  const [supplyHub, demandHub] = [nodeCount, nodeCount + hubs - 1];
  return { nodeCount: nodeCount + hubs, from, to, canRise, canFall, supplyHub, demandHub, supply };
}
