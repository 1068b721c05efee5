/** The exports of the dense kernel. `DenseExports` in engine/dense/kernel.ts describes them. */
export { outOfMemory } from "../memory";
export {
  runAuction,
  startAuction,
  startFromReductions,
  startFromSuggestions,
  suggestPair,
  suggestPotential,
} from "./auction";
export { effort, readAssignment, runPaths, startAssignment } from "./augmenting-paths";
export { openPoints, placePoints } from "./points";
export {
  beginPass,
  endPass,
  fitRows,
  listPair,
  openPricing,
  pairCost,
  pairCount,
  pairHead,
  pairTail,
  priceRows,
} from "./pricing";
export { dropPotentials, gridAddress, openPotentials } from "./rounding";
export { holdTable, loadTransposed, makeSquare, openRows, openTransposed, roundHeld } from "./rows";
export { beginTable } from "./shape";
export { surveyTable } from "./survey";
