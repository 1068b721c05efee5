import { SluiceError } from "../../src/errors/error.js";
import type { Call, Reply } from "../protocol.js";
import { Solver } from "./service.js";

const solver = new Solver();

async function answer({ id, method, values }: Call): Promise<void> {
  let reply: Reply;
  try {
    reply = { id, value: await Reflect.apply(solver[method], solver, values) };
  } catch (error) {
    reply = { id, failure: error instanceof SluiceError ? error.message : `Sluice failed: ${error}` };
  }
  postMessage(reply);
}

// One call at a time, since each is about the state that the one before left.
let queue = Promise.resolve();
addEventListener("message", ({ data }: MessageEvent<Call>) => {
  queue = queue.then(() => answer(data));
});
