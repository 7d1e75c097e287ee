// The promise of a Rust and a Node version, and what the build says to those who lack something.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import semver from "semver";
import { oldest } from "../../scripts/setup.mjs";
import { capture, isWindows, root } from "../../scripts/shell.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

const crates = ["Cargo.toml", "scripts/bindgen/Cargo.toml"].flatMap((manifest) => {
  const flags = ["--format-version=1", "--locked", "--all-features", "--manifest-path", manifest];
  return JSON.parse(capture("cargo", ["metadata", ...flags])).packages;
});

test("the README promises the versions that the manifests declare", () => {
  assert.match(read("README.md"), new RegExp(`Rust ${oldest.rust} and Node ${oldest.node}\\b`));
});

test("every locked crate accepts the oldest Rust", () => {
  const tooNew = crates
    .filter(({ rust_version }) => rust_version)
    .filter(({ rust_version }) => semver.gt(...[rust_version, oldest.rust].map(semver.coerce)))
    .map(({ name, rust_version }) => `${name} needs ${rust_version}`);
  assert.deepEqual(tooNew, []);
});

test("every locked npm package accepts the oldest Node", () => {
  const tooNew = Object.entries(JSON.parse(read("package-lock.json")).packages)
    .filter(
      ([, { engines }]) => !semver.satisfies(semver.coerce(oldest.node), engines?.node ?? "*"),
    )
    .map(([path, { engines }]) => `${path} needs ${engines.node}`);
  assert.deepEqual(tooNew, []);
});

test("the glue is written by the version of wasm-bindgen that the crate uses", () => {
  const version = (wanted) => crates.find(({ name }) => name === wanted).version;
  assert.equal(version("wasm-bindgen-cli-support"), version("wasm-bindgen"));
});

/** What the build says, before it installs anything, on a machine with only these shell scripts. */
function refusal(t, programs, ...nodeFlags) {
  const PATH = mkdtempSync(join(tmpdir(), "polypack-"));
  t.after(() => rmSync(PATH, { recursive: true }));
  for (const [name, script] of Object.entries(programs))
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const options = { cwd: root, env: { PATH }, encoding: "utf8" };
  const build = spawnSync(process.execPath, [...nodeFlags, "scripts/build.mjs"], options);
  assert.equal(build.status, 1);
  assert.match(build.stderr, /^polypack: /);
  return build.stderr;
}

const rust = (version) => ({
  cargo: `echo cargo ${version}`,
  rustc: `if [ "$1" = --version ]; then echo rustc ${version}; else echo /no/such/folder; fi`,
});
const skip = isWindows && "the stand-ins for Rust are shell scripts";

test("an old Node, an old Rust and no Rust are refused, with a way out", { skip }, (t) => {
  const node18 = 'Object.defineProperty(process.versions, "node", { value: "18.20.4" })';
  const asNode18 = `--import=data:text/javascript,${node18}`;
  assert.match(refusal(t, rust("1.88.0"), asNode18), /Node 18\.20\.4; install 20 or later/);
  assert.match(refusal(t, {}), /Rust and Cargo are needed.*rustup\.rs/);
  assert.match(refusal(t, rust("1.9.0")), /Rust 1\.9\.0, and 1\.88 or later.*rustup\.rs/);
  assert.match(refusal(t, { ...rust("1.87.0"), rustup: "" }), /`rustup update`/);
});

test("a Rust that rustup does not manage is told how to get the wasm target", { skip }, (t) => {
  for (const programs of [rust("1.88.0"), { ...rust("1.100.0"), rustup: "" }])
    assert.match(refusal(t, programs), /lacks the target wasm32.*libstd-rust-dev-wasm32/s);
});
