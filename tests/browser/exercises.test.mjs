// Questions on the canvas, hidden answers, and handing work in.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { INK, setUp } from "./harness.mjs";

const { open, openMarkup } = await setUp(after);

const STEPS = '<polypack-playground controls="steps"></polypack-playground>';
/** Its edge at x = 3 cuts through a square. */
const MISALIGNED = "0 0, 4 0, 4 2, 3 2, 3 4, 0 4";
/** The hole's square is one square from the left side, and two from the others. */
const HOLED = JSON.stringify({ rings: [ring(-4, -4, 4, 6), ring(-2, 0, -1, 1)] });
/** Packed a column at a time, it leaves the cells (0, 2) and (1, 0), which a short path joins. */
const BOOT = "#.\n#.\n##";
/** Three black cells share one white neighbour. The rest of the row has no such fault. */
const CROSS = ".#....\n######\n.#....";

function ring(x0, y0, x1, y1) {
  return [x0, x1, x1, x0].map((x, i) => [x, i < 2 ? y0 : y1]);
}

function fixture(name) {
  return readFile(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}

async function headline(figure, text) {
  await figure.element.locator(".headline", { hasText: text }).waitFor();
  return figure.text(".caption");
}

async function pick(figure, ...cells) {
  for (const [x, y] of cells) await figure.drag([x + 0.5, y + 0.5]);
}

/** Keeps each `polypack-attempt`, and whether its detail was the element's `attempt`. */
function hearAttempts() {
  window.attempts = [];
  document.addEventListener("polypack-attempt", ({ target, detail }) =>
    window.attempts.push({ ...detail, same: detail === target.attempt }),
  );
}

const lastAttempt = (figure) => figure.page.evaluate(() => window.attempts.at(-1));

/** All that the figure writes, for the eye or for a screen reader. */
function everyWord(element) {
  const shown = [...element.shadowRoot.querySelectorAll("*")].filter((e) => e.checkVisibility());
  const ownText = (e) => [...e.childNodes].map((node) => node.nodeValue);
  const said = (e) => [...ownText(e), e.title, e.ariaLabel, e.ariaValueText];
  return [...shown.flatMap(said), ...window.heard.map(({ detail }) => detail.caption)].join(" ");
}

test("the sweep's question: a reason for each mistake, and the answer only after a try", async (t) => {
  const figure = await openMarkup(t, STEPS, { before: hearAttempts });
  await figure.load(MISALIGNED, "&problem=squares&mode=quiz");
  assert.deepEqual([await figure.get("stage"), await figure.get("step")], ["sweep", 1]);
  assert.match((await figure.heard("step")).at(-1).caption, /Pick that edge/);
  assert.equal(await figure.button("Show the answer").isVisible(), false);

  await pick(figure, [0, 1]);
  await figure.click("Check");
  assert.match(await headline(figure, "Not yet"), /gets past x = 0/);
  await figure.click("It never stops");
  assert.match(await headline(figure, "Not yet"), /does stop/);
  assert.equal(await figure.count(INK.uncovered), 0);
  await figure.click("Show the answer");
  await headline(figure, "The answer");
  assert.ok((await figure.count(INK.uncovered)) > 100);
  assert.deepEqual(await figure.get("attempt"), { solved: false });

  await figure.drag([2.9, 3]);
  await figure.click("Check");
  await headline(figure, "Correct");
  assert.deepEqual(await lastAttempt(figure), { solved: true, same: true });
  await figure.set({ mode: "watch" });
  assert.equal(await figure.get("attempt"), null);
});

test("a channel is cut by touch, and one that is too long is told so", async (t) => {
  const figure = await openMarkup(t, STEPS, { hasTouch: true });
  await figure.load(HOLED, "&mode=quiz&stage=channels");
  const tap = async (...place) => figure.page.touchscreen.tap(...(await figure.pixel(...place)));
  await tap(3, 1);
  await tap(1, 1);
  await figure.click("Check");
  assert.match(await headline(figure, "Not yet"), /takes 2 squares. There is a shorter way/);
  assert.equal(await figure.count(INK.channel), 0);
  await figure.click("Start again");
  await tap(-3, 1);
  await figure.click("Check");
  await headline(figure, "Correct");
});

test("a path is walked by keyboard", async (t) => {
  const figure = await openMarkup(t, STEPS);
  await figure.load(BOOT, "&mode=quiz&stage=matching");
  const keys = async (presses) => {
    await figure.canvas.focus();
    for (const key of presses.split(" ")) await figure.page.keyboard.press(key);
    await figure.button("Check").press("Enter");
  };
  await keys("ArrowUp ArrowUp Space ArrowDown Space ArrowRight Space");
  assert.match(await headline(figure, "Not yet"), /does not alternate/);
  await keys("ArrowLeft Space ArrowDown Space ArrowRight Space");
  assert.match(await headline(figure, "Correct"), /Slide its 1 domino/);
});

test("a region is dragged out, in the folded view of a board 10^15 wide too", async (t) => {
  const figure = await openMarkup(t, STEPS);
  await figure.load(CROSS, "&mode=quiz&stage=proof");
  await figure.drag([1.5, 0.5], [1.5, 2.5]);
  await figure.click("Check");
  assert.match(await headline(figure, "Not yet"), /another region gives a lower limit/);
  await pick(figure, [0, 1], [2, 1]);
  await figure.click("Check");
  assert.match(await headline(figure, "Not yet"), /white cell of Z has a neighbour outside/);
  await pick(figure, [2, 1]);
  await figure.click("Check");
  assert.match(await headline(figure, "Correct"), /outnumber them by 2/);

  await figure.set({ example: "huge-chessboard", mode: "quiz" });
  const { x, y, width, height } = await figure.canvas.boundingBox();
  await figure.page.mouse.move(x + 4, y + height - 4);
  await figure.page.mouse.down();
  await figure.page.mouse.move(x + width - 4, y + 4);
  await figure.page.mouse.up();
  await figure.click("Check");
  assert.match(await headline(figure, "Correct"), /white cells of Z .* outnumber them by 2/);
});

test("the playground leads from a stage to its questions, and back", async (t) => {
  const figure = await open(t);
  await figure.settled();
  assert.equal(await figure.button("Test yourself").isVisible(), false);
  await figure.set({ stage: "channels" });
  await figure.click("Test yourself");
  await headline(figure, "Your turn");
  await figure.click("There is no hole");
  await figure.click("Show the answer");
  await figure.click("Next question");
  assert.match(await headline(figure, "Your turn"), /Earlier channels/);
  await figure.element.evaluate((element) => element.next());
  await figure.settled();
  const { stage, step, steps } = (await figure.heard("step")).at(-1);
  assert.deepEqual([await figure.get("mode"), stage, step, steps], ["quiz", "channels", 3, 3]);
  await figure.click("Back to the steps");
  await headline(figure, "285 dominoes");

  await figure.set({ mode: "quiz", stage: "pipes" });
  assert.match(await headline(figure, "No question"), /This stage has no question/);
});

test("a hidden answer is in no word of any stage or mode until it has been found", async (t) => {
  const figure = await openMarkup(t, '<polypack-playground answer="hidden"></polypack-playground>');
  const { dominoes } = await figure.settled();
  const tells = new RegExp(`\\b${dominoes}\\b|cannot be tiled|\\d cells uncovered|No tiling`, "i");
  const visit = async (mode, stages) => {
    for (const stage of stages.split(" ")) {
      await figure.set({ mode, stage });
      assert.doesNotMatch(await figure.element.evaluate(everyWord), tells, `${mode} ${stage}`);
    }
  };
  await visit("watch", "shape even channels offset pipes graph matching packing proof");
  assert.equal(await figure.count(INK.lying), 0);
  await visit("quiz", "proof");
  await figure.click("Every cell can be covered");
  assert.equal(await figure.button("Show the answer").isVisible(), false);
  await visit("try", "packing");
  await headline(figure, /^0 laid/);

  await figure.set({ example: "misaligned", mode: "watch" });
  await visit("watch", "shape sweep tiling");
  await figure.load(MISALIGNED, "&problem=squares&mode=quiz");
  await figure.click("It never stops");
  await visit("quiz", "sweep");
  await figure.drag([3, 3]);
  await figure.click("Check");
  await figure.set({ mode: "watch", stage: "tiling" });
  await headline(figure, "No tiling");
});

test("while the answer is hidden, explanations are of other shapes", async (t) => {
  const markup =
    '<polypack-playground answer="hidden" mode="why" stage="proof"></polypack-playground>';
  const figure = await openMarkup(t, markup);
  await figure.settled();
  assert.equal(await figure.text(".detail"), "on a built-in example");
  await figure.set({ answer: "shown" });
  await figure.element.locator(".detail", { hasText: "on this shape" }).waitFor();
});

test("a packing is handed in by link, and outlives a reload", async (t) => {
  const student = await open(t);
  await student.settled();
  await student.click("Try it yourself");
  await headline(student, "0 of 285");
  assert.match(await student.get("state"), /^v=1&mode=try&shape=/);
  await student.click("Fill at random");
  const { dominoes } = await student.get("attempt");
  assert.ok(dominoes > 200n);
  const state = await student.get("state");
  assert.match(state, /^v=2&mode=try&attempt=/);

  const teacher = await open(t, `/#${state}`, { before: hearAttempts });
  await headline(teacher, `${dominoes} of 285 laid`);
  assert.deepEqual(await lastAttempt(teacher), { solved: false, dominoes, same: true });
  assert.equal(await teacher.get("state"), state);
  await student.page.reload();
  await headline(student, `${dominoes} of 285 laid`);
});

test("an attempt that is cut off, altered or moved is refused, and the figure stays", async (t) => {
  const figure = await openMarkup(t, STEPS);
  const other = await figure.load("####").then(() => figure.get("state"));
  const { proof } = JSON.parse(await fixture("version-2/links.json"));
  const damaged = [
    proof.slice(0, proof.indexOf("&shape") - 3),
    proof.replace(/...&shape/, "&shape"),
    proof.replace(/(attempt=....)(.)/, (_, start, c) => start + (c === "A" ? "B" : "A")),
    proof.replace(/attempt=[^&]*/, "attempt="),
    proof.replace("stage=proof", "stage=matching"),
    proof.replace(/shape=.*/, other.match(/shape=.*/)[0]),
  ];
  for (const [i, state] of damaged.entries()) {
    await figure.element.evaluate((element, state) => Object.assign(element, { state }), state);
    await figure.until((_, i) => window.heard.filter(({ name }) => name === "error")[i], i);
    assert.match((await figure.heard("error"))[i].message, /cut off/);
    assert.equal(await figure.get("state"), other);
  }
});

test("a refused attempt does not inherit the verdict of the one before", async (t) => {
  const figure = await openMarkup(t, STEPS);
  const { proof } = JSON.parse(await fixture("version-2/links.json"));
  const mark = (state) => figure.element.evaluate((e, state) => Object.assign(e, { state }), state);
  // One is refused as it is parsed, and the other only once its shape is read.
  for (const [i, damaged] of [proof.split("&shape")[0], proof.slice(0, -4)].entries()) {
    await mark(proof);
    await figure.until((element) => element.attempt?.solved);
    await mark(damaged);
    await figure.until((_, i) => window.heard.filter(({ name }) => name === "error")[i], i);
    assert.equal(await figure.get("attempt"), null);
  }
});

test("a forged attempt, written as docs/sharing.md says, counts only if it fits", async (t) => {
  const figure = await openMarkup(t, STEPS);
  await figure.load("####");
  const [, link] = (await figure.get("state")).split("shape=");
  const forge = async (...xs) => {
    const zigzag = (number) => (number << 1) ^ (number >> 31);
    const points = xs.flatMap((x, i) => [zigzag(x - (xs[i - 1] ?? 0)), 0]);
    const bytes = Buffer.from([4, 0, ...points]);
    const sum = gzipSync(Buffer.concat([Buffer.from(`try ${link}`), bytes])).subarray(-8, -4);
    const attempt = Buffer.concat([bytes, sum]).toString("base64url");
    await figure.set({ state: `v=2&mode=try&attempt=${attempt}&shape=${link}` });
    return figure.get("attempt");
  };
  assert.deepEqual(await forge(0, 1, 2, 3), { solved: true, dominoes: 2n });
  assert.deepEqual(await forge(0, 1, 1, 2), { solved: false, dominoes: 0n });
  assert.match(await figure.text(".message"), /does not fit this shape/);
});

test("the links and the autosave of version 2 open, and are checked again", async (t) => {
  const figure = await openMarkup(t, STEPS);
  const links = JSON.parse(await fixture("version-2/links.json"));
  for (const [name, state] of Object.entries(links)) {
    await figure.set({ state });
    await figure.until((element) => element.attempt);
    const expected =
      name === "try" ? { solved: false, dominoes: 2n } : { solved: name !== "wrong" };
    assert.deepEqual(await figure.get("attempt"), expected, name);
    assert.equal(await figure.get("state"), state);
  }
  const stored = JSON.parse(await fixture("version-2/autosave.json"));
  await headline(await open(t, "/", { stored }), "2 of 3 laid");
});

test("an error from try-it-yourself goes when it is left", async (t) => {
  const markup = '<polypack-playground example="huge-chessboard" mode="try"></polypack-playground>';
  const figure = await openMarkup(t, markup);
  await headline(figure, "0 of");
  await figure.click("Fill at random");
  assert.match(await figure.text(".message"), /up to 20,000 cells/);
  await figure.click("Show the answer");
  await headline(figure, "dominoes");
  assert.equal(await figure.text(".message"), "");
});
