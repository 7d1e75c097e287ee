// Bundles the static site into dist/ and the npm package into lib/.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { SHAPES } from "./examples.mjs";
import { licenceComment } from "./licences.mjs";
import { root, run } from "./shell.mjs";
import { openingPictures, withAddresses } from "./site.mjs";

const gluePath = join(root, "build", "wasm", "polypack.js");
const siteFolder = join(root, "www", "site");
const siteFiles = readdirSync(siteFolder);

const common = {
  absWorkingDir: root,
  bundle: true,
  target: ["es2022", "safari16.4", "chrome111", "firefox115"],
  // The glue's way of fetching its module is never used, and would send bundlers looking.
  define: { "import.meta.url": '""' },
};

/** Serves `import text from "inline:NAME"`, so that one file can hold everything. */
function inline(texts) {
  return {
    name: "inline",
    setup(bundler) {
      bundler.onResolve({ filter: /^inline:/ }, ({ path }) => ({
        path: path.slice(7),
        namespace: "inline",
      }));
      bundler.onLoad({ filter: /./, namespace: "inline" }, ({ path }) => ({
        contents: texts[path],
        loader: "text",
      }));
    },
  };
}

/** The site's pages stream the module, where polypack.js holds it. */
const siteSource = {
  name: "site-source",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/source\.js$/ }, () => ({
      path: join(siteFolder, "source.ts"),
    }));
  },
};

const publish = (name, content) => writeFileSync(join(root, "dist", name), content);
const catalogue = (tag) => readFileSync(join(root, "src", "words", `${tag}.ftl`), "utf8");
const importText = (text) => import(`data:text/javascript,${encodeURIComponent(text)}`);

async function minified(entry, format) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
    format,
    minify: true,
    write: false,
  });
  return outputFiles[0].text;
}

/** The site's scripts and style sheets that some page loads. `NAME.js` is made from `NAME.ts`. */
function sourcesLoadedBy(pages) {
  const markup = pages.map((name) => readFileSync(join(siteFolder, name), "utf8")).join();
  return siteFiles
    .filter((name) => /\.(ts|css)$/.test(name))
    .filter((name) => markup.includes(`="${name.replace(/\.ts$/, ".js")}"`))
    .map((name) => join(siteFolder, name));
}

/** Writes out what the scripts need of the module before it has loaded: names, and the examples. */
function writeNames({ Board, Drawing, names }) {
  const shapes = Object.entries(SHAPES).map(([name, text]) => {
    const board = new Board(1, 1);
    board.load(Drawing.read(Buffer.from(text)).bytes());
    return { name, link: board.drawingLink(), fingerprint: board.identity().fingerprint };
  });
  const write = (name, ...lines) => writeFileSync(join(gluePath, "..", name), lines.join("\n"));
  write(
    "names.js",
    `export const NAMES = ${JSON.stringify(names())};`,
    `export const SHAPES = ${JSON.stringify(shapes)};`,
  );
  write(
    "names.d.ts",
    'export const NAMES: import("./polypack.js").Names;',
    "export const SHAPES: { name: string; link: string; fingerprint: string }[];",
  );
}

/** The catalogues, to copy and translate, and German as a script. */
async function writeLanguages() {
  for (const tag of ["en", "de"]) publish(`polypack.${tag}.ftl`, catalogue(tag));
  const { languageScript } = await importText(await minified("www/language-script.ts", "esm"));
  const about = "// German for Polypack, translated by a language model.";
  publish("polypack.de.js", `${about}\n${languageScript("de", catalogue("de"))}`);
}

/** Gives its name, which is such that a page never meets another build's in a browser's cache. */
function publishModule(stem, bytes) {
  const name = `${stem}.${createHash("sha256").update(bytes).digest("hex").slice(0, 8)}.wasm`;
  publish(name, bytes);
  return name;
}

/** The pages, which share one module, and what they may ask for later. */
async function writeSite(glue, modules, texts) {
  const wasmAddress = publishModule("polypack", modules.whole);
  const starterAddress = publishModule("starter", modules.starter);
  const read = (name, encoding) => readFileSync(join(siteFolder, name), encoding);
  const pages = siteFiles.filter((name) => name.endsWith(".html"));
  for (const name of pages) {
    const page = read(name, "utf8").replace("%MODULE%", wasmAddress);
    publish(name, withAddresses(page.replace("%STARTER%", starterAddress)));
  }
  for (const name of siteFiles.filter((name) => /\.(svg|png)$/.test(name)))
    publish(name, read(name));
  const [light, dark] = openingPictures(glue);
  publish("opening.svg", light);
  publish("opening-dark.svg", dark);

  const plugins = [inline({ ...texts, wasmAddress }), siteSource];
  for (const entry of sourcesLoadedBy(pages)) {
    const js = entry.endsWith(".ts") ? await licenceComment([entry]) : "";
    const options = { plugins, minify: true, outdir: "dist", footer: { js } };
    await build({ ...common, ...options, entryPoints: [entry] });
  }

  const script = readFileSync(join(root, "dist", "polypack.js"), "utf8");
  mkdirSync(join(root, "dist", "texts"));
  for (const [name, text] of Object.entries({
    module: texts.wasm,
    script,
    german: catalogue("de"),
  }))
    publish(
      `texts/${name}.js`,
      `\ufeffdocument.currentScript.content = ${JSON.stringify(text)};\n`,
    );
}

async function writePackage(texts, notices) {
  const entryPoints = {
    index: "www/api/index.ts",
    element: "www/element/index.ts",
    // For the tests. package.json leaves it out of the package.
    wasm: "www/api/wasm.ts",
  };
  await build({
    ...common,
    plugins: [inline(texts)],
    entryPoints,
    outdir: "lib",
    format: "esm",
    splitting: true,
    footer: { js: notices },
  });
  const declarations = ["--noEmit", "false", "--emitDeclarationOnly", "--declaration"];
  run("tsc", ["--project", "www", "--noCheck", ...declarations, "--outDir", "lib/types"]);
}

/** Returns the gzipped size of polypack.js in bytes. */
export async function bundle(modules) {
  const wasm = modules.whole;
  for (const folder of ["dist", "lib"])
    rmSync(join(root, folder), { recursive: true, force: true });
  const glue = await importText(readFileSync(gluePath));
  glue.initSync({ module: wasm });
  writeNames(glue);
  const texts = {
    // Base64 of packed bytes costs almost nothing once a server has gzipped it.
    wasm: gzipSync(wasm, { level: 9 }).toString("base64"),
    worker: await minified("www/solver/worker.ts"),
    style: await minified("www/element/style/index.css"),
    worksheetStyle: await minified("www/worksheet/worksheet.css"),
    loneFigure: await minified("www/site/lone-figure-script.ts"),
    pageStyle: await minified("www/site/exercises.css"),
  };
  const notices = await licenceComment(["www/script.ts"]);
  await build({
    ...common,
    plugins: [inline(texts)],
    entryPoints: { polypack: "www/script.ts" },
    globalName: "Polypack",
    minify: true,
    outdir: "dist",
    footer: { js: notices },
  });
  await writeLanguages();
  await writeSite(glue, modules, texts);
  await writePackage(texts, notices);
  return gzipSync(readFileSync(join(root, "dist", "polypack.js"))).length;
}
