// Keeps the playground's figure: the screen in the history, and the user's work under Saved.

import { OPENING_EXAMPLE } from "../element/examples.js";
import type { PolypackPlayground } from "../element/playground.js";
import type { Snapshot } from "../element/site-access.js";
import { type Cause, isOwn, NEW_TAB, opened, save, slotOf } from "./autosave.js";
import { keepScreen, type Screen, screenOfEntry, screenOfTab } from "./screen.js";
import { stateOf } from "./shared-view.js";
import { type Drawing, isFull, listSlots, type Slot } from "./slots.js";

const NOT_SAVING = "Your drawing is not being saved, as this browser's storage is";
const FULL = `${NOT_SAVING} full. Under Saved, download your drawings and delete some.`;
const FORBIDDEN = `${NOT_SAVING} turned off. Use Export or Share to keep it.`;
const DAMAGED = "A saved drawing is damaged and could not be opened. It is kept under Saved.";

/** Safari lets a page write its history 100 times in 10 seconds. */
const MILLISECONDS_BETWEEN_LOOKS = 150;

type Fault = string | undefined;

export class Keeper {
  readonly #figure: PolypackPlayground;
  readonly #warn: (text: string | undefined) => void;
  #tab = NEW_TAB;
  #screen: Screen | undefined;
  /** Whether the address holds the link that is on screen. */
  #showsLink = false;
  /** A save that has failed, to be made again when there may be room. */
  #failedSave: Cause | undefined;
  /** The shape that this page has asked for, until it is known how that has turned out. */
  #opening: { screen: Screen | undefined; resolve(fault: Fault): void } | undefined;
  #timer: number | undefined;

  constructor(figure: PolypackPlayground, warn: (text: string | undefined) => void) {
    this.#figure = figure;
    this.#warn = warn;
    figure.site.addListener(() => this.#keepSoon());
    figure.addEventListener("polypack-error", ({ detail }) => this.#endOpening(detail.message));
    figure.addEventListener("polypack-change", ({ detail }) => this.#onChange(detail.cause));
    figure.addEventListener("polypack-attempt", () => this.keep("attempt"));
    addEventListener("storage", () => this.keep("storage"));
    // A page that the browser has kept frozen has heard nothing of other tabs.
    addEventListener("pageshow", () => this.keep("storage"));
    for (const name of ["beforeunload", "pagehide"]) addEventListener(name, () => this.keep());
    addEventListener("popstate", () => this.openEntry());
  }

  /** The user's drawing on screen, if the storage has refused it. */
  get unsaved(): Drawing | undefined {
    const state = this.#failedSave && this.#screen?.state;
    return state ? { state, time: Date.now() } : undefined;
  }

  /** Shows what the present entry of the history stands for. */
  async openEntry(): Promise<void> {
    const before = this.#screen ?? screenOfTab();
    const entry = screenOfEntry();
    const link = location.hash.length > 1 ? stateOf(location.hash) : undefined;
    if (!this.#failedSave) this.#warn(undefined);
    this.#showsLink = link !== undefined;
    if (entry && !(await this.#open(entry))) return;
    if (link) {
      const fault = await this.#open({ state: link, isOwn: false });
      if (!fault) return;
      this.#warn(`This link could not be opened: ${fault}.`);
      this.#showsLink = false;
    }
    if (before && !(await this.#open(before))) return;

    const slots = this.withStorage(listSlots) ?? [];
    if (slots.some((slot) => !slot.saved)) this.#warn(DAMAGED);
    for (const slot of slots) if (await this.#openSlot(slot)) return;
    await this.#open(undefined);
  }

  /** Shows a saved drawing. If that is damaged, the present one stays. */
  async openSaved(slot: Slot): Promise<void> {
    this.keep();
    const before = this.#screen;
    this.#showsLink = false;
    if (!(await this.#openSlot(slot))) await this.#open(before);
  }

  keep(cause: Cause = "change"): void {
    const snapshot = this.#figure.site.snapshot;
    if (!snapshot || this.#opening) return;
    this.#save(cause, snapshot);
    const own = isOwn(this.#tab, snapshot);
    this.#screen = { state: snapshot.state, isOwn: own, slot: slotOf(this.#tab, snapshot) };
    // Once the shape or the work has changed, the link no longer says what is on screen.
    if (own) this.#showsLink = false;
    const address = this.#showsLink ? location.href : location.href.replace(/#.*/, "");
    if (!keepScreen(this.#screen, address)) this.#keepSoon();
  }

  withStorage<T>(action: (storage: Storage) => T): T | undefined {
    try {
      return action(localStorage);
    } catch (error) {
      this.#warn(isFull(error) ? FULL : FORBIDDEN);
      return undefined;
    }
  }

  #keepSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.keep();
    }, MILLISECONDS_BETWEEN_LOOKS);
  }

  #save(cause: Cause, snapshot: Snapshot): void {
    const failed = this.#failedSave;
    const fullCause = failed === "attempt" ? failed : cause;
    try {
      this.#tab = save(this.#tab, fullCause, snapshot, localStorage);
      this.#failedSave = undefined;
      if (failed) this.#warn(undefined);
    } catch (error) {
      // A step or a view that does not fit is no loss, and a warning is given once for each change.
      if (!isOwn(this.#tab, snapshot) || slotOf(this.#tab, snapshot)) return;
      if (!failed || snapshot.state !== this.#screen?.state)
        this.#warn(isFull(error) ? FULL : FORBIDDEN);
      this.#failedSave = fullCause;
    }
  }

  #onChange(cause: string): void {
    const snapshot = this.#figure.site.snapshot;
    const screen = this.#opening?.screen;
    const asked = screen?.state === snapshot?.origin ? screen : undefined;
    if (!asked && cause !== "edit") this.#showsLink = false;
    if (snapshot && cause !== "edit") {
      const own = asked?.isOwn ?? cause === "import";
      this.#tab = opened(this.#tab, snapshot, own, asked?.slot);
    }
    this.#endOpening(undefined);
    this.keep();
  }

  /** Gives the reason if it cannot be shown. With no screen, it shows the opening example. */
  #open(screen: Screen | undefined): Promise<Fault> {
    if (screen) this.#figure.state = screen.state;
    else this.#figure.example = OPENING_EXAMPLE;
    return new Promise((resolve) => {
      this.#opening = { screen, resolve };
    });
  }

  #endOpening(fault: Fault): void {
    this.#opening?.resolve(fault);
    this.#opening = undefined;
  }

  async #openSlot({ key, saved }: Slot): Promise<boolean> {
    if (!saved) return false;
    const slot = saved.own ? key : undefined;
    const fault = await this.#open({ state: saved.state, isOwn: saved.own, slot });
    if (fault) this.#warn(DAMAGED);
    return !fault;
  }
}
