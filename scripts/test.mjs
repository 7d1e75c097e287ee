// `npm test`: sets up, builds, and runs every test.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import "./build.mjs";
import { attempt, fail, root } from "./shell.mjs";

const failed = attempt("cargo", ["test", "--no-fail-fast"]) ? [] : ["cargo test"];

// One file at a time, as each has a browser or a compiler to keep the machine busy.
for (const folder of ["tests/state", "tests/browser", "tests/packages"]) {
  for (const name of readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.mjs"))) {
    const file = `${folder}/${name}`;
    console.log(`\n${file}`);
    if (!attempt(process.execPath, ["--test", "--test-reporter=spec", file])) failed.push(file);
  }
}

if (failed.length > 0) fail(`these tests failed: ${failed.join(", ")}`);
console.log("All tests passed.");
