// The exercise that a figure's tag sets, as a worksheet sees it.

import type { Question } from "../api/wasm.js";
import { seal, unseal } from "./seals.js";
import type { Session } from "./session.js";
import { authorsSeed } from "./state/host.js";
import { exerciseOf } from "./state/link.js";
import { authorsSettings } from "./state/state.js";

/** @internal */
export class FigureQuestion {
  readonly #session: Session;

  constructor(session: Session) {
    this.#session = session;
  }

  /** Its name, or nothing if the figure is only to be looked at. */
  get exercise(): string | undefined {
    return exerciseOf(authorsSettings(this.#session.state));
  }

  /** Nothing while the student looks elsewhere, or restored work has yet to be checked. */
  get isSolved(): boolean | undefined {
    const { exercise, standing } = this.#session.view;
    return exercise === this.exercise ? standing?.solved : undefined;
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
