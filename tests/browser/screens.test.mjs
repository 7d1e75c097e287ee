// The element under other colours, densities and documents than the usual.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { dist, hostPage, INK, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";

const { open, openMarkup, site } = await setUp(after);

const BOARD = tag('example="chessboard"');
const GROUNDS = { light: "252,251,248", dark: "22,24,29" };

/** Waits until both the canvas and the frame have a theme's ground. */
function untilTheme(figure, theme) {
  return figure.until(({ shadowRoot }, ground) => {
    const pixel = shadowRoot.querySelector("canvas").getContext("2d").getImageData(5, 5, 1, 1);
    const frame = getComputedStyle(shadowRoot.querySelector(".frame")).backgroundColor;
    return `${pixel.data.slice(0, 3)}` === ground && `${frame.match(/\d+/g)}` === ground;
  }, GROUNDS[theme]);
}

test("theme=auto follows the host's color-scheme as it is toggled, or else the reader's", async (t) => {
  const figure = await openMarkup(t, `<main>${tag('controls="none"', "##")}</main>`);
  const { page } = figure;
  await figure.settled();
  const declare = (scheme) =>
    page.evaluate((scheme) => document.body.style.setProperty("color-scheme", scheme), scheme);
  for (const [reader, host, theme] of [
    ["light", "dark", "dark"],
    ["light", "light dark", "light"],
    ["dark", "light dark", "dark"],
    ["dark", "only light", "light"],
    ["dark", "normal", "dark"],
    ["dark", "light", "light"],
  ]) {
    await page.emulateMedia({ colorScheme: reader });
    await declare(host);
    await untilTheme(figure, theme);
  }

  const main = page.locator("main");
  await main.evaluate((main) => main.toggleAttribute("hidden"));
  await declare("dark");
  await figure.frames();
  await main.evaluate((main) => main.toggleAttribute("hidden"));
  await untilTheme(figure, "dark");
  // JupyterLab hides the page for less than a frame while it changes its theme.
  for (const scheme of ["light", "dark"]) {
    await page.evaluate((colorScheme) => {
      document.body.style.display = "none";
      document.body.getBoundingClientRect();
      Object.assign(document.body.style, { display: "", colorScheme });
    }, scheme);
    await untilTheme(figure, scheme);
  }
  await figure.set({ theme: "light" });
  await untilTheme(figure, "light");

  const meta = '<meta name="color-scheme" content="dark">';
  const declaredInHead = await openMarkup(t, meta + tag('controls="none"', "##"));
  await declaredInHead.settled();
  await untilTheme(declaredInHead, "dark");
});

test("it has both themes in a browser without light-dark(), such as Safari 16.4", async (t) => {
  // To such a browser, the function is one more name that it does not know.
  const without = (file) =>
    readFileSync(join(dist, file), "utf8").replaceAll("light-dark(", "unknown(");
  site.add(without("polypack.js"), {}, "/older.js");
  for (const colorScheme of ["light", "dark"]) {
    const page = hostPage(tag('controls="steps"', "##"), "/older.js");
    const figure = await open(t, site.add(page), { colorScheme });
    await figure.settled();
    await untilTheme(figure, colorScheme);
  }
  assert.doesNotMatch(readFileSync(join(dist, "site.css"), "utf8"), /light-dark\(/);
});

test("under forced colours, what is chosen or current stands out from the rest", async (t) => {
  const figure = await openMarkup(t, BOARD, { forcedColors: "active" });
  await figure.settled();
  for (const [group, mark] of [
    [".tools button", "[aria-pressed=true]"],
    [".bar .segments button", "[aria-pressed=true]"],
    [".stages button", "[aria-current]"],
    [".code li", "[aria-current]"],
  ]) {
    const looks = (selector) =>
      figure.element.locator(selector).evaluateAll((parts) =>
        parts.map((part) => {
          const { color, backgroundColor } = getComputedStyle(part);
          return { color, ground: `${backgroundColor.match(/\d+/g).slice(0, 3)}` };
        }),
      );
    const [[marked], others] = [await looks(group + mark), await looks(`${group}:not(${mark})`)];
    assert.ok(others.length > 0);
    for (const { color, ground } of others)
      assert.ok(color !== marked.color && ground !== marked.ground, group);
  }
});

test("a theme in oklch() or color-mix() is exported in colours that any SVG reader knows", async (t) => {
  const style = `--polypack-horizontal: oklch(62.8% 0.2577 29.23);
    --polypack-vertical: color-mix(in srgb, lime 40%, black);
    --polypack-uncovered: color(display-p3 0 0 1 / 0.5)`;
  const figure = await openMarkup(t, tag(`style="${style}"`));
  await figure.settled();
  await figure.menu("Export");
  const [download] = await Promise.all([
    figure.page.waitForEvent("download"),
    figure.element.getByRole("button", { name: /SVG/ }).first().click(),
  ]);
  const svg = readFileSync(await download.path(), "utf8");
  const colours = new Set([...svg.matchAll(/(?:fill|stroke)="(.*?)"/g)].map((match) => match[1]));
  for (const colour of colours) assert.match(colour, /^(none|rgba?\([\d., ]+\))$/);
  for (const colour of ["rgb(255, 0, 0)", "rgb(0, 102, 0)", "rgba(0, 0, 255, 0.5)"])
    assert.ok(colours.has(colour), `${colour} is not among ${[...colours]}`);
});

test("each change of pixel ratio repaints the canvas and the legend", async (t) => {
  const figure = await openMarkup(t, tag('example="chessboard" controls="steps"'));
  await figure.settled();
  const devtools = await figure.page.context().newCDPSession(figure.page);
  for (const deviceScaleFactor of [2, 3, 1]) {
    const metrics = { ...figure.page.viewportSize(), deviceScaleFactor, mobile: false };
    await devtools.send("Emulation.setDeviceMetricsOverride", metrics);
    // Emulation leaves media queries unchecked until some feature of the medium is set.
    await figure.page.emulateMedia({ reducedMotion: deviceScaleFactor === 3 ? "reduce" : null });
    await figure.until(
      ({ shadowRoot }, ratio) =>
        [...shadowRoot.querySelectorAll(".picture > canvas, .legend canvas")].every(
          (canvas) => Math.abs(canvas.width - ratio * canvas.clientWidth) < 2,
        ),
      deviceScaleFactor,
    );
  }
});

test("a figure in a scrolling box starts before it is in view, but not from afar", async (t) => {
  const gap = (height) => `<div style="height: ${height}px"></div>`;
  const content = gap(500) + BOARD + gap(2000) + tag('id="far"');
  const near = await openMarkup(t, `<div style="height: 300px; overflow: auto">${content}</div>`);
  assert.equal((await near.settled()).dominoes, 30n);
  assert.equal(await near.other("#far").canvas.count(), 0);
});

test("a figure moved to another document keeps its style and drawing, and works there", async (t) => {
  const frame = '<iframe title="Another" width="1000" height="700"></iframe>';
  const figure = await openMarkup(t, BOARD + frame);
  const { page } = figure;
  await figure.load("####");
  await figure.drag([4.5, 0.5]);
  await figure.element.evaluate((element) => {
    window.moved = element;
    frames[0].document.body.append(element);
  });
  const moved = new figure.constructor(page.frames()[1]);
  await moved.until((element) => element.result?.area === 5n);
  await moved.frames();
  assert.ok((await moved.count(INK.lying)) > 500);
  const { width, height } = await moved.canvas.boundingBox();
  assert.ok(width > 600 && height > 400, `${width} × ${height}`);
  await moved.canvas.press("End");
  assert.equal(await moved.get("stage"), "proof");

  await page.evaluate(() => document.body.prepend(window.moved));
  await figure.until((element) => element.result);
  await figure.frames();
  assert.equal((await figure.drag([5.5, 0.5])).area, 6n);
});
