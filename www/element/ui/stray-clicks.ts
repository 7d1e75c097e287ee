// Clicks that land on something at which they were not aimed: the second of a double click whose
// first has closed a dialog or moved a button, and one on the picture that only closes a menu.

import { windowOf } from "./dom.js";

/** A mouse's double click is the system's to judge. These bound that of a finger or a pen. */
const DOUBLE_TAP_MILLISECONDS = 400;
const DOUBLE_TAP_PIXELS = 20;

const CONTROLS = "a, button, canvas, input, label, select, summary";

interface Press {
  event: PointerEvent;
  control: Element | undefined;
  isStray: boolean;
}

/** Keeps stray clicks from the controls in `area`. Gives a test of the press that is under way. */
export function ignoreStrayClicks(area: HTMLElement, signal?: AbortSignal): () => boolean {
  let previous: Press | undefined;
  let press: Press | undefined;

  /** Whether this press, if it belongs with the one before, has missed what that was aimed at. */
  const hasSlipped = (): boolean =>
    previous !== undefined && (previous.isStray || previous.control !== press?.control);

  function onPress(event: PointerEvent): void {
    const path = event.composedPath() as Element[];
    const control = path.find((node) => node.matches?.(CONTROLS));
    previous = press;
    press = { event, control, isStray: control?.localName === "canvas" && hasOpenMenu(area) };
    if (previous && isDoubleTap(previous.event, event)) press.isStray ||= hasSlipped();
  }

  function onMouseDown({ detail: clicks }: MouseEvent): void {
    if (press && clicks > 1) press.isStray ||= hasSlipped();
  }

  function onClick(event: MouseEvent): void {
    const isByKey = event.detail === 0;
    if (!press?.isStray || isByKey || !event.composedPath().includes(area)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  // The first click may be anywhere in the page, such as in a dialog over the figure.
  const view = windowOf(area);
  const options = { capture: true, signal };
  view.addEventListener("pointerdown", onPress, options);
  view.addEventListener("mousedown", onMouseDown, options);
  view.addEventListener("click", onClick, options);
  return () => press?.isStray === true;
}

function isDoubleTap(first: PointerEvent, second: PointerEvent): boolean {
  const distance = Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY);
  const isSoon = second.timeStamp - first.timeStamp < DOUBLE_TAP_MILLISECONDS;
  return second.pointerType !== "mouse" && isSoon && distance < DOUBLE_TAP_PIXELS;
}

function hasOpenMenu(area: HTMLElement): boolean {
  return [area, area.ownerDocument].some((root) => root.querySelector("[data-menu][open]"));
}
