// Preloaded into a measured process: reports its peak resident memory, in KiB, on descriptor 3.
// The kernel's own counter is read where it exists, because maxRSS starts from the parent's size.
const { existsSync, readFileSync, writeSync } = require("node:fs");

const STATUS = "/proc/self/status";

process.on("exit", () => {
  const peak = existsSync(STATUS)
    ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1]
    : process.resourceUsage().maxRSS;
  writeSync(3, String(peak));
});
