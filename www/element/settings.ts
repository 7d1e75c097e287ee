// The element's options, and how each is read from text.

import { STAGES } from "./stages.js";

export interface Settings {
  problem: "dominoes" | "squares";
  size: number;
  /** By default, the stage that shows the answer. */
  stage: string | undefined;
  /** Counted from 1 within the stage. By default, its last. */
  step: number | undefined;
  /** The stages that the timeline holds, parted by spaces. By default, all. */
  stages: string | undefined;
  /** A word for the part of the figure to light up. */
  highlight: string | undefined;
  offset: "auto" | "paper" | number;
  view: "auto" | "folded" | "scale";
  mode: "watch" | "try" | "why" | "quiz";
  /** Whether the maximum and the verdict are on screen before the reader has found them. */
  answer: "shown" | "hidden";
  controls: "full" | "steps" | "lecture" | "none";
  theme: "auto" | "light" | "dark";
  /** Whether the wheel and one finger scroll the page, or act on the figure. */
  gestures: "page" | "figure";
}

export const DEFAULTS: Readonly<Settings> = {
  problem: "dominoes",
  size: 2,
  stage: undefined,
  step: undefined,
  stages: undefined,
  highlight: undefined,
  offset: "auto",
  view: "auto",
  mode: "watch",
  answer: "shown",
  controls: "full",
  theme: "auto",
  gestures: "page",
};

/** The words that each setting takes, and the least whole number if it takes those. */
const CHOICES: Record<
  Exclude<keyof Settings, "stages" | "highlight">,
  { words: readonly string[]; least?: number }
> = {
  problem: { words: ["dominoes", "squares"] },
  size: { words: [], least: 1 },
  stage: { words: [...new Set(Object.values(STAGES).flat())] },
  step: { words: [], least: 1 },
  offset: { words: ["auto", "paper"], least: 0 },
  view: { words: ["auto", "folded", "scale"] },
  mode: { words: ["watch", "try", "why", "quiz"] },
  answer: { words: ["shown", "hidden"] },
  controls: { words: ["full", "steps", "lecture", "none"] },
  theme: { words: ["auto", "light", "dark"] },
  gestures: { words: ["page", "figure"] },
};

/** The settings that go with a drawing: an example brings its own, and undo brings the old back. */
export function drawingSettings(settings: Settings): Partial<Settings> {
  const { problem, size, offset, stage, step, view } = settings;
  return { problem, size, offset, stage, step, view };
}

export function isSetting(name: string): name is keyof Settings {
  return Object.hasOwn(DEFAULTS, name);
}

/** One setting from its text. No text gives the default, and bad text throws. */
export function parseSetting(name: keyof Settings, text: string | null): Partial<Settings> {
  const word = text?.trim().toLowerCase();
  if (!word) return { [name]: DEFAULTS[name] };
  if (name === "highlight") return { highlight: word };
  if (name === "stages") {
    const stages = word.split(/[\s,]+/).filter(Boolean);
    const stranger = stages.find((stage) => !CHOICES.stage.words.includes(stage));
    if (stranger === undefined) return { stages: stages.join(" ") || undefined };
    const names = CHOICES.stage.words.join(", ");
    throw new Error(`stages must be among ${names}, not ${JSON.stringify(stranger)}`);
  }
  const { words, least } = CHOICES[name];
  if (words.includes(word)) return { [name]: word };
  if (least !== undefined && Number.isSafeInteger(Number(word)) && Number(word) >= least) {
    return { [name]: Number(word) };
  }
  const choices = least === undefined ? words : [...words, `a whole number from ${least} up`];
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
  throw new Error(`${name} must be ${list}, not ${JSON.stringify(text)}`);
}

/** What is wrong with the stage, given the problem. */
export function stageFault({ problem, stage }: Settings): string | undefined {
  if (stage === undefined || STAGES[problem].includes(stage)) return undefined;
  return `for ${problem}, stage must be one of ${STAGES[problem].join(", ")}, not "${stage}"`;
}

/** What is wrong with the list of stages, given the problem. */
export function stagesFault({ problem, stages }: Settings): string | undefined {
  if (stages === undefined || STAGES[problem].some((name) => isListed(name, stages))) return;
  return `for ${problem}, stages must hold one of ${STAGES[problem].join(", ")}, not "${stages}"`;
}

export function isListed(stage: string, stages: Settings["stages"]): boolean {
  return stages?.split(" ").includes(stage) ?? true;
}

/** The stage to show: the one asked for, or the answer's, unless the timeline leaves it out. */
export function wantedStage({ problem, stage, stages }: Settings): string {
  const wanted = stage ?? (problem === "squares" ? "tiling" : "packing");
  return [wanted, ...STAGES[problem]].find((name) => isListed(name, stages)) ?? wanted;
}
