// Cut a noisy picture into figure and ground. Each pixel leans one way by its brightness, and neighbours like to agree.
import { minCut, Network } from "sluice-flow";

const picture = ["1201021102", "0178972011", "2782898106", "1899181702", "0288987121", "1020131280"];
const [width, height] = [picture[0].length, picture.length];
const [figure, ground] = [width * height, width * height + 1];
const AGREEMENT = 1.5;

const columns = { nodeCount: width * height + 2, directed: false, from: [], to: [], capacity: [] };
function join(a, b, weight) {
  columns.from.push(a);
  columns.to.push(b);
  columns.capacity.push(weight);
}
for (const [pixel, digit] of [...picture.join("")].entries()) {
  const lean = Number(digit) - 4.5;
  join(pixel, lean > 0 ? figure : ground, Math.abs(lean));
  if (pixel % width < width - 1) join(pixel, pixel + 1, AGREEMENT);
  if (pixel + width < width * height) join(pixel, pixel + width, AGREEMENT);
}

const inFigure = new Set(minCut(Network.fromColumns(columns), { source: figure, sink: ground }).cut.sourceSide);
for (const [y, row] of picture.entries())
  console.log([...row].map((_, x) => (inFigure.has(y * width + x) ? "#" : ".")).join(""));
