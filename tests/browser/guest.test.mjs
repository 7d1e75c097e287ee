// The element in other people's pages.

import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { dist, hostPage, INK, serve, setUp, spyOnWorkers } from "./harness.mjs";

const { open, openMarkup, site } = await setUp(after);

const tag = (attributes = "", text = "") =>
  `<polypack-playground ${attributes}>${text}</polypack-playground>`;
const BOARD = tag('example="chessboard"');
const TALL = '<div style="height: 3000px"></div>';

test("twenty figures are independent, share one module and two workers, and start when near", async (t) => {
  const tags = Array.from({ length: 20 }, (_, i) =>
    tag(`id="f${i}" controls="steps"`, "##".repeat(i + 1)),
  );
  const first = await openMarkup(t, tags.join(""), { before: spyOnWorkers });
  await first.settled();
  assert.equal(await first.other("#f19").canvas.count(), 0);
  for (let i = 0; i < 20; i++) {
    const figure = first.other(`#f${i}`);
    await figure.element.scrollIntoViewIfNeeded();
    assert.equal((await figure.settled()).dominoes, BigInt(i + 1));
  }
  await first.other("#f19").click("Next step");
  assert.deepEqual(
    [await first.other("#f19").get("stage"), await first.get("stage")],
    ["proof", "packing"],
  );
  const [compiled, workers] = await first.page.evaluate(() => [
    window.compiled,
    window.workers.length,
  ]);
  assert.ok(
    compiled === 1 && workers >= 1 && workers <= 2,
    `${compiled} modules, ${workers} workers`,
  );
});

test("moving a figure keeps it, removing frees it, and putting it back restores its drawing", async (t) => {
  const figure = await openMarkup(t, `${BOARD}<aside></aside>`, { before: spyOnWorkers });
  await figure.load("####");
  await figure.drag([4.5, 0.5]);
  await figure.element.evaluate((element) => document.querySelector("aside").append(element));
  assert.equal((await figure.drag([5.5, 0.5])).area, 6n);

  const handle = await figure.element.elementHandle();
  await handle.evaluate((element) => element.remove());
  await figure.page.waitForFunction(() => window.workers.every((worker) => worker.terminated));
  assert.equal(
    await handle.evaluate((element) => element.shadowRoot.querySelector("canvas")),
    null,
  );
  await handle.evaluate((element) => document.body.append(element));
  assert.equal((await figure.settled()).area, 6n);
  assert.equal((await figure.drag([6.5, 0.5])).area, 7n);
});

test("nothing holds on to a removed figure", async (t) => {
  const { page } = await openMarkup(t, tag('id="stays" controls="none"', "##"));
  await page.evaluate(async () => {
    const element = document.body.appendChild(document.createElement("polypack-playground"));
    await new Promise((solved) => element.addEventListener("polypack-result", solved));
    element.play();
    element.remove();
    window.removed = new WeakRef(element);
  });
  const isGone = async () =>
    (await page.requestGC()) ?? page.evaluate(() => !window.removed.deref());
  for (let tries = 0; !(await isGone()); tries++) assert.ok(tries < 50, "it is never collected");
});

test("styles leak neither in nor out, and properties and parts restyle it", async (t) => {
  const style =
    "<style>* { color: red; font: italic 40px cursive; text-transform: uppercase } button { display: none }</style>";
  const figure = await openMarkup(t, `${style}<p class="caption">Host</p>${BOARD}`);
  await figure.settled();
  const css = (locator, name) =>
    locator.evaluate((element, name) => getComputedStyle(element)[name], name);
  const caption = figure.element.locator(".caption");
  const inside = await Promise.all(
    ["color", "fontStyle", "textTransform"].map((name) => css(caption, name)),
  );
  assert.deepEqual(inside, ["rgb(36, 39, 46)", "normal", "none"]);
  assert.ok(await figure.button("Play").isVisible());
  assert.equal(await css(figure.page.getByText("Host"), "minHeight"), "0px");

  const content =
    "polypack-playground { --polypack-horizontal: lime } ::part(caption) { color: blue }";
  await figure.page.addStyleTag({ content });
  while ((await figure.count("#00ff00")) === 0) await figure.frames();
  assert.equal(await css(caption, "color"), "rgb(0, 0, 255)");
  await figure.set({ theme: "dark" });
  while ((await figure.count("#16181d")) === 0) await figure.frames();
});

test("it starts hidden, and follows its container's size", async (t) => {
  const figure = await openMarkup(
    t,
    `<div hidden style="width: 500px">${tag('controls="none"', "####")}</div>`,
  );
  await figure.frames();
  assert.equal(await figure.get("result"), null);
  await figure.element.evaluate((element) => element.parentNode.removeAttribute("hidden"));
  await figure.settled();
  const size = () => figure.canvas.evaluate((canvas) => [canvas.width, canvas.height]);
  assert.deepEqual(await size(), [498, 320]);
  await figure.element.evaluate((element) => {
    element.parentNode.style.width = "202px";
    element.style.height = "102px";
  });
  await figure.frames();
  assert.deepEqual(await size(), [200, 100]);
  assert.ok((await figure.count(INK.lying)) > 4000);
});

test("the wheel scrolls the page, and zooms only with Ctrl", async (t) => {
  const figure = await openMarkup(t, BOARD + TALL);
  await figure.settled();
  const { page } = figure;
  await figure.canvas.hover();
  await page.mouse.wheel(0, 60);
  await page.waitForFunction(() => scrollY === 60);
  assert.doesNotMatch(await figure.get("state"), /at=/);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 60);
  await figure.until((element) => element.state.includes("at="));
  assert.equal(await page.evaluate(() => scrollY), 60);
});

test("a finger scrolls the page until a tool is picked, and a tap always draws", async (t) => {
  const figure = await openMarkup(t, BOARD + TALL, { hasTouch: true });
  await figure.load("");
  await figure.page.touchscreen.tap(...(await figure.pixel(0.5, 0.5)));
  assert.equal((await figure.settled()).area, 1n);
  await figure.click("Brush");
  assert.equal(
    (
      await figure.swipe([
        [3.5, -3.5],
        [3.5, 3.5],
      ])
    ).area,
    9n,
  );
  assert.equal(await figure.page.evaluate(() => scrollY), 0);

  const untouched = await openMarkup(t, BOARD + TALL, { hasTouch: true });
  await untouched.settled();
  assert.equal(
    (
      await untouched.swipe([
        [9.5, -3.5],
        [9.5, 3.5],
      ])
    ).area,
    62n,
  );
  await untouched.page.waitForFunction(() => scrollY > 0);
});

test("it takes keys only while focused, and leaves the URL and the storage alone", async (t) => {
  const figure = await openMarkup(
    t,
    `${BOARD}<script>keys = []; onkeydown = (e) => keys.push(e.key)</script>`,
  );
  const { page } = figure;
  const url = page.url();
  await figure.settled();
  await page.keyboard.press("End");
  assert.equal(await figure.get("stage"), "packing");
  await figure.drag([12.5, 0.5]);
  await page.keyboard.press("End");
  assert.equal(await figure.get("stage"), "proof");
  const traces = await page.evaluate(() => [
    window.keys,
    localStorage.length + sessionStorage.length,
    document.cookie,
  ]);
  assert.deepEqual([...traces, page.url()], [["End"], 0, "", url]);
});

test("it works from file://, offline", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "polypack-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(dist, "polypack.js"), join(folder, "polypack.js"));
  writeFileSync(join(folder, "notes.html"), hostPage(BOARD, "polypack.js"));
  const figure = await open(t, pathToFileURL(join(folder, "notes.html")), { offline: true });
  assert.equal((await figure.settled()).dominoes, 30n);
  const playground = await open(t, pathToFileURL(join(dist, "index.html")), { offline: true });
  assert.equal((await playground.settled()).dominoes, 285n);
});

test("it works from a sub-path, and from another origin with no CORS and no wasm type", async (t) => {
  assert.equal((await (await open(t, "/sub/path/")).settled()).dominoes, 285n);
  const elsewhere = await serve();
  t.after(elsewhere.close);
  const figure = await open(t, site.add(hostPage(BOARD, `${elsewhere.origin}/polypack.js`)));
  assert.equal((await figure.settled()).dominoes, 30n);
  assert.ok(figure.page.workers().length > 0);
});

test("a policy that forbids workers moves it to the main thread, and one that forbids wasm is named", async (t) => {
  const under = (policy) =>
    open(t, site.add(hostPage(BOARD), { "content-security-policy": policy }));
  for (const policy of [
    "worker-src 'none'",
    "require-trusted-types-for 'script'; trusted-types a",
  ]) {
    const figure = await under(policy);
    assert.equal((await figure.settled()).dominoes, 30n);
    assert.equal((await figure.set({ shape: "##" })).dominoes, 1n);
    assert.equal(figure.page.workers().length, 0);
  }
  const blocked = await under("script-src 'self'");
  assert.match(await blocked.text(".failure"), /WebAssembly is blocked/);
});

test("a bad attribute or shape shows its message in place and raises polypack-error", async (t) => {
  for (const [attributes, cause] of [
    ['problem="hexagons"', /problem must be dominoes or squares, not "hexagons"/],
    ['size="0"', /size must be a whole number from 1/],
    ['offset="-1"', /offset must be auto, paper or a whole number/],
    ['stage="sweep"', /for dominoes, stage must be one of shape, even/],
    ['example="nope"', /no example "nope"; the examples are rooms/],
    ['shape="0 0, 5 0, 5 4, 1 3, 0 3"', /\(5, 4\).*\(1, 3\)/],
  ]) {
    const figure = await openMarkup(t, tag(`${attributes} controls="none"`));
    await figure.element.locator(".message", { hasText: cause }).waitFor();
    assert.match((await figure.heard("error"))[0].message, cause);
  }
});

test("properties, its own text and the script's functions work however they are timed", async (t) => {
  const early = `${tag("", "..#\n###")}<script>document.querySelector("polypack-playground").problem = "squares"</script>`;
  const figure = await open(
    t,
    site.add(`<!doctype html>${early}<script src="/polypack.js"></script>`),
  );
  assert.equal((await figure.settled()).tileable, false);
  assert.equal((await figure.set({ textContent: "\n    ##\n    ##\n  " })).tileable, true);
  assert.equal((await figure.set({ shape: "#.#", filled: ".", problem: "dominoes" })).area, 1n);
  assert.equal(
    (
      await figure.set({
        shape: {
          rings: [
            [
              [0, 0],
              [3, 0],
              [3, 2],
              [0, 2],
            ],
          ],
        },
        filled: null,
      })
    ).dominoes,
    3n,
  );
  assert.equal((await figure.heard("result")).at(-1).dominoes, 3n);

  await figure.element.evaluate(async (element) => {
    element.example = "aztec";
    await Promise.resolve();
    element.stage = "even";
  });
  assert.equal((await figure.settled()).area, 144n);
  assert.equal(await figure.get("stage"), "even");

  await figure.page.addScriptTag({ url: "/polypack.js" });
  const packed = await figure.page.evaluate(() =>
    Polypack.init().then(() => Polypack.pack("####")),
  );
  assert.equal(packed.dominoes, 2n);
});
