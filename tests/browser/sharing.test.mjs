// Links, the Embed dialog, exports, and the stored formats that every later version must open.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { transform } from "esbuild";
import { init, verify } from "../../lib/index.js";
import { Driver, setUp } from "./harness.mjs";

const { open, site } = await setUp(after);

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/version-1/${name}`, import.meta.url), "utf8").trim();

async function dialogTexts({ page }, name) {
  await page.getByRole("button", { name, exact: true }).click();
  const texts = await page.getByRole("dialog", { name }).locator("textarea").allTextContents();
  await page.keyboard.press("Escape");
  return texts;
}

async function exported(figure, item) {
  await figure.menu("Export");
  const [download] = await Promise.all([
    figure.page.waitForEvent("download"),
    figure.button(item).click(),
  ]);
  return readFileSync(await download.path());
}

test("a link brings back the shape, the options, the step and the view", async (t) => {
  const figure = await open(t);
  await figure.set({
    example: "huge-chessboard",
    offset: 5,
    stage: "matching",
    step: 1,
    view: "scale",
  });
  await figure.click("Next uncovered");
  await figure.click("Dismiss");
  const [link] = await dialogTexts(figure, "Share");
  assert.ok(new URL(link).hash.length < 220, link);

  const copy = await open(t, link);
  assert.deepEqual(await copy.settled(), await figure.get("result"));
  assert.equal(await copy.get("state"), await figure.get("state"));
  assert.equal(await copy.picture(), await figure.picture());
});

/** The figures that the Embed dialog's tag and iframe give. */
async function embedded(t, [tag, iframe]) {
  const inline = await open(t, site.add(`<!doctype html><meta charset="utf-8">${tag}`));
  const { page } = await open(t, site.add(`<!doctype html>${iframe}`));
  const figures = [inline, new Driver(page.frameLocator("iframe"))];
  for (const figure of figures) await figure.settled();
  return figures;
}

test("the Embed dialog's tag and iframe keep the shape, the step and the view", async (t) => {
  const figure = await open(t);
  for (const [shape, spelling] of [
    [{ example: "shifted-rows", stage: "sweep", step: 4 }, /shape="[.#]+\/[.#/]+"/],
    [{ example: "huge-chessboard", stage: null }, /shape="\[\[\[0,/],
    [{ shape: '{"rings": [[[-3, -1], [2, -1], [2, 2], [-3, 2]]]}' }, /shape="\[\[\[-3,/],
    [{ shape: "" }, /shape="\[\]"/],
  ]) {
    await figure.set(shape);
    await figure.click("Zoom in");
    const state = await figure.get("state");
    assert.match(state, /&at=/);
    const code = await dialogTexts(figure, "Embed");
    assert.match(code[0], spelling);
    for (const copy of await embedded(t, code)) assert.equal(await copy.get("state"), state);
  }
});

test("the Embed dialog's tag is right before its preview has loaded", async (t) => {
  const figure = await open(t);
  await figure.set({ shape: "-1 0\n1 0\n1 1\n-1 1" });
  const tag = await figure.page.evaluate(() => {
    document.getElementById("embed").click();
    return document.querySelector("dialog textarea").value;
  });
  const copy = await open(t, site.add(`<!doctype html>${tag}`));
  assert.deepEqual(await copy.settled(), await figure.get("result"));
});

test("Embed's options show in its preview and reach both copies, with captions as text", async (t) => {
  const figure = await open(t);
  await figure.settled();
  const dialog = figure.page.getByRole("dialog", { name: "Embed" });
  const preview = figure.other("#preview");
  const words = '"></span></polypack-playground><img src=x> é & ü';
  await figure.page.getByRole("button", { name: "Embed" }).click();
  await preview.settled();
  await dialog.getByText("Stages and captions").click();
  await dialog.getByRole("checkbox", { name: "Packing" }).uncheck();
  await preview.click("Next step");
  await dialog.getByLabel("Your own caption for “Even part”").fill(words);
  await dialog.getByRole("combobox", { name: "Controls" }).selectOption("lecture");
  await preview.frames();

  const code = await dialog.locator(".copyable textarea").allTextContents();
  const stages = "shape even channels offset pipes graph matching proof";
  for (const copy of [preview, ...(await embedded(t, code))]) {
    const options = ["stage", "stages", "answer", "controls"].map((name) => copy.get(name));
    assert.deepEqual(await Promise.all(options), ["even", stages, "shown", "lecture"]);
    await copy.element.getByText(words, { exact: true }).waitFor();
    assert.equal(await copy.page.locator("img[src=x]").count(), 0);
  }
  assert.deepEqual([await figure.get("stage"), await figure.get("answer")], ["packing", "shown"]);
});

test("Embed sets an exercise without its author's attempt", async (t) => {
  const figure = await open(t);
  await figure.load("####", "&mode=try");
  await figure.drag([0.5, 0.5], [1.5, 0.5]);
  assert.match(await figure.get("state"), /attempt=/);
  for (const copy of await embedded(t, await dialogTexts(figure, "Embed"))) {
    await copy.until((element) => element.attempt);
    assert.deepEqual(await copy.get("attempt"), { solved: false, dominoes: 0n });
  }
});

test("Embed picks the question or the explanation", async (t) => {
  const figure = await open(t);
  await figure.set({ stage: "even" });
  const { page } = figure;
  await page.getByRole("button", { name: "Embed" }).click();
  await figure.other("#preview").settled();
  const choose = (name, value) => page.getByRole("combobox", { name }).selectOption(value);
  const tagHas = (hasText) => page.locator(".copyable textarea", { hasText }).waitFor();
  await choose("Readers", "quiz");
  await choose("About", "channels");
  await tagHas('stage="channels" mode="quiz"');
  await page.getByRole("checkbox", { name: "Hide the answer" }).check();
  await tagHas('stage="channels" mode="quiz" answer="hidden"');
  await choose("Readers", "why");
  await choose("About", "pipes");
  await tagHas('stage="pipes" mode="why"');
  assert.deepEqual(await figure.heard("error"), []);
});

test("the query of embed.html fills in what its state leaves out", async (t) => {
  const query = "offset=9&answer=hidden&mode=try";
  const figure = await open(t, `/embed.html?${query}#${fixture("link.txt")}`);
  await figure.until((element) => element.result);
  const options = ["offset", "answer", "mode"].map((name) => figure.get(name));
  assert.deepEqual(await Promise.all(options), [5, "hidden", "try"]);
});

test("Share and Embed warn of an address that a class cannot reach", async (t) => {
  const figure = await open(t);
  await figure.settled();
  for (const name of ["Share", "Embed"]) {
    await figure.page.getByRole("button", { name }).click();
    await figure.page.getByText(/127\.0\.0\.1.*only on this computer/).waitFor();
    await figure.page.keyboard.press("Escape");
  }

  const source = readFileSync(new URL("../../www/site/address.ts", import.meta.url), "utf8");
  const { code } = await transform(source, { loader: "ts" });
  const { reachOf } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  for (const [reach, hosts] of [
    ["computer", "localhost:8080 app.localhost 127.8.0.1 0.0.0.0 [::1]"],
    ["network", "192.168.1.5 10.0.0.2 172.31.0.1 [fd00::1] [fe80::1] laptop laptop.local"],
    [undefined, "example.org localhost.example.org 10.example.org 172.32.0.1 [2001:db8::1]"],
  ]) {
    for (const host of hosts.split(" "))
      assert.equal(reachOf(new URL(`http://${host}/`)), reach, host);
  }
  assert.equal(reachOf(new URL("file:///dist/index.html")), "computer");
});

test("Present fills the screen, steps with a clicker, and can be left, with no full screen too", async (t) => {
  const likeAnIPhone = () => delete Element.prototype.requestFullscreen;
  for (const before of [undefined, likeAnIPhone]) {
    const figure = await open(t, "/", { before, viewport: { width: 400, height: 700 } });
    const { page } = figure;
    await figure.settled();
    await page.getByRole("button", { name: "Present" }).click();
    await page.waitForFunction((is) => !!document.fullscreenElement === is, !before);
    assert.deepEqual(await figure.element.boundingBox(), { x: 0, y: 0, width: 400, height: 700 });
    await figure.canvas.hover();
    await page.keyboard.press("PageDown");
    assert.deepEqual(
      [await figure.get("controls"), await figure.get("stage")],
      ["lecture", "even"],
    );
    if (before) await page.getByRole("button", { name: "Leave" }).click();
    else await page.evaluate(() => document.exitFullscreen());
    await page.locator("#present:focus").waitFor();
    assert.equal(await figure.get("controls"), "full");
  }
});

test("exports: the SVG and the PNG look alike, and the JSON files verify", async (t) => {
  const figure = await open(t);
  await figure.settled();
  const [svg, png] = [
    await exported(figure, "Picture as SVG"),
    await exported(figure, "Picture as PNG"),
  ];
  const unlike = await figure.page.evaluate(
    async (urls) => {
      const pixels = async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(900, 600).getContext("2d");
        context.drawImage(image, 0, 0, 900, 600);
        return context.getImageData(0, 0, 900, 600).data;
      };
      const [a, b] = await Promise.all(urls.map(pixels));
      return a.filter((value, i) => Math.abs(value - b[i]) > 60).length / a.length;
    },
    [
      `data:image/svg+xml;base64,${svg.toString("base64")}`,
      `data:image/png;base64,${png.toString("base64")}`,
    ],
  );
  assert.ok(unlike < 0.02, `${unlike} of the pixels differ`);
  assert.equal(svg.toString().match(/ rx=/g).length, 285);

  await init();
  const result = (await exported(figure, "Result as JSON")).toString();
  verify(await exported(figure, "Shape as JSON"), result);
  assert.equal(JSON.parse(result).dominoes, "285");

  await figure.set({ example: "huge-chessboard", view: "scale" });
  assert.ok((await exported(figure, "Picture as SVG")).length < 20_000);
  assert.ok((await exported(figure, "Result as JSON")).length < 5_000);
});

test("a link of version 1 opens", async (t) => {
  const figure = await open(t, `/#${fixture("link.txt")}`);
  const { dominoes, stages } = await figure.settled();
  assert.deepEqual([dominoes, stages.offset], [499999999999999999999999999998n, 5]);
  assert.deepEqual(
    [await figure.get("stage"), await figure.get("step"), await figure.get("view")],
    ["matching", 1, "scale"],
  );
  assert.match(await figure.get("state"), /at=999999999999999_999999999999998_0.5_0.5_28&/);
});

test("an autosave of version 1 opens", async (t) => {
  const figure = await open(t, "/", {
    stored: JSON.parse(fixture("autosave.json")),
  });
  const { area, corners, size } = await figure.settled();
  assert.deepEqual([area, corners, size, await figure.get("stage")], [572n, 34, 3, "sweep"]);
});
