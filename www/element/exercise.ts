// The student's work in try and quiz modes: which exercise is open on the board, what has been done
// on each, and what the host page is told of it.

import { type Board, sealWork, unsealWork } from "../api/wasm.js";
import type { Place } from "../solver/protocol.js";
import type { Attempt, Emit } from "./events.js";
import { DEFAULTS, type Settings } from "./settings.js";
import { STAGE_LABELS } from "./stages.js";

/** `Standing` in src/steps/attempts/mod.rs. */
export interface Standing {
  title: string;
  headline: string;
  detail: string;
  caption: string;
  solved: boolean;
  hasHint: boolean;
  dominoes: number | null;
  quiz: {
    step: number;
    steps: number;
    isAsked: boolean;
    denial: string | null;
    canCheck: boolean;
    canReveal: boolean;
    isOver: boolean;
  } | null;
}

/** `Action` in the same file. */
export type Action = "hint" | "clear" | "check" | "deny" | "reveal" | { scatter: number };

/** Work in bytes that only Rust reads, or nothing for a clean sheet. */
type Work = Uint8Array | undefined;

/** The stage whose question is asked. The answer's own stage asks for the reason behind it. */
export function quizStage({ problem, stage }: Settings): string {
  if (stage !== undefined && stage !== "packing" && stage !== "tiling") return stage;
  return problem === "squares" ? "sweep" : "proof";
}

/** Names the exercise that the settings ask for, if any. Attempts in links are sealed to this. */
function topicOf(settings: Settings): string | undefined {
  const { mode, problem, size, offset, step = 1 } = settings;
  if (mode === "try" && problem === "dominoes") return "try";
  if (mode !== "quiz") return undefined;
  return `quiz ${problem} ${problem === "squares" ? size : offset} ${quizStage(settings)} ${step}`;
}

/** The work in a state's attempt. Throws if it is damaged, or was made for another exercise. */
export function workIn(
  attempt: string | undefined,
  settings: Partial<Settings> | undefined,
  link: string,
): Work {
  if (attempt === undefined) return undefined;
  return unsealWork(attempt, `${topicOf({ ...DEFAULTS, ...settings })} ${link}`);
}

export class Exercise {
  /** How it stands, while one is open. */
  standing: Standing | undefined;

  readonly #board: Board;
  readonly #settings: Settings;
  readonly #emit: Emit;
  /** By exercise and shape, so that a student can look elsewhere and come back. */
  readonly #works = new Map<string, Work>();
  #openName: string | undefined;
  #link = { revision: -1, text: "" };
  /** What the last exercise shown was about, if it was solved. */
  #solvedSubject: string | undefined;
  #attempt: Attempt = { solved: false };
  #announcedWork: Work;

  constructor(board: Board, settings: Settings, emit: Emit) {
    this.#board = board;
    this.#settings = settings;
    this.#emit = emit;
  }

  get isWanted(): boolean {
    return topicOf(this.#settings) !== undefined;
  }

  get isOpen(): boolean {
    return this.#openName !== undefined;
  }

  /** Whether one is open, but the shape or the settings have moved on. */
  get isStale(): boolean {
    return this.isOpen && this.#openName !== this.#name;
  }

  /** Whether the student has earned the answer. */
  get isSolved(): boolean {
    return this.#solvedSubject === this.#subject;
  }

  /** As the host page sees it. Work that has been brought back has no standing until it is checked. */
  get attempt(): Attempt | null {
    if (this.standing) return this.#attempt;
    if (!this.isWanted || this.#works.get(this.#name)) return null;
    return this.#settings.mode === "try" ? { solved: false, dominoes: 0n } : { solved: false };
  }

  /** The work for a state, if there is any. */
  get sealed(): string | undefined {
    const work = this.#works.get(this.#name);
    return work && sealWork(work, this.#name);
  }

  /** The open question's place among those of its stage. */
  get place(): Place | undefined {
    const { quiz, title = "" } = this.standing ?? {};
    if (!quiz) return undefined;
    const name = quizStage(this.#settings);
    const label = STAGE_LABELS.get(name) ?? name;
    return { stage: { name, label, title, steps: quiz.steps }, step: quiz.step };
  }

  /** Takes the work that a state brings to the present shape. */
  receive(work: Work, settings: Partial<Settings> | undefined): void {
    const topic = topicOf({ ...DEFAULTS, ...settings });
    if (topic) this.#works.set(`${topic} ${this.#shapeLink}`, work);
    this.#solvedSubject = undefined;
  }

  /** Takes up the worker's task. If the work on it is refused, it opens clean and then throws. */
  open(task: Uint8Array): void {
    if (this.isOpen) return;
    this.#openName = this.#name;
    try {
      this.#board.openExercise(task, this.#works.get(this.#openName));
    } catch (refusal) {
      this.#board.openExercise(task);
      throw refusal;
    }
  }

  /** Draws the open exercise, and tells the host if the attempt has changed. Says whether it has. */
  show(): boolean {
    if (this.#openName === undefined) return false;
    const standing: Standing = this.#board.showExercise(this.#settings.answer === "hidden");
    const [{ solved, dominoes }, work] = [standing, this.#board.work()];
    this.standing = standing;
    this.#works.set(this.#openName, work);
    this.#solvedSubject = solved ? this.#subject : undefined;

    const hasChanged = solved !== this.#attempt.solved || `${work}` !== `${this.#announcedWork}`;
    const attempt = dominoes === null ? { solved } : { solved, dominoes: BigInt(dominoes) };
    if (hasChanged || attempt.dominoes !== this.#attempt.dominoes) this.#attempt = attempt;
    this.#announcedWork = work;
    // Listeners read the element, so they wait until it is all in place.
    if (hasChanged) queueMicrotask(() => this.#emit("polypack-attempt", attempt));
    return hasChanged;
  }

  close(): void {
    this.#board.closeExercise();
    this.#openName = this.standing = undefined;
  }

  get #name(): string {
    const topic = topicOf(this.#settings);
    return topic ? `${topic} ${this.#shapeLink}` : "";
  }

  get #subject(): string {
    const { problem, size } = this.#settings;
    return `${this.#board.revision()} ${problem} ${size}`;
  }

  get #shapeLink(): string {
    const revision = this.#board.revision();
    if (this.#link.revision !== revision) this.#link = { revision, text: this.#board.shapeLink() };
    return this.#link.text;
  }
}
