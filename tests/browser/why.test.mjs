// The explanations, the motion between steps, and Play's pace.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";

const { open, openMarkup } = await setUp(after);

const tag = (attributes) => `<polypack-playground ${attributes}></polypack-playground>`;
const place = async (figure) => Promise.all(["mode", "stage", "step"].map((p) => figure.get(p)));
const picture = (figure) => figure.canvas.evaluate((canvas) => canvas.toDataURL());
const title = (figure, text) => figure.element.locator(".title", { hasText: text }).waitFor();

test("Why? opens by keyboard, is announced, and returns to the step and the view", async (t) => {
  const figure = await openMarkup(t, tag('stage="channels" step="2" controls="steps"'));
  const { page, element } = figure;
  await figure.settled();
  await element.getByRole("button", { name: "Zoom in" }).click();
  await figure.frames();
  const [state, before] = [await figure.get("state"), await picture(figure)];

  await element.getByRole("button", { name: "Why?" }).focus();
  await page.keyboard.press("Enter");
  await title(figure, "Why carve channels?");
  assert.deepEqual(await place(figure), ["why", "channels", 1]);
  assert.match(
    await element.locator("[aria-live=polite]").innerText(),
    /loses nothing without channels.*built-in/,
  );
  const { steps } = await page.evaluate(() => heard.findLast((e) => e.name === "step").detail);
  for (let step = 2; step <= steps; step++) await page.keyboard.press("ArrowRight");
  assert.deepEqual(await place(figure), ["why", "channels", steps]);
  await figure.element.locator(".detail", { hasText: "built-in example" }).waitFor();

  await page.keyboard.press("ArrowRight");
  await title(figure, "Open the holes");
  await figure.frames();
  assert.equal(await figure.get("state"), state);
  assert.ok((await picture(figure)) === before);
});

test("an explanation cannot be drawn on, and picking a tool leaves it", async (t) => {
  const figure = await open(t);
  await figure.settled();
  const shape = await figure.get("shape");
  await figure.element.getByRole("button", { name: "Why?" }).click();
  await title(figure, "Why can no more fit?");
  await figure.canvas.click({ position: { x: 30, y: 30 } });
  assert.equal(await figure.get("shape"), shape);
  await figure.element.getByRole("button", { name: "Eraser" }).click();
  await title(figure, "The packing");
});

test("every stage has one on an empty shape, a doodle and a shape 10^15 wide", async (t) => {
  const figure = await openMarkup(t, tag('mode="why" controls="steps"'));
  const stages = ["shape", "even", "channels", "offset", "pipes", "graph", "matching", "proof"];
  for (const shape of ["[]", ".###/####/##.#", "0 0, 1e15 0, 1e15 1e15, 0 1e15"]) {
    for (const stage of [...stages, "sweep"]) {
      await figure.set({ shape, problem: stage === "sweep" ? "squares" : "dominoes", stage });
      assert.match(await figure.element.locator(".story .title").innerText(), /\?$/);
    }
  }
  assert.deepEqual(await figure.heard("error"), []);
});

test("the notches change by keyboard and by pointer, and a finger can hit one", async (t) => {
  const figure = await open(t, "/lesson.html", { viewport: { width: 390, height: 664 } });
  const pipe = figure.other('[mode="why"][stage="pipes"]').element;
  await pipe.scrollIntoViewIfNeeded();
  await pipe.evaluate((element) => element.setAttribute("step", "3"));
  const caption = (text) => pipe.locator(".caption", { hasText: text }).waitFor();
  const notch = pipe.getByRole("checkbox", { name: "Right, row 1" });
  await caption("the same rows");
  const { width, height } = await notch.boundingBox();
  assert.ok(Math.min(width, height) >= 24, `${width} × ${height}`);
  await notch.press("Space");
  await caption("leaves 1 cell uncovered");
  await notch.click();
  await caption("the same rows");
});

test("a link to a step that an explanation no longer has opens its last", async (t) => {
  const figure = await openMarkup(t, tag('mode="why" stage="channels" step="10" controls="steps"'));
  await title(figure, "Why carve channels?");
  assert.match(await figure.text(".caption"), /the path gets through/);
});

/** How many different pictures are shown over the frames that follow a step. */
function picturesAfter(figure, method) {
  return figure.element.evaluate(async (element, method) => {
    // The clock moves by a fixed amount in each frame, however busy the machine is.
    let now = performance.now();
    performance.now = () => now;
    await new Promise((resolve) => {
      element.addEventListener("polypack-step", resolve, { once: true });
      element[method]();
    });
    const canvas = element.shadowRoot.querySelector(".picture > canvas");
    const pictures = new Set();
    for (let frame = 0; frame < 6; frame++, now += 100) {
      await new Promise(requestAnimationFrame);
      pictures.add(canvas.toDataURL());
    }
    return pictures.size;
  }, method);
}

test("a neighbouring step moves, both ways, unless motion is reduced", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps"'));
  const starts = [
    { stage: "channels", step: 1 },
    { stage: "channels", step: 3 },
    { stage: "pipes", step: 1 },
    { stage: "matching", step: 2 },
    { example: "shifted-rows", problem: "squares", stage: "sweep", step: 5 },
  ];
  await figure.page.emulateMedia({ reducedMotion: "no-preference" });
  for (const start of starts) {
    await figure.set(start);
    assert.ok((await picturesAfter(figure, "next")) >= 4, `forward from ${start.stage}`);
    assert.ok((await picturesAfter(figure, "previous")) >= 4, `back to ${start.stage}`);
  }
  await figure.page.emulateMedia({ reducedMotion: "reduce" });
  assert.equal(await picturesAfter(figure, "next"), 1);
});

test("a word of the caption lights up its part of the figure", async (t) => {
  const figure = await openMarkup(t, tag('stage="offset" controls="steps"'));
  await figure.settled();
  const plain = await picture(figure);
  await figure.element.locator(".caption [data-word=core]").hover();
  await figure.frames();
  const lit = await picture(figure);
  await figure.page.mouse.move(0, 0);
  await figure.set({ highlight: "Q" });
  assert.ok(lit !== plain && lit === (await picture(figure)));
});

test("after an edit of an intricate shape, the answer comes first and the stages follow", async (t) => {
  const holes = Array.from({ length: 200 }, (_, i) => [
    40 * (i % 20) + 7,
    40 * Math.floor(i / 20) + 8,
  ]);
  const square = ([x, y], side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ];
  const figure = await openMarkup(t, tag(""));
  await figure.set({
    shape: JSON.stringify([square([0, 0], 800), ...holes.map((at) => square(at, 1))]),
  });
  await figure.page.evaluate(() => (heard.length = 0));
  await figure.element.getByRole("button", { name: "Eraser" }).click();
  await figure.canvas.click();
  await figure.until((element) => element.result?.stages && heard.some((e) => e.name === "change"));
  const results = await figure.page.evaluate(() =>
    heard
      .filter((e) => e.name === "result")
      .map(({ detail }) => [`${detail.dominoes}`, "stages" in detail]),
  );
  assert.deepEqual(results, [
    [results[0][0], false],
    [results[0][0], true],
  ]);
});
