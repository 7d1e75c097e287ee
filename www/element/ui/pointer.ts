// Mouse, pen, touch and wheel on the canvas.

import type { Context } from "./context.js";

type Pixel = [x: number, y: number];

/** Wheel units for a zoom by e. A trackpad's pinch comes as small turns with Ctrl held. */
const WHEEL_SCALE = 260;
const PINCH_SCALE = 80;
/** A touch so many milliseconds after a pen was last seen is the hand that holds it. */
const PALM_DELAY = 700;

export function listenToPointer({ session, canvas, stroke, signal }: Context): void {
  const { element } = canvas;
  const { board } = session;
  const down = new Map<number, Pixel>();
  /** A finger may be the start of a scroll or a pinch, so it presses only once it moves or lifts. */
  let gesture: "pan" | "draw" | "touch" = "pan";
  let pen = { id: Number.NaN, time: -Infinity };

  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void =>
    element.addEventListener(
      name,
      (event) => session.view.settings.controls !== "none" && handle(event),
      {
        signal,
        passive: false,
      },
    );

  for (const name of ["pointerdown", "pointermove", "pointerup"] as const) {
    on(name, ({ pointerType, pointerId, timeStamp }) => {
      if (pointerType === "pen") pen = { id: pointerId, time: timeStamp };
    });
  }
  const isPenNear = ({ timeStamp }: Event): boolean =>
    down.has(pen.id) || timeStamp - pen.time < PALM_DELAY;

  on("pointerdown", (event) => {
    if (event.pointerType === "touch" && isPenNear(event)) return;
    // The palm may have landed first.
    if (event.pointerType === "pen") {
      down.clear();
      if (stroke.isPressed) stroke.cancel();
    }
    const point = canvas.pointOf(event);
    down.set(event.pointerId, point);
    element.setPointerCapture(event.pointerId);
    if (down.size > 1 || event.button !== 0 || session.view.tool === "move") {
      if (stroke.isPressed) stroke.cancel();
      gesture = "pan";
      return;
    }
    board.pointAt(...point);
    gesture = event.pointerType === "touch" ? "touch" : "draw";
    if (gesture === "draw") stroke.press();
  });

  on("pointermove", (event) => {
    // A palm is ignored until it lifts.
    if (event.pointerType === "touch" && !down.has(event.pointerId)) return;
    const point = canvas.pointOf(event);
    if (down.has(event.pointerId) && gesture === "pan") {
      const before = [...down.values()];
      down.set(event.pointerId, point);
      follow(before, [...down.values()]);
      return;
    }
    if (down.has(event.pointerId) && gesture === "touch") {
      if (!stroke.takesTouchAtCursor) return;
      gesture = "draw";
      stroke.press();
    }
    board.pointAt(...point);
    stroke.follow();
  });

  on("pointerup", (event) => {
    if (!down.delete(event.pointerId)) return;
    if (gesture === "touch") stroke.press();
    stroke.release();
  });

  on("pointercancel", (event) => {
    if (down.delete(event.pointerId) && stroke.isPressed) stroke.cancel();
  });

  on("pointerleave", () => {
    if (!stroke.isPressed) session.look(() => board.hideCursor());
  });

  // Two fingers always belong to the figure. Neither they nor a stroke may start a scroll.
  on("touchmove", (event) => {
    const isOurs = event.targetTouches.length > 1 || stroke.isPressed;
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
    const [sideways, turn] = [event.deltaX * unit, event.deltaY * unit];
    const scale = modified && Math.abs(turn) < 50 ? PINCH_SCALE : WHEEL_SCALE;
    // No swipe is quite straight, so only its main direction counts.
    if (Math.abs(sideways) > Math.abs(turn)) board.pan(-sideways, 0);
    else board.zoom(Math.exp(-turn / scale), ...canvas.pointOf(event));
    session.look();
  });

  /** Moves the view with one pointer, and also scales it with two. */
  function follow(before: Pixel[], after: Pixel[]): void {
    const [from, to] = [middleAndSpread(before), middleAndSpread(after)];
    board.pan(to.x - from.x, to.y - from.y);
    if (from.spread > 0 && to.spread > 0) board.zoom(to.spread / from.spread, to.x, to.y);
    session.look();
  }
}

function middleAndSpread([a = [0, 0], b = a]: Pixel[]): { x: number; y: number; spread: number } {
  return {
    x: (a[0] + b[0]) / 2,
    y: (a[1] + b[1]) / 2,
    spread: Math.hypot(a[0] - b[0], a[1] - b[1]),
  };
}
