// The licence notices of everything in a script, taken from the packages themselves.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { WASM_TARGET } from "./setup.mjs";
import { capture, fail, root } from "./shell.mjs";
import { wasmFeatures } from "./wasm.mjs";

const read = (...path) => readFileSync(join(...path), "utf8");

/** The crates that are linked into the module. Macros only run in the compiler. */
function crates() {
  const tree = ["--edges=normal,no-proc-macro", "--prefix=none", `--target=${WASM_TARGET}`];
  const linked = capture("cargo", ["tree", ...wasmFeatures, ...tree]);
  const metadata = ["--format-version=1", `--filter-platform=${WASM_TARGET}`];
  return JSON.parse(capture("cargo", ["metadata", ...wasmFeatures, ...metadata]))
    .packages.filter(({ name, version }) => `\n${linked}`.includes(`\n${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** The npm packages that these scripts import. */
async function npmPackages(entryPoints) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    bundle: true,
    external: ["inline:*"],
    format: "esm",
    metafile: true,
    outdir: "dist",
    write: false,
  });
  const folderOf = (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [];
  return [...new Set(Object.keys(metafile.inputs).flatMap(folderOf))].map((folder) => ({
    ...JSON.parse(read(root, folder, "package.json")),
    folder: join(root, folder),
  }));
}

/** Where there is a choice, the MIT licence is taken, or else the Apache one. */
function licenceText({ name, license, folder }) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const choices = license.includes(" AND ") ? [] : [/\bMIT\b/, /\bAPACHE\b/i];
  const named = choices.map((choice) => files.filter((file) => choice.test(file)));
  const chosen = named.find((some) => some.length > 0) ?? files;
  if (chosen.length > 0) return chosen.map((file) => read(folder, file).trim()).join("\n\n");
  // This licence names no holder, so a package may leave its text out.
  if (license.includes("Apache-2.0")) return read(root, "LICENSE-APACHE").trim();
  return fail(`${name} has no licence file to copy into the scripts`);
}

let linkedCrates;

/** A comment for the end of the script. Minifiers keep one that starts with "!". */
export async function licenceComment(entryPoints) {
  const standard = read(root, "LICENSE-MIT").replace(
    /^Copyright.*/m,
    "Copyright (c) The Rust Project Contributors",
  );
  const users = new Map([[standard.trim(), ["The Rust standard library"]]]);
  linkedCrates ??= crates();
  for (const part of [...linkedCrates, ...(await npmPackages(entryPoints))]) {
    const text = licenceText(part).replaceAll("\r", "");
    users.set(text, [...(users.get(text) ?? []), `${part.name} ${part.version}`]);
  }
  const notices = [...users].map(([text, names]) => `--- ${names.join(", ")} ---\n\n${text}`);
  const text = ["This file holds the following software, under these licences.", ...notices];
  return `/*! ${text.join("\n\n").replaceAll("*/", "* /")}\n*/`;
}
