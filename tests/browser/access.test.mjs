// What axe-core can check, on every page and in every state, and the narrow layout.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import axe from "axe-core";
import { INK, setUp } from "./harness.mjs";

const { open } = await setUp(after);

async function audit({ page }, state) {
  await page.evaluate(axe.source);
  const { violations, passes } = await page.evaluate(() => window.axe.run());
  const found = violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map((node) => node.target).join(" | ")}`,
  );
  assert.deepEqual(found, [], state);
  assert.ok(passes.some(({ id }) => id === "color-contrast"));
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  assert.ok(overflow <= 0, `${state} is ${overflow}px too wide`);
}

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 1280],
  ["light", 360],
  ["dark", 360],
]) {
  test(`no violations in ${colorScheme} at ${width}px`, async (t) => {
    const figure = await open(t, "/", { colorScheme, viewport: { width, height: 800 } });
    await figure.settled();
    assert.equal((await figure.count(INK.ground)) > 0, colorScheme === "light");
    await audit(figure, "opening");
    for (const state of [
      { example: "huge-chessboard", stage: "offset" },
      { mode: "try" },
      { problem: "squares", size: "none" },
    ]) {
      await figure.set(state);
      await audit(figure, JSON.stringify(state));
    }
    await figure.menu("More");
    await audit(figure, "menu");
    await figure.page.keyboard.press("Escape");
    for (const name of ["Open…", "Share", "Embed", "Saved"]) {
      await figure.page.getByRole("button", { name, exact: true }).click();
      await audit(figure, name);
      await figure.page.keyboard.press("Escape");
    }
    for (const page of ["lesson.html", "embed.html"]) {
      await figure.page.goto(new URL(page, figure.page.url()).href);
      await figure.element.scrollIntoViewIfNeeded();
      await figure.until((element) => element.result);
      await figure.frames();
      await audit(figure, page);
    }
  });
}

test("steps are announced, and nothing moves by itself", async (t) => {
  const figure = await open(t, "/", { reducedMotion: "reduce" });
  await figure.settled();
  await figure.click("Next step");
  await figure.settled();
  assert.match(await figure.text("[aria-live=polite]"), /Could more fit/);
  assert.equal(
    await figure.element.evaluate((element) => element.shadowRoot.getAnimations().length),
    0,
  );
});
