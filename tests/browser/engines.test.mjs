// The main flow in the engines that the other tests leave out.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { ensureFirefox, ensureWebKit } from "../../scripts/browsers.mjs";
import { openFirefox, openWebKit } from "./engines.mjs";
import { dist, INK, serve } from "./harness.mjs";

/** Runs in the page before its own scripts. The errors outlast a reload. */
function prepare() {
  window.part = (selector) =>
    document.querySelector("polypack-playground")?.shadowRoot?.querySelector(selector);
  const note = (error) => sessionStorage.setItem("error", error);
  addEventListener("error", (event) => note(event.message));
  addEventListener("unhandledrejection", (event) => note(event.reason));
}

function centreOf(selector) {
  const { x, y, width, height } = window.part(selector).getBoundingClientRect();
  return [x + width / 2, y + height / 2].map(Math.round);
}

/** The colours in a row of 200 pixels, as `#rrggbb`. */
function coloursFrom(x, y) {
  const canvas = window.part(".picture > canvas");
  const { left, top } = canvas.getBoundingClientRect();
  const { buffer } = canvas.getContext("2d").getImageData(x - left, y - top, 200, 1).data;
  const hex = (i) =>
    new DataView(buffer)
      .getUint32(4 * i)
      .toString(16)
      .padStart(8, "0");
  return Array.from({ length: 200 }, (_, i) => `#${hex(i).slice(0, 6)}`);
}

function chooseExample(name) {
  const menu = window.part(".examples select");
  menu.value = name;
  menu.dispatchEvent(new Event("change", { bubbles: true }));
}

async function mainFlow(t, page) {
  async function sees(wanted, look, ...args) {
    const deadline = Date.now() + 30_000;
    for (;;) {
      const seen = await page.evaluate(look, ...args);
      if (seen?.includes(wanted)) return;
      assert.ok(Date.now() < deadline, `saw ${seen}, and never ${wanted}`);
      await sleep(50);
    }
  }
  const shows = (selector, text) =>
    sees(text, (selector) => window.part?.(selector)?.textContent, selector);

  const site = await serve();
  t.after(site.close);
  const index = readFileSync(join(dist, "index.html"), "utf8");
  await page.goto(site.add(index.replace("</head>", `<script>(${prepare})()</script></head>`)));
  await shows(".headline", "285 dominoes");

  const clear = await page.evaluate(centreOf, 'button[title="Clear"]');
  await page.drag(clear, clear);
  await shows(".headline", "0 dominoes");
  await page.drag([300, 400], [500, 400]);
  await sees(INK.lying, coloursFrom, 300, 400);
  // How many cells the stroke has crossed depends on the room that the window leaves.
  const area = await page.evaluate(() =>
    Number(document.querySelector("polypack-playground").result.area),
  );
  const answer = `${Math.floor(area / 2)} dominoes`;
  assert.ok(area >= 4, `${area} cells`);
  await shows(".headline", answer);

  await page.press("Home");
  await shows(".title", "The shape");
  await page.press("End");
  await shows(".title", "Could more fit?");
  await page.reload();
  // Firefox's driver takes the page's last write to its history for the end of the reload.
  await sees("reload", () => performance.getEntriesByType("navigation")[0]?.type);
  await shows(".headline", answer);
  await page.evaluate(chooseExample, "huge-chessboard");
  await shows(".headline", "499,999,999,999,999,999,999,999,999,998");
  await page.evaluate(chooseExample, "shifted-rows");
  await shows(".headline", "26 squares");
  assert.equal(await page.evaluate(() => sessionStorage.getItem("error")), null);
}

for (const [engine, path, open, remedy] of [
  ["Firefox", ensureFirefox(), openFirefox, "set FIREFOX to its path"],
  ["WebKit", ensureWebKit(), openWebKit, "it needs WebKitWebDriver and Xvfb, on Linux"],
]) {
  const skip = !path && `${engine} is not installed; ${remedy}`;
  test(`${engine}: open, draw, step, reload, and solve the 10^15 board`, { skip }, async (t) =>
    mainFlow(t, await open(t, path)),
  );
}
