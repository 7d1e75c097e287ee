// Present: the page's figure alone on the screen, as a lecture.

import type { PolypackPlayground } from "../element/playground.js";
import { button, h, setPressed } from "../element/ui/dom.js";

export function present(figure: PolypackPlayground): void {
  const opener = document.activeElement as HTMLElement;
  const header = document.querySelector("header") as HTMLElement;
  const presenting = new AbortController();
  const { signal } = presenting;
  const captions = button("Captions", () => showCaptions(figure.classList.contains("uncaptioned")));
  const leaveButton = button("Leave", leave, { title: "Leave (Escape)" });
  const buttons = h("div", { id: "presenting" }, captions, leaveButton);

  function showCaptions(areShown: boolean): void {
    figure.classList.toggle("uncaptioned", !areShown);
    setPressed(captions, areShown);
  }

  function leave(): void {
    presenting.abort();
    buttons.remove();
    header.hidden = false;
    figure.removeAttribute("controls");
    opener.focus();
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  figure.controls = "lecture";
  figure.after(buttons);
  showCaptions(!figure.classList.contains("uncaptioned"));
  opener.blur();
  header.hidden = true;
  addEventListener("keydown", ({ key }) => key === "Escape" && leave(), { signal });
  addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
  // An iPhone has no full screen, and a frame may be refused it. The figure then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}
