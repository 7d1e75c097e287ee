// Seeds and marking in wasm, on the fixtures to which tests/exercises holds the native build.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { init, mark } from "../../lib/index.js";
import { Drawing, seededShape } from "../../lib/wasm.js";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
await init();

test("seeds keep their shapes", () => {
  const pinned = JSON.parse(fixture("seeds.json"));
  assert.equal(pinned.length, 9);
  for (const { problem, size, mode, stage, shapes } of pinned) {
    for (const [seed, link] of Object.entries(shapes)) {
      const made = seededShape(seed, problem, size, mode, stage);
      assert.deepEqual(made.bytes(), Drawing.readLink(link).bytes(), `${mode} ${stage} ${seed}`);
    }
  }
});

test("mark gives each text its marks or its fault, and throws only on its key", () => {
  const ada = fixture("hand-in-1/ada.txt");
  assert.deepEqual(mark(ada, [ada.slice(0, 300), null, `> ${ada}`]), [
    { error: "the hand-in of Ada Løvelace is cut off" },
    { error: "a hand-in must be a string" },
    { student: "Ada Løvelace", solved: [true, true, true, false, true, true] },
  ]);
  assert.throws(() => mark(ada.slice(99), [ada]), /the key cannot be used: .* cut off/);
  assert.throws(() => mark(ada, ada), /must be an array/);
});
