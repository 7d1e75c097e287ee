// The first minute: the opening screen, and the Stretch slider.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { withAddresses } from "../../scripts/site.mjs";
import { dist, holed, INK, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";
import { downloaded } from "./site.mjs";

const { open, openMarkup } = await setUp(after);

const slider = (figure) => figure.element.getByRole("slider", { name: "Stretch" });
const counts = (figure) => figure.element.locator(".stretch dd").allInnerTexts();
const exactCells = (figure) => figure.element.locator(".stretch dd").first().getAttribute("title");
const times = async (figure) => (await figure.text(".times")).replace(/\s+/g, " ");
const charted = (figure) => figure.element.locator('.chart[aria-busy="false"]').waitFor();

async function stretch(figure, notch) {
  await slider(figure).fill(`${notch}`);
  return figure.settled();
}

test("the cells run to thirty digits while the work stands still, and sliding back is exact", async (t) => {
  const figure = await open(t);
  await figure.set({ stage: "graph" });
  const [state, shape, picture] = [
    await figure.get("state"),
    await figure.get("shape"),
    await figure.picture(),
  ];
  let area = 572n;
  for (const notch of [10, 50, 100]) {
    const result = await stretch(figure, notch);
    assert.ok(result.area > 20n * area && (await figure.count(INK.pipe)) > 100);
    area = result.area;
    assert.equal(await exactCells(figure), area.toLocaleString("en"));
    assert.equal((await counts(figure))[2], "644");
    assert.deepEqual([await figure.get("stage"), await figure.get("shape")], ["graph", shape]);
  }
  assert.equal(`${area}`.length, 30);
  assert.deepEqual(await counts(figure), ["1.2·10²⁹", "166,800", "644"]);
  await charted(figure);
  assert.match(await times(figure), /^Our time: \d+ ms Naive: at least 10¹[¹²³⁴⁵] years$/);

  const copy = await open(t, `/#${await figure.get("state")}`);
  assert.equal((await copy.settled()).area, area);
  await copy.page.getByRole("button", { name: "Embed" }).click();
  assert.match(
    await copy.page.locator(".copyable textarea").first().inputValue(),
    /stretch="\d{14}"/,
  );
  await stretch(figure, 0);
  assert.equal(await figure.get("state"), state);
  assert.ok((await figure.picture()) === picture);
  assert.equal((await figure.heard("change")).length, 1);
});

test("the chart names both offsets, can be read as a table, and follows the offset and the problem", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await charted(figure);
  assert.match(await times(figure), /^Our time: \d+ ms Naive: \d+ ms$/);
  const rows = async () => {
    await charted(figure);
    const all = await figure.element.getByRole("table").getByRole("row").all();
    return Promise.all(all.map((row) => row.locator("*").allTextContents()));
  };
  let table = await rows();
  assert.deepEqual(table[0].slice(2), ["G* at the paper's offset 51", "G* at our offset 2"]);
  assert.deepEqual(table[4], ["5", "4,812", "4,778", "644"]);

  const { stages } = await figure.set({ offset: 7, stretch: 5 });
  table = await rows();
  assert.equal(table[0][3], "G* at our offset 7");
  assert.equal(table[4][3], stages.vertices.toLocaleString("en"));
  assert.equal((await counts(figure))[2], table[4][3]);

  await figure.set({ problem: "squares", stretch: 1, shape: "####/####" });
  assert.deepEqual((await rows())[1], ["1", "2", "2"]);
  // How far either method gets would tell whether there is a tiling.
  await figure.set({ answer: "hidden" });
  await figure.frames();
  assert.doesNotMatch(await figure.element.locator(".stretch").textContent(), /\d/);
});

test("the chart is exported with its labels and counts", async (t) => {
  const figure = await open(t);
  await figure.settled();
  await stretch(figure, 100);
  await charted(figure);
  for (const name of ["Chart as SVG", "Chart as TikZ"]) {
    await figure.element.locator("summary", { hasText: "Export" }).click();
    const file = await downloaded(figure.page, name);
    assert.match(file, /G\* at the paper's offset 51: 166,800/);
    assert.match(file, /Naive: at least 10/);
  }
});

test("drawing on a stretched shape makes it the drawing, and Undo takes that back", async (t) => {
  const figure = await open(t);
  assert.equal((await figure.load("###/###/###", "&stretch=3")).area, 81n);
  assert.equal((await figure.drag([0.5, 0.5])).area, 80n);
  assert.deepEqual([await figure.get("stretch"), await slider(figure).inputValue()], [1, "0"]);
  await figure.click("Undo");
  assert.deepEqual([(await figure.settled()).area, await figure.get("stretch")], [81n, 3]);
  assert.equal((await stretch(figure, 0)).area, 9n);
});

test("a tag stretches squares too, and one that goes past the limit is refused by name", async (t) => {
  const figure = await openMarkup(t, tag('example="shifted-rows" stretch="1000" controls="steps"'));
  const { area, tileable } = await figure.settled();
  assert.ok(tileable && area > 10n ** 6n && (await slider(figure).isVisible()));
  await figure.element.evaluate((element) => element.setAttribute("stretch", "1e15"));
  const message = await figure.element.locator(".message.error").innerText();
  assert.equal(await figure.get("result"), null);
  const [, advised] = message.match(/^stretch.*limit.*try ([\d,]+)/);
  assert.ok((await figure.set({ stretch: advised.replaceAll(",", "") })).tileable);
  assert.equal(await figure.text(".message"), "");
  await figure.set({ stretch: null });
  assert.equal(await slider(figure).isVisible(), false);
});

test("an intricate shape ends at the last stretch that was asked for", async (t) => {
  const figure = await open(t);
  const rings = JSON.parse(holed(300)).rings.map((ring) =>
    ring.map((point) => point.map((n) => Math.floor(n / 1e9) + (n % 100))),
  );
  await figure.set({ shape: JSON.stringify(rings) });
  for (const notch of [20, 60, 90]) await slider(figure).fill(`${notch}`);
  const { area } = await stretch(figure, 100);
  assert.ok(area > 10n ** 29n);
  assert.equal(await exactCells(figure), area.toLocaleString("en"));
});

test("the first screen has at most 32 controls, only the chart's terms of the paper, and fits a phone", async (t) => {
  const figure = await open(t);
  await figure.settled();
  const controls = figure.page.locator(
    ":is(a, button, input, select, summary, [tabindex='0']):visible",
  );
  assert.ok((await controls.count()) <= 32, `${await controls.count()}`);
  const words = (await figure.element.locator(".frame > :not(.bar):visible").allInnerTexts()).join(
    " ",
  );
  assert.doesNotMatch(words, /\b(P|Q|core|pipes?|channels?|vertices|blocks?)\b/i);
  assert.match(words, /Drag Stretch.*G\*, the cells near a corner.*offset says how near/s);

  const phone = await open(t, "/", { viewport: { width: 390, height: 664 }, isMobile: true });
  await phone.settled();
  assert.ok((await phone.canvas.boundingBox()).height >= 260);
  for (const part of [
    phone.canvas,
    phone.element.locator(".headline"),
    slider(phone),
    phone.button("Play"),
  ]) {
    const { y, height } = await part.boundingBox();
    assert.ok(y >= 0 && y + height <= 664, `${part}`);
  }
});

test("the page shows the opening picture until its script has come", async (t) => {
  const figure = await open(t, "/icon.svg");
  const { page } = figure;
  const stalled = new Promise((resolve) => page.route("**/*.wasm", resolve));
  await page.goto(new URL("/", page.url()).href, { waitUntil: "commit" });
  await page.waitForFunction(() => document.querySelector("#opening img")?.naturalWidth > 0);
  assert.equal(readFileSync(join(dist, "opening.svg"), "utf8").match(/ rx=/g).length, 285);
  await (await stalled).continue();
  await figure.settled();
  assert.equal(await page.locator("#opening").count(), 0);
});

test("a published site names its preview picture in full, and links to its source", () => {
  const page = readFileSync(join(root, "www/site/index.html"), "utf8");
  const published = withAddresses(page, {
    SITE_URL: "https://a.example/b",
    SOURCE_URL: "https://c.example/d",
  });
  assert.match(published, /og:image" content="https:\/\/a.example\/b\/preview.png"/);
  assert.match(published, /href="https:\/\/c.example\/d\/#documentation"/);
  assert.doesNotMatch(withAddresses(page, {}), /%SITE|%SOURCE|Source/);
  assert.equal(readFileSync(join(dist, "preview.png")).toString("latin1", 1, 4), "PNG");
});

test("Play gives a long caption longer than a short one", async (t) => {
  const long = `<span slot="even">${"word ".repeat(40)}</span>`;
  const figure = await openMarkup(
    t,
    tag('stage="shape" controls="steps"', `<span slot="shape">Look.</span>${long}`),
  );
  await figure.settled();
  const { clock } = figure.page;
  await clock.install();
  await clock.pauseAt(Date.now() + 60_000);
  await figure.element.evaluate((element) => element.play());
  const stageAfter = async (milliseconds) =>
    (await clock.runFor(milliseconds)) ?? figure.get("stage");
  assert.equal(await stageAfter(3100), "even");
  await figure.until(() => window.heard.at(-1).detail.stage === "even");
  assert.deepEqual([await stageAfter(10_000), await stageAfter(2000)], ["even", "channels"]);
});
