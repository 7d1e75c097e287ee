// Whoever copies polypack.js alone must get the licences of what it holds.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";

const read = (...path) => readFileSync(join(root, ...path), "utf8").trim();

test("polypack.js ends with the notices of its own code, its crates and its npm packages", () => {
  const script = read("dist", "polypack.js");
  const notices = script.slice(script.lastIndexOf("/*!"));
  assert.equal(notices.indexOf("*/"), notices.length - 2);
  assert.ok(notices.includes(read("LICENSE-MIT")));
  assert.ok(notices.includes(read("node_modules", "fflate", "LICENSE").replaceAll("\r", "")));
  for (const crate of ["serde-wasm-bindgen", "serde_json", "gif"])
    assert.match(notices, new RegExp(`^--- .*\\b${crate} \\d.* ---\n\n[^]*?Permission is`, "m"));
  // The command and the tests have dependencies that the script has not.
  assert.doesNotMatch(notices, /^--- .*\b(clap|fastrand|react) \d/m);
});

test("the site's scripts and the package have theirs too, and no licence that was not chosen", () => {
  for (const path of ["dist/polypack.js", "dist/mark.js", "dist/playground.js", "lib/index.js"]) {
    assert.match(read(path), /^--- .*\bserde_json \d/m, path);
    assert.doesNotMatch(read(path), /GNU GENERAL PUBLIC/, path);
  }
  assert.match(read("dist", "mark.js"), /^--- .*\bpapaparse \d/m);
});
