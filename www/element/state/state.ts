// All that a figure knows, as one value. `update` makes the next one, and `view` says what it shows.

import type { Identity, Standing, Tool } from "../../api/wasm.js";
import type {
  Progress,
  Reading,
  Reply,
  Solved,
  Source,
  StepRequest,
} from "../../solver/protocol.js";
import { ENGLISH, type Language } from "../../solver/protocol.js";
import type { ChangeCause } from "../events.js";
import { EXAMPLES } from "../examples.js";
import type { OwnText } from "../own-text.js";
import { DEFAULTS, type Name, type Settings } from "./attributes.js";
import { exerciseOf } from "./link.js";

/** `back` is where the reader was before. A mode that a tag or a link opens has none. */
export type Mode = Pick<Settings, "stage" | "step"> &
  (
    | { mode: "watch"; isPlaying?: boolean; back?: never }
    | { mode: "why"; isPlaying?: boolean; back?: Mode; notches?: number }
    | { mode: "try"; isPlaying?: never; back?: Mode }
    | { mode: "quiz"; isPlaying?: never; back?: Mode; problemBefore?: Settings["problem"] }
  );

/** What a student has marked, in bytes that only Rust reads. */
export type Work = Uint8Array;

export interface Message {
  text: string;
  isError?: boolean;
  button?: { label: string; run(): void } | undefined;
}

/** Where a shape comes from. */
export interface Origin {
  /** Whether it is the one that the attributes or the element's own text give. */
  isAuthors?: boolean;
  text?: string;
  example?: string;
  state?: string;
}

/** A shape that is yet to be read, and what comes with it once it has been. */
export interface Incoming {
  source: Source;
  cause: ChangeCause;
  origin?: Origin;
  settings?: Partial<Settings>;
  camera?: number[];
  attempts?: Record<string, string>;
  onRead?(outcome: Reading | Error): void;
}

export interface Run extends Solved {
  request: StepRequest;
  /** The same object for as long as the result is no news. */
  result: Uint8Array;
}

export interface State {
  // What the author has said.
  attributes: Partial<Settings>;
  badAttributes: Partial<Record<Name, string>>;
  /** Nothing, until the page has been parsed that far. */
  ownText?: OwnText;
  /** In a worksheet, what goes before the seed to make the shape the student's own. */
  seedPrefix?: string;
  language: Language;

  // What the reader or a link has changed. It covers the attributes, until they are set again.
  changes: Partial<Settings>;
  mode?: Mode;
  /** The exercise that the reader has left to look elsewhere. */
  leftExercise?: Mode;
  tool?: Tool | "move";
  speed: number;
  /** Where to look. The board goes there when this is a new array. */
  camera: number[];

  // The shape, and the work on it.
  origin: Origin;
  incoming?: Incoming;
  /** Why the host's last shape cannot be shown. Nothing is shown in its place. */
  refusal?: Message;
  /** The shape itself is on the board, with its undo history. */
  drawing?: Identity;
  /** A new object each time that a shape is opened, even the same one. */
  opened?: { cause: ChangeCause; hasWork: boolean };
  /** The settings with which each drawing was left, for undo. */
  leftWith: Record<number, Partial<Settings>>;
  /** By fingerprint and exercise. Nothing but the student's own moves and a new state changes it. */
  attempts: Record<string, Record<string, Work>>;
  standing?: Standing & { exercise: string };
  /** The shape and problem whose answer the student has earned. */
  earned?: string;

  // What the solver has said, which may be of a moment ago.
  run?: Run;
  reply?: Reply & { request: StepRequest };
  progress?: Progress;
  failure?: Message & { requestId: string; retry?: string };

  notice?: Message;
}

export const INITIAL: State = {
  attributes: {},
  badAttributes: {},
  language: ENGLISH,
  changes: {},
  speed: 1,
  camera: [],
  origin: { isAuthors: true },
  leftWith: {},
  attempts: {},
};

/** The attributes, over the options of the example that they name, over the defaults. */
export function authorsSettings({ attributes, seedPrefix }: State): Settings {
  const example = EXAMPLES.find(({ name }) => name === attributes.example);
  const settings = {
    ...DEFAULTS,
    ...(attributes.shape == null && example?.settings),
    ...attributes,
  };
  // The full controls lead to other shapes, on which no work would be marked.
  const isQuestion = seedPrefix !== undefined && exerciseOf(settings) !== undefined;
  return isQuestion && settings.controls === "full" ? { ...settings, controls: "steps" } : settings;
}

export function modeOf(state: State): Mode {
  const { mode, stage, step, problem } = { ...authorsSettings(state), ...state.changes };
  const wanted = state.mode ?? { mode, stage, step };
  const isPossible = wanted.mode !== "try" || problem === "dominoes";
  return isPossible ? wanted : { mode: "watch", stage: wanted.stage, step: wanted.step };
}

/** The settings in force, or those that would be in another mode. */
export function settingsOf(state: State, { mode, stage, step }: Mode = modeOf(state)): Settings {
  return { ...authorsSettings(state), ...state.changes, mode, stage, step };
}

export function isExercise({ mode }: Mode): boolean {
  return mode === "try" || mode === "quiz";
}

/** What an answer is the answer to. */
export function subjectOf(state: State): string {
  const { problem, size, stretch } = settingsOf(state);
  return `${state.drawing?.fingerprint} ${stretch} ${problem} ${size}`;
}
