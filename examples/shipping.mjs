// Ship pallets from plants to shops at least cost, and see what goes wrong when a road closes.
import { flowPaths, minCostFlow, Network } from "sluice-flow";

const nodes = [
  { id: "Lille", supply: 40 },
  { id: "Metz", supply: 30 },
  { id: "Dijon", capacity: 50 },
  { id: "Lyon", supply: -45 },
  { id: "Nice", supply: -25 },
];
const edges = [
  { from: "Lille", to: "Dijon", capacity: 35, cost: 1.2 },
  { from: "Lille", to: "Lyon", capacity: 20, cost: 4.5 },
  { from: "Metz", to: "Dijon", cost: 2.1 },
  { from: "Metz", to: "Nice", capacity: 15, cost: 3.9 },
  { from: "Dijon", to: "Lyon", capacity: 30, cost: 1.75 },
  { from: "Dijon", to: "Nice", capacity: 30, cost: 2.05 },
];

const network = Network.from({ nodes, edges });
const plan = minCostFlow(network);
console.log(`The least cost is ${plan.exact}.`);
for (const path of flowPaths(network, plan).paths) console.log(`  ${path.amount} by ${path.nodes.join(" → ")}`);

const closed = minCostFlow(Network.from({ nodes, edges: edges.slice(0, -1) }));
console.log(`Without the road from Dijon to Nice: ${closed.reason}.`);
