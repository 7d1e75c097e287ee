// What floats over the canvas: messages, the view's buttons, the cursor's place, an edge's length.

import type { View } from "../state/view.js";
import type { Context, Part } from "./context.js";
import { h, setPressed, setText, setValue } from "./dom.js";
import { iconButton } from "./icons.js";
import { toggleFold, visitUncovered } from "./looking.js";
import { messagesPart } from "./messages.js";
import { numberForm } from "./number-form.js";
import { toolWords } from "./tools.js";

export function overlaysPart(context: Context): Part {
  const { session, canvas, stroke, shell } = context;
  const { say } = session;
  const messages = messagesPart(context);
  const readout = h("p", { class: "readout" });

  const { form: lengthForm, inputs } = numberForm(
    session,
    { [say("edit-length")]: "" },
    say("edit-set-length"),
    (board, [cells = 0]) => {
      board.setEdgeLength(cells);
      canvas.element.focus();
    },
  );
  const length = inputs[0] as HTMLInputElement;
  lengthForm.className = "length";
  // With an edge picked, a digit begins its new length.
  canvas.element.addEventListener("keydown", (event) => {
    if (lengthForm.hidden || !/^\d$/.test(event.key) || event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    length.focus();
    length.select();
  });

  const fold = iconButton(
    "fold",
    say("view-fold"),
    () => toggleFold(session),
    say("view-fold-help"),
  );
  const uncovered = iconButton(
    "target",
    say("view-next"),
    () => visitUncovered(session),
    say("view-next-help"),
  );
  const zoom = h(
    "div",
    { class: "segments" },
    iconButton("minus", say("view-out"), () => canvas.zoom(0.5)),
    iconButton("plus", say("view-in"), () => canvas.zoom(2)),
    iconButton(
      "fit",
      say("view-fit"),
      () => session.look((board) => board.fit()),
      say("view-fit-help"),
    ),
  );
  const viewButtons = h(
    "div",
    { class: "view", role: "group", "aria-label": say("view-title") },
    uncovered,
    fold,
    zoom,
  );

  /** Only a figure that can be worked takes the focus. Otherwise it is a picture. */
  function describeCanvas({ settings, tool, standing }: View): void {
    const { element } = canvas;
    const isPicture = settings.controls === "none";
    const keys = tool === "move" ? say("canvas-stepping") : say("canvas-drawing");
    element.role = isPicture ? "img" : "application";
    canvas.holder.role = isPicture ? null : "application";
    canvas.holder.ariaLabel = isPicture ? null : say("canvas-picture");
    const name = standing?.title ? `${standing.title}. ${keys}` : keys;
    const caption = shell.caption || say("canvas-picture");
    element.setAttribute("aria-label", isPicture ? caption : name);
    if (isPicture) element.removeAttribute("tabindex");
    // Setting it on the focused element makes the browser lay out the page at once.
    else if (element.tabIndex !== 0) element.tabIndex = 0;
  }

  return {
    element: h(
      "div",
      { class: "overlays" },
      canvas.overlay,
      messages.element,
      lengthForm,
      h("div", { class: "foot" }, readout, viewButtons),
    ),
    update(view, status) {
      const { settings, tool } = view;
      describeCanvas(view);
      messages.update(view, status);
      const editable = settings.controls === "full";
      const hint = editable && tool !== "answer" ? say("tool-in-use", toolWords(say, tool)) : "";
      setText(readout, editable ? `${status.readout}\n${hint}`.trim() : "");
      lengthForm.hidden = status.edgeLength === null || stroke.isPressed;
      setValue(length, String(status.edgeLength ?? ""));
      fold.hidden = !status.canFold;
      setPressed(fold, status.folded);
      uncovered.hidden = !status.hasUncovered || settings.mode === "why" || settings.mode === "try";
    },
  };
}
