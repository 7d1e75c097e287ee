// The file of all saved drawings. docs/sharing.md gives the format.

import type { Drawing } from "./slots.js";

const VERSION = 1;
/** Several times what a browser's storage holds. */
const MOST_BYTES = 2 ** 25;

export function writeDrawings(drawings: Drawing[]): Blob {
  const file = { version: VERSION, drawings: drawings.map(({ state, time }) => ({ state, time })) };
  return new Blob([`${JSON.stringify(file, null, 2)}\n`], { type: "application/json" });
}

/** Throws unless the whole file is sound. */
export async function readDrawings(file: File): Promise<Drawing[]> {
  const content = file.size <= MOST_BYTES && (await new Response(file).json().catch(() => {}));
  const { version, drawings } = Object(content);
  if (version > VERSION) throw new Error(`${file.name} needs a newer Polypack.`);
  if (version !== VERSION || !Array.isArray(drawings)) {
    throw new Error(
      `${file.name} is damaged, or is not from Download all. To open a single shape, use Open… above the canvas.`,
    );
  }
  return drawings.map((drawing, index) => {
    const { state, time } = Object(drawing);
    if (typeof state === "string" && Number.isFinite(time)) return { state, time };
    throw new Error(`Drawing ${index + 1} of ${file.name} is damaged, so none was added.`);
  });
}
