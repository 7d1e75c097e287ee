// A worker's whole script. The page sends it the compiled module first.

import { initSync } from "../api/wasm.js";
import type { FromWorker, ToWorker } from "./protocol.js";
import { forget, serve } from "./service.js";

const send = (message: FromWorker): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("module" in data) initSync({ module: data.module });
  else if ("call" in data) serve(data.call, send);
  else forget(data.forget);
});

// Makes a message that could not be received an error that the page hears of.
addEventListener("messageerror", () => {
  throw new Error("a message could not be received");
});

send({ ready: true });
