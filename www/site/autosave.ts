// Which slot of Saved each drawing of this tab is in, and the one function that saves. Saved holds
// only the user's own work. What is merely on screen is kept by screen.ts.

import type { Snapshot } from "../element/site-access.js";
import { DEFAULTS } from "../element/state/attributes.js";
import { exerciseOf, readLink } from "../element/state/link.js";
import { readSlot, writeSlot } from "./slots.js";

/** What a state holds, apart from how it is looked at. */
interface Content {
  shape: string;
  work: string;
}

/** A slot, and what this tab last found or put there. */
interface Home extends Content {
  key: string;
}

export interface Tab {
  /**
   * By drawing, so that Undo returns to a drawing's own slot. Work belongs to one shape, so a slot
   * that holds some is known by both, and an edit goes to another.
   */
  homes: Record<string, Home | undefined>;
  /** How each example or link came. For as long as it is like that, it is nobody's work. */
  given: Record<number, Content | undefined>;
}

/** Why there may be something to save: a move in an exercise, another tab, or any other change. */
export type Cause = "attempt" | "storage" | "change";

export const NEW_TAB: Tab = { homes: {}, given: {} };

/** The tab's record of a drawing that has been opened. It needs no storage. */
export function opened(tab: Tab, figure: Snapshot, isOwn: boolean, key?: string): Tab {
  const content = contentOf(figure.state);
  const given = { ...tab.given, [figure.drawing]: isOwn ? undefined : content };
  // A file that is opened twice takes one slot.
  const known = key ?? (isOwn ? slotOf(tab, figure) : undefined);
  return withHome({ ...tab, given }, figure, known ? { ...content, key: known } : undefined);
}

/** Brings Saved up to what is on screen. Throws if the storage is full. */
export function save(tab: Tab, cause: Cause, figure: Snapshot, storage: Storage): Tab {
  if (figure.isEmpty) return tab;
  const content = contentOf(figure.state);
  const home = homeOf(tab, figure);
  const slot = home && readSlot(storage, home.key);
  const isUntouched = slot?.saved !== undefined && holds(slot.saved.state, home);
  // Only the student's own move may change the work in a slot.
  const mayReplace = isUntouched && (cause === "attempt" || home?.work === content.work);
  const ownKey = mayReplace ? home?.key : undefined;

  if (!isOwn(tab, figure)) {
    if (ownKey) storage.removeItem(ownKey);
    return withHome(tab, figure, undefined);
  }
  const write = (time: number): Tab => {
    const key = writeSlot(storage, { state: figure.state, time }, ownKey);
    return withHome(tab, figure, { ...content, key });
  };
  if (!isSame(content, home)) return write(Date.now());

  // A drawing that the user has deleted stays so, until it is changed.
  if (!slot) return tab;
  // Another tab has taken the slot on, so this version moves to one of its own.
  if (!isUntouched) return write(Date.now());
  const isNews = cause !== "storage" && slot.saved?.state !== figure.state;
  return isNews && !isAwayFromWork(figure.state) ? write(slot.saved?.time ?? 0) : tab;
}

/** Whether it is the user's work, and not an example or a link as that came. */
export function isOwn(tab: Tab, figure: Snapshot): boolean {
  return !isSame(contentOf(figure.state), tab.given[figure.drawing]);
}

/** The slot that holds what is on screen, if one does. */
export function slotOf(tab: Tab, figure: Snapshot): string | undefined {
  const home = homeOf(tab, figure);
  return isSame(contentOf(figure.state), home) ? home?.key : undefined;
}

function holds(state: string, content: Content | undefined): boolean {
  try {
    return isSame(contentOf(state), content);
  } catch {
    return false;
  }
}

function contentOf(state: string): Content {
  const { shape, attempts } = readLink(state);
  return { shape, work: Object.values(attempts).sort().join() };
}

function isSame(content: Content, other: Content | undefined): boolean {
  return content.shape === other?.shape && content.work === other.work;
}

/** Saved goes on opening at the exercise, though its student has had a look at the run. */
function isAwayFromWork(state: string): boolean {
  const { settings, attempts } = readLink(state);
  return Object.keys(attempts).length > 0 && !exerciseOf({ ...DEFAULTS, ...settings });
}

function homeOf({ homes }: Tab, { drawing, state }: Snapshot): Home | undefined {
  return homes[`${drawing} ${contentOf(state).shape}`] ?? homes[drawing];
}

function withHome(tab: Tab, { drawing, state }: Snapshot, home: Home | undefined): Tab {
  const ofShape = `${drawing} ${contentOf(state).shape}`;
  const homes = { ...tab.homes };
  // After an undo to a shape with work, the later edit keeps its slot, and is no longer followed.
  homes[drawing] = home?.work ? undefined : home;
  homes[ofShape] = home?.work ? home : undefined;
  return { ...tab, homes };
}
