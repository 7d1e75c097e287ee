// `npm run bench:worksheets`: times the making of shapes from seeds and the marking of a class, in wasm.

import { init, mark } from "../lib/index.js";
import { seededShape } from "../lib/wasm.js";
import { launch, serve } from "../tests/browser/harness.mjs";
import { downloaded, file } from "../tests/browser/site.mjs";
import { handInOf } from "./class.mjs";
import { fromMoodle, studentsOf } from "./downloads.mjs";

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
  const time = (seed) => milliseconds(() => seededShape(String(seed), ...attributes).free());
  // A seed always takes the same work, so the best of three leaves out only the machine's noise.
  const times = Array.from({ length: 1000 }, (_, seed) =>
    Math.min(...[seed, seed, seed].map(time)),
  );
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  console.log(`| ${name} | ${mean.toFixed(2)} | ${Math.max(...times).toFixed(1)} |`);
}

const key = handInOf("Teacher");
const handIns = Array.from({ length: 500 }, (_, number) => handInOf(`Student ${number}`));
const inNode = milliseconds(() => {
  if (mark(key, handIns).some(({ solved }) => `${solved}` !== "true,true,true,false,false"))
    throw new Error("a hand-in was marked wrongly");
});

const [browser, site] = await Promise.all([launch(), serve()]);
const page = await browser.newPage();
await page.goto(`${site.origin}/mark.html`);
await page.locator("#key textarea").fill(key);
await page.getByText("has 5 questions").waitFor();
await page.evaluate(() => {
  const note = () => Object.assign(window, { start: performance.now() });
  document.querySelector("#files").addEventListener("input", note);
});
const { zip, sheet } = fromMoodle(studentsOf(500));
await page
  .locator("#class input")
  .setInputFiles([file("class.zip", zip), file("sheet.csv", sheet)]);
await page.getByText("students get a mark").waitFor({ timeout: 120_000 });
await downloaded(page, "Download grade sheet");
const inPage = await page.evaluate(() => performance.now() - window.start);
await browser.close();
site.close();

console.log(`
| Marking 500 students on five questions | Seconds |
| --- | ---: |
| \`mark()\` in Node | ${(inNode / 1000).toFixed(1)} |
| \`mark.html\`, from Moodle's zip to the filled sheet | ${(inPage / 1000).toFixed(1)} |`);
