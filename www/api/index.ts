// The JavaScript functions. They run on the calling thread.

import { joinResult, shapeBytes, splitResult } from "./json.js";
import { type Mark, markOne, openKey } from "./mark.js";
import { loadModule } from "./module.js";
import type {
  PackOptions,
  PackResult,
  ReadOptions,
  Shape,
  TileOptions,
  TileResult,
} from "./types.js";
import { Drawing } from "./wasm.js";

export type { Mark } from "./mark.js";
export type * from "./types.js";

let ready = false;

/** Loads the solver. Await it once before the other functions; more calls cost nothing. */
export async function init(): Promise<void> {
  await loadModule();
  ready = true;
}

/** Packs as many dominoes as possible. Throws on bad input, or past a limit. */
export function pack(shape: Shape, options: PackOptions = {}): PackResult {
  const { method, offset } = options;
  return withDrawing(shape, options, (drawing) =>
    joinResult<PackResult>(drawing.pack(text("method", method), offset?.toString())),
  );
}

/** Tiles with squares, or finds why that cannot be done. Throws on bad input, or past a limit. */
export function tile(shape: Shape, options: TileOptions = {}): TileResult {
  return withDrawing(shape, options, (drawing) =>
    joinResult<TileResult>(drawing.tile(wholeNumber("size", options.size) ?? 2)),
  );
}

/** Checks a result, or its JSON, without solving anything. Throws if it is wrong, saying how. */
export function verify(
  shape: Shape,
  result: PackResult | TileResult | string,
  options: ReadOptions = {},
): void {
  withDrawing(shape, options, (drawing) => drawing.verify(splitResult(result)));
}

/** Judges each hand-in of a worksheet. `key` is the teacher's own, and it throws if that is damaged. */
export function mark(key: string, handIns: readonly string[]): Mark[] {
  checkReady();
  if (!Array.isArray(handIns)) throw new Error("the hand-ins must be an array of strings");
  const marker = openKey(key);
  try {
    return handIns.map((handIn) => markOne(marker, handIn));
  } finally {
    marker.free();
  }
}

function checkReady(): void {
  if (!ready) throw new Error("the solver is not loaded yet: await init() first");
}

function withDrawing<T>(shape: Shape, options: ReadOptions, use: (drawing: Drawing) => T): T {
  checkReady();
  const drawing = Drawing.read(shapeBytes(shape), {
    format: text("format", options.format),
    filled: text("filled", options.filled),
    columns: text("columns", options.columns),
    labels: text("labels", options.labels),
  });
  let hasCrashed = false;
  try {
    return use(drawing);
  } catch (cause) {
    hasCrashed = cause instanceof WebAssembly.RuntimeError;
    if (!hasCrashed) throw cause;
    throw new Error("the solver crashed, most likely for lack of memory", { cause });
  } finally {
    // A call that crashed still holds the drawing, and freeing it would throw.
    if (!hasCrashed) drawing.free();
  }
}

function text(name: string, value: unknown): string | undefined {
  if (value == null || typeof value === "string") return value ?? undefined;
  throw new Error(`${name} must be a string, not ${String(value)}`);
}

function wholeNumber(name: string, value: unknown): number | undefined {
  if (value == null) return undefined;
  const number = typeof value === "bigint" ? Number(value) : value;
  if (typeof number === "number" && Number.isSafeInteger(number) && number >= 0) return number;
  throw new Error(`${name} must be a whole number from 0 to 9·10^15, not ${String(value)}`);
}
