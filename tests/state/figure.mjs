// A figure with no page: the real session, board, solver and events, and what can be done to it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { load } from "./load.mjs";

const parts = ["session", "announcer", "examples", "state/link"].map((it) => `www/element/${it}`);
export const page = await load(...parts, "www/api/wasm", "tests/state/pool");
page.initSync({ module: readFileSync(join(root, "build", "wasm", "polypack_bg.wasm")) });

const EVENTS = ["change", "result", "step", "attempt", "error"];

/** It has too many corners for its stages to keep up with an edit, so a draft answers first. */
export const COMB = `${"#.".repeat(160)}/${"##".repeat(160)}`;

/** Each attribute's values. Those with "bad" in them are. */
export const VALUES = {
  shape: ["##", "####/#.##/####", COMB, "bad 1 2"],
  example: ["chessboard", "misaligned", "balanced", "bad"],
  seed: ["a", "b"],
  problem: ["dominoes", "squares", "bad"],
  size: ["2", "3", "bad"],
  offset: ["auto", "4"],
  stage: ["shape", "channels", "matching", "packing", "proof", "sweep", "bad"],
  step: ["1", "2", "9"],
  view: ["folded", "scale"],
  stretch: ["1", "100"],
  mode: ["watch", "why", "try", "quiz", "quiz"],
  answer: ["hidden", "hidden", "shown"],
  stages: ["channels", "even proof", "sweep", "bad"],
  hints: ["hidden"],
  at: ["0_0_0_0_20", "bad"],
  highlight: ["core", "bad"],
  controls: ["full", "steps", "lecture"],
  theme: ["dark"],
};

/** Lets the solver or the clock do one thing, and says whether there was any to do. */
export function advance() {
  const [job] = page.jobs;
  const [timer] = page.timers.keys();
  if (job) page.finish(job);
  else if (timer) page.fire(timer);
  return job !== undefined || timer !== undefined;
}

/** What may befall a solve: it ends, is slow, tells of its progress, or crashes. */
export function mishap(pick) {
  const job = pick(...page.jobs);
  const timer = pick(...page.timers.keys());
  if (timer && pick(true, false)) page.fire(timer);
  else if (job?.call.name === "step") pick(page.finish, page.report, page.crash)(job);
}

export class Figure extends EventTarget {
  session = new page.Session();
  attributes = {};
  /** The events of each transaction. */
  heard = [];
  #isAnnouncing = false;

  constructor(attributes = {}) {
    super();
    const announcer = new page.Announcer(this);
    for (const name of EVENTS)
      this.addEventListener(`polypack-${name}`, () => this.heard.at(-1).push(name));
    for (const [name, text] of Object.entries(attributes)) this.set(name, text);
    this.do("ownText", { text: "" });
    this.session.start({
      onLook() {},
      onUpdate: () => {
        assert.ok(!this.#isAnnouncing, "a transaction is entered twice");
        this.#isAnnouncing = true;
        this.heard.push([]);
        announcer.announce(this.session, () => "");
        this.#isAnnouncing = false;
        const ranks = this.heard.at(-1).map((name) => EVENTS.indexOf(name));
        assert.deepEqual(ranks, ranks.toSorted(), "the events keep their order");
      },
    });
  }

  get state() {
    return this.session.state;
  }

  get view() {
    return this.session.view;
  }

  get result() {
    return this.view.result && page.resultOf(this.view.result);
  }

  do(...action) {
    this.session.dispatch(...action);
  }

  set(name, text) {
    if (text === null) delete this.attributes[name];
    else this.attributes[name] = text;
    this.do("attribute", name, text);
  }

  setAny(pick) {
    const name = pick(...Object.keys(VALUES));
    this.set(name, pick(null, null, ...VALUES[name]));
  }

  open(text, settings) {
    this.do("open", { source: { kind: "text", text }, cause: "import", settings });
  }

  click(x, y, tool = "brush") {
    this.session.edit((board) => {
      board.setTool(tool);
      board.pointAt(x, y);
      board.press();
      board.release();
    });
  }

  act(move) {
    this.session.edit((board) => board.act(move));
  }

  /** Solves try-it-yourself. */
  layAll() {
    while (!this.view.standing.solved) this.act("hint");
  }

  settle() {
    if (this.view.failure?.retry) this.do("dismiss");
    for (let turns = 0; advance(); turns++) assert.ok(turns < 30, "it never comes to rest");
    return this;
  }

  /** All that a reader can tell of it at rest, apart from the controls. */
  screen() {
    const { shown, stages, faults, exercise, standing, example } = this.settle().view;
    if (this.state.refusal) return { refusal: this.state.refusal.text, faults };
    const { board, link } = this.session;
    const always = { link, stages, faults, exercise, example, result: this.result };
    // A state holds no hint, and no half of a domino.
    if (exercise) return { ...always, solved: standing?.solved, dominoes: standing?.dominoes };
    // It holds the camera only to a pixel.
    const picture = this.state.camera.length > 0 ? board.legend() : board.svg("");
    return { ...always, picture, caption: shown?.caption };
  }

  close() {
    this.session.stop();
  }
}

/** What a reader can do, through the controls that are on offer. */
export function readersMoves(figure, pick) {
  const { session } = figure;
  const { controls, settings, standing, place, mode, hasShape } = figure.view;
  const stage = pick("shape", "channels", "packing", "proof", "sweep");
  const problem = pick("dominoes", "squares");
  const pixel = [pick(200, 290, 330, 400), pick(120, 180, 210, 260)];
  const offers = [
    [controls.step, () => figure.do("step", pick(-1, 1, 1, -99, 99))],
    [controls.step, () => figure.do(pick("play", "pause", "tick", "tick"))],
    [controls.step && place, () => figure.do("watch", { stage, step: 1 })],
    [controls.why, () => figure.do("why")],
    [controls.try, () => figure.do("try")],
    [controls.back, () => figure.do("back")],
    [controls.nextQuestion, () => figure.do("nextQuestion")],
    [controls.questions.length > 0, () => figure.do("quiz", pick(...controls.questions))],
    [controls.choose, () => figure.do("tool", "eraser")],
    [controls.choose, () => figure.do("watch", { problem, stage: undefined, step: undefined })],
    [controls.open, () => figure.open(pick("#", "####/###.", COMB, "bad 1 2"))],
    [controls.stretch, () => figure.do("change", { stretch: pick(1, 1, 100, 1e15) })],
    [mode.mode === "watch", () => figure.do("change", { offset: pick("auto", "auto", 4) })],
    [hasShape && (controls.edit || standing), () => figure.click(...pixel)],
    [hasShape && (controls.edit || standing), () => figure.click(...pixel)],
    [hasShape && controls.edit, () => session.edit((board) => board.clear())],
    [hasShape && controls.undo, () => session.edit((board) => board[pick("undo", "redo")]())],
    [hasShape && standing, () => figure.act(pick("check", "deny", "clear"))],
    [hasShape && controls.hint, () => figure.act("hint")],
    [hasShape, () => session.look((board) => (pick(0, 1) ? board.zoom(2, ...pixel) : board.fit()))],
    [hasShape, () => figure.do("fold", settings.view === "folded" ? "scale" : "folded")],
    [true, () => figure.do(pick("dismiss", "tick"))],
  ];
  return offers.filter(([isOffered]) => isOffered).map(([, move]) => move);
}
