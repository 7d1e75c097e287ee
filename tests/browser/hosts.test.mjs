// What real tools do to a figure's text. It must show its author's shape, or say what happened.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { build } from "esbuild";
import { minify } from "html-minifier-terser";
import markdownIt from "markdown-it";
import { ensurePython } from "../../scripts/python.mjs";
import { capture, root } from "../../scripts/shell.mjs";
import { hostPage, setUp } from "./harness.mjs";

const { openMarkup, site } = await setUp(after);

const START = '<polypack-playground controls="none">';
const END = "</polypack-playground>";
const inline = (text) => START + text + END;
const onLines = (text) => inline(`\n${text}\n`);
const inAttribute = (shape) => `${START.replace(">", ` shape="${shape}">`)}${END}`;

const CUT = /Markdown cut this shape short/;
const FORMATTED = /Markdown took part of this shape/;
const JOINED = /line ends/;
const RING = "0 0\n3 0\n3 3\n0 3\n\n1 1\n2 1\n2 2\n1 2";

/** Each case is a figure's markup, and its shape's rows or its message. */
async function check(t, cases, toPage) {
  const small = "<style>polypack-playground { --polypack-height: 20px; height: 30px }</style>";
  const body = await toPage(cases.map(([markup]) => markup));
  const { page } = await openMarkup(t, small + body, { viewport: { width: 600, height: 3000 } });
  const outcomes = await page.waitForFunction((count) => {
    const outcomes = [...document.querySelectorAll("polypack-playground")].map((figure) =>
      figure.result
        ? figure.oneLine
        : figure.shadowRoot.querySelector(".message.error")?.textContent,
    );
    return outcomes.length === count && outcomes.every(Boolean) && outcomes;
  }, cases.length);
  for (const [i, outcome] of (await outcomes.jsonValue()).entries()) {
    const [markup, wanted] = cases[i];
    if (typeof wanted === "string") assert.equal(outcome, wanted, markup);
    else
      assert.ok(wanted.test(outcome) && / \/|format="grid"/.test(outcome), `${markup}\n${outcome}`);
  }
}

test("rows parted by markup are rows, and captions are none", (t) =>
  check(
    t,
    [
      [inline("##.<br>###"), "##./###"],
      [inline("##. <br> ###<br>"), "##./###"],
      [onLines("  ##<br>##"), "##/##"],
      [onLines("   #<br>\n  ##<br>"), ".#/##"],
      [inline("&nbsp;#<br>##"), ".#/##"],
      [inline(" ##<br>##"), /does not keep the spaces/],
      [onLines("<p>##</p>\n\n<p><span>#</span>#</p>"), "##/##"],
      [inline("##<div><br></div><div>##</div>"), /a blank line.*format="grid"/s],
      [inline("<pre><code> #\n##</code></pre>"), ".#/##"],
      [inline(`<p>${RING.replace("\n\n", "</p><p>")}</p>`), "###/#.#/###"],
      [inline('<img alt="⬛"><img alt="⬜"><br><img alt="⬛"><img alt="⬛">'), "#./##"],
      [onLines('##\n<p slot="shape">###<br><em>#</em></p>\n##<!-- ## -->'), "##/##"],
      [onLines("<h3>A title — in words…</h3>\n.#\n##"), ".#/##"],
      [inline("0 0, 2 0, 2 10<sup>1</sup>, 0 10<sup>1</sup>"), FORMATTED],
      [`<p>${inline("##/#.")}</p><h2>Part 2</h2><p>1 + 1</p>`, "##/#."],
      [`<p>${inline("\n##\n.#")}</p><p><img></p>`, "##/.#"],
    ],
    (figures) => figures.join(""),
  ));

const python = ensurePython("markdown==3.11.4");

test("MkDocs' Markdown", { skip: !python && "there is no Python" }, (t) =>
  check(
    t,
    [
      [inAttribute("####/#..#/#.../####"), "####/#..#/#.../####"],
      [onLines(".##\n.#."), ".##/.#."],
      [onLines("  ###\n  #.#"), "###/#.#"],
      [onLines(".####\n.####\n####.\n####."), CUT],
      [onLines("###\n###"), CUT],
      [inline(".#\n##"), CUT],
      [onLines(RING), CUT],
      [onLines("0 0\n2 0\n2 1\n0 1\n# the other part\n4 0\n5 0\n5 1\n4 1"), CUT],
      [onLines("-#-\n---\n-#-"), CUT],
      [onLines("---\n-#-"), CUT],
      [onLines("**.\n.**"), FORMATTED],
      [onLines(".#...\n.####"), /typography.*…/],
      [onLines("-#--#\n-####"), /typography.*–/],
    ],
    (figures) => {
      const input = figures.join("\n\nSome words.\n\n");
      const extensions = ["toc", "tables", "fenced_code", "smarty"].flatMap((name) => ["-x", name]);
      return capture(python, ["-X", "utf8", "-m", "markdown", ...extensions], { input });
    },
  ),
);

test("CommonMark, with its typographer", (t) =>
  check(
    t,
    [
      [inAttribute("#..#/####"), "#..#/####"],
      [onLines("###\n#.#"), "###/#.#"],
      [inline("#..#/####"), /typography/],
      [onLines("\n###\n###\n"), FORMATTED],
      [onLines(RING), FORMATTED],
    ],
    (figures) => markdownIt({ html: true, typographer: true }).render(figures.join("\n\n")),
  ));

/** What every tool that joins lines must give. */
const JOINING = [
  [inAttribute("###/#.#/###"), "###/#.#/###"],
  [onLines("  ###\n  ###\n  ###"), /line ends.*format="grid"/s],
  [onLines("  .##\n  ##."), ".##/##."],
  [onLines("  011\n  110"), ".##/##."],
  [onLines("  111\n  101"), "###/#.#"],
  [onLines("  .##/\n  ##."), ".##/##."],
  [onLines("  0 0\n  2 0\n  2 1\n  0 1"), "##"],
  [onLines('  ##<br/>\n  #.\n  <span slot="shape">A caption</span>'), "##/#."],
  [onLines("  #\n  ###"), JOINED],
  [onLines("  #\n  #"), JOINED],
  [onLines("  # . #\n  # # #"), JOINED],
  [onLines("  1 1 1\n  1 1 1"), JOINED],
  [onLines("  1, 0, 1\n  1, 1, 1"), JOINED],
  [onLines("  01 __ 01\n  01 01 01"), JOINED],
  [onLines("  1.0 0.0\n  1.0 1.0"), JOINED],
  [onLines("  true false\n  true true"), JOINED],
];

async function app(contents) {
  const { outputFiles } = await build({
    stdin: { contents, loader: "jsx", resolveDir: root },
    bundle: true,
    jsx: "automatic",
    write: false,
  });
  const src = site.add(outputFiles[0].text, {}, "/app.js");
  return `<main></main><script src="${src}"></script>`;
}

test("React", (t) =>
  check(t, JOINING, (figures) =>
    app(`import { createRoot } from "react-dom/client";
      createRoot(document.querySelector("main")).render(<>${figures.join("\n")}</>);`),
  ));

test("Vue", (t) =>
  check(t, JOINING, (figures) =>
    app(`import { createApp } from "vue/dist/vue.esm-bundler.js";
      const app = createApp({ template: ${JSON.stringify(figures.join("\n"))} });
      app.config.compilerOptions.isCustomElement = (tag) => tag === "polypack-playground";
      app.mount("main");`),
  ));

test("an HTML minifier", (t) =>
  check(t, JOINING, (figures) =>
    minify(figures.join("\n"), { collapseWhitespace: true, removeAttributeQuotes: true }),
  ));

test("text that a formatter has wrapped is refused, and a drawing with gaps is not", (t) => {
  const words = (word, count) => Array(count).fill(word).join(" ");
  return check(
    t,
    [
      [onLines(`  ${words("##########", 7)}\n  ${words("##########", 3)}`), JOINED],
      [onLines(`  ${words("#", 39)}\n  ${words("#", 10)}`), JOINED],
      [onLines(`  ${words("1111011111", 7)}\n  ${words("1111111111", 7)}`), JOINED],
      [onLines("  ## ##\n  #####"), "##.##/#####"],
      [onLines(`${words("1", 40)}\n${words("1", 40)}`), `${"#".repeat(40)}/${"#".repeat(40)}`],
    ],
    (figures) => figures.join(""),
  );
});

test("a figure waits for the rest of a page that is slow to arrive", async (t) => {
  const figure = await openMarkup(t, "");
  const { page } = figure;
  const stalled = new Promise((resolve) => page.route("**/slow.js", resolve));
  const cut = `<p>${START}\n.####<script src="/slow.js"></script></p><h4>.</h4>`;
  await page.goto(site.add(hostPage(cut)), { waitUntil: "commit" });
  await figure.canvas.waitFor();
  await (await stalled).fulfill({ body: "" });
  await figure.element.locator(".message", { hasText: CUT }).waitFor();
  assert.deepEqual([await figure.get("result"), await figure.heard("change")], [null, []]);
});

test("format and at are honoured, and a change of caption leaves the reader's drawing", async (t) => {
  const loop = "(0,0) (1,0) (2,0) (2,1) (1,1) (0,1)";
  const figure = await openMarkup(
    t,
    `<polypack-playground format="cells" at="0_0_0_0_20">${loop}</polypack-playground>`,
  );
  assert.equal((await figure.settled()).area, 6n);
  assert.match(await figure.get("state"), /&at=0_0_0_0_20&/);
  assert.equal((await figure.set({ format: "corners" })).area, 2n);

  assert.equal((await figure.drag([3.5, 0.5])).area, 3n);
  await figure.element.evaluate((element) =>
    element.insertAdjacentHTML("beforeend", '\n<span slot="packing">Mine</span>'),
  );
  assert.equal((await figure.settled()).area, 3n);
});
