// `npm run lint`: the formatters, the linters and the type checker.

// The type checker reads the declarations that wasm-bindgen writes.
import "./build.mjs";
import { output, run } from "./shell.mjs";

for (const [command, component] of [
  ["fmt", "rustfmt"],
  ["clippy", "clippy"],
]) {
  if (!output("cargo", [command, "--version"])) run("rustup", ["component", "add", component]);
}
const strictly = ["--", "-D", "warnings"];
run("cargo", ["fmt", "--check"]);
run("cargo", ["clippy", "--all-targets", ...strictly]);
run("cargo", [
  "clippy",
  "--lib",
  "--features",
  "wasm",
  "--target",
  "wasm32-unknown-unknown",
  ...strictly,
]);
run("biome", ["ci", "--error-on-warnings"]);
run("tsc", ["--project", "www"]);
console.log("Formatting, lints and types are clean.");
