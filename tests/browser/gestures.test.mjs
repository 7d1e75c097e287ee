// Only a gesture that is aimed at the picture changes it, and a hidden exercise offers only itself.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";
import {
  choose,
  doubleClick,
  hasArea,
  hasLaid,
  middleOf,
  PHONE,
  paste,
  press,
  savedStates,
  says,
  swipe,
} from "./site.mjs";

const { open, openMarkup } = await setUp(after);

const BOX = "shape=BAICAAQDBixXbJs";
const TALL = '<div style="height: 300vh"></div>';
const scrolled = ({ page }) => page.evaluate(() => scrollY);

test("a click that closes a dialog or a menu draws nothing, by mouse or by finger", async (t) => {
  const stored = { "polypack.drawing.a": JSON.stringify({ state: `v=1&${BOX}`, time: 1 }) };
  const figure = await open(t, "/", { stored, hasTouch: true });
  const { page } = figure;
  await hasArea(figure, 6);
  const doubleTap = async (_, place) => {
    await page.touchscreen.tap(...place);
    await page.touchscreen.tap(...place);
  };
  const inDialog = (name) => page.getByRole("dialog").getByRole("button", { name, exact: true });
  for (const twice of [doubleClick, doubleTap]) {
    for (const [opener, closer] of [
      ["Saved", "Open"],
      ["Share", "Close"],
      ["Open…", "Use this shape"],
    ]) {
      await press(figure, opener);
      if (opener === "Open…") await figure.element.getByLabel("Or type").fill("###\n###");
      await inDialog(closer).click({ trial: true });
      await twice(page, await middleOf(inDialog(closer)));
      assert.equal((await figure.settled()).area, 6n, closer);
    }
  }
  for (const menu of ["Questions", "Export", "More", "About"]) {
    await page.locator("summary", { hasText: menu }).click();
    await figure.canvas.click({ position: { x: 30, y: 200 } });
    assert.equal((await figure.settled()).area, 6n, menu);
  }
  assert.ok((await savedStates(figure)).every((state) => state.endsWith(BOX)));
  await figure.canvas.click({ position: { x: 30, y: 200 } });
  await hasArea(figure, 7);
});

test("a double click on Next question does not reach the button that takes its place", async (t) => {
  const figure = await open(t);
  await figure.set({ mode: "quiz", stage: "channels" });
  await figure.click("There is no hole");
  await figure.click("Show the answer");
  const next = await middleOf(figure.button("Next question"));
  await figure.page.mouse.click(...next);
  await says(figure, ".caption", "Earlier channels");
  await figure.page.mouse.move(...(await middleOf(figure.button("Another shape"))));
  await figure.page.mouse.down({ clickCount: 2 });
  await figure.page.mouse.up({ clickCount: 2 });
  assert.deepEqual([(await figure.settled()).area, await figure.get("step")], [572n, 2]);
});

test("a swipe over a board scrolls the page and changes nothing, solved or not", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps"') + TALL, PHONE);
  for (const [options, prepare] of [
    ["&mode=try", () => {}],
    ["&mode=try", () => figure.click("Fill at random")],
    ["&mode=quiz&stage=proof", () => {}],
    ["&mode=quiz&stage=channels", () => {}],
  ]) {
    await figure.load("0 -4, 2 -4, 2 4, 0 4", options);
    await prepare();
    await figure.page.evaluate(() => scrollTo(0, 0));
    const before = await figure.get("state");
    await swipe(figure.page, await figure.pixel(0.5, -3.5), await figure.pixel(0.5, 4.5));
    await figure.page.waitForFunction(() => scrollY > 100);
    assert.equal(await figure.get("state"), before, options);
  }
});

test("a finger traces a path from an uncovered cell", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps"') + TALL, PHONE);
  await figure.load("#.\n#.\n##", "&mode=quiz&stage=matching");
  await swipe(figure.page, await figure.pixel(0.5, 2.5), await figure.pixel(0.5, 0.5));
  await swipe(figure.page, await figure.pixel(0.5, 0.5), await figure.pixel(1.9, 0.5));
  assert.equal(await scrolled(figure), 0);
  await figure.click("Check");
  await says(figure, ".headline", "Correct");
});

test("in a worksheet, a stray tap and Lift all can be undone", async (t) => {
  const question = tag('shape="##" mode="try" answer="hidden"');
  const markup = `<polypack-worksheet name="w" student="Ada">${question}</polypack-worksheet>`;
  const figure = await openMarkup(t, markup);
  await hasLaid(figure, 0);
  await figure.click("Fill at random");
  const tap = () => figure.canvas.click();
  for (const [spoil, undo] of [
    [tap, () => figure.click("Undo")],
    [() => figure.click("Lift all"), () => figure.page.keyboard.press("ControlOrMeta+z")],
  ]) {
    await spoil();
    await hasLaid(figure, 0);
    await undo();
    await figure.page.getByText("1 of 1 solved").waitFor();
  }
  await figure.page.reload();
  await hasLaid(figure, 1);
});

test("one click of the eraser on a band takes one cell, and leaves it under the pointer", async (t) => {
  const figure = await open(t);
  const { area } = await figure.set({ example: "huge-chessboard" });
  await figure.click("Eraser");
  await figure.canvas.hover();
  await figure.frames();
  const before = await figure.text(".readout");
  await figure.canvas.click();
  assert.equal((await figure.settled()).area, area - 1n);
  await figure.canvas.hover();
  await figure.frames();
  assert.equal(await figure.text(".readout"), before);
});

test("Ctrl+Z during a rectangle drawn by keys takes back only that", async (t) => {
  const figure = await open(t);
  await figure.load("##");
  await figure.drag([2.5, 0.5]);
  for (const key of ["r", "ArrowUp", "Space", "ArrowUp", "ControlOrMeta+z", "ArrowUp"])
    await figure.page.keyboard.press(key);
  assert.equal((await figure.settled()).area, 3n);
});

test("a hidden exercise offers only itself, with any controls, until it is solved", async (t) => {
  const figure = await openMarkup(t, tag('shape="###" mode="try" answer="hidden"'));
  const offered = () =>
    figure.element.locator(":is(button, summary, select):visible").allInnerTexts();
  await hasLaid(figure, 0);
  const own = /^(Export|Clear|Zoom (in|out)|Fit|Hint|Fill at random|Lift all|Undo|Redo)$/;
  for (const controls of ["steps", "lecture", "full"]) {
    await figure.set({ controls });
    assert.deepEqual(
      (await offered()).filter((name) => !own.test(name)),
      [],
      controls,
    );
    await figure.canvas.focus();
    for (const key of ["b", "End", ".", "p", "PageDown", "Escape"])
      await figure.page.keyboard.press(key);
    await paste(figure, "####");
    await figure.element.evaluate((element) => element.next() ?? element.play());
    assert.deepEqual([(await figure.settled()).area, await figure.get("mode")], [3n, "try"]);
  }
  await figure.click("Fill at random");
  await figure.click("Show the answer");
  await says(figure, ".headline", "1 domino");
});

test("the playground leaves a hidden exercise for another drawing, and Undo returns to it", async (t) => {
  const figure = await open(t, `/#v=2&mode=try&answer=hidden&${BOX}`);
  await hasLaid(figure, 0);
  assert.equal(await figure.page.getByRole("button", { name: "Embed" }).isVisible(), false);
  await choose(figure, "chessboard");
  await says(figure, ".headline", "30 dominoes");
  await figure.click("Undo");
  await says(figure, ".headline", /^0 laid/);
});

test("a wrong answer is told what is wrong, and the picture shows no right one", async (t) => {
  for (const [attributes, denial, reason] of [
    ['example="misaligned"', "It never stops", /does stop/],
    ['stage="channels"', "There is no hole", /There is a hole/],
    ['stage="matching"', "There is none", /There is one/],
  ]) {
    const figure = await openMarkup(t, tag(`${attributes} mode="quiz" controls="steps"`));
    await says(figure, ".headline", "Your turn");
    await figure.frames();
    const before = await figure.picture();
    await figure.click(denial);
    await says(figure, ".caption", reason);
    assert.ok((await figure.picture()) === before, attributes);
  }
});
