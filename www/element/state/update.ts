// The one function that changes a figure's state. Attributes, links, buttons, keys, the clock, the
// board and the solver all go through it.

import type { Identity, Standing } from "../../api/wasm.js";
import type { Language, Progress, Reply, StepRequest } from "../../solver/protocol.js";
import type { OwnText } from "../own-text.js";
import { drawingSettings, type Name, type Settings } from "./attributes.js";
import { setAttribute, setOwnText, setSeedPrefix, setState } from "./host.js";
import { ask, back, change, enter, go, play, tick, toSteps, withMode } from "./modes.js";
import { stageOf } from "./stages.js";
import type { Incoming, Message, State, Work } from "./state.js";
import { isExercise, modeOf, settingsOf, subjectOf } from "./state.js";
import { view } from "./view.js";

export type Action =
  // From the host page.
  | { type: "attribute"; name: Name; text: string | null }
  | { type: "ownText"; ownText: OwnText }
  | { type: "state"; text: string }
  | { type: "language"; language: Language }
  // From a worksheet.
  | { type: "student"; seedPrefix: string | undefined }
  | { type: "resume"; exercise: string; work: Work | undefined }
  // From the reader, and the clock.
  | { type: "open"; incoming: Incoming }
  | { type: "change"; settings: Partial<Settings> }
  | { type: "watch"; settings?: Partial<Settings> }
  | { type: "go"; index: number }
  | { type: "why" | "try" | "back" | "play" | "pause" | "tick" | "dismiss" | "nextQuestion" }
  | { type: "quiz"; stage: string }
  | { type: "notches"; notches: number }
  | { type: "tool"; tool: State["tool"] }
  | { type: "speed"; speed: number }
  | { type: "tell"; notice: Message | undefined }
  // From the board.
  | { type: "read"; drawing: Identity; attempts?: Record<string, Work> | undefined }
  | { type: "refuse"; text: string }
  | { type: "edit"; drawing: Identity }
  | { type: "work"; work: Work | undefined; standing: Standing }
  // From the solver.
  | { type: "reply"; request: StepRequest; reply: Reply }
  | { type: "progress"; progress: Progress | undefined }
  | { type: "fail"; failure: NonNullable<State["failure"]> };

export function update(state: State, action: Action): State {
  const next = apply(state, action);
  // A notice is about what the reader was doing.
  const [before, after] = [settingsOf(state), settingsOf(next)];
  const hasMovedOn = before.mode !== after.mode || before.controls !== after.controls;
  return hasMovedOn && next.notice === state.notice ? { ...next, notice: undefined } : next;
}

function apply(state: State, action: Action): State {
  const mode = modeOf(state);
  switch (action.type) {
    case "attribute":
      return setAttribute(state, action.name, action.text);
    case "ownText":
      return setOwnText(state, action.ownText);
    case "state":
      return setState(state, action.text);
    case "language":
      return { ...state, language: action.language, notice: undefined };

    case "student":
      return setSeedPrefix(state, action.seedPrefix);
    case "resume":
      return { ...withWork(state, action.exercise, action.work), standing: undefined };

    case "open":
      return { ...apply(state, { type: "pause" }), incoming: action.incoming, notice: undefined };
    case "change":
      return { ...change(state, action.settings), notice: undefined };
    case "watch":
      return change(toSteps(state), action.settings ?? {});
    case "go":
      return go(state, action.index);
    case "why":
      return enter(state, { mode: "why", stage: view(state).place?.stage.name, step: 1 });
    case "try":
      return enter(state, { mode: "try", stage: mode.stage, step: mode.step });
    case "quiz":
      return ask(state, action.stage);
    case "nextQuestion": {
      const { controls, index } = view(state);
      return controls.nextQuestion ? change(state, { step: index + 1 }) : state;
    }
    case "back":
      return back(state);
    case "play":
      return play(state);
    case "pause":
      return mode.isPlaying ? withMode(state, { ...mode, isPlaying: false }) : state;
    case "tick":
      return tick(state);
    case "notches":
      return mode.mode === "why" ? withMode(state, { ...mode, notches: action.notches }) : state;
    case "tool":
      return { ...toSteps(state), tool: action.tool };
    case "speed":
      return { ...state, speed: action.speed };
    case "tell":
      return { ...state, notice: action.notice };
    case "dismiss": {
      // An attribute's fault stays for as long as the attribute does.
      const refusal = state.origin.isAuthors ? state.refusal : undefined;
      return { ...state, notice: undefined, failure: undefined, refusal };
    }

    case "read":
      return state.incoming ? read(state, state.incoming, action.drawing, action.attempts) : state;
    case "refuse": {
      const { cause, origin = {} } = state.incoming ?? {};
      const refusal = { text: action.text, isError: true };
      return { ...state, incoming: undefined, ...(cause === "host" && { refusal, origin }) };
    }
    case "edit":
      return edit(state, action.drawing);
    case "work":
      return keepWork(state, action.work, action.standing);

    case "reply":
      return receive(state, action.request, action.reply);
    case "progress": {
      // While a new solution is slow to come, the old one's picture would mislead.
      const reply = action.progress && !view(state).result ? undefined : state.reply;
      return { ...state, progress: action.progress, reply };
    }
    case "fail": {
      const kept = view(state).result ? {} : { run: undefined, reply: undefined };
      return { ...state, ...kept, failure: action.failure, progress: undefined };
    }
  }
}

/** The incoming shape is on the board. */
function read(
  state: State,
  { cause, origin = {}, settings = {}, camera = [] }: Incoming,
  drawing: Identity,
  attempts?: Record<string, Work>,
): State {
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
