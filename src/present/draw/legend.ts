/** What the styles in a drawing mean: as small samples for SVG, and in words for DOT. */

import { escapeMarkup } from "../cells.js";
import type { EdgeStyle, NodeStyle, Scene, SceneNode } from "../description.js";
import type { LegendEntry, Part } from "./drawing.js";
import { marker } from "./map-nodes.js";
import { colour, DASHES, EDGE_LOOKS, HALO, lookOf, NODE_LOOKS } from "./palette.js";

export const SAMPLE_WIDTH = 26;

type Kind = Omit<SceneNode, "name">;

function edgeEntry(style: keyof typeof EDGE_LOOKS, meaning: string): LegendEntry {
  const { line, dash, width, words } = EDGE_LOOKS[style];
  const path = `M0 0H${SAMPLE_WIDTH}${style === "full" ? "M18 -6V6" : ""}`;
  const sample = `<path d="${path}" stroke="${colour(line)}" stroke-width="${Math.max(width, 1.5)}" stroke-dasharray="${DASHES[dash]}"/>`;
  return { sample, look: words, meaning };
}

function edgeEntries({ edgeLegend }: Scene, styles: ReadonlySet<EdgeStyle>): LegendEntry[] {
  return (Object.keys(EDGE_LOOKS) as (keyof typeof EDGE_LOOKS)[]).flatMap((style) =>
    styles.has(style) && edgeLegend[style] ? [edgeEntry(style, edgeLegend[style])] : [],
  );
}

/** One node of each kind that needs explaining, with its meaning. */
function nodeMeanings({ nodeLegend }: Scene, nodes: readonly Kind[], withSupply: readonly Kind[]): [Kind, string][] {
  const ofSupply = [1, -1].flatMap((sign): [Kind, string][] => {
    const found = withSupply.find(({ supply = 0 }) => supply * sign > 0);
    const words = found && Math.abs(found.supply ?? 0) === Infinity ? ["source", "sink"] : ["supply", "demand"];
    return found ? [[{ style: "plain", supply: sign }, words[Number(sign < 0)]]] : [];
  });
  const ofStyle = (["blocked", "full", "inside", "plain"] satisfies NodeStyle[]).flatMap((style): [Kind, string][] =>
    nodeLegend[style] && nodes.some((node) => node.style === style) ? [[{ style }, nodeLegend[style]]] : [],
  );
  return [...ofSupply, ...ofStyle];
}

function labelEntries({ labels }: Scene, hasLabels: boolean): LegendEntry[] {
  return labels && hasLabels ? [{ look: "labels", meaning: labels }] : [];
}

function boxEntry([kind, meaning]: [Kind, string]): LegendEntry {
  const { line, fill, width, shape, words } = NODE_LOOKS[lookOf(kind)];
  const outline =
    shape === "octagon"
      ? 'path d="M7 -7H19L25 -3V3L19 7H7L1 3V-3Z"'
      : `rect x="1" y="-7" width="24" height="14" rx="${shape === "square" ? 0 : 4}"`;
  const sample = `<${outline} fill="${colour(fill)}" stroke="${colour(line)}" stroke-width="${Math.min(width, 2)}"/>`;
  return { sample, look: words, meaning };
}

/** For boxes in layers. Only for the styles that the part has. */
export function legendOf(scene: Scene, part: Part): LegendEntry[] {
  const edges = part.edges.map((edge) => scene.edge(edge));
  const nodes = part.nodes.map((node) => scene.node(node));
  return [
    ...edgeEntries(scene, new Set(edges.map(({ style }) => style))),
    ...nodeMeanings(
      scene,
      nodes,
      nodes.filter(({ style }) => style === "plain"),
    ).map(boxEntry),
    ...labelEntries(scene, part.hasLabels && edges.some(({ label }) => label)),
  ];
}

export function mapLegend(
  scene: Scene,
  { styles, isLarge }: { styles: ReadonlySet<EdgeStyle>; isLarge: boolean },
  nodes: readonly Kind[],
  hasLabels: boolean,
): LegendEntry[] {
  const merged = ["idle", "plain"] satisfies EdgeStyle[];
  const own = new Set([...styles].filter((style) => !isLarge || !merged.some((quiet) => quiet === style)));
  const thin = own.size < styles.size ? [edgeEntry("plain", styles.has("idle") ? "unused" : "edge")] : [];
  return [
    ...edgeEntries(scene, own),
    ...thin,
    ...nodeMeanings(scene, nodes, nodes).map(([kind, meaning]) => ({
      sample: marker(kind, SAMPLE_WIDTH - 9, 0, kind.supply ? 5 : 3),
      look: "marker",
      meaning,
    })),
    ...labelEntries(scene, hasLabels),
  ];
}

export function haloEntry(meaning: string): LegendEntry {
  return { sample: `<path d="M5 0H${SAMPLE_WIDTH - 5}" ${HALO} stroke-width="10"/>`, look: "halo", meaning };
}

export function legendHtml(legend: readonly LegendEntry[]): string {
  const box = `width="${SAMPLE_WIDTH}" height="18" viewBox="0 -9 ${SAMPLE_WIDTH} 18" aria-hidden="true"`;
  const key = ({ sample, look }: LegendEntry): string => (sample ? `<svg ${box}>${sample}</svg>` : `${look}: `);
  return legend.map((entry) => `<span>${key(entry)}${escapeMarkup(entry.meaning)}</span>`).join("");
}
