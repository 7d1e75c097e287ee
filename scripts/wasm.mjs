// Builds the wasm module and its JavaScript glue, as wasm-pack.toml says.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { WASM_TARGET } from "./setup.mjs";
import { fail, root, run } from "./shell.mjs";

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

// Its own folder, so that these settings do not make native builds start over.
const targetFolder = join(root, "target", "wasm");

export function compile() {
  const profile = Object.entries(settings.profile).map(([key, value]) => [
    `CARGO_PROFILE_RELEASE_${key.toUpperCase().replaceAll("-", "_")}`,
    value,
  ]);
  // Cargo skips link-time optimisation for a crate that it also builds as an rlib.
  const flags = ["--release", "--crate-type=cdylib", "--target-dir", targetFolder];
  run("cargo", ["rustc", ...wasmLibrary, ...flags], Object.fromEntries(profile));
}

/** Writes the glue for the compiled module, and returns the finished module's bytes. */
export function bind(bindgen) {
  run(bindgen, [join(targetFolder, WASM_TARGET, "release", "polypack.wasm"), folder, name]);
  return readFileSync(join(root, folder, `${name}_bg.wasm`));
}
