// index.html: the element, and the two things that only a page of its own may use, which are the
// address bar and the storage.

import { OPENING_EXAMPLE } from "../element/examples.js";
import type { PolypackPlayground } from "../element/playground.js";
import { button, h } from "../element/ui/dom.js";
import { Autosave, isFull, listSlots } from "./autosave.js";
import { showEmbed } from "./embed-dialog.js";
import { present } from "./present.js";
import { showSaved } from "./saved-dialog.js";
import { showShare } from "./share-dialog.js";

const NOT_SAVING = "Your drawing is not being saved, as this browser's storage is";
const FULL = `${NOT_SAVING} full. Under Saved, download your drawings and delete some.`;
const FORBIDDEN = `${NOT_SAVING} turned off. Use Export or Share to keep it.`;
const DAMAGED = "A saved drawing is damaged and could not be opened. It is kept under Saved.";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const warning = document.getElementById("warning") as HTMLElement;
const autosave = new Autosave();

/** Whether the shape on screen is one to save, as a link or an example just opened is not. */
let isInUse = false;
/** The attempt last opened or saved. The figure also announces one that it has only opened. */
let knownAttempt: string | null = null;
/** Hears how the shape that this page has asked for turns out. */
let onOpened: ((fault?: string) => void) | undefined;

const attemptIn = (state: string): string | null => new URLSearchParams(state).get("attempt");
const isWarningOfStorage = (): boolean => warning.textContent.startsWith(NOT_SAVING);

function warn(text: string | undefined): void {
  const dismiss = button("Dismiss", () => warn(undefined));
  warning.replaceChildren(...(text ? [h("span", {}, text), dismiss] : []));
}

function withStorage<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    warn(isFull(error) ? FULL : FORBIDDEN);
    return undefined;
  }
}

function save(own: boolean): void {
  withStorage(() => {
    // Each reading of the state encodes the whole shape.
    const { state } = figure;
    if (state) autosave.save(state, own);
    if (isWarningOfStorage()) warn(undefined);
  });
}

function saveChange(own: boolean): void {
  isInUse = true;
  save(own);
  // The link no longer says what is on screen, and a reload must not go back to it.
  if (location.hash) history.replaceState(null, "", location.pathname + location.search);
}

function show(state: string): void {
  knownAttempt = attemptIn(state);
  // A state that is silent on these would inherit them from the exercise before.
  figure.state = `${state}&answer=&stages=`;
}

/** Gives the reason if the shape cannot be shown. */
function open(shape: { state: string } | { example: string }): Promise<string | undefined> {
  if ("state" in shape) show(shape.state);
  else figure.example = shape.example;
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
  // With another shape, the exercise is over.
  if (cause !== "host" && (figure.answer === "hidden" || figure.stages))
    Object.assign(figure, { answer: "shown", stages: "" });
  saveChange(cause === "edit" || cause === "import");
});
figure.addEventListener("polypack-attempt", () => {
  const attempt = attemptIn(figure.state);
  // Someone who has opened a link may look at the run, and the link is still as it came.
  if (attempt === knownAttempt || (attempt === null && !isInUse)) return;
  knownAttempt = attempt;
  saveChange(attempt !== null);
});

// Each edit is saved at once. The step and the view are saved on leaving.
addEventListener("pagehide", () => isInUse && save(false));
addEventListener("storage", (event) => autosave.isAffectedBy(event) && save(true));
addEventListener("hashchange", openLink);

function openSaved(): void {
  // Deleting may have made room.
  showSaved(show).addEventListener("close", () => isWarningOfStorage() && save(false));
}

const buttons: Record<string, () => void> = {
  saved: () => withStorage(openSaved),
  share: () => figure.state && showShare(figure.state),
  embed: () => figure.state && showEmbed(figure),
  present: () => present(figure),
};
for (const [id, act] of Object.entries(buttons)) {
  document.getElementById(id)?.addEventListener("click", act);
}

void start();
