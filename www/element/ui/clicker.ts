// PageDown and PageUp, which a presenter's clicker sends. They step a lecture's figure that is on
// screen, wherever the focus is, and go on to the slide show once it has no step left that way.

import type { Context } from "./context.js";
import { windowOf } from "./dom.js";

const STEPS: Record<string, number> = { PageDown: 1, PageUp: -1 };

export function listenToClicker({ session, shell, signal }: Context): void {
  function onKey(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    const { settings, controls, mode, place, length, messages } = session.view;
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!by || isModified || settings.controls !== "lecture" || !controls.step) return;
    const target = event.composedPath()[0] as HTMLElement;
    if (target.isContentEditable || target.matches?.("textarea, select")) return;

    const index = session.view.index + by;
    const hasStep = index >= 1 && (index <= length || mode.back !== undefined);
    // A click too soon must not skip a figure whose steps are on their way.
    const isComing = by > 0 && !place && messages.length === 0;
    if (!(hasStep || isComing) || !isOnScreen(shell.root)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    session.dispatch("step", by);
  }

  // The window is the first to capture a key, so the slide show has not yet seen it.
  windowOf(shell.root).addEventListener("keydown", onKey, { capture: true, signal });
}

/** Whether its middle can be seen, or it is on a slide that is gliding in. */
function isOnScreen(root: HTMLElement): boolean {
  const shadow = root.getRootNode() as ShadowRoot;
  const { left, top, width, height } = root.getBoundingClientRect();
  if (width === 0 || shadow.host.closest("[hidden], [inert], [aria-hidden=true]")) return false;
  const seen = shadow.elementFromPoint(left + width / 2, top + height / 2);
  const carriesIt = (animation: Animation): boolean =>
    (animation as CSSTransition).transitionProperty === "transform" &&
    (animation.effect as KeyframeEffect).target?.contains(shadow.host) === true;
  return root.contains(seen) || root.ownerDocument.getAnimations().some(carriesIt);
}
