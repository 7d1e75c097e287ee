// The keys of the focused canvas: moving the cursor, using the tool, and exploring by ear.

import type { Target } from "../../api/wasm.js";
import type { View } from "../state/view.js";
import type { Context } from "./context.js";
import { download } from "./dom.js";

export type Action = () => void;
type Direction = [right: number, up: number];

const always = (): boolean => true;

/** The rows of the help, and when each applies. The catalogue has their keys and effects. */
export const KEY_HELP: Record<string, (view: View) => boolean> = {
  arrows: always,
  space: ({ tool }) => tool !== "move",
  shift: always,
  cursor: always,
  leap: always,
  seek: always,
  read: always,
  text: always,
  check: ({ standing }) => !!standing?.quiz,
  undo: ({ controls }) => controls.undo,
  enter: ({ controls }) => controls.edit,
  step: ({ controls }) => controls.step,
  ends: ({ controls }) => controls.step,
  zoom: always,
  fold: always,
  tools: ({ controls }) => controls.choose,
};

const ARROWS: Record<string, Direction> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
/** These move the cursor even where the arrows step. */
const LETTERS: Record<string, Direction> = { j: [-1, 0], l: [1, 0], i: [0, 1], k: [0, -1] };
const PAN_PIXELS = 48;

export function canvasAction(
  context: Context,
  key: string,
  { shiftKey, ctrlKey, metaKey }: KeyboardEvent,
): Action | undefined {
  const { board, view } = context.session;
  const arrow = ARROWS[key];
  if ((ctrlKey || metaKey) && key === "Enter" && view.standing?.quiz)
    return () => context.session.edit(() => board.act("check"));
  if (ctrlKey || metaKey) return arrow && (() => move(context, arrow, shiftKey, true));
  if (arrow && view.tool === "move") {
    const pan = (): void => board.pan(-arrow[0] * PAN_PIXELS, arrow[1] * PAN_PIXELS);
    return shiftKey ? () => context.session.look(pan) : undefined;
  }
  const direction = arrow ?? LETTERS[key];
  if (direction) return () => move(context, direction, shiftKey, false);
  return exploringAction(context, key, shiftKey) ?? toolAction(context, key);
}

function press({ session, stroke }: Context): void {
  session.board.nudge(0, 0);
  stroke.press();
}

function move(context: Context, direction: Direction, isDrag: boolean, isLeap: boolean): void {
  const { session, stroke, voice } = context;
  const canDrag = !["move", "outline"].includes(session.view.tool);
  let hasMoved = true;
  const changes = voice.watch(() => {
    if (isDrag && canDrag && !stroke.isPressed) press(context);
    session.look((board) => {
      if (isLeap) hasMoved = board.leap(...direction);
      else board.nudge(...direction);
    });
    stroke.follow();
  });
  const stuck = !hasMoved && session.say("heard-no-further");
  voice.speak(stuck, changes ?? session.board.describeCursor());
}

function exploringAction(context: Context, key: string, backward: boolean): Action | undefined {
  const { session, stroke, voice } = context;
  const { board, say } = session;
  const seek = (target: Target) => (): void => {
    session.look(() => voice.speak(board.seek(target, backward)));
    stroke.follow();
  };
  const help = (): string[] =>
    Object.keys(KEY_HELP)
      .filter((name) => KEY_HELP[name]?.(session.view))
      .map((name) => `${say(`keys-${name}`)}: ${say(`effect-${name}`)}.`);
  const actions: Record<string, Action> = {
    s: () => voice.speak(board.summary()),
    a: () => voice.speak(board.readLine(true)),
    v: () => voice.speak(board.readLine(false)),
    w: () => voice.speak(board.describeCursor()),
    h: () => voice.speak(say("heard-axes"), ...help()),
    g: seek("edge"),
    x: seek("hole"),
    n: seek("mark"),
    u: seek(session.view.mode.mode === "try" ? "bare" : "uncovered"),
    t: () => saveAsText(context),
  };
  return actions[key];
}

export function saveAsText({ session, shell, voice }: Context): void {
  const name = "polypack-picture.txt";
  try {
    const text = session.board.text(shell.caption);
    download(name, new Blob([text], { type: "text/plain;charset=utf-8" }));
    voice.speak(session.say("heard-saved", { name }));
  } catch (refusal) {
    session.report(refusal);
  }
}

function toolAction(context: Context, key: string): Action | undefined {
  const { session, stroke, voice } = context;
  const { say } = session;
  const { tool } = session.view;
  if (tool === "move") return undefined;
  if (key === "Escape" && (stroke.isPressed || ["outline", "edge"].includes(tool)))
    return () =>
      voice.speak(
        say("heard-cancelled"),
        voice.watch(() => stroke.cancel()),
      );
  if (key === "Enter" && tool === "outline") {
    const close = (): void => session.edit((board) => board.closeOutline());
    return () => voice.speak(voice.watch(close) ?? say("heard-unchanged"));
  }
  return key === " " || key === "Enter" ? () => useTool(context) : undefined;
}

function useTool(context: Context): void {
  const { session, stroke, voice } = context;
  const { say } = session;
  const { tool } = session.view;
  const wasPressed = stroke.isPressed;
  const changes = voice.watch(() => {
    if (!wasPressed) press(context);
    // These tools drag from one press of the key to the next. The others just tap.
    if (wasPressed || !["rectangle", "cut", "edge"].includes(tool)) stroke.release();
  });
  const length = session.board.status().edgeLength;
  if (stroke.isPressed) voice.speak(changes, say("heard-dragging"));
  else if (length !== null) voice.speak(say("heard-edge-picked", { length }));
  else if (wasPressed) voice.speak(say("heard-finished"));
  else voice.speak(changes ?? say(tool === "outline" ? "heard-corner" : "heard-unchanged"));
}
