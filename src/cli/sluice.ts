#!/usr/bin/env node
import { runContest } from "./contest.js";
import { finish } from "./exit.js";

// A plain judge run skips the argument parser, which takes longer to load than most inputs take to solve.
const words = process.argv.slice(2);
const isPlainContest =
  words[0] === "contest" && (words.length === 2 || words.length === 3) && !words.some((word) => /^-./.test(word));
if (isPlainContest) void finish(runContest(words[1], words[2]));
else void import("./program.js").then(({ runProgram }) => runProgram(words));
