// The page while it loads, and under a heavy load.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { hasArea, paste } from "./site.mjs";

const { open, openMarkup, site } = await setUp(after);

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

test("the playground answers before the whole module has come, and a paste waits for that", async (t) => {
  const figure = await open(t, "/icon.svg");
  const held = [];
  await figure.page.route(/polypack\.\w+\.wasm/, (route) => held.push(route));
  await figure.page.goto(site.origin);
  assert.equal((await figure.settled()).dominoes, 285n);
  await paste(figure, "###");
  await figure.page.waitForTimeout(200);
  assert.deepEqual([held.length, await figure.get("result")], [1, null]);
  await held[0].continue();
  await hasArea(figure, 3);
});
