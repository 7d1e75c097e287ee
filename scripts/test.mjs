// `npm test`: sets up, builds, and runs every test.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import "./build.mjs";
import { ensureChromium, ensureFirefox } from "./setup.mjs";
import { attempt, fail, root } from "./shell.mjs";

const browsers = { CHROMIUM: await ensureChromium(), FIREFOX: ensureFirefox() };

function nodeTests(folder) {
  const names = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.mjs"));
  const files = names.map((name) => join(folder, name));
  return attempt(
    "node",
    ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files],
    browsers,
  );
}

const passed = {
  Rust: attempt("cargo", ["test", "--no-fail-fast"]),
  browser: nodeTests("tests/browser"),
  package: nodeTests("tests/packages"),
};
const failed = Object.keys(passed).filter((suite) => !passed[suite]);
if (failed.length > 0) fail(`these tests failed: ${failed.join(", ")}`);
console.log("All tests passed.");
