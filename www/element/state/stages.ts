// The stages, as src/steps/stage.rs lists them, and which of them some settings ask for.

import { NAMES } from "../../../build/wasm/names.js";

export const STAGES = { dominoes: NAMES.dominoes, squares: NAMES.squares };
export const STAGE = new Map([...STAGES.dominoes, ...STAGES.squares].map((it) => [it.name, it]));

interface Choice {
  problem: keyof typeof STAGES;
  mode: string;
  stage: string | undefined;
  stages: string | undefined;
}

export function isListed(stage: string, stages: string | undefined): boolean {
  return stages?.split(" ").includes(stage) ?? true;
}

/** The stage to show: the one asked for or else the answer's, unless `stages` leaves it out. */
export function stageOf({ problem, mode, stage, stages }: Choice): string {
  const all = STAGES[problem];
  const asked = all.find(({ name }) => name === stage);
  if (mode === "quiz" && asked && !asked.isAnswer) return asked.name;
  // The answer's own stage asks for the reason behind it, which is the last question.
  const offered = mode === "quiz" ? all.filter(({ quizTitle }) => quizTitle) : all;
  const wanted = mode === "quiz" ? offered.at(-1) : (asked ?? all.find((it) => it.isAnswer));
  const found = [wanted, ...offered].find((it) => it && isListed(it.name, stages));
  return (found ?? wanted)?.name ?? "shape";
}
