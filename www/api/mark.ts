// Marks a class's hand-ins.

import { Marker } from "./wasm.js";

/** Whose a hand-in is and which of its questions are solved, or why it cannot be marked. */
export type Mark = { student: string; solved: boolean[] } | { error: string };

/**
 * Throws unless `key` is a sound hand-in. Free it after use.
 * @internal
 */
export function openKey(key: unknown): Marker {
  if (typeof key !== "string") throw new Error("the key must be the text of your own hand-in");
  try {
    return new Marker(key);
  } catch (cause) {
    throw new Error(`the key cannot be used: ${(cause as Error).message}`, { cause });
  }
}

/** @internal */
export function markOne(marker: Marker, handIn: unknown): Mark {
  if (typeof handIn !== "string") return { error: "a hand-in must be a string" };
  try {
    return marker.mark(handIn);
  } catch (cause) {
    return { error: (cause as Error).message };
  }
}
