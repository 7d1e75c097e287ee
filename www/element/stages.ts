// The stages, as src/steps/stage.rs lists them. Attributes are checked before the module has
// loaded, so the build copies the list out of it.

import text from "inline:stages";

type List = [name: string, label: string, question: string][];
const [dominoes, squares]: [List, List] = JSON.parse(text);

/** Each problem's stage names, in order. */
export const STAGES: Record<"dominoes" | "squares", readonly string[]> = {
  dominoes: dominoes.map(([name]) => name),
  squares: squares.map(([name]) => name),
};

const all = [...dominoes, ...squares];
export const STAGE_LABELS = new Map(all.map(([name, label]) => [name, label]));
/** What each stage's explanation answers. */
export const WHY_TITLES = new Map(all.map(([name, , question]) => [name, question]));

/** The stages that `mode="quiz"` asks about. */
export const STAGES_WITH_QUESTIONS = ["sweep", "channels", "matching", "proof"];
