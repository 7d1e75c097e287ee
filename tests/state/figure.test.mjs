// Random walks over a figure's state alone, with a made-up board and solver that answer late.

import assert from "node:assert/strict";
import { test } from "node:test";
import { load, picker } from "./load.mjs";

const parts = ["update", "view", "state", "link"].map((name) => `element/state/${name}`);
const { INITIAL, update, view, writeLink, readLink } = await load(...parts);

const STEPS = {
  dominoes: {
    shape: 1,
    even: 1,
    channels: 3,
    offset: 1,
    pipes: 1,
    graph: 1,
    matching: 7,
    packing: 1,
    proof: 1,
  },
  squares: { shape: 1, sweep: 5, tiling: 1 },
};
const TELLING = ["matching", "packing", "proof", "sweep", "tiling"];
const SHOW_CHANNELS = ["channels", "offset", "pipes", "graph"];

/** Each attribute's values. Those with "bad" in them are. */
const VALUES = {
  shape: ["##", "###", "bad shape"],
  example: ["rooms", "misaligned", "tight-offset", "bad"],
  seed: ["a", "b"],
  filled: ["#"],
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

class Figure {
  state = update(INITIAL, "ownText", { text: "" });
  attributes = {};
  /** The test's own record of the work on each shape. */
  work = {};
  undoable = [];
  revision = 0;
  inFlight;

  get view() {
    return view(this.state);
  }

  do(...action) {
    this.state = update(this.state, ...action);
  }

  set(name, text) {
    if (text === null) delete this.attributes[name];
    else this.attributes[name] = text;
    this.do("attribute", name, text);
  }

  /** The next drawing on the board. */
  draw(fingerprint, id = this.revision + 1) {
    if (this.state.drawing) this.undoable.push(this.state.drawing);
    return { id, revision: ++this.revision, fingerprint };
  }

  /** Lets the board or the solver do one thing, and says whether there was any to do. */
  advance() {
    const [{ incoming, drawing }, { needsSolver, request, task, standing, work }] = [
      this.state,
      this.view,
    ];
    if (this.inFlight) {
      this.do("reply", this.inFlight, solve(this.inFlight));
      this.inFlight = undefined;
    } else if (incoming) {
      const fingerprint = incoming.source.link ?? JSON.stringify(incoming.source);
      if (/bad/.test(fingerprint)) this.do("refuse", "shape: bad");
      else {
        if (incoming.attempts) this.work[fingerprint] = { ...incoming.attempts };
        const next = fingerprint === drawing?.fingerprint ? drawing : this.draw(fingerprint);
        this.do("read", next, incoming.attempts);
      }
    } else if (needsSolver) this.inFlight = request;
    else if (task && !standing) this.mark(work);
    else return false;
    return true;
  }

  settle() {
    for (let turns = 0; this.advance(); turns++) assert.ok(turns < 20, "it never comes to rest");
    return this;
  }

  mark(work) {
    const { exercise, settings } = this.view;
    const solved = work === "right";
    const quiz = { step: Math.min(settings.step ?? 1, 3), steps: 3, isAsked: true, isOver: solved };
    const standing = { solved, caption: "", quiz: settings.mode === "quiz" ? quiz : null };
    const { fingerprint } = this.state.drawing;
    this.work[fingerprint] = JSON.parse(
      JSON.stringify({ ...this.work[fingerprint], [exercise]: work }),
    );
    this.do("work", work, standing);
  }
}

function solve({ size, stage: name, step, why, mode, wantsSolution, offset }) {
  const counts = STEPS[size ? "squares" : "dominoes"];
  const stages = Object.entries(counts).map(([name, steps]) => ({ name, steps }));
  const stage = { name, steps: why ? 4 : counts[name] };
  const isSecret = why ? !why.builtIn : TELLING.includes(name);
  const answer = {
    headline: "SECRET",
    detail: "SECRET",
    offsets: { verdict: "SECRET" },
    novel: "SECRET",
  };
  return {
    solution: wantsSolution && {
      summary: { answer, stages, isDraft: false },
      resultJson: `${size ?? offset}`,
    },
    task: mode === "try" || mode === "quiz" ? "task" : undefined,
    place: { stage, step: Math.min(step ?? (why ? 1 : 99), stage.steps) },
    caption: "",
    figure: isSecret ? "SECRET" : `${why ? "why" : name}`,
  };
}

/** All that a reader can tell of a figure at rest. */
function condition(figure) {
  const { settings, shown, stages, controls, faults, messages, result, exercise } =
    figure.settle().view;
  const shape = figure.state.refusal
    ? undefined
    : [figure.state.drawing.fingerprint, figure.state.camera];
  const picture = shown && [shown.place, shown.figure];
  const timeline = shape && stages;
  return { settings, shape, picture, timeline, controls, faults, messages, result, exercise };
}

function setAny(figure, pick) {
  const name = pick(...Object.keys(VALUES));
  figure.set(name, pick(null, null, ...VALUES[name]));
}

/** What a reader can do, through the controls that are on offer. */
function readersMoves(figure, pick) {
  const { controls, index, settings, standing, place, mode, hasShape } = figure.view;
  const { drawing } = figure.state;
  const isFull = settings.controls === "full";
  const action =
    (name, fields = {}) =>
    () =>
      figure.do(name, ...Object.values(fields));
  const edit = (next) => () => figure.do("edit", next());
  const source = { kind: "text", text: pick("#", "####", "bad") };
  const brought = pick({}, { problem: "squares", stage: undefined, step: undefined });
  const last = figure.undoable.at(-1);
  const offers = [
    [controls.step, action("go", { index: index + pick(-1, 1, 1, -99, 99) })],
    [controls.step, action(pick("play", "pause", "tick", "tick"))],
    [
      controls.step && place,
      action("watch", {
        settings: { stage: pick(...Object.keys(STEPS[settings.problem])), step: 1 },
      }),
    ],
    [controls.why, action("why")],
    [controls.try, action("try")],
    [controls.back, action("back")],
    [controls.nextQuestion, action("nextQuestion")],
    [mode.mode === "why", action("notches", { notches: 5 })],
    [isFull, action("quiz", { stage: pick("channels", "proof", "sweep") })],
    [isFull, action("tool", { tool: "eraser" })],
    [isFull, action("open", { incoming: { source, cause: "example", settings: brought } })],
    [
      isFull,
      action("watch", {
        settings: { problem: pick("dominoes", "squares"), stage: undefined, step: undefined },
      }),
    ],
    [
      controls.edit,
      action("change", { settings: pick({ stretch: 100 }, { stretch: 1 }, { offset: 4 }) }),
    ],
    [controls.edit && hasShape, edit(() => figure.draw(pick("x", "y"), drawing.id))],
    [controls.edit && hasShape, edit(() => figure.draw("empty"))],
    [
      controls.edit && hasShape && last,
      edit(() => ({ ...figure.undoable.pop(), revision: ++figure.revision })),
    ],
    [standing && hasShape, () => figure.mark(pick("wrong", "other", "wrong", "right", undefined))],
    [true, action(pick("dismiss", "tick"))],
  ];
  return offers.filter(([isOffered]) => isOffered).map(([, move]) => move);
}

function linkOf({ state, view: { settings } }) {
  const shape = state.drawing.fingerprint.replace(/\W/g, "");
  return { shape, settings, camera: [], attempts: state.attempts[state.drawing.fingerprint] ?? {} };
}

test("rule 1: no action loses work, and a link holds all the work on its shape", () => {
  const [figure, pick] = [new Figure().settle(), picker(1)];
  const versions = new Set();
  for (let step = 0; step < 6000; step++) {
    const link = linkOf(figure);
    const text = writeLink(link);
    versions.add(text.slice(0, 3));
    assert.deepEqual(readLink(text).attempts, link.attempts, text);
    pick(
      () => setAny(figure, pick),
      () => figure.do("state", pick(text, ` ${text}\n`, text.slice(0, 9))),
      ...Array(4).fill(() => figure.advance()),
      ...Array(6).fill(() => pick(...readersMoves(figure, pick))()),
    )();
    assert.deepEqual(figure.state.attempts, figure.work, `step ${step}`);
  }
  assert.deepEqual([...versions].sort(), ["v=1", "v=2", "v=3"]);
});

test("rule 2: until the student has solved something, nothing on screen tells", () => {
  const pick = picker(2);
  let looks = 0;
  for (let walk = 0; walk < 150; walk++) {
    const figure = new Figure();
    const stage = pick("channels", "channels", "matching", "proof");
    const tag = {
      answer: "hidden",
      mode: pick("quiz", "quiz", "try"),
      stage,
      controls: pick(...VALUES.controls),
    };
    for (const [name, text] of Object.entries(tag)) figure.set(name, text);
    const secrets = [
      "SECRET",
      ...(tag.mode === "quiz" && stage === "channels" ? SHOW_CHANNELS : []),
    ];
    for (let step = 0; step < 60 && !JSON.stringify(figure.work).includes("right"); step++) {
      const { shown, summary, stages, settings, exercise } = figure.view;
      assert.ok(!secrets.includes(shown?.figure), `${shown?.figure} in walk ${walk}`);
      assert.doesNotMatch(JSON.stringify(summary ?? ""), /SECRET/);
      assert.ok(
        exercise ||
          settings.mode === "why" ||
          stages.every(({ name, steps }) => steps === 1 || !TELLING.includes(name)),
      );
      // The second question draws the first one's answer.
      if (settings.mode === "quiz") assert.equal(settings.step ?? 1, 1);
      looks += shown !== undefined;
      const byScript = () => figure.do(...pick(["go", figure.view.index + 1], ["play"]));
      pick(
        () => figure.settle(),
        () => figure.advance(),
        byScript,
        ...Array(3).fill(pick(...readersMoves(figure, pick))),
      )();
    }
  }
  assert.ok(looks > 1000, `${looks}`);
});

test("rule 2: a question goes on with the reader's next shape", () => {
  const figure = new Figure().settle();
  figure.do("quiz", "sweep");
  const settings = { problem: "dominoes", stage: undefined };
  figure.do("open", { source: { kind: "text", text: "#" }, cause: "example", settings });
  do assert.equal(figure.view.shown?.figure, undefined);
  while (figure.advance());
  assert.equal(figure.view.exercise, "quiz squares 2 sweep 1");
});

test("rule 3: a figure is what a fresh tag with its attributes is, and names the bad ones", () => {
  const [figure, pick] = [new Figure(), picker(3)];
  for (let step = 0; step < 3000; step++) {
    setAny(figure, pick);
    for (let turns = pick(0, 1, 2, 3); turns > 0; turns--) figure.advance();
    if (pick(true, false)) continue;
    const fresh = new Figure();
    for (const [name, text] of Object.entries(figure.attributes).sort()) fresh.set(name, text);
    assert.deepEqual(condition(figure), condition(fresh), JSON.stringify(figure.attributes));
    const { faults, messages } = figure.view;
    const said = [...faults, ...messages.map(({ text }) => text)].join();
    for (const [name, text] of Object.entries(figure.attributes)) {
      const isOutranked = name === "example" && "shape" in figure.attributes;
      if (/bad/.test(text) && !isOutranked) assert.match(said, new RegExp(name));
    }
  }
});

test("rule 3: an attribute that is set again outranks whatever the reader has done", () => {
  const pick = picker(4);
  for (let walk = 0; walk < 100; walk++) {
    const [figure, fresh] = [new Figure().settle(), new Figure()];
    for (let step = 0; step < 20; step++) {
      pick(...readersMoves(figure, pick))();
      figure.advance();
    }
    const tag = { example: "rooms", mode: pick("watch", "try", "quiz"), stage: "channels" };
    for (const [name, text] of Object.entries(tag))
      for (const one of [figure, fresh]) one.set(name, text);
    assert.deepEqual(condition(figure).settings, condition(fresh).settings);
  }
});

test("rule 4: Back returns to where the reader was, from any mode", () => {
  const [figure, pick] = [new Figure().settle(), picker(5)];
  const where = () => {
    const { settings, place } = figure.settle().view;
    return [settings.mode, settings.problem, place?.stage.name, place?.step];
  };
  const trips = new Set();
  for (let step = 0; step < 2000; step++) {
    pick(...readersMoves(figure, pick))();
    const [before, { controls, mode, exercise }] = [where(), figure.view];
    const way = pick(
      controls.why && ["why"],
      controls.try && mode.mode !== "try" && ["try"],
      !exercise && ["quiz", pick("channels", "sweep")],
    );
    if (!way) continue;
    trips.add(`${mode.mode} ${way[0]}`);
    figure.do(...way);
    figure.settle();
    if (way[0] === "why") figure.do("go", 3);
    else figure.mark("right");
    figure.do("nextQuestion");
    figure.do("back");
    assert.deepEqual(where(), before, `step ${step}, from ${way[0]}`);
    assert.ok(!figure.view.mode.isPlaying);
  }
  assert.equal(trips.size, 6);
});
