/** Nodes at given points, with lines between them and names beside them. Text keeps its size, and the points are scaled. */

import { counted } from "../../problems/explain/words.js";
import { shortened, withoutMiddle } from "../cells.js";
import { indicesWhere, type Scene } from "../description.js";
import { grouped } from "../grouping.js";
import type { Gap, Part } from "./drawing.js";
import { type Drawing, type DrawOptions, FEW_EDGES, openNode, type Places, type Size, tenths } from "./drawing.js";
import { gapLabel } from "./excerpt.js";
import { mapLegend } from "./legend.js";
import { haloed, Lettering, textWidth } from "./lettering.js";
import { arrangeEdges, edgeElements, isQuiet, lineOf, type MapEdge, pointOn, segmentsOf } from "./map-edges.js";
import { arrangeNodes, type MapNode, marker, reachOf, SMALL_MAP } from "./map-nodes.js";
import { colour, DASHES, HALO } from "./palette.js";
import { extentsOf, type Plane } from "./projection.js";

const [NAME_SIZE, CROWDED_NAME_SIZE, LABEL_SIZE] = [13, 11.5, 11];
const LINE_HEIGHT = 1.17;
const NAMED_IN_LARGE_MAP = 24;
/** How far from its marker a name may stand. Past the first it has a line that leads to it. */
const NAME_DISTANCES = [3, 14, 28, 44, 62, 84, 110];
const CLOSEST = 11;
const PADDING = 22;

/** Moves markers that would hide each other just far enough apart. */
function separate({ x, y }: Places, nodes: readonly number[], { width, height }: Size): void {
  for (let round = 0, hasMoved = true; hasMoved && round < 40; round++) {
    hasMoved = false;
    for (const [position, a] of nodes.entries()) {
      for (const b of nodes.slice(0, position)) {
        const distance = Math.hypot(x[a] - x[b], y[a] - y[b]);
        if (distance > CLOSEST - 1) continue;
        const angle = distance > 0.01 ? Math.atan2(y[a] - y[b], x[a] - x[b]) : 2.4 * position;
        for (const [node, sign] of [
          [a, 0.5],
          [b, -0.5],
        ]) {
          x[node] = Math.max(Math.min(x[node] + sign * (CLOSEST - distance) * Math.cos(angle), width - 8), 8);
          y[node] = Math.max(Math.min(y[node] + sign * (CLOSEST - distance) * Math.sin(angle), height - 8), 8);
        }
        hasMoved = true;
      }
    }
  }
}

/** One scale both ways, with margins at the sides for names. */
function fitted(
  plane: Plane,
  room: Size,
  [before, after]: readonly number[],
): Size & { places: Places; scale: number } {
  const [[left, right], [bottom, top]] = extentsOf(plane);
  const inner = { width: room.width - before - after, height: room.height - 2 * PADDING };
  const across = inner.width / (right - left || 1e-300);
  const down = inner.height / (top - bottom || 1e-300);
  const scale = Math.min(across, down);
  const [scaleX, scaleY] = plane.isSchematic ? [across, Math.min(down, 1)] : [scale, scale];
  const width = Math.round(Math.min(Math.max((right - left) * scaleX + 2 * (before + after), 360), room.width));
  const height = Math.round(Math.min(Math.max((top - bottom) * scaleY + 2 * PADDING, 160), room.height));
  const [x, y] = [0, 1].map(() => new Float32Array(plane.x.length));
  for (const node of plane.placed ?? x.keys()) {
    x[node] = (width + before - after) / 2 + (plane.x[node] - (left + right) / 2) * scaleX;
    y[node] = height / 2 - (plane.y[node] - (bottom + top) / 2) * scaleY;
  }
  return { width, height, places: { x, y }, scale };
}

/** The first and the last layer have their names on the outside. A true map spends its width on the land. */
function marginsFor(scene: Scene, plane: Plane, nodes: readonly number[], room: Size): number[] {
  if (!plane.isSchematic) return [0, 1].map(() => (nodes.length > 0 ? Math.min(room.width / 14, 56) : PADDING));
  return extentsOf(plane)[0].map((side) => {
    const names = nodes.filter((node) => plane.x[node] === side).map((node) => withoutMiddle(scene.node(node).name));
    return Math.min(Math.max(...names.map((name) => textWidth(name, NAME_SIZE) * 1.1)) + 18, room.width / 4);
  });
}

/** A round distance, at the foot. */
function scaleBar(kilometresInPixel: number, { height }: Size, lettering: Lettering): string {
  const power = 10 ** Math.floor(Math.log10(110 * kilometresInPixel));
  const kilometres = power * ([5, 2].find((factor) => factor * power <= 110 * kilometresInPixel) ?? 1);
  const length = tenths(kilometres / kilometresInPixel);
  const text = kilometres < 1 ? `${Number((kilometres * 1000).toPrecision(1))} m` : `${Math.round(kilometres)} km`;
  const box = { left: length + 8, top: height - 14, right: length + 60, bottom: height - 1 };
  lettering.reserve({ ...box, left: 0 });
  const bar = `<path d="M2 ${height - 10}v5h${length}v-5" fill="none" stroke="${colour("muted")}"/>`;
  return bar + haloed(text, box, LABEL_SIZE, `fill="${colour("muted")}"`);
}

/** By node, the markup of the names that found a place. Names beside their markers are placed before any that must stand off. */
function placeNames(
  nodes: readonly MapNode[],
  { x, y }: Places,
  lettering: Lettering,
  distances: readonly number[],
): Map<number, string> {
  const names = new Map<number, string>();
  const size = nodes.length > 40 ? CROWDED_NAME_SIZE : NAME_SIZE;
  for (const distance of distances) {
    for (const node of nodes.filter(({ index }) => !names.has(index))) {
      const { index, supply = 0 } = node;
      const text = withoutMiddle(node.name);
      const width = textWidth(text, size) * (supply > 0 ? 1.1 : 1);
      const box = lettering.beside(x[index], y[index], reachOf(node) + distance, {
        width,
        height: size * LINE_HEIGHT,
      });
      if (!box) continue;
      const near = [
        Math.max(Math.min(x[index], box.right), box.left),
        Math.max(Math.min(y[index], box.bottom), box.top),
      ];
      const path = `M${[x[index], y[index]].map(tenths).join(" ")}L${near.map(tenths).join(" ")}`;
      const leader =
        distance > distances[0] ? `<path d="${path}" stroke="${colour("muted")}" stroke-width="0.7"/>` : "";
      names.set(
        index,
        leader + haloed(text, box, size, `fill="${colour("ink")}"${supply > 0 ? ' font-weight="bold"' : ""}`),
      );
    }
  }
  return names;
}

/** Beside the middle of a curve, or failing that further along it. */
function placeLabel(text: string, curve: MapEdge["curve"], gap: number, lettering: Lettering): string {
  const size = { width: textWidth(text, LABEL_SIZE), height: LABEL_SIZE * LINE_HEIGHT };
  for (const share of [0.42, 0.7, 0.25]) {
    const box = lettering.beside(...pointOn(curve, share), gap, size);
    if (box) return haloed(text, box, LABEL_SIZE, `fill="${colour("muted")}"`);
  }
  return "";
}

function gapMarkup(gap: Gap, places: Places, lettering: Lettering): string {
  const [x1, y1, x2, y2] = lineOf(gap, places).map(tenths);
  const line = `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour("muted")}" stroke-width="1.5" stroke-dasharray="${DASHES.dashed}"/>`;
  return `<g data-gap="">${line}${placeLabel(gapLabel(gap), [x1, y1, (x1 + x2) / 2, (y1 + y2) / 2, x2, y2], 4, lettering)}</g>`;
}

/** Without a `part`, all of the scene. */
export function drawMap(scene: Scene, plane: Plane, room: Size, options: DrawOptions, part?: Part): Drawing {
  const { asked, marked, showsEveryEdge } = options;
  const nodeCount = part?.nodes.length ?? scene.nodeCount;
  const isSmall = nodeCount <= SMALL_MAP;
  const few = isSmall ? (part?.nodes ?? indicesWhere(nodeCount, () => true)) : [];
  const { places, scale, ...size } = fitted(plane, room, marginsFor(scene, plane, few, room));
  separate(places, few, size);

  const [wantedNodes, wantedEdges] = (["nodes", "edges"] as const).map(
    (kind) => new Set([...(asked?.[kind] ?? []), ...(marked?.[kind] ?? [])]),
  );
  const nodes = arrangeNodes(scene, places, part?.nodes, wantedNodes);
  const edges = arrangeEdges(scene, places, size, { shown: part?.edges, wanted: wantedEdges, obstacles: few });
  const bold = edges.own.filter((edge) => !isQuiet(edge) || !edges.styles.has("flow"));
  const lettering = new Lettering(size, [
    ...bold.flatMap(segmentsOf),
    ...(part?.gaps ?? []).map((gap) => lineOf(gap, places)),
  ]);
  const bar = plane.kilometresInUnit ? scaleBar(plane.kilometresInUnit / scale, size, lettering) : "";
  for (const node of nodes.own)
    lettering.reserveMarker(places.x[node.index], places.y[node.index], reachOf(node) * 0.8);
  const gaps = (part?.gaps ?? []).map((gap) => gapMarkup(gap, places, lettering));
  const names = isSmall
    ? placeNames(nodes.own, places, lettering, NAME_DISTANCES.slice(0, nodeCount > 100 ? 2 : undefined))
    : placeNames(
        nodes.own.slice(0, NAMED_IN_LARGE_MAP).filter(({ standsOut }) => standsOut),
        places,
        lettering,
        NAME_DISTANCES.slice(0, 3),
      );

  const hasLabels = showsEveryEdge || (edges.own.length <= FEW_EDGES && !edges.isLarge);
  let [labelled, unlabelled] = [0, 0];
  const labelOf = ({ label, curve, width }: MapEdge): string => {
    if (!label) return "";
    const markup = hasLabels ? placeLabel(shortened(label, 32), curve, width / 2 + 3, lettering) : "";
    if (markup) labelled++;
    else unlabelled++;
    return markup;
  };
  const markedNodes = new Set(marked?.nodes);
  const nodeElement = (node: MapNode): string => {
    const { index } = node;
    const [x, y] = [places.x[index], places.y[index]];
    const halo = markedNodes.has(index)
      ? `<circle cx="${tenths(x)}" cy="${tenths(y)}" r="${tenths(reachOf(node))}" fill="none" ${HALO} stroke-width="12"/>`
      : "";
    return `${openNode(index, node.name, node.detail, markedNodes.has(index))}${halo}${names.get(index) ?? ""}${marker(node, x, y, node.radius)}</g>`;
  };
  const body = [
    edges.background,
    nodes.background,
    ...gaps,
    ...edgeElements(scene, edges, new Set(marked?.edges), labelOf),
    ...nodes.own.toReversed().map(nodeElement),
    bar,
  ];
  const remarks = [
    part?.caption,
    plane.guessed > 0 &&
      `${counted(plane.guessed, "node")} without coordinates ${plane.guessed === 1 ? "is" : "are"} placed by guess.`,
    edges.omitted > 0 && `${counted(edges.omitted, "edge")} that would only darken the map are left out.`,
    names.size < nodeCount && `${names.size === 0 ? "No node is" : `${names.size} of ${nodeCount} nodes are`} named.`,
  ];
  return {
    ...size,
    body: body.filter(Boolean).join("\n"),
    legend: mapLegend(scene, edges, nodes.kinds, labelled > 0),
    nodes: nodes.own.map(({ index }) => index),
    caption: grouped(remarks.filter(Boolean).join(" ")) || undefined,
    hint: unlabelled > 0 ? `Hover over an edge for its ${scene.labels ?? "numbers"}.` : undefined,
    places: part ? undefined : places,
  };
}
