// Between JavaScript values and what Rust reads and writes.

import type { PackResult, Point, Rect, Shape, TileResult } from "./types.js";
import type { Parts } from "./wasm.js";

/** Counts are decimal strings in JSON, and `bigint` here. */
export function parseResult<Result extends PackResult | TileResult>(json: string): Result {
  const result = JSON.parse(json);
  for (const count of ["area", "dominoes"]) {
    if (count in result) result[count] = BigInt(result[count]);
  }
  return result;
}

/** A result from its JSON and its long lists, which Rust hands over as plain coordinates. */
export function joinResult<Result extends PackResult | TileResult>(parts: Parts): Result {
  const [json, horizontal, vertical, uncovered, certificate, blocks] = parts;
  const result = parseResult<PackResult | TileResult>(json);
  if ("packing" in result) {
    result.packing = { horizontal: rects(horizontal), vertical: rects(vertical) };
    result.uncovered = points(uncovered);
    result.certificate &&= rects(certificate);
  } else if (result.tileable) {
    result.blocks = rects(blocks);
  }
  return result as Result;
}

/** The reverse. Whatever is not a sound list stays in the JSON, for Rust to say what is wrong. */
export function splitResult(result: unknown): Parts {
  const rest = copy(result);
  const packing = copy(rest?.packing);
  if (rest && packing) rest.packing = packing;
  const lists = [
    takeList(packing, "horizontal", 4),
    takeList(packing, "vertical", 4),
    takeList(rest, "uncovered", 2),
    takeList(rest, "certificate", 4),
    takeList(rest, "blocks", 4),
  ] as const;
  const json = typeof result === "string" ? result : countsAsText(rest ?? result ?? null);
  return [json, ...lists];
}

type Fields = Record<string, unknown>;

function copy(value: unknown): Fields | undefined {
  return typeof value === "object" && value !== null ? { ...value } : undefined;
}

function countsAsText(result: unknown): string {
  return JSON.stringify(result, (_, value) => (typeof value === "bigint" ? `${value}` : value));
}

/** Empties a list whose items are all `width` whole numbers, and gives those. */
function takeList(owner: Fields | undefined, name: string, width: number): Float64Array {
  const list = owner?.[name];
  if (!owner || !Array.isArray(list)) return new Float64Array();
  const numbers = new Float64Array(width * list.length);
  let next = 0;
  for (const item of list) {
    if (!Array.isArray(item) || item.length !== width) return new Float64Array();
    for (let place = 0; place < width; place++) {
      if (!Number.isSafeInteger(item[place])) return new Float64Array();
      numbers[next++] = item[place];
    }
  }
  owner[name] = [];
  return numbers;
}

function rects(numbers: Float64Array): Rect[] {
  const list = new Array(numbers.length / 4);
  for (let index = 0; index < list.length; index++) {
    const at = 4 * index;
    list[index] = [numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]];
  }
  return list;
}

function points(numbers: Float64Array): Point[] {
  const list = new Array(numbers.length / 2);
  for (let index = 0; index < list.length; index++) {
    list[index] = [numbers[2 * index], numbers[2 * index + 1]];
  }
  return list;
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
