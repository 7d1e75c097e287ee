// The snippets of docs/embedding.md and docs/element.md.

import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { build } from "esbuild";
import markdownIt from "markdown-it";
import { ensurePython } from "../../scripts/python.mjs";
import { capture, root } from "../../scripts/shell.mjs";
import { hostPage, INK, setUp } from "./harness.mjs";

const { open, openMarkup, site } = await setUp(after);

const read = (path) => readFileSync(join(root, path), "utf8");
const fences = markdownIt()
  .parse(read("docs/embedding.md") + read("docs/element.md"), {})
  .filter((token) => token.type === "fence");
const snippet = (mark) => fences.find(({ content }) => content.includes(mark)).content;
const openSnippet = (t, html) => open(t, site.add(`<!doctype html><body>${html}`));

test("one tag, its own text, a caption, an event, and styling", async (t) => {
  const plain = await openSnippet(t, snippet('stage="pipes"'));
  assert.equal((await plain.settled()).dominoes, 4n);
  assert.equal(await plain.get("stage"), "pipes");
  assert.equal((await (await openSnippet(t, snippet("..##.."))).settled()).area, 8n);
  const captioned = await openSnippet(t, snippet("Quatre"));
  assert.equal((await captioned.settled()).dominoes, 4n);
  await captioned.page.getByText("Quatre dominos").waitFor();
  const heard = await openSnippet(t, snippet("<output>"));
  await heard.page.locator("body > output", { hasText: "30 dominoes" }).waitFor();
  const styled = await openSnippet(t, snippet("teal"));
  await styled.settled();
  assert.ok((await styled.count("#008080")) + (await styled.count("#ffd700")) > 10_000);
});

const python = ensurePython("markdown==3.11.4");

test("MkDocs' Markdown", { skip: !python && "there is no Python" }, async (t) => {
  const html = capture(python, ["-m", "markdown"], { input: snippet("out of step") });
  const { tileable, area } = await (await openMarkup(t, html)).settled();
  assert.deepEqual([tileable, area], [true, 16n]);
});

test("React, and the tag's types in React and Vue", async (t) => {
  // Inside the checkout, where React and Vue are installed.
  mkdirSync(join(root, "target"), { recursive: true });
  const app = mkdtempSync(join(root, "target", "app-"));
  t.after(() => rmSync(app, { recursive: true }));
  for (const entry of ["lib", "package.json"])
    cpSync(join(root, entry), join(app, "node_modules", "polypack", entry), { recursive: true });
  const compilerOptions = { strict: true, noEmit: true, jsx: "react-jsx", module: "preserve" };
  const files = {
    "package.json": "{}",
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "figure.tsx": snippet("function Figure"),
    "main.jsx": `import { createRoot, hydrateRoot } from "react-dom/client";
      import { renderToString } from "react-dom/server";
      import { Figure } from "./figure";
      const main = document.querySelector("main");
      if (main.id === "served") {
        main.innerHTML = renderToString(<Figure />);
        hydrateRoot(main, <Figure />);
      } else createRoot(main).render(<Figure />);`,
    "types.tsx": `import type { GlobalComponents } from "vue";
      <polypack-playground format="cells" filled="1" mode="quiz" stages="even pipes" answer="hidden"
        controls="lecture" size="3" step={2} className="wide" key="a" ref={(tag) => tag?.next()}
        onpolypack-attempt={({ detail }) => detail.solved}><b slot="even" /></polypack-playground>;
      // @ts-expect-error: there is no such mode.
      <polypack-playground mode="guess" />;
      type Props = InstanceType<GlobalComponents["polypack-playground"]>["$props"];
      const good: Props = { mode: "why", class: "wide", onPolypackStep: ({ detail }) => detail.step };
      // @ts-expect-error: there are no such controls.
      const bad: Props = { controls: "few" };`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text);
  capture("tsc", ["--project", app]);

  const entryPoints = [join(app, "main.jsx")];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  site.add(outputFiles[0].text, {}, "/app.js");
  for (const main of ["<main></main>", '<main id="served"></main>']) {
    const figure = await openSnippet(t, `${main}<script src="app.js"></script>`);
    assert.equal((await figure.settled()).area, 9n, main);
    const logged = figure.page.waitForEvent("console", (message) => message.type() === "log");
    await figure.click("Next step");
    assert.equal((await logged).text(), (await figure.heard("step")).at(-1).caption);
  }
});

test("the script can be copied into a notebook's output", async (t) => {
  const script = `<meta charset="utf-8"><script>${read("dist/polypack.js")}</script>`;
  const figure = await openSnippet(t, `${script}<polypack-playground shape="###./####/.###">`);
  assert.equal((await figure.settled()).area, 10n);
});

test("a reveal.js slide", async (t) => {
  for (const file of ["reveal.js", "reveal.css"]) {
    site.add(read(`node_modules/reveal.js/dist/${file}`), {}, `/reveal.js/dist/${file}`);
  }
  const figure = await openSnippet(t, snippet("Reveal.initialize"));
  const { page } = figure;
  await page.waitForFunction(() => Reveal.isReady());
  await page.keyboard.press("ArrowRight");
  await figure.settled();
  await figure.canvas.click();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowLeft"]) await page.keyboard.press(key);
  assert.deepEqual(
    [await figure.get("stage"), await page.evaluate(() => Reveal.getIndices().h)],
    ["even", 1],
  );
});

test("an iframe, and the least policy", async (t) => {
  const { page } = await openSnippet(t, snippet("<iframe"));
  await page.frameLocator("iframe").getByText("Could more fit?").waitFor();
  await page.frameLocator("iframe").getByText("No more fit.").waitFor();

  const [name, policy] = snippet("Content-Security-Policy").trim().split(": ");
  const board = hostPage('<polypack-playground example="chessboard"></polypack-playground>');
  for (const [extra, hasWorkers] of [
    ["", false],
    ["; worker-src blob:", true],
  ]) {
    const figure = await open(t, site.add(board, { [name]: policy + extra }));
    assert.equal((await figure.settled()).dominoes, 30n);
    assert.ok((await figure.count(INK.lying)) > 1000);
    assert.equal(figure.page.workers().length > 0, hasWorkers);
  }
});

test("the reference has a row for each attribute", async (t) => {
  const { element } = await openMarkup(t, "<polypack-playground></polypack-playground>");
  const names = await element.evaluate(({ constructor: tag }) => tag.observedAttributes);
  const reference = read("docs/element.md");
  assert.deepEqual(
    names.filter((name) => !reference.includes(`\n| \`${name}\` |`)),
    [],
  );
});
