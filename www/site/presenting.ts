// What the playground's Present and the lesson's share: the full screen, a row of buttons, the way
// out, and the key with which a clicker blanks the screen.

import { button, h } from "../element/ui/dom.js";

const BLANKING_KEYS = [".", "b", "B"];

/** The signal is aborted on leaving. */
export function startPresenting(...buttons: HTMLElement[]): AbortSignal {
  const opener = document.activeElement as HTMLElement;
  const presenting = new AbortController();
  const { signal } = presenting;
  const leaveButton = button("Leave", leave, { title: "Leave (Escape)" });
  const row = h("div", { id: "presenting" }, ...buttons, leaveButton);
  const blank = h("div", { id: "blank", hidden: "" });

  function leave(): void {
    row.remove();
    blank.remove();
    document.body.classList.remove("presenting");
    presenting.abort();
    opener.focus();
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  function onKey(event: KeyboardEvent): void {
    blank.hidden = !(blank.hidden && BLANKING_KEYS.includes(event.key));
    // A slider that has the focus would jump.
    if (event.key.startsWith("Page")) event.preventDefault();
  }

  function onKeyUp({ key }: KeyboardEvent): void {
    if (key.startsWith("Page")) blank.hidden = true;
  }

  opener.blur();
  document.body.append(row, blank);
  document.body.classList.add("presenting");
  blank.addEventListener("click", () => blank.toggleAttribute("hidden"));
  // A figure takes its clicker's keys at the window, and then lets no one else hear them.
  addEventListener("keyup", onKeyUp, { signal });
  addEventListener("keydown", onKey, { capture: true, signal });
  addEventListener("keydown", ({ key }) => key === "Escape" && leave(), { signal });
  addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), { signal });
  // An iPhone has no full screen, and a frame may be refused it. The page then fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
  return signal;
}
