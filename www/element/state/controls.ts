// What the reader can do. Buttons, keys and the clicker all go by this.

import type { Place } from "../../solver/protocol.js";
import { STAGE } from "./stages.js";
import { isExercise, isLocked, modeOf, type State, settingsOf, standingOf } from "./state.js";

const QUESTIONS = [...STAGE.values()].filter((stage) => stage.quizTitle).map(({ name }) => name);
/** These earn a hidden answer. The others could give it away, or would earn it too cheaply. */
const EARNING_QUESTIONS = ["proof", "sweep"];

export function controlsOf(state: State, place: Place | undefined, isOverstretched: boolean) {
  const mode = modeOf(state);
  const settings = settingsOf(state);
  const standing = standingOf(state);
  const quiz = standing?.quiz;

  const isFree = !isLocked(state);
  const isFull = settings.controls === "full";
  const hasMenus = isFull && isFree;
  const isWatching = mode.mode === "watch";
  const hasHints = settings.hints === "shown";
  const canWork = standing !== undefined && quiz?.isAsked !== false;
  const edit = isFull && isWatching && !state.refusal && !isOverstretched;
  const canResumeTry = settings.controls === "steps" && isWatching && state.hasLeftTry === true;
  const isUnearned = settings.answer === "hidden" && !standing?.solved;
  const questions = isUnearned ? EARNING_QUESTIONS : QUESTIONS;
  const hasStretch = isFull || state.attributes.stretch !== undefined || !!state.talk?.stretch;
  const canShowAnswer = mode.mode === "try" ? isFree : quiz?.canReveal === true;

  return {
    step: !isExercise(mode),
    /** The choice of problem, and the drawing tools. */
    choose: hasMenus,
    /** Another shape. In the playground, that is the way out of a hidden exercise. */
    open: hasMenus || (isFull && state.isPlayground === true),
    edit,
    stretch: isWatching && hasStretch && settings.controls !== "none",
    /** Undo, redo and the bin, which act on the attempt where that is on screen. */
    undo: edit || canWork,
    /** With no move left to take back, Undo goes back to the shape before. */
    undoOpening: hasMenus && canWork && state.openedInExercise === state.drawing?.revision,
    why: isWatching && place !== undefined,
    // An author who has asked for an explanation or an exercise gets nothing else.
    back: !isWatching && (hasMenus || mode.back !== undefined),
    try: settings.problem === "dominoes" && (hasMenus || canResumeTry),
    /** The stages whose questions are on offer. */
    questions: hasMenus ? questions : [],
    hint: hasHints && canWork,
    showAnswer: hasHints && canShowAnswer,
    // A worksheet marks only the question that was set.
    nextQuestion: quiz?.isOver === true && quiz.step < quiz.steps && !state.seedPrefix,
  };
}
