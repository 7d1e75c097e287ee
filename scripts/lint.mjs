// `npm run lint`: the formatters, the linters and the type checker.

import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
// The type checker reads the declarations that wasm-bindgen writes.
import "./build.mjs";
import { ensurePython } from "./python.mjs";
import { ensureActionlint, ensureRustLinters } from "./setup.mjs";
import { attempt, executable, fail, root } from "./shell.mjs";
import { wasmLibrary } from "./wasm.mjs";

ensureRustLinters();
const python =
  ensurePython("ruff==0.17.8") ??
  fail("the linters need Python 3 with its venv module (python3-venv on Debian)");
const ruff = join(dirname(python), executable("ruff"));
const actionlint = ensureActionlint();

const clippy = (...args) => ["cargo", "clippy", "--locked", ...args, "--", "-D", "warnings"];
const bindgen = "--manifest-path=scripts/bindgen/Cargo.toml";
const benches = ["--config=scripts/ruff.toml", "--no-cache", "benches"];
// These belong to no package, so `cargo fmt` would not find them.
const fuzzTargets = readdirSync(join(root, "tests", "fuzz"))
  .filter((name) => name.endsWith(".rs"))
  .map((name) => join("tests", "fuzz", name));

const failed = [
  ["cargo", "fmt", "--check"],
  ["cargo", "fmt", "--check", bindgen],
  ["rustfmt", "--check", "--edition=2024", ...fuzzTargets],
  clippy("--all-targets"),
  clippy("--lib", "--no-default-features"),
  clippy(...wasmLibrary),
  clippy(...wasmLibrary, "--features=starter"),
  clippy("--examples", bindgen, "--target-dir=target/tools"),
  ["biome", "ci", "--error-on-warnings"],
  ["tsc", "--project", "www"],
  [ruff, "format", "--check", ...benches],
  [ruff, "check", ...benches],
  ...(actionlint ? [[actionlint]] : []),
].filter(([command, ...args]) => !attempt(command, args));

if (failed.length > 0) fail(`these failed:\n${failed.map((words) => words.join(" ")).join("\n")}`);
console.log("Formatting, lints and types are clean.");
if (!actionlint) console.log("The workflows were not checked: install actionlint, or conda.");
