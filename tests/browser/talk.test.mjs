// Giving a talk from the site: Present in the playground, and in the lesson.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { press } from "./site.mjs";

const { open } = await setUp(after);
const PROJECTOR = { viewport: { width: 1280, height: 720 } };

/** Whether all of it is on the screen, and none has to be scrolled to. */
function fits(locator) {
  return locator.evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return (
      top >= 0 && bottom <= innerHeight + 1 && element.scrollHeight <= element.clientHeight + 1
    );
  });
}

test("Present starts at the beginning, keeps Stretch, and has room for the legend and the pseudocode", async (t) => {
  const figure = await open(t, "/", PROJECTOR);
  const { page, element } = figure;
  await figure.settled();
  await press(figure, "Present");
  assert.equal(await figure.get("stage"), "shape");
  await element.getByRole("slider", { name: "Stretch" }).fill("100");
  await element.locator(".chart dd", { hasText: "166,800" }).waitFor();
  assert.ok(await element.locator(".legend").isHidden());
  await press(figure, "Legend");
  await press(figure, "Pseudocode");

  await page.keyboard.press("PageDown");
  await element.locator(".code [aria-current]", { hasText: "even" }).waitFor();
  assert.ok(await element.locator(".legend").isVisible());
  assert.ok(await fits(element.locator(".extras")));

  await page.keyboard.press(".");
  assert.ok(await page.locator("#blank").isVisible());
  assert.equal(await figure.get("stage"), "even");
  await page.keyboard.press(".");
  assert.ok(await page.locator("#blank").isHidden());

  // A run that the speaker has stepped into goes on from there.
  await page.keyboard.press("Escape");
  await press(figure, "Present");
  assert.equal(await figure.get("stage"), "even");
});

test("a clicker goes through every heading and every step of the lesson, and each slide fits", async (t) => {
  const lesson = await open(t, "/lesson.html", PROJECTOR);
  const { page } = lesson;
  await press(lesson, "Present");
  const place = () => page.locator("#presenting output").textContent();
  const slides = Number((await place()).split(" / ")[1]);
  const headings = new Set();
  let clicks = 0;
  for (let slide = 1; slide <= slides; slide++) {
    assert.equal(await place(), `${slide} / ${slides}`);
    headings.add(await page.locator(":is(h1, h2, h3):visible").getAttribute("id"));
    const figure = page.locator("polypack-playground:visible");
    let steps = 1;
    if ((await figure.count()) > 0) {
      await figure.locator(".caption span:not(:empty)").first().waitFor({ state: "attached" });
      const isStepped = await figure.locator(".count").isVisible();
      if (isStepped) steps = Number((await figure.locator(".count").textContent()).split("/")[1]);
    }
    for (let step = 1; step <= steps; step++) {
      if (steps > 1) await figure.locator(".count", { hasText: `${step} / ${steps}` }).waitFor();
      assert.ok(await fits(page.locator("main")), `slide ${slide}, step ${step}`);
      await page.keyboard.press(step % 2 ? "PageDown" : "ArrowRight");
      clicks++;
    }
  }
  assert.equal(headings.size, await page.locator("h1, h2, h3").count());
  assert.ok(clicks > slides + 30);

  await page.keyboard.press("Escape");
  assert.equal(await page.locator('[controls="lecture"]').count(), 0);
  assert.ok(await page.locator("#corners").isVisible());
});
