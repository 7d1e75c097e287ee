// The way into a stage's explanation, and back to where the reader was.

import type { Session } from "./session.js";
import type { Settings } from "./settings.js";

export class Detour {
  /** The pipe's notches, once the reader has changed them: a bit for each place. */
  notches: number | undefined;
  readonly #session: Session;
  #from: Pick<Settings, "stage" | "step"> | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get isOpen(): boolean {
    return this.#session.settings.mode === "why";
  }

  /** Whether the reader opened it, and so has somewhere to go back to after its last step. */
  get leadsBack(): boolean {
    return this.isOpen && this.#from !== undefined;
  }

  open(): void {
    const { settings, place } = this.#session;
    this.#from = { stage: settings.stage, step: settings.step };
    this.#session.set({ mode: "why", stage: place?.stage.name, step: 1 });
  }

  close(): void {
    this.#session.set({ mode: "watch", ...(this.#from ?? { step: 1 }) });
  }

  /** To be called when it has been left, in whatever way. */
  forget(): void {
    this.#from = this.notches = undefined;
  }

  setNotches(notches: number): void {
    this.notches = notches;
    this.#session.set({});
  }
}
