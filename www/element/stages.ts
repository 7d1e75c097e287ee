// The stages, as src/steps/stage.rs lists them. Attributes are checked before the module has
// loaded, so the build copies the list out of it.

import text from "inline:stages";

type List = [name: string, label: string][];
const [dominoes, squares]: [List, List] = JSON.parse(text);

/** Each problem's stage names, in order. */
export const STAGES: Record<"dominoes" | "squares", readonly string[]> = {
  dominoes: dominoes.map(([name]) => name),
  squares: squares.map(([name]) => name),
};

export const STAGE_LABELS: ReadonlyMap<string, string> = new Map([...dominoes, ...squares]);
