// Preloaded into a measured process: reports its peak resident bytes on descriptor 3.
const { writeSync } = require("node:fs");
const { peakBytes } = require("./memory.cjs");

process.on("exit", () => writeSync(3, String(peakBytes())));
