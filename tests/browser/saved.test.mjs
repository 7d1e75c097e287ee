// Saved drawings and attempts: none is deleted unasked, and all can be carried to another browser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { fillStorage } from "./site.mjs";

const { open } = await setUp(after);

/** The 3 × 2 rectangle. */
const SHAPE = "shape=BAICAAQDBixXbJs";

const drawings = (count, own = true) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `polypack.drawing.${own}${i}`,
      JSON.stringify({ state: `v=1&size=${i + 3}&${SHAPE}`, time: i + 1, own }),
    ]),
  );

/** The user's own drawings in the storage, oldest first. */
async function kept({ page }) {
  const entries = await page.evaluate(() => Object.entries(localStorage));
  return entries
    .filter(([key]) => key.startsWith("polypack.drawing."))
    .map(([, text]) => JSON.parse(text))
    .filter(({ own }) => own)
    .sort((a, b) => a.time - b.time);
}

const press = ({ page }, name) => page.getByRole("button", { name, exact: true }).last().click();

async function addFile(figure, text) {
  const { page } = figure;
  const status = page.getByRole("dialog").getByRole("status").first();
  await status.evaluate((element) => element.replaceChildren());
  const file = { name: "mine.json", mimeType: "application/json", buffer: Buffer.from(text) };
  await page.locator("dialog > .actions input").setInputFiles(file);
  await status.getByText(/./).waitFor();
  return status.textContent();
}

test("a new drawing deletes none of the old, and all go to another browser in one file", async (t) => {
  const figure = await open(t, "/", { stored: drawings(40) });
  await figure.load("##");
  await figure.drag([2.5, 0.5]);
  const before = await kept(figure);
  assert.equal(before.length, 41);

  await press(figure, "Saved");
  await figure.page.getByText("a browser may clear its storage").waitFor();
  const [download] = await Promise.all([
    figure.page.waitForEvent("download"),
    press(figure, "Download all"),
  ]);
  const text = readFileSync(await download.path(), "utf8");

  const other = await open(t, "/", { stored: drawings(2) });
  await press(other, "Saved");
  assert.equal(await addFile(other, `\ufeff${text}`), "Added 39 drawings. Already here: 2.");
  assert.deepEqual(await kept(other), before);
  await other.page.getByRole("button", { name: "Open", exact: true }).first().click();
  await other.until((element) => element.result?.area === 3n);
});

test("a file of drawings of version 1 opens, and a bad one adds nothing", async (t) => {
  const figure = await open(t);
  await press(figure, "Saved");
  const good = { state: `v=1&${SHAPE}`, time: 5 };
  const text = JSON.stringify({ version: 1, drawings: [good] });
  for (const [bad, cause] of [
    [text.slice(0, -3), /mine.json is damaged/],
    ['{"rings": []}', /single shape, use Open…/],
    [JSON.stringify({ version: 2, drawings: [good] }), /newer Polypack/],
    [JSON.stringify({ version: 1, drawings: [good, null] }), /Drawing 2 of mine.json/],
  ]) {
    assert.match(await addFile(figure, bad), cause);
  }
  assert.deepEqual(await kept(figure), []);
  assert.equal(await addFile(figure, text), "Added 1 drawing.");
  assert.deepEqual(await kept(figure), [{ ...good, own: true }]);
});

test("a full storage is named, costs no drawing, and saves again once some are deleted", async (t) => {
  const figure = await open(t, "/", { stored: drawings(3) });
  const { page } = figure;
  await figure.settled();
  await page.evaluate(fillStorage);
  await figure.load("##");
  await figure.drag([2.5, 0.5]);
  await page.locator("#warning", { hasText: /full.*Under Saved/ }).waitFor();
  assert.equal((await kept(figure)).length, 3);

  await press(figure, "Saved");
  const file = JSON.stringify({ version: 1, drawings: [{ state: `v=1&${SHAPE}`, time: 9 }] });
  assert.match(await addFile(figure, file), /Added 0 of 1: the storage is full/);
  await press(figure, "Delete");
  await press(figure, "Delete");
  await press(figure, "Close");
  await page.locator("#warning:empty").waitFor({ state: "attached" });
  const states = (await kept(figure)).map(({ state }) => state);
  assert.deepEqual(states, [`v=1&size=5&${SHAPE}`, await figure.get("state")]);
});

test("examples that were only looked at give up their room to a drawing", async (t) => {
  const figure = await open(t, "/", { stored: drawings(5, false) });
  await figure.load("##");
  await figure.page.evaluate(fillStorage);
  await figure.drag([2.5, 0.5], [2.5, 3.5]);
  assert.equal((await kept(figure))[0].state, await figure.get("state"));
});

test("an attempt outlasts a reload and a look at the run, and its link is not the teacher's drawing", async (t) => {
  const student = await open(t, `/#v=1&mode=try&at=0_0_0_0_20&${SHAPE}`);
  const hasOneDomino = (element) => element.attempt?.dominoes === 1n;
  await student.until((element) => element.attempt);
  await student.drag([0.5, 0.5], [1.5, 0.5]);
  await student.until(hasOneDomino);
  await student.set({ mode: "watch" });
  await student.page.reload();
  await student.settled();
  await student.click("Try it yourself");
  await student.until(hasOneDomino);

  await press(student, "Share");
  await student.page.getByText("your attempt").waitFor();
  const link = await student.page.getByLabel("Link").inputValue();
  const teacher = await open(t, link);
  await teacher.until(hasOneDomino);
  await teacher.set({ mode: "watch" });
  assert.deepEqual([await kept(teacher), teacher.page.url()], [[], link]);
});

test("each dragged domino is kept at once, and all in one slot", async (t) => {
  const student = await open(t, `/#v=1&mode=try&at=0_0_0_0_20&${SHAPE}`);
  await student.until((element) => element.attempt);
  await student.element.evaluate((element) => {
    window.keptAtOnce = [];
    const note = () => window.keptAtOnce.push(history.state.state === element.state);
    element.addEventListener("polypack-attempt", note);
  });
  for (const x of [0.5, 1.5, 2.5]) {
    await student.drag([x, 0.5], [x, 1.5]);
    await student.until((element) => history.state.state === element.state);
  }
  const states = (await kept(student)).map(({ state }) => state);
  assert.deepEqual(states, [await student.get("state")]);
  assert.deepEqual(await student.page.evaluate(() => window.keptAtOnce), [true, true, true]);
});

test("an exercise's hidden answer does not pass to the next shape", async (t) => {
  const exercise = `/#v=2&answer=hidden&stages=shape&at=0_0_0_0_20&${SHAPE}`;
  for (const next of [
    (figure) => figure.click("Clear"),
    ({ page }) => page.goto(page.url().replace(/#.*/, `#v=1&${SHAPE}`)),
  ]) {
    const figure = await open(t, exercise);
    await figure.until((element) => element.result && element.answer === "hidden");
    await figure.frames();
    await next(figure);
    await figure.until((element) => element.answer === "shown" && !element.stages);
  }
});
