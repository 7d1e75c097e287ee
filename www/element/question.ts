// The exercise that a figure's tag sets, as a worksheet sees it.

import type { Question } from "../api/wasm.js";
import { seal, unseal } from "./seals.js";
import type { Session } from "./session.js";
import { authorsSeed } from "./state/host.js";
import { exerciseOf } from "./state/link.js";
import { authorsSettings } from "./state/state.js";

export interface Verdict {
  /** Whether the student has been told that it is right. */
  isSolved: boolean;
  /** Whether it earns the mark. */
  isRight: boolean;
  isUnchecked: boolean;
}

/** @internal */
export class FigureQuestion {
  readonly #session: Session;
  /** Judging takes a while, so each standing is judged once. */
  readonly #verdicts = new WeakMap<object, Verdict>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** Its name, or nothing if the figure is only to be looked at. */
  get exercise(): string | undefined {
    return exerciseOf(authorsSettings(this.#session.state));
  }

  /** Whether the tag gives no shape that can be shown. */
  get isBroken(): boolean {
    return this.#session.state.refusal !== undefined;
  }

  /** Nothing while the student looks elsewhere, or restored work has yet to be judged. */
  get verdict(): Verdict | undefined {
    const { exercise, standing } = this.#session.view;
    if (exercise !== this.exercise || !standing) return undefined;
    const isUnchecked = standing.quiz?.canCheck === true;
    const verdict = this.#verdicts.get(standing) ?? {
      isSolved: standing.solved,
      isRight: isUnchecked ? this.#session.board.isRight() : standing.solved,
      isUnchecked,
    };
    this.#verdicts.set(standing, verdict);
    return verdict;
  }

  /** With the work on it, once the shape is in. */
  read(): Question | undefined {
    const { exercise } = this;
    const { state, view } = this.#session;
    if (!exercise || !view.hasShape) return undefined;
    const shape = this.#session.shapeLink;
    const work = state.attempts[`${state.drawing?.fingerprint}`]?.[exercise];
    const attempt = work && seal(work, exercise, shape);
    return { exercise, seed: authorsSeed(state), shape, attempt };
  }

  /** Replaces the work, and says whether the attempt was sound. */
  resume(attempt: string | undefined): boolean {
    try {
      const exercise = `${this.exercise}`;
      const work = attempt ? unseal(attempt, exercise, this.#session.shapeLink) : undefined;
      this.#session.dispatch("resume", exercise, work);
      return true;
    } catch {
      return false;
    }
  }
}
