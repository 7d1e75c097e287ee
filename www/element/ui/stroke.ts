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
    const { settings, tool } = this.#session.view;
    const isDrawing = tool === this.#session.state.tool && tool !== "move";
    return settings.controls !== "none" && (settings.gestures === "figure" || isDrawing);
  }

  /** Tells the board of a change of tool, from whatever cause. */
  update(): void {
    const { tool } = this.#session.view;
    if (tool === this.#tool) return;
    this.#tool = tool;
    const drawingTool = tool === "move" || tool === "answer" ? null : tool;
    if (this.isPressed) this.cancel();
    this.#session.look((board) => board.setTool(drawingTool));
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

  /** While a stroke is under way, that is all that is taken back. */
  undo(): void {
    const session = this.#session;
    const isOpeningNext = session.view.controls.undoOpening && !session.board.status().canUndo;
    if (this.isPressed) this.cancel();
    else if (isOpeningNext) session.edit((board) => board.undoDrawing());
    else session.edit((board) => board.undo());
  }

  redo(): void {
    if (!this.isPressed) this.#session.edit((board) => board.redo());
  }

  cancel(): void {
    this.isPressed = false;
    this.#session.edit((board) => board.cancel());
  }
}
