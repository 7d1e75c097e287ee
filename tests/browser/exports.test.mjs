// The whole run as a handout, a GIF and slides, and one picture as TikZ.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";

const { open, openMarkup, site } = await setUp(after);

/** Its sweep has one step for each of 600 edges. */
const COMB = `<polypack-playground problem="squares" size="1" shape="${"#.".repeat(300)}"></polypack-playground>`;

/** Workers never hear a request for a step past 20, so an export waits at its sixth frame. */
function stallLaterSteps() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message) {
    if ((message.call?.request.step ?? 0) <= 20) postMessage.call(this, message);
  };
}

async function figureOf(t, markup, options) {
  const figure = await openMarkup(t, markup, options);
  await figure.settled();
  return figure;
}

async function exported(figure, item) {
  await figure.menu("Export");
  const [download] = await Promise.all([
    figure.page.waitForEvent("download", { timeout: 120_000 }),
    figure.button(item).click(),
  ]);
  return readFile(await download.path());
}

/** The headings and captions of the handout, as a browser shows them. */
async function handoutOf(t, figure) {
  const { page } = await open(t, site.add(await exported(figure, "Run as handout")));
  const texts = (selector) => page.locator(selector).allTextContents();
  return { page, headings: await texts("h2"), captions: await texts("section p") };
}

async function captionsOnScreen(figure, stage) {
  await figure.set({ stage, step: 1 });
  const captions = [];
  for (let step = 1; step <= (await figure.heard("step")).at(-1).steps; step++) {
    await figure.set({ step });
    captions.push(await figure.element.locator(".caption").textContent());
  }
  return captions;
}

test("the handout and the slides follow `stages`, and an author's caption stays text", async (t) => {
  const figure = await figureOf(
    t,
    String.raw`<polypack-playground example="rooms" stages="even channels">
      <p slot="even">50% &lt;b&gt;of&lt;/b&gt; \input{P₁}</p></polypack-playground>`,
  );
  const { page, headings, captions } = await handoutOf(t, figure);
  const own = String.raw`50% <b>of</b> \input{P₁}`;
  assert.deepEqual(captions, [own, ...(await captionsOnScreen(figure, "channels"))]);
  assert.match(headings[3], /3 of 3$/);
  assert.equal(await page.locator("section > svg").count(), 4);

  const slides = (await exported(figure, "Run as beamer slides")).toString();
  assert.equal(slides.split("\n\\step{").length - 1, 4);
  assert.match(slides, /\\thisline\{0\}\{.*a channel cut to each hole/);
  assert.match(
    await page.locator("section > svg > title").last().textContent(),
    /3 holes.*Channel: x/,
  );
  assert.ok(slides.includes(String.raw`\textbackslash{}input\{P\textsubscript{1}\}`));
  assert.match((await exported(figure, "Picture as TikZ")).toString(), /polypack-channel/);
});

test("the GIF has a frame for each step, in the exact inks", async (t) => {
  const figure = await figureOf(
    t,
    `<polypack-playground example="chessboard" stages="shape packing proof"></polypack-playground>`,
  );
  const gif = await exported(figure, "Run as GIF");
  const frames = await figure.page.evaluate(async (base64) => {
    const data = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await Promise.all([decoder.completed, decoder.tracks.ready]);
    const frames = [];
    for (let frameIndex = 0; frameIndex < decoder.tracks[0].frameCount; frameIndex++) {
      const { image } = await decoder.decode({ frameIndex });
      // The left two thirds are the picture. The legend has the same inks.
      const [width, height] = [(image.displayWidth * 2) / 3, image.displayHeight];
      const pen = new OffscreenCanvas(width, height).getContext("2d");
      pen.drawImage(image, 0, 0);
      const view = new DataView(pen.getImageData(0, 0, width, height).data.buffer);
      const colours = new Set();
      for (let i = 0; i < view.byteLength; i += 4) colours.add(view.getUint32(i) >>> 8);
      frames.push([...colours].map((colour) => `#${colour.toString(16).padStart(6, "0")}`));
    }
    return frames;
  }, gif.toString("base64"));
  const has = (ink) => frames.map((colours) => colours.includes(ink));
  assert.deepEqual(has(INK.ground), [true, true, true]);
  assert.deepEqual(has(INK.uncovered), [false, true, true]);
  assert.deepEqual(has(INK.lying).slice(0, 2), [false, true]);
});

test("a long run is sampled, and says so", async (t) => {
  const figure = await figureOf(t, COMB);
  const { headings } = await handoutOf(t, figure);
  assert.equal(new Set(headings).size, 100);
  assert.match(`${headings[1]}, ${headings[98]}`, / 1 of 600, .* 600 of 600$/);
  assert.match(await figure.text(".message"), /100 of 602 steps/);
});

test("an export shows its progress, lets the user step, and can be cancelled", async (t) => {
  const figure = await figureOf(t, COMB, { before: stallLaterSteps });
  await figure.menu("Export");
  await figure.click("Run as GIF");
  const bar = figure.element.getByRole("progressbar", { name: "Export" });
  await figure.set({ stage: "sweep", step: 7 });
  await figure.element.getByText("step 6 of 100").waitFor();
  assert.equal(await bar.evaluate(({ position }) => position), 0.05);
  await figure.click("Cancel");
  await bar.waitFor({ state: "hidden" });
  await figure.set({ stages: "tiling" });
  assert.equal((await handoutOf(t, figure)).headings.length, 1);
});

test("a hidden answer is in no export", async (t) => {
  const figure = await figureOf(
    t,
    `<polypack-playground example="rooms" answer="hidden"></polypack-playground>`,
  );
  for (const item of ["Picture as SVG", "Picture as TikZ"]) {
    const words = (await exported(figure, item)).toString().match(/^%.*|>[^<]+</gm);
    assert.doesNotMatch(words.join(), /285/);
  }
  await figure.menu("Export");
  for (const item of ["Run as handout", "Run as GIF", "Run as beamer slides", "Result as JSON"])
    assert.ok(await figure.button(item).isDisabled(), item);
});

test("in why mode the explanation is exported", async (t) => {
  const figure = await figureOf(
    t,
    `<polypack-playground example="rooms" mode="why" stage="offset"></polypack-playground>`,
  );
  const { captions } = await handoutOf(t, figure);
  assert.deepEqual(captions, await captionsOnScreen(figure, "offset"));
});
