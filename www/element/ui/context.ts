// What the parts of a figure share.

import type { Player } from "../player.js";
import type { Session } from "../session.js";
import type { Canvas } from "./canvas.js";
import type { Hand } from "./hand.js";
import type { Shell } from "./shell.js";

export interface Context {
  session: Session;
  player: Player;
  canvas: Canvas;
  hand: Hand;
  shell: Shell;
  /** Aborted when the figure stops. */
  signal: AbortSignal;
}

/** `Status` in src/wasm/board_editing.rs. */
export interface BoardStatus {
  canUndo: boolean;
  canRedo: boolean;
  canFold: boolean;
  folded: boolean;
  hasUncovered: boolean;
  edgeLength: number | null;
  readout: string;
}

export interface Part {
  element: HTMLElement;
  update(status: BoardStatus): void;
}
