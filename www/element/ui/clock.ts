// The clock of Play. Each caption stays up for as long as it takes to read.

import type { Context } from "./context.js";

const MILLISECONDS_FOR_A_LOOK = 1500;
/** 240 words a minute. */
const MILLISECONDS_FOR_A_WORD = 250;
const LEAST_MILLISECONDS = 3000;

export class Clock {
  /** The wait that is running. It is a new object for each step. */
  wait: { key: string; milliseconds: number; timer: number } | undefined;
  readonly #context: Context;

  constructor(context: Context) {
    this.#context = context;
    context.signal.addEventListener("abort", () => clearTimeout(this.wait?.timer));
  }

  update(): void {
    const { session, shell } = this.#context;
    const { mode, shown, place, index } = session.view;
    const { speed } = session.state;
    const isOnShow =
      shown?.place.step === place?.step && shown?.place.stage.name === place?.stage.name;
    const key = mode.isPlaying && shown && isOnShow ? `${mode.mode} ${index} ${speed}` : undefined;
    if (key === this.wait?.key) return;
    clearTimeout(this.wait?.timer);
    this.wait = undefined;
    if (!key) return;
    const words = shell.caption.split(/\s+/).length;
    const toRead = MILLISECONDS_FOR_A_LOOK + words * MILLISECONDS_FOR_A_WORD;
    const milliseconds = Math.max(LEAST_MILLISECONDS, toRead) / speed;
    const timer = setTimeout(() => session.dispatch("tick"), milliseconds);
    this.wait = { key, milliseconds, timer };
  }
}
