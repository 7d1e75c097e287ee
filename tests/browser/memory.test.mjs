// A shape past the limit on blocks is refused in the page, before its memory runs out.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { bends } from "../packages/bends.mjs";
import { setUp } from "./harness.mjs";

const { open } = await setUp(after);

test("a packing of too many blocks is refused, and the next shape is solved", async (t) => {
  const figure = await open(t);
  await figure.element.evaluate((element, shape) => {
    element.shape = shape;
  }, bends(3000));
  const message = figure.element.locator(".message", { hasText: /more than 8,000,000 blocks/ });
  await message.waitFor({ timeout: 120_000 });
  assert.equal((await figure.set({ shape: "####" })).dominoes, 2n);
});
