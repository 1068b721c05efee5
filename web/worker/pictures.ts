/** The picture of one answer, and where in it a row or a name is. */
import type { Ids } from "../../src/network/ids.js";
import { withoutMiddle } from "../../src/present/cells.js";
import type { Curve, Marks, Scene } from "../../src/present/description.js";
import type { Drawing, DrawOptions, Places } from "../../src/present/draw/drawing.js";
import { draw } from "../../src/present/draw/picture.js";
import { printable } from "../../src/text/printable.js";
import type { Marked, Overlay, Picture, Size } from "../protocol.js";
import { typedFor } from "./names.js";
import { Search } from "./search.js";
import { reportStage } from "./stage.js";

const MOST_MARKS = 300;
/** The judge's formats count edges from 1. */
const EDGE_NUMBER = (edge: number, own: string | undefined): string => `#${edge + 1}${own ? ` · ${own}` : ""}`;

export interface PictureOptions extends Pick<DrawOptions, "marked" | "showsEveryEdge"> {
  size: Size;
  /** Those of a network's nodes, which can be made ends. */
  ids?: Ids;
  numbersEdges?: boolean;
}

/** Marks as shapes to lay over a map, which is too large to be drawn again for each. */
function overlayOf({ from, to, node }: Scene, { x, y }: Places, { edges = [], nodes = [] }: Marks): Overlay {
  const ends = edges.flatMap((edge) => [from[edge], to[edge]]);
  const nameOf = (index: number): string => printable(withoutMiddle(node(index).name));
  return {
    lines: edges.map((edge) => ({
      title: `${nameOf(from[edge])} → ${nameOf(to[edge])}`,
      ends: [x[from[edge]], y[from[edge]], x[to[edge]], y[to[edge]]],
    })),
    points: [...new Set([...nodes, ...ends])].map((index) => ({ name: nameOf(index), x: x[index], y: y[index] })),
  };
}

export class Pictures {
  readonly #scene: Scene | Curve;
  readonly #options: PictureOptions;
  /** The drawing with nothing asked for, and whether it is the one that the page shows. */
  #plain: { drawing: Drawing; nodes: Set<number>; edges: Set<number>; isShown: boolean } | undefined;

  constructor(scene: Scene | Curve, options: PictureOptions) {
    this.#scene = scene;
    this.#options = options;
  }

  #draw(asked?: Marks): Promise<Drawing> {
    const [scene, { numbersEdges, ...options }] = [this.#scene, this.#options];
    const meaning = ["#number", "labels" in scene && scene.labels].filter(Boolean).join(" · ");
    reportStage("drawing");
    return draw(
      { picture: () => scene },
      { ...options, asked, labels: numbersEdges ? { of: EDGE_NUMBER, meaning } : undefined },
    );
  }

  #pictureOf({ places: _, ...drawing }: Drawing): Picture {
    const { ids } = this.#options;
    return {
      ...drawing,
      names: Object.fromEntries(ids ? drawing.nodes.map((node) => [node, typedFor(ids, node)]) : []),
    };
  }

  async first(): Promise<Picture> {
    const drawing = await this.#draw();
    // A person's text cannot match, since its quotes are escaped.
    const edges = new Set(Array.from(drawing.body.matchAll(/<g data-edge="(\d+)"/g), ([, edge]) => Number(edge)));
    this.#plain = { drawing, nodes: new Set(drawing.nodes), edges, isShown: true };
    return this.#pictureOf(drawing);
  }

  async mark({ edges = [], nodes = [] }: Marks = {}): Promise<Marked> {
    const marks = { edges: edges.slice(0, MOST_MARKS), nodes: nodes.slice(0, MOST_MARKS) };
    const [scene, plain] = [this.#scene, this.#plain];
    if (!plain || "points" in scene) return { marks };
    const { places, isPart, nodes: drawn } = plain.drawing;
    const hasAll =
      marks.edges.every((edge) => plain.edges.has(edge)) && marks.nodes.every((node) => plain.nodes.has(node));
    if (places)
      return {
        marks,
        overlay: hasAll && drawn.length === scene.nodeCount ? undefined : overlayOf(scene, places, marks),
      };
    const wasPlain = plain.isShown;
    plain.isShown = hasAll || !isPart;
    if (!plain.isShown) return { marks, picture: this.#pictureOf(await this.#draw(marks)) };
    return { marks, picture: wasPlain ? undefined : this.#pictureOf(plain.drawing) };
  }

  find(text: string): Promise<Marked> {
    const [scene, search] = [this.#scene, new Search(text)];
    return this.mark("points" in scene || search.isEmpty ? {} : { nodes: search.nodesIn(scene) });
  }
}
