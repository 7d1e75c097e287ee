// Which slot each drawing of this tab is saved in, and the one function that saves.

import { DEFAULTS } from "../element/state/attributes.js";
import { exerciseOf, readLink } from "../element/state/link.js";
import { type Saved, type Slot, writeSlot } from "./slots.js";

/** The figure's state string, and the number that a shape shares with all its edits. */
export interface Snapshot {
  state: string;
  drawing: number;
}

export interface Tab {
  /**
   * By drawing, so that Undo returns to a drawing's own slot. Work belongs to one shape, so a slot
   * that holds some is known by both, and an edit goes to another.
   */
  slots: Record<string, Slot>;
  /** The slot of what is on screen. A link or an example has none until it is changed. */
  current?: Slot | undefined;
  /** The work that was last opened or saved. */
  work: string;
}

export type Action =
  | { type: "open"; slot?: Slot | undefined }
  /** `own` is whether the user has made it, and not just picked it. */
  | { type: "change"; own: boolean }
  | { type: "attempt" }
  /** The tab or its entry in the history is being left, so the step and the view are kept. */
  | { type: "leave" }
  /** Another tab has written to the storage. */
  | { type: "storage" };

/** As links write it. It is saved for a reload, but is nobody's drawing. */
const EMPTY_SHAPE = "BAD717Ul";

export const NEW_TAB: Tab = { slots: {}, work: "" };

/** Throws if the storage is full. */
export function update(tab: Tab, action: Action, figure: Snapshot, storage: Storage): Tab {
  const { shape, settings, attempts } = readLink(figure.state);
  const work = workIn(attempts);
  const [ofDrawing, ofShape] = [`${figure.drawing}`, `${figure.drawing} ${shape}`];
  const slot = tab.slots[ofShape] ?? tab.slots[ofDrawing];
  const stored = slot && storage.getItem(slot.key);
  // Only the student's own move may change the work in a slot.
  const hasOtherWork =
    action.type !== "attempt" &&
    slot?.saved &&
    workIn(readLink(slot.saved.state).attempts) !== work;
  const isIntact = slot !== undefined && stored === slot.text && !hasOtherWork;

  const use = (current: Slot | undefined): Tab => {
    const { [ofDrawing]: _, [ofShape]: hadWork, ...slots } = tab.slots;
    const name = work || hadWork ? ofShape : ofDrawing;
    return { slots: current ? { ...slots, [name]: current } : slots, current, work };
  };
  const write = (fields: Omit<Saved, "state">): Tab =>
    use(writeSlot(storage, { state: figure.state, ...fields }, isIntact ? slot.key : undefined));

  switch (action.type) {
    case "open":
      return use(action.slot);
    case "change": {
      const own = shape !== EMPTY_SHAPE && (action.own || slot?.saved?.own === true);
      return write({ time: Date.now(), own });
    }
    case "attempt":
      // The figure also tells of work that it has only opened and checked.
      return work === tab.work ? tab : write({ time: Date.now(), own: true });
    case "leave": {
      // A student who has had a look at the run comes back to the exercise.
      const isAway = work !== "" && !exerciseOf({ ...DEFAULTS, ...settings });
      const isKept = isAway || slot?.saved?.state === figure.state;
      return isIntact && slot.saved && !isKept ? write(slot.saved) : tab;
    }
    case "storage":
      // It has taken this drawing on, so this tab's version moves to a slot of its own.
      return slot?.saved && stored !== null && !isIntact ? write(slot.saved) : tab;
  }
}

function workIn(attempts: Record<string, string>): string {
  return Object.values(attempts).sort().join();
}
