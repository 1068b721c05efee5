import { quote } from "../errors/error.js";
import { describeEdge, type NamedColumns } from "../network/columns.js";
import { claimedEdges, claimedIds, claimedObject, refuse } from "./claims.js";

export interface Walk {
  nodes: number[];
  edges: number[];
  /** For each step, 1 along its edge and -1 against it. */
  directions: number[];
}

/** Checks that a path or cycle follows its edges and visits no node twice. `allowsBackwards` says which edges may be walked against. */
export function checkWalk(
  network: NamedColumns,
  value: unknown,
  name: string,
  shape: "path" | "cycle",
  allowsBackwards = (edge: number): boolean => network.undirected?.[edge] === 1,
): Walk {
  const { ids, from, to } = network;
  const walk = claimedObject(value, name);
  const nodes = claimedIds(walk.nodes, `${name}.nodes`, ids);
  const edges = claimedEdges(walk.edges, `${name}.edges`, from.length);
  if (edges.length === 0 || nodes.length !== edges.length + 1)
    refuse(`${name} has ${nodes.length} nodes for ${edges.length} edges`);
  if (shape === "cycle" && nodes[0] !== nodes.at(-1)) refuse(`${name} does not end where it starts`);
  const distinct = shape === "cycle" ? nodes.slice(1) : nodes;
  if (new Set(distinct).size < distinct.length) refuse(`${name} visits a node twice`);
  const directions = edges.map((edge, step) => {
    if (from[edge] === nodes[step] && to[edge] === nodes[step + 1]) return 1;
    if (to[edge] === nodes[step] && from[edge] === nodes[step + 1] && allowsBackwards(edge)) return -1;
    return refuse(
      `${name} cannot go from ${quote(ids.at(nodes[step]))} to ${quote(ids.at(nodes[step + 1]))} on ${describeEdge(network, edge)}`,
    );
  });
  return { nodes, edges, directions };
}

export function checkUnlimited(network: NamedColumns, { nodes, edges }: Walk, name: string): void {
  const { capacity, nodeCapacity, ids } = network;
  const edge = edges.find((index) => capacity.values[index] < Infinity);
  if (edge !== undefined)
    refuse(`${name} is limited by ${describeEdge(network, edge)}, of capacity ${capacity.at(edge)}`);
  const node = nodes.find((index) => nodeCapacity && nodeCapacity.values[index] < Infinity);
  if (node !== undefined) refuse(`${name} is limited by the capacity of node ${quote(ids.at(node))}`);
}
