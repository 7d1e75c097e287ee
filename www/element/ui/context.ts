// What the parts of a figure share.

import type { Status } from "../../api/wasm.js";
import type { Session } from "../session.js";
import type { View } from "../state/view.js";
import type { Canvas } from "./canvas.js";
import type { Comparison } from "./comparison.js";
import type { Shell } from "./shell.js";
import type { Stroke } from "./stroke.js";
import type { Voice } from "./voice.js";

export interface Context {
  session: Session;
  canvas: Canvas;
  comparison: Comparison;
  stroke: Stroke;
  shell: Shell;
  voice: Voice;
  /** Aborted when the figure stops. */
  signal: AbortSignal;
}

/** A piece of the interface. It dispatches actions, and shows the view. */
export interface Part {
  element: HTMLElement;
  update(view: View, status: Status): void;
}
