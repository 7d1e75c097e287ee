// A figure that is the whole page takes what is dropped beside it, which the browser would open.

import type { Context } from "./context.js";

export function listenToPageDrops({ session, shell: { frame }, signal }: Context): void {
  const page = frame.ownerDocument;
  /** The page's own links and images are no shapes. */
  let isFromPage = false;
  for (const name of ["dragstart", "dragend"])
    page.addEventListener(name, () => (isFromPage = name === "dragstart"), { signal });

  function passOn(event: DragEvent): void {
    const isWanted =
      event.composedPath().includes(frame) ||
      (event.target as Element).closest("dialog, input, textarea, [contenteditable]");
    if (session.view.settings.gestures !== "figure" || isWanted || isFromPage) return;
    const copy = new DragEvent(event.type, { dataTransfer: event.dataTransfer, cancelable: true });
    if (!frame.dispatchEvent(copy)) event.preventDefault();
  }
  page.addEventListener("dragover", passOn, { signal });
  page.addEventListener("drop", passOn, { signal });
}
