// Builds the wasm module and its JavaScript glue, as wasm-pack.toml says.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { WASM_TARGET } from "./setup.mjs";
import { root, run } from "./shell.mjs";

export const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));
const { "out-dir": folder, "out-name": name, features } = settings.build;

/** Cargo's arguments for the library as the browser gets it. */
export const wasmLibrary = [
  "--lib",
  "--no-default-features",
  `--features=${features.join()}`,
  `--target=${WASM_TARGET}`,
];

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
