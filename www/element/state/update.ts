// The one function that changes a figure's state. Attributes, links, buttons, keys, the clock, the
// board and the solver all go through it.

import type { Standing } from "../../api/wasm.js";
import type { Language, Progress, Reply, StepRequest } from "../../solver/protocol.js";
import { areEqual } from "../bytes.js";
import { type Settings, without } from "./attributes.js";
import { edit, read, refuse } from "./drawings.js";
import { setAttribute, setOwnText, setSeedPrefix, setState } from "./host.js";
import {
  ask,
  back,
  change,
  enter,
  explain,
  go,
  nextQuestion,
  pause,
  play,
  setNotches,
  step,
  tick,
  toSteps,
} from "./modes.js";
import type { Incoming, Message, State, Work } from "./state.js";
import { isLocked, isSetExercise, modeOf, settingsOf, subjectOf } from "./state.js";
import { view } from "./view.js";

/** What leads away from the exercise on show. A hidden one ignores it all, until it is solved. */
const WAYS_AWAY = {
  change: (state: State, settings: Partial<Settings>) => tell(change(state, settings), undefined),
  watch: (state: State, settings: Partial<Settings>) => change(toSteps(state), settings),
  why: explain,
  try: (state: State) => enter(state, { ...modeOf(state), mode: "try", isPlaying: undefined }),
  quiz: ask,
  nextQuestion,
  go,
  step,
  play,
  tool: (state: State, tool: State["tool"]) => ({ ...toSteps(state), tool }),
};

const ACTIONS = {
  // From the host page.
  attribute: setAttribute,
  ownText: setOwnText,
  state: setState,
  language: (state: State, language: Language) => ({ ...state, language, notice: undefined }),
  playground: (state: State) => ({ ...state, isPlayground: true }),
  talk: (state: State, talk: State["talk"]) => ({ ...state, talk }),
  // From a worksheet.
  student: setSeedPrefix,
  resume,
  // From the reader, and the clock.
  ...WAYS_AWAY,
  open: (state: State, incoming: Incoming) =>
    view(state).controls.open ? { ...pause(state), incoming } : state,
  back: (state: State) => (view(state).controls.back ? back(state) : state),
  fold: (state: State, view: Settings["view"]) => change(state, { view }),
  pause,
  tick,
  notches: setNotches,
  speed: (state: State, speed: number) => ({ ...state, speed }),
  tell,
  dismiss,
  // From the board.
  read,
  refuse,
  edit,
  work: keepWork,
  camera: (state: State, camera: number[]) => ({ ...state, camera }),
  overstretched,
  // From the solver.
  reply: receive,
  progress: showProgress,
  fail,
};

type Actions = typeof ACTIONS;
type AfterState<Act> = Act extends (state: State, ...rest: infer Rest) => State ? Rest : never;
/** An action's name, and then its arguments. */
export type Action = {
  [Name in keyof Actions]: [Name, ...AfterState<Actions[Name]>];
}[keyof Actions];

export function update(state: State, ...[name, ...rest]: Action): State {
  if (name in WAYS_AWAY && isLocked(state)) return { ...state, owedSteps: 0 };
  const act = ACTIONS[name] as (state: State, ...rest: unknown[]) => State;
  const acted = act(state, ...rest);
  const next = acted.owedSteps !== 0 && name !== "step" ? update(acted, "step", 0) : acted;
  return hasMovedOn(state, next) && next.notice === state.notice ? tell(next, undefined) : next;
}

/** A notice is about what the reader was doing, and on which shape. */
function hasMovedOn(state: State, next: State): boolean {
  const before = settingsOf(state);
  const after = settingsOf(next);
  const isOpening = next.incoming !== undefined && next.incoming.source !== state.incoming?.source;
  return isOpening || before.mode !== after.mode || before.controls !== after.controls;
}

function tell(state: State, notice: Message | undefined): State {
  return { ...state, notice };
}

/** An attribute's fault stays for as long as the attribute does. */
function dismiss(state: State): State {
  const refusal = state.origin.isAuthors ? state.refusal : undefined;
  return { ...state, notice: undefined, failure: undefined, refusal };
}

/** The shape has no room for its stretch. The reader gets all there is, and the author an error. */
function overstretched(state: State, largest: number, text: string): State {
  if ((state.changes.stretch ?? 0) > largest) return change(state, { stretch: largest });
  const requestId = view(state).request.id;
  return fail(state, { text, isError: true, isOfStretch: true, requestId });
}

/** While a new solution is slow to come, the old one's picture would mislead. */
function showProgress(state: State, progress: Progress | undefined): State {
  return { ...state, progress, reply: progress && !view(state).result ? undefined : state.reply };
}

function fail(state: State, failure: State["failure"]): State {
  const failed = { ...state, failure, progress: undefined, owedSteps: 0 };
  return view(state).result ? failed : { ...failed, run: undefined, reply: undefined };
}

function keepWork(state: State, work: Work | undefined, standing: Standing): State {
  const { exercise, work: before, mode } = view(state);
  if (!exercise || !state.drawing) return state;
  // An exercise that the reader has only gone on to takes away nothing that they have earned.
  const earnedSoFar = isSetExercise(mode) ? undefined : state.earned;
  return {
    ...withWork(state, exercise, work),
    standing: { ...standing, exercise },
    earned: standing.solved ? subjectOf(state) : earnedSoFar,
    notice: work === before ? state.notice : undefined,
  };
}

function resume(state: State, exercise: string, work: Work | undefined): State {
  return { ...withWork(state, exercise, work), standing: undefined };
}

function withWork(state: State, exercise: string, work: Work | undefined): State {
  const fingerprint = `${state.drawing?.fingerprint}`;
  const others = without(state.attempts[fingerprint] ?? {}, [exercise]);
  const works = work ? { ...others, [exercise]: work } : others;
  return { ...state, attempts: { ...state.attempts, [fingerprint]: works } };
}

function receive(state: State, request: StepRequest, reply: Reply): State {
  const before = state.run;
  const { solution } = reply;
  const isUsable = request.drawing === state.drawing?.id && (solution || before);
  if (!isUsable) return { ...state, progress: undefined };
  const replied = { ...state, reply: { ...reply, request }, progress: undefined };
  if (!solution) return replied;

  let { summary } = solution;
  // The timeline and the panels hold still under a draft, until its stages are ready.
  if (summary.isDraft && before?.summary.stages.some(({ name }) => name === "packing")) {
    const { headline, detail } = summary.answer;
    const answer = { ...before.summary.answer, headline, detail };
    summary = { ...before.summary, answer, counts: summary.counts, isDraft: true };
  }
  // A draft's result comes again when the stages cannot be had, and is no news then.
  const isKnown = before?.request.key === request.key && areEqual(before.result, solution.result);
  const result = isKnown ? before.result : solution.result;
  return { ...replied, run: { ...solution, request, summary, result } };
}
