// Drawings in a browser's storage, one to a slot. docs/sharing.md gives the format.

const PREFIX = "polypack.drawing.";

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

/** Gives the slot's key, which by default is a new one. Throws if the storage is full. */
export function writeSlot(storage: Storage, drawing: Drawing, key = newKey()): string {
  const text = JSON.stringify({ ...drawing, own: true });
  try {
    storage.setItem(key, text);
  } catch {
    // What is nobody's work makes room.
    for (const slot of listSlots(storage))
      if (slot.saved?.own === false) storage.removeItem(slot.key);
    storage.setItem(key, text);
  }
  return key;
}

export function isFull(error: unknown): boolean {
  return error instanceof DOMException && error.name === "QuotaExceededError";
}

function newKey(): string {
  return PREFIX + Math.random().toString(36).slice(2);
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
