// Opening, dropping and pasting shapes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { setUp } from "./harness.mjs";

const { open } = await setUp(after);

const input = (name) => fileURLToPath(new URL(`../fixtures/inputs/${name}`, import.meta.url));

async function start(t) {
  const figure = await open(t, "/", { permissions: ["clipboard-read", "clipboard-write"] });
  await figure.settled();
  return figure;
}

async function choose(figure, file) {
  await figure.click("Open…");
  await figure.element.getByLabel("Choose a file").setInputFiles(file);
}

async function paste({ page }, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

/** Drops a file on a part of the page, or pastes it there. */
const give = (target, how, name, type, bytes) =>
  target.evaluate(
    (target, [how, name, type, bytes]) => {
      const data = new DataTransfer();
      data.items.add(new File([new Uint8Array(bytes)], name, { type }));
      const init = { bubbles: true, composed: true, dataTransfer: data, clipboardData: data };
      target.focus();
      target.dispatchEvent(new (how === "drop" ? DragEvent : ClipboardEvent)(how, init));
    },
    [how, name, type, [...bytes]],
  );

const box = (figure) => figure.element.getByLabel("Or type or paste it");
const tick = (figure, name) => figure.element.getByRole("checkbox", { name });

const says = (figure, selector, hasText) => figure.element.locator(selector, { hasText }).waitFor();

test("a file is previewed, and the page says how it read it", async (t) => {
  const figure = await start(t);
  await choose(figure, input("grid-notepad.txt"));
  await says(figure, "dialog", /Read as grid, 5 × 8/);
  assert.ok(await figure.element.getByRole("img", { name: "Preview" }).isVisible());
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 33n);
});

test("a dropped wafer map asks which bins are cells", async (t) => {
  const figure = await start(t);
  const dataTransfer = await figure.page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["LOT=7\n.112.\n11311\n21111\n"], "wafer.txt"));
    return data;
  });
  await figure.canvas.dispatchEvent("drop", { dataTransfer });
  await says(figure, "dialog", /Tick the ones that are cells/);
  assert.doesNotMatch(await figure.element.locator("dialog").innerText(), /filled/);
  await tick(figure, /^1 /).check();
  await tick(figure, /^2 /).check();
  await says(figure, "dialog", /Read as .*2/);
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 12n);

  await figure.click("Review…");
  await says(figure, "dialog", /Read as .*1 and 2 are cells/);
  const ticks = [/^1 /, /^2 /, /^3 /].map((name) => tick(figure, name).isChecked());
  assert.deepEqual(await Promise.all(ticks), [true, true, false]);
  await box(figure).fill(`${await box(figure).inputValue()}12222`);
  await says(figure, "dialog", /Read as grid, 4 × 5, 1 and 2 are cells/);
});

test("a paste that could mean several shapes shows each as a picture, and one click takes one", async (t) => {
  const figure = await start(t);
  await paste(figure, "a,b,c,d\n0,0,5,5\n1,0,5,6\n1,1,5,7\n2,1,5,8\n");
  await says(figure, "dialog", /Which one is meant/);
  assert.equal((await figure.settled()).area, 572n);
  const choices = figure.element.locator(".choices button");
  await figure.until((element) => {
    const pictures = [...element.shadowRoot.querySelectorAll(".choices canvas")];
    return new Set(pictures.map((it) => it.width !== 300 && it.toDataURL())).size > 1;
  });
  await choices.filter({ hasText: "4 cells, 1 × 4" }).first().click();
  await figure.until((element) => element.result?.corners === 4 && element.result.area === 4n);

  await figure.click("Review…");
  const columns = figure.element.getByLabel("Columns");
  assert.equal(await columns.inputValue(), "c,d");
  await columns.fill("a,b");
  await says(figure, "dialog", /Read as/);
  await figure.click("Use this shape");
  await figure.until((element) => element.result?.corners === 8);
});

test("a tag's error gives the attribute to add, and adding it gives that reading", async (t) => {
  const figure = await start(t);
  await figure.element.evaluate(
    (element) => (element.shape = "a,b,c,d\n0,0,5,5\n1,0,5,6\n1,1,5,7\n2,1,5,8"),
  );
  await says(figure, ".message.error", /columns="c,d"/);
  const { area, corners } = await figure.set({ columns: "c,d" });
  assert.deepEqual([area, corners], [4n, 4]);
});

test("a paste is read at once, and a bad one leaves the drawing", async (t) => {
  const figure = await start(t);
  await paste(figure, "POLYGON ((0 0, 4 0, 4 2, 0 2, 0 0))");
  await says(figure, ".message", /Read as WKT/);
  assert.equal((await figure.settled()).area, 8n);
  await figure.canvas.focus();
  await paste(figure, "POLYGON ((0 0, 2.5 0, 2.5 2, 0 2, 0 0))");
  await says(figure, ".message.error", /2\.5/);
  assert.equal((await figure.settled()).area, 8n);
  await figure.click("Review…");
  assert.match(await box(figure).inputValue(), /^POLYGON .*2\.5 2/);
  await figure.click("Cancel");
  await figure.click("Undo");
  assert.equal((await figure.settled()).area, 572n);
});

test("an image that only the browser can open is read in either tone", async (t) => {
  const figure = await start(t);
  const url = await figure.page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 6, height: 4 });
    const context = canvas.getContext("2d");
    context.fillRect(0, 0, 6, 4);
    context.fillStyle = "white";
    context.fillRect(1, 1, 3, 2);
    return canvas.toDataURL("image/webp", 1);
  });
  await choose(figure, {
    name: "ring.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(url.split(",")[1], "base64"),
  });
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 18n);
  await figure.click("Review…");
  await tick(figure, /^dark/).uncheck();
  await tick(figure, /^light/).check();
  await says(figure, "dialog", /Read as .*a light pixel/);
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 6n);

  await figure.click("Open…");
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="5" height="2"><path d="M0 0h3v2H0"/></svg>';
  await give(box(figure), "drop", "bar", "", Buffer.from(svg));
  await says(figure, "dialog", /Read as image, 5 × 2/);
  // No canvas can be as wide.
  await give(box(figure), "drop", "long.svg", "", Buffer.from(svg.replace('"5"', '"70000"')));
  await says(figure, "dialog .error", /long.svg is 70000 × 2.*save it as PNG/);
});

test("a file is read by its content, as the command reads it", async (t) => {
  const figure = await start(t);
  for (const [name, type, area] of [
    ["long-thin.png", "image/png", 140_000n],
    ["life.rle", "image/rle", 8n],
    ["red-on-white.png", "text/plain", 7n],
    ["grid.txt", "image/png", 33n],
    // The browser would turn this picture, lighten its greys and show its second frame.
    ["turned-animated-gamma.png", "image/png", 5n],
  ]) {
    await give(figure.canvas, "drop", name, type, readFileSync(input(name)));
    await figure.until((element, area) => String(element.result?.area) === area, String(area));
  }
  assert.equal(await figure.get("oneLine"), "##./###");
});

test("an image may be pasted or dropped on the dialog's box", async (t) => {
  const figure = await start(t);
  await figure.click("Open…");
  await give(box(figure), "paste", "a.png", "image/png", readFileSync(input("long-thin.png")));
  await says(figure, "dialog", /Read as image, 70,000 × 2/);
  await give(box(figure), "drop", "b.png", "image/png", readFileSync(input("mask-0-1.png")));
  await tick(figure, /^light/).check();
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 7n);

  await figure.click("Open…");
  await figure.element.getByLabel("Choose a file").focus();
  await paste(figure, "###");
  await says(figure, "dialog", /Read as grid, 1 × 3/);
});

test("the dialog's format answers a question, and the preview follows it", async (t) => {
  const figure = await start(t);
  await choose(figure, input("cells-in-a-loop.txt"));
  await says(figure, "dialog", /Which one is meant/);
  const format = figure.element.getByRole("combobox", { name: "Format" });
  await format.selectOption("corners");
  await says(figure, "dialog", /Read as corner list, 6 points/);
  const preview = figure.element.getByRole("img", { name: "Preview" });
  const asCorners = await preview.evaluate((canvas) => canvas.toDataURL());
  await format.selectOption("wkt");
  await says(figure, "dialog .error", /POLYGON/);
  await format.selectOption("cells");
  await says(figure, "dialog", /Read as list of 6 cells/);
  assert.notEqual(await preview.evaluate((canvas) => canvas.toDataURL()), asCorners);
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 6n);
  await figure.click("Review…");
  assert.equal(await format.inputValue(), "cells");
});

test("a die list asks for its bins, and a PBM is read though it is called an image", async (t) => {
  const figure = await start(t);
  await choose(figure, input("die-list.txt"));
  await figure.element.getByRole("button", { name: /codes in 3.*1 is a cell/ }).click();
  await figure.until((element) => element.result?.area === 7n);
  await figure.click("Review…");
  await says(figure, "dialog", /Read as list of 9 positions/);
  assert.ok(await tick(figure, /^1 /).isChecked());
  await tick(figure, /^3 /).check();
  await figure.click("Use this shape");
  await figure.until((element) => element.result?.area === 8n);

  const buffer = Buffer.from("P4 8 1\n\xf0", "latin1");
  await choose(figure, { name: "bar.pbm", mimeType: "image/x-portable-bitmap", buffer });
  await figure.click("Use this shape");
  assert.equal((await figure.settled()).area, 4n);
});

test("a notice is not carried into a lecture, or over to the host's next shape", async (t) => {
  const figure = await start(t);
  for (const change of [{ example: "chessboard" }, { controls: "lecture" }]) {
    await paste(figure, "####");
    await says(figure, ".message", /Read as grid/);
    await figure.element.evaluate((element, change) => Object.assign(element, change), change);
    await figure.element.getByText(/Read as grid/).waitFor({ state: "hidden" });
  }
});
