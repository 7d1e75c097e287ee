// index.html: the element, and the two things that only a page of its own may use, which are the
// browser's history and its storage.

import { OPENING_EXAMPLE } from "../element/examples.js";
import type { PolypackPlayground } from "../element/playground.js";
import { button, closeWhenLeft, h } from "../element/ui/dom.js";
import { type Action, NEW_TAB, update } from "./autosave.js";
import { showEmbed } from "./embed-dialog.js";
import { present } from "./present.js";
import { showSaved } from "./saved-dialog.js";
import { showShare } from "./share-dialog.js";
import { stateOf } from "./shared-view.js";
import { isFull, listSlots, readSlot, type Slot } from "./slots.js";

const NOT_SAVING = "Your drawing is not being saved, as this browser's storage is";
const FULL = `${NOT_SAVING} full. Under Saved, download your drawings and delete some.`;
const FORBIDDEN = `${NOT_SAVING} turned off. Use Export or Share to keep it.`;
const DAMAGED = "A saved drawing is damaged and could not be opened. It is kept under Saved.";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const warning = document.getElementById("warning") as HTMLElement;

type Fault = string | undefined;

let tab = NEW_TAB;
/** A save that has failed, to be made again when there may be room. */
let unsaved: Action | undefined;
/** Hears how the shape that this page has asked for turns out. */
let onOpened: ((fault?: string) => void) | undefined;

function warn(text: string | undefined): void {
  const dismiss = button("Dismiss", () => warn(undefined));
  warning.replaceChildren(...(text ? [h("span", {}, text), dismiss] : []));
}

function withStorage<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage);
  } catch (error) {
    warn(isFull(error) ? FULL : FORBIDDEN);
    return undefined;
  }
}

function dispatch(action: Action): void {
  // Each reading of the state encodes the whole shape.
  const [snapshot, before] = [{ state: figure.state, drawing: figure.drawingId }, tab];
  if (!snapshot.state || onOpened) return;
  const after = withStorage((storage) => update(tab, action, snapshot, storage));
  tab = after ?? tab;
  if (after === before || action.type === "leave") return;
  if (unsaved && after) warn(undefined);
  unsaved = after ? undefined : action;
  // Once the shape has changed, the link no longer says what is on screen.
  const isLink = action.type === "open" && !action.slot;
  const address = isLink ? location.href : location.pathname + location.search;
  const slot = after?.current?.key ?? null;
  if (history.state?.slot !== slot || (location.hash && !isLink))
    history.replaceState({ slot }, "", address);
}

/** Gives the reason if the shape cannot be shown. */
function open(shape: { state?: string; example?: string }, slot?: Slot): Promise<Fault> {
  Object.assign(figure, shape);
  return new Promise((resolve) => {
    onOpened = (fault) => {
      onOpened = undefined;
      if (!fault) dispatch({ type: "open", slot });
      resolve(fault);
    };
  });
}

async function openSlot(slot: Slot | undefined): Promise<boolean> {
  const fault = slot?.saved && (await open({ state: slot.saved.state }, slot));
  if (fault) warn(DAMAGED);
  return slot?.saved !== undefined && !fault;
}

/** Shows what the present entry of the history stands for. */
async function openEntry(): Promise<void> {
  dispatch({ type: "leave" });
  if (!unsaved) warn(undefined);
  const [before, key] = [{ state: figure.state, slot: tab.current }, history.state?.slot];
  if (key && (await openSlot(withStorage((storage) => readSlot(storage, key))))) return;
  if (location.hash.length > 1) {
    const fault = await open({ state: stateOf(location.hash) });
    if (!fault) return;
    warn(`This link could not be opened: ${fault}.`);
    if (before.state && !(await open({ state: before.state }, before.slot))) return;
  }
  // A new entry opens the newest drawing. One that this page has marked was on the example.
  const slots = withStorage(listSlots) ?? [];
  if (slots.some((slot) => !slot.saved)) warn(DAMAGED);
  const wantsNewest = key !== null || !before.state;
  if (wantsNewest && (await openSlot(slots[0]))) return;
  Object.assign(figure, { mode: "watch", answer: "shown", hints: "shown", stages: "" });
  await open({ example: OPENING_EXAMPLE });
}

figure.addEventListener("polypack-error", ({ detail }) => onOpened?.(detail.message));
figure.addEventListener("polypack-change", ({ detail: { cause } }) => {
  if (cause === "host" && onOpened) return onOpened();
  // With another shape, a teacher's restrictions are over.
  if (cause !== "host") Object.assign(figure, { answer: "shown", hints: "shown", stages: "" });
  if (cause === "host") dispatch({ type: "open" });
  dispatch({ type: "change", own: cause === "edit" || cause === "import" });
});
figure.addEventListener("polypack-attempt", () => dispatch({ type: "attempt" }));

addEventListener("pagehide", () => dispatch({ type: "leave" }));
addEventListener("storage", ({ key }) => key === tab.current?.key && dispatch({ type: "storage" }));
addEventListener("popstate", openEntry);

function openSaved(): void {
  const show = (slot: Slot): void => {
    dispatch({ type: "leave" });
    void openSlot(readSlot(localStorage, slot.key));
  };
  // Deleting may have made room.
  showSaved(show).addEventListener("close", () => unsaved && dispatch(unsaved));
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

const about = document.querySelector("nav details") as HTMLDetailsElement;
closeWhenLeft(about);

const removeOpening = (): void => document.getElementById("opening")?.remove();
for (const name of ["polypack-change", "polypack-error"])
  figure.addEventListener(name, removeOpening);
void openEntry();
