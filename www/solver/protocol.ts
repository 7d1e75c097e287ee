// What the page asks of a solver, and what comes back. Each request holds all that it needs, so
// any worker can take it, even a new one.

import type { Choice } from "../api/types.js";
import type { Count, Options, StageSummary, Summary } from "../api/wasm.js";
import { STAGE } from "../element/state/stages.js";

/** A shape, in bytes that only Rust reads. */
export type ShapeBytes = Uint8Array;

export type Importable = { kind: "file"; bytes: Uint8Array } & Options;

export type Source =
  | Importable
  | ({ kind: "text"; text: string } & Options)
  | { kind: "link"; link: string }
  | { kind: "seed"; seed: string; problem: string; size: number; mode: string; stage: string };

export interface Reading {
  shape: ShapeBytes;
  /** How the source was understood. */
  description: string;
  isEmpty: boolean;
}

export interface GridSymbol {
  text: string;
  count: number;
  filled: boolean;
}

export interface Language {
  /** The same for the same catalogue. */
  id: string;
  tag: string;
  /** Its Fluent messages. */
  text: string;
}

export const ENGLISH: Language = { id: "en", tag: "en", text: "" };

/** A place on the timeline. Steps count from 1. */
export interface Place {
  stage: StageSummary;
  step: number;
}

export interface StepRequest {
  /** The same for requests that want the same picture. */
  id: string;
  /** The same key means the same shape, options and language. */
  key: string;
  language: Language;
  drawing: number;
  stretch: number;
  /** The side of the squares, or nothing for dominoes. */
  size: number | undefined;
  offset: string;
  stage: string;
  step: number | undefined;
  mode: string;
  /** How an explanation is set up: `Setting` in src/steps/why/mod.rs. */
  why: { notches: number | undefined; builtIn: boolean } | undefined;
  wantsSolution: boolean;
  /** Whether the answer may come without the stages, if they would keep it waiting. */
  mayDraft: boolean;
  /** Whether a draft needs no fold of its own. */
  keepsFold: boolean;
  /** Whether a draft has answered this already, and only its stages are missing. */
  isCompletion?: boolean;
}

/** A worker keeps one solution for each client, which is the figure that asks. */
export type StepCall = StepRequest & { client: number; shape: ShapeBytes };

export interface Solved {
  summary: Summary;
  /** How long the answer took. */
  milliseconds: number;
  /** In bytes that `unpackResult` reads. */
  result: Uint8Array;
  fold: Uint8Array | undefined;
}

export interface Reply {
  solution: Solved | undefined;
  /** What the board needs to set the exercise, in those modes. */
  task: Uint8Array | undefined;
  place: Place;
  /** With its dotted words marked. */
  caption: string;
  line: number | undefined;
  figure: Uint8Array;
}

export interface Progress {
  /** The id of a message. */
  phase: string;
  fraction: number;
}

/** A drawing at a stretch, for squares if they have a `size`. */
export interface CountRequest {
  drawing: ShapeBytes;
  stretch: number;
  size: number | undefined;
  offset: number | undefined;
}

/** How long the naive method took on the shape itself, or else for each step on a plain board. */
export type NaiveTime = { milliseconds: number } | { millisecondsForAStep: number };

export interface Calls {
  count: { request: CountRequest; reply: Count[] };
  naive: { request: { shape: ShapeBytes; size: number | undefined }; reply: NaiveTime };
  read: { request: Source; reply: Reading };
  symbols: { request: Importable; reply: GridSymbol[] };
  step: { request: StepCall; reply: Reply };
}

export type Call = {
  [Name in keyof Calls]: { name: Name; request: Calls[Name]["request"] };
}[keyof Calls];

export type ToWorker = { module: WebAssembly.Module } | { call: Call } | { forget: number };

export type FromWorker =
  | { ready: true }
  | { progress: Progress }
  | { reply: unknown }
  | { error: { name: string; message: string; choices?: Choice[] | undefined } };

/** The readings among which an error asks the user to choose. */
export function choicesOf(error: unknown): Choice[] {
  return (error as { choices?: Choice[] } | undefined)?.choices ?? [];
}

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
  const stage = named ?? stages.find(({ name }) => STAGE.get(name)?.isAnswer);
  if (!stage) throw new Error("the run has no answer");
  return { stage, step: Math.min(step ?? Infinity, stage.steps) };
}
