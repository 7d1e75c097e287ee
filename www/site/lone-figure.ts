// For a page that is one figure: a reload, Back and Forward bring back what was on screen.

import type { PolypackPlayground } from "../element/playground.js";

export function keepInHistory(figure: PolypackPlayground): void {
  function restore(): void {
    if (typeof history.state === "string") figure.state = history.state;
  }

  function keep(): void {
    const state = figure.site.snapshot?.state;
    try {
      if (state && state !== history.state) history.replaceState(state, "");
    } catch {
      // A browser refuses a page that does this too often. Leaving the page tries again.
    }
  }

  restore();
  addEventListener("hashchange", restore);
  figure.addEventListener("polypack-attempt", keep);
  for (const name of ["beforeunload", "pagehide"]) addEventListener(name, keep);
}
