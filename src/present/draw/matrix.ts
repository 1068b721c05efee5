/** A transport or an assignment as a table of its costs, shaded by their size, with the chosen cells marked. */

import { escapeMarkup, numberText, withoutMiddle } from "../cells.js";
import { type CostGrid, indicesWhere, type Scene } from "../description.js";
import { grouped } from "../grouping.js";
import type { LegendEntry } from "./drawing.js";
import { type Drawing, type DrawOptions, openEdge, openNode, type Size, tenths } from "./drawing.js";
import { textWidth } from "./lettering.js";
import { colour, HALO } from "./palette.js";

const [NAME_SIZE, NUMBER_SIZE] = [13, 12];
const LONGEST_NAME = 24;
/** In pixels: the smallest cell that has room for a name beside it, and the smallest that can be seen. */
const [NAMED_CELL, SMALLEST_CELL] = [14, 3];
const SHADES = 8;
/** Lines read better where fewer of the pairs are possible. */
const LEAST_DENSITY = 0.4;
const MOST_ELEMENTS = 2500;

interface Layout {
  /** Where the cells begin, and the size of each. */
  left: number;
  top: number;
  cell: Size;
  /** The room at the right and at the foot for supplies and demands. */
  margin: Size;
  /** What fits: numbers in the cells, only names beside them, or neither. */
  detail: "numbers" | "names" | "none";
  isSlanted: boolean;
}

const widest = (texts: readonly string[], size: number): number =>
  texts.reduce((most, text) => Math.max(most, textWidth(text, size)), 0);

function layOut(
  names: string[][],
  totals: string[][],
  numbers: () => string[],
  hasAmounts: boolean,
  room: Size,
): Layout | undefined {
  const [rows, columns] = names.map(({ length }) => length);
  const [left, header] = names.map((side) => widest(side, NAME_SIZE) + 10);
  const slanted = { top: header * 0.87 + 12, overhang: header / 2 };
  const within = (across: number, down: number): Size => ({
    width: (room.width - across) / columns,
    height: (room.height - down) / rows,
  });
  const margin = hasAmounts
    ? { width: Math.max(widest(totals[0], NUMBER_SIZE), 42) + 12, height: 22 }
    : { width: 2, height: 2 };
  const height = hasAmounts ? 34 : 22;
  if (rows * height < room.height && columns * 26 < room.width) {
    const width = Math.max(widest([...numbers(), ...totals[1]], NUMBER_SIZE) * 1.1 + 10, 26);
    for (const isSlanted of [false, true]) {
      const top = isSlanted ? slanted.top : 24;
      const right = Math.max(margin.width, isSlanted ? slanted.overhang : 0);
      const most = within(left + right, top + margin.height);
      const least = isSlanted ? width : Math.max(width, header);
      if (most.width < least || most.height < height) continue;
      const cell = { width: Math.min(most.width, Math.max(least, 72)), height: Math.min(most.height, height + 12) };
      return {
        left: Math.max(left, hasAmounts ? 56 : 0),
        top,
        cell,
        margin: { ...margin, width: right },
        detail: "numbers",
        isSlanted,
      };
    }
  }
  const capped = ({ width, height: tall }: Size): Size => ({
    width: Math.min(width, 4 * tall, 40),
    height: Math.min(tall, 4 * width, 28),
  });
  const named = capped(within(left + slanted.overhang, slanted.top + 2));
  if (named.width >= NAMED_CELL + 3 && named.height >= NAMED_CELL)
    return {
      left,
      top: slanted.top,
      cell: named,
      margin: { width: slanted.overhang, height: 2 },
      detail: "names",
      isSlanted: true,
    };
  const cell = capped(within(4, 4));
  if (Math.min(cell.width, cell.height) < SMALLEST_CELL) return undefined;
  return { left: 2, top: 2, cell, margin: { width: 2, height: 2 }, detail: "none", isSlanted: false };
}

/** By rank among the different costs, so that one huge penalty does not leave the rest all alike. */
function shadesOf(costs: readonly number[]): (cost: number) => number {
  const sorted = [...new Set(costs)].sort((a, b) => a - b);
  const rankOf = new Map(sorted.map((cost, rank) => [cost, rank]));
  return (cost) => Math.round(((rankOf.get(cost) ?? 0) * (SHADES - 1)) / Math.max(sorted.length - 1, 1));
}

function shading(shade: number): string {
  return `fill="${colour("ochre")}" fill-opacity="${(0.04 + (0.44 * shade) / (SHADES - 1)).toFixed(2)}"`;
}

function text(content: string, x: number, y: number, style: string): string {
  return `<text x="${tenths(x)}" y="${tenths(y)}" ${style}>${escapeMarkup(content)}</text>`;
}

function crossAt(x: number, y: number): string {
  return `M${tenths(x - 3)} ${tenths(y - 3)}l6 6m0 -6l-6 6`;
}

function legendOf(
  { maximize, amountAt }: CostGrid,
  { detail }: Layout,
  has: { chosen: boolean; gaps: boolean },
): LegendEntry[] {
  const word = maximize ? "value" : "cost";
  const box = (paint: string): string => `<rect x="6" y="-6" width="18" height="12" ${paint}/>`;
  const chosen =
    detail === "numbers" ? `fill="none" stroke="${colour("flow")}" stroke-width="2.5"` : `fill="${colour("flow")}"`;
  const ramp = [0, 3, 7].map(
    (shade, step) => `<rect x="${step * 8 + 1}" y="-6" width="8" height="12" ${shading(shade)}/>`,
  );
  const meaning = amountAt && detail === "numbers" ? `used: the amount, above its unit ${word}` : "chosen";
  return [
    ...(has.chosen ? [{ sample: box(chosen), look: "marked cell", meaning }] : []),
    { sample: ramp.join(""), look: "shade", meaning: `darker for a higher ${word}` },
    ...(has.gaps
      ? [
          {
            sample: `<path d="${crossAt(18, 0)}" stroke="${colour("faint")}"/>`,
            look: "cross",
            meaning: "not possible",
          },
        ]
      : []),
  ];
}

/** Undefined where lines read better, or where the cells would be too small to see. */
export function drawMatrix(scene: Scene, room: Size, { marked, asked }: DrawOptions): Drawing | undefined {
  const { grid, from, to } = scene;
  if (!grid) return undefined;
  const sides = [grid.rows, grid.columns];
  const cellCount = grid.rows.length * grid.columns.length;
  if (cellCount === 0 || cellCount * SMALLEST_CELL ** 2 > room.width * room.height) return undefined;
  const place = new Int32Array(scene.nodeCount);
  for (const side of sides) for (const [position, node] of side.entries()) place[node] = position;
  const isChosen = (edge: number): boolean =>
    !["idle", "absent"].includes(scene.edge(edge).style) && scene.edge(edge).amount !== 0;
  // Of a pair that is listed twice, a cell shows the one that is chosen.
  const edgeIn = new Map<number, number>();
  for (let edge = 0; edge < from.length; edge++) {
    const cell = place[from[edge]] * grid.columns.length + place[to[edge]];
    if (scene.edge(edge).style !== "absent" && (!edgeIn.has(cell) || isChosen(edge))) edgeIn.set(cell, edge);
  }
  if (edgeIn.size < LEAST_DENSITY * cellCount) return undefined;

  const edges = [...edgeIn.values()];
  const chosen = new Set(edges.filter(isChosen));
  const read = (value: number | string): string => grouped(numberText(value));
  const amountOf = (edge: number): string[] => (grid.amountAt && chosen.has(edge) ? [read(grid.amountAt(edge))] : []);
  const nodes = sides.map((side) => side.map((node) => scene.node(node)));
  const names = nodes.map((side) => side.map(({ name }) => withoutMiddle(name, LONGEST_NAME)));
  const totals = nodes.map((side) => (grid.amountAt ? side.map(({ supply = 0 }) => read(Math.abs(supply))) : []));
  const numbers = (): string[] => edges.flatMap((edge) => [read(grid.costAt(edge)), ...amountOf(edge)]);
  const layout = layOut(names, totals, numbers, grid.amountAt !== undefined, room);
  if (!layout) return undefined;
  const { left, top, cell, margin, detail, isSlanted } = layout;
  const [right, bottom] = [left + cell.width * grid.columns.length, top + cell.height * grid.rows.length];
  const [markedEdges, markedNodes, askedEdges] = [marked?.edges, marked?.nodes, asked?.edges].map(
    (list) => new Set(list),
  );
  const shadeOf = shadesOf(edges.map((edge) => Number(grid.costAt(edge))));
  const [ink, muted] = [`fill="${colour("ink")}"`, `font-size="${NUMBER_SIZE}" fill="${colour("muted")}"`];

  const merged = Array.from({ length: SHADES }, () => "");
  const rank = (edge: number): number => Number(chosen.has(edge)) + 2 * Number(markedEdges.has(edge));
  const cells = edges
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((edge) => {
      const [x, y] = [left + cell.width * place[to[edge]], top + cell.height * place[from[edge]]];
      const outline = (inset: number): string =>
        `M${tenths(x + inset)} ${tenths(y + inset)}H${tenths(x + cell.width - inset)}V${tenths(y + cell.height - inset)}H${tenths(x + inset)}Z`;
      const shade = shadeOf(Number(grid.costAt(edge)));
      if (edges.length > MOST_ELEMENTS && rank(edge) === 0 && !askedEdges.has(edge)) {
        merged[shade] += outline(0);
        return [];
      }
      const lines = [...amountOf(edge), read(grid.costAt(edge))];
      const isFilled = chosen.has(edge) && detail !== "numbers";
      const [middleX, middleY] = [x + cell.width / 2, y + cell.height / 2 + 4.2 - 7 * (lines.length - 1)];
      const styleOf = (line: number): string =>
        line > 0
          ? `font-size="11" ${ink}`
          : `font-size="${NUMBER_SIZE}" ${ink}${chosen.has(edge) ? ' font-weight="bold"' : ""}`;
      return [
        openEdge(scene, edge, { ...scene.edge(edge), label: lines.join(" @ ") }, markedEdges.has(edge)),
        `<path d="${outline(detail === "none" ? 0 : 0.5)}" ${isFilled ? `fill="${colour("flow")}"` : shading(shade)}/>`,
        markedEdges.has(edge) ? `<path d="${outline(0)}" fill="none" ${HALO} stroke-width="8"/>` : "",
        chosen.has(edge) && !isFilled
          ? `<path d="${outline(1.7)}" fill="none" stroke="${colour("flow")}" stroke-width="2.5"/>`
          : "",
        ...(detail === "numbers" ? lines : []).map((line, at) =>
          text(line, middleX, middleY + 14 * at, `text-anchor="middle" ${styleOf(at)}`),
        ),
        "</g>",
      ].join("");
    });

  const crosses = indicesWhere(detail === "none" ? 0 : cellCount, (index) => !edgeIn.has(index)).map((index) => {
    const [row, column] = [Math.floor(index / grid.columns.length), index % grid.columns.length];
    return crossAt(left + cell.width * (column + 0.5), top + cell.height * (row + 0.5));
  });

  const hasTotals = detail === "numbers" && grid.amountAt !== undefined;
  const header = (side: number, position: number): string => {
    const [index, { name, detail: more }] = [sides[side][position], nodes[side][position]];
    const [x, y] = [left + cell.width * (position + 0.5), top + cell.height * (position + 0.5) + 4.5];
    const style = `font-size="${NAME_SIZE}" ${ink}${markedNodes.has(index) ? ` ${HALO} stroke-width="8" paint-order="stroke"` : ""}`;
    const above = isSlanted ? `transform="rotate(-60 ${tenths(x + 3)} ${tenths(top - 5)})"` : 'text-anchor="middle"';
    const total =
      side === 0
        ? text(totals[0][position] ?? "", right + 8, y, muted)
        : text(totals[1][position] ?? "", x, bottom + 16, `text-anchor="middle" ${muted}`);
    return [
      openNode(index, name, more, markedNodes.has(index)),
      side === 0
        ? text(names[0][position], left - 8, y, `text-anchor="end" ${style}`)
        : text(names[1][position], x + (isSlanted ? 3 : 0), top - (isSlanted ? 5 : 8), `${above} ${style}`),
      hasTotals ? total : "",
      "</g>",
    ].join("");
  };
  const body = [
    `<path d="M${tenths(left)} ${tenths(top)}H${tenths(right)}V${tenths(bottom)}H${tenths(left)}Z" fill="none" stroke="${colour("grid")}"/>`,
    ...merged.map((path, shade) => path && `<path d="${path}" ${shading(shade)}/>`),
    crosses.length > 0 ? `<path d="${crosses.join("")}" stroke="${colour("faint")}"/>` : "",
    ...cells,
    ...(detail === "none" ? [] : sides.flatMap((side, which) => side.map((_, position) => header(which, position)))),
    hasTotals
      ? text(
          "supply",
          right + 8,
          top - 8,
          isSlanted ? `transform="rotate(-60 ${tenths(right + 14)} ${tenths(top - 11)})" ${muted}` : muted,
        )
      : "",
    hasTotals ? text("demand", left - 8, bottom + 16, `text-anchor="end" ${muted}`) : "",
  ];
  const order = `${grid.rows.length} rows and ${grid.columns.length} columns, in the order of the input.`;
  return {
    width: Math.ceil(right + margin.width),
    height: Math.ceil(bottom + margin.height),
    body: body.filter(Boolean).join("\n"),
    legend: legendOf(grid, layout, { chosen: chosen.size > 0, gaps: crosses.length > 0 }),
    nodes: detail === "none" ? [] : sides.flat(),
    caption: detail === "none" ? order : undefined,
    hint: detail === "numbers" ? undefined : "Hover over a chosen cell for its names and numbers.",
    isPart: edges.length > MOST_ELEMENTS,
  };
}
