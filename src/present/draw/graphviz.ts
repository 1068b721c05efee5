/** Boxes in layers, laid out by Graphviz in the fullest form that fits the room. */

import type { Viz } from "@viz-js/viz";
import type { Scene } from "../description.js";
import { grouped } from "../grouping.js";
import { type DotOptions, NAME_SIZE, writeDot } from "./dot.js";
import type { Part } from "./drawing.js";
import { type Drawing, type DrawOptions, openEdge, openNode, type Size } from "./drawing.js";
import { folded } from "./folding.js";
import { isSprung } from "./layers.js";
import { legendOf } from "./legend.js";
import { drawMap } from "./map.js";
import { colour, DASHES, HALO } from "./palette.js";

/** In pixels, once the drawing is fitted to its room. Where edges have labels, boxes are worth a little more shrinking. */
const [SMALLEST_NAME, SMALLEST_WITH_LABELS] = [11.2, 8.5];

let graphviz: Promise<Viz> | undefined;

/** Graphviz escapes every < in a label, so these patterns cannot match a person's text. */
function bodyOf(
  svg: string,
  scene: Scene,
  part: Part,
  { isUpright, hasDetails }: DotOptions,
  { marked }: DrawOptions,
): string {
  const isMarked = { node: new Set(marked?.nodes), edge: new Set(marked?.edges) };
  const open = (kind: "node" | "edge", index: number): string => {
    if (kind === "edge") {
      const { arrow, label } = scene.edge(index);
      return openEdge(scene, index, { arrow, label: part.hasLabels ? undefined : label }, isMarked.edge.has(index));
    }
    const { name, detail } = scene.node(index);
    return openNode(index, name, hasDetails ? undefined : detail, isMarked.node.has(index));
  };
  return (
    svg
      .slice(svg.indexOf("<g "), svg.lastIndexOf("</svg>"))
      .replace(/<!--.*?-->\n/gs, "")
      .replace(/^<g id="graph0"([^>]*)>\s*<title>.*?<\/title>\s*<polygon[^>]*>/s, "<g$1>")
      .replace(/<g id="gap\d+" class="edge">\s*<title>.*?<\/title>/gs, '<g data-gap="">')
      .replace(/ font-family="[^"<>]*"(?=[^<>]*>)/g, "")
      .replace(
        /stroke-dasharray="([15]),\d"(?=[^<>]*>)/g,
        (_, dash) => `stroke-dasharray="${dash === "1" ? DASHES.dotted : DASHES.dashed}"`,
      )
      .replace(
        /<g id="[ne](\d+)" class="(node|edge)">\s*<title>.*?<\/title>(?=(?:\s*<(\w+) [^<>]*?((?:d|points)="[^"]*"))?)/gs,
        (_, index, kind: "node" | "edge", shape, outline) =>
          open(kind, Number(index)) +
          (outline && isMarked[kind].has(Number(index))
            ? `<${shape} ${outline} fill="none" ${HALO} stroke-width="13"/>`
            : ""),
      )
      // An edge's label is lifted clear of a wide line, and a node's second line is set smaller.
      .replace(
        /<text (?=[^<>]*font-size="11\.00")/g,
        `<text ${isUpright ? 'dx="4"' : 'dy="-2"'} stroke="${colour("paper")}" stroke-width="3.5" stroke-linejoin="round" paint-order="stroke" `,
      )
      .replace(
        /(<\/text>\s*<text [^<>]*)font-size="13\.00" fill="[^"]*"/g,
        `$1font-size="11" fill="${colour("muted")}"`,
      )
  );
}

export async function drawLayers(scene: Scene, part: Part, room: Size, options: DrawOptions): Promise<Drawing> {
  graphviz ??= import("@viz-js/viz").then(({ instance }) => instance());
  const viz = await graphviz;
  const isTall = room.height > room.width;
  const forms: DotOptions[] = [
    { isUpright: isTall, hasDetails: true },
    { isUpright: !isTall, hasDetails: true },
    ...(part.hasLabels ? [] : [isTall, !isTall].map((isUpright) => ({ isUpright, hasDetails: false }))),
  ];
  // Some forms come to the same, as two sides do either way up.
  const formOf = new Map(forms.toReversed().map((form) => [writeDot(scene, part, form), form]));
  let best: (Size & { svg: string; form: DotOptions; nameSize: number }) | undefined;
  for (const [dot, form] of [...formOf].sort(([, a], [, b]) => forms.indexOf(a) - forms.indexOf(b))) {
    const svg = viz.renderString(dot, { format: "svg" });
    const [width, height] = (/viewBox="\S+ \S+ (\S+) (\S+)"/.exec(svg) as RegExpExecArray).slice(1).map(Number);
    const nameSize = NAME_SIZE * Math.min(room.width / width, room.height / height);
    if (!best || nameSize > best.nameSize) best = { svg, form, width, height, nameSize };
    if (nameSize >= SMALLEST_NAME) break;
  }
  const { svg, form, width, height, nameSize } = best as NonNullable<typeof best>;
  const isPart = part.caption !== undefined;
  const keepsBoxes =
    options.showsEveryEdge || nameSize >= (part.hasLabels && isTall ? SMALLEST_WITH_LABELS : SMALLEST_NAME);
  if (!keepsBoxes) {
    const layout = viz.renderString(writeDot(scene, { ...part, hasLabels: false }, {}), { format: "plain" });
    return {
      ...drawMap(scene, folded(scene.nodeCount, layout, isSprung(scene, part), room), room, options, part),
      isPart,
    };
  }
  const hint = !part.hasLabels && scene.labels ? `Hover over an edge for its ${scene.labels}.` : undefined;
  return {
    width,
    height,
    body: bodyOf(svg, scene, part, form, options),
    legend: legendOf(scene, part),
    caption: part.caption && grouped(part.caption),
    hint,
    nodes: part.nodes,
    isPart,
  };
}
