// Staff two posts a day, so that everyone works two to four shifts, one a day at most, on the days they like best.
import { minCostFlow, Network } from "sluice-flow";

const days = ["Mon", "Tue", "Wed", "Thu", "Fri"];
// How much each would rather not work each day; null where they cannot.
const reluctance = {
  senior: [0, 1, null, 2, 5],
  junior: [3, 0, 0, 1, 1],
  trainee: [null, 2, 1, 0, 0],
  "part-timer": [1, 4, 3, null, 4],
};

const staff = Object.keys(reluctance);
const shifts = staff.flatMap((person) =>
  days
    .map((day, index) => ({ from: person, to: day, capacity: 1, cost: reluctance[person][index] }))
    .filter(({ cost }) => cost !== null),
);
const result = minCostFlow(
  Network.from({
    nodes: [{ id: "all shifts", supply: 2 * days.length }, ...days.map((id) => ({ id, supply: -2 }))],
    edges: [...shifts, ...staff.map((person) => ({ from: "all shifts", to: person, lower: 2, capacity: 4 }))],
  }),
);

console.log(`The total reluctance is ${result.cost}.`);
for (const day of days) {
  const working = shifts.filter(({ to }, edge) => to === day && result.flow[edge] === 1);
  console.log(`  ${day}: ${working.map(({ from }) => from).join(", ")}`);
}
