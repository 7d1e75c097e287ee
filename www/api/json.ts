// Between JavaScript values and the JSON that Rust reads and writes.

import type { PackResult, Shape, TileResult } from "./types.js";

/** Counts are decimal strings in JSON, and `bigint` here. */
export function parseResult<Result extends PackResult | TileResult>(json: string): Result {
  const result = JSON.parse(json);
  for (const count of ["area", "dominoes"]) {
    if (count in result) result[count] = BigInt(result[count]);
  }
  return result;
}

export function resultJson(result: PackResult | TileResult): string {
  return JSON.stringify(result, (_, value) => (typeof value === "bigint" ? `${value}` : value));
}

export function shapeText(shape: Exclude<Shape, Uint8Array>): string {
  if (typeof shape === "string") return shape;
  if (typeof shape !== "object" || shape === null) {
    throw new Error(`the shape must be text or { rings }, not ${String(shape)}`);
  }
  return JSON.stringify(shape, (_, value) => {
    if (typeof value === "number" && !Number.isFinite(value))
      throw new Error(`the coordinate ${value} is not a whole number`);
    // A bigint that a number would round is far past the coordinate limit, and is refused as such.
    return typeof value === "bigint" ? Number(value) : value;
  });
}

export function shapeBytes(shape: Shape): Uint8Array {
  return shape instanceof Uint8Array ? shape : new TextEncoder().encode(shapeText(shape));
}
