// A careless user, at random, on the real site: by pointer, touch and keys, with reloads, Back and
// double clicks. The four rules of docs/architecture.md hold after every move.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { picker } from "../state/load.mjs";
import { setUp } from "./harness.mjs";
import { choose, doubleClick, middleOf, paste, savedStates, swipe } from "./site.mjs";

const { open } = await setUp(after);

/** WALK_SEED=7 takes another walk. */
const SEED = Number(process.env.WALK_SEED ?? 1);
const MOVES = 110;

/** The two rooms, which hold 285 dominoes. */
const ROOMS = "shape=BAgUACAfGgYKFhAXFAgIGgECFwEBBw8KHQIIDwICAgwKAgICMAUCAuFHPcc";
const HIDDEN = [
  `v=2&mode=try&answer=hidden&${ROOMS}`,
  `v=3&stage=channels&mode=quiz&answer=hidden&hints=hidden&${ROOMS}`,
];

const fieldsOf = (state) => new URLSearchParams(state);
const contentOf = (state) => {
  const fields = fieldsOf(state);
  const attempts = fields.getAll("attempt").map((attempt) => attempt.split(".").at(-1));
  return [fields.get("shape"), ...attempts.sort()].join();
};

class Walk {
  /** The state in which each entry of the history was left. */
  entries = [];
  position = 0;
  /** The hidden exercise that a link has set, until it is solved or left. */
  hidden;
  counts = {};

  constructor(figure, pick, hasTouch) {
    Object.assign(this, { figure, page: figure.page, pick, hasTouch });
  }

  count(what) {
    this.counts[what] = (this.counts[what] ?? 0) + 1;
  }

  /** Waits for the figure to come to rest. */
  async look() {
    await this.figure.until((it) => it.result && history.state?.state === it.state);
    await this.figure.settled();
    return this.figure.get("state");
  }

  async spot() {
    await this.figure.canvas.scrollIntoViewIfNeeded();
    const [x, y] = await middleOf(this.figure.canvas);
    return [x + this.pick(-90, -40, 0, 25, 70), y + this.pick(-60, -20, 0, 35)];
  }

  tap(place) {
    return this.hasTouch ? this.page.touchscreen.tap(...place) : this.page.mouse.click(...place);
  }

  async twice(place) {
    if (!this.hasTouch) return doubleClick(this.page, place);
    await this.tap(place);
    await this.tap(place);
  }

  async button(name) {
    const buttons = await this.figure.element.getByRole("button", { name }).all();
    const chosen = this.pick(...buttons);
    await chosen?.scrollIntoViewIfNeeded();
    return chosen && middleOf(chosen);
  }

  /** Rule 1. */
  async reload(before) {
    const headline = await this.figure.text(".headline");
    await this.page.reload();
    assert.equal(await this.look(), before);
    if (!/answer$|turn/.test(headline)) assert.equal(await this.figure.text(".headline"), headline);
    this.count("reloads");
  }

  async travel(before) {
    const by = this.pick(-1, -1, 1);
    const wanted = this.entries[this.position + by];
    if (!wanted) return;
    this.entries[this.position] = { state: before, hidden: this.hidden };
    this.position += by;
    this.hidden = wanted.hidden;
    await this.page.evaluate((by) => history.go(by), by);
    await this.figure.until((it, state) => it.state === state, wanted.state);
    this.count("travels");
  }

  async followLink(before) {
    this.entries.length = this.position++;
    this.entries.push({ state: before, hidden: this.hidden });
    this.hidden = this.pick(...HIDDEN);
    // A link that is already in the address bar would make no new entry.
    await this.page.evaluate(
      (hash) => location.assign(`#${hash}`),
      `n=${Date.now()}&${this.hidden}`,
    );
    await this.figure.until((it, state) => it.state === state, this.hidden);
  }

  /** Rule 2: none of these is aimed at the picture. */
  async fidget(before) {
    const { page } = this;
    const closeDialog = async () => {
      await page.getByRole("button", { name: this.pick("Share", "Saved") }).click();
      await this.twice(await middleOf(page.getByRole("button", { name: "Close" })));
    };
    const closeMenu = async () => {
      await page.locator("summary", { hasText: this.pick("About", "Export") }).click();
      const { x, y } = await this.figure.canvas.boundingBox();
      await this.tap([x + 6, Math.max(y, 0) + 150]);
    };
    const step = async () => {
      const place = await this.button(/^(Why|Back|Try it|Test your|Next|Previous|Zoom|Fit|Pipes)/);
      if (place) await this.twice(place);
    };
    await this.pick(closeDialog, closeMenu, step, step)();
    assert.equal(contentOf(await this.look()), contentOf(before));
    this.count("fidgets");
  }

  /** Rule 2 again: whatever this changes can be undone. */
  async work(before) {
    const from = await this.spot();
    const byKeys = async () => {
      await this.figure.canvas.focus();
      for (const key of ["ArrowUp", "Shift+ArrowRight"]) await this.page.keyboard.press(key);
    };
    const drag = async () => {
      const to = [from[0] + 22, from[1]];
      if (this.hasTouch) return swipe(this.page, from, to);
      await this.page.mouse.move(...from);
      await this.page.mouse.down();
      await this.page.mouse.move(...to, { steps: 3 });
      await this.page.mouse.up();
    };
    // Two taps in one place and one moment would be a double tap.
    if (this.hasTouch) await this.page.waitForTimeout(400);
    await this.pick(() => this.tap(from), drag, drag, byKeys)();
    const after = await this.look();
    if (contentOf(after) === contentOf(before)) return;
    this.count("changes");
    const saved = (await savedStates(this.figure)).map(contentOf);
    const isOwn = await this.page.evaluate(() => history.state.isOwn);
    assert.equal(isOwn && saved.includes(contentOf(after)), isOwn);
    await this.page.keyboard.press("ControlOrMeta+z");
    assert.equal(contentOf(await this.look()), contentOf(before));
    await this.page.keyboard.press("ControlOrMeta+y");
  }

  async wander() {
    const stretch = this.figure.element.getByRole("slider", { name: "Stretch" });
    const click = async () => {
      const place = await this.button(
        /^(Squares|Dominoes|Try it|Eraser|Brush|Check|There is|Hint)/,
      );
      if (place) await this.tap(place);
    };
    const slide = async () =>
      (await stretch.isVisible()) &&
      (await stretch.isEnabled()) &&
      stretch.fill(this.pick("0", "20", "100"));
    const key = () => this.page.keyboard.press(this.pick("End", "Home", ".", ",", "f", "+", "b"));
    await this.pick(click, click, slide, key, key)();
  }

  /** Rule 4. */
  async openShape(before) {
    const width = 20 + (this.counts.shapes ?? 0);
    await paste(this.figure, `${"#".repeat(width)}\n##.##\n#####`);
    await this.figure.until((it, width) => it.shape.includes(`${width}`), width);
    const fields = fieldsOf(await this.look());
    for (const name of ["offset", "stretch", "step", "at", "view", "answer", "hints"])
      assert.equal(fields.get(name), null, `${name} is left over from ${before}`);
    this.hidden = undefined;
    this.count("shapes");
    if (this.pick(true, false)) return;
    await choose(this.figure, this.pick("balanced", "corridors", "misaligned"));
    await this.figure.until((it) => it.example);
  }

  /** Rule 3. */
  async checkHidden(state) {
    if ((await this.figure.get("attempt"))?.solved) this.hidden = undefined;
    if (!this.hidden) return;
    for (const name of ["mode", "stage", "step", "problem", "answer", "shape"])
      assert.equal(fieldsOf(state).get(name), fieldsOf(this.hidden).get(name), name);
    assert.doesNotMatch(await this.figure.text(".frame"), /285|Channel \d of/);
    this.count("hidden");
  }
}

for (const hasTouch of [false, true])
  test(`a careless user loses nothing and learns no answer, by ${hasTouch ? "finger" : "mouse"}`, async (t) => {
    const viewport = hasTouch ? { width: 390, height: 800 } : { width: 1280, height: 800 };
    const pick = picker(2 * SEED + Number(hasTouch));
    const walk = new Walk(await open(t, "/", { hasTouch, viewport }), pick, hasTouch);
    const often = ["fidget", "work", "wander"];
    const moves = [...often, ...often, ...often, "reload", "reload", "travel", "travel"];
    for (let move = 0; move < MOVES; move++) {
      const state = await walk.look();
      await walk.checkHidden(state);
      const name = pick(...moves, "openShape", walk.hidden ? "openShape" : "followLink");
      await walk[name](state).catch((cause) => {
        throw new Error(`move ${move}, ${name}, from ${state}`, { cause });
      });
    }
    for (const what of ["reloads", "travels", "fidgets", "changes", "shapes", "hidden"])
      assert.ok(walk.counts[what] >= 2, JSON.stringify(walk.counts));
  });
