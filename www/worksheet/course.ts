// A worksheet's work and score in a course system. docs/hand-ins.md has the format.

import type { Placed, SavedWork, Store } from "./saved-work.js";
import type { Scorm, Sitting } from "./scorm.js";

/** SCORM 1.2 promises no more. */
const MOST_CHARACTERS = 4096;
/** A system may hold the page up while it saves, so quick moves are sent together. */
const MILLISECONDS_BETWEEN_REPORTS = 1000;

export type Trouble = "silent" | "full";

export interface Score {
  right: number;
  questions: number;
}

export class Course implements Store {
  readonly sitting: Sitting;
  readonly #scorm: Scorm;
  readonly #worksheet: string;
  readonly #saved: SavedWork;
  readonly #onReport: (trouble: Trouble | undefined) => void;
  readonly #attempts: string[];
  /** The work that the system is known to hold. */
  #held: string;
  #score: Score | undefined;
  /** All that was last reported with success. */
  #reported = "";
  #timer: number | undefined;

  constructor(
    scorm: Scorm,
    sitting: Sitting,
    worksheet: string,
    saved: SavedWork,
    onReport: (trouble: Trouble | undefined) => void,
  ) {
    this.#scorm = scorm;
    this.sitting = sitting;
    this.#worksheet = worksheet;
    this.#saved = saved;
    this.#onReport = onReport;
    this.#held = sitting.suspended;
    this.#attempts = this.#withBacklog(this.#attemptsIn(sitting.suspended));
  }

  read({ index }: Placed): string | undefined {
    return this.#attempts[index] || undefined;
  }

  write({ index, attempt }: Placed): void {
    this.#attempts[index] = attempt ?? "";
    // The page may be closed before the system has heard of this.
    this.#saved.setBacklog(this.sitting.id, `${this.#held}\n${this.#text}`);
    this.#timer ??= setTimeout(() => this.report(), MILLISECONDS_BETWEEN_REPORTS);
  }

  /** To be given only once every answer has been judged, so that no score drops as the page opens. */
  setScore(score: Score): void {
    const isNews = score.right !== this.#score?.right || score.questions !== this.#score.questions;
    this.#score = score;
    if (isNews) this.report();
  }

  report(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const text = this.#text;
    const fits = text.length <= MOST_CHARACTERS;
    const values = { "cmi.core.exit": "suspend", ...valuesOf(this.#score) };
    const report = JSON.stringify([values, text]);
    if (report === this.#reported) return;

    const isScored = this.#scorm.set(values);
    const isHeld = fits && this.#scorm.set({ "cmi.suspend_data": text });
    const isCommitted = this.#scorm.commit();
    if (isHeld && isCommitted) {
      this.#held = text;
      this.#saved.setBacklog(this.sitting.id, undefined);
    }
    const trouble = isScored && isCommitted ? (isHeld ? undefined : "full") : "silent";
    this.#reported = trouble ? "" : report;
    this.#onReport(trouble);
  }

  finish(): void {
    this.report();
    this.#scorm.finish();
  }

  get #text(): string {
    return ["1", this.#worksheet, ...this.#attempts].join();
  }

  /** Another homework may have had this one's place in the course. */
  #attemptsIn(text: string): string[] {
    const [version, worksheet, ...attempts] = text.split(",");
    return version === "1" && worksheet === this.#worksheet ? attempts : [];
  }

  /** Adds the moves that never reached the system, except where it has had later ones since. */
  #withBacklog(held: string[]): string[] {
    const backlog = this.#saved.backlog(this.sitting.id);
    if (!backlog) return held;
    const [then = [], moved = []] = backlog.split("\n").map((text) => this.#attemptsIn(text));
    const length = Math.max(held.length, moved.length);
    return Array.from({ length }, (_, i) => {
      const now = held[i] ?? "";
      return now === (then[i] ?? "") ? (moved[i] ?? "") : now;
    });
  }
}

function valuesOf(score: Score | undefined): Record<string, string> {
  if (!score) return {};
  const { right, questions } = score;
  const status = { "cmi.core.lesson_status": right === questions ? "completed" : "incomplete" };
  if (questions === 0) return status;
  const percent = Math.round((10_000 * right) / questions) / 100;
  const range = { "cmi.core.score.min": "0", "cmi.core.score.max": "100" };
  return { ...status, ...range, "cmi.core.score.raw": `${percent}` };
}
