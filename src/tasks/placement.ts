/** The largest matching where a name on the right has several places: an assignment in which every pair is worth 1. */
import type { SolveOptions } from "../index.js";
import { type Bipartite, ListedCosts } from "../network/bipartite/model.js";
import { Quantities } from "../network/quantities.js";
import { type AssignPairsResult, assignBipartite } from "../problems/assign.js";

export type PlacementResult = Omit<Extract<AssignPairsResult, { status: "optimal" }>, "problem"> & {
  problem: "placement";
};

export const PLACEMENT_GOAL = { maximize: true, match: "any" } as const;

export function withUnitCosts(bipartite: Bipartite): Bipartite {
  const { costs } = bipartite;
  if (!(costs instanceof ListedCosts)) return bipartite;
  return { ...bipartite, costs: new ListedCosts(costs.left, costs.right, Quantities.filled(costs.count, 1)) };
}

export function placeMost(bipartite: Bipartite, options: SolveOptions): PlacementResult {
  const capacity = bipartite.bounds?.capacity;
  const result = assignBipartite(withUnitCosts(bipartite), { ...options, ...PLACEMENT_GOAL, capacity });
  return { ...result, problem: "placement" } as PlacementResult;
}
