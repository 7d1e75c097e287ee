// Every figure of the lesson, and every snippet of docs/embedding.md.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import markdownIt from "markdown-it";
import { hostPage, INK, setUp } from "./harness.mjs";

const { open, site } = await setUp(after);

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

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

const fences = markdownIt()
  .parse(read("docs/embedding.md"), {})
  .filter((token) => token.type === "fence");
const untried = new Set(fences);

function snippet(mark) {
  const fence = fences.find(({ content }) => content.includes(mark));
  untried.delete(fence);
  return fence.content;
}

const openSnippet = (t, html) => open(t, site.add(`<!doctype html><body>${html}`));

test("the docs: one tag, an event, and styling", async (t) => {
  const plain = await openSnippet(t, snippet('stage="pipes"'));
  assert.equal((await plain.settled()).dominoes, 4n);
  assert.equal(await plain.get("stage"), "pipes");
  const heard = await openSnippet(t, snippet("<output>"));
  await heard.page.locator("body > output", { hasText: "30 dominoes" }).waitFor();
  const styled = await openSnippet(t, snippet("teal"));
  await styled.settled();
  assert.ok((await styled.count("#008080")) + (await styled.count("#ffd700")) > 10_000);
});

test("the docs: a reveal.js slide", async (t) => {
  for (const file of ["reveal.js", "reveal.css"]) {
    site.add(read(`node_modules/reveal.js/dist/${file}`), {}, `/reveal.js/dist/${file}`);
  }
  const figure = await openSnippet(t, snippet("Reveal.initialize"));
  const { page } = figure;
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("ArrowRight");
  await figure.settled();
  await figure.canvas.click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  assert.deepEqual(
    [await figure.get("stage"), await page.evaluate(() => Reveal.getIndices().h)],
    ["even", 1],
  );
});

test("the docs: a Markdown site, an iframe, and the least policy", async (t) => {
  const notes = await openSnippet(t, markdownIt({ html: true }).render(snippet("# Week 3")));
  const { tileable, area } = await notes.settled();
  assert.deepEqual([tileable, area], [true, 16n]);

  const { page } = await openSnippet(t, snippet("<iframe"));
  await page.frameLocator("iframe").getByText("Could more fit?").waitFor();

  const [name, policy] = snippet("Content-Security-Policy").trim().split(": ");
  const board = hostPage('<polypack-playground example="chessboard"></polypack-playground>');
  for (const [extra, hasWorkers] of [
    ["", false],
    ["; worker-src blob:", true],
  ]) {
    const figure = await open(t, site.add(board, { [name]: policy + extra }));
    assert.equal((await figure.settled()).dominoes, 30n);
    assert.ok((await figure.count(INK.lying)) > 1000);
    assert.equal(figure.page.workers().length > 0, hasWorkers);
  }
  assert.equal(untried.size, 0, "a snippet in the docs has no test");
});
