import { cpus } from "node:os";

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function printRow(cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

/** Starts a Markdown table whose first `textColumns` columns are text. */
export function printHeader(cells, textColumns = 1) {
  console.log();
  printRow(cells);
  console.log(`|${cells.map((_, column) => (column < textColumns ? "---" : "--:")).join("|")}|`);
}

export function printMachine() {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
}
