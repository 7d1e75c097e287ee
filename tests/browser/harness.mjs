// A Chromium, a server for dist/, and a driver for the figures on a page.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import semver from "semver";
import { ensureChromium } from "../../scripts/browsers.mjs";
import { root } from "../../scripts/shell.mjs";

/** How long to wait for anything, in milliseconds. A shorter time makes a failure show sooner. */
const PATIENCE = Number(process.env.PATIENCE ?? 30_000);

export const dist = join(root, "dist");

const TYPES = {
  html: "text/html; charset=utf-8",
  js: "text/javascript",
  css: "text/css",
  svg: "image/svg+xml",
};

/** Serves a folder under any sub-path, and pages added with `add`. It knows no wasm type. */
export async function serve(folder = dist) {
  const added = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname;
    const name = path.replace(/^\/sub\/path\//, "/").replace(/\/$/, "/index.html");
    const body = added.get(name)?.body ?? (await readFile(join(folder, name)).catch(() => null));
    const type = TYPES[name.split(".").pop()] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "content-type": type, ...added.get(name)?.headers });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    add(body, headers = {}, name = `/page-${added.size}.html`) {
      added.set(name, { body, headers });
      return origin + name;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * The address bar's pop-ups are pages, and would take as long to load as a test's own. The rest
 * are from Playwright's list, which this one replaces.
 */
const UNWANTED_FEATURES = [
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI",
  "AimEnabled,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch,MediaRouter",
  "PaintHolding,HttpsUpgrades,DestroyProfileOnBrowserClose,SuppressFullscreenFromUnfocusedView",
];

export async function launch(...flags) {
  const quiet = ["background-networking", "component-update", "sync", "quic"].map(
    (name) => `--disable-${name}`,
  );
  const args = [...quiet, `--disable-features=${UNWANTED_FEATURES}`, ...flags];
  return chromium.launch({ executablePath: await ensureChromium(), args });
}

/** A teacher's page around some markup. */
export function hostPage(body, script = "/polypack.js") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title>
    <meta name="viewport" content="width=device-width"><link rel="icon" href="/icon.svg">
    <script src="${script}"></script><body>${body}`;
}

/** Records the element's events in `window.heard`. */
function listen() {
  window.heard = [];
  const isThumbnail = (figure) => figure.closest(".saved") !== null;
  for (const name of ["change", "result", "step", "error"]) {
    document.addEventListener(`polypack-${name}`, ({ target, detail }) =>
      window.heard.push({ name, id: isThumbnail(target) ? "saved" : target.id, detail }),
    );
  }
}

/** Stands in for `after`, which early releases of Node 20 never run while a browser is open. */
async function asLastTest(close) {
  await import(pathToFileURL(process.argv[1]));
  test("the browser closes", close);
}

/** One browser and one server for a test file. Each `open` is a fresh profile, closed after the test. */
export async function setUp(after, ...flags) {
  const [browser, site] = await Promise.all([launch(...flags), serve()]);
  (semver.lt(process.version, "20.10.0") ? asLastTest : after)(async () => {
    await browser.close();
    site.close();
  });
  async function open(t, url = "/", { before, stored = {}, ...options } = {}) {
    const localStorage = Object.entries(stored).map(([name, value]) => ({ name, value }));
    const storageState = { origins: [{ origin: site.origin, localStorage }] };
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      // Pixels are counted straight after a step. The tests of motion turn it back on.
      reducedMotion: "reduce",
      storageState,
      ...options,
    });
    const uncaught = [];
    context.on("weberror", (event) => uncaught.push(event.error().stack));
    t.after(async () => {
      await context.close();
      assert.deepEqual(uncaught, []);
    });
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript(listen);
    if (before) await context.addInitScript(before);
    const page = await context.newPage();
    await page.goto(new URL(url, site.origin).href);
    return new Driver(page);
  }
  const openMarkup = (t, body, options) => open(t, site.add(hostPage(body)), options);
  return { browser, site, open, openMarkup };
}

/** Works one figure as a user would, and looks at it. */
export class Driver {
  constructor(page, selector = "polypack-playground") {
    this.page = page;
    this.element = page.locator(selector).first();
    this.canvas = this.element.locator(".picture > canvas");
  }

  other(selector) {
    return new Driver(this.page, selector);
  }

  get(property) {
    return this.element.evaluate((element, property) => element[property], property);
  }

  async set(properties) {
    await this.element.evaluate(
      (element, properties) => void Object.assign(element, properties),
      properties,
    );
    return this.settled();
  }

  /** Waits until the answer is in and the wanted step is painted, and gives the result. */
  async settled() {
    const isSettled = (element) => {
      const last = window.heard.findLast(
        ({ name, id }) => name === "step" && id === element.id,
      )?.detail;
      return element.result && last?.stage === element.stage && last.step === element.step;
    };
    await this.until(isSettled);
    await this.frames();
    return this.get("result");
  }

  async until(condition, argument) {
    const deadline = Date.now() + PATIENCE;
    while (!(await this.element.evaluate(condition, argument))) {
      if (Date.now() > deadline)
        assert.fail(`never saw ${condition}, at ${await this.get("state")}`);
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
  }

  frames() {
    return this.element.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  async click(name) {
    await this.button(name).click();
    await this.frames();
  }

  async menu(name) {
    await this.element.locator("summary", { hasText: name }).click();
  }

  text(selector) {
    return this.element.locator(selector).innerText();
  }

  heard(name) {
    return this.page.evaluate(
      (name) => window.heard.filter((event) => event.name === name).map((event) => event.detail),
      name,
    );
  }

  /** Loads a shape and looks at it with cell (0, 0) near the middle, 20 pixels to a cell. */
  async load(shape, options = "") {
    await this.set({ shape });
    const state = (await this.get("state")).replace(
      /^.*&shape=/,
      `v=1${options}&at=0_0_0_0_20&shape=`,
    );
    return this.set({ state });
  }

  /** The page's pixel for a place in the plane, after `load`. */
  async pixel(x, y) {
    const box = await this.canvas.boundingBox();
    return [box.x + box.width / 2 + 20 * x, box.y + box.height / 2 - 20 * y];
  }

  /** Drags through places in one jump each, as a fast hand would. */
  async drag(first, ...rest) {
    await this.page.mouse.move(...(await this.pixel(...first)));
    await this.page.mouse.down();
    for (const place of rest) await this.page.mouse.move(...(await this.pixel(...place)));
    await this.page.mouse.up();
    return this.settled();
  }

  /** Moves one finger along each line, from its first place to its second. */
  async swipe(...lines) {
    const devtools = await this.page.context().newCDPSession(this.page);
    for (let tick = 0; tick <= 8; tick++) {
      const touch = async ([from, to], id) => {
        const [x, y] = await this.pixel(
          ...from.map((start, i) => start + ((to[i] - start) * tick) / 8),
        );
        return { x, y, id };
      };
      const touchPoints = await Promise.all(lines.map(touch));
      await devtools.send("Input.dispatchTouchEvent", {
        type: tick ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    return this.settled();
  }

  /** The colour painted at a place, after `load`. */
  colourAt(x, y) {
    return this.canvas.evaluate(
      (canvas, [x, y]) => {
        const ratio = devicePixelRatio;
        const at = [canvas.width / 2 + 20 * x * ratio, canvas.height / 2 - 20 * y * ratio];
        const [r, g, b] = canvas.getContext("2d").getImageData(...at, 1, 1).data;
        return `#${((1 << 24) | (r << 16) | (g << 8) | b).toString(16).slice(1)}`;
      },
      [x, y],
    );
  }

  /** How many pixels have exactly this colour. */
  count(colour) {
    return this.canvas.evaluate(
      (canvas, wanted) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        let count = 0;
        for (let i = 0; i < data.length; i += 4)
          count += ((data[i] << 16) | (data[i + 1] << 8) | data[i + 2]) === wanted;
        return count;
      },
      Number.parseInt(colour.slice(1), 16),
    );
  }

  picture() {
    return this.canvas.evaluate((canvas) => canvas.toDataURL());
  }
}

/** Keeps every worker in `window.workers`, and counts the modules compiled. */
export function spyOnWorkers() {
  window.workers = [];
  window.compiled = 0;
  window.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      window.workers.push(this);
    }
    terminate() {
      this.terminated = true;
      super.terminate();
    }
  };
  const { compile } = WebAssembly;
  WebAssembly.compile = (bytes) => ++window.compiled && compile(bytes);
}

/** Rings JSON for a square of side 10^15 with small holes. With 30, the paper's offset takes seconds. */
export function holed(holes) {
  const box = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ];
  const spot = (i, prime) => (((i + 1) * prime) % 9973) * 1e11 + ((i * prime) % 7) + 10;
  const rings = Array.from({ length: holes }, (_, i) => box(spot(i, 7919), spot(i, 1543), 1));
  return JSON.stringify({ rings: [box(0, 0, 1e15), ...rings] });
}

/** The light theme's inks. */
export const INK = {
  ground: "#fcfbf8",
  cell: "#eee9dd",
  black: "#9a927f",
  lying: "#74b0dc",
  standing: "#f0bb62",
  uncovered: "#c63d0f",
  channel: "#a5568b",
  pipe: "#2b7fbf",
  path: "#4a1d78",
  proof: "#7a3fc0",
};
