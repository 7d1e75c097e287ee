// Random walks over a figure with no page. Its solver is the real one, but late, slow or crashing.

import assert from "node:assert/strict";
import { test } from "node:test";
import { capture } from "../../scripts/shell.mjs";
import { advance, COMB, Figure, mishap, page, readersMoves, VALUES } from "./figure.mjs";
import { picker } from "./load.mjs";

function figureFor(t, attributes) {
  const figure = new Figure(attributes);
  t.after(() => figure.close());
  return figure;
}

/** The screen of a new figure, after `prepare`. */
function freshScreen(attributes, prepare = () => {}) {
  const figure = new Figure(Object.fromEntries(Object.entries(attributes).sort()));
  prepare(figure);
  const screen = figure.screen();
  figure.close();
  return screen;
}

/** By the shoelace formula. Holes run the other way round. */
function areaOn(board) {
  let twice = 0n;
  for (const ring of JSON.parse(board.shapeJson()).rings)
    for (const [i, [x0, y0]] of ring.entries()) {
      const [x1, y1] = ring[(i + 1) % ring.length];
      twice += BigInt(x0) * BigInt(y1) - BigInt(x1) * BigInt(y0);
    }
  return (twice < 0n ? -twice : twice) / 2n;
}

test("the stand-in for the pool speaks the real protocol", () => {
  assert.equal(capture("tsc", ["--project", "tests/state"]), "");
});

test("a result is that of the shape on show, through drafts, progress and crashes", (t) => {
  const pick = picker(1);
  const figure = figureFor(t, { shape: COMB });
  const met = { drafts: 0, progress: 0, failures: 0, results: 0 };
  for (let step = 0; step < 3000; step++) {
    const move = () => pick(...readersMoves(figure, pick))();
    const edit = () => figure.view.controls.edit && figure.click(pick(100, 300, 500), 200);
    pick(move, edit, advance, advance, () => mishap(pick))();
    if (step % 150 === 0) figure.set("shape", COMB);

    const { result, view, state } = figure;
    met.drafts += view.summary?.isDraft === true;
    met.progress += state.progress !== undefined;
    met.failures += view.failure !== undefined;
    met.results += result !== undefined;
    const isWaiting = page.jobs.size + page.timers.size > 0;
    assert.ok(isWaiting || !view.needsSolver, `nothing is on its way at step ${step}`);
    assert.ok(isWaiting || !state.progress, `it stays busy at step ${step}`);
    if (!result) continue;
    assert.equal(result.area, areaOn(figure.session.board), `step ${step}`);
    assert.equal(result.size, view.settings.problem === "squares" ? view.settings.size : undefined);
    if (step % 20 === 0) assert.ok(!figure.settle().view.summary?.isDraft, "a draft is completed");
  }
  for (const [kind, count] of Object.entries(met)) assert.ok(count > 50, `${kind}: ${count}`);
});

test("rule 1: a state brings back what was on screen, with all the work", (t) => {
  const pick = picker(2);
  const figure = figureFor(t, { example: "balanced" });
  const versions = new Set();
  for (let step = 0; step < 1500; step++) {
    const [before, exercise] = [figure.state.attempts, figure.view.exercise];
    pick(...readersMoves(figure, pick), advance, advance, advance, advance, advance)();
    for (const [shape, works] of Object.entries(before))
      for (const [name, work] of Object.entries(works))
        if (name !== exercise) assert.equal(figure.state.attempts[shape][name], work);
    if (step % 3 > 0) continue;

    const screen = figure.screen();
    versions.add(screen.link.slice(0, 3));
    const reopened = freshScreen({}, (fresh) => fresh.do("state", screen.link));
    // Drawing holds the camera and the fold still, where a new figure shows the whole shape.
    if (figure.state.camera.length === 0)
      figure.session.look((board) => board.setFolding(figure.view.settings.view));
    assert.deepEqual(reopened, figure.screen(), `step ${step}`);
  }
  assert.deepEqual([...versions].sort(), ["v=1", "v=2", "v=3"]);
});

test("rule 2: whatever a click changes, Undo takes back", (t) => {
  const pick = picker(3);
  let changes = 0;
  for (const controls of ["full", "steps", "lecture"])
    for (const stage of ["packing", "channels", "matching", "proof"]) {
      const mode = stage === "packing" ? "try" : "quiz";
      const figure = figureFor(t, { seed: "a", mode, stage, controls, answer: "hidden" }).settle();
      for (let step = 0; step < 40; step++) {
        const before = figure.session.link;
        const click = () => figure.click(pick(280, 300, 320, 340), pick(180, 200, 220));
        pick(click, click, click, () => figure.act(pick("check", "clear", "hint")))();
        if (figure.session.link === before) continue;
        changes++;
        assert.ok(figure.view.controls.undo);
        figure.session.edit((board) => board.undo());
        assert.equal(figure.session.link, before);
        figure.session.edit((board) => board.redo());
      }
    }
  assert.ok(changes > 100, `${changes}`);
});

test("rule 3: until it is solved, nothing leads away from a hidden exercise", () => {
  const pick = picker(4);
  const anyAction = () =>
    pick(
      ["step", pick(1, -1)],
      ["go", 2],
      [pick("play", "back", "why", "try", "nextQuestion")],
      ["quiz", pick("channels", "matching", "sweep")],
      ["watch", { stage: "packing" }],
      ["change", { problem: "squares", stretch: 5 }],
      ["tool", "brush"],
      ["open", { source: { kind: "text", text: "#" }, cause: "import" }],
    );
  let looks = 0;
  for (let walk = 0; walk < 60; walk++) {
    const figure = new Figure({
      [pick("answer", "hints")]: "hidden",
      mode: pick("quiz", "quiz", "try"),
      stage: pick("channels", "matching", "proof"),
      controls: pick(...VALUES.controls),
    });
    const { exercise } = figure.view;
    for (let step = 0; step < 40 && !figure.view.standing?.solved; step++) {
      const { shown, summary, controls } = figure.view;
      assert.deepEqual([figure.view.exercise, shown?.figure], [exercise, undefined]);
      assert.ok(!summary?.answer.headline);
      const offered = Object.keys(controls).filter((name) => controls[name] === true);
      assert.deepEqual(
        [offered.filter((it) => it !== "undo" && it !== "hint"), controls.questions],
        [[], []],
      );
      if (figure.result) assert.equal(figure.result.area, 572n);
      looks += shown !== undefined;
      pick(advance, () => figure.do(...anyAction()), pick(...readersMoves(figure, pick)))();
    }
    figure.close();
  }
  assert.ok(looks > 1000, `${looks}`);
});

test("rule 3: a hidden run tells nothing, and offers only what earns its answer", () => {
  const pick = picker(5);
  const exercises = new Set();
  for (let walk = 0; walk < 40; walk++) {
    const figure = new Figure({ answer: "hidden" });
    for (let step = 0; step < 40 && !figure.state.earned; step++) {
      const { shown, summary, exercise, stages } = figure.view;
      const isTelling = (stage) => /matching|packing|proof|sweep|tiling/.test(stage.name);
      if (shown?.figure && !shown.isWhy) assert.ok(!isTelling(shown.place.stage));
      if (shown?.isWhy) assert.match(figure.session.board.subject(), /built-in/);
      else if (!exercise && figure.view.mode.mode === "watch")
        assert.ok(stages.every((stage) => stage.steps === 1 || !isTelling(stage)));
      assert.ok(!summary?.answer.headline && !summary?.answer.offsets?.verdict);
      exercises.add(exercise?.match(/try|channels|matching|proof|sweep/)[0]);
      pick(advance, pick(...readersMoves(figure, pick)))();
    }
    figure.close();
  }
  assert.deepEqual([...exercises].sort(), ["proof", "sweep", "try", undefined]);
});

test("rule 3: an earned answer is shown, also after a reload, and only for its own shape", (t) => {
  const tag = { example: "balanced", mode: "try", answer: "hidden" };
  const figure = figureFor(t, tag).settle();
  figure.layAll();
  figure.do("back");
  const screen = figure.screen();
  assert.match(figure.view.summary.answer.headline, /dominoes/);
  assert.deepEqual(
    freshScreen(tag, (fresh) => fresh.do("state", screen.link)),
    screen,
  );

  figure.do("quiz", "channels");
  figure.open("#####/#.###/#####");
  assert.equal(figure.settle().view.exercise, "quiz dominoes auto channels 1");
  assert.ok(figure.view.isConcealed && !figure.view.controls.back);
});

test("rule 3: the playground leaves a hidden exercise only for another drawing", (t) => {
  const figure = figureFor(t, { shape: "###/##." }).settle();
  const hidden = figure.session.link.replace("v=1", "v=2&mode=try&answer=hidden");
  figure.do("playground");
  figure.do("state", hidden);
  figure.settle().open("###/##.");
  assert.ok(figure.settle().view.isConcealed);
  figure.open("####");
  assert.equal(figure.settle().view.summary.answer.headline, "2 dominoes");
  figure.session.edit((board) => board.undo());
  assert.equal(figure.settle().session.link, hidden);
});

test("rule 4: a figure is what a fresh tag with its attributes is, and names the bad ones", (t) => {
  const pick = picker(6);
  const figure = figureFor(t);
  for (let step = 0; step < 1200; step++) {
    figure.setAny(pick);
    for (let turns = pick(0, 1, 2, 3); turns > 0; turns--) advance();
    if (pick(true, true, false)) continue;
    assert.deepEqual(figure.screen(), freshScreen(figure.attributes), `step ${step}`);
    const { faults, messages } = figure.view;
    const said = [...faults, ...messages.map(({ text }) => text)].join();
    for (const [name, text] of Object.entries(figure.attributes)) {
      const isOutranked = name === "example" && "shape" in figure.attributes;
      if (/bad/.test(text) && !isOutranked) assert.match(said, new RegExp(name));
    }
  }
});

test("rule 4: a new shape has nothing of what the reader or a state did to the last", (t) => {
  const pick = picker(7);
  const figure = figureFor(t, { stage: "channels" });
  for (let walk = 0; walk < 80; walk++) {
    if (pick(true, false))
      figure.do("state", "v=3&stretch=9&size=3&offset=4&shape=BAICAAQDBixXbJs");
    for (let step = 0; step < 15; step++) pick(...readersMoves(figure, pick), advance, advance)();

    const shape = `${"#".repeat(walk + 5)}/###`;
    const { problem, size, mode } = figure.settle().view.settings;
    const isReaders = mode === "watch" && pick(true, false);
    if (isReaders) figure.open(shape);
    else figure.set("shape", shape);
    const chosen = isReaders ? { problem, size: `${size}` } : {};
    const tag = { ...figure.attributes, ...chosen, shape };
    assert.deepEqual({ ...figure.screen(), faults: 0 }, { ...freshScreen(tag), faults: 0 });
  }
});

test("Back returns to where the reader was, from any mode", (t) => {
  const pick = picker(8);
  const figure = figureFor(t, { example: "balanced" });
  const where = () => {
    const { settings, place } = figure.settle().view;
    return [settings.mode, settings.problem, place?.stage.name, place?.step];
  };
  const trips = new Set();
  for (let step = 0; step < 600; step++) {
    pick(...readersMoves(figure, pick))();
    const before = where();
    const { controls, mode, exercise } = figure.view;
    const way = pick(
      controls.why && ["why"],
      controls.try && mode.mode !== "try" && ["try"],
      !exercise && ["quiz", pick("channels", "sweep")],
    );
    if (!way) continue;
    trips.add(`${mode.mode} ${way[0]}`);
    figure.do(...way);
    figure.settle().do("back");
    assert.deepEqual(where(), before, `step ${step}, from ${way[0]}`);
    assert.ok(!figure.view.mode.isPlaying);
  }
  assert.equal(trips.size, 6);
});

test("a listener may change the figure, and hears of that afterwards", (t) => {
  const figure = figureFor(t, { shape: "##" });
  const areas = [];
  figure.addEventListener("polypack-result", ({ detail }) => {
    areas.push(detail.area);
    if (detail.area < 4n) figure.set("shape", "#".repeat(Number(detail.area) + 1));
  });
  figure.settle();
  assert.deepEqual(areas, [2n, 3n, 4n]);
  const told = ["change", "result", "change", "result", "change", "result", "step"];
  assert.deepEqual(figure.heard.flat(), told);
});

test("steps that are asked for before the first result are taken when it comes", (t) => {
  const figure = figureFor(t, { stage: "shape" });
  figure.do("step", 1);
  figure.do("step", 1);
  const { stage, step } = figure.settle().view.shown.place;
  assert.deepEqual([stage.name, step], ["channels", 1]);
});
