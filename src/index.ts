export type { Progress, SolveOptions } from "./engine/control.js";
export { precompile } from "./engine/precompile.js";
export { type ErrorCode, SluiceError } from "./errors/error.js";
export { type ResultJSON, resultToJSON } from "./formats/result-json.js";
export { type Distances, distances } from "./network/bipartite/distances.js";
export type { SparseCosts } from "./network/bipartite/list.js";
export type { CostMatrix, FlatMatrix } from "./network/bipartite/matrix.js";
export type { DenseCosts, TransportInput } from "./network/bipartite/read.js";
export type { EarlierResult } from "./network/earlier.js";
export type { Id } from "./network/ids.js";
export type { ColumnsInput, EdgeInput, NetworkInput, NodeInput } from "./network/input.js";
export type { Item } from "./network/items.js";
export type { League } from "./network/league.js";
export { type Edge, Network, type Node } from "./network/network.js";
export type { Quantity } from "./network/quantities.js";
export { type AssignMatrixResult, type AssignOptions, type AssignPairsResult, assign } from "./problems/assign.js";
export { type CostCurveOptions, type CostCurveResult, costCurve } from "./problems/cost-curve.js";
export { type CutTreeResult, cutTree, cutValue } from "./problems/cut-tree.js";
export { type DisjointPathsOptions, type DisjointPathsResult, disjointPaths } from "./problems/disjoint-paths.js";
export { type EliminateOptions, type EliminateResult, eliminate } from "./problems/eliminate.js";
export { type FlowPathsResult, flowPaths } from "./problems/flow-paths.js";
export { type GlobalMinCutResult, globalMinCut } from "./problems/global-min-cut.js";
export { type MaxClosureResult, maxClosure } from "./problems/max-closure.js";
export { type CutOptions, type MaxFlowResult, type MinCutResult, maxFlow, minCut } from "./problems/max-flow.js";
export { type MaxMatchingResult, maxMatching } from "./problems/max-matching.js";
export { type MinCostFlowOptions, type MinCostFlowResult, minCostFlow } from "./problems/min-cost-flow.js";
export { type MinCostMaxFlowOptions, type MinCostMaxFlowResult, minCostMaxFlow } from "./problems/min-cost-max-flow.js";
export { type OrientResult, orient } from "./problems/orient.js";
export type { Cut, Path, Shortfall } from "./problems/results.js";
export {
  type EdgeSensitivity,
  type NodeSensitivity,
  type SensitivityOptions,
  type SensitivityResult,
  sensitivity,
} from "./problems/sensitivity.js";
export { type TransportOptions, type TransportResult, transport } from "./problems/transport.js";
export { type Verdict, verify } from "./verify/verify.js";
