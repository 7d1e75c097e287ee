// What floats over the canvas: messages, the view's buttons, the cursor's place, an edge's length.

import type { Context, Part } from "./context.js";
import { button, h, setChildren, setPressed, setText, setValue } from "./dom.js";
import { TOOLS } from "./hand.js";
import { iconButton } from "./icons.js";
import { captionSlot } from "./notes.js";
import { numberForm } from "./number-form.js";

export function overlaysPart({ session, canvas, hand, shell }: Context): Part {
  const message = h("div", { class: "message", part: "message", role: "alert" });
  const readout = h("p", { class: "readout" });

  const { form: lengthForm, inputs } = numberForm(
    session,
    { Length: "" },
    "Set",
    (board, [cells = 0]) => board.setEdgeLength(cells),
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
    "Folded",
    () => session.toggleFold(),
    "Fold away long stretches where nothing happens (F)",
  );
  const uncovered = iconButton(
    "target",
    "Next uncovered",
    () => session.visitUncovered(),
    "Go to the next uncovered cell (U)",
  );
  const zoom = h(
    "div",
    { class: "segments" },
    iconButton("minus", "Zoom out", () => canvas.zoom(0.5)),
    iconButton("plus", "Zoom in", () => canvas.zoom(2)),
    iconButton(
      "fit",
      "Fit",
      () => session.edit((board) => board.fit()),
      "Show the whole shape (0)",
    ),
  );
  const view = h(
    "div",
    { class: "view", role: "group", "aria-label": "View" },
    uncovered,
    fold,
    zoom,
  );

  function messageContent(): (Node | string)[] {
    if (!session.notice) return [];
    const { text, action } = session.notice;
    const act = (): void => {
      const run = session.notice?.action?.run;
      session.tell(undefined);
      run?.();
    };
    const dismiss = iconButton("close", "Dismiss", () => session.tell(undefined));
    return [h("span", {}, text), ...(action ? [button(action.label, act)] : []), dismiss];
  }

  /** Only a figure that can be worked takes the focus. Otherwise it is a picture. */
  function describeCanvas(): void {
    const { element } = canvas;
    const isPicture = session.settings.controls === "none";
    const keys =
      hand.tool === "move"
        ? "Arrow keys step."
        : "Arrow keys move the cursor, and Space uses the tool.";
    element.setAttribute("role", isPicture ? "img" : "application");
    const caption = shell.ownCaption(captionSlot(session)) ?? session.shown?.caption ?? "A shape";
    element.setAttribute("aria-label", isPicture ? caption : `The shape. ${keys}`);
    if (isPicture) element.removeAttribute("tabindex");
    else element.tabIndex = 0;
  }

  return {
    element: h(
      "div",
      { class: "overlays" },
      canvas.overlay,
      message,
      lengthForm,
      h("div", { class: "foot" }, readout, view),
    ),
    update(status) {
      describeCanvas();
      setChildren(message, session.notice, messageContent);
      message.classList.toggle("error", session.notice?.isError === true);
      const editable = session.settings.controls === "full";
      const hint =
        editable && hand.tool !== "domino"
          ? `${TOOLS[hand.tool].label}: ${TOOLS[hand.tool].hint}`
          : "";
      setText(readout, editable ? `${status.readout}\n${hint}`.trim() : "");
      lengthForm.hidden = status.edgeLength === null || hand.pressed;
      setValue(length, String(status.edgeLength ?? ""));
      fold.hidden = !status.canFold;
      setPressed(fold, status.folded);
      uncovered.hidden =
        !status.hasUncovered ||
        session.detour.isOpen ||
        (session.practising && session.settings.mode === "try");
    },
  };
}
