// Links, the Embed dialog, exports, and the stored formats that every later version must open.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { init, verify } from "../../lib/index.js";
import { setUp } from "./harness.mjs";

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

test("the Embed dialog's tag and iframe show the same step", async (t) => {
  const figure = await open(t);
  await figure.set({ example: "shifted-rows", stage: "sweep", step: 4 });
  const caption = await figure.text(".caption");
  const [tag, iframe] = await dialogTexts(figure, "Embed");
  const embedded = await open(t, site.add(`<!doctype html>${tag}`));
  await embedded.settled();
  assert.equal(await embedded.text(".caption"), caption);
  const { page } = await open(t, site.add(`<!doctype html>${iframe}`));
  await page.frameLocator("iframe").getByText(caption).waitFor();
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
