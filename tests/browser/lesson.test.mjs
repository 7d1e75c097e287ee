// The lesson: each figure shows what the words over it promise.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";

const { open } = await setUp(after);

/** What each figure opens on, in order. */
const FIGURES = [
  /285 dominoes/,
  /as many dominoes as will fit/,
  /The search starts/,
  /second uncovered cell/,
  /uncovered black cell/,
  /region Z/,
  /it is forced/,
  /sweep/,
  /rim of 36 cells/,
  /Channel 3 of 3/,
  /offset of 2/,
  /Without rounding/,
  /with no channel/,
  /closed ring/,
  /At this offset/,
  /long pipes/,
  /makes a notch/,
  /long edge/,
  /just two ways/,
  /rectangles/,
  /285 dominoes/,
];

/** Each word of the trade, and the heading under which it is explained. */
const TERMS = {
  matchings: /augmenting/i,
  proof: /\bZ\b/,
  sweep: /interval|sweep/i,
  steps: /\bcore\b|\bQ\b/,
  even: /\brim\b|P₁/i,
  channels: /channel|P₂/i,
  offset: /offset|\bring/i,
  pipes: /\bpipe|notch/i,
  graph: /long edge|G\*|\bgraph\b|matched/i,
};

const countWords = (text) => text.match(/\S+/g).length;

test("the lesson is short, and each figure shows what its text says, fits a small laptop, and uses no term too soon", async (t) => {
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
  const length = { steps: 0, words: countWords(await lesson.page.locator("main").textContent()) };
  for (const [i, caption] of FIGURES.entries()) {
    const figure = lesson.other(`#f${i}`);
    await figure.element.scrollIntoViewIfNeeded();
    await figure.element.locator(".caption", { hasText: caption }).waitFor({ state: "attached" });
    const { height } = await lesson.page.locator("figure").nth(i).boundingBox();
    assert.ok(height <= 650, `figure ${i} is ${height} px tall`);

    const steps = await stepCount(lesson, i);
    length.steps += steps;
    for (let step = 1; step <= steps; step++) {
      if (step > 1) await figure.set({ step });
      const words = countWords(await figure.element.locator(".caption").textContent());
      assert.ok(words <= 35, `figure ${i}, step ${step} has ${words} words`);
      length.words += words;
      // The opening words explain the chart's two terms.
      const chart = await figure.element.locator(".stretch").innerText();
      const shown = (await figure.element.locator(".frame").innerText()).replace(chart, "");
      for (const heading of unexplained[i].filter((id) => id in TERMS))
        assert.doesNotMatch(shown, TERMS[heading], `figure ${i}, step ${step}`);
    }
  }
  assert.deepEqual(await lesson.heard("error"), []);
  t.diagnostic(JSON.stringify(length));
  assert.ok(length.steps <= 60 && length.words <= 3200, JSON.stringify(length));
  for (const text of await lesson.page.locator("figcaption").allTextContents())
    assert.ok(countWords(text) <= 35, text);
});

/** The steps that a reader can take in a figure. A plain picture is one. */
function stepCount(lesson, i) {
  return lesson.page.evaluate((id) => {
    const step = window.heard.findLast((e) => e.name === "step" && e.id === id);
    return document.getElementById(id).controls === "none" ? 1 : (step?.detail.steps ?? 1);
  }, `f${i}`);
}

test("the contents lead to every part, and name the paper's", async (t) => {
  const { page } = await open(t, "/lesson.html");
  const entries = (selector) =>
    page.$$eval(selector, (all) =>
      all.map((one) => [
        one.hash ?? `#${one.id}`,
        one.firstChild.textContent.trim(),
        (one.nextElementSibling?.closest("small") ?? one.querySelector("small"))?.textContent,
      ]),
    );
  const parts = await entries(":is(h2, h3):not(#reading)");
  assert.deepEqual(await entries(".contents a"), parts);
  assert.ok(parts.slice(1).every(([, , source]) => /Lemma|Section|theorem/.test(source)));
});

test("the hall is mostly set aside, and stretching it adds no vertex", async (t) => {
  const lesson = await open(t, "/lesson.html");
  const { element } = lesson.other('[stages="graph"]');
  const caption = (hasText) => element.locator(".caption", { hasText }).waitFor();
  await element.scrollIntoViewIfNeeded();
  await caption("At offset 2 this graph, G*, has 336 vertices, for a shape of 2,798 cells");
  await element.evaluate((figure) => figure.setAttribute("stretch", "1000000000001"));
  await caption(/336 vertices, for a shape of [\d,]{30}/);

  // Its one step needs no arrows, but its explanation does.
  const next = element.getByRole("button", { name: "Next step" });
  assert.ok(await next.isHidden());
  await element.getByRole("button", { name: "Why?" }).click();
  await next.waitFor();
});

test("the first puzzle has no colours until the reader asks, or solves it", async (t) => {
  const lesson = await open(t, "/lesson.html");
  const figure = lesson.other("#puzzle polypack-playground");
  const colours = lesson.page.getByRole("checkbox", { name: "colour it like a chessboard" });
  const isPainted = async (ink) => {
    for (let tries = 0; (await figure.count(ink)) < 20_000; tries++) {
      assert.ok(tries < 200, `${ink} is not painted`);
      await figure.frames();
    }
  };
  await figure.element.scrollIntoViewIfNeeded();
  await figure.button("Fill at random").waitFor();
  await isPainted(INK.cell);
  assert.equal(await figure.count(INK.black), 0);
  await colours.check();
  await isPainted(INK.black);
  await colours.uncheck();
  await isPainted(INK.cell);

  await figure.click("Fill at random");
  while (await figure.button("Hint").isEnabled()) {
    await figure.click("Hint");
    await figure.click("Flip the path");
  }
  assert.ok(await colours.isChecked());
});

test("a third pair of notches makes the offset of the exercise too small", async (t) => {
  const lesson = await open(t, "/lesson.html");
  const figure = lesson.other("#too-small polypack-playground");
  const verdict = lesson.page.locator("#too-small > output");
  // The driver tells the figures' events apart by their ids.
  await figure.element.evaluate((element) => (element.id = "room"));
  await figure.element.scrollIntoViewIfNeeded();
  await figure.until((element) => element.result);
  await figure.set({ at: "0_0_0_0_10" });
  await figure.click("Eraser");
  for (const [i, [x, y]] of [
    [0, 5],
    [13, 5],
    [0, 3],
    [13, 3],
  ].entries()) {
    assert.equal(await verdict.textContent(), "");
    await lesson.page.mouse.click(...(await figure.pixel((x + 0.5) / 2, (y + 0.5) / 2)));
    await figure.until((element, area) => element.result?.area === BigInt(area), 165 - i);
  }
  assert.match(await verdict.textContent(), /Done/);
});

test("every dotted word lights up a part of its figure", async (t) => {
  const { page } = await open(t, "/lesson.html");
  for (const figure of await page.locator("figure:has([data-lights])").all()) {
    await figure.scrollIntoViewIfNeeded();
    await figure.locator(".caption:has(span:not(:empty))").waitFor({ state: "attached" });
    const canvas = figure.locator(".picture > canvas");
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
