// The drawing tools, with the rarer edits in a menu.

import type { Board } from "../../api/wasm.js";
import { KEY_HELP } from "./canvas-keys.js";
import type { Context, Part } from "./context.js";
import { button, h, menu, setPressed } from "./dom.js";
import { icon, iconButton } from "./icons.js";
import { numberForm } from "./number-form.js";
import { TOOL_KEYS, type Tool, toolWords } from "./tools.js";
import { undoPart } from "./undo.js";

/** The others are in the menu, unless they are in use. */
const USUAL_TOOLS: Tool[] = ["brush", "eraser", "rectangle"];

export function toolbarPart(context: Context): Part {
  const { session } = context;
  const { say } = session;
  const edit = (action: (board: Board) => void) => (): void => session.edit(action);
  const tools = (Object.keys(TOOL_KEYS) as Tool[]).map((tool) => {
    const words = toolWords(say, tool);
    return {
      tool,
      element: iconButton(
        tool,
        words.name,
        () => session.dispatch("tool", tool),
        say("tool-help", { ...words, key: TOOL_KEYS[tool].toUpperCase() }),
      ),
    };
  });
  const history = undoPart(context);
  // It clears what is on screen, which in an exercise is the attempt.
  const clear = iconButton(
    "clear",
    say("edit-clear"),
    edit((board) => (session.view.exercise ? board.act("clear") : board.clear())),
  );

  const usualTools = h("div", { class: "tools", role: "group", "aria-label": say("edit-tools") });
  const otherTools = h("div", { class: "other-tools" });
  const more = menu(
    [h("span", { class: "label" }, say("edit-more")), icon("down")],
    otherTools,
    button(
      say("edit-invert"),
      edit((board) => board.invert()),
    ),
    numberForm(session, { [say("edit-factor")]: "2" }, say("edit-scale"), (board, [factor = 1]) =>
      board.scale(factor),
    ).form,
    numberForm(session, { x: "0", y: "0" }, say("edit-go"), (board, [x = 0, y = 0]) =>
      board.visit(x, y),
    ).form,
    h(
      "dl",
      { class: "keys" },
      ...Object.keys(KEY_HELP).flatMap((name) => [
        h("dt", {}, say(`keys-${name}`)),
        h("dd", {}, say(`effect-${name}`)),
      ]),
    ),
  );

  return {
    element: h(
      "div",
      { class: "toolbar", part: "toolbar" },
      usualTools,
      h("div", { class: "actions" }, history.element, clear, more),
    ),
    update(view, status) {
      const { tool: inUse, controls } = view;
      for (const { tool, element } of tools) {
        setPressed(element, tool === inUse);
        const isOut = USUAL_TOOLS.includes(tool) || (controls.edit && tool === inUse);
        const place = isOut ? usualTools : otherTools;
        if (element.parentNode !== place) place.append(element);
      }
      clear.hidden = !controls.undo;
      usualTools.hidden = !controls.choose;
      more.hidden = !controls.edit;
      const hasHistory = status.canUndo || status.canRedo || controls.undoOpening;
      history.element.hidden = !controls.undo || !hasHistory;
      history.update(view, status);
    },
  };
}
