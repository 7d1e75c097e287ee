// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const SIZE = { width: 1280, height: 800 };

export async function openFirefox(t, executablePath) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath });
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.setViewport(SIZE);
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    press: (key) => page.keyboard.press(key),
    async drag(from, to) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to);
      await page.mouse.up();
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK has no headless mode, so it gets a virtual screen. It speaks plain WebDriver. */
export async function openWebKit(t, driverPath) {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1000x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
  const port = await freePort();
  const driver = spawn(driverPath, [`--port=${port}`], {
    env: { ...process.env, DISPLAY, GDK_BACKEND: "x11" },
    stdio: "ignore",
  });
  let base = `http://127.0.0.1:${port}`;
  t.after(async () => {
    await fetch(base, { method: "DELETE" }).catch(() => {});
    driver.kill();
    screen.kill();
  });

  async function post(path, body = {}) {
    const response = await fetch(base + path, { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  const isUp = () => fetch(`${base}/status`).catch(() => false);
  for (let tries = 0; tries < 300 && !(await isUp()); tries++) await sleep(100);
  base += `/session/${(await post("/session", { capabilities: {} })).sessionId}`;
  await post("/window/rect", SIZE);

  const act = (type, actions) => post("/actions", { actions: [{ id: type, type, actions }] });
  const moveTo = ([x, y]) => ({ type: "pointerMove", x, y });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
  const keyCodes = { End: "\uE010", Home: "\uE011" };
  const stroke = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  return {
    goto: (url) => post("/url", { url }),
    reload: () => post("/refresh"),
    evaluate: (script, ...args) =>
      post("/execute/sync", { script: `return (${script})(...arguments)`, args }),
    press: (key) => act("key", stroke(keyCodes[key])),
    drag: (from, to) => act("pointer", [moveTo(from), down, moveTo(to), up]),
  };
}
