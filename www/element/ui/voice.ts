// What a screen reader hears of the canvas. Nothing of it is on the screen.

import type { Session } from "../session.js";
import type { View } from "../state/view.js";
import { h, setText } from "./dom.js";

/** A shape with more is described only when the canvas takes the focus. */
const FEW_CORNERS = 400;

export class Voice {
  readonly element = h("div", { class: "unseen", "aria-live": "assertive" });
  readonly #description = h("p", { id: "description" });
  readonly #session: Session;
  readonly #canvas: HTMLElement;
  /** The edition of the picture that was last described. */
  #described: number | undefined;

  constructor(session: Session, canvas: HTMLElement) {
    this.#session = session;
    this.#canvas = canvas;
    // Orca takes an application with no content for a button, and keeps the keys.
    this.#description.textContent = session.say("canvas-picture");
    canvas.replaceChildren(this.#description);
    canvas.setAttribute("aria-describedby", this.#description.id);
  }

  /** A new node each time, so that the same words are spoken again. */
  speak(...parts: (string | false | undefined)[]): void {
    this.element.replaceChildren(h("span", {}, parts.filter(Boolean).join(" ")));
  }

  /** Does something on the board, and gives the words for what that changed, if anything. */
  watch(action: () => void): string | undefined {
    const { board } = this.#session;
    const before = board.moment();
    action();
    return board.changesSince(before);
  }

  describe(): void {
    setText(this.#description, this.#session.board.shortSummary());
  }

  /** With the focus on the canvas, each new description would be spoken over the cursor's words. */
  update({ settings }: View): void {
    const { board } = this.#session;
    const [edition] = board.appearance();
    if (edition === this.#described || this.#canvas.matches(":focus")) return;
    this.#described = edition;
    if (board.corners() <= FEW_CORNERS || settings.controls === "none") this.describe();
    else setText(this.#description, this.#session.say("canvas-picture"));
  }
}
