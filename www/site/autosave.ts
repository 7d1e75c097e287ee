// Drawings in local storage. Each tab writes only to a slot of its own, so that neither another
// tab, nor a link, nor an example can overwrite a drawing. docs/sharing.md gives the format.

const SLOT_PREFIX = "polypack.drawing.";
const THIS_TABS_SLOT = "polypack.slot";
export const MOST_OWN_SLOTS = 30;
const MOST_OTHER_SLOTS = 5;

export interface Saved {
  /** The element's state string, which carries the format's version. */
  state: string;
  /** Milliseconds since 1970. */
  time: number;
  /** Whether the user drew or imported it, as opposed to an example or a link left as it was. */
  own: boolean;
}

export interface Slot {
  key: string;
  text: string;
  /** Nothing, if the text is corrupt. */
  saved: Saved | undefined;
}

export class Autosave {
  #slot: Slot | undefined;

  /** The slot to open: this tab's after a reload, and otherwise the newest. */
  resume(): Slot | undefined {
    const [slots, key] = [listSlots(), sessionStorage.getItem(THIS_TABS_SLOT)];
    this.#slot = slots.find((slot) => slot.key === key);
    return this.#slot ?? slots[0];
  }

  /** Leaves the user's own drawing where it is, for another shape is taking its place. */
  leave({ evenIfUnchanged = false } = {}): void {
    if (evenIfUnchanged || this.#slot?.saved?.own !== false) this.#slot = undefined;
  }

  /** Throws if the storage is full or forbidden. */
  save(state: string, own: boolean): void {
    // A duplicated tab starts with the same slot, and shows itself by writing there.
    const slot =
      this.#slot && localStorage.getItem(this.#slot.key) === this.#slot.text
        ? this.#slot
        : undefined;
    if (slot?.saved?.state === state) return;
    const saved = { state, time: Date.now(), own: own || slot?.saved?.own === true };
    const key = slot?.key ?? SLOT_PREFIX + Math.random().toString(36).slice(2);
    const text = JSON.stringify(saved);
    localStorage.setItem(key, text);
    this.#slot = { key, text, saved };
    sessionStorage.setItem(THIS_TABS_SLOT, key);
    if (!slot) forgetOldest();
  }

  /** Whether a change by another tab has touched this tab's slot. */
  isAffectedBy({ key }: StorageEvent): boolean {
    return key !== null && key === this.#slot?.key && localStorage.getItem(key) !== null;
  }
}

/** Newest first, and corrupt ones last. */
export function listSlots(): Slot[] {
  const slots = Object.keys(localStorage)
    .filter((key) => key.startsWith(SLOT_PREFIX))
    .map((key) => {
      const text = localStorage.getItem(key) ?? "";
      return { key, text, saved: parse(text) };
    });
  return slots.sort((a, b) => (b.saved?.time ?? 0) - (a.saved?.time ?? 0));
}

function parse(text: string): Saved | undefined {
  try {
    const { state, time, own } = JSON.parse(text);
    return typeof state === "string" && typeof time === "number"
      ? { state, time, own: own !== false }
      : undefined;
  } catch {
    return undefined;
  }
}

function forgetOldest(): void {
  const slots = listSlots();
  const own = slots.filter((slot) => slot.saved?.own === true).slice(MOST_OWN_SLOTS);
  const others = slots.filter((slot) => slot.saved?.own === false).slice(MOST_OTHER_SLOTS);
  for (const { key } of [...own, ...others]) localStorage.removeItem(key);
}
