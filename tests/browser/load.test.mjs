// The page under a heavy load.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";

const { openMarkup } = await setUp(after);

test("figures that are added together start one at a time, and all get their answers", async (t) => {
  const { page } = await openMarkup(t, "<polypack-playground>##</polypack-playground>");
  const { mostAtOnce, dominoes } = await page.evaluate(async () => {
    const figures = Array.from({ length: 30 }, (_, i) => {
      const figure = document.createElement("polypack-playground");
      figure.style.cssText = "position: fixed; top: 0; width: 100px; height: 100px";
      return Object.assign(figure, { controls: "none", shape: "##".repeat(i + 1) });
    });
    document.body.append(...figures);
    let [started, mostAtOnce] = [0, 0];
    while (figures.some(({ result }) => !result)) {
      await new Promise((resolve) => setTimeout(resolve));
      const now = figures.filter(({ shadowRoot }) => shadowRoot.querySelector("canvas")).length;
      [started, mostAtOnce] = [now, Math.max(mostAtOnce, now - started)];
    }
    return { mostAtOnce, dominoes: figures.map(({ result }) => Number(result.dominoes)) };
  });
  assert.ok(mostAtOnce <= 3, `${mostAtOnce} figures started between two of the host's timers`);
  assert.deepEqual(
    dominoes,
    Array.from({ length: 30 }, (_, i) => i + 1),
  );
});
