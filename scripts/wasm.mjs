// Builds the wasm modules and their JavaScript glue, as wasm-pack.toml says.

import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { WASM_TARGET } from "./setup.mjs";
import { fail, root, run, runInBackground } from "./shell.mjs";

/** Tables of one-line values, as in JSON. A TOML library would make Cargo wait for npm. */
function parse(toml) {
  const tables = {};
  let table;
  for (const line of toml.split(/\r?\n/).filter((line) => /^\s*[^#\s]/.test(line))) {
    const [, title, key, value] = line.match(/^\[(.+)\]$|^(\S+) *= *(.+)$/) ?? [];
    try {
      if (title) table = tables[title] = {};
      else table[key] = JSON.parse(value);
    } catch {
      fail(`wasm-pack.toml: write "${line}" as key = value, with the value as in JSON`);
    }
  }
  return tables;
}

export const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
const { "out-dir": folder, "out-name": name, features } = settings.build;

export const wasmFeatures = ["--no-default-features", `--features=${features.join()}`];

/** Cargo's arguments for the library as the browser gets it. */
export const wasmLibrary = ["--lib", ...wasmFeatures, `--target=${WASM_TARGET}`];

/** The whole module, and the smaller one with which the playground starts. */
const BUILDS = { wasm: [], starter: ["--features=starter"] };

/** Each has its own folder, so that none makes another build start over. */
const targetFolder = (build) => join(root, "target", build);

export async function compile() {
  const profile = Object.entries(settings.profile).map(([key, value]) => [
    `CARGO_PROFILE_RELEASE_${key.toUpperCase().replaceAll("-", "_")}`,
    value,
  ]);
  const compiling = Object.entries(BUILDS).map(([build, features]) => {
    // Cargo skips link-time optimisation for a crate that it also builds as an rlib.
    const flags = ["--release", "--crate-type=cdylib", "--target-dir", targetFolder(build)];
    const args = ["rustc", ...wasmLibrary, ...features, ...flags];
    return runInBackground("cargo", args, Object.fromEntries(profile));
  });
  await Promise.all(compiling);
}

/** Writes the glue for the compiled modules, and returns the bytes of each. */
export function bind(bindgen) {
  const bound = (build, outFolder) => {
    const compiled = join(targetFolder(build), WASM_TARGET, "release", "polypack.wasm");
    run(bindgen, [compiled, outFolder, name]);
    const read = (ending) => readFileSync(resolve(root, outFolder, name + ending));
    return { bytes: read("_bg.wasm"), glue: read(".js").toString() };
  };
  const whole = bound("wasm", folder);
  const starter = bound("starter", join(targetFolder("starter"), "bound"));
  // Both modules are run through the whole one's glue.
  const imports = starter.glue.match(/^ +__wb\w+: function[\s\S]*?^ {8}\},$/gm) ?? [];
  if (imports.length === 0 || !imports.every((text) => whole.glue.includes(text)))
    fail("the starter imports something that the whole module's glue does not give");
  return { whole: whole.bytes, starter: starter.bytes };
}
