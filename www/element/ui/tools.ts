// The drawing tools.

import type { Say } from "../../solver/words.js";

export const TOOL_KEYS = {
  move: "m",
  brush: "b",
  eraser: "e",
  rectangle: "r",
  cut: "c",
  outline: "o",
  edge: "d",
};

export type Tool = keyof typeof TOOL_KEYS;

/** Its name, and how to use it. */
export function toolWords(say: Say, tool: Tool): { name: string; use: string } {
  return { name: say(`tool-${tool}`), use: say(`use-${tool}`) };
}
