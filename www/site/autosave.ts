// Drawings in local storage. Each tab writes only to a slot of its own, so that neither another
// tab, nor a link, nor an example can overwrite a drawing. docs/sharing.md gives the format.

const SLOT_PREFIX = "polypack.drawing.";
const THIS_TABS_SLOT = "polypack.slot";
/** The user's own drawings are never dropped. Examples and links are kept only for a reload. */
const MOST_OTHER_SLOTS = 5;

export interface Drawing {
  /** The element's state string, which carries the format's version. */
  state: string;
  /** Milliseconds since 1970. */
  time: number;
}

export interface Saved extends Drawing {
  /** Whether it holds the user's work, as opposed to an example or a link left as it was. */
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
  /** Whether there is work of the user's that a save has failed to keep. */
  #isOwed = false;

  /** The slot to open: this tab's after a reload, and otherwise the newest. */
  resume(): Slot | undefined {
    const [slots, key] = [listSlots(), sessionStorage.getItem(THIS_TABS_SLOT)];
    this.#slot = slots.find((slot) => slot.key === key);
    return this.#slot ?? slots[0];
  }

  /** Leaves the user's own drawing where it is, for another shape is taking its place. */
  leave({ evenIfUnchanged = false } = {}): void {
    if (evenIfUnchanged || this.#slot?.saved?.own !== false) this.#slot = undefined;
    this.#isOwed = false;
  }

  /** Throws if the storage is full or forbidden. */
  save(state: string, own: boolean): void {
    this.#isOwed ||= own;
    // A duplicated tab starts with the same slot, and shows itself by writing there.
    let slot =
      this.#slot && localStorage.getItem(this.#slot.key) === this.#slot.text
        ? this.#slot
        : undefined;
    // A look at the timeline must not cost a student the attempt, nor must other work.
    if (slot?.saved?.own && leavesAttempt(slot.saved.state, state)) {
      if (!this.#isOwed) return;
      slot = undefined;
    }
    if (slot?.saved?.state !== state) {
      const isOwn = this.#isOwed || slot?.saved?.own === true;
      this.#slot = write({ state, time: Date.now(), own: isOwn }, slot?.key);
      sessionStorage.setItem(THIS_TABS_SLOT, this.#slot.key);
      if (!slot) forgetOthers(MOST_OTHER_SLOTS);
    }
    this.#isOwed = false;
  }

  /** Whether a change by another tab has touched this tab's slot. */
  isAffectedBy({ key }: StorageEvent): boolean {
    return key !== null && key === this.#slot?.key && localStorage.getItem(key) !== null;
  }
}

/** Adds a drawing of the user's. Throws if the storage is full or forbidden. */
export function keep(drawing: Drawing): void {
  write({ ...drawing, own: true });
}

export function isFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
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

function leavesAttempt(saved: string, next: string): boolean {
  const [before, after] = [new URLSearchParams(saved), new URLSearchParams(next)];
  const differs = (field: string): boolean => before.get(field) !== after.get(field);
  const question = before.get("mode") === "quiz" ? ["stage", "step"] : [];
  return before.has("attempt") && ["shape", "problem", "mode", ...question].some(differs);
}

function write(saved: Saved, key = SLOT_PREFIX + Math.random().toString(36).slice(2)): Slot {
  const text = JSON.stringify(saved);
  try {
    localStorage.setItem(key, text);
  } catch {
    forgetOthers(0);
    localStorage.setItem(key, text);
  }
  return { key, text, saved };
}

/** Drops all but the newest of the slots that hold no work of the user's. */
function forgetOthers(kept: number): void {
  const others = listSlots().filter((slot) => slot.saved?.own === false);
  for (const { key } of others.slice(kept)) localStorage.removeItem(key);
}
