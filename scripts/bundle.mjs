// Bundles the static site into dist/ and the npm package into lib/.

import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root, run } from "./shell.mjs";

const common = {
  absWorkingDir: root,
  bundle: true,
  target: "es2022",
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

/** Returns the gzipped size of polypack.js in bytes. */
export async function bundle(wasm) {
  for (const folder of ["dist", "lib"])
    rmSync(join(root, folder), { recursive: true, force: true });
  const plugins = [
    inline({
      // Base64 of gzip costs almost nothing once gzipped again. Base64 of plain wasm costs a third.
      wasm: gzipSync(wasm, { level: 9 }).toString("base64"),
      worker: await minified("www/solver/worker.ts"),
      style: await minified("www/element/style/index.css"),
    }),
  ];
  const site = { ...common, plugins, minify: true, outdir: "dist" };
  await build({ ...site, entryPoints: { polypack: "www/script.ts" }, globalName: "Polypack" });
  await build({
    ...site,
    entryPoints: ["www/site/playground.ts", "www/site/embed.ts", "www/site/site.css"],
  });
  for (const file of ["index.html", "lesson.html", "embed.html", "icon.svg"]) {
    cpSync(join(root, "www", "site", file), join(root, "dist", file));
  }

  const entryPoints = {
    index: "www/api/index.ts",
    element: "www/element/index.ts",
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
