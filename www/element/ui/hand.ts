// The tool in hand, and whether it is pressed. The pointer and the keys both work through it.

import type { Session } from "../session.js";

export const TOOLS = {
  move: { label: "Move", key: "m", hint: "drag to move the view." },
  brush: { label: "Brush", key: "b", hint: "drag to add cells." },
  eraser: { label: "Eraser", key: "e", hint: "drag to remove cells." },
  rectangle: { label: "Rectangle", key: "r", hint: "drag to add a rectangle." },
  cut: { label: "Cut out", key: "c", hint: "drag to remove a rectangle." },
  outline: {
    label: "Outline",
    key: "o",
    hint: "pick corner after corner, then the first again to close.",
  },
  edge: { label: "Edge", key: "d", hint: "drag an edge, or pick one and type its length." },
};

export type Tool = keyof typeof TOOLS;

export class Hand {
  pressed = false;
  readonly #session: Session;
  #chosen: Tool | undefined;
  #givenToBoard: string | undefined;

  constructor(session: Session) {
    this.#session = session;
  }

  get tool(): Tool | "domino" {
    if (this.#session.practising) return "domino";
    if (this.#session.detour.isOpen) return "move";
    return this.#session.settings.controls === "full" ? (this.#chosen ?? "brush") : "move";
  }

  /** In a host's page, one finger scrolls that page until the user has picked a tool to draw with. */
  get takesTouch(): boolean {
    const { gestures, controls } = this.#session.settings;
    const drawing =
      this.#chosen !== undefined && this.tool === this.#chosen && this.tool !== "move";
    // A region takes drags, so there a first tap counts as picking the tool.
    const { place, standing } = this.#session;
    const marking = place?.stage.name === "proof" && standing?.quiz?.canCheck === true;
    return controls !== "none" && (gestures === "figure" || drawing || marking);
  }

  choose(tool: Tool): void {
    this.#chosen = tool;
    if (this.#session.detour.isOpen) this.#session.detour.close();
    this.#session.set({ mode: "watch" });
    this.update();
  }

  /** Tells the board of a change of tool, from whatever cause. */
  update(): void {
    const { tool } = this;
    if (tool === this.#givenToBoard) return;
    this.#givenToBoard = tool;
    this.pressed = false;
    this.#session.edit((board) =>
      board.setTool(tool === "move" || tool === "domino" ? null : tool),
    );
  }

  press(): void {
    this.pressed = true;
    this.#session.edit((board) => board.press(), true);
  }

  /** To be called when the cursor has moved. */
  follow(): void {
    if (this.pressed) this.#session.edit((board) => board.drag(), true);
    else this.#session.onUpdate();
  }

  release(): void {
    if (!this.pressed) return;
    this.pressed = false;
    this.#session.edit((board) => board.release());
  }

  cancel(): void {
    this.pressed = false;
    this.#session.edit((board) => board.cancel());
  }
}
