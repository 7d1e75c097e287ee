// Whatever the visitor has: extensions, pens, keyboards, phones, frames and printers.

import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { Driver, dist, hostPage, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { open, openMarkup, site } = await setUp(after);

const ROOM = "0 0, 6 0, 6 4, 0 4";
const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true };

async function start(t, shape, options) {
  const figure = await open(t, "/", options);
  await figure.load(shape);
  return figure;
}

const area = async (figure) => (await figure.settled()).area;
const devtoolsOf = ({ page }) => page.context().newCDPSession(page);
const cameraOf = async (figure) =>
  new URLSearchParams(await figure.get("state")).get("at").split("_").map(Number);

/** The box of all that is painted over the picture, from the canvas's middle. */
function overlayBox(figure) {
  return figure.element.locator(".overlays canvas").evaluate((canvas) => {
    const { width, height } = canvas;
    const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
    const [xs, ys] = [[], []];
    for (let i = 0; i < width * height; i++) {
      if (data[4 * i + 3] === 0) continue;
      xs.push((i % width) - width / 2);
      ys.push(Math.floor(i / width) - height / 2);
    }
    return xs.length ? [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)] : null;
  });
}

test("under Dark Reader the picture is that of the dark theme", async (t) => {
  const figure = await openMarkup(t, tag('example="chessboard" theme="dark"'));
  await figure.settled();
  const dark = await figure.picture();
  await figure.set({ theme: "auto" });
  await figure.page.addScriptTag({ path: join(dist, "../node_modules/darkreader/darkreader.js") });
  await figure.page.evaluate(() => DarkReader.enable({}));
  await figure.until(({ shadowRoot }) => {
    const { backgroundColor } = getComputedStyle(shadowRoot.querySelector(".frame"));
    return !["rgb(252, 251, 248)", "rgb(22, 24, 29)"].includes(backgroundColor);
  });
  for (let i = 0; i < 3; i++) await figure.frames();
  assert.ok((await figure.picture()) === dark);
});

test("a pen draws while a palm rests, whichever lands first", async (t) => {
  const figure = await start(t, "", { hasTouch: true });
  const devtools = await devtoolsOf(figure);
  async function pen(type, ...place) {
    const [x, y] = await figure.pixel(...place);
    const press = { button: "left", buttons: type === "Released" ? 0 : 1, clickCount: 1 };
    const event = { type: `mouse${type}`, pointerType: "pen", x, y, ...press };
    await devtools.send("Input.dispatchMouseEvent", event);
  }
  async function palm(type, ...place) {
    const [x, y] = await figure.pixel(...place);
    const touchPoints = type === "End" ? [] : [{ x, y }];
    await devtools.send("Input.dispatchTouchEvent", { type: `touch${type}`, touchPoints });
    await figure.frames();
  }
  await palm("Start", 5, -5);
  await palm("Move", 7, -5);
  await pen("Pressed", 0.5, 0.5);
  await palm("Move", 9, -5);
  await pen("Moved", 3.5, 0.5);
  await pen("Released", 3.5, 0.5);
  await palm("Move", 11, -5);
  await palm("End");
  assert.equal(await area(figure), 4n);

  await pen("Pressed", 0.5, 2.5);
  await palm("Start", 5, -5);
  await pen("Moved", 3.5, 2.5);
  await palm("End");
  await pen("Moved", 5.5, 2.5);
  await pen("Released", 5.5, 2.5);
  assert.equal(await area(figure), 10n);
  assert.deepEqual(await cameraOf(figure), [0, 0, 0, 0, 20]);
});

test("keys work on Russian and Greek layouts, and by their letters on Latin ones", async (t) => {
  const figure = await start(t, ROOM);
  const devtools = await devtoolsOf(figure);
  async function press(key, code, modifiers = 0) {
    await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", key, code, modifiers });
    await figure.settled();
  }
  const tool = () => figure.canvas.getAttribute("data-tool");
  const CTRL = 2;
  await figure.drag([-2.5, 0.5]);
  await press("я", "KeyZ", CTRL);
  assert.equal(await area(figure), 24n);
  await press("υ", "KeyY", CTRL);
  assert.equal(await area(figure), 25n);
  await press("у", "KeyE");
  assert.equal(await tool(), "eraser");
  await press("ρ", "KeyR");
  assert.equal(await tool(), "rectangle");
  await press("ю", "Period");
  assert.equal(await figure.get("stage"), "proof");
  await press("z", "KeyY", CTRL);
  assert.equal(await area(figure), 24n);
});

test("a sideways scroll pans, and does not zoom", async (t) => {
  const figure = await start(t, ROOM);
  await figure.canvas.hover();
  await figure.page.mouse.wheel(60, 4);
  await figure.frames();
  assert.deepEqual(await cameraOf(figure), [3, 0, 0, 0, 20]);
});

test("in an exercise a first drag on the shape works, and one beside it scrolls", async (t) => {
  const markup = `${tag('controls="steps"')}<div style="height: 300vh"></div>`;
  const figure = await openMarkup(t, markup, PHONE);
  const upward = (x) => [0.5, 1.5].map((y) => [x, y]);
  await figure.load(ROOM, "&mode=try");
  await figure.swipe(upward(0.5));
  assert.equal((await figure.get("attempt")).dominoes, 1n);

  await figure.load(".#./###/.#.", "&mode=quiz&stage=proof");
  await figure.swipe([0.5, 2.5].map((y) => [1.5, y]));
  assert.match(await figure.get("state"), /attempt=/);
  assert.equal(await figure.page.evaluate(() => scrollY), 0);

  await figure.load(ROOM, "&mode=try");
  await figure.swipe([-4, 4].map((y) => [-3, y]));
  await figure.page.waitForFunction(() => scrollY > 0);
});

test("in a sandbox Scale works, and Export says what it needs, which is enough", async (t) => {
  const inner = site.add(hostPage(tag('shape="##/##"')));
  const frame = (id, sandbox) =>
    `<iframe id="${id}" sandbox="${sandbox}" src="${inner}" width="600" height="700"></iframe>`;
  const frames = frame("strict", "allow-scripts") + frame("free", "allow-scripts allow-downloads");
  const { page } = await open(t, site.add(`<!doctype html>${frames}`));
  const [strict, free] = ["#strict", "#free"].map((id) => new Driver(page.frameLocator(id)));
  await strict.settled();
  await strict.menu("More");
  await strict.click("Scale");
  assert.equal(await area(strict), 16n);
  await strict.menu("More");
  await strict.element.getByLabel("Factor").press("Enter");
  assert.equal(await area(strict), 64n);

  await strict.menu("Export");
  await strict.click("Picture as SVG");
  assert.match(await strict.text(".message"), /allow-downloads/);
  await free.menu("Export");
  await Promise.all([page.waitForEvent("download"), free.click("Picture as SVG")]);
});

test("folded, Go reaches and marks its cell, and edits leave the cursor in place", async (t) => {
  const figure = await open(t);
  const { area: whole } = await figure.set({ example: "huge-chessboard" });
  await figure.menu("More");
  await figure.element.getByLabel("x", { exact: true }).fill("5e14");
  await figure.element.getByLabel("y", { exact: true }).fill("123,456,789");
  await figure.click("Go");
  await figure.page.keyboard.press("m");
  await figure.frames();
  const [left, top, right, bottom] = await overlayBox(figure);
  assert.ok(left < 0 && top < 0 && right > 0 && bottom > 0 && right - left < 70);

  await figure.click("Eraser");
  assert.equal((await figure.drag([0, 0])).area, whole - 1n);
  assert.match(await figure.text(".readout"), /^x 500,000,000,000,000 +y 123,456,789$/m);
  for (const count of [2n, 3n, 4n]) {
    await figure.page.keyboard.press("ArrowRight");
    await figure.frames();
    const before = [await overlayBox(figure), await figure.text(".readout")];
    await figure.page.keyboard.press("Space");
    assert.equal(await area(figure), whole - count);
    assert.deepEqual([await overlayBox(figure), await figure.text(".readout")], before);
  }
});

test("the header passes on a paste, an undo and a dropped image", async (t) => {
  const figure = await start(t, ROOM, { permissions: ["clipboard-write"] });
  const { page } = figure;
  const hasArea = (cells) => figure.until((it, cells) => it.result?.area === cells, cells);
  await page.evaluate(() => navigator.clipboard.writeText("###"));
  await page.getByRole("button", { name: "Share" }).focus();
  await page.keyboard.press("ControlOrMeta+v");
  await hasArea(3n);
  await page.keyboard.press("ControlOrMeta+z");
  await hasArea(24n);

  const image = join(await mkdtemp(join(tmpdir(), "polypack-")), "shape.pbm");
  t.after(() => rm(dirname(image), { recursive: true }));
  await writeFile(image, "P1 3 2 1 1 0 1 1 1");
  const devtools = await devtoolsOf(figure);
  const data = { items: [], files: [image], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await devtools.send("Input.dispatchDragEvent", { type, x: 60, y: 20, data });
  await hasArea(5n);

  await figure.click("Open…");
  await figure.element.getByLabel("Choose a file").press("ControlOrMeta+z");
  await hasArea(24n);
});

test("the keyboard always has its cursor: on tabbing in, and after Length", async (t) => {
  const figure = await start(t, ROOM);
  const hasFocus = () => figure.canvas.evaluate((canvas) => canvas.matches(":focus"));
  assert.equal(await overlayBox(figure), null);
  while (!(await hasFocus())) await figure.page.keyboard.press("Tab");
  await figure.frames();
  assert.ok(await overlayBox(figure));
  await figure.page.keyboard.type("d ");
  await figure.page.keyboard.type(" ");
  await figure.frames();
  await figure.page.keyboard.type("12\n");
  assert.ok([48n, 72n].includes(await area(figure)));
  assert.ok(await hasFocus());
});

test("a link that is zoomed in on a desktop shows as much on a phone", async (t) => {
  const desktop = await start(t, ROOM);
  await desktop.page.getByRole("button", { name: "Share" }).click();
  const phone = await open(t, await desktop.page.getByLabel("Link").inputValue(), PHONE);
  await phone.settled();
  async function cellsInView(figure) {
    const [{ width, height }, camera] = [await figure.canvas.boundingBox(), await cameraOf(figure)];
    assert.deepEqual(camera.slice(0, 4), [0, 0, 0, 0]);
    return [width / camera[4], height / camera[4]];
  }
  const [sent, seen] = [await cellsInView(desktop), await cellsInView(phone)];
  assert.ok(
    sent.every((cells, axis) => cells <= seen[axis] && seen[axis] < 2 * cells),
    `${seen}`,
  );
});

test("Present stays after a double click, and can leave the captions out", async (t) => {
  const likeAnIPhone = () => delete Element.prototype.requestFullscreen;
  const figure = await open(t, "/", { before: likeAnIPhone });
  const { page } = figure;
  const [button, caption] = [
    (name) => page.getByRole("button", { name }),
    page.locator(".caption"),
  ];
  await figure.settled();
  await button("Present").dblclick();
  assert.deepEqual([await figure.get("controls"), await caption.isVisible()], ["lecture", true]);

  const { height } = await figure.canvas.boundingBox();
  await button("Captions").click();
  await caption.waitFor({ state: "hidden" });
  assert.ok((await figure.canvas.boundingBox()).height > height);
  await page.keyboard.press("ArrowRight");
  assert.equal(await figure.get("stage"), "even");
  await button("Leave").dblclick();
  assert.deepEqual([await figure.get("controls"), await caption.isVisible()], ["full", true]);
  assert.equal(await page.locator("dialog[open]").count(), 0);
});

test("a page with no doctype gives figures the sizes that they have with one", async (t) => {
  const tags = ['controls="none"', 'controls="lecture"', 'style="height: 500px"', ""];
  const markup = hostPage(tags.map((attributes) => tag(attributes)).join(""));
  async function sizes(text) {
    const figure = await open(t, site.add(text), { viewport: { width: 700, height: 3000 } });
    await figure.other("polypack-playground:last-of-type").settled();
    return figure.page
      .locator(".frame")
      .evaluateAll((frames) => frames.map((frame) => [frame.offsetWidth, frame.offsetHeight]));
  }
  assert.deepEqual(await sizes(markup.replace("<!doctype html>", "")), await sizes(markup));
});

test("figures that are printed side by side are not shrunk, so neither are their labels", async (t) => {
  const both = ['view="folded"', 'at="0_0_0_0_20"'].map((view) =>
    tag(`example="huge-chessboard" controls="steps" ${view}`),
  );
  const row = `<div style="display: grid; grid-template-columns: 1fr 1fr">${both.join("")}</div>`;
  const figure = await openMarkup(t, row);
  await figure.settled();
  await figure.page.evaluate(() =>
    matchMedia("print").addEventListener("change", ({ matches }) => {
      const figures = [...document.querySelectorAll("polypack-playground")];
      const dotsToAPixel = (canvas) => canvas.width / canvas.clientWidth;
      if (matches)
        window.printed = figures.map((it) => dotsToAPixel(it.shadowRoot.querySelector("canvas")));
    }),
  );
  await figure.page.pdf({ format: "A4" });
  // A picture for paper is painted with three.
  assert.deepEqual(await figure.page.evaluate(() => window.printed), [3, 3]);
});
