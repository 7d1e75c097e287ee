// Pages on paper. Each PDF is read back by PDF.js.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { open, openMarkup, site } = await setUp(after);

const DARK_GROUND = "#16181d";
const reader = new URL("../../node_modules/unpdf/dist/", import.meta.url);
for (const file of readdirSync(reader).filter((file) => file.endsWith(".mjs")))
  site.add(readFileSync(new URL(file, reader)), { "content-type": "text/javascript" }, `/${file}`);

/** Prints the page, and gives each sheet's text and the colours on it. */
async function print(page) {
  const pdf = await page.pdf({ format: "A4" });
  return page.evaluate(async (base64) => {
    const { getDocument } = await import("/pdfjs.mjs");
    const printed = await getDocument({ data: atob(base64) }).promise;
    const sheets = [];
    for (let number = 1; number <= printed.numPages; number++) {
      const sheet = await printed.getPage(number);
      const viewport = sheet.getViewport({ scale: 2 });
      const { width, height } = viewport;
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      await sheet.render({ canvas, viewport, intent: "print" }).promise;
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      const counts = new Map();
      for (let i = 0; i < data.length; i += 4) {
        const colour = (1 << 24) | (data[i] << 16) | (data[i + 1] << 8) | data[i + 2];
        if (colour !== 0x1ffffff) counts.set(colour, (counts.get(colour) ?? 0) + 1);
      }
      const common = [...counts].filter(([, count]) => count > 100);
      const { items } = await sheet.getTextContent();
      sheets.push({
        text: items.map(({ str }) => str).join(" "),
        colours: common.map(([colour]) => `#${colour.toString(16).slice(1)}`),
      });
    }
    return sheets;
  }, pdf.toString("base64"));
}

test("the lesson prints every figure, in light colours and without buttons, unscrolled", async (t) => {
  const { page } = await open(t, "/lesson.html", { colorScheme: "dark" });
  // Each figure draws its outlines in an ink of its own, too far from the next to round to it.
  const inks = await page.evaluate(() =>
    [...document.querySelectorAll("polypack-playground")].map((figure, i) => {
      const ink = `#2000${(32 + 5 * i).toString(16)}`;
      figure.style.setProperty("--polypack-text", ink);
      return ink;
    }),
  );
  assert.ok(inks.length > 10);
  const sheets = await print(page);
  const colours = sheets.flatMap((sheet) => sheet.colours);
  for (const [i, ink] of inks.entries()) {
    const sheetsWithIt = colours.filter((colour) => colour === ink).length;
    assert.equal(sheetsWithIt, 1, `figure ${i} is on ${sheetsWithIt} sheets`);
  }
  assert.ok(colours.includes(INK.lying) && !colours.includes(DARK_GROUND));
  assert.ok(sheets.at(-1).text, "the last sheet is blank");

  await page.emulateMedia({ media: "print" });
  assert.equal(await page.locator("polypack-playground :is(button, input):visible").count(), 0);
});

test("print() in a script has its figures too, even as the page loads", async (t) => {
  const hidden = `<div hidden>${tag('id="far" controls="steps" example="aztec"')}</div>`;
  // While print() runs, its caller is on the stack, so no promise settles.
  const script = `<script>dispatchEvent(new Event("beforeprint"));
    caption = far.shadowRoot.querySelector(".caption").textContent;
    dispatchEvent(new Event("afterprint"))</script>`;
  const { page } = await openMarkup(t, hidden + script);
  assert.match(await page.evaluate(() => window.caption), /72 dominoes/);
});

test("a figure prints its caption and legend, and is as it was afterwards", async (t) => {
  const dark = "--polypack-background: black; --polypack-horizontal: navy; height: 400px";
  const figure = await openMarkup(
    t,
    tag(`example="chessboard" theme="dark" style="${dark}"`) +
      tag('example="aztec" controls="lecture" style="--polypack-vertical: teal"'),
  );
  await figure.settled();
  const [picture, state] = [await figure.picture(), await figure.get("state")];
  const [{ text, colours }] = await print(figure.page);
  assert.match(text, /30 dominoes.*Uncovered cell.*72 dominoes/);
  assert.doesNotMatch(text, /Play|Export|Brush/);
  const isPrinted = [INK.lying, "#008080", "#000080"].map((colour) => colours.includes(colour));
  assert.deepEqual(isPrinted, [true, true, false], "colours for a dark ground are dropped");

  await figure.until(
    (element, picture) => element.shadowRoot.querySelector("canvas").toDataURL() === picture,
    picture,
  );
  assert.equal(await figure.get("state"), state);
});
