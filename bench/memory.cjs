const { existsSync, readFileSync } = require("node:fs");

const STATUS = "/proc/self/status";

/** The process's peak resident bytes. The kernel's own counter is read where it exists, because maxRSS starts from the parent's size. */
exports.peakBytes = () =>
  1024 *
  (existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"))[1])
    : process.resourceUsage().maxRSS);
