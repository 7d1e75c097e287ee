// What was on screen comes back, and a new shape starts from the attributes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { Driver, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";
import { choose, fillStorage, hasArea, PHONE, paste, press, savedStates, says } from "./site.mjs";

const { open, openMarkup, site } = await setUp(after);

const BOX = "v=1&shape=BAICAAQDBixXbJs";
const slider = (figure) => figure.element.getByRole("slider", { name: "Stretch" });

async function screenOf(figure) {
  await figure.settled();
  return [await figure.get("state"), await figure.get("example"), await figure.text(".caption")];
}

test("the problem, the stretch, the offset, the step and the zoom outlast a reload and the lesson", async (t) => {
  const figure = await open(t);
  const { page } = figure;
  await figure.settled();
  for (const change of [
    () => figure.click("Squares"),
    () => slider(figure).fill("40"),
    () => figure.click("Dominoes"),
    () => figure.click("Previous step"),
    () => figure.set({ offset: 4 }),
    () => figure.click("Zoom in"),
  ]) {
    await change();
    const before = await screenOf(figure);
    await page.reload();
    assert.deepEqual(await screenOf(figure), before, `${change}`);
  }
  const before = await screenOf(figure);
  for (const goBack of [() => page.goBack(), () => page.getByRole("link").first().click()]) {
    await page.getByRole("link", { name: "the lesson" }).click();
    await page.waitForURL(/lesson/);
    await goBack();
    await page.waitForURL((url) => !/lesson/.test(url));
    assert.deepEqual(await screenOf(figure), before);
  }
  assert.deepEqual(await savedStates(figure), [], "an example that is only looked at");
});

test("a stretch that is undone and slid back stays so", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await slider(figure).fill("100");
  await figure.settled();
  await figure.canvas.click();
  await figure.click("Undo");
  await slider(figure).fill("0");
  await figure.page.reload();
  assert.equal((await figure.settled()).area, 572n);
});

test("a question with nothing marked is still a question after a reload", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await figure.click("Try it yourself");
  await figure.page.reload();
  await says(figure, ".headline", "0 of 285");
  await figure.menu("Questions");
  await figure.click("Prove that no more fit");
  await figure.page.reload();
  await says(figure, ".headline", "Your turn");
});

test("Back finds a shape that was never saved, however many have come since", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await choose(figure, "another");
  await figure.until((element) => element.result && !element.example);
  const before = await screenOf(figure);
  await figure.page.goto(`${figure.page.url()}#${BOX}`);
  await hasArea(figure, 6);
  for (const name of ["chessboard", "balanced", "aztec", "wafer", "misaligned", "odd-length"]) {
    await choose(figure, name);
    await figure.until((element, name) => element.example === name, name);
  }
  await figure.page.goBack();
  await figure.until((element) => element.result && !element.example);
  assert.deepEqual(await screenOf(figure), before);
});

test("a drawing that another tab changes while this one is away is kept in both versions", async (t) => {
  const first = await open(t);
  await first.load("##");
  await first.drag([2.5, 0.5]);
  const home = first.page.url();
  await first.page.getByRole("link", { name: "the lesson" }).click();

  const second = new Driver(await first.page.context().newPage());
  await second.page.goto(home);
  await hasArea(second, 3);
  await second.drag([3.5, 0.5]);
  await first.page.goBack();
  await hasArea(first, 3);
  const both = [await first.get("state"), await second.get("state")];
  assert.deepEqual((await savedStates(first)).sort(), both.sort());
});

test("with a full storage, the drawing is in Download all and outlasts a reload", async (t) => {
  const figure = await open(t);
  const { page } = figure;
  await figure.load("##");
  await page.evaluate(fillStorage);
  await figure.drag([2.5, 0.5]);
  await press(figure, "Saved");
  const [file] = await Promise.all([page.waitForEvent("download"), press(figure, "Download all")]);
  const { drawings } = JSON.parse(readFileSync(await file.path()));
  assert.equal(drawings[0].state, await figure.get("state"));
  await page.reload();
  await hasArea(figure, 3);
  await page.locator("#warning", { hasText: "full" }).waitFor();
});

test("a drawing that is cut off is left out of those that a file adds", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await press(figure, "Saved");
  const drawings = [BOX, BOX.slice(0, -3)].map((state, time) => ({ state, time }));
  const buffer = Buffer.from(JSON.stringify({ version: 1, drawings }));
  const file = { name: "mine.json", mimeType: "application/json", buffer };
  await figure.page.locator("dialog > .actions input").setInputFiles(file);
  await figure.page.getByText("Added 1 drawing. Damaged, and left out: 1.").waitFor();
  assert.deepEqual(await savedStates(figure), [BOX]);
});

test("Undo at full stretch gives all the stretch that there is room for, as does its old link", async (t) => {
  const figure = await open(t);
  await figure.load("0 0, 9 0, 9 9, 0 9");
  await figure.drag([4.5, 4.5]);
  await slider(figure).fill("100");
  await figure.settled();
  const stretch = await figure.get("stretch");
  await figure.click("Undo");
  const result = await figure.settled();
  assert.ok(result.corners === 4 && result.area > 10n ** 29n);
  assert.deepEqual(await figure.heard("error"), []);

  const broken = (await figure.get("state")).replace(/stretch=\d+/, `stretch=${stretch}`);
  assert.deepEqual(await (await open(t, `/#${broken}`)).settled(), result);
  await figure.canvas.click();
  assert.equal((await figure.settled()).area, result.area - 1n);
});

test("a new shape has nothing of the state, the stretch or the example before it", async (t) => {
  const figure = await openMarkup(t, tag());
  await figure.set({ state: `v=3&stretch=100&problem=squares&stage=sweep&${BOX.slice(4)}` });
  assert.equal((await figure.set({ shape: "###/###" })).dominoes, 3n);
  await slider(figure).fill("30");
  assert.equal((await figure.set({ shape: "####/####" })).dominoes, 4n);

  const playground = await open(t);
  await playground.settled();
  await choose(playground, "paper-offset");
  await playground.until((element) => element.result && element.offset === "paper");
  await playground.click("Clear");
  assert.match(await playground.get("state"), /^v=1&shape=/);
  await playground.click("Undo");
  assert.equal(await playground.get("example"), "paper-offset");
  assert.equal(await playground.get("offset"), "paper");
  assert.deepEqual(await savedStates(playground), []);
});

test("Embed's preview is the tag that it writes, and a folded, zoomed view opens there", async (t) => {
  const figure = await open(t);
  const { page } = figure;
  await figure.set({ example: "corridors" });
  await press(figure, "Embed");
  const preview = figure.other("#preview");
  await preview.settled();
  await preview.click("Next step");
  for (const _ of [1, 2]) await preview.click("Zoom in");
  assert.equal(await slider(preview).isVisible(), false);

  const attributes = ({ element }) =>
    element.evaluate((it) => it.getAttributeNames().map((name) => [name, it.getAttribute(name)]));
  const code = page.locator(".copyable textarea");
  const size = await preview.element.boundingBox();
  const copy = await open(t, site.add(`<!doctype html>${await code.first().inputValue()}`));
  await copy.element.evaluate((it, { width }) => {
    it.parentElement.style.width = `${width}px`;
  }, size);
  await copy.settled();
  const own = (await attributes(preview)).filter(([name]) => name !== "id");
  assert.deepEqual((await attributes(copy)).sort(), own.sort());
  assert.ok((await copy.picture()) === (await preview.picture()));

  await page.getByLabel("Add the Stretch slider").check();
  await slider(preview).waitFor();
  const framed = await open(t, site.add(`<!doctype html>${await code.last().inputValue()}`));
  await slider(new Driver(framed.page.frameLocator("iframe"))).waitFor();
});

test("next() before the first result is taken when that comes", async (t) => {
  const script = '<script>document.querySelector("polypack-playground").next()</script>';
  const figure = await openMarkup(t, tag('stage="shape"') + script);
  await says(figure, ".title", "Keep the even part");
});

test("a file with no cells leaves the drawing as it is", async (t) => {
  const figure = await open(t);
  await figure.settled();
  const white = await figure.page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 4, height: 4 });
    Object.assign(canvas.getContext("2d"), { fillStyle: "white" }).fillRect(0, 0, 4, 4);
    return canvas.toDataURL().split(",")[1];
  });
  await paste(figure, ",,,\n,,,\n");
  await says(figure, ".message.error", "no cells");
  for (const buffer of [Buffer.from("\n"), Buffer.from(",,\n,,"), Buffer.from(white, "base64")]) {
    await figure.click("Open…");
    const file = { name: "blank", mimeType: "", buffer };
    await figure.element.getByLabel("Choose a file").setInputFiles(file);
    await says(figure, "dialog .error", "no cells");
    assert.ok(await figure.button("Use this shape").isDisabled());
    await figure.page.keyboard.press("Escape");
  }
  assert.equal((await figure.get("result")).area, 572n);
});

test("an offset that is no whole number is named as such", async (t) => {
  const figure = await open(t);
  await figure.set({ stage: "offset" });
  for (const text of ["2.5", "-5"]) {
    await figure.element.getByLabel("Exact offset").fill(text);
    await says(figure, ".message.error", new RegExp(`offset must be .*"${text}"`));
  }
});

test("on a phone every menu is on the screen, and no hint covers the shape", async (t) => {
  const figure = await open(t, "/", PHONE);
  await figure.settled();
  for (const name of ["Questions", "Export", "More"]) {
    await figure.menu(name);
    const { x, width } = await figure.element.locator("[open] > .sheet").boundingBox();
    assert.ok(x >= 0 && x + width <= 390, name);
    await figure.page.keyboard.press("Escape");
  }
  await slider(figure).fill("100");
  await figure.settled();
  assert.equal(await figure.element.locator(".readout").isVisible(), false);
  await figure.click("Next step");
  const canvas = await figure.canvas.boundingBox();
  const readout = await figure.element.locator(".readout").boundingBox();
  assert.ok(readout.y >= canvas.y + canvas.height - 1);
});

test("under Trusted Types the worker starts, and Embed writes its code", async (t) => {
  const headers = { "content-security-policy": "require-trusted-types-for 'script'" };
  const index = readFileSync(new URL("../../dist/index.html", import.meta.url));
  const figure = await open(t, site.add(index, headers));
  await figure.settled();
  assert.ok(figure.page.workers().length > 0);
  await press(figure, "Embed");
  for (const code of await figure.page.locator(".copyable textarea").all())
    assert.match(await code.inputValue(), /^<(script|iframe) /);
});
