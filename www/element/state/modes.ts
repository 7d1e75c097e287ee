// Going into a mode, back from it, and along its timeline.

import type { Settings } from "./attributes.js";
import { STAGE, STAGES, stageOf } from "./stages.js";
import { isExercise, type Mode, modeOf, type State, settingsOf } from "./state.js";
import { view } from "./view.js";

/** Playing samples a longer stage, so that none takes more ticks than this. */
const MOST_TICKS_IN_A_STAGE = 40;

function withMode(state: State, mode: Mode): State {
  const hasLeftTry = state.hasLeftTry || modeOf(state).mode === "try";
  return { ...state, mode, hasLeftTry };
}

/** The reader or a link changes some settings. Only a link sets the mode, and has no way back. */
export function change(state: State, settings: Partial<Settings>): State {
  const { mode, stage, step, ...others } = settings;
  const changed = { ...state, changes: { ...state.changes, ...others } };
  const place = { ...("stage" in settings && { stage }), ...("step" in settings && { step }) };
  if (mode) {
    const before = modeOf(state);
    const fresh = { mode, stage: before.stage, step: before.step, ...place };
    return { ...changed, mode: fresh, hasLeftTry: false };
  }
  if (settings.view && settings.view !== settingsOf(state).view) changed.camera = [];
  return "stage" in place || "step" in place
    ? { ...changed, mode: { ...modeOf(changed), ...place } }
    : changed;
}

/** Opens an explanation or an exercise, and remembers where the reader was. */
export function enter(state: State, mode: Mode & { mode: "why" | "try" | "quiz" }): State {
  const here = modeOf(state);
  if (here.mode === mode.mode && mode.mode !== "quiz") return state;
  // A question leads back to the steps, and not to the exercise before it.
  const from = mode.mode === "quiz" && isExercise(here) ? modeOf(toSteps(state)) : here;
  return withMode(state, { ...mode, back: { ...from, isPlaying: undefined } });
}

export function explain(state: State): State {
  return enter(state, { mode: "why", stage: view(state).place?.stage.name, step: 1 });
}

export function setNotches(state: State, notches: number): State {
  const mode = modeOf(state);
  return mode.mode === "why" ? withMode(state, { ...mode, notches }) : state;
}

export function nextQuestion(state: State): State {
  const { controls, index } = view(state);
  return controls.nextQuestion ? change(state, { step: index + 1 }) : state;
}

/** Opens a stage's question, which may be about the other problem. */
export function ask(state: State, stage: string): State {
  const problem = STAGES.dominoes.some(({ name }) => name === stage) ? "dominoes" : "squares";
  const before = settingsOf(toSteps(state)).problem;
  const problemBefore = before === problem ? undefined : before;
  return change(enter(state, { mode: "quiz", stage, step: undefined, problemBefore }), { problem });
}

export function back(state: State): State {
  const mode = modeOf(state);
  if (mode.mode === "watch") return state;
  const stage = mode.mode === "quiz" ? stageOf(settingsOf(state)) : mode.stage;
  const step = { why: 1, try: mode.step, quiz: undefined }[mode.mode];
  const problem = mode.mode === "quiz" && mode.problemBefore;
  const left = withMode(state, mode.back ?? { mode: "watch", stage, step });
  return problem ? change(left, { problem }) : left;
}

/** All the way back to the run, at rest. */
export function toSteps(state: State): State {
  return modeOf(state).mode === "watch" ? pause(state) : toSteps(back(state));
}

export function pause(state: State): State {
  const mode = modeOf(state);
  return mode.isPlaying ? withMode(state, { ...mode, isPlaying: false }) : state;
}

/** Goes to a step of the timeline by hand, which ends playing. */
export function go(state: State, index: number): State {
  const { mode, length } = view(state);
  if (mode.mode === "why" && mode.back && length > 0 && index === length + 1) return back(state);
  return moveTo(mode.mode === "try" ? toSteps(state) : state, index, false);
}

/** Goes some steps on or back, as soon as there is a timeline. */
export function step(state: State, steps: number): State {
  const { hasShape, place, index } = view(state);
  const owedSteps = state.owedSteps + steps;
  if (!hasShape || !place) return { ...state, owedSteps };
  return go({ ...state, owedSteps: 0 }, index + owedSteps);
}

/** Plays on from here, or from the start if the answer is already showing. */
export function play(state: State): State {
  const mode = modeOf(state);
  if (mode.isPlaying || mode.mode === "quiz") return state;
  const from = mode.mode === "try" ? toSteps(state) : state;
  const { mode: here, place, index, length } = view(from);
  const isOver =
    index === length || (here.mode === "watch" && STAGE.get(`${place?.stage.name}`)?.isAnswer);
  const start = here.mode === "why" ? { step: 1 } : { stage: "shape", step: 1 };
  return withMode(from, { ...here, ...(isOver && start), isPlaying: true } as Mode);
}

export function tick(state: State): State {
  const { mode, place, index, length } = view(state);
  if (!mode.isPlaying || !place) return state;
  const stride = Math.ceil(place.stage.steps / MOST_TICKS_IN_A_STAGE);
  const next = index + Math.max(1, Math.min(stride, place.stage.steps - place.step));
  return moveTo(state, next, next < length);
}

function moveTo(state: State, index: number, isPlaying: boolean): State {
  const { mode, stages, length } = view(state);
  let step = Math.max(1, Math.min(index, length));
  for (const { name, steps } of stages) {
    if (step <= steps) {
      const moved = { ...mode, stage: name, step, isPlaying: isPlaying || undefined };
      return { ...state, mode: moved as Mode };
    }
    step -= steps;
  }
  return pause(state);
}
