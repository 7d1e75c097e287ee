// Working without sight: these tests press keys, and read only what a screen reader is told.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { open, openMarkup } = await setUp(after);

const WAYS = { left: [-1, 0], right: [1, 0], up: [0, 1], down: [0, -1] };
const ARROWS = { left: "ArrowLeft", right: "ArrowRight", up: "ArrowUp", down: "ArrowDown" };
const numbers = (text) =>
  text.match(/-?\d[\d,]*\d|-?\d/g).map((it) => Number(it.replaceAll(",", "")));

class Listener {
  constructor(figure) {
    this.page = figure.page;
    this.element = figure.element;
  }

  static async of(figure) {
    await figure.element
      .getByRole("status")
      .getByText(/Your turn|laid|dominoes/)
      .waitFor();
    await figure.element.locator(".caption span:not(:empty)").first().waitFor();
    await figure.element.getByRole("application").last().focus();
    return new Listener(figure);
  }

  async press(key) {
    await this.page.keyboard.press(key);
    return this.element.locator("[aria-live=assertive]").textContent();
  }

  /** Gives what was said on arriving. */
  async goTo([x, y]) {
    for (let said = await this.press("w"); ; ) {
      const [atX, atY] = numbers(said).slice(-2);
      if (atX === x && atY === y) return said;
      const way = atX < x ? "right" : atX > x ? "left" : atY < y ? "up" : "down";
      said = await this.press(ARROWS[way]);
    }
  }

  status(text) {
    return this.element.getByRole("status").filter({ hasText: text }).waitFor();
  }
}

const exercise = (t, attributes) =>
  openMarkup(t, tag(`${attributes} answer="hidden" controls="steps"`));

test("an augmenting path on a seeded shape is found and traced by ear", async (t) => {
  const ear = await Listener.of(await exercise(t, 'seed="ear" mode="quiz" stage="matching"'));
  const [x0, x1, y0, y1] = numbers((await ear.press("s")).match(/at (x.*?)\./)[1]);
  /** For each cell, the other half of its domino, or nothing. */
  const partners = new Map();
  for (let y = y0; y <= y1; y++) {
    for (let i = 0; i <= x1 - x0; i++) {
      const x = (y - y0) % 2 ? x1 - i : x0 + i;
      const said = await ear.goTo([x, y]);
      const way = WAYS[said.match(/going (\w+)/)?.[1]];
      if (!said.startsWith("Outside")) partners.set(`${[x, y]}`, way && [x + way[0], y + way[1]]);
    }
  }

  const start = numbers(await ear.press("u")).slice(-2);
  const seen = new Set([`${start}`]);
  const paths = [[start]];
  let found;
  for (const path of paths) {
    for (const [dx, dy] of Object.values(WAYS)) {
      const next = [path.at(-1)[0] + dx, path.at(-1)[1] + dy];
      if (!partners.has(`${next}`) || seen.has(`${next}`)) continue;
      const partner = partners.get(`${next}`);
      seen.add(`${next}`).add(`${partner}`);
      if (partner) paths.push([...path, next, partner]);
      else found ??= [...path, next];
    }
  }

  for (const cell of found) {
    await ear.goTo(cell);
    assert.match(await ear.press("Space"), /^Now: .*Picked/);
  }
  await ear.status(`your path has ${found.length} cells`);
  await ear.press("Control+Enter");
  await ear.status("Correct");
});

test("the sweep's stop on a shape 10^15 wide takes a few keys, and a mistake says where it is", async (t) => {
  const shape = "0 0, 1e15 0, 1e15 2, 500000000000001 2, 500000000000001 4, 0 4";
  const ear = await Listener.of(
    await exercise(t, `shape="${shape}" problem="squares" mode="quiz" stage="sweep"`),
  );
  let said = await ear.press("g");
  while (numbers(said)[2] % 2 === 0) said = await ear.press("g");
  assert.equal(said, "Edge 2 of 3, at x 500,000,000,000,001. The shape loses 2 rows: y 2 to 3.");
  assert.match(await ear.press("Space"), /^Now: Marked on the left/);
  await ear.element.getByRole("button", { name: "Check" }).press("Enter");
  await ear.status("Correct");

  const other = await Listener.of(await exercise(t, 'shape="###/###" mode="quiz" stage="proof"'));
  assert.equal(await other.press("u"), "None is shown.");
  await other.goTo([1, 1]);
  await other.press("Space");
  assert.equal(await other.press("Shift+ArrowLeft"), "Gone: In Z. x 1, y 1. White. x 0, y 1.");
  await other.press("Space");
  await other.element.getByRole("button", { name: "Check" }).press("Enter");
  await other.element.locator("[aria-live=polite]", { hasText: /The mistake: x \d/ }).waitFor();
});

test("each action says what it did: a ring is drawn, read back and saved as text", async (t) => {
  const figure = await open(t);
  await figure.load("#");
  const ear = await Listener.of(figure);
  await ear.goTo([0, 0]);
  assert.match(await ear.press("r"), /^Rectangle/);
  assert.equal(await ear.press("Space"), "Move, then press Space again.");
  assert.equal(await ear.press("ArrowRight"), "Added 1 cell. x 1, y 0.");
  for (const key of ["ArrowRight", "ArrowUp", "ArrowUp", "Space", "b", "j", "k"])
    await ear.press(key);
  assert.equal(await ear.press("Space"), "Removed 1 cell. x 1, y 1.");
  assert.equal(await ear.press("Control+z"), "Undone. Added 1 cell. x 1, y 1.");
  await ear.press("Control+y");
  await figure.until((element) => element.result?.area === 8n);
  assert.match(
    await ear.press("s"),
    /^A shape of 8 cells and 8 corners, at x 0 to 2, y 0 to 2. 1 hole: x 1, y 1./,
  );
  assert.equal(await ear.press("x"), "Hole 1 of 1: x 1, y 1.");
  assert.match(await ear.press("a"), /^Row y 1. x 0: \w+ domino.* x 1: Outside. x 2: \w+ domino/);
  assert.match(await ear.press("Control+ArrowRight"), /x 2, y 1.$/);
  assert.match(await ear.press("Control+ArrowRight"), /^Nothing further/);

  const [download] = await Promise.all([ear.page.waitForEvent("download"), ear.press("t")]);
  assert.match(await readFile(await download.path(), "utf8"), /\n[<>^v]{3} 2\n[v^]\.[v^] 1\n/);
});

test("a figure that only steps can be explored too, and a plain picture has a description", async (t) => {
  const figure = await openMarkup(t, tag('example="rooms" stage="offset" controls="steps"'));
  const ear = await Listener.of(figure);
  const before = await figure.picture();
  assert.match(await ear.press("l"), /x 21, y \d+.$/);
  assert.match(await ear.press("a"), /Core Q/);
  assert.ok((await figure.picture()) === before);

  const lesson = await open(t, "/lesson.html");
  const picture = lesson.other('[stage="channels"][controls="none"]').element;
  await picture.scrollIntoViewIfNeeded();
  const description = picture.locator("#description", { hasText: /3 holes.*Newest channel: x/ });
  await description.waitFor({ state: "attached" });
  assert.equal(await picture.getByRole("img").getAttribute("aria-describedby"), "description");
});
