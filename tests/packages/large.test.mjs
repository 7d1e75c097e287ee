// The JavaScript functions on long lists, and at the end of their memory.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { init, pack, tile, verify } from "../../lib/index.js";
import { bends } from "./bends.mjs";

await init();

const asJson = (result) =>
  JSON.stringify(result, (_, value) => (typeof value === "bigint" ? `${value}` : value));

test("a result holds as an object and as JSON, and verify leaves it as it was", () => {
  const shape = bends(20);
  // Without its first black hole, it has a bare cell and a certificate.
  shape.rings.splice(4, 1);
  for (const result of [pack(shape), tile(shape, { size: 1 }), tile(shape)]) {
    const before = structuredClone(result);
    verify(shape, result);
    verify(shape, asJson(result));
    assert.deepEqual(result, before);
  }
});

test("verify reads every list, and refuses what is not a list of whole numbers", () => {
  const shape = "#.#\n#..\n###\n...\n#..";
  const good = pack(shape);
  const check = (changes) => () => verify(shape, { ...good, ...changes });
  check({})();
  assert.throws(check({ uncovered: [] }), /partition/);
  assert.throws(check({ certificate: [[9, 9, 10, 10]] }), /leaves the shape/);
  assert.throws(check({ packing: { ...good.packing, vertical: [[0, 0, 1, 2]] } }), /partition/);
  for (const cell of [[0.5, 0], [0], [0, 0, 0], ["0", 0], [Number.NaN, 0], [0n, 0], null]) {
    assert.throws(check({ uncovered: [cell] }), /not one of pack or tile/, String(cell));
  }
  for (const result of [undefined, null, 7, [], { ...good, packing: 7 }]) {
    assert.throws(() => verify(shape, result), /not one of pack or tile/);
  }
});

test("a packing of too many blocks is refused, and the next call works", () => {
  assert.throws(() => pack(bends(3000)), { name: "PolypackError", message: /8,000,000 blocks/ });
  assert.equal(pack("##").dominoes, 1n);
});

test("where there is less memory than the limits allow for, the error says so", () => {
  const script = `
    import { init, pack } from "${new URL("../../lib/index.js", import.meta.url)}";
    import { bends } from "${new URL("bends.mjs", import.meta.url)}";
    await init();
    try { pack(bends(1000)); } catch (error) { console.log(error.message); }
    console.log(pack("##").dominoes);`;
  const flags = ["--wasm-max-mem-pages=500", "--input-type=module", "--eval", script];
  const printed = execFileSync(process.execPath, flags, { encoding: "utf8", stdio: "pipe" });
  assert.match(printed, /lack of memory\n1n\n$/);
});
