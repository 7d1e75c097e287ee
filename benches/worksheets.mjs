// `npm run bench:worksheets`: times the making of shapes from seeds, in wasm.

import { init } from "../lib/index.js";
import { seededShape } from "../lib/wasm.js";

const KINDS = {
  "A run": ["dominoes", 2, "watch"],
  "A board to fill": ["dominoes", 2, "try"],
  "A channel": ["dominoes", 2, "quiz", "channels"],
  "A path": ["dominoes", 2, "quiz", "matching"],
  "A region Z": ["dominoes", 2, "quiz", "proof"],
  "A tiling by squares": ["squares", 2, "watch"],
  "A sweep that stops": ["squares", 2, "quiz"],
};

function milliseconds(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

await init();
console.log("| Shape for | Mean, ms | Slowest of 1,000, ms |\n| --- | ---: | ---: |");
for (const [name, attributes] of Object.entries(KINDS)) {
  const times = Array.from({ length: 1000 }, (_, seed) =>
    milliseconds(() => seededShape(String(seed), ...attributes).free()),
  );
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  console.log(`| ${name} | ${mean.toFixed(2)} | ${Math.max(...times).toFixed(1)} |`);
}
