// The main flow in Firefox. Playwright drives only its own builds of it, so this uses Puppeteer.

import assert from "node:assert/strict";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import { ensureFirefox } from "../../scripts/browsers.mjs";
import { serve } from "./harness.mjs";

const executablePath = ensureFirefox();
const skip = !executablePath && "Firefox is not installed; set FIREFOX to its path";

test("Firefox: open, draw, step, solve the 10^15 board, and reload", { skip }, async (t) => {
  const site = await serve();
  t.after(site.close);
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await page.setViewport({ width: 1280, height: 800 });
  await page.goto(site.origin);

  const shows = (selector, text) =>
    page.waitForFunction(
      (selector, text) =>
        document
          .querySelector("polypack-playground")
          .shadowRoot?.querySelector(selector)
          ?.textContent.includes(text),
      {},
      selector,
      text,
    );
  await shows(".headline", "285 dominoes");
  await page.click('>>> button[title="Clear"]');
  await shows(".headline", "0 dominoes");
  await page.mouse.move(300, 400);
  await page.mouse.down();
  await page.mouse.move(500, 400);
  await page.mouse.up();
  await shows(".headline", "3 dominoes");
  const painted = await page.$eval(">>> .viewport > canvas", (canvas) => {
    const { left, top } = canvas.getBoundingClientRect();
    return [...canvas.getContext("2d").getImageData(300 - left, 400 - top, 200, 1).data].join();
  });
  assert.ok(painted.includes("116,176,220,255"), "no lying domino is painted");

  await page.keyboard.press("Home");
  await shows(".title", "The shape");
  await page.keyboard.press("End");
  await shows(".title", "Could more fit?");
  await page.reload();
  await shows(".headline", "3 dominoes");
  await page.select(">>> .examples select", "huge-chessboard");
  await shows(".headline", "499,999,999,999,999,999,999,999,999,998");
  await page.select(">>> .examples select", "shifted-rows");
  await shows(".headline", "26 squares");
  assert.deepEqual(errors, []);
});
