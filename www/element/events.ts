import type { PackResult, TileResult } from "../api/types.js";

/** What changed the shape: a tool, a file or paste, the example menu, or the host page. */
export type ChangeCause = "edit" | "import" | "example" | "host";

/** How a student's work stands. */
export interface Attempt {
  /** Whether the dominoes are as many as fit, or the question has been answered rightly. */
  readonly solved: boolean;
  /** The dominoes laid, in `try` mode. */
  readonly dominoes?: bigint;
}

/** The `detail` of each event. All of them bubble, and cross shadow roots. */
export interface EventDetails {
  /** The shape has changed. A stroke raises it once, when it ends. */
  "polypack-change": { cause: ChangeCause };
  /** A new result is ready. */
  "polypack-result": PackResult | TileResult;
  /** Another step is on show. `step` counts from 1 to `steps` within the stage. */
  "polypack-step": { stage: string; step: number; steps: number; caption: string };
  /** The student's work has changed, or has been brought back by a state and checked. */
  "polypack-attempt": Attempt;
  /** Something was refused or went wrong. The message is also shown in place. */
  "polypack-error": { message: string };
}

export type PolypackEvents = { [Name in keyof EventDetails]: CustomEvent<EventDetails[Name]> };
