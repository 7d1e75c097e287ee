// The Saved dialog.

import { button, download, h, setAvailable } from "../element/ui/dom.js";
import { showDialog } from "./dialog.js";
import { readDrawings, writeDrawings } from "./drawings-file.js";
import { type Drawing, isFull, listSlots, type Slot, writeSlot } from "./slots.js";
import { Thumbnails } from "./thumbnails.js";

const INTRO =
  "Your drawings are kept in this browser. But a browser may clear its storage, so download those that matter.";

const ownSlots = (): Slot[] => listSlots(localStorage).filter(({ saved }) => saved?.own !== false);

interface Playground {
  /** The drawing on screen, if the storage has had no room for it. */
  unsaved: Drawing | undefined;
  isSound(state: string): boolean;
  open(slot: Slot): void;
}

export function showSaved({ unsaved, isSound, open }: Playground): HTMLDialogElement {
  const drawings = (): Drawing[] =>
    [unsaved, ...ownSlots().map(({ saved }) => saved)].filter((it) => it !== undefined);
  const list = h("ul", { class: "saved" });
  const thumbnails = new Thumbnails();
  const outcome = h("p", { role: "status" });
  const picker = h("input", { type: "file", accept: ".json,application/json", hidden: "" });
  const downloadAll = button("Download all", () => {
    if (drawings().length > 0) download("polypack-drawings.json", writeDrawings(drawings()));
  });
  const add = button("Add from a file…", () => picker.click());

  function entry(slot: Slot): HTMLElement {
    const { key, text, saved } = slot;
    const item = h("li");
    // The row stays, so that a second click cannot land on the next drawing's button.
    const remove = button("Delete", () => {
      move(slot, localStorage, sessionStorage);
      redraw();
    });
    const redraw = (): void => {
      const fresh = entry(slot);
      item.replaceWith(fresh);
      fresh.querySelector("button")?.focus();
      setAvailable(downloadAll, drawings().length > 0);
    };
    if (localStorage.getItem(key) === null) {
      const restore = button("Restore", () => {
        if (move(slot, sessionStorage, localStorage)) return redraw();
        outcome.textContent = "The storage is full. Delete another drawing first.";
      });
      remove.style.visibility = "hidden";
      item.append(
        h("p", { class: "deleted" }, "Deleted"),
        h("span", {}, timeOf(saved)),
        restore,
        remove,
      );
      return item;
    }
    if (!saved) {
      const rescue = button("Download", () => download("damaged-drawing.txt", new Blob([text])));
      item.append(h("span", {}, "Damaged"), rescue, remove);
      return item;
    }
    const preview = thumbnails.of(saved.state);
    const show = button("Open", () => {
      dialog.close();
      open(slot);
    });
    item.append(preview, h("span", {}, timeOf(saved)), show, remove);
    return item;
  }

  function relist(): void {
    const deleted = listSlots(sessionStorage).filter(({ key }) => !localStorage.getItem(key));
    list.replaceChildren(...[...ownSlots(), ...deleted].map(entry));
    setAvailable(downloadAll, drawings().length > 0);
  }

  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (file)
      outcome.textContent = await addDrawings(file, isSound).catch((error) => error.message);
    picker.value = "";
    relist();
  });
  relist();
  const actions = h("div", { class: "actions" }, downloadAll, add, picker);
  const dialog = showDialog("Saved drawings", h("p", {}, INTRO), actions, outcome, list);
  return dialog;
}

/** A deleted drawing waits in the tab's own storage. It is deleted even if that has no room. */
function move({ key, text }: Slot, from: Storage, to: Storage): boolean {
  try {
    to.setItem(key, text);
  } catch {
    if (to === localStorage) return false;
  }
  from.removeItem(key);
  return true;
}

function timeOf(saved: Slot["saved"]): string {
  const style = { dateStyle: "medium", timeStyle: "short" } as const;
  return saved ? new Date(saved.time).toLocaleString([], style) : "Damaged";
}

/** Keeps the file's drawings beside those that are here, and says how it went. */
async function addDrawings(file: File, isSound: Playground["isSound"]): Promise<string> {
  const here = new Set(ownSlots().map(({ saved }) => saved?.state));
  const drawings = await readDrawings(file);
  const sound = drawings.filter(({ state }) => isSound(state));
  const fresh = sound.filter(({ state }) => !here.has(state));
  for (const [added, drawing] of fresh.entries()) {
    try {
      writeSlot(localStorage, drawing);
    } catch (error) {
      if (!isFull(error)) throw error;
      return `Added ${added} of ${fresh.length}: the storage is full. Delete some, and add the file again.`;
    }
  }
  const known = sound.length - fresh.length;
  const damaged = drawings.length - sound.length;
  const report = [`Added ${fresh.length} ${fresh.length === 1 ? "drawing" : "drawings"}.`];
  if (known > 0) report.push(`Already here: ${known}.`);
  if (damaged > 0) report.push(`Damaged, and left out: ${damaged}.`);
  return report.join(" ");
}
