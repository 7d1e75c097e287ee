// What a screen reader hears of the canvas. Nothing of it is on the screen.

import type { Session } from "../session.js";
import type { View } from "../state/view.js";
import { h, setText } from "./dom.js";

/** A larger picture is described only when the canvas takes the focus. */
const SMALL_FIGURE_BYTES = 30_000;

export class Voice {
  readonly #speech = h("div", { class: "speech", "aria-live": "assertive" });
  readonly #description = h("div", { id: "description", hidden: "" });
  readonly element = h("div", { class: "unseen" }, this.#speech, this.#description);
  readonly #session: Session;
  #described: Uint8Array | undefined;

  constructor(session: Session, canvas: HTMLElement) {
    this.#session = session;
    canvas.setAttribute("aria-describedby", this.#description.id);
  }

  /** A new node each time, so that the same words are spoken again. */
  speak(...parts: (string | false | undefined)[]): void {
    this.#speech.replaceChildren(h("span", {}, parts.filter(Boolean).join(" ")));
  }

  /** Does something on the board, and gives the words for what that changed, if anything. */
  watch(action: () => void): string | undefined {
    const { board } = this.#session;
    const before = board.moment();
    action();
    return board.changesSince(before);
  }

  describe(): void {
    setText(this.#description, this.#session.board.summary());
  }

  /** A picture that is only looked at is described at once. One that is edited would be slowed. */
  update({ settings, shown }: View): void {
    const figure = shown?.figure;
    if (!figure || figure === this.#described || settings.controls === "full") return;
    this.#described = figure;
    if (figure.length < SMALL_FIGURE_BYTES || settings.controls === "none") this.describe();
    else setText(this.#description, "");
  }
}
