// Moving along the timeline, by hand or by the clock.

import { isAnswerStage, type StageSummary } from "../solver/protocol.js";
import type { Session } from "./session.js";
import { isListed } from "./settings.js";

/** Playing samples a longer stage, so that none takes more ticks than this. */
const MOST_TICKS_IN_A_STAGE = 40;
const MILLISECONDS_FOR_A_STEP = 1800;
/** A stage's first caption stays up long enough to be read. The later ones are much like it. */
const MILLISECONDS_FOR_A_WORD = 220;
/** Time for the step to arrive, so that its caption can be measured. */
const MILLISECONDS_TO_APPEAR = 200;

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

  /** The stages on the timeline. A run that lacks the one asked for shows its answer instead. */
  get stages(): StageSummary[] {
    const { summary, place, settings } = this.#session;
    const stages = summary?.stages ?? [];
    return stages.filter(
      (stage) => isListed(stage.name, settings.stages) || stage === place?.stage,
    );
  }

  /** The number of steps in all stages. */
  get length(): number {
    return this.stages.reduce((sum, stage) => sum + stage.steps, 0);
  }

  /** The current step among all of them, from 1. */
  get index(): number {
    const { place } = this.#session;
    if (!place) return 0;
    const earlier = this.stages.slice(0, this.stages.indexOf(place.stage));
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
    this.#linger();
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

  #after(milliseconds: number, action: () => void): void {
    this.#timer = setTimeout(action, milliseconds / this.speed);
  }

  #linger(): void {
    this.#after(MILLISECONDS_TO_APPEAR, () => {
      const { shown, place } = this.#session;
      const words = place?.step === 1 ? (shown?.caption.split(" ").length ?? 0) : 0;
      this.#after(Math.max(MILLISECONDS_FOR_A_STEP, words * MILLISECONDS_FOR_A_WORD), () =>
        this.#advance(),
      );
    });
  }

  #advance(): void {
    const { place } = this.#session;
    this.#linger();
    if (!place) return;
    const stride = Math.ceil(place.stage.steps / MOST_TICKS_IN_A_STAGE);
    this.#show(this.index + Math.max(1, Math.min(stride, place.stage.steps - place.step)));
    if (this.index === this.length) this.pause();
  }

  #show(index: number): void {
    let step = Math.max(1, Math.min(index, this.length));
    for (const stage of this.stages) {
      if (step <= stage.steps) {
        this.#session.set({ stage: stage.name, step, mode: "watch" });
        return;
      }
      step -= stage.steps;
    }
  }
}
