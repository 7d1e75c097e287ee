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

/** What a lecture shows round its picture. */
export interface Talk {
  captions: boolean;
  stretch: boolean;
  legend: boolean;
  pseudocode: boolean;
}

/** Where a shape comes from. */
export interface Origin {
  /** Whether it is the one that the attributes or the element's own text give. */
  isAuthors?: boolean;
  text?: string;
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
  /** Whether to refuse it if it has no cells. */
  needsCells?: boolean;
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
  /** In the playground, a link's restrictions end with its drawing. In a teacher's page they stay. */
  isPlayground?: boolean;
  /** Set while the site presents the figure. */
  talk?: Talk;

  // What the reader or a link has changed. It covers the attributes, until they are set again.
  changes: Partial<Settings>;
  mode?: Mode;
  /** Whether the reader has left their dominoes to look at the run. */
  hasLeftTry?: boolean;
  /** The steps that were asked for before there was a timeline to take them on. */
  owedSteps: number;
  tool?: Tool | "move";
  speed: number;
  /** Where the view is, or nothing for the whole shape. The board goes to each new array. */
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
  /** The revision of the last shape that the reader has opened in the middle of an exercise. */
  openedInExercise?: number;
  /** The settings with which each drawing was left, for undo. */
  leftWith: Record<number, Partial<Settings>>;
  /** By fingerprint and exercise. Nothing but the student's own moves and a new state changes it. */
  attempts: Record<string, Record<string, Work>>;
  standing?: Standing & { exercise: string };
  /** The shape and problem whose answer the student has earned, by solving what was set. */
  earned?: string;

  // What the solver has said, which may be of a moment ago.
  run?: Run;
  reply?: Reply & { request: StepRequest };
  progress?: Progress;
  failure?: Message & { requestId: string; retry?: string; isOfStretch?: boolean };

  notice?: Message;
}

export const INITIAL: State = {
  attributes: {},
  badAttributes: {},
  language: ENGLISH,
  changes: {},
  owedSteps: 0,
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

/** The settings in force. Away from the exercise that was set, an earned answer is not hidden. */
export function settingsOf(state: State): Settings {
  const place = modeOf(state);
  const { mode, stage, step } = place;
  const settings = { ...authorsSettings(state), ...state.changes, mode, stage, step };
  const isEarned = state.earned === subjectOf(state) && !isSetExercise(place);
  return isEarned ? { ...settings, answer: "shown" } : settings;
}

export function isExercise({ mode }: Mode): boolean {
  return mode === "try" || mode === "quiz";
}

/** Whether it is an exercise that a tag or a link has set, and not one that the reader went to. */
export function isSetExercise(mode: Mode): boolean {
  return isExercise(mode) && mode.back === undefined;
}

/** The verdict on the exercise on show, once the board has given it. */
export function standingOf(state: State): Standing | undefined {
  const exercise = state.refusal ? undefined : exerciseOf(settingsOf(state));
  return exercise && state.standing?.exercise === exercise ? state.standing : undefined;
}

/** Whether a hidden exercise is on show and not yet solved. It then offers nothing but itself. */
export function isLocked(state: State): boolean {
  const { answer, hints } = settingsOf(state);
  const isHidden = answer === "hidden" || hints === "hidden";
  return isHidden && isExercise(modeOf(state)) && !standingOf(state)?.solved;
}

/** What an answer is the answer to. */
export function subjectOf(state: State): string {
  const { problem, size, stretch } = { ...authorsSettings(state), ...state.changes };
  return `${state.drawing?.fingerprint} ${stretch} ${problem} ${size}`;
}
