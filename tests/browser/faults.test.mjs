// When things go wrong, the page says so and no drawing is lost.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Driver, holed, setUp } from "./harness.mjs";
import { savedAreas } from "./site.mjs";

// 128 MB of wasm memory, so that a large solve really does run out.
const { open } = await setUp(after, "--js-flags=--wasm-max-mem-pages=2048");

async function drawn(t, options) {
  const figure = await open(t, "/", options);
  await figure.load("####");
  await figure.drag([4.5, 0.5]);
  return figure;
}

const warning = ({ page }, hasText) => page.locator("#warning", { hasText }).waitFor();

test("a worker that dies mid-solve is reported, and replaced", async (t) => {
  const figure = await drawn(t);
  const die = () => {
    self.postMessage = () => {
      throw new Error("killed");
    };
  };
  for (const worker of figure.page.workers()) await worker.evaluate(die);
  await figure.page.mouse.click(...(await figure.pixel(5.5, 0.5)));
  await figure.element
    .locator(".message", { hasText: /solver stopped.*drawing is safe/ })
    .waitFor();
  // The second worker, if there is one, dies on the second try.
  while (await figure.button("Try again").isVisible()) {
    await figure.click("Try again");
    await figure.until(
      (element) => element.result || element.shadowRoot.querySelector(".message.error"),
    );
  }
  assert.equal((await figure.settled()).area, 6n);
});

test("running out of memory is reported, keeps the drawing, and recovers", async (t) => {
  const figure = await open(t);
  const { area } = await figure.set({ shape: holed(33) });
  await figure.element.evaluate((element) => Object.assign(element, { offset: "paper" }) && 0);
  await figure.element.locator(".message", { hasText: /out of memory/ }).waitFor();
  assert.equal((await figure.heard("error")).length, 1);
  assert.equal((await figure.set({ offset: "auto" })).area, area);
});

test("full or forbidden storage is said aloud, and drawing goes on", async (t) => {
  const full = () => {
    for (let size = 2 ** 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler ${i}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  };
  const forbidden = () =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  for (const before of [full, forbidden]) {
    const figure = await drawn(t, { before });
    await warning(figure, "not being saved");
    assert.equal((await figure.drag([5.5, 0.5])).area, 6n);
  }
});

test("a corrupt autosave is reported and kept", async (t) => {
  const cutShort = JSON.stringify({ state: "v=1&shape=AQID", time: 1, own: true });
  for (const text of ['{"state": "v=1&sha', cutShort]) {
    const figure = await open(t, "/", {
      stored: { "polypack.drawing.a": text },
    });
    await warning(figure, "damaged");
    await figure.settled();
    await figure.drag([0.5, 0.5]);
    assert.equal(await figure.page.evaluate(() => localStorage["polypack.drawing.a"]), text);
  }
});

test("a link cut off anywhere says so, and the saved drawing opens instead", async (t) => {
  const figure = await drawn(t);
  const state = await figure.get("state");
  const page = figure.page.url();
  for (const length of [2, 9, state.length - 8, state.length - 1]) {
    await figure.page.goto("about:blank");
    await figure.page.goto(`${page}#${state.slice(0, length)}`);
    await warning(figure, /link could not be opened.*(cut|damaged)/);
    assert.equal((await figure.settled()).area, 5n);
  }
});

test("editing a link's shape or an example leaves the saved drawing", async (t) => {
  const other = await open(t);
  await other.load("##\n##\n##");
  const figure = await drawn(t);
  await figure.page.goto(`${figure.page.url()}#${await other.get("state")}`);
  await figure.until((element) => element.result?.area === 6n);
  await figure.drag([2.5, 0.5]);
  await figure.page.reload();
  assert.equal((await figure.settled()).area, 7n);
  await figure.element.getByLabel("Example").selectOption("aztec");
  await figure.settled();
  await figure.page.reload();
  assert.equal((await figure.settled()).area, 144n);
  assert.deepEqual(await savedAreas(figure), [5, 7]);
  await figure.page.getByRole("button", { name: "Saved" }).click();
  await figure.page.getByRole("button", { name: "Open", exact: true }).last().click();
  await figure.until((element) => element.result?.area === 5n);
});

test("two tabs each keep their own drawing", async (t) => {
  const first = await drawn(t);
  const second = new Driver(await first.page.context().newPage());
  await second.page.goto(first.page.url());
  assert.equal((await second.settled()).area, 5n);
  await second.drag([0.5, 1.5], [3.5, 1.5]);
  await first.page.bringToFront();
  await first.drag([5.5, 0.5]);
  for (const [figure, area] of [
    [first, 6n],
    [second, 9n],
  ]) {
    await figure.page.bringToFront();
    await figure.page.reload();
    assert.equal((await figure.settled()).area, area);
  }
  assert.deepEqual(await savedAreas(second), [6, 9]);
});

test("text from a link, an attribute or a shape is never run as markup", async (t) => {
  const markup = '"></textarea></polypack-playground><img src=x onerror="window.ran=1">';
  const figure = await open(t, `/#v=1&problem=${encodeURIComponent(markup)}&shape=A`);
  await warning(figure, "<img src=x");
  await figure.set({ theme: markup });
  assert.match(await figure.text(".message"), /<img src=x/);
  await figure.element.evaluate((element, shape) => element.setAttribute("shape", shape), markup);
  await figure.element.locator(".message.error", { hasNotText: "theme must be" }).waitFor();
  assert.equal(await figure.page.locator("img[src=x]").count(), 0);
  assert.equal(await figure.page.evaluate(() => window.ran), undefined);
});
