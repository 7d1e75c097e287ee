// Times the JavaScript functions on one shape: `node benches/node.mjs pack|tile FILE`. Prints JSON.

import { readFileSync } from "node:fs";
import { init, pack, tile, verify } from "../lib/index.js";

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
const text = readFileSync(path, "utf8");
await init();

let result;
const whole = bestTime(() => {
  result = task === "pack" ? pack(text) : tile(text);
});
const check = bestTime(() => verify(text, result));
const answer = String(result.dominoes ?? result.tileable);
console.log(JSON.stringify({ answer, whole, verify: check }));
