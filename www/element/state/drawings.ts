// Going from one drawing to another: a shape that has been read, Clear, and Undo and Redo.

import type { Identity } from "../../api/wasm.js";
import { DEFAULTS, namesIn, type Settings, settingsIn, without } from "./attributes.js";
import { afresh, showNoShape } from "./host.js";
import { change, enter, toSteps } from "./modes.js";
import { stageOf } from "./stages.js";
import { isExercise, isLocked, modeOf, type State, settingsOf, type Work } from "./state.js";

/** The incoming shape is on the board. Only a state string brings attempts. */
export function read(state: State, drawing: Identity, attempts?: Record<string, Work>): State {
  if (!state.incoming) return state;
  const { cause, origin = {}, settings = {}, camera = [] } = state.incoming;
  const opened: State = {
    ...withDrawing(state, drawing),
    opened: { cause, hasWork: Object.keys(attempts ?? {}).length > 0 },
    origin,
    camera: [...camera],
    incoming: undefined,
    refusal: undefined,
    failure: undefined,
    run: undefined,
    reply: undefined,
  };
  if (attempts) {
    const all = { ...state.attempts, [drawing.fingerprint]: attempts };
    return change({ ...afresh(opened), attempts: all, owedSteps: state.owedSteps }, settings);
  }
  if (cause === "host") return opened;

  // Opening the same shape again is no way out of a hidden exercise.
  const isSame = drawing.fingerprint === state.drawing?.fingerprint;
  if (isLocked(state) && isSame) return opened;
  const begun = begin(isSame ? opened : unrestricted(opened), settings);
  if (isLocked(state)) return begun;
  const carried = carryOn(begun, state);
  const isUndoable = !isSame && isExercise(modeOf(carried));
  return isUndoable ? { ...carried, openedInExercise: drawing.revision } : carried;
}

/** The incoming shape cannot be read. If it is the reader's, the drawing stays on show. */
export function refuse(state: State, text: string): State {
  const { cause, origin = {} } = state.incoming ?? {};
  return cause === "host" ? showNoShape(state, origin, text) : { ...state, incoming: undefined };
}

/** The board's drawing has changed. */
export function edit(state: State, drawing: Identity): State {
  const edited = { ...withDrawing(state, drawing), origin: {}, notice: undefined };
  if (drawing.id === state.drawing?.id) return edited;

  // Undo and Redo bring a drawing back as it was left.
  const left = state.leftWith[drawing.id];
  if (left) return change({ ...edited, changes: without(edited.changes, RESTRICTIONS) }, left);
  // A stretched shape that is drawn on becomes the drawing.
  const begun = drawing.isEmpty ? begin(unrestricted(edited), {}) : edited;
  return change(begun, { stretch: 1 });
}

const RESTRICTIONS = namesIn("restriction");

function withDrawing(state: State, drawing: Identity): State {
  const next = { ...state, drawing, standing: undefined };
  if (!state.drawing || state.drawing.id === drawing.id) return next;
  const settings = isLocked(state)
    ? settingsIn(settingsOf(state), "drawing", "mode")
    : settingsIn(settingsOf(toSteps(state)), "drawing");
  const left = { ...settings, ...settingsIn(state.changes, "restriction") };
  return { ...next, leftWith: { ...state.leftWith, [state.drawing.id]: left } };
}

function unrestricted(state: State): State {
  return state.isPlayground ? { ...state, changes: without(state.changes, RESTRICTIONS) } : state;
}

/** The reader's new shape starts from the attributes, on the problem that they have chosen. */
function begin(state: State, own: Partial<Settings>): State {
  const watching = toSteps(state);
  const { problem, size } = settingsOf(watching);
  const authors = settingsIn({ ...DEFAULTS, ...state.attributes }, "drawing");
  return change(watching, { ...authors, problem, size, ...own });
}

/** An exercise goes on with the reader's new shape, so that its answer is not seen first. */
function carryOn(begun: State, before: State): State {
  const settings = settingsOf(before);
  const { problem, size } = settings;
  const isQuiz = settings.mode === "quiz";
  const watching = isQuiz ? change(begun, { problem, size }) : begun;
  if (!isExercise(modeOf(before)) || settingsOf(watching).problem !== problem) return begun;

  const stage = isQuiz ? stageOf(settings) : modeOf(watching).stage;
  const exercise = { mode: isQuiz ? "quiz" : "try", stage, step: undefined } as const;
  const entered = enter(watching, exercise);
  // The steps of the new shape could tell what a hidden exercise asks.
  return isLocked(entered) ? change(watching, exercise) : entered;
}
