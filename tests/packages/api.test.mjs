// The JavaScript functions, in Node.

import assert from "node:assert/strict";
import { test } from "node:test";
import { init, pack, tile, verify } from "../../lib/index.js";

const board = (side) => ({
  rings: [
    [
      [0, 1],
      [1, 1],
      [1, 0],
      [side, 0],
      [side, side - 1],
      [side - 1, side - 1],
      [side - 1, side],
      [0, side],
    ],
  ],
});

test("the functions ask for init, which may be called twice", async () => {
  assert.throws(() => pack("##"), /await init\(\)/);
  await Promise.all([init(), init()]);
  assert.equal(pack("##").dominoes, 1n);
});

test("counts are exact bigints, and coordinates plain numbers", () => {
  const result = pack(board(1e15), { method: "paper" });
  assert.deepEqual(
    [result.area, result.dominoes],
    [10n ** 30n - 2n, 499999999999999999999999999998n],
  );
  assert.deepEqual([result.corners, result.stages.offset, result.maximum], [8, 12, true]);
  assert.ok(result.uncovered.flat().every(Number.isSafeInteger));
  assert.equal("stages" in pack(board(8)), false);
  const notched = ".####.\n######\n######\n######";
  assert.equal(pack(notched, { offset: 0 }).certificate, null);
  const offsets = ["auto", "paper"].map((offset) => pack(notched, { offset }).stages.offset);
  assert.deepEqual(offsets, [2, 12]);
  const naive = pack(notched, { method: "naive" });
  verify(notched, naive);
  assert.equal(naive.dominoes, 11n);
  assert.throws(() => pack(board(1e15), { method: "naive" }), /too large for the naive method/);
});

test("tile gives blocks or a reason", () => {
  assert.deepEqual(tile("###\n###\n###", { size: 3 }), {
    corners: 4,
    area: 9n,
    size: 3,
    tileable: true,
    blocks: [[0, 0, 3, 3]],
  });
  assert.deepEqual(tile("###\n###").reason, { kind: "misaligned", x: 3, y0: 0, y1: 2 });
});

test("format answers a question in each function", () => {
  const loop = "(0, 0), (1, 0), (1, 1), (0, 1)";
  const result = pack(loop, { format: "cells" });
  assert.deepEqual([pack(loop, { format: "corners" }).area, result.area], [1n, 4n]);
  assert.equal(tile(loop, { format: "cells" }).tileable, true);
  verify(loop, result, { format: "cells" });
  assert.throws(() => verify(loop, result), /corners, or cells/);
  assert.throws(() => pack(loop, { format: "tiff" }), /must be one of auto, grid, corners, cells/);
  assert.throws(() => pack(loop, { format: 3 }), /format must be a string/);
});

test("a question has its readings as data, and their options give them", () => {
  const questions = [
    ["1 1 1\n2 1 1\n3 1 1\n4 2 1", 'labels: "left"', 7n],
    ["Spalte,Zeile,Klasse\n0,0,1\n1,0,1\n0,1,2\n0,2,1", 'columns: "Spalte,Zeile,Klasse"', 3n],
  ];
  for (const [text, advice, area] of questions) {
    const hasChoices = ({ message, choices }) => {
      for (const choice of choices) assert.equal(pack(text, choice.options).area, choice.area);
      assert.equal(choices.find((choice) => choice.advice === advice).area, area);
      return message.includes(advice);
    };
    assert.throws(() => pack(text, { filled: "1" }), hasChoices);
  }
  assert.throws(() => pack("##", { labels: "right" }), /must be one of none, top/);
  assert.throws(() => pack("##", { columns: [1, 2] }), /columns must be a string/);
});

test("a shape may be text, bytes or rings of bigints", () => {
  assert.equal(pack("#..\n#..", { filled: "." }).dominoes, 2n);
  assert.equal(pack(Buffer.from("\ufeff####", "utf16le")).dominoes, 2n);
  assert.equal(pack(Buffer.from("\ufeff⬛⬛", "utf16le").swap16()).dominoes, 1n);
  assert.equal(pack(Buffer.from("Küche\n##", "latin1")).dominoes, 1n);
  assert.equal(
    pack({
      rings: [
        [
          [0n, 0n],
          [4n, 0n],
          [4n, 1n],
          [0n, 1n],
        ],
      ],
    }).dominoes,
    2n,
  );
});

test("verify passes a true result and throws on a false one", () => {
  const result = pack(board(8));
  verify(board(8), result);
  assert.throws(() => verify(board(8), { ...result, dominoes: 31n }), /count/);
  assert.throws(() => verify(board(10), result), /area/);
});

test("bad input throws an Error that names the cause, and the next call works", () => {
  const square = (side) => ({
    rings: [
      [
        [0, 0],
        [side, 0],
        [side, 2],
        [0, 2],
      ],
    ],
  });
  for (const [call, cause] of [
    [() => pack(null), /shape must be text/],
    [() => pack(7), /shape must be text/],
    [() => pack(square(2.5)), /2\.5/],
    [() => pack(square(Number.NaN)), /NaN/],
    [() => pack(square(10n ** 15n + 1n)), /limit/],
    [() => pack("##", { method: "greedy" }), /auto, paper or naive/],
    [() => pack("##", { method: 3 }), /method must be a string/],
    [() => pack("##", { offset: -1 }), /offset must be auto, paper or a whole number/],
    [() => pack(board(1e15), { offset: 1e6 }), /vertices.*smaller offset/],
    [() => tile("##", { size: 0 }), /from 1/],
    [() => tile("##", { size: 1.5 }), /size must be a whole number/],
  ]) {
    assert.throws(
      call,
      (error) => error instanceof Error && cause.test(error.message),
      String(call),
    );
  }
  assert.equal(pack(square(2)).dominoes, 2n);
});
