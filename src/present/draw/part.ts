/** Chooses how much of a scene without coordinates to draw. The sizes here are what keeps a layout quick and legible. */

import { counted } from "../../problems/explain/words.js";
import { indicesWhere, type Marks, type Scene } from "../description.js";
import type { Part } from "./drawing.js";
import { type DrawOptions, FEW_EDGES } from "./drawing.js";
import { chooseExcerpt } from "./excerpt.js";

const WHOLE = { nodes: 80, edges: 100 };
/** Up to so many nodes, those that nothing reaches are drawn too. */
const FEW_NODES = 40;

/** Undefined as soon as there are too many to draw. */
function edgesWhere(scene: Scene, test: (edge: number) => boolean): number[] | undefined {
  const found: number[] = [];
  for (let edge = 0; edge < scene.from.length; edge++)
    if (test(edge) && found.push(edge) > WHOLE.edges) return undefined;
  return found;
}

/** Gives each island one edge, to a node that `qualifies`, and takes it off the list. */
function anchor(
  scene: Scene,
  islands: Set<number>,
  { nodes, edges }: { nodes: Set<number>; edges: number[] },
  qualifies: (node: number) => boolean,
): void {
  const { from, to } = scene;
  for (let edge = 0; edge < from.length && islands.size > 0; edge++) {
    const [island, other] = islands.has(to[edge]) ? [to[edge], from[edge]] : [from[edge], to[edge]];
    if (!islands.has(island) || !qualifies(other) || scene.edge(edge).style === "absent") continue;
    edges.push(edge);
    for (const node of [island, other]) {
      nodes.add(node);
      islands.delete(node);
    }
  }
}

function leftOut(nodeCount: number, edgeCount: number, kindOfEdge: string): string | undefined {
  const counts = [nodeCount > 0 && counted(nodeCount, "node"), edgeCount > 0 && counted(edgeCount, kindOfEdge)];
  const verb = nodeCount + edgeCount === 1 ? "is" : "are";
  return nodeCount + edgeCount > 0 ? `${counts.filter(Boolean).join(" and ")} ${verb} left out.` : undefined;
}

/** What carries flow or is in the way. A node that matters and has no such edge keeps one other, so that it is no island. */
function activePart(scene: Scene, wanted: Required<Marks>): Part | undefined {
  const { nodeCount, from, to, focus } = scene;
  const isWanted = new Set(wanted.edges);
  let present = 0;
  let hasMinor = false;
  const edges = edgesWhere(scene, (edge) => {
    const { style, isMinor = false } = scene.edge(edge);
    present += Number(style !== "absent");
    hasMinor ||= isMinor;
    return isWanted.has(edge) || !(style === "absent" || style === "idle" || isMinor);
  });
  if (!edges?.length) return undefined;
  const nodes = new Set(edges.flatMap((edge) => [from[edge], to[edge]]));
  const supplyOf = (node: number): number => Math.abs(scene.node(node).supply ?? 0);
  const matters = (node: number): boolean =>
    nodeCount <= FEW_NODES || scene.firstRight !== undefined || supplyOf(node) > 0;
  const unreached = indicesWhere(nodeCount <= WHOLE.nodes && !hasMinor ? nodeCount : 0, matters);
  const islands = new Set([...wanted.nodes, ...(focus.nodes ?? []), ...unreached].filter((node) => !nodes.has(node)));
  if (nodes.size + islands.size > WHOLE.nodes) return undefined;
  anchor(scene, islands, { nodes, edges }, (node) => nodes.has(node));
  // An end that lies further off needs the whole way to it.
  if ([...islands].some((node) => supplyOf(node) === Infinity)) return undefined;
  anchor(scene, islands, { nodes, edges }, () => true);
  if (edges.length > WHOLE.edges) return undefined;
  return {
    nodes: [...nodes, ...islands].sort((a, b) => a - b),
    edges: edges.sort((a, b) => a - b),
    gaps: [],
    hasLabels: edges.length <= FEW_EDGES,
    caption: leftOut(
      nodeCount - nodes.size - islands.size,
      present - edges.length,
      hasMinor ? "other edge" : "unused edge",
    ),
  };
}

export function choosePart(scene: Scene, { asked, marked, showsEveryEdge = false }: DrawOptions = {}): Part {
  const wanted = {
    nodes: [...(asked?.nodes ?? []), ...(marked?.nodes ?? [])],
    edges: [...(asked?.edges ?? []), ...(marked?.edges ?? [])],
  };
  const isWanted = new Set(wanted.edges);
  const edges =
    scene.nodeCount > WHOLE.nodes
      ? undefined
      : edgesWhere(scene, (edge) => isWanted.has(edge) || scene.edge(edge).style !== "absent");
  const whole = edges && {
    nodes: indicesWhere(scene.nodeCount, () => true),
    edges,
    gaps: [],
    hasLabels: showsEveryEdge || edges.length <= FEW_EDGES,
  };
  if (whole?.hasLabels) return whole;
  const part = activePart(scene, wanted) ?? whole ?? chooseExcerpt(scene, wanted, asked !== undefined);
  return showsEveryEdge ? { ...part, hasLabels: true } : part;
}
