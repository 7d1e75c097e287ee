// A press on the canvas, until it is released. The pointer and the keys both work through it.

import type { Session } from "../session.js";
import type { View } from "../state/view.js";

export class Stroke {
  isPressed = false;
  readonly #session: Session;
  #tool: View["tool"] | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  /** In a host's page, one finger scrolls that page until the user has picked a tool to draw with. */
  get takesTouch(): boolean {
    const { settings, tool, place, standing } = this.#session.view;
    const isDrawing = tool === this.#session.state.tool && tool !== "move";
    // A region takes drags, so there a first tap counts as picking the tool.
    const isMarking = place?.stage.name === "proof" && standing?.quiz?.canCheck === true;
    const { gestures, controls } = settings;
    return controls !== "none" && (gestures === "figure" || isDrawing || isMarking);
  }

  /** An exercise that is done by dragging also takes a finger that lands on the shape. */
  get takesTouchAtCursor(): boolean {
    const { view, board } = this.#session;
    const isDragged = view.mode.mode === "try" || view.place?.stage.name === "proof";
    return this.takesTouch || (view.tool === "answer" && isDragged && board.pointsAtShape());
  }

  /** Tells the board of a change of tool, from whatever cause. */
  update(): void {
    const { tool } = this.#session.view;
    if (tool === this.#tool) return;
    this.#tool = tool;
    this.isPressed = false;
    this.#session.edit((board) =>
      board.setTool(tool === "move" || tool === "answer" ? null : tool),
    );
  }

  press(): void {
    this.update();
    this.isPressed = true;
    this.#session.edit((board) => board.press(), true);
  }

  /** To be called when the cursor has moved. */
  follow(): void {
    if (this.isPressed) this.#session.edit((board) => board.drag(), true);
    else this.#session.look();
  }

  release(): void {
    if (!this.isPressed) return;
    this.isPressed = false;
    this.#session.edit((board) => board.release());
  }

  cancel(): void {
    this.isPressed = false;
    this.#session.edit((board) => board.cancel());
  }
}
