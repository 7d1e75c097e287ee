// Keeps a worksheet's questions in step with where their attempts are stored.

import type { Question } from "../api/wasm.js";
import type { PolypackPlayground } from "../element/playground.js";
import type { Verdict } from "../element/question.js";
import type { Placed, Store } from "./saved-work.js";

export interface Answer {
  figure: PolypackPlayground;
  question: Placed;
  /** What the store held when the figure was last in step with it. */
  stored: string | undefined;
  verdict?: Verdict | undefined;
  isDamaged?: boolean;
}

export type Entry = Answer | "loading" | "broken";

/** Saves each figure's work if that has changed, and otherwise gives it what has been saved. */
export function gather(figures: PolypackPlayground[], before: Entry[], store: Store): Entry[] {
  const questions = figures.map((figure) => figure.question.read());
  // Whether a question repeats another is known only once all those before it are there.
  const firstLoading = figures.findIndex((it, i) => !questions[i] && !it.question.isBroken);

  return figures.map((figure, index) => {
    const question = questions[index];
    const known = before.filter(isAnswer).find((answer) => answer.figure === figure);
    if (figure.question.isBroken) return "broken";
    if (!question || (!known && firstLoading >= 0 && index > firstLoading)) return "loading";
    const repeats = questions.slice(0, index).filter((other) => isSame(question, other)).length;
    const placed = { ...question, index, repeats };
    const blank = { figure, question: { ...placed, attempt: undefined }, stored: undefined };
    return keepInStep(placed, known && isSame(question, known.question) ? known : blank, store);
  });
}

export function isAnswer(entry: Entry): entry is Answer {
  return typeof entry === "object";
}

export function isSame(question: Question, other: Question | undefined): boolean {
  return question.exercise === other?.exercise && question.shape === other.shape;
}

function keepInStep(question: Placed, before: Answer, store: Store): Answer {
  const { figure } = before;
  const verdict = figure.question.verdict ?? before.verdict;
  if (question.attempt !== before.question.attempt) {
    store.write(question);
    return { figure, question, stored: question.attempt, verdict };
  }
  const stored = store.read(question);
  if (stored === before.stored) return { ...before, question, verdict };

  const isDamaged = !figure.question.resume(stored);
  const resumed = { ...question, attempt: figure.question.read()?.attempt };
  return { figure, question: resumed, stored, verdict: figure.question.verdict, isDamaged };
}
