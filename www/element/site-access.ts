// A figure as the site's own pages see it.

import { isSound } from "./seals.js";
import type { Session } from "./session.js";
import { isLocked, type Talk } from "./state/state.js";

/** What is on screen. */
export interface Snapshot {
  state: string;
  /** A number shared by a shape that was opened and all its edits. */
  drawing: number;
  isEmpty: boolean;
  /** The state string from which it was opened, until it is edited. */
  origin: string | undefined;
}

/** @internal */
export class SiteAccess {
  readonly isSound = isSound;
  readonly #session: Session;
  readonly #listeners: (() => void)[] = [];

  constructor(session: Session) {
    this.#session = session;
  }

  /** Nothing, while a stroke or the host's next shape is under way, or there is no shape. */
  get snapshot(): Snapshot | undefined {
    const { drawing, incoming, refusal, origin } = this.#session.state;
    const isUnsettled = incoming?.cause === "host" || this.#session.isDragging;
    if (!drawing || refusal || isUnsettled) return undefined;
    const { id, isEmpty } = drawing;
    return { state: this.#session.link, drawing: id, isEmpty, origin: origin.state };
  }

  get isLocked(): boolean {
    return isLocked(this.#session.state);
  }

  /** It hears of every change, that of the view too. */
  addListener(listener: () => void): void {
    this.#listeners.push(listener);
  }

  tellListeners(): void {
    for (const listener of this.#listeners) listener();
  }

  /** Whether the playground shows just the answer, as it does until the reader steps. */
  get isOpening(): boolean {
    return this.#session.view.isOpening;
  }

  /** Goes to the first step of the run or the explanation on show. */
  rewind(): void {
    if (this.#session.view.controls.step) this.#session.dispatch("go", 1);
  }

  setTalk(talk: Talk | undefined): void {
    this.#session.dispatch("talk", talk);
  }

  /** Lets the reader leave a hidden exercise for another drawing. */
  makePlayground(): void {
    this.#session.dispatch("playground");
  }
}
