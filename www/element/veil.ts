// What `answer="hidden"` leaves of a run, until an exercise is solved.

import type { Summary } from "../solver/protocol.js";

/** The stages that show the maximum or the verdict, or from whose number of steps it follows. */
const TELLING_STAGES = ["matching", "packing", "proof", "sweep", "tiling"];

export const WITHHELD = "This would give the answer away, so it is hidden until you have found it.";

const veils = new WeakMap<Summary, Summary>();

export function isTelling(stage: string): boolean {
  return TELLING_STAGES.includes(stage);
}

/** The same summary always gives the same object, since places point into it. */
export function veiled(summary: Summary): Summary {
  const { answer, stages } = summary;
  const veil = veils.get(summary) ?? {
    ...summary,
    answer: {
      ...answer,
      headline: "Answer hidden",
      detail: "until you have found it",
      offsets: answer.offsets && { ...answer.offsets, verdict: "" },
    },
    stages: stages.map((stage) => (isTelling(stage.name) ? { ...stage, steps: 1 } : stage)),
  };
  veils.set(summary, veil);
  return veil;
}
