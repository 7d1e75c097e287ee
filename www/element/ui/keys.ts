// The keyboard. Keys reach a figure only while the focus is inside it, and those that it uses go
// no further, so that a slide show around it does not act on them too.

import type { Session } from "../session.js";
import type { Context } from "./context.js";
import { TOOLS, type Tool } from "./hand.js";

type Action = () => void;

/** For the help in the menu. */
export const KEY_HELP: [keys: string, effect: string][] = [
  [", and .", "Step back and forward"],
  ["Home, End, P", "First step, last step, play"],
  ["Arrows", "On the canvas, move the cursor; elsewhere, step"],
  ["Space", "Use the tool, or start and end a drag"],
  ["Shift + arrows", "Drag the tool, or move the view"],
  ["Enter, Escape", "Close an outline, cancel"],
  ["+, −, 0", "Zoom in, zoom out, fit"],
  ["F, U", "Fold, next uncovered cell"],
  ["M B E R C O D", "The tools, in order"],
  ["Ctrl + Z, Y", "Undo, redo"],
];

const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const PAN_PIXELS = 48;

/** A figure that is the whole page also takes keys and pastes while nothing has the focus. */
export function ownsUnaimedInput({ settings }: Session, page: Document = document): boolean {
  return (
    settings.gestures === "figure" &&
    settings.controls !== "none" &&
    page.activeElement === page.body
  );
}

export function listenToKeys(context: Context, frame: HTMLElement): void {
  const { session, canvas, hand, signal } = context;

  function onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    const usesKeyItself =
      target.matches("input:not([type=range]), select, textarea, dialog *") ||
      (target.matches("input") && /^(Arrow|Page|Home|End)/.test(event.key)) ||
      (target.matches("button, summary") && [" ", "Enter"].includes(event.key));
    const action = usesKeyItself ? undefined : actionFor(context, event, target === canvas.element);
    if (usesKeyItself || action) event.stopPropagation();
    if (!action) return;
    event.preventDefault();
    action();
  }

  frame.addEventListener(
    "keydown",
    (event) => session.settings.controls !== "none" && onKey(event),
    { signal },
  );
  const page = frame.ownerDocument;
  page.addEventListener("keydown", (event) => ownsUnaimedInput(session, page) && onKey(event), {
    signal,
  });
  frame.addEventListener("keyup", ({ key }) => key === "Shift" && hand.release(), { signal });
  canvas.element.addEventListener("blur", () => hand.release(), { signal });
}

function actionFor(context: Context, event: KeyboardEvent, onCanvas: boolean): Action | undefined {
  const { session, hand } = context;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const editable = session.settings.controls === "full";
  if (event.altKey) return undefined;
  if (event.ctrlKey || event.metaKey) {
    if (!editable || (key !== "z" && key !== "y")) return undefined;
    return () => session.travel(key === "y" || event.shiftKey);
  }
  const tool = (Object.keys(TOOLS) as Tool[]).find((name) => TOOLS[name].key === key);
  if (editable && tool) return () => hand.choose(tool);
  return (
    (onCanvas ? canvasAction(context, key, event.shiftKey) : undefined) ??
    generalAction(context, key)
  );
}

function canvasAction(
  { session, hand, player }: Context,
  key: string,
  shift: boolean,
): Action | undefined {
  const { board } = session;
  const arrow = ARROWS[key];
  if (hand.tool === "move") {
    if (arrow && shift)
      return () => session.edit(() => board.pan(-arrow[0] * PAN_PIXELS, arrow[1] * PAN_PIXELS));
    return key === " " ? () => player.toggle() : undefined;
  }
  const press = (): void => {
    board.nudge(0, 0);
    hand.press();
  };
  if (arrow) {
    return () => {
      if (shift && !hand.pressed && hand.tool !== "outline") press();
      board.nudge(...arrow);
      hand.follow();
    };
  }
  if (key === "Escape" && (hand.pressed || ["outline", "edge"].includes(hand.tool)))
    return () => hand.cancel();
  if (key === "Enter" && hand.tool === "outline")
    return () => session.edit(() => board.closeOutline());
  if (key !== " " && key !== "Enter") return undefined;
  return () => {
    const wasPressed = hand.pressed;
    if (!wasPressed) press();
    // These tools drag from one press of the key to the next. The others just tap.
    if (wasPressed || !["rectangle", "cut", "edge"].includes(hand.tool)) hand.release();
  };
}

function generalAction({ session, player, canvas }: Context, key: string): Action | undefined {
  const step = (by: number) => (): void => player.go(player.index + by);
  const actions: Record<string, Action> = {
    ",": step(-1),
    ArrowLeft: step(-1),
    ".": step(1),
    ArrowRight: step(1),
    Home: step(-Infinity),
    End: step(Infinity),
    p: () => player.toggle(),
    "+": () => canvas.zoom(2),
    "=": () => canvas.zoom(2),
    "-": () => canvas.zoom(0.5),
    0: () => session.edit((board) => board.fit()),
    f: () => session.toggleFold(),
    u: () => session.visitUncovered(),
  };
  if (session.detour.leadsBack) actions.Escape = () => session.detour.close();
  return actions[key];
}
