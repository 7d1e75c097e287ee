// Checks for Rust and Node, installs what else the build needs, and skips what is there.

import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import {
  attempt,
  executable,
  fail,
  onPath,
  output,
  root,
  runInBackground,
  toolRoot,
} from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

const read = (path) => readFileSync(join(root, path), "utf8");
const readJson = (path) => JSON.parse(read(path));

/** The oldest versions that will do, as the manifests give them. */
export const oldest = {
  node: readJson("package.json").engines.node.replace(">=", ""),
  rust: read("Cargo.toml").match(/^rust-version = "(.+)"/m)[1],
};

const isOlder = (version, other) => version.localeCompare(other, "en", { numeric: true }) < 0;

export function checkVersions() {
  const { node } = process.versions;
  if (isOlder(node, oldest.node))
    fail(`this is Node ${node}; install ${oldest.node} or later from https://nodejs.org`);

  const rust = output("rustc", ["--version"]).split(" ")[1];
  if (!rust || !output("cargo", ["--version"]))
    fail("Rust and Cargo are needed; install them from https://rustup.rs");
  if (isOlder(rust, oldest.rust)) {
    const remedy = onPath("rustup") ? "run `rustup update`" : "get it from https://rustup.rs";
    fail(`this is Rust ${rust}, and ${oldest.rust} or later is needed; ${remedy}`);
  }
}

/** Has rustup add a target or a component, or says how to get it for a Rust from elsewhere. */
function ensureRustPart(kind, name, isInstalled, packages) {
  if (isInstalled()) return;
  if (onPath("rustup")) attempt("rustup", [kind, "add", name]);
  if (isInstalled()) return;
  fail(`${onPath("rustc")} lacks the ${kind} ${name}, and no rustup could add it.
Install it in the way that you installed Rust (${packages}).
Or install Rust from https://rustup.rs, and put its folder first on the PATH.`);
}

export function ensureWasmTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  const packages = `Debian: libstd-rust-dev-wasm32; Arch: rust-wasm; conda: rust-std-${WASM_TARGET}`;
  ensureRustPart("target", WASM_TARGET, () => existsSync(libraries), packages);
}

export function ensureRustLinters() {
  const packages = "Debian's packages are rustfmt and rust-clippy";
  const has = (command) => () => output("cargo", [command, "--version"]);
  ensureRustPart("component", "rustfmt", has("fmt"), packages);
  ensureRustPart("component", "clippy", has("clippy"), packages);
}

/** The path of actionlint: conda-forge's build if that can be had, or else one on the PATH. */
export function ensureActionlint() {
  const version = "1.7.12";
  const prefix = join(toolRoot, `actionlint-${version}`);
  const own = join(prefix, "bin", executable("actionlint"));
  const conda = onPath("micromamba", "mamba", "conda");
  const create = ["create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge"];
  if (conda && !existsSync(own))
    attempt(conda, [...create, "--prefix", prefix, `actionlint=${version}`]);
  return existsSync(own) ? own : onPath("actionlint");
}

export async function ensurePackages() {
  const locked = readJson("package-lock.json").packages;
  const isCurrent = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = locked[`node_modules/${name}`].version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === wanted;
  };
  // npm writes this file last, so an install that was cut short lacks it.
  const isWhole = existsSync(join(root, "node_modules", ".package-lock.json"));
  if (!isWhole || !Object.keys(readJson("package.json").devDependencies).every(isCurrent)) {
    // This package's own `prepare` script would start a second build.
    const flags = ["--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
    await runInBackground("npm", ["ci", ...flags]);
  }
}

/** The path of the program in scripts/bindgen, which is compiled in the background if need be. */
export async function ensureBindgen() {
  // It is named for its sources, so that a change to them compiles it again.
  const sources = ["Cargo.lock", "main.rs"].map((file) => read(`scripts/bindgen/${file}`));
  const name = `bindgen-${createHash("sha256").update(sources.join()).digest("hex").slice(0, 8)}`;
  if (!onPath(name)) {
    console.error("The first build takes a few minutes.");
    const manifest = ["--manifest-path", "scripts/bindgen/Cargo.toml", "--locked"];
    const build = ["build", "--quiet", "--examples", "--target-dir", toolRoot];
    await runInBackground("cargo", [...build, ...manifest]);
    const built = join(toolRoot, "debug", "examples", executable("bindgen"));
    cpSync(built, join(toolRoot, "bin", executable(name)));
  }
  return onPath(name);
}
