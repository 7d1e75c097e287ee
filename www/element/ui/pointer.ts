// Mouse, pen and touch on the canvas, and the wheel.

import type { Context } from "./context.js";
import { scrollAround } from "./dom.js";

type Pixel = [x: number, y: number];

type Gesture =
  | { kind: "none" | "pan" | "draw" }
  /** A mouse presses only once the browser has said whether this is a double click. */
  | { kind: "mouse" }
  /** A finger may be the start of a scroll or a pinch, so it presses only once it moves or lifts. */
  | { kind: "touch"; start: PointerEvent }
  /** A finger that draws, unless it goes on as only a scroll would. */
  | { kind: "loose"; start: PointerEvent }
  | { kind: "scroll"; screenY: number };

/** Wheel units for a zoom by e. A trackpad's pinch comes as small turns with Ctrl held. */
const WHEEL_SCALE = 260;
const PINCH_SCALE = 80;
/** A touch so many milliseconds after a pen was last seen is the hand that holds it. */
const PALM_DELAY = 700;
/** A finger that goes further up or down than both of these is laying no domino. */
const SWIPE_PIXELS = 60;
const SWIPE_CELLS = 2.2;

export function listenToPointer(context: Context, isStray: () => boolean): void {
  const { session, canvas, stroke, signal } = context;
  const { element } = canvas;
  const down = new Map<number, Pixel>();
  let gesture: Gesture = { kind: "none" };
  let pen = { id: Number.NaN, time: -Infinity };

  function on<Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void {
    const listener = (event: HTMLElementEventMap[Name]): void => {
      if (session.view.settings.controls !== "none") handle(event);
    };
    element.addEventListener(name, listener, { signal, passive: false });
  }

  for (const name of ["pointerdown", "pointermove", "pointerup"] as const) {
    on(name, ({ pointerType, pointerId, timeStamp }) => {
      if (pointerType === "pen") pen = { id: pointerId, time: timeStamp };
    });
  }

  on("pointerdown", (event) => {
    const isPenNear = down.has(pen.id) || event.timeStamp - pen.time < PALM_DELAY;
    if (event.pointerType === "touch" && isPenNear) return;
    // The palm may have landed first.
    if (event.pointerType === "pen") down.clear();
    if (stroke.isPressed) stroke.cancel();
    const point = canvas.pointOf(event);
    down.set(event.pointerId, point);
    element.setPointerCapture(event.pointerId);
    if (down.size > 1 || event.button !== 0 || session.view.tool === "move") {
      gesture = { kind: "pan" };
      return;
    }
    session.board.pointAt(...point);
    if (event.pointerType === "touch") gesture = { kind: "touch", start: event };
    else if (event.pointerType === "mouse") gesture = { kind: "mouse" };
    else press();
  });

  on("mousedown", () => {
    if (gesture.kind === "mouse") press();
  });

  on("pointermove", (event) => {
    const isDown = down.has(event.pointerId);
    // A palm is ignored until it lifts.
    if (event.pointerType === "touch" && !isDown) return;
    if (isDown && gesture.kind === "touch") takeFinger(gesture.start);
    if (isDown && gesture.kind === "loose" && isSwipe(gesture.start, event)) {
      stroke.cancel();
      gesture = { kind: "scroll", screenY: gesture.start.screenY };
    }

    if (isDown && gesture.kind === "pan") pan(event);
    else if (isDown && gesture.kind === "scroll") {
      scrollAround(element, gesture.screenY - event.screenY);
      gesture.screenY = event.screenY;
    } else if (gesture.kind !== "touch") {
      session.board.pointAt(...canvas.pointOf(event));
      stroke.follow();
    }
  });

  on("pointerup", (event) => {
    if (!down.delete(event.pointerId)) return;
    if (gesture.kind === "touch" && !isSwipe(gesture.start, event)) press();
    stroke.release();
    if (down.size === 0) gesture = { kind: "none" };
  });

  on("pointercancel", (event) => {
    if (down.delete(event.pointerId) && stroke.isPressed) stroke.cancel();
    if (down.size === 0) gesture = { kind: "none" };
  });

  on("pointerleave", () => {
    if (!stroke.isPressed) session.look((board) => board.hideCursor());
  });

  // Two fingers always belong to the figure. Neither they nor a stroke may start a scroll.
  on("touchmove", (event) => {
    const isOurs = event.targetTouches.length > 1 || stroke.isPressed || gesture.kind === "scroll";
    if (isOurs && event.cancelable) event.preventDefault();
  });

  on("contextmenu", (event) => {
    if (session.view.tool !== "move") event.preventDefault();
  });

  on("wheel", (event) => {
    const modified = event.ctrlKey || event.metaKey;
    if (!modified && session.view.settings.gestures === "page") return;
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40;
    const sideways = event.deltaX * unit;
    const turn = event.deltaY * unit;
    const scale = modified && Math.abs(turn) < 50 ? PINCH_SCALE : WHEEL_SCALE;
    session.look((board) => {
      // No swipe is quite straight, so only its main direction counts.
      if (Math.abs(sideways) > Math.abs(turn)) board.pan(-sideways, 0);
      else board.zoom(Math.exp(-turn / scale), ...canvas.pointOf(event));
    });
  });

  function press(): void {
    gesture = { kind: isStray() ? "none" : "draw" };
    if (gesture.kind === "draw") stroke.press();
  }

  /** A finger has begun to move. If it is not taken, the browser scrolls. */
  function takeFinger(start: PointerEvent): void {
    const grip = stroke.takesTouch ? "firm" : session.board.grip();
    if (grip === "none") return;
    press();
    if (grip === "loose") gesture = { kind: "loose", start };
  }

  function isSwipe(start: PointerEvent, now: PointerEvent): boolean {
    const across = Math.abs(now.clientX - start.clientX);
    const upOrDown = Math.abs(now.clientY - start.clientY);
    const far = Math.max(SWIPE_PIXELS, SWIPE_CELLS * session.board.cellSide(), 2 * across);
    return upOrDown > far;
  }

  /** Moves the view with one pointer, and also scales it with two. */
  function pan(event: PointerEvent): void {
    const from = middleAndSpread([...down.values()]);
    down.set(event.pointerId, canvas.pointOf(event));
    const to = middleAndSpread([...down.values()]);
    session.look((board) => {
      board.pan(to.x - from.x, to.y - from.y);
      if (from.spread > 0 && to.spread > 0) board.zoom(to.spread / from.spread, to.x, to.y);
    });
  }
}

function middleAndSpread([a = [0, 0], b = a]: Pixel[]): { x: number; y: number; spread: number } {
  return {
    x: (a[0] + b[0]) / 2,
    y: (a[1] + b[1]) / 2,
    spread: Math.hypot(a[0] - b[0], a[1] - b[1]),
  };
}
