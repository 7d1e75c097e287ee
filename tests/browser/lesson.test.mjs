// Every figure of the lesson.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";

const { open } = await setUp(after);

test("each figure of the lesson shows what its text says", async (t) => {
  const lesson = await open(t, "/lesson.html");
  const captions = [
    /room for 30 more/,
    /room for 40 more/,
    /5·10²⁹\s−\s2 dominoes/,
    /At x = /,
    /part of the way through squares/,
    /height of 3/,
    /rim of 36 cells/,
    /Channel 1 of 3/,
    /leaves 2 cells uncovered/,
    /long pipes/,
    /long edge/,
    /Augmenting path 1/,
    /neighbour of a black cell of Z/,
    /Every cell is covered/,
  ];
  const count = await lesson.page.evaluate(
    () =>
      [...document.querySelectorAll("polypack-playground")].map((e, i) =>
        e.setAttribute("id", `f${i}`),
      ).length,
  );
  assert.equal(count, captions.length);
  for (const [i, caption] of captions.entries()) {
    const figure = lesson.other(`#f${i}`);
    await figure.element.scrollIntoViewIfNeeded();
    await figure.element.locator(".caption", { hasText: caption }).waitFor({ state: "attached" });
    assert.ok(
      (await figure.count(INK.cell)) + (await figure.count("#24272e")) > 500,
      `figure ${i} is blank`,
    );
  }
  assert.deepEqual(await lesson.heard("error"), []);
  assert.match(
    await lesson.page.locator("main").innerText(),
    /unlike tiling with them, is NP-complete/,
  );
});
