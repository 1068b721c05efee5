// What the tests and the soak run force in turn. Undefined leaves the choice to the engine.
export const CUT_ALGORITHMS = [undefined, "pseudoflow", "tree-search", "matching"];
export const COST_ALGORITHMS = [
  undefined,
  "network-simplex",
  "sifting-simplex",
  "shortest-paths",
  "hub-paths",
  "cost-scaling",
  "hand-over",
];
