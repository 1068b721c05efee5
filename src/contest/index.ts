import type { ContestProblem } from "./problem.js";

type Loader = () => Promise<{ problem: ContestProblem<unknown> }>;

/** Loaded one at a time, because the tightest time limit leaves little over Node's own start. */
export const contestProblems: ReadonlyMap<string, Loader> = new Map<string, Loader>([
  ["A", () => import("./a-undirected-flow.js")],
  ["B", () => import("./b-undirected-cut.js")],
  ["C", () => import("./c-flow-paths.js")],
  ["D", () => import("./d-two-paths.js")],
  ["E", () => import("./e-closure.js")],
  ["F", () => import("./f-elimination.js")],
  ["G", () => import("./g-orientation.js")],
  ["H", () => import("./h-cheapest-paths.js")],
]);
