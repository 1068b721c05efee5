/** A part of a scene in Graphviz's language. Nodes and edges are named by index, so a person's text is only ever a label. */

import { printable } from "../../text/printable.js";
import { shortened, withoutMiddle } from "../cells.js";
import type { Scene, SceneEdge, SceneNode } from "../description.js";
import type { Gap, Part } from "./drawing.js";
import { gapLabel } from "./excerpt.js";
import { isSprung, measureLayers } from "./layers.js";
import { colour, EDGE_LOOKS, edgeColour, lookOf, NODE_LOOKS } from "./palette.js";
import { type Pins, sideBySide } from "./pins.js";

export const NAME_SIZE = 13;
const LONGEST_LABEL = 32;
const SPRINGS = { layout: "neato", overlap: "false", maxiter: 300 };
const [THINNEST, WIDEST] = [1.2, 6];

/** In a label Graphviz reads backslashes and HTML entities. */
function quoted(lines: readonly (string | undefined)[], lineEnd = "\\n"): string {
  const escaped = lines
    .filter((line) => line !== undefined)
    .map((line) => printable(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;"));
  return `"${escaped.join(lineEnd)}${lineEnd === "\\l" ? lineEnd : ""}"`;
}

function attributes(values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return `[${given.map(([name, value]) => `${name}=${value}`).join(", ")}]`;
}

function nodeLine(index: number, node: SceneNode, hasDetails: boolean, pos: string | undefined): string {
  const { name, detail } = node;
  const { line, fill, width, shape } = NODE_LOOKS[lookOf(node)];
  return `  n${index} ${attributes({
    id: `n${index}`,
    label: quoted([withoutMiddle(name), hasDetails && detail ? shortened(detail, LONGEST_LABEL) : undefined]),
    color: `"${colour(line)}"`,
    fillcolor: `"${colour(fill)}"`,
    penwidth: width,
    pos,
    ...(shape && { style: "filled" }),
    ...(shape === "octagon" && { shape, margin: '"0.04,0.02"' }),
  })};`;
}

function gapLine(gap: Gap, index: number): string {
  const paint = `"${colour("muted")}"`;
  const look = { id: `gap${index}`, label: quoted([` ${gapLabel(gap)} `]), color: paint, fontcolor: paint };
  return `  n${gap.from} -> n${gap.to} ${attributes({ ...look, style: "dashed", dir: "none" })};`;
}

function edgeLine(scene: Scene, index: number, edge: SceneEdge, greatest: number, hasLabel: boolean): string {
  const { style, label, amount, arrow, series } = edge;
  const look = EDGE_LOOKS[style === "absent" ? "idle" : style];
  const scaled =
    amount === undefined || style === "idle"
      ? look.width
      : THINNEST + (WIDEST - THINNEST) * Math.min(amount / greatest, 1);
  const width = style === "cut" ? Math.max(scaled, 2) : scaled;
  const ends = [scene.from[index], scene.to[index]];
  const [tail, head] = arrow < 0 ? ends.reverse() : ends;
  return `  n${tail} -> n${head} ${attributes({
    id: `e${index}`,
    label: hasLabel && label ? quoted([` ${shortened(label, LONGEST_LABEL)} `]) : undefined,
    color: `"${edgeColour(edge)}"`,
    fontcolor: `"${series === undefined ? colour(look.text) : edgeColour(edge)}"`,
    fontname: style === "cut" ? '"Helvetica-Bold"' : undefined,
    style: look.dash,
    penwidth: width.toFixed(2),
    arrowsize: (0.75 - width / 22).toFixed(2),
    arrowhead: style === "full" ? "teenormal" : undefined,
    dir: arrow === 0 ? "none" : undefined,
    ...(scene.firstRight !== undefined && { tailport: "e", headport: "w" }),
  })};`;
}

export interface DotOptions {
  /** Text to stand under the drawing. */
  footer?: readonly string[];
  /** From top to bottom, for a narrow screen. */
  isUpright?: boolean;
  /** Whether a node has a second line, such as its supply. */
  hasDetails?: boolean;
  pins?: Pins;
}

export function writeDot(
  scene: Scene,
  part: Part,
  { footer = [], isUpright, hasDetails = false, pins }: DotOptions,
): string {
  const edges = part.edges.map((index) => scene.edge(index));
  const greatest = edges.reduce(
    (most, { amount = 0 }) => (amount < Infinity ? Math.max(most, amount) : most),
    Number.MIN_VALUE,
  );
  const text = { fontname: '"Helvetica"', fontcolor: `"${colour("ink")}"` };
  // The limits cut short the passes whose time can grow out of proportion.
  const effort = { nslimit: 4, nslimit1: 4, mclimit: 0.5 };
  const label = footer.length > 0 ? quoted(["", ...footer], "\\l") : undefined;
  const places = scene.firstRight === undefined ? pins : sideBySide(scene, part, scene.firstRight);
  const isCompact = !part.hasLabels;
  // Few layers stand further apart, which untangles the lines between them.
  const spacing = isUpright ? 0.45 : Math.max(Math.min(5 / measureLayers(scene, part).count, 1.7), 0.4).toFixed(2);
  const ranksep = !isCompact && edges.some((edge) => edge.label) ? 0.35 : isCompact ? spacing : 0.8;
  const layered = { rankdir: isUpright ? "TB" : "LR", nodesep: isCompact ? 0.08 : 0.36, ranksep, ...effort };
  const isTangled = !places && isSprung(scene, part);
  const layout = places ? { layout: "neato" } : isTangled ? SPRINGS : layered;
  const box = isCompact ? { margin: '"0.1,0.03"', height: 0.3 } : { margin: '"0.12,0.06"', height: 0.38 };
  return [
    "digraph sluice {",
    `  graph ${attributes({ ...layout, pad: 0.15, ...text, fontsize: 11, label, labeljust: "l" })};`,
    `  node ${attributes({ shape: "box", style: '"rounded,filled"', ...box, width: 0.45, ...text, fontsize: NAME_SIZE })};`,
    `  edge ${attributes({ ...text, fontsize: 11, len: isTangled ? 2.4 : undefined })};`,
    ...part.nodes.map((index) => nodeLine(index, scene.node(index), hasDetails, places?.get(index))),
    ...part.edges.map((index, position) => edgeLine(scene, index, edges[position], greatest, part.hasLabels)),
    ...part.gaps.map(gapLine),
    "}\n",
  ].join("\n");
}
