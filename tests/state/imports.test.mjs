// The imports of www/, those of types too, form no circle.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";

const sourcesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? sourcesIn(join(folder, entry.name)) : join(folder, entry.name),
  );

test("no file of www/ imports itself, by any way round", () => {
  const files = sourcesIn(join(root, "www")).filter((file) => file.endsWith(".ts"));
  const done = new Set();
  function visit(file, path) {
    const circle = [...path.slice(path.indexOf(file)), file].map((file) => relative(root, file));
    assert.ok(!path.includes(file), circle.join(" → "));
    if (done.has(file) || !files.includes(file)) return;
    for (const [, name] of readFileSync(file, "utf8").matchAll(/(?:from|import) "(\.[^"]+)\.js"/g))
      visit(join(dirname(file), `${name}.ts`), [...path, file]);
    done.add(file);
  }
  for (const file of files) visit(file, []);
  assert.ok(done.size > 40);
});
