// Moving along the timeline, by hand or by the clock.

import { isAnswerStage, type StageSummary } from "../solver/protocol.js";
import type { Session } from "./session.js";
import { isListed, type Settings } from "./settings.js";

/** Playing samples a longer stage, so that none takes more ticks than this. */
const MOST_TICKS_IN_A_STAGE = 40;
const MILLISECONDS_FOR_A_STEP = 3000;

export class Player {
  speed = 1;
  /** Counts the steps played, so that the button can show each wait running out. */
  beat = 0;
  readonly #session: Session;
  #timer: number | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  get millisecondsToAStep(): number {
    return MILLISECONDS_FOR_A_STEP / this.speed;
  }

  /** The stages on the timeline. A run that lacks the one asked for shows its answer instead. */
  get stages(): StageSummary[] {
    const { summary, place, settings, detour } = this.#session;
    if (detour.isOpen || settings.mode === "quiz") return place ? [place.stage] : [];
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
    const { detour, place } = this.#session;
    if (detour.leadsBack && place && index === this.length + 1) detour.close();
    else this.#show(index);
  }

  goToStage(stage: string): void {
    this.pause();
    this.#session.set({ stage, step: 1, mode: "watch" });
  }

  /** Plays on from here, or from the start if the answer is already showing. */
  play(): void {
    if (this.playing || this.#session.settings.mode === "quiz") return;
    const { place, detour } = this.#session;
    const isAtEnd = this.index === this.length;
    if (detour.isOpen) {
      if (isAtEnd) this.#show(1);
    } else if (!place || isAnswerStage(place.stage) || isAtEnd) {
      this.#session.set({ stage: "shape", step: 1 });
    }
    this.#linger();
    this.#session.set({ mode: this.#mode });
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

  /** Stepping leaves try-it-yourself, but stays within an explanation or a stage's questions. */
  get #mode(): Settings["mode"] {
    const { mode } = this.#session.settings;
    return mode === "try" ? "watch" : mode;
  }

  #linger(): void {
    this.beat++;
    this.#timer = setTimeout(() => this.#advance(), this.millisecondsToAStep);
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
        this.#session.set({ stage: stage.name, step, mode: this.#mode });
        return;
      }
      step -= stage.steps;
    }
  }
}
