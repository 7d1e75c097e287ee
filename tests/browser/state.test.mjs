// Where modes, scripts, tabs and the history meet.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { Driver, INK, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";
import { choose, hasArea, hasLaid, paste, press, savedAreas, says } from "./site.mjs";

const { open, openMarkup } = await setUp(after);

/** The 3 × 2 rectangle, with cell (0, 0) in the middle of the canvas. */
const BOX = "at=0_0_0_0_20&shape=BAICAAQDBixXbJs";
const fixture = (name) => JSON.parse(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
const LINKS = fixture("version-2/links.json");

const place = (figure) => figure.element.evaluate((e) => `${e.mode} ${e.stage} ${e.step}`);
const assign = (figure, values) =>
  figure.element.evaluate((e, v) => void Object.assign(e, v), values);
const errors = (figure) => figure.element.locator(".message.error").allInnerTexts();

async function layOne(figure) {
  await hasLaid(figure, 0);
  await figure.drag([0.5, 0.5], [1.5, 0.5]);
  await hasLaid(figure, 1);
}

test("work: Clear, pastes and Undo each leave every drawing in Saved", async (t) => {
  const figure = await open(t, `/#v=1&${BOX}`);
  await figure.settled();
  await figure.drag([3.5, 0.5]);
  await figure.click("Clear");
  await figure.drag([0.5, 0.5], [1.5, 0.5]);
  await figure.page.reload();
  await hasArea(figure, 2);
  assert.deepEqual(await savedAreas(figure), [2, 7]);

  for (const text of ["###", "#####"]) {
    await paste(figure, text);
    await hasArea(figure, text.length);
  }
  await figure.drag([0, -6]);
  await figure.click("Undo");
  await figure.click("Undo");
  await hasArea(figure, 3);
  assert.deepEqual(await savedAreas(figure), [2, 3, 5, 7]);
});

test("work: the bin acts on what is on screen, and a thumbnail is the drawing", async (t) => {
  const figure = await open(t, `/#v=1&stage=channels&${BOX}`);
  await figure.settled();
  await figure.drag([3.5, 0.5]);
  await figure.click("Why?");
  await says(figure, ".headline", "Why?");
  await figure.click("Next step");
  await says(figure, ".detail", "built-in");
  assert.equal(await figure.button("Clear").isVisible(), false);
  await figure.page.keyboard.press("ControlOrMeta+z");
  await figure.page.reload();
  await hasArea(figure, 7);
  assert.deepEqual(await savedAreas(figure), [7]);

  await figure.click("Try it yourself");
  await layOne(figure);
  await figure.click("Clear");
  await hasLaid(figure, 0);
  await figure.click("Show the answer");
  await figure.click("Try it yourself");
  await hasLaid(figure, 0);
  await figure.click("Undo");
  await hasLaid(figure, 1);
  await hasArea(figure, 7);
});

test("work: Undo leads from another shape back to the exercise, and no further", async (t) => {
  const figure = await open(t, `/#v=1&${BOX}`);
  await figure.settled();
  await figure.drag([3.5, 0.5]);
  await figure.click("Try it yourself");
  await layOne(figure);
  await choose(figure, "chessboard");
  await hasArea(figure, 62);
  await hasLaid(figure, 0);
  await figure.click("Undo");
  await hasArea(figure, 7);
  await hasLaid(figure, 1);
  for (const _ of [1, 2]) await figure.canvas.press("ControlOrMeta+z");
  assert.equal((await figure.settled()).area, 7n);
});

test("work: a double click deletes one drawing, which can be brought back", async (t) => {
  const slot = (i) => JSON.stringify({ state: `v=1&size=${i + 3}&${BOX}`, time: i + 1, own: true });
  const stored = Object.fromEntries(
    [...Array(20).keys()].map((i) => [`polypack.drawing.${i}`, slot(i)]),
  );
  const figure = await open(t, "/", { stored });
  const { page } = figure;
  const count = () => page.evaluate(() => localStorage.length);
  await press(figure, "Saved");
  await page.getByRole("button", { name: "Delete" }).nth(2).dblclick();
  assert.equal(await count(), 19);
  await page.reload();
  await press(figure, "Saved");
  await press(figure, "Restore");
  assert.equal(await page.evaluate(() => localStorage["polypack.drawing.17"]), slot(17));
});

test("work: Back and Forward open the drawing of each entry", async (t) => {
  const figure = await open(t);
  const { page } = figure;
  await figure.load("##");
  await figure.drag([2.5, 0.5]);
  await page.goto(`${page.url()}#v=1&shape=cut`);
  await page.locator("#warning", { hasText: "could not be opened" }).waitFor();
  await hasArea(figure, 3);
  await page.goto(`${page.url().split("#")[0]}#v=1&${BOX}`);
  await hasArea(figure, 6);
  assert.equal(await page.locator("#warning").innerText(), "", "the bad link's error is over");
  await page.goBack();
  await hasArea(figure, 3);
  await page.goForward();
  await hasArea(figure, 6);
  await figure.drag([3.5, 0.5]);
  await page.goBack();
  await hasArea(figure, 3);
  await page.goForward();
  await hasArea(figure, 7);
});

test("work: closing an idle tab does not make its drawing the newest", async (t) => {
  const first = await open(t);
  const newTab = async () => {
    const figure = new Driver(await first.page.context().newPage());
    await figure.page.goto(first.page.url());
    await figure.settled();
    return figure;
  };
  await first.settled();
  await paste(first, "###");
  await hasArea(first, 3);
  const second = await newTab();
  await second.click("Next step");
  await first.page.bringToFront();
  await paste(first, "#####");
  await hasArea(first, 5);
  await second.page.goto("about:blank");
  assert.equal((await (await newTab()).get("result")).area, 5n);
});

test("work: a state holds every attempt, through a reload, until it is lifted", async (t) => {
  const figure = await open(t, `/#v=1&mode=try&${BOX}`);
  await layOne(figure);
  await figure.click("Show the answer");
  const shared = await figure.get("state");
  await figure.click("Next step");
  await figure.click("Test yourself");
  await says(figure, ".detail", "nothing marked");
  await figure.drag([0.5, 0.5]);
  await figure.page.reload();
  await figure.element.locator(".detail", { hasNotText: /^$|nothing marked/ }).waitFor();
  await figure.click("Try it yourself");
  await hasLaid(figure, 1);

  const teacher = await open(t, `/#${shared}`);
  await teacher.click("Try it yourself");
  await hasLaid(teacher, 1);
  await teacher.click("Lift all");
  await teacher.page.reload();
  await hasLaid(teacher, 0);
});

test("work: Next question keeps the solved one, and version 3 opens whole", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps"'));
  const { questions, stretched } = fixture("version-3/links.json");
  await figure.set({ state: questions });
  await says(figure, ".headline", "Correct");
  assert.equal(await figure.get("state"), questions);
  assert.doesNotMatch(await figure.text(".caption"), /from now on/i);
  await figure.click("Next question");
  await says(figure, ".headline", "Your turn");
  await figure.set({ state: await figure.get("state"), step: 1 });
  await says(figure, ".headline", "Correct");
  await figure.set({ mode: "try" });
  await hasLaid(figure, 1);

  await figure.set({ state: stretched });
  await hasLaid(figure, 1);
  const read = await Promise.all(["stretch", "hints", "state"].map((name) => figure.get(name)));
  assert.deepEqual(read, [3, "hidden", stretched]);
  await hasLaid(await open(t, "/", { stored: fixture("version-3/autosave.json") }), 1);
});

test("hidden: no key, button or clock leads from an exercise to its answer", async (t) => {
  const figure = await open(t);
  await figure.set({ mode: "quiz", stage: "channels", answer: "hidden" });
  await figure.click("Hint");
  for (const controls of ["steps", "lecture", "full"]) {
    await figure.set({ controls });
    for (const key of ["ArrowRight", "End", ".", "p", "PageDown"])
      await figure.button("Check").press(key);
    await figure.frames();
    assert.deepEqual(
      [await place(figure), await figure.count(INK.channel)],
      ["quiz channels 1", 0],
    );
  }
  assert.match(await figure.get("state"), /stage=channels&mode=quiz/);

  await figure.page.clock.install();
  await figure.element.evaluate((element) => {
    element.mode = "watch";
    element.play();
    element.mode = "try";
  });
  await hasLaid(figure, 0);
  await figure.page.clock.runFor(60_000);
  await figure.button("Hint").press("End");
  assert.equal(await figure.get("mode"), "try");
});

test("hidden: a question is reached unseen, and goes on with another shape", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await figure.menu("Questions");
  await figure.click("Where will the sweep stop?");
  await says(figure, ".caption", "Pick that edge");
  await choose(figure, "chessboard");
  await hasArea(figure, 62);
  await paste(figure, "###");
  await hasArea(figure, 3);
  await figure.click("Another shape");
  await figure.until((element) => element.result?.area > 3n);
  await says(figure, ".headline", "Your turn");
  const steps = (await figure.heard("step")).slice(1);
  assert.ok(steps.length > 1 && steps.every(({ caption }) => /Pick that edge/.test(caption)));
});

test("hidden: without hints, nothing helps and a wrong answer is only called wrong", async (t) => {
  const figure = await openMarkup(
    t,
    tag('mode="quiz" stage="channels" hints="hidden" controls="steps"'),
  );
  const buttons = () => figure.element.locator(".practice button:visible").allInnerTexts();
  await says(figure, ".headline", "Your turn");
  const before = await figure.picture();
  await figure.click("There is no hole");
  await says(figure, ".headline", "Not yet");
  assert.ok((await figure.picture()) === before);
  assert.deepEqual(await buttons(), ["Check", "There is no hole", "Start again", "Undo", "Redo"]);
  await figure.set({ mode: "try" });
  await hasLaid(figure, 0);
  assert.deepEqual(await buttons(), ["Lift all", "Undo", "Redo"]);
});

test("attributes: they count while it is out of the page, after a state, and over an example", async (t) => {
  const figure = await openMarkup(t, tag('example="misaligned"'));
  await figure.settled();
  await figure.element.evaluate((element) => element.removeAttribute("example"));
  assert.equal((await figure.set({ shape: "#.#/###" })).dominoes, 2n);
  await figure.set({ example: "tight-offset" });
  await figure.set({ shape: "#.#/###" });
  assert.equal(await figure.get("offset"), "auto");

  await figure.element.evaluate(async (element) => {
    element.remove();
    await new Promise((resolve) => setTimeout(resolve, 50));
    Object.assign(element, { mode: "why", stage: "even", offset: 5 });
    document.body.append(element);
  });
  assert.equal((await figure.settled()).stages.offset, 5);
  assert.equal(await place(figure), "why even 1");
  assert.equal((await figure.set({ mode: "watch", filled: "." })).area, 1n);

  await figure.set({ state: `v=1&stage=even&${BOX}`, stage: "proof" });
  assert.equal(await place(figure), "watch proof 1");

  await figure.set({ example: "rooms", stage: null, filled: null });
  await figure.click("Previous step");
  const changes = (await figure.heard("change")).length;
  await figure.set({ at: "3_4_0_0_20" });
  assert.match(await figure.get("state"), /stage=matching.*at=3_4_0_0_20/);
  assert.equal((await figure.heard("change")).length, changes);

  await figure.set({ example: "rooms", mode: "quiz", stages: "channels" });
  await says(figure, ".title", "next channel");
});

test("attributes: each error names its own, and lasts as long as its cause", async (t) => {
  const figure = await openMarkup(t, tag('shape="##"'));
  await figure.settled();
  await assign(figure, { shape: "0 0, 5 4, 0 4" });
  await says(figure, ".message", /^shape/);
  const bad = { at: "2,1", highlight: "cores", problem: "squares", mode: "try" };
  await assign(figure, { theme: "dark", ...bad });
  await figure.frames();
  const named = (await errors(figure)).map((text) => text.match(/(\w+)(:| must)/)[1]);
  assert.deepEqual(named, ["at", "highlight", "mode", "shape"]);
  assert.deepEqual(
    [await figure.get("result"), await figure.text(".headline")],
    [null, "No answer yet"],
  );
  await figure.set({ at: null, highlight: "core", mode: null, shape: "##" });
  assert.deepEqual(await errors(figure), []);

  await figure.menu("More");
  await figure.element.getByLabel("Factor").fill("1e15");
  await figure.click("Scale");
  assert.equal((await errors(figure)).length, 1);
  await figure.menu("More");
  await figure.click("Go");
  assert.deepEqual(await errors(figure), []);
});

test("attributes: each state is checked afresh, padded or not, and a cut one shows nobody's work", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps"'));
  await figure.element.evaluate((element) => {
    window.attempts = 0;
    element.addEventListener("polypack-attempt", () => window.attempts++);
  });
  for (const [i, state] of [` ${LINKS.proof}\r\n`, LINKS.proof].entries()) {
    await assign(figure, { state });
    await figure.until((element, i) => element.attempt?.solved && window.attempts === i + 1, i);
  }
  await assign(figure, { state: LINKS.proof.slice(0, -4) });
  await says(figure, ".message", "cut off");
  assert.deepEqual(
    [await figure.text(".headline"), await figure.count(INK.proof)],
    ["No answer yet", 0],
  );
});

test("back: each way out of a mode returns to where the reader was", async (t) => {
  const figure = await open(t);
  await figure.set({ stage: "channels", step: 2 });
  await figure.click("Test yourself");
  await figure.click("Back to the steps");
  assert.equal(await place(figure), "watch channels 2");
  await figure.click("Why?");
  await says(figure, ".headline", "Why?");
  await figure.click("Next step");
  for (const _ of [1, 2]) await figure.click("Try it yourself");
  assert.equal(await place(figure), "why channels 2");
  await figure.click("Back");
  assert.equal(await place(figure), "watch channels 2");

  await figure.click("Try it yourself");
  await choose(figure, "misaligned");
  await figure.button("Why?").waitFor();
  assert.equal(await figure.get("mode"), "watch");
});

test("Embed offers only figures that can be finished", async (t) => {
  const figure = await open(t, `/#v=2&answer=hidden&stages=even&${BOX}`);
  const { page } = figure;
  await figure.settled();
  await press(figure, "Embed");
  const code = page.locator(".copyable textarea").first();
  await code.filter({ hasNotText: "hidden" }).waitFor();
  assert.equal(await page.getByLabel("Hide the answer").isVisible(), false);
  await page.getByRole("combobox", { name: "Controls" }).selectOption("none");
  await page.getByRole("combobox", { name: "Readers" }).selectOption("quiz");
  await code.filter({ hasText: 'mode="quiz"', hasNotText: /stages=|"none"/ }).waitFor();
  await says(figure.other("#preview"), ".headline", "Your turn");
});
