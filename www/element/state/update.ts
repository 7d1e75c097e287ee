// The one function that changes a figure's state. Attributes, links, buttons, keys, the clock, the
// board and the solver all go through it.

import type { Identity, Standing } from "../../api/wasm.js";
import type { Language, Progress, Reply, StepRequest } from "../../solver/protocol.js";
import { drawingSettings, type Settings } from "./attributes.js";
import { setAttribute, setOwnText, setSeedPrefix, setState, showNoShape } from "./host.js";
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
  tick,
  toSteps,
} from "./modes.js";
import { stageOf } from "./stages.js";
import type { Incoming, Message, State, Work } from "./state.js";
import { isExercise, modeOf, settingsOf, subjectOf } from "./state.js";
import { view } from "./view.js";

const ACTIONS = {
  // From the host page.
  attribute: setAttribute,
  ownText: setOwnText,
  state: setState,
  language: (state: State, language: Language) => ({ ...state, language, notice: undefined }),
  // From a worksheet.
  student: setSeedPrefix,
  resume,
  // From the reader, and the clock.
  open: (state: State, incoming: Incoming) => ({ ...pause(state), incoming }),
  change: (state: State, settings: Partial<Settings>) => tell(change(state, settings), undefined),
  watch: (state: State, settings: Partial<Settings>) => change(toSteps(state), settings),
  why: explain,
  try: (state: State) => enter(state, { ...modeOf(state), mode: "try", isPlaying: undefined }),
  quiz: ask,
  nextQuestion,
  back,
  go,
  play,
  pause,
  tick,
  notches: setNotches,
  tool: (state: State, tool: State["tool"]) => ({ ...toSteps(state), tool }),
  speed: (state: State, speed: number) => ({ ...state, speed }),
  tell,
  dismiss,
  // From the board.
  read,
  refuse,
  edit,
  work: keepWork,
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
  const next = (ACTIONS[name] as (state: State, ...rest: unknown[]) => State)(state, ...rest);
  // A notice is about what the reader was doing, and on which shape.
  const [before, after] = [settingsOf(state), settingsOf(next)];
  const hasMovedOn = before.mode !== after.mode || before.controls !== after.controls;
  const isLeft = next.incoming && next.incoming.source !== state.incoming?.source;
  return (hasMovedOn || isLeft) && next.notice === state.notice ? tell(next, undefined) : next;
}

function tell(state: State, notice: Message | undefined): State {
  return { ...state, notice };
}

/** An attribute's fault stays for as long as the attribute does. */
function dismiss(state: State): State {
  const refusal = state.origin.isAuthors ? state.refusal : undefined;
  return { ...state, notice: undefined, failure: undefined, refusal };
}

/** The incoming shape cannot be read. If it is the reader's, the drawing stays on show. */
function refuse(state: State, text: string): State {
  const { cause, origin = {} } = state.incoming ?? {};
  return cause === "host" ? showNoShape(state, origin, text) : { ...state, incoming: undefined };
}

/** While a new solution is slow to come, the old one's picture would mislead. */
function showProgress(state: State, progress: Progress | undefined): State {
  return { ...state, progress, reply: progress && !view(state).result ? undefined : state.reply };
}

function fail(state: State, failure: State["failure"]): State {
  const stale = !view(state).result && { run: undefined, reply: undefined };
  return { ...state, ...stale, failure, progress: undefined };
}

/** The incoming shape is on the board. */
function read(state: State, drawing: Identity, attempts?: Record<string, Work>): State {
  if (!state.incoming) return state;
  const { cause, origin = {}, settings = {}, camera = [] } = state.incoming;
  const opened: State = {
    ...withDrawing(state, drawing),
    opened: { cause, hasWork: Object.keys(attempts ?? {}).length > 0 },
    origin,
    camera: [...camera],
    ...{ incoming: undefined, refusal: undefined, failure: undefined, standing: undefined },
    ...{ run: undefined, reply: undefined },
  };
  if (attempts) {
    const all = { ...state.attempts, [drawing.fingerprint]: attempts };
    // It replaces all that the reader or another link has changed.
    return change({ ...opened, changes: {}, attempts: all, earned: undefined }, settings);
  }
  if (cause === "host") return opened;

  // An exercise goes on with the reader's new shape, so that its answer is not seen first.
  const [mode, before] = [modeOf(state), settingsOf(state)];
  const question = mode.mode === "quiz" && { problem: before.problem, size: before.size };
  const watching = change(toSteps(opened), { stretch: 1, ...settings, ...question });
  if (!isExercise(mode) || settingsOf(watching).problem !== before.problem) return watching;
  const stage = question ? stageOf(before) : modeOf(watching).stage;
  return enter(watching, { mode: question ? "quiz" : "try", stage, step: undefined });
}

/** Undo and redo bring a drawing's own settings back. Clear and the edit of a stretch begin one. */
function edit(state: State, drawing: Identity): State {
  const edited = { ...withDrawing(state, drawing), origin: {}, notice: undefined };
  if (drawing.id === state.drawing?.id) return edited;
  return change(edited, state.leftWith[drawing.id] ?? { stretch: 1 });
}

function withDrawing(state: State, drawing: Identity): State {
  if (!state.drawing || state.drawing.id === drawing.id) return { ...state, drawing };
  const left = drawingSettings(settingsOf(toSteps(state)));
  return { ...state, drawing, leftWith: { ...state.leftWith, [state.drawing.id]: left } };
}

function keepWork(state: State, work: Work | undefined, standing: Standing): State {
  const { exercise, work: before } = view(state);
  if (!exercise || !state.drawing) return state;
  const hasMoved = `${work}` !== `${before}`;
  return {
    ...withWork(state, exercise, hasMoved ? work : before),
    standing: { ...standing, exercise },
    earned: standing.solved ? subjectOf(state) : undefined,
    notice: hasMoved ? undefined : state.notice,
  };
}

function resume(state: State, exercise: string, work: Work | undefined): State {
  return { ...withWork(state, exercise, work), standing: undefined };
}

function withWork(state: State, exercise: string, work: Work | undefined): State {
  const fingerprint = `${state.drawing?.fingerprint}`;
  const { [exercise]: _, ...others } = state.attempts[fingerprint] ?? {};
  const works = work ? { ...others, [exercise]: work } : others;
  return { ...state, attempts: { ...state.attempts, [fingerprint]: works } };
}

function receive(state: State, request: StepRequest, reply: Reply): State {
  const [{ run: before }, { solution }] = [state, reply];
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

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  // `every` would take a tenth of a second on a large result.
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return a.length === b.length;
}
