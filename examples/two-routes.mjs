// Lay a line and its backup so that no one town can cut both. The shortest route is part of neither.
import { disjointPaths, Network } from "sluice-flow";

const kilometres = [
  ["Bremen", "Hanover", 125],
  ["Hanover", "Kassel", 165],
  ["Kassel", "Erfurt", 150],
  ["Bremen", "Dortmund", 235],
  ["Dortmund", "Kassel", 165],
  ["Hanover", "Magdeburg", 150],
  ["Magdeburg", "Erfurt", 170],
];
const network = Network.from({ directed: false, edges: kilometres.map(([from, to, cost]) => ({ from, to, cost })) });
const route = (count) => disjointPaths(network, { source: "Bremen", sink: "Erfurt", disjoint: "nodes", count });

const { cost, paths } = route(2);
console.log(`Two routes take ${cost} km.`);
for (const { nodes } of paths) console.log(`  ${nodes.join(" → ")}`);
console.log(`As for a third: ${route(3).reason}.`);
