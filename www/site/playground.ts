// index.html: the element, with the things that only a page of its own may do, which are to use
// the address bar and the storage.

import type { PolypackPlayground } from "../element/playground.js";
import { button, h } from "../element/ui/dom.js";
import { Autosave, listSlots } from "./autosave.js";
import { showEmbed, showSaved, showShare } from "./dialogs.js";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const warning = document.getElementById("warning") as HTMLElement;
const autosave = new Autosave();

const NOT_SAVING =
  "Your drawing is not being saved, as this browser's storage is full or turned off. Use Export or Share to keep it.";
const DAMAGED = "A saved drawing is damaged and could not be opened. It is kept under Saved.";

/** What is being opened, until it has been or has failed. */
let opening: "link" | "autosave" | undefined;
let hasShape = false;
/** Whether the shape has changed since the page opened, so that there is something to save. */
let isInUse = false;

function warn(text: string | undefined): void {
  const dismiss = button("Dismiss", () => warn(undefined));
  warning.replaceChildren(...(text ? [h("span", {}, text), dismiss] : []));
}

function withStorage(action: () => void): void {
  try {
    action();
  } catch {
    warn(NOT_SAVING);
  }
}

function save(own: boolean): void {
  withStorage(() => {
    if (figure.state) autosave.save(figure.state, own);
    if (warning.textContent?.startsWith(NOT_SAVING)) warn(undefined);
  });
}

function openLink(): void {
  if (location.hash.length <= 1) return;
  opening = "link";
  figure.state = location.hash.slice(1);
}

function openAutosave(): void {
  let state: string | undefined;
  withStorage(() => {
    state = autosave.resume()?.saved?.state;
    if (listSlots().some((slot) => !slot.saved)) warn(DAMAGED);
  });
  opening = state === undefined ? undefined : "autosave";
  if (state !== undefined) figure.state = state;
  else figure.example = "rooms";
}

figure.addEventListener("polypack-change", ({ detail: { cause } }) => {
  const wasOpening = opening;
  const isFirst = !hasShape;
  [opening, hasShape] = [undefined, true];
  if (cause === "host" && wasOpening === "autosave") isInUse = true;
  else if (cause !== "edit") autosave.leave();
  if (cause === "host" && (isFirst || wasOpening === "link")) {
    if (wasOpening === "link") isInUse = false;
    return;
  }
  isInUse = true;
  save(cause === "edit" || cause === "import");
  // The link no longer says what is on screen, and a reload must not go back to it.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
});

figure.addEventListener("polypack-error", ({ detail: { message } }) => {
  const failed = opening;
  if (!failed || hasShape) {
    opening = undefined;
    return;
  }
  // With nothing on screen yet, fall back from the link to the autosave, and then to an example.
  if (failed === "link") openAutosave();
  else {
    autosave.leave({ evenIfUnchanged: true });
    opening = undefined;
    figure.example = "rooms";
  }
  warn(failed === "link" ? `This link could not be opened: ${message}.` : DAMAGED);
});

// Each edit is saved at once. The step and the view are saved on leaving.
addEventListener("pagehide", () => isInUse && save(false));
addEventListener("storage", (event) => autosave.isAffectedBy(event) && save(true));
addEventListener("hashchange", openLink);

const onClick = (id: string, action: () => void): void =>
  document.getElementById(id)?.addEventListener("click", action);
onClick("share", () => showShare(figure));
onClick("embed", () => showEmbed(figure));
onClick("saved", () => withStorage(() => showSaved((state) => Object.assign(figure, { state }))));

if (location.hash.length > 1) openLink();
else openAutosave();
