// What an author controls: the stages, the captions, and a lecture with its clicker.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { openMarkup, site } = await setUp(after);

const placeOf = (figure) => figure.element.evaluate(({ stage, step }) => `${stage} ${step}`);

test("stages limits the tabs, the methods, the keys and Play", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps" stages="pipes channels" step="1"'));
  await figure.settled();
  assert.deepEqual((await figure.text(".stages")).split(/\s+/), ["Channels", "Pipes"]);
  const walk = (method) =>
    figure.element.evaluate(
      (element, method) =>
        Array.from({ length: 4 }, () => element[method]() ?? `${element.stage} ${element.step}`),
      method,
    );
  assert.deepEqual(await walk("next"), ["channels 2", "channels 3", "pipes 1", "pipes 1"]);
  assert.deepEqual(await walk("previous"), [
    "channels 3",
    "channels 2",
    "channels 1",
    "channels 1",
  ]);
  await figure.canvas.press("End");
  assert.equal(await placeOf(figure), "pipes 1");

  await figure.element.getByLabel("Speed").selectOption("8");
  await figure.click("Play");
  await figure.button("Play").waitFor();
  await figure.settled();
  const seen = (await figure.heard("step")).map(({ stage }) => stage);
  assert.deepEqual([new Set(seen), seen.at(-1)], [new Set(["channels", "pipes"]), "pipes"]);

  await figure.set({ stages: null });
  assert.equal(await figure.element.locator(".stages button").count(), 9);
  for (const [stages, cause] of [
    ["even pipe", /stages must be among shape, .* not "pipe"/],
    ["sweep", /for dominoes, stages must hold one of shape, even/],
  ]) {
    await figure.set({ stages });
    assert.match(await figure.text(".message"), cause);
  }
});

test("a slotted child replaces its stage's caption, and is no part of the shape", async (t) => {
  const children = '####/####<p slot="packing">Så mange <em>kan</em> der ligge.</p>';
  const figure = await openMarkup(t, tag('controls="steps"', children));
  assert.equal((await figure.settled()).area, 8n);
  const own = figure.page.locator("[slot]");
  assert.deepEqual([await own.isVisible(), await figure.text(".caption")], [true, ""]);
  assert.equal((await figure.heard("step"))[0].caption, "Så mange kan der ligge.");

  await figure.set({ stage: "shape" });
  assert.equal(await own.isVisible(), false);
  assert.match(await figure.text(".caption"), /8 cells/);
  await figure.set({ stage: "packing", controls: "none" });
  assert.equal(await figure.canvas.getAttribute("aria-label"), "Så mange kan der ligge.");

  await figure.set({ controls: "steps" });
  await own.evaluate((child) => child.remove());
  await figure.element.locator(".caption", { hasText: "4 dominoes" }).waitFor();
  assert.equal((await figure.heard("change")).length, 1);
});

test("a clicker steps through a reveal.js deck and its figures, forward and back", async (t) => {
  for (const file of ["reveal.js", "reveal.css"]) {
    const path = new URL(`../../node_modules/reveal.js/dist/${file}`, import.meta.url);
    site.add(readFileSync(path), {}, `/${file}`);
  }
  const lecture = (id, stages) => tag(`id="${id}" controls="lecture" stages="${stages}" step="1"`);
  const slides = ["Title", lecture("a", "channels"), lecture("b", "shape even"), "End"];
  const a = await openMarkup(
    t,
    `<link rel="stylesheet" href="/reveal.css"><script src="/reveal.js"></script>
    <div class="reveal"><div class="slides"><section>${slides.join("</section><section>")}</section>
    </div></div><script>Reveal.initialize()</script>`,
    { viewport: { width: 1920, height: 1080 } },
  );
  const { page } = a;
  await page.waitForFunction(() => Reveal.isReady());
  await page.waitForFunction(() => window.a.result && window.b.result);
  async function press(key, times) {
    const places = [];
    for (let i = 0; i < times; i++) {
      await page.keyboard.press(key);
      await a.frames();
      places.push(await page.evaluate(() => `${Reveal.getIndices().h} ${a.step} ${b.stage}`));
    }
    return places;
  }
  const talk = ["0 1 shape", "1 1 shape", "1 2 shape", "1 3 shape", "2 3 shape", "2 3 even"];
  assert.deepEqual(await press("PageDown", 6), [...talk.slice(1), "3 3 even"]);
  assert.deepEqual(await press("PageUp", 6), talk.toReversed());

  await press("PageDown", 1);
  // The deck doubles its slides, and the canvas has the pixels for that.
  await page.waitForFunction(() => {
    const canvas = window.a.shadowRoot.querySelector("canvas");
    return Math.abs(canvas.width - canvas.getBoundingClientRect().width) < 2;
  });
});

test("only a lecture that is on screen takes the clicker", async (t) => {
  const gap = '<div style="height: 4000px"></div>';
  const figure = await openMarkup(
    t,
    tag('controls="steps" stage="shape"') + gap + tag('id="far" controls="lecture" stage="shape"'),
  );
  const { page } = figure;
  const far = figure.other("#far");
  await far.settled();
  await page.keyboard.press("PageDown");
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual([await figure.get("stage"), await far.get("stage")], ["shape", "shape"]);
  await page.waitForFunction(() => {
    window.far.scrollIntoView();
    return Math.abs(window.far.getBoundingClientRect().top) < 200;
  });
  await page.keyboard.press("PageDown");
  assert.equal(await far.get("stage"), "even");
});

test("a lecture fills its box, and its words and lines grow with it", async (t) => {
  const figure = await openMarkup(
    t,
    `<style>body { margin: 0 }</style>${tag('controls="lecture" stage="pipes" style="height: 100vh"')}`,
    { viewport: { width: 960, height: 540 } },
  );
  await figure.settled();
  const measure = async () => ({
    caption: await figure.element
      .locator(".caption")
      .evaluate((caption) => Number.parseFloat(getComputedStyle(caption).fontSize)),
    lines: await figure.count(INK.pipe),
    canvas: (await figure.canvas.boundingBox()).height,
  });
  const small = await measure();
  await figure.page.setViewportSize({ width: 1920, height: 1080 });
  await figure.frames();
  const large = await measure();
  assert.ok(large.caption >= 32 && large.canvas > 800, JSON.stringify(large));
  // Lines that were only longer would have twice the pixels.
  assert.ok(large.lines > 3.5 * small.lines, `${small.lines} and ${large.lines}`);
  assert.equal(await figure.button("Play").isVisible(), false);
  await figure.click("Next step");
  assert.equal(await figure.get("stage"), "graph");
});

test("a click in a lecture lands on the cell under it", async (t) => {
  const figure = await openMarkup(t, tag('controls="lecture" mode="try"', "####"), {
    viewport: { width: 1920, height: 1080 },
  });
  await figure.until((element) => element.attempt);
  await figure.frames();
  const { x, y, width, height } = await figure.canvas.boundingBox();
  // The two right-hand cells, each of 112 pixels.
  for (const right of [56, 168])
    await figure.page.mouse.click(x + width / 2 + right, y + height / 2);
  await figure.until((element) => element.attempt.dominoes === 1n);
});
