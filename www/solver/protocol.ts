// What the page asks of a solver, and what comes back. Each request holds all that it needs, so
// any worker can take it, even a new one.

/** A shape, in bytes that only Rust reads. */
export type ShapeBytes = Uint8Array;

export type Importable =
  | { kind: "file"; bytes: Uint8Array; filled?: string | undefined; format?: string | undefined }
  | { kind: "image"; image: ImageData; filled?: string | undefined };

export type Source = Importable | { kind: "link"; link: string };

export interface Reading {
  shape: ShapeBytes;
  /** How the source was understood. */
  description: string;
}

export interface GridSymbol {
  text: string;
  count: number;
  filled: boolean;
}

export interface StageSummary {
  name: string;
  label: string;
  title: string;
  steps: number;
}

export interface Summary {
  answer: {
    headline: string;
    detail: string;
    /** Why the paper's stages cannot be shown. */
    obstacle: string | null;
    offsets: { used: number; auto: number | null; paper: number; verdict: string } | null;
  };
  stages: StageSummary[];
  pseudocode: string[];
  /** Whether the fast solver has answered, and the paper's stages are yet to be tried. */
  isDraft: boolean;
}

/** A place on the timeline. Steps count from 1. */
export interface Place {
  stage: StageSummary;
  step: number;
}

export interface Question {
  /** The figure that asks. A worker keeps one solution for each. */
  client: number;
  /** The same key means the same shape and options. */
  key: string;
  shape: ShapeBytes;
  /** The side of the squares, or nothing for dominoes. */
  size: number | undefined;
  offset: string;
  stage: string | undefined;
  step: number | undefined;
  mode: string;
  /** How an explanation is set up: `Setting` in src/steps/why/mod.rs. */
  why: { notches: number | undefined; builtIn: boolean } | undefined;
  /** Whether the answer may come without the stages, if they would keep it waiting. */
  mayDraft: boolean;
  wantsSolution: boolean;
  wantsGoal: boolean;
}

export interface Solved {
  summary: Summary;
  resultJson: string;
  fold: Uint8Array | undefined;
}

export interface Reply {
  solution: Solved | undefined;
  goal: Uint8Array | undefined;
  place: Place;
  /** Whether the place is in the stage's explanation. */
  isWhy: boolean;
  caption: string;
  line: number | undefined;
  figure: Uint8Array;
}

export interface Progress {
  phase: string;
  fraction: number;
}

export interface Calls {
  read: { request: Source; reply: Reading };
  symbols: { request: { bytes: Uint8Array; format: string }; reply: GridSymbol[] };
  step: { request: Question; reply: Reply };
}

export type Call = {
  [Name in keyof Calls]: { name: Name; request: Calls[Name]["request"] };
}[keyof Calls];

export type ToWorker = { module: WebAssembly.Module } | { call: Call } | { forget: number };

export type FromWorker =
  | { ready: true }
  | { progress: Progress }
  | { reply: unknown }
  | { error: { name: string; message: string } };

/** Whether Rust turned the input down, as opposed to something having broken. */
export function isRefusal(error: { name: string }): boolean {
  return error.name.startsWith("Polypack");
}

/** The nearest place that a run has: by default the answer's stage, and a stage's last step. */
export function findPlace(
  stages: StageSummary[],
  name: string | undefined,
  step: number | undefined,
): Place {
  const named = stages.find((stage) => stage.name === name);
  const stage = named ?? stages.find(isAnswerStage);
  if (!stage) throw new Error("the run has no answer");
  return { stage, step: Math.min(step ?? Infinity, stage.steps) };
}

/** 1 if `to` is the step after `from`, −1 if it is the one before, and otherwise 0. */
export function directionOf(from: Reply, to: Reply, summary: Summary | undefined): number {
  const index = ({ place, isWhy }: Reply): number => {
    const stages = summary?.stages ?? [];
    const earlier = stages.slice(
      0,
      stages.findIndex(({ name }) => name === place.stage.name),
    );
    return isWhy ? place.step : earlier.reduce((sum, { steps }) => sum + steps, place.step);
  };
  const isAlike =
    from.isWhy === to.isWhy && (!to.isWhy || from.place.stage.name === to.place.stage.name);
  const distance = index(to) - index(from);
  return isAlike && Math.abs(distance) === 1 ? distance : 0;
}

export function isAnswerStage({ name }: StageSummary): boolean {
  return name === "packing" || name === "tiling";
}
