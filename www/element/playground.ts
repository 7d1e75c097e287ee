// <polypack-playground>: its attributes, its properties and its life cycle.

import { shapeText } from "../api/json.js";
import { loadModule, loadModuleNow } from "../api/module.js";
import type { PackResult, Rings, TileResult } from "../api/types.js";
import { oneLine } from "../api/wasm.js";
import { finishNow } from "../solver/pool.js";
import type { Language } from "../solver/protocol.js";
import { Announcer, resultOf } from "./announcer.js";
import type { Attempt, PolypackEvents } from "./events.js";
import { addLanguage, watchLanguage } from "./languages.js";
import { readOwnText } from "./own-text.js";
import { watchPrinting } from "./printing.js";
import { FigureQuestion } from "./question.js";
import { Session } from "./session.js";
import { SiteAccess } from "./site-access.js";
import { ATTRIBUTE_NAMES, type Name, type Settings } from "./state/attributes.js";
import { readLink } from "./state/link.js";
import { stageOf } from "./state/stages.js";
import type { Action } from "./state/update.js";
import { inTurn } from "./turns.js";
import { upgradeProperties, windowOf } from "./ui/dom.js";
import { Interface } from "./ui/interface.js";
import { Shell } from "./ui/shell.js";

/** How far outside the viewport or a scrolling box a figure starts, to be ready when it is seen. */
const HEAD_START = { rootMargin: "400px", scrollMargin: "400px" };

/** Each of these gives the setting in force, and sets its attribute. */
type Properties = Omit<Settings, "shape" | "example" | "stage" | "step">;

// Frameworks that render on a server import this module where there is no DOM.
const Base = (globalThis.HTMLElement ?? Object) as unknown as new () => HTMLElement & Properties;

/** A live figure. docs/element.md is its reference. */
export class PolypackPlayground extends Base {
  static readonly observedAttributes: string[] = ATTRIBUTE_NAMES;

  /**
   * For a language's script, which may have been loaded before or after this one, in any way.
   * @internal
   */
  static readonly addLanguage = addLanguage;

  readonly #session = new Session();
  readonly #announcer = new Announcer(this);
  readonly #shell = new Shell(this, this.#session);
  readonly #children = new MutationObserver(() => this.#interface && this.#readOwnText());
  /** The attributes that have been set in this task. */
  readonly #justSet = new Set<Name>();
  /** Aborted when the element leaves its document. */
  #connection: AbortController | undefined;
  #interface: Interface | undefined;
  /** The id of the message that says why a worksheet keeps it from starting. */
  #waiting: string | undefined;

  static {
    for (const name of ATTRIBUTE_NAMES) {
      if (Object.hasOwn(PolypackPlayground.prototype, name)) continue;
      Object.defineProperty(PolypackPlayground.prototype, name, {
        get(this: PolypackPlayground): unknown {
          return this.#session.view.settings[name];
        },
        set(this: PolypackPlayground, value: string | number | null): void {
          this.#reflect(name, value);
        },
      });
    }
  }

  /** The latest result, or `null` while there is none for the present shape and options. */
  get result(): PackResult | TileResult | null {
    const { result } = this.#session.view;
    return result ? resultOf(result) : null;
  }

  /** How the student's work stands, in `try` and `quiz` modes. Otherwise `null`. */
  get attempt(): Attempt | null {
    return this.#announcer.attempt(this.#session);
  }

  /** The shape as it was given, or as rings JSON if it was not given as text or has been edited. */
  get shape(): string {
    this.#readOwnText();
    const { state, view } = this.#session;
    const { text } = state.incoming?.origin ?? state.origin;
    return text ?? (view.hasShape ? this.#session.board.drawingJson() : "");
  }
  set shape(shape: string | Rings | null) {
    this.#reflect("shape", shape == null ? null : shapeText(shape));
  }

  /** The shape, options, step, view and all the work on it, as one string fit for a URL's hash. */
  get state(): string {
    const { incoming, drawing } = this.#session.state;
    if (incoming?.cause === "host") return incoming.origin?.state ?? "";
    return drawing ? this.#session.link : "";
  }
  set state(state: string) {
    this.#queue("state", String(state));
  }

  /** The name of the built-in shape on show, if it is one. */
  get example(): string | null {
    const { hasShape, example } = this.#session.view;
    return hasShape ? (example?.name ?? null) : this.getAttribute("example");
  }
  set example(name: string | null) {
    this.#reflect("example", name);
  }

  get stage(): string {
    const { result, place, settings } = this.#session.view;
    return (result && place?.stage.name) ?? stageOf(settings);
  }
  set stage(stage: string | null) {
    // The step that was set for the stage before is no step of this one.
    if (!this.#justSet.has("step")) this.removeAttribute("step");
    this.#reflect("stage", stage);
  }

  /** The step within the stage, from 1. */
  get step(): number {
    const { place, settings } = this.#session.view;
    return place?.step ?? settings.step ?? 1;
  }
  set step(step: number | null) {
    this.#reflect("step", step);
  }

  /**
   * The shape of `state` as text on one line, for Embed. It need not have loaded yet.
   * @internal
   */
  get oneLine(): string {
    return oneLine(readLink(this.state).shape);
  }

  /**
   * What the site's own pages need beyond the public interface.
   * @internal
   */
  readonly site = new SiteAccess(this.#session);

  /**
   * What a worksheet reads and restores.
   * @internal
   */
  readonly question = new FigureQuestion(this.#session);

  /**
   * A worksheet gives the figure to a student, or keeps it waiting, or with neither lets it go.
   * @internal
   */
  assign({ seedPrefix, waiting }: { seedPrefix?: string; waiting?: string }): void {
    if (seedPrefix === this.#session.state.seedPrefix && waiting === this.#waiting) return;
    this.#stop();
    this.#waiting = waiting;
    this.#session.apply("student", seedPrefix);
    // A hand-in needs every shape, in sight or not.
    this.#startSoon();
  }

  next(): void {
    this.#queue("step", 1);
  }

  previous(): void {
    this.#queue("step", -1);
  }

  play(): void {
    this.#queue("play");
  }

  pause(): void {
    this.#queue("pause");
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this, [...ATTRIBUTE_NAMES, "state"]);
    this.#connection?.abort();
    this.#connection = new AbortController();
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    void this.#watchPage(this.#connection.signal);
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort();
    // An element that is only being moved is back by then.
    setTimeout(() => this.isConnected || this.#stop());
  }

  /**
   * A running figure listens to its window, so in another it starts afresh.
   * @internal
   */
  adoptedCallback(): void {
    this.#stop();
  }

  /** @internal */
  attributeChangedCallback(name: Name, _old: string | null, text: string | null): void {
    // `shape` outranks `example`, so it makes way for one that a script asks for later.
    const isLater = this.#session.state.drawing && !this.#justSet.has("shape");
    if (name === "example" && text && isLater) this.removeAttribute("shape");
    this.#justSet.add(name);
    this.#queue("attribute", name, text);
    this.#shell.update();
    if (name === "controls" && text === "lecture" && this.#connection) this.#startSoon();
  }

  /** Changes that are made together, such as a problem and its stage, take effect together. */
  #queue(...action: Action): void {
    this.#session.apply(...action);
    queueMicrotask(() => {
      this.#justSet.clear();
      this.#session.sync();
    });
  }

  #reflect(name: string, value: string | number | null | undefined): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  #readOwnText(): void {
    // More of the shape may be to come, or the sign that Markdown has cut it short.
    if (this.isConnected && !this.nextSibling && this.ownerDocument.readyState === "loading")
      return;
    this.#queue("ownText", readOwnText(this));
  }

  /** Starts the figure when it comes near, or is to be printed. */
  async #watchPage(signal: AbortSignal): Promise<void> {
    const view = windowOf(this);
    this.#shell.connect(signal);
    watchLanguage(this, (language) => this.#setLanguage(language), signal);
    watchPrinting(view, (isPrinting) => this.#print(isPrinting), signal);
    const onParsed = (): unknown => this.#interface && this.#readOwnText();
    view.document.addEventListener("DOMContentLoaded", onParsed, { signal });
    try {
      await loadModule();
    } catch (cause) {
      const message = `Polypack cannot start, as WebAssembly is blocked or missing here. ${cause}`;
      this.#shell.showFailure(message);
      this.#announcer.raise("polypack-error", { message });
      return;
    }
    if (signal.aborted) return;
    const start = (): void => inTurn(() => signal.aborted || this.#start());
    const nearness = new view.IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && start(),
      HEAD_START,
    );
    nearness.observe(this);
    signal.addEventListener("abort", () => nearness.disconnect());
    // A slide appears with no warning, and its figure must be ready for the next click.
    if (this.controls === "lecture" || this.#session.state.seedPrefix) start();
  }

  #print(isPrinting: boolean): void {
    if (isPrinting) {
      try {
        loadModuleNow();
      } catch {
        // The failure to start is reported once, where it is awaited.
        return;
      }
      this.#start();
      this.#session.sync();
      finishNow();
    }
    this.#interface?.setOnPaper(isPrinting);
  }

  /** The interface is built in one language, and so is built again for another. */
  #setLanguage(language: Language): void {
    if (language.id === this.#session.state.language.id) return;
    this.#session.apply("language", language);
    if (!this.#interface && !this.#waiting) return;
    this.#stop();
    this.#startSoon();
  }

  #startSoon(): void {
    loadModule().then(
      () => this.#start(),
      () => {},
    );
  }

  #start(): void {
    if (this.#waiting) this.#shell.showWaiting(this.#session.say(this.#waiting));
    if (this.#interface || this.#waiting || !this.isConnected) return;
    this.#readOwnText();
    const ui = new Interface(this.#session, this.#shell);
    this.#interface = ui;
    this.#announcer.repeat();
    this.#session.start({
      onLook: () => ui.requestUpdate(),
      onUpdate: (before) => {
        ui.follow(before);
        this.#announcer.announce(this.#session, () => this.#shell.caption);
        this.site.tellListeners();
      },
    });
  }

  #stop(): void {
    this.#interface?.dispose();
    this.#interface = undefined;
    this.#session.stop();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "polypack-playground": PolypackPlayground;
  }
  interface GlobalEventHandlersEventMap extends PolypackEvents {}
}
