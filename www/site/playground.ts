// index.html: the element, and the two things that only a page of its own may use, which are the
// address bar and the storage.

import { OPENING_EXAMPLE } from "../element/examples.js";
import type { PolypackPlayground } from "../element/playground.js";
import { button, h } from "../element/ui/dom.js";
import { Autosave, listSlots } from "./autosave.js";
import { showEmbed, showSaved, showShare } from "./dialogs.js";

const NOT_SAVING =
  "Your drawing is not being saved, as this browser's storage is full or turned off. Use Export or Share to keep it.";
const DAMAGED = "A saved drawing is damaged and could not be opened. It is kept under Saved.";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const warning = document.getElementById("warning") as HTMLElement;
const autosave = new Autosave();

/** Whether the shape on screen is one to save, as a link or an example just opened is not. */
let isInUse = false;
/** Hears how the shape that this page has asked for turns out. */
let onOpened: ((fault?: string) => void) | undefined;

function warn(text: string | undefined): void {
  const dismiss = button("Dismiss", () => warn(undefined));
  warning.replaceChildren(...(text ? [h("span", {}, text), dismiss] : []));
}

function withStorage<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    warn(NOT_SAVING);
    return undefined;
  }
}

function save(own: boolean): void {
  withStorage(() => {
    // Each reading of the state encodes the whole shape.
    const { state } = figure;
    if (state) autosave.save(state, own);
    if (warning.textContent?.startsWith(NOT_SAVING)) warn(undefined);
  });
}

/** Gives the reason if the shape cannot be shown. */
function open(shape: { state: string } | { example: string }): Promise<string | undefined> {
  Object.assign(figure, shape);
  return new Promise((resolve) => {
    onOpened = (fault) => {
      onOpened = undefined;
      resolve(fault);
    };
  });
}

async function openLink(): Promise<boolean> {
  if (location.hash.length <= 1) return false;
  const fault = await open({ state: location.hash.slice(1) });
  if (fault) {
    warn(`This link could not be opened: ${fault}.`);
    return false;
  }
  autosave.leave();
  isInUse = false;
  return true;
}

async function openAutosave(): Promise<boolean> {
  const state = withStorage(() => autosave.resume())?.saved?.state;
  const fault = state !== undefined && (await open({ state }));
  if (fault) autosave.leave({ evenIfUnchanged: true });
  if (fault || withStorage(listSlots)?.some((slot) => !slot.saved)) warn(DAMAGED);
  isInUse = state !== undefined && !fault;
  return isInUse;
}

async function start(): Promise<void> {
  if (!(await openLink()) && !(await openAutosave())) await open({ example: OPENING_EXAMPLE });
}

figure.addEventListener("polypack-error", ({ detail }) => onOpened?.(detail.message));
figure.addEventListener("polypack-change", ({ detail: { cause } }) => {
  if (cause === "host" && onOpened) return onOpened();
  if (cause !== "edit") autosave.leave();
  isInUse = true;
  save(cause === "edit" || cause === "import");
  // The link no longer says what is on screen, and a reload must not go back to it.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
});

// Each edit is saved at once. The step and the view are saved on leaving.
addEventListener("pagehide", () => isInUse && save(false));
addEventListener("storage", (event) => autosave.isAffectedBy(event) && save(true));
addEventListener("hashchange", openLink);

const dialogs: Record<string, () => void> = {
  share: () => showShare(figure),
  embed: () => showEmbed(figure),
  saved: () => withStorage(() => showSaved((state) => Object.assign(figure, { state }))),
};
for (const [id, show] of Object.entries(dialogs)) {
  document.getElementById(id)?.addEventListener("click", show);
}

void start();
