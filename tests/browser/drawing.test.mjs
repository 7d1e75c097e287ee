// The tools, with a real mouse, real keys and real touches.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { INK, setUp } from "./harness.mjs";

const { open } = await setUp(after);

const ROOM = "0 0, 6 0, 6 4, 0 4";

async function start(t, shape, options) {
  const figure = await open(t, "/", options);
  await figure.load(shape);
  return figure;
}

test("a fast stroke of the brush leaves no gap, and the answer and the canvas follow", async (t) => {
  const figure = await start(t, "");
  assert.equal(await figure.colourAt(2.5, 0.5), INK.ground);
  const result = await figure.drag([0.5, 0.5], [8.5, 0.5]);
  assert.deepEqual([result.area, result.dominoes, result.corners], [9n, 4n, 4]);
  assert.equal(await figure.text(".headline"), "4 dominoes");
  assert.equal(await figure.colourAt(0.5, 0.5), INK.lying);
  assert.ok((await figure.count(INK.uncovered)) > 20);
  assert.deepEqual(
    (await figure.heard("change")).filter(({ cause }) => cause === "edit").length,
    1,
  );
});

test("the answer follows a stroke before the button is up", async (t) => {
  const figure = await start(t, "");
  await figure.page.mouse.move(...(await figure.pixel(0.5, 0.5)));
  await figure.page.mouse.down();
  await figure.page.mouse.move(...(await figure.pixel(0.5, 5.5)));
  assert.equal((await figure.settled()).dominoes, 3n);
  assert.equal(await figure.colourAt(0.5, 2.5), INK.standing);
  await figure.page.keyboard.press("Escape");
  assert.equal((await figure.settled()).area, 0n);
});

test("eraser, rectangle and cut out", async (t) => {
  const figure = await start(t, ROOM);
  await figure.click("Eraser");
  assert.equal((await figure.drag([0.5, 3.5], [2.5, 3.5])).area, 21n);
  await figure.click("Rectangle");
  assert.equal((await figure.drag([-0.5, -0.5], [-9.5, 3.5], [-4.5, -2.5])).area, 36n);
  await figure.menu("More");
  await figure.click("Cut out");
  assert.equal((await figure.drag([4.5, 0.5], [7.5, 1.5])).area, 32n);
  assert.equal(await figure.colourAt(5.5, 0.5), INK.ground);
});

test("an outline, corner by corner", async (t) => {
  const figure = await start(t, "");
  await figure.menu("More");
  await figure.click("Outline");
  for (const corner of [
    [0, 0],
    [6, 0],
    [6, 2],
    [2, 2],
    [2, 5],
    [0, 5],
  ])
    await figure.drag(corner);
  const result = await figure.drag([0, 0]);
  assert.deepEqual([result.area, result.corners], [18n, 6]);
});

test("dragging an edge, and typing its length", async (t) => {
  const figure = await start(t, ROOM);
  await figure.menu("More");
  await figure.click("Edge");
  assert.equal((await figure.drag([6, 2], [9, 2])).area, 36n);
  const length = figure.element.getByLabel("Length", { exact: true });
  assert.equal(await length.inputValue(), "4");
  await length.press("Enter");
  await figure.frames();
  assert.ok(
    (await figure.count(INK.standing)) > 0,
    "an edit that changes nothing keeps the picture",
  );
  await figure.canvas.focus();
  await figure.page.keyboard.type("10^15\n");
  assert.equal((await figure.settled()).area, 9n * 10n ** 15n);
});

test("scale, invert and clear, each undone and redone", async (t) => {
  const figure = await start(t, "##.\n###");
  const area = async () => (await figure.settled()).area;
  await figure.menu("More");
  await figure.element.getByLabel("Factor").fill("3");
  await figure.click("Scale");
  assert.equal(await area(), 45n);
  await figure.menu("More");
  await figure.click("Invert within the bounds");
  assert.equal(await area(), 9n);
  await figure.click("Clear");
  assert.equal(await area(), 0n);
  for (const expected of [9n, 45n, 5n]) {
    await figure.click("Undo");
    assert.equal(await area(), expected);
  }
  await figure.click("Redo");
  assert.equal(await area(), 45n);
  await figure.page.keyboard.press("ControlOrMeta+Shift+Z");
  assert.equal(await area(), 9n);
});

test("a scale past the limit is refused and changes nothing", async (t) => {
  const figure = await start(t, ROOM);
  await figure.menu("More");
  await figure.element.getByLabel("Factor").fill("1e15");
  await figure.click("Scale");
  assert.match(await figure.text(".message"), /limit/);
  assert.equal((await figure.settled()).area, 24n);
});

test("every tool works by keyboard alone", async (t) => {
  const figure = await start(t, "");
  const keys = async (line) => {
    for (const key of line.split(" "))
      await figure.page.keyboard.press(key.replace(/(Left|Right|Up|Down)/, "Arrow$1"));
    return (await figure.settled()).area;
  };
  while (!(await figure.canvas.evaluate((canvas) => canvas.matches(":focus")))) await keys("Tab");
  assert.equal(await keys("Space Shift+Right Shift+Right"), 3n);
  assert.equal(await keys("e Space"), 2n);
  assert.equal(await keys("ControlOrMeta+z"), 3n);
  assert.equal(await keys("r Space Left Left Up Up Space"), 9n);
  assert.equal(await keys("c Space Right Space"), 7n);
  assert.equal(await keys("o Up Up Space Right Right Up Space Enter"), 9n);
  assert.equal(await keys("d Down Down Down Down Down Left Space Down Space"), 12n);
  assert.equal(await keys("ControlOrMeta+z ControlOrMeta+z ControlOrMeta+y"), 9n);
});

test("the Move tool and the wheel pan and zoom without editing", async (t) => {
  const figure = await start(t, ROOM);
  await figure.menu("More");
  await figure.click("Move");
  assert.equal((await figure.drag([1, 1], [-9, 1])).area, 24n);
  assert.deepEqual(
    [await figure.colourAt(-9.5, 0.5), await figure.colourAt(0.5, 0.5)],
    [INK.lying, INK.ground],
  );
  const before = await figure.count(INK.lying);
  await figure.page.mouse.wheel(0, -180);
  await figure.until((element) => !element.state.includes("_20&"));
  await figure.frames();
  assert.ok((await figure.count(INK.lying)) > 3 * before);
});

test("one finger draws, and two pinch without drawing", async (t) => {
  const figure = await start(t, "", { hasTouch: true });
  assert.equal(
    (
      await figure.swipe([
        [0.5, 0.5],
        [5.5, 0.5],
      ])
    ).area,
    6n,
  );
  assert.equal(
    (
      await figure.swipe(
        [
          [-2, 3],
          [-4, 3],
        ],
        [
          [2, 3],
          [4, 3],
        ],
      )
    ).area,
    6n,
  );
  const scale = Number((await figure.get("state")).match(/_([\d.]+)&shape/)[1]);
  assert.ok(Math.abs(scale - 40) < 1, `${scale}`);
});

test("the drawing survives a reload, and loading an example can be undone", async (t) => {
  const figure = await start(t, ROOM);
  await figure.drag([6.5, 0.5]);
  await figure.page.reload();
  assert.equal((await figure.settled()).area, 25n);
  await figure.element.getByLabel("Example").selectOption("chessboard");
  assert.equal((await figure.settled()).dominoes, 30n);
  await figure.click("Undo");
  assert.equal((await figure.settled()).area, 25n);
});

test("undo and redo bring each drawing back with its own problem and offset", async (t) => {
  const figure = await start(t, ROOM);
  const options = () => Promise.all(["problem", "offset", "stage"].map((name) => figure.get(name)));
  await figure.drag([6.5, 0.5]);
  await figure.set({ offset: 5, stage: "channels" });
  await figure.element.getByLabel("Example").selectOption("shifted-rows");
  const { area } = await figure.settled();
  assert.deepEqual(await options(), ["squares", "auto", "tiling"]);

  await figure.click("Undo");
  assert.equal((await figure.settled()).area, 25n);
  assert.deepEqual(await options(), ["dominoes", 5, "channels"]);

  // Undoing a stroke leaves the options alone.
  await figure.set({ offset: 4 });
  await figure.click("Undo");
  assert.equal((await figure.settled()).area, 24n);
  assert.deepEqual(await options(), ["dominoes", 4, "channels"]);

  await figure.click("Redo");
  await figure.click("Redo");
  assert.equal((await figure.settled()).area, area);
  assert.deepEqual(await options(), ["squares", "auto", "tiling"]);
});

test("try it yourself: lay, lift, take a hint, and reach the proof", async (t) => {
  const figure = await start(t, "#####");
  await figure.click("Try it yourself");
  const score = async (expected) => {
    await figure.element.locator(".headline", { hasText: expected }).waitFor();
    return figure.text(".caption");
  };
  await score("0 of 2 laid");
  await figure.drag([1.5, 0.5], [2.5, 0.5]);
  assert.match(await score("1 of 2 laid"), /room for 1 more/);
  assert.equal(await figure.colourAt(1.5, 0.5), INK.lying);
  await figure.drag([2.5, 0.5]);
  await score("0 of 2 laid");
  await figure.click("Undo");
  await score("1 of 2 laid");

  await figure.load("####", "&mode=try");
  await figure.drag([1.5, 0.5]);
  await figure.drag([2.5, 0.5]);
  await score("1 of 2 laid");
  await figure.click("Show the answer");
  await figure.click("Try it yourself");
  await score("1 of 2 laid");
  await figure.click("Hint");
  assert.equal(await figure.colourAt(2, 0.5), INK.path);
  await figure.click("Flip the path");
  assert.match(await score("2 of 2 laid"), /Every cell is covered/);

  await figure.set({ example: "chessboard", mode: "try" });
  await figure.click("Fill at random");
  while (await figure.button("Hint").isEnabled()) {
    await figure.click("Hint");
    await figure.click("Flip the path");
  }
  assert.match(await score("30 of 30 laid"), /32 white to 30 black/);
  assert.ok((await figure.count(INK.proof)) > 1000);
});
