// All that a worksheet knows, as one value, and what that shows.

import { writeHandIn } from "../api/wasm.js";
import type { Say } from "../solver/words.js";
import { type Entry, isAnswer, isSame } from "./answers.js";
import type { Score, Trouble } from "./course.js";
import { areAlike, areSame } from "./names.js";
import type { Sitting } from "./scorm.js";

export interface State {
  // Who is working. A course system outranks the page, and the page a name that was typed.
  name: string;
  sitting?: Sitting | undefined;
  given: string;
  typed: string;
  /** The name that was typed before this one. */
  earlier?: string;

  /** The form that the student has opened, if any. */
  form?: "name" | "erase" | undefined;
  isHandingIn?: boolean;

  // The work, and how safe it is.
  entries: Entry[];
  /** Whether it is a package's, round a figure that is only to be looked at. */
  isBare?: boolean;
  /** Whether the page may have more questions to come. */
  isParsing: boolean;
  /** Everyone with work in this browser. */
  students: string[];
  isSaving: boolean;
  isInFrame: boolean;
  trouble?: Trouble | undefined;
}

export const INITIAL: State = {
  name: "",
  given: "",
  typed: "",
  entries: [],
  isParsing: true,
  students: [],
  isSaving: true,
  isInFrame: false,
};

export function studentOf({ sitting, given, typed }: State): string {
  return sitting?.id ?? (given || typed);
}

/** Nothing until every answer has been judged. */
export function scoreOf({ entries, isParsing }: State): Score | undefined {
  const answers = entries.filter(isAnswer);
  const isJudged = answers.every(({ verdict }) => verdict);
  if (isParsing || entries.includes("loading") || !isJudged) return undefined;
  const right = answers.filter(({ verdict }) => verdict?.isRight).length;
  return { right, questions: answers.length };
}

export type View = ReturnType<typeof view>;

export function view(state: State, say: Say) {
  const { sitting, given, entries, form, trouble } = state;
  const student = studentOf(state);
  const answers = entries.filter(isAnswer);
  const isWhole = student !== "" && !state.isParsing && !entries.includes("loading");
  const isKept = sitting !== undefined && !trouble;
  const canRename = !sitting && !given;
  const hasWork = state.students.some((other) => areSame(other, student));
  const others = canRename && !hasWork ? state.students : [];
  const isLikely = (other: string): boolean =>
    areAlike(other, student) || areSame(other, state.earlier ?? "");

  const warnings = warningsOf(state, say);
  let handIn = "";
  try {
    const questions = answers.map(({ question }) => question);
    if (isWhole && questions.length > 0)
      handIn = writeHandIn({ student, worksheet: state.name, questions });
  } catch {
    warnings.push(say("sheet-too-long"));
  }

  return {
    student,
    owner: sitting?.name ?? student,
    isBare: state.isBare === true,
    isAsking: canRename && (student === "" || form === "name"),
    isErasing: form === "erase",
    canRename,
    canErase: !sitting && hasWork,
    canResume: !sitting,
    /** The names under which this student may have left their work, and all the rest. */
    likely: others.filter(isLikely),
    unlikely: others.filter((other) => !isLikely(other)),
    solved: isWhole ? answers.map(({ verdict }) => verdict?.isSolved === true) : undefined,
    unchecked: answers.filter(({ verdict }) => verdict?.isUnchecked).length,
    warnings,
    /** Whether a course system has the work, so that there is nothing to hand in. */
    isKept,
    mayBeForgotten: state.isInFrame && state.isSaving && !sitting,
    handIn,
    isHandingIn: state.isHandingIn === true && handIn !== "" && !isKept,
    fileName: `${state.name} ${student}.txt`.trim().replace(/[^\p{L}\p{M}\p{N}.]+/gu, "-"),
  };
}

function warningsOf({ entries, trouble, sitting, isSaving }: State, say: Say): string[] {
  const warnings = entries.flatMap((entry, index) => {
    const question = index + 1;
    if (entry === "broken") return say("sheet-broken", { question });
    if (entry === "loading") return [];
    if (entry.isDamaged) return say("sheet-damaged", { question });
    const first = entries.findIndex((it) => isAnswer(it) && isSame(it.question, entry.question));
    return first < index ? say("sheet-repeated", { question, earlier: first + 1 }) : [];
  });
  if (trouble === "silent") warnings.push(say("sheet-course-silent"));
  if (trouble === "full") warnings.push(say("sheet-course-full"));
  if (!isSaving && (!sitting || trouble)) warnings.push(say("sheet-cannot-save"));
  return warnings;
}
