// The Saved dialog.

import { button, download, h, setAvailable } from "../element/ui/dom.js";
import { isFull, keep, listSlots, type Slot } from "./autosave.js";
import { showDialog } from "./dialog.js";
import { readDrawings, writeDrawings } from "./drawings-file.js";

const INTRO =
  "Your drawings stay in this browser until you delete them. But a browser may clear its storage, so download those that matter.";

const ownSlots = (): Slot[] => listSlots().filter(({ saved }) => saved?.own !== false);

export function showSaved(open: (state: string) => void): HTMLDialogElement {
  const list = h("ul", { class: "saved" });
  const outcome = h("p", { role: "status" });
  const picker = h("input", { type: "file", accept: ".json,application/json", hidden: "" });
  const downloadAll = button("Download all", () => {
    const drawings = ownSlots().flatMap(({ saved }) => saved ?? []);
    if (drawings.length > 0) download("polypack-drawings.json", writeDrawings(drawings));
  });
  const add = button("Add from a file…", () => picker.click());

  function entry({ key, text, saved }: Slot): HTMLElement {
    const item = h("li");
    const remove = button("Delete", () => {
      localStorage.removeItem(key);
      (item.nextElementSibling?.querySelector("button") ?? add).focus();
      item.remove();
      setAvailable(downloadAll, list.childElementCount > 0);
    });
    if (!saved) {
      const rescue = button("Download", () => download("damaged-drawing.txt", new Blob([text])));
      item.append(h("span", {}, "Damaged"), rescue, remove);
      return item;
    }
    const preview = h("polypack-playground", { controls: "none" });
    preview.state = saved.state.replace(/&at=[^&]*/, "");
    const when = new Date(saved.time).toLocaleString([], {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const show = button("Open", () => {
      dialog.close();
      open(saved.state);
    });
    item.append(preview, h("span", {}, when), show, remove);
    return item;
  }

  function relist(): void {
    list.replaceChildren(...ownSlots().map(entry));
    setAvailable(downloadAll, list.childElementCount > 0);
  }

  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (file) outcome.textContent = await addDrawings(file).catch((error) => error.message);
    picker.value = "";
    relist();
  });
  relist();
  const actions = h("div", { class: "actions" }, downloadAll, add, picker);
  const dialog = showDialog("Saved drawings", h("p", {}, INTRO), actions, outcome, list);
  return dialog;
}

/** Keeps the file's drawings beside those that are here, and says how it went. */
async function addDrawings(file: File): Promise<string> {
  const here = new Set(ownSlots().map(({ saved }) => saved?.state));
  const drawings = await readDrawings(file);
  const fresh = drawings.filter(({ state }) => !here.has(state));
  for (const [added, drawing] of fresh.entries()) {
    try {
      keep(drawing);
    } catch (error) {
      if (!isFull(error)) throw error;
      return `Added ${added} of ${fresh.length}: the storage is full. Delete some, and add the file again.`;
    }
  }
  const rest = drawings.length - fresh.length;
  const added = `Added ${fresh.length} ${fresh.length === 1 ? "drawing" : "drawings"}.`;
  return rest > 0 ? `${added} Already here: ${rest}.` : added;
}
