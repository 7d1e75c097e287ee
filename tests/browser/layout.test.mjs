// Where the parts go: at any size of text, in a page's column, and on a phone either way up.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { open, openMarkup } = await setUp(after);

/** Runs in the page. Names the parts that are drawn over one another, or cut off at the side. */
function collisions({ shadowRoot }) {
  const frame = shadowRoot.querySelector(".frame").getBoundingClientRect();
  const visiblePart = (element) => {
    let { left, top, right, bottom } = element.getBoundingClientRect();
    for (let outer = element.parentElement; outer; outer = outer.parentElement) {
      const { overflowY, display } = getComputedStyle(outer);
      if (overflowY === "visible" || display === "contents") continue;
      const clip = outer.getBoundingClientRect();
      [top, bottom] = [Math.max(top, clip.top), Math.min(bottom, clip.bottom)];
    }
    return { element, left, top, right, bottom };
  };
  const parts = "button, select, input, summary, .count, .headline, .detail, .title, .caption";
  const boxes = [...shadowRoot.querySelectorAll(`${parts}, .legend li, .picture > canvas`)]
    .filter((element) => element.checkVisibility())
    .map(visiblePart);
  const name = ({ element }) => element.textContent.slice(0, 20) || element.localName;
  const overlap = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]) > 2;
  const isMeant = ({ element: a }, { element: b }) =>
    a.contains(b) || (a.localName === "canvas" && b.closest(".overlays"));
  return boxes.flatMap((a, i) => [
    ...(a.left < frame.left - 1 || a.right > frame.right + 1 ? [`${name(a)} sticks out`] : []),
    ...boxes
      .slice(i + 1)
      .filter((b) => overlap(a, b, "left", "right") && overlap(a, b, "top", "bottom"))
      .filter((b) => !isMeant(a, b))
      .map((b) => `${name(a)} is under ${name(b)}`),
  ]);
}

test("nothing overlaps at any font size up to 28px, in a box of any size", async (t) => {
  const figure = await openMarkup(t, tag('example="huge-chessboard" stage="offset"'), {
    viewport: { width: 2000, height: 1100 },
  });
  await figure.settled();
  const found = [];
  for (const settings of [
    { controls: "lecture" },
    { controls: "steps" },
    { controls: "full" },
    { controls: "steps", mode: "why", stage: "graph" },
    { controls: "lecture", mode: "quiz", stage: "matching", example: "rooms" },
  ]) {
    await figure.set(settings);
    for (const font of [14, 24, 28]) {
      for (const [width, height] of [[360], [640], [880], [960, 620], [1280, 720], [1920, 1080]]) {
        const style = `--polypack-font-size: ${font}px; width: ${width}px; height: ${height ? `${height}px` : "auto"}`;
        await figure.element.evaluate(
          (element, text) => element.setAttribute("style", text),
          style,
        );
        const faults = await figure.element.evaluate(collisions);
        found.push(...faults.map((fault) => `${Object.values(settings)}; ${style}: ${fault}`));
      }
    }
  }
  assert.deepEqual(found, []);
});

/** Steps through the whole run, and gives what `look` sees at each step, without repeats. */
async function atEveryStep(figure, look) {
  await figure.set({ stage: "shape" });
  const seen = new Set();
  do {
    await figure.element.evaluate((element) => element.next());
    await figure.settled();
    seen.add(await figure.element.evaluate(look));
  } while ((await figure.get("stage")) !== "proof");
  return [...seen];
}

test("controls=steps is at most 560px tall in a page's column, and holds still", async (t) => {
  const figure = await openMarkup(t, tag('controls="steps" style="width: 900px"'));
  const [height, ...others] = await atEveryStep(figure, (element) => {
    const { bottom } = element.shadowRoot.querySelector(".legend").getBoundingClientRect();
    return bottom < element.getBoundingClientRect().bottom ? element.offsetHeight : "no legend";
  });
  assert.ok(height <= 560, `${height}`);
  assert.deepEqual(others, []);
});

for (const [name, width, height] of [
  ["upright", 360, 640],
  ["in landscape", 740, 360],
]) {
  test(`on a phone ${name}, the picture, the caption and still buttons are all in view`, async (t) => {
    const figure = await open(t, "/", { viewport: { width, height }, isMobile: true });
    await figure.settled();
    await figure.element.locator(".timeline").evaluate((part) => part.scrollIntoView(false));
    const sights = await atEveryStep(figure, ({ shadowRoot }) => {
      const box = (selector) => shadowRoot.querySelector(selector).getBoundingClientRect();
      const unseen = [".picture > canvas", ".caption", ".transport"].filter(
        (part) => box(part).top < 0 || box(part).bottom > innerHeight + 1,
      );
      if (box(".caption").bottom > box(".story").bottom) unseen.push("the caption's end");
      return `unseen: ${unseen}; buttons at ${box(".play").top}`;
    });
    assert.match(sights.join("\n"), /^unseen: ; buttons at [\d.]+$/);
    assert.ok((await figure.canvas.boundingBox()).height >= 200);
  });
}

test("on a phone the tabs number the method's six steps, whichever of them are shown", async (t) => {
  const figure = await open(t, "/", { viewport: { width: 360, height: 640 } });
  await figure.settled();
  await figure.menu("All steps");
  const tabs = () =>
    figure.element
      .locator(".stages button")
      .evaluateAll((tabs) => tabs.map((tab) => tab.firstChild.textContent).join(" "));
  assert.equal(await tabs(), "Shape 1 2 3 4 5 6 Packing Proof");
  assert.ok(await figure.button("Channels").getByText("2").isVisible());
  await figure.set({ stages: "pipes graph proof" });
  assert.equal(await tabs(), "4 5 Proof");
});
