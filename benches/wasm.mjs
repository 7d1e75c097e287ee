// Times the wasm build on one shape: `node benches/wasm.mjs pack|tile FILE`. Prints JSON.

import { readFileSync } from "node:fs";
import { init, pack, tile } from "../lib/index.js";
import { Drawing } from "../lib/wasm.js";

/** The least time in seconds, of as many runs as native.rs takes. */
function bestTime(work) {
  const times = [];
  for (let spent = 0; spent < 0.5 || (times.length < 5 && spent < 5); spent += times.at(-1)) {
    const start = performance.now();
    work();
    times.push((performance.now() - start) / 1000);
  }
  return Math.min(...times);
}

const [task, path] = process.argv.slice(2);
const bytes = readFileSync(path);
const text = bytes.toString();
await init();

const drawing = Drawing.read(bytes, undefined);
let answer;
const solve = bestTime(() => {
  answer = String(task === "pack" ? drawing.countDominoes() : drawing.isTileable(2));
});
drawing.free();
const whole = bestTime(() => (task === "pack" ? pack(text) : tile(text)));
console.log(JSON.stringify({ answer, solve, whole }));
