// Wasm makes the same shapes from a seed as the native build, which tests/exercises/seeds.rs checks.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init } from "../../lib/index.js";
import { Drawing, seededShape } from "../../lib/wasm.js";

test("seeds keep their shapes", async () => {
  await init();
  const pinned = JSON.parse(readFileSync(new URL("../fixtures/seeds.json", import.meta.url)));
  assert.equal(pinned.length, 9);
  for (const { problem, size, mode, stage, shapes } of pinned) {
    for (const [seed, link] of Object.entries(shapes)) {
      const made = seededShape(seed, problem, size, mode, stage);
      assert.deepEqual(made.bytes(), Drawing.readLink(link).bytes(), `${mode} ${stage} ${seed}`);
    }
  }
});
