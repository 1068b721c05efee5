/** What every kind of picture is asked for, and what it gives. */
import { escapeMarkup, shortened } from "../cells.js";
import type { Marks, Scene, SceneEdge } from "../description.js";

export interface Size {
  width: number;
  height: number;
}

export interface DrawOptions {
  /** The room in pixels, within which names must stay legible. */
  size?: Size;
  /** What must be drawn, even if the scene is too large to draw whole. */
  asked?: Marks;
  /** What must be drawn with a halo, and what the legend calls that. */
  marked?: Marks & { meaning: string };
  /** Keeps idle edges and the labels of all, in a scene that is small enough to be drawn whole. */
  showsEveryEdge?: boolean;
  /** Other labels for the edges, and what the legend calls them. `own` is the scene's label. */
  labels?: { of(edge: number, own: string | undefined): string | undefined; meaning: string };
}

/** Where every node lies in a map, whether or not it has an element of its own. An edge joins its two ends. */
export interface Places {
  x: Float32Array;
  y: Float32Array;
}

/** A run of edges that is left out between two nodes which are drawn. */
export interface Gap {
  from: number;
  to: number;
  edgeCount: number;
}

/** What is drawn of a scene. */
export interface Part {
  nodes: number[];
  edges: number[];
  gaps: Gap[];
  hasLabels: boolean;
  /** What is left out, if anything is. */
  caption?: string;
}

export interface LegendEntry {
  /** SVG that is `SAMPLE_WIDTH` wide and centred on the line y = 0. */
  sample?: string;
  /** The sample in words. */
  look: string;
  meaning: string;
}

export interface Drawing extends Size {
  /** SVG elements. Nodes and edges have their index in `data-node` and `data-edge`, but for the background of a large map. */
  body: string;
  legend: LegendEntry[];
  /** The nodes that have an element. */
  nodes: number[];
  /** What is left out. */
  caption?: string;
  /** What hovering shows, which is of no use on paper. */
  hint?: string;
  /** Whether drawing it again with something `asked` for could show more. */
  isPart?: boolean;
  places?: Places;
}

/** Past so many edges, their numbers are left to the tables and to hovering. */
export const FEW_EDGES = 24;
const LONGEST_TOOLTIP = 200;

export function tenths(value: number): number {
  return Math.round(value * 10) / 10;
}

function group(kind: string, index: number, name: string, more: string | undefined, isMarked: boolean): string {
  const title = escapeMarkup(shortened(name, LONGEST_TOOLTIP) + (more ? `: ${shortened(more, LONGEST_TOOLTIP)}` : ""));
  return `<g data-${kind}="${index}"${isMarked ? ' data-marked=""' : ""}><title>${title}</title>`;
}

/** Opens a node's element. `more` is what hovering adds to its name. */
export function openNode(index: number, name: string, more: string | undefined, isMarked: boolean): string {
  return group("node", index, name, more, isMarked);
}

/** `label` is what hovering adds to its ends, where the picture does not show it. */
export function openEdge(
  scene: Scene,
  index: number,
  { arrow, label }: Pick<SceneEdge, "arrow" | "label">,
  isMarked: boolean,
): string {
  const ends = [scene.from[index], scene.to[index]].map((node) => scene.node(node).name);
  return group("edge", index, (arrow < 0 ? ends.reverse() : ends).join(arrow === 0 ? " – " : " → "), label, isMarked);
}
