// Drawings in a browser's storage, one to a slot. docs/sharing.md gives the format.

const PREFIX = "polypack.drawing.";
/** The user's own drawings are never dropped. Examples and links are kept only for a while. */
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
  /** The drawing's identity, to which an entry of the browser's history refers too. */
  key: string;
  text: string;
  /** Nothing, if the text is corrupt. */
  saved: Saved | undefined;
}

export function readSlot(storage: Storage, key: string): Slot | undefined {
  const text = storage.getItem(key);
  return text === null ? undefined : { key, text, saved: parse(text) };
}

/** Newest first, and corrupt ones last. */
export function listSlots(storage: Storage): Slot[] {
  return Array.from({ length: storage.length }, (_, index) => `${storage.key(index)}`)
    .flatMap((key) => (key.startsWith(PREFIX) && readSlot(storage, key)) || [])
    .sort((a, b) => (b.saved?.time ?? 0) - (a.saved?.time ?? 0));
}

/** Without a key it takes a new slot. Throws if the storage is full. */
export function writeSlot(storage: Storage, saved: Saved, key?: string): Slot {
  const text = JSON.stringify(saved);
  const slot = { key: key ?? PREFIX + Math.random().toString(36).slice(2), text, saved };
  try {
    storage.setItem(slot.key, text);
  } catch {
    dropOthers(storage, 0);
    storage.setItem(slot.key, text);
  }
  if (!key) dropOthers(storage, MOST_OTHER_SLOTS);
  return slot;
}

export function isFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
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

/** Drops all but the newest of the slots that hold no work of the user's. */
function dropOthers(storage: Storage, kept: number): void {
  const others = listSlots(storage).filter((slot) => slot.saved?.own === false);
  for (const { key } of others.slice(kept)) storage.removeItem(key);
}
