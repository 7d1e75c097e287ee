// The stages, as src/steps/stage.rs lists them, and which of them some settings ask for.

import { NAMES } from "../../../build/wasm/names.js";
import type { StageFacts } from "../../api/wasm.js";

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
  if (mode === "quiz") {
    // The answer's own stage asks for the reason behind it, which is the last question.
    if (asked && !asked.isAnswer) return asked.name;
    const questions = all.filter(({ quizTitle }) => quizTitle);
    return firstListed(questions.at(-1), questions, stages);
  }
  return firstListed(asked ?? all.find(({ isAnswer }) => isAnswer), all, stages);
}

function firstListed(
  wanted: StageFacts | undefined,
  others: StageFacts[],
  stages?: string,
): string {
  const found = [wanted, ...others].find((stage) => stage && isListed(stage.name, stages));
  return (found ?? wanted)?.name ?? "shape";
}
