// The timeline, the stages of both problems, huge shapes, and long solves.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { holed, INK, setUp, spyOnWorkers } from "./harness.mjs";

const { open, openMarkup } = await setUp(after);

test("the page opens solved, on an example in which every stage shows something", async (t) => {
  const figure = await open(t);
  const { stages, dominoes, uncovered } = await figure.settled();
  assert.equal(dominoes, 285n);
  assert.ok(stages.channels.length > 0 && stages.q.length > 0 && stages.pipes.length > 0);
  const colours = uncovered.map(([x, y]) => (x + y) % 2).sort();
  assert.deepEqual(colours, [0, 1], "a count of the colours would not prove it");

  const expected = [
    ["Shape", /572 cells and 34 corners/, INK.cell, "The shape P"],
    ["Even part", /rim of 36 cells/, INK.cell, "Rim"],
    ["Channels", /Channel 1 of 3/, INK.channel, "Newest channel"],
    ["Core", /offset of 2 leaves.*offset of 51/, INK.cell, "Core Q"],
    ["Pipes", /6 long pipes/, INK.pipe, "Long pipe"],
    ["Graph", /386 vertices, for a shape of 572 cells/, INK.pipe, "Long edge"],
    ["Matching", /cut into 33 rectangles/, INK.uncovered, "Uncovered cell"],
    ["Packing", /285 dominoes/, INK.standing, "Standing domino"],
    ["Proof", /166 black to 165 white/, INK.proof, "region Z"],
  ];
  const [pictures, lines] = [new Set(), new Set()];
  await figure.menu("All steps");
  for (const [label, caption, ink, legend] of expected) {
    await figure.click(label);
    await figure.settled();
    assert.match(await figure.text(".caption"), caption);
    assert.ok((await figure.count(ink)) > 50, `${label} is not painted`);
    assert.ok((await figure.text(".legend")).includes(legend));
    pictures.add(await figure.picture());
    lines.add((await figure.element.locator(".code [aria-current]").allTextContents()).join());
  }
  assert.deepEqual([pictures.size, lines.size], [9, 9]);
});

test("an augmenting path is shown before and after its flip", async (t) => {
  const figure = await open(t);
  await figure.set({ stage: "matching", step: 2 });
  assert.match(await figure.text(".caption"), /Augmenting path 1 of/);
  const [path, bare] = [await figure.count(INK.path), await figure.count(INK.uncovered)];
  await figure.click("Next step");
  await figure.settled();
  assert.match(await figure.text(".caption"), /Flip it/);
  assert.ok((await figure.count(INK.path)) > path && (await figure.count(INK.uncovered)) < bare);
});

test("a drawn shape is swept edge by edge to its tiling, for any side", async (t) => {
  const figure = await open(t);
  await figure.load("");
  await figure.click("Squares");
  await figure.click("Rectangle");
  await figure.drag([0.5, 0.5], [5.5, 1.5]);
  assert.equal((await figure.drag([1.5, 2.5], [4.5, 3.5])).tileable, true);
  await figure.menu("All steps");
  await figure.click("First step");
  const tiled = [];
  for (const caption of [
    /gains 2 rows.*x mod 2 = 0/,
    /x mod 2 = 1/,
    /loses 2 rows/,
    /is finished/,
    /tiled by 5 squares/,
  ]) {
    await figure.click("Next step");
    await figure.settled();
    assert.match(await figure.text(".caption"), caption);
    tiled.push(await figure.colourAt(4.5, 0.5));
  }
  assert.deepEqual(
    [tiled[0], tiled[4], await figure.colourAt(2, 3)],
    [INK.cell, INK.lying, INK.standing],
  );
  await figure.element.getByLabel("Side").fill("3");
  assert.deepEqual((await figure.settled()).reason, { kind: "length", x: 0, y0: 0, y1: 2 });
});

test("each example shows what its note says", async (t) => {
  const figure = await open(t);
  const bare = (count) => (result) => result.maximum && result.uncovered.length === count;
  const examples = {
    chessboard: (result) => result.dominoes === 30n,
    "huge-chessboard": (result) => result.dominoes === 499999999999999999999999999998n,
    balanced: (result) => new Set(result.uncovered.map(([x, y]) => (x + y) % 2)).size === 2,
    "tight-offset": (result) => !result.maximum && result.uncovered.length === 2,
    corridors: (result) => result.area > 10n ** 7n && result.stages.vertices < 1000,
    "paper-offset": (result) => result.stages.offset === 15 && result.stages.vertices < 10_000,
    aztec: bare(0),
    wafer: bare(4),
    "shifted-rows": (result) => result.tileable,
    misaligned: (result) => result.reason.kind === "misaligned",
    "odd-length": (result) => result.reason.kind === "length",
    rooms: bare(2),
  };
  await figure.settled();
  const menu = figure.element.getByLabel("Example");
  assert.equal(await menu.locator("optgroup option").count(), Object.keys(examples).length);
  for (const [name, holds] of Object.entries(examples)) {
    await menu.selectOption(name);
    const result = await figure.settled();
    assert.ok(holds(result), name);
    assert.ok((await figure.text(".aside")).length > 40, name);
    if (result.reason) assert.ok((await figure.count(INK.uncovered)) > 200, "the fault is marked");
  }
});

test("buttons, keys, the scrubber, play and the methods all move along the timeline", async (t) => {
  const figure = await open(t);
  const { keyboard } = figure.page;
  const stage = async () => (await figure.settled()) && figure.get("stage");
  await figure.settled();
  const moves = [
    [() => keyboard.press("ArrowLeft"), "matching"],
    [() => keyboard.press("Home"), "shape"],
    [() => keyboard.press("."), "even"],
    [() => figure.click("Last step"), "proof"],
    [() => figure.click("Previous step"), "packing"],
    [() => figure.element.getByRole("slider", { name: "Step" }).fill("4"), "channels"],
    [
      () =>
        figure.element.evaluate((element) => [
          element.next(),
          element.next(),
          element.next(),
          element.previous(),
        ]),
      "offset",
    ],
  ];
  for (const [move, expected] of moves) {
    await move();
    assert.equal(await stage(), expected);
  }
  await figure.element.getByLabel("Speed").selectOption("8");
  await figure.click("Play");
  await figure.until((element) => element.stage === "graph");
  await figure.element.evaluate((element) => element.pause());
  await figure.click("Play");
  await figure.until((element) => element.stage === "proof");
  await figure.button("Play").waitFor();
});

test("the offset slider says whether each value reaches the maximum", async (t) => {
  const figure = await open(t);
  await figure.set({ example: "tight-offset" });
  assert.match(await figure.text(".offset"), /Offset 3 loses 1 domino/);
  await figure.element.getByRole("slider", { name: "Offset" }).press("ArrowRight");
  assert.equal((await figure.settled()).maximum, true);
  assert.match(
    await figure.text(".offset"),
    /Automatic 4\s+The paper's 54\s+Offset 4 reaches the maximum/,
  );
  await figure.click("The paper's 54");
  assert.equal((await figure.settled()).stages.offset, 54);
});

test("the 10^15 board folds, and its far corner can be reached and edited", async (t) => {
  const figure = await open(t);
  await figure.set({ example: "huge-chessboard" });
  assert.equal(await figure.text(".headline"), "499,999,999,999,999,999,999,999,999,998 dominoes");
  assert.equal(await figure.button("Folded").getAttribute("aria-pressed"), "true");
  assert.ok((await figure.count(INK.standing)) > 1000, "single dominoes show");
  await figure.click("Folded");
  assert.equal(await figure.count(INK.standing), 0);

  const visited = new Set();
  for (let i = 0; i < 3; i++) {
    await figure.click("Next uncovered");
    assert.equal(await figure.colourAt(0.38, 0), INK.uncovered);
    visited.add(await figure.text(".message"));
  }
  assert.equal(visited.size, 2);

  await figure.menu("More");
  for (const axis of "xy")
    await figure.element.getByLabel(axis, { exact: true }).fill("999999999999999");
  await figure.click("Go");
  assert.equal(await figure.colourAt(0, 0), INK.ground, "the missing corner");
  const mended = await figure.drag([0, 0]);
  assert.deepEqual([mended.area, mended.uncovered.length], [10n ** 30n - 1n, 1]);
  assert.match(await figure.text(".readout"), /x 999,999,999,999,999 +y 999,999,999,999,999/);
});

test("the wheel zooms from the whole 10^15 board to the cells of a corner", async (t) => {
  const figure = await open(t);
  await figure.set({ example: "huge-chessboard", view: "scale" });
  const scale = async () => Number((await figure.get("state")).match(/_([^_]+)&shape/)?.[1] ?? 0);
  const { x, y, width, height } = await figure.canvas.boundingBox();
  const half = (height * 0.86) / 2;
  await figure.page.mouse.move(x + width / 2 + half - 2, y + height / 2 - half + 2);
  while ((await scale()) < 10) {
    await figure.page.mouse.wheel(0, -200);
    await figure.frames();
  }
  await figure.page.mouse.move(x + width / 2 + half - 80, y + height / 2 - half + 80);
  await figure.frames();
  assert.match(await figure.text(".readout"), /^x 999,999,999,999,99\d +y 999,999,999,999,99\d$/m);
});

test("an intricate shape gets the fast solver's packing and proof, and a reason", async (t) => {
  const figure = await open(t);
  const result = await figure.set({ shape: holed(1200), stage: "pipes" });
  assert.ok(result.maximum && result.stages === undefined);
  assert.match(await figure.text(".aside"), /too intricate.*4,804 corners/);
  assert.deepEqual(await figure.element.locator(".stages button").allInnerTexts(), [
    "Shape",
    "Packing",
    "Proof",
  ]);
});

test("a long solve shows progress, can be cancelled, and gives way to an edit", async (t) => {
  const figure = await open(t, "/", { before: spyOnWorkers });
  const terminated = (count) =>
    figure.until((_, count) => window.workers.filter((w) => w.terminated).length >= count, count);
  await figure.set({ shape: holed(33) });
  await figure.element.evaluate((element) => Object.assign(element, { offset: "paper" }) && 0);
  await figure.element.locator(".detail", { hasText: "Matching G*" }).waitFor();
  await figure.button("Cancel").first().click();
  await terminated(1);
  assert.equal(await figure.get("result"), null);

  await figure.click("Solve");
  await figure.element.getByRole("progressbar").waitFor();
  await figure.click("Clear");
  assert.equal((await figure.settled()).area, 0n);
  await terminated(2);
});

test("a crowded picture is the same through the canvas as through the module's own pixels", async (t) => {
  const figure = await open(t, "/", { deviceScaleFactor: 1.5 });
  const row = (y) =>
    Array.from({ length: 150 }, (_, x) =>
      ((x * x * 31 + y * y * 17 + x * y) % 101) % 8 ? "#" : ".",
    ).join("");
  await figure.set({ shape: Array.from({ length: 90 }, (_, y) => row(y)).join("\n") });
  await figure.page.evaluate(() => {
    const { putImageData } = CanvasRenderingContext2D.prototype;
    window.copies = 0;
    CanvasRenderingContext2D.prototype.putImageData = function (...args) {
      window.copies++;
      putImageData.apply(this, args);
    };
  });
  // The module fills only opaque colours, so a translucent ground is left to the canvas.
  const paintOn = async (ground, lying) => {
    await figure.element.evaluate(
      (element, style) => element.setAttribute("style", style),
      `--polypack-background: ${ground}; --polypack-horizontal: ${lying}`,
    );
    while ((await figure.count(lying)) === 0) await figure.frames();
    return [
      await figure.count(lying),
      await figure.count(INK.standing),
      await figure.count("#24272e"),
    ];
  };
  const copiesToRepaint = async () => {
    await figure.set({ stage: "shape" });
    const before = await figure.page.evaluate(() => window.copies);
    await figure.set({ stage: "packing" });
    return (await figure.page.evaluate(() => window.copies)) - before;
  };
  const own = await paintOn("white", "#00ff00");
  assert.ok((await copiesToRepaint()) > 0);
  assert.deepEqual(await paintOn("rgb(255 255 230 / 0.9)", "#0000ff"), own);
  assert.equal(await copiesToRepaint(), 0);
});

test("the examples keep the step numbers and offsets that links already name", async (t) => {
  const figure = await openMarkup(t, '<polypack-playground controls="none"></polypack-playground>');
  const released = [
    ["rooms", 2, { channels: 3, matching: 7 }],
    ["tight-offset", 3, { channels: 1, matching: 11 }],
    ["corridors", 2, { channels: 1, matching: 5 }],
    ["wafer", 2, { channels: 9, matching: 25 }],
    ["shifted-rows", undefined, { sweep: 11 }],
  ];
  for (const [example, offset, counts] of released) {
    for (const [stage, steps] of Object.entries(counts)) {
      const result = await figure.set({ example, stage });
      assert.deepEqual([result.stages?.offset, await figure.get("step")], [offset, steps], example);
    }
  }
});
