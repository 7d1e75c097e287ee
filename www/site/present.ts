// Present: the page's figure alone on the screen, as a lecture.

import type { PolypackPlayground } from "../element/playground.js";
import { button } from "../element/ui/dom.js";

export function present(figure: PolypackPlayground): void {
  const opener = document.activeElement as HTMLElement;
  const header = document.querySelector("header") as HTMLElement;
  const presenting = new AbortController();
  const { signal } = presenting;
  const leaveButton = button("Leave", leave, { id: "leave", title: "Leave (Escape)" });

  function leave(): void {
    presenting.abort();
    leaveButton.remove();
    header.hidden = false;
    figure.removeAttribute("controls");
    opener.focus();
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  figure.controls = "lecture";
  figure.after(leaveButton);
  // The figure takes the keys while nothing else has the focus.
  opener.blur();
  header.hidden = true;
  addEventListener("keydown", ({ key }) => key === "Escape" && leave(), { signal });
  addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
  // An iPhone has no full screen, and a frame may be refused it. The figure then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}
