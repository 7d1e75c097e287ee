// The lesson: each figure shows what the words over it promise.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";

const { open } = await setUp(after);

/** What each figure opens on, in order, and whether an explanation is on the lesson's own shape. */
const FIGURES = [
  [/as many dominoes as will fit/],
  [/The search starts/, true],
  [/second uncovered cell/],
  [/10³⁰\s−\s2 cells and 8 corners/],
  [/it is forced/, true],
  [/sweep/],
  [/rim of 36 cells/],
  [/Try it without rounding/],
  [/Channel 3 of 3/],
  [/Try it with no channel/],
  [/channel/],
  [/offset of 2/],
  [/closed ring/, true],
  [/6 long pipes.* leaves 2 with a middle/],
  [/notch/],
  [/out of 2 pipes/],
  [/long edge/],
  [/33 rectangles/],
  [/uncovered (black|white) cell/, true],
  [/region Z/],
  [/Z/],
];

/** Each word of the trade, and the heading under which it is explained. */
const TERMS = {
  matchings: /augmenting|\bvertex|\bvertices|\bgraph\b|matching/i,
  sweep: /interval|sweep/i,
  steps: /\bcore\b|\bQ\b|G\*/,
  even: /\brim\b|P₁/i,
  channels: /channel|P₂/i,
  offset: /offset|\bring/i,
  pipes: /\bpipe|notch/i,
  graph: /long edge/i,
};

test("each figure shows what its text says, fits a small laptop, and uses no term too soon", async (t) => {
  // What a browser's own bars leave of 1366 × 768.
  const lesson = await open(t, "/lesson.html", { viewport: { width: 1366, height: 650 } });
  const unexplained = await lesson.page.evaluate(() =>
    [...document.querySelectorAll("polypack-playground")].map((element, i) => {
      element.id = `f${i}`;
      const isLater = (heading) => element.compareDocumentPosition(heading) & 4;
      return [...document.querySelectorAll("h2, h3")].filter(isLater).map(({ id }) => id);
    }),
  );
  assert.equal(unexplained.length, FIGURES.length);
  for (const [i, [caption, isOwn]] of FIGURES.entries()) {
    const figure = lesson.other(`#f${i}`);
    await figure.element.scrollIntoViewIfNeeded();
    await figure.element.locator(".caption", { hasText: caption }).waitFor({ state: "attached" });
    const { height } = await lesson.page.locator("figure").nth(i).boundingBox();
    assert.ok(height <= 650, `figure ${i} is ${height} px tall`);
    if (isOwn) assert.match(await figure.element.locator(".detail").innerText(), /this shape/);

    const steps = (await figure.get("mode")) === "why" ? await stepCount(lesson, i) : 1;
    for (let step = 1; step <= steps; step++) {
      if (step > 1) await figure.set({ step });
      const shown = await figure.element.locator(".frame").innerText();
      for (const heading of unexplained[i].filter((id) => id in TERMS))
        assert.doesNotMatch(shown, TERMS[heading], `figure ${i}, step ${step}`);
    }
  }
  assert.deepEqual(await lesson.heard("error"), []);
});

async function stepCount(lesson, i) {
  const isOwn = (id) => window.heard.findLast((e) => e.name === "step" && e.id === id).detail.steps;
  return lesson.page.evaluate(isOwn, `f${i}`);
}

test("every dotted word lights up a part of its figure", async (t) => {
  const { page } = await open(t, "/lesson.html");
  for (const figure of await page.locator("figure:has([data-lights])").all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.locator(".caption:has(span:not(:empty))").waitFor({ state: "attached" });
    const canvas = figure.locator(".viewport > canvas");
    const picture = () =>
      canvas.evaluate(async (element) => {
        for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
        return element.toDataURL();
      });
    const plain = await picture();
    for (const word of await figure.locator("[data-lights]").all()) {
      await word.focus();
      assert.ok((await picture()) !== plain, `"${await word.innerText()}" lights nothing`);
      await word.blur();
      assert.ok((await picture()) === plain);
    }
  }
});
