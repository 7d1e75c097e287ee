// `npm run bench:page`: how quickly the playground starts and follows an edit, and whether it ever stalls.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../scripts/shell.mjs";
import { Driver, dist, launch, serve } from "../tests/browser/harness.mjs";
import { makeShape } from "./shapes.mjs";

/** 1.6 Mbit/s, in bytes. */
const SLOW_NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 2e5,
  uploadThroughput: 1e5,
};

const [browser, site] = await Promise.all([launch(), serve()]);

async function openPlayground() {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(site.origin);
  const figure = new Driver(page);
  await figure.until((element) => element.result !== null);
  return figure;
}

async function load(figure, shape) {
  // From disk, since Playwright would decode a buffer or a long attribute on the main thread.
  const file = join(root, "target", "page-benchmark.txt");
  writeFileSync(file, shape);
  await figure.click("Open…");
  await figure.element.getByLabel("Choose a file").setInputFiles(file);
  await figure.button("Use this shape").click();
  await figure.button("Dismiss").click();
  await figure.element.locator(".detail", { hasText: /maximum|perfect/ }).waitFor();
  await figure.frames();
}

/** Runs in the page. It times from a press until the new answer is raised and in the headline. */
function timeEdits(element, waitsForPixels) {
  window.times = [];
  const context = element.shadowRoot.querySelector(".picture > canvas").getContext("2d");
  const headline = element.shadowRoot.querySelector(".headline");
  let edit;
  const note = (key) => {
    if (!edit) return;
    edit[key] ??= performance.now();
    if (!edit.raised || !edit.written) return;
    window.times.push(Math.max(edit.raised, edit.written) - edit.pressed);
    edit = undefined;
  };
  const onPress = (event) => (edit = { pressed: event.timeStamp, before: headline.textContent });
  element.addEventListener("pointerdown", onPress, true);
  element.addEventListener("polypack-result", () => {
    // A small drawing is painted just before this event.
    if (waitsForPixels) context.getImageData(0, 0, 1, 1);
    note("raised");
  });
  new MutationObserver(() => {
    if (/\d/.test(headline.textContent) && headline.textContent !== edit?.before) note("written");
  }).observe(headline, { childList: true, characterData: true, subtree: true });
}

/** An edit that leaves the count as it was changes no headline, and is not timed. */
async function editLatency(name, shape, { edits, pause, waitsForPixels = false }) {
  const figure = await openPlayground();
  await load(figure, shape);
  await figure.click("Eraser");
  await figure.element.evaluate(timeEdits, waitsForPixels);
  const box = await figure.canvas.boundingBox();
  for (let i = 0; (await figure.page.evaluate(() => window.times.length)) < edits; i++) {
    if (i > 5 * edits) throw new Error(`the edits of ${name} get too few answers`);
    const spread = (step) => 0.3 + 0.4 * ((i * step) % 1);
    await figure.page.mouse.move(
      box.x + box.width * spread(0.7549),
      box.y + box.height * spread(0.5698),
    );
    await figure.page.waitForTimeout(pause + (i % 17));
    await figure.page.mouse.down();
    await figure.page.waitForTimeout(80);
    await figure.page.mouse.up();
    await figure.page.waitForTimeout(pause);
  }
  const times = await figure.page.evaluate(() => window.times);
  times.sort((a, b) => a - b);
  const [median, high] = [0.5, 0.9].map((rank) => times[Math.floor(rank * edits)].toFixed(1));
  console.log(`${name}: the answer in ${median} ms (median), ${high} ms (9 edits in 10)`);
  await figure.page.close();
}

function smallDrawing() {
  const isHole = (x, y) => (x * 7 + y * 13 + x * y) % 97 === 0;
  const row = (y) => Array.from({ length: 60 }, (_, x) => (isHole(x, y) ? "." : "#")).join("");
  return Array.from({ length: 40 }, (_, y) => row(y)).join("\n");
}

const textOf = (name) => JSON.stringify({ rings: makeShape(name) });

/** Does something, and says how long the longest task on the page's main thread was. */
async function longestTaskOf(figure, work) {
  await browser.startTracing(figure.page, {
    categories: ["disabled-by-default-devtools.timeline"],
  });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter((event) => event.args?.name === "CrRendererMain");
  const onMain = (event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
  const tasks = traceEvents.filter(
    (event) => event.name === "RunTask" && event.dur && onMain(event),
  );
  const longest = (key) =>
    (tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000).toFixed(0);
  return `longest of ${tasks.length} tasks ${longest("dur")} ms (most CPU time ${longest("tdur")} ms)`;
}

async function longestTask(name) {
  const figure = await openPlayground();
  const { mouse } = figure.page;
  const shape = textOf(name);
  const longest = await longestTaskOf(figure, async () => {
    await load(figure, shape);
    await figure.menu("More");
    await figure.click("Move");
    const { x, y, width, height } = await figure.canvas.boundingBox();
    for (let turn = 0; turn < 40; turn++) {
      await mouse.move(x + width / 2, y + height / 2);
      await mouse.wheel(0, turn < 20 ? -80 : 80);
      await mouse.down();
      await mouse.move(x + width / 2 + (turn % 2 ? 60 : -60), y + height / 2, { steps: 3 });
      await mouse.up();
    }
  });
  console.log(`${name}: ${longest}`);
  await figure.page.close();
}

/** Drags Stretch from end to end and back, and times each move until its picture is painted. */
async function stretchLatency(stage) {
  const figure = await openPlayground();
  await figure.element.evaluate((element, stage) => {
    element.stage = stage;
    window.times = [];
    const context = element.shadowRoot.querySelector(".picture > canvas").getContext("2d");
    let moved;
    element.addEventListener("input", () => (moved ??= performance.now()), true);
    element.addEventListener("polypack-result", () => {
      // The picture is painted just before this event, and reading a pixel waits for that.
      context.getImageData(0, 0, 1, 1);
      if (moved) window.times.push(performance.now() - moved);
      moved = undefined;
    });
  }, stage);
  await figure.frames();
  const { mouse } = figure.page;
  const { x, y, width, height } = await figure.element
    .getByRole("slider", { name: "Stretch" })
    .boundingBox();
  const longest = await longestTaskOf(figure, async () => {
    await mouse.move(x + 8, y + height / 2);
    await mouse.down();
    for (const end of [width, 0]) await mouse.move(x + end, y + height / 2, { steps: 100 });
    await mouse.up();
  });
  const times = (await figure.page.evaluate(() => window.times)).sort((a, b) => a - b);
  const median = times[times.length >> 1].toFixed(1);
  console.log(`Stretch at ${stage}: ${times.length} pictures in ${median} ms (median), ${longest}`);
  await figure.page.close();
}

/** Adds figures in one task, all of them in view, and waits for their answers. */
async function manyFigures(count) {
  const figure = await openPlayground();
  const add = async (length) => {
    const figures = Array.from({ length }, () => document.createElement("polypack-playground"));
    for (const each of figures) each.style.cssText = "position: fixed; top: 0; width: 500px";
    document.body.append(...figures);
    while (figures.some(({ result }) => !result)) await new Promise(requestAnimationFrame);
  };
  const longest = await longestTaskOf(figure, () => figure.page.evaluate(add, count));
  console.log(`${count} figures at once: ${longest}`);
  await figure.page.close();
}

/** Serves the site as a static host does: gzipped, and to be kept for ten minutes. */
async function serveGzipped() {
  const types = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };
  const files = readdirSync(dist).filter((name) => name.includes("."));
  const bodies = new Map(files.map((name) => [name, gzipSync(readFileSync(join(dist, name)))]));
  const server = createServer((request, response) => {
    const name = request.url.slice(1) || "index.html";
    response.writeHead(bodies.has(name) ? 200 : 404, {
      "content-type": types[name.split(".").pop()] ?? "application/wasm",
      "content-encoding": "gzip",
      "cache-control": "max-age=600",
    });
    response.end(bodies.get(name));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

/** From the request for the page until its first answer, on a first visit and on a second. */
async function firstAnswer(origin) {
  const page = await browser.newPage({ viewport: { width: 390, height: 664 } });
  await page.addInitScript(() => {
    const note = () => (window.answeredAt ??= performance.now());
    document.addEventListener("polypack-result", note);
  });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", SLOW_NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  const times = [];
  for (const _ of ["first", "second"]) {
    await page.goto(origin, { waitUntil: "commit" });
    await page.waitForEvent("load");
    await page.waitForLoadState("networkidle");
    await page.waitForFunction(() => window.answeredAt, null, { polling: 500 });
    times.push(await page.evaluate(() => window.answeredAt));
    await page.goto("about:blank");
  }
  await page.close();
  return times;
}

async function start() {
  const server = await serveGzipped();
  const visits = [];
  for (let i = 0; i < 5; i++)
    visits.push(await firstAnswer(`http://127.0.0.1:${server.address().port}`));
  const median = (which) => visits.map((times) => times[which]).sort((a, b) => a - b)[2];
  const [first, cached] = [0, 1].map((which) => (median(which) / 1000).toFixed(2));
  console.log(`The first answer on a slow phone: ${first} s, and ${cached} s from the cache`);
  server.close();
  server.closeAllConnections();
}

console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0].model}`);
await start();
for (const stage of ["packing", "graph"]) await stretchLatency(stage);
await editLatency("60 × 40", smallDrawing(), { edits: 51, pause: 25, waitsForPixels: true });
for (const name of ["wafer 340", "defects 100", "defects 900", "defects 2500"]) {
  await editLatency(name, textOf(name), { edits: 21, pause: 200 });
}
await longestTask("wafer 300");
await longestTask("defects 2500");
await longestTask("dither 600");
await manyFigures(100);
await browser.close();
site.close();
