// Choose the projects that pay best, where some need groundwork that only costs.
import { maxClosure } from "sluice-flow";

const { exact, chosen } = maxClosure([
  { id: "web shop", value: 120, requires: ["payments", "warehouse"] },
  { id: "subscriptions", value: 45.5, requires: ["payments"] },
  { id: "same-day delivery", value: 60, requires: ["warehouse", "vans"] },
  { id: "payments", value: -50 },
  { id: "warehouse", value: -90 },
  { id: "vans", value: -75 },
]);
console.log(`Build ${chosen.join(", ")}, for a gain of ${exact}.`);
