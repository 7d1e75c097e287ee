// The built-in shapes. Their names are public. scripts/examples.mjs has their cells, and the
// catalogue their titles and notes.

import { SHAPES } from "../../build/wasm/names.js";
import type { Settings } from "./state/attributes.js";

export interface Example {
  name: string;
  settings?: Partial<Settings>;
}

export const OPENING_EXAMPLE = "rooms";

export const EXAMPLES: Example[] = [
  { name: "rooms" },
  { name: "chessboard" },
  { name: "huge-chessboard" },
  { name: "balanced", settings: { stage: "proof" } },
  { name: "tight-offset", settings: { offset: 3 } },
  { name: "corridors", settings: { stage: "pipes" } },
  { name: "paper-offset", settings: { offset: "paper", stage: "graph", view: "scale" } },
  { name: "aztec" },
  { name: "wafer" },
  { name: "shifted-rows", settings: { problem: "squares" } },
  { name: "misaligned", settings: { problem: "squares" } },
  { name: "odd-length", settings: { problem: "squares" } },
];

/** @internal */
export function linkOfExample(name: string): string | undefined {
  return SHAPES.find((shape) => shape.name === name)?.link;
}

/**
 * An example is known by its cells, and so also after a reload or an undo.
 * @internal
 */
export function exampleOf(fingerprint: string): Example | undefined {
  const shape = SHAPES.find((shape) => shape.fingerprint === fingerprint);
  return EXAMPLES.find(({ name }) => name === shape?.name);
}
