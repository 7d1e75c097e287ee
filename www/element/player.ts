// Moving along the timeline, by hand or by the clock.

import { isAnswerStage } from "../solver/protocol.js";
import type { Session } from "./session.js";

/** Playing samples a longer stage, so that none takes more ticks than this. */
const MOST_TICKS_IN_A_STAGE = 40;
const MILLISECONDS_FOR_A_STAGE = 3200;
const MILLISECONDS_FOR_A_STEP = 1200;

export class Player {
  speed = 1;
  readonly #session: Session;
  #timer: number | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** The number of steps in all stages. */
  get length(): number {
    return this.#session.summary?.stages.reduce((sum, stage) => sum + stage.steps, 0) ?? 0;
  }

  /** The current step among all of them, from 1. */
  get index(): number {
    const { place, summary } = this.#session;
    if (!place || !summary) return 0;
    const earlier = summary.stages.slice(0, summary.stages.indexOf(place.stage));
    return earlier.reduce((sum, stage) => sum + stage.steps, place.step);
  }

  /** Goes to a step at the user's wish, which ends playing. */
  go(index: number): void {
    this.pause();
    this.#show(index);
  }

  goToStage(stage: string): void {
    this.pause();
    this.#session.set({ stage, step: 1, mode: "watch" });
  }

  /** Plays on from here, or from the start if the answer is already showing. */
  play(): void {
    if (this.playing) return;
    const { place } = this.#session;
    if (!place || isAnswerStage(place.stage) || this.index === this.length) {
      this.#session.set({ stage: "shape", step: 1 });
    }
    this.#wait(MILLISECONDS_FOR_A_STEP);
    this.#session.set({ mode: "watch" });
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#session.onUpdate();
  }

  toggle(): void {
    if (this.playing) this.pause();
    else this.play();
  }

  #wait(milliseconds: number): void {
    this.#timer = setTimeout(() => this.#tick(), milliseconds / this.speed);
  }

  #tick(): void {
    const { place } = this.#session;
    if (!place) {
      this.#wait(MILLISECONDS_FOR_A_STEP);
      return;
    }
    const left = place.stage.steps - place.step;
    const stride = Math.max(
      1,
      Math.min(left, Math.ceil(place.stage.steps / MOST_TICKS_IN_A_STAGE)),
    );
    this.#wait(left === 0 ? MILLISECONDS_FOR_A_STAGE : MILLISECONDS_FOR_A_STEP);
    this.#show(this.index + stride);
    if (this.index === this.length) this.pause();
  }

  #show(index: number): void {
    let step = Math.max(1, Math.min(index, this.length));
    for (const stage of this.#session.summary?.stages ?? []) {
      if (step <= stage.steps) {
        this.#session.set({ stage: stage.name, step, mode: "watch" });
        return;
      }
      step -= stage.steps;
    }
  }
}
