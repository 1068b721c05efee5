/** The residual network of a cheapest flow. Its potentials make every length 0 or more, or the flow is refused. */
import type { Quantities } from "../../network/quantities.js";
import type { Fractions } from "../../network/survey.js";
import {
  absolute,
  add,
  greater,
  lesser,
  subtract,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import { placesForCosts } from "../grid/places.js";
import { Scale } from "../grid/scale.js";
import type { Arcs } from "../reduce/arcs.js";
import { padded } from "../reduce/integer-network.js";
import { type Optimum, refuseResult } from "./optimum.js";
import { describeArc, type Room, roomOf } from "./room.js";

export interface Residual extends Room {
  costs: Scale;
  cost: Wholes;
  potential: Wholes;
  /** `cost + potential[from] - potential[to]`: never negative where an arc can rise, nor positive where it can fall. */
  reduced: Wholes;
  /** With inexact costs, a difference of up to so many steps is no difference. */
  noise: Whole;
}

/** A result has no potential for a hub. The arcs that can rise bound it on one side, and the others on the other. */
function potentialOfHub({ from, to, canRise }: Room, hub: number, potential: Wholes): Whole {
  let [open, closed]: (Whole | undefined)[] = [];
  for (let arc = from.length - 1; arc >= 0; arc--) {
    if (from[arc] !== hub && to[arc] !== hub) continue;
    const own = potential[Math.min(from[arc], to[arc])];
    const [ofOpen, ofClosed] = from[arc] === hub ? [greater, lesser] : [lesser, greater];
    if (canRise[arc]) open = ofOpen(open ?? own, own);
    else closed = ofClosed(closed ?? own, own);
  }
  return open ?? closed ?? 0;
}

export function residualOf(arcs: Arcs, optimum: Optimum): Residual {
  const room = roomOf(arcs, optimum);
  const { from, to, canRise, canFall } = room;
  const given = arcs.columns.cost;
  const placesFor = (fractions: Fractions): number => placesForCosts(fractions, given as Quantities, room.nodeCount);
  const costs = Scale.for([given], placesFor);
  const cost = padded(given ? costs.toWholes(given) : [], from.length);
  const error = Math.max(optimum.rounded.cost, costs.change);
  const noise = error > 0 ? add(costs.toSteps(4 * error), 4) : 0;

  const potential = WholeColumn.copyOf(costs.toWholes(optimum.potential), room.nodeCount);
  const price = optimum.nodePrice && costs.toWholes(optimum.nodePrice);
  for (let exit = arcs.network.nodeCount; exit < arcs.columns.nodeCount; exit++)
    potential.set(exit, add(potential.values[arcs.nodeOf(exit)], price?.[arcs.nodeOf(exit)] ?? 0));
  for (const hub of [room.supplyHub, room.demandHub]) potential.set(hub, potentialOfHub(room, hub, potential.values));

  const reduced = tabulate(from.length, (arc) => {
    const value = add(cost[arc], subtract(potential.values[from[arc]], potential.values[to[arc]]));
    if (absolute(value) <= noise) return 0;
    if (value < 0 ? canRise[arc] : canFall[arc]) {
      const place = arc < arcs.columns.from.length ? describeArc(arcs, arc) : "a supply or a demand";
      refuseResult(`its potentials do not prove it at ${place}`);
    }
    return value;
  });
  return { ...room, costs, cost, potential: potential.values, reduced, noise };
}
