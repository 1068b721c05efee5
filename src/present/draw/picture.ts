/** A description's picture: a plot, a map, a table or layers, as SVG; or a graph as DOT. */
import { SluiceError } from "../../errors/error.js";
import { shortened } from "../cells.js";
import { capitalised, type Description, headlineOf, type Scene } from "../description.js";
import { grouped, groupingFor } from "../grouping.js";
import { writeDot } from "./dot.js";
import type { Drawing, DrawOptions, Size } from "./drawing.js";
import { framed } from "./frame.js";
import { drawLayers } from "./graphviz.js";
import { haloEntry, legendOf } from "./legend.js";
import { drawMap } from "./map.js";
import { drawMatrix } from "./matrix.js";
import { choosePart } from "./part.js";
import { pinsOnMap } from "./pins.js";
import { plotCurve } from "./plot.js";
import { planeOf } from "./projection.js";

/** With its heading and its legend, a drawing of this size fits a screen of 1200 × 900. */
const SCREEN: Size = { width: 1160, height: 730 };

export function dotOf(description: Description): string {
  const scene = description.picture();
  if ("points" in scene)
    throw new SluiceError("UNSUPPORTED", "a cost curve is a plot, and DOT holds only graphs; SVG can show it");
  const part = choosePart(scene);
  const legend = legendOf(scene, part).map(({ look, meaning }) => `${look}: ${meaning}`);
  const footer = [headlineOf(description), shortened(capitalised(description), 300), ...legend];
  return writeDot(scene, part, {
    footer: part.caption ? [...footer, part.caption] : footer,
    hasDetails: true,
    pins: pinsOnMap(scene, part),
  });
}

/** With long numbers grouped, and any labels of the caller's. */
function forReading(scene: Scene, { labels }: DrawOptions): Scene {
  const edge: Scene["edge"] = (index) => {
    const own = scene.edge(index);
    const label = own.label && grouped(own.label);
    return { ...own, label: labels ? labels.of(index, label) : label };
  };
  const node: Scene["node"] = (index) => {
    const own = scene.node(index);
    return { ...own, detail: own.detail && grouped(own.detail) };
  };
  const { blocked } = scene.nodeLegend;
  const nodeLegend = { ...scene.nodeLegend, blocked: blocked && grouped(blocked) };
  return { ...scene, edge, node, nodeLegend, labels: labels?.meaning ?? scene.labels };
}

export async function draw(description: Pick<Description, "picture">, options: DrawOptions = {}): Promise<Drawing> {
  const { size = SCREEN, marked } = options;
  const picture = description.picture();
  if ("points" in picture) return plotCurve(picture, size.width < 500);
  const scene = forReading(picture, options);
  const plane = planeOf(scene);
  const drawing = plane
    ? drawMap(scene, plane, size, options)
    : (drawMatrix(scene, size, options) ?? (await drawLayers(scene, choosePart(picture, options), size, options)));
  const hasMarks = marked && (marked.edges?.length || marked.nodes?.length);
  return hasMarks ? { ...drawing, legend: [...drawing.legend, haloEntry(marked.meaning)] } : drawing;
}

export async function svgOf(description: Description, options?: DrawOptions): Promise<string> {
  return framed(
    await draw(description, options),
    headlineOf(description),
    capitalised(description),
    groupingFor(description),
  );
}
