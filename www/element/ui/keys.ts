// The keyboard. Keys reach a figure only while the focus is inside it, and those that it uses go
// no further, so that a slide show around it does not act on them too.

import type { Session } from "../session.js";
import { type Action, canvasAction } from "./canvas-keys.js";
import type { Context } from "./context.js";
import { isTextField } from "./dom.js";
import { toggleFold, visitUncovered } from "./looking.js";
import { TOOL_KEYS, type Tool, toolWords } from "./tools.js";

const PUNCTUATION: Record<string, string> = { Comma: ",", Period: "." };

/** A figure that is the whole page also takes the keys and pastes that nothing else there wants. */
export function ownsUnaimedInput(
  { view: { settings } }: Session,
  page: Document = document,
): boolean {
  return (
    settings.gestures === "figure" &&
    settings.controls !== "none" &&
    page.activeElement?.matches("body, :is(a, button, summary):not(dialog *)") === true
  );
}

export function listenToKeys(context: Context, frame: HTMLElement): void {
  const { session, canvas, stroke, voice, signal } = context;

  function onKey(event: KeyboardEvent): void {
    const target = event.target as Element;
    const isTaken = usesKeyItself(target, event);
    const action = isTaken ? undefined : actionFor(context, event, target === canvas.element);
    if (isTaken || action) event.stopPropagation();
    if (!action) return;
    event.preventDefault();
    action();
  }

  frame.addEventListener(
    "keydown",
    (event) => session.view.settings.controls !== "none" && onKey(event),
    { signal },
  );
  const page = frame.ownerDocument;
  page.addEventListener("keydown", (event) => ownsUnaimedInput(session, page) && onKey(event), {
    signal,
  });
  frame.addEventListener("keyup", ({ key }) => key === "Shift" && stroke.release(), { signal });
  canvas.element.addEventListener("blur", () => stroke.release(), { signal });
  const onFocus = (): void => {
    if (!canvas.element.matches(":focus-visible")) return;
    session.look((board) => board.showCursor());
    voice.describe();
  };
  canvas.element.addEventListener("focus", onFocus, { signal });
}

function usesKeyItself(target: Element, { key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  if (ctrlKey || metaKey) return isTextField(target);
  return (
    target.matches("input:not([type=range]), select, textarea, dialog *") ||
    (target.matches("input") && /^(Arrow|Page|Home|End)/.test(key)) ||
    (target.matches("button, summary") && [" ", "Enter"].includes(key))
  );
}

/** A key of another alphabet counts as the Latin one in its place, which is printed on it too. */
function keyOf({ key, code }: KeyboardEvent): string {
  if (key.length !== 1) return key;
  if (/[\p{ASCII}\p{Script=Latin}]/u.test(key)) return key.toLowerCase();
  return PUNCTUATION[code] ?? code.replace(/^(Key|Digit)/, "").toLowerCase();
}

function actionFor(context: Context, event: KeyboardEvent, onCanvas: boolean): Action | undefined {
  const { session, voice } = context;
  const key = keyOf(event);
  if (event.altKey) return undefined;
  const own = onCanvas ? canvasAction(context, key, event) : undefined;
  if (own) return own;
  if (event.ctrlKey || event.metaKey) return undoAction(context, key, event.shiftKey);
  if (onCanvas && key === " ") return () => togglePlay(session);
  const tool = (Object.keys(TOOL_KEYS) as Tool[]).find((name) => TOOL_KEYS[name] === key);
  if (!tool || !session.view.controls.choose) return generalAction(context, key);
  return () => {
    session.dispatch("tool", tool);
    voice.speak(session.say("tool-in-use", toolWords(session.say, tool)));
  };
}

function undoAction(
  { session, stroke, voice }: Context,
  key: string,
  shift: boolean,
): Action | undefined {
  if (!session.view.controls.undo || (key !== "z" && key !== "y")) return undefined;
  const isRedo = key === "y" || shift;
  return () => {
    const changes = voice.watch(() => (isRedo ? stroke.redo() : stroke.undo()));
    const deed = isRedo ? "heard-redone" : "heard-undone";
    voice.speak(session.say(changes ? deed : "heard-unchanged"), changes);
  };
}

function generalAction({ session, canvas }: Context, key: string): Action | undefined {
  const { controls, mode, settings } = session.view;
  const step = (by: number) => (): void => session.dispatch("step", by);
  const go = (index: number) => (): void => session.dispatch("go", index);
  const actions: Record<string, Action | false> = {
    ...(controls.step && {
      ",": step(-1),
      ArrowLeft: step(-1),
      // A clicker sends this one to blank the screen.
      ".": settings.controls !== "lecture" && step(1),
      ArrowRight: step(1),
      Home: go(1),
      End: go(Infinity),
      p: () => togglePlay(session),
    }),
    "+": () => canvas.zoom(2),
    "=": () => canvas.zoom(2),
    "-": () => canvas.zoom(0.5),
    0: () => session.look((board) => board.fit()),
    f: () => toggleFold(session),
    u: () => visitUncovered(session),
    Escape: mode.mode === "why" && !!mode.back && (() => session.dispatch("back")),
  };
  return actions[key] || undefined;
}

export function togglePlay(session: Session): void {
  session.dispatch(session.view.mode.isPlaying ? "pause" : "play");
}
