// The buttons Undo and Redo.

import type { Context, Part } from "./context.js";
import { h, setAvailable } from "./dom.js";
import { iconButton } from "./icons.js";

export function undoPart({ session, stroke }: Context): Part {
  const { say } = session;
  const undo = iconButton("undo", say("edit-undo"), () => stroke.undo());
  const redo = iconButton("redo", say("edit-redo"), () => stroke.redo());
  return {
    element: h("div", { class: "undo" }, undo, redo),
    update({ controls }, { canUndo, canRedo }) {
      setAvailable(undo, canUndo || controls.undoOpening);
      setAvailable(redo, canRedo);
    },
  };
}
