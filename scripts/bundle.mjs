// Bundles the static site into dist/ and the npm package into lib/.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { compress } from "lzma1";
import { licenceComment } from "./licences.mjs";
import { alias, root, run } from "./shell.mjs";
import { openingPictures, withAddresses } from "./site.mjs";

const gluePath = join(root, "build", "wasm", "polypack.js");
const siteFolder = join(root, "www", "site");
const siteFiles = readdirSync(siteFolder);

const common = {
  absWorkingDir: root,
  alias,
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

async function minified(entry) {
  const { outputFiles } = await build({
    ...common,
    entryPoints: [entry],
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

async function loadGlue(wasm) {
  const glue = await import(`data:text/javascript,${encodeURIComponent(readFileSync(gluePath))}`);
  glue.initSync({ module: wasm });
  return glue;
}

/** Writes out the module's lists of names, which the scripts need before it has loaded. */
function writeNames(glue) {
  const write = (name, text) => writeFileSync(join(gluePath, "..", name), text);
  write("names.js", `export const NAMES = ${JSON.stringify(glue.names())};`);
  write("names.d.ts", 'export const NAMES: import("./polypack.js").Names;');
}

/** The catalogues, to copy and translate, and German as a script. */
function writeLanguages() {
  const catalogue = (tag) => join(root, "src", "words", `${tag}.ftl`);
  for (const tag of ["en", "de"])
    writeFileSync(join(root, "dist", `polypack.${tag}.ftl`), readFileSync(catalogue(tag)));
  // In ASCII, it reads the same on a page of any encoding.
  const escaped = (character) => `\\u${character.charCodeAt().toString(16).padStart(4, "0")}`;
  const text = JSON.stringify(readFileSync(catalogue("de"), "utf8")).replace(/[^ -~]/g, escaped);
  const about =
    "// German for Polypack, translated by a language model. Load it after polypack.js.";
  writeFileSync(
    join(root, "dist", "polypack.de.js"),
    `${about}\nPolypack.addLanguage("de", ${text});\n`,
  );
}

/** Returns the gzipped size of polypack.js in bytes. */
export async function bundle(wasm) {
  for (const folder of ["dist", "lib"])
    rmSync(join(root, folder), { recursive: true, force: true });
  const glue = await loadGlue(wasm);
  writeNames(glue);
  const plugins = [
    inline({
      // Base64 of packed bytes costs almost nothing once gzipped. LZMA packs the module a
      // fifth smaller than gzip; compiler settings that saved as much slowed the solvers by half.
      wasm: Buffer.from(compress(wasm, 9)).toString("base64"),
      worker: await minified("www/solver/worker.ts"),
      style: await minified("www/element/style/index.css"),
      worksheetStyle: await minified("www/worksheet/worksheet.css"),
    }),
  ];
  const site = { ...common, plugins, minify: true, outdir: "dist" };
  await build({
    ...site,
    entryPoints: { polypack: "www/script.ts" },
    globalName: "Polypack",
    footer: { js: await licenceComment(["www/script.ts", "www/solver/worker.ts"]) },
  });
  writeLanguages();
  const publish = (name, content) => writeFileSync(join(root, "dist", name), content);
  const read = (name, encoding) => readFileSync(join(siteFolder, name), encoding);
  const pages = siteFiles.filter((name) => name.endsWith(".html"));
  for (const name of pages) publish(name, withAddresses(read(name, "utf8")));
  for (const name of siteFiles.filter((name) => /\.(svg|png)$/.test(name)))
    publish(name, read(name));
  const [light, dark] = await openingPictures(glue);
  publish("opening.svg", light);
  publish("opening-dark.svg", dark);
  await build({ ...site, entryPoints: sourcesLoadedBy(pages) });

  const entryPoints = {
    index: "www/api/index.ts",
    element: "www/element/index.ts",
    // For the tests. package.json leaves it out of the package.
    wasm: "www/api/wasm.ts",
  };
  await build({ ...common, plugins, entryPoints, outdir: "lib", format: "esm", splitting: true });
  run("tsc", [
    "--project",
    "www",
    "--noCheck",
    "--noEmit",
    "false",
    "--emitDeclarationOnly",
    "--declaration",
    "--outDir",
    "lib/types",
  ]);
  return gzipSync(readFileSync(join(root, "dist", "polypack.js"))).length;
}
