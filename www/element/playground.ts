// <polypack-playground>: its attributes, its properties and its life cycle.

import { shapeText } from "../api/json.js";
import { loadModule, loadModuleNow } from "../api/module.js";
import type { PackResult, Rings, TileResult } from "../api/types.js";
import { oneLine } from "../api/wasm.js";
import { finishNow } from "../solver/pool.js";
import type { Attempt, Emit, PolypackEvents } from "./events.js";
import { Origin, SHAPE_ATTRIBUTES } from "./origin.js";
import { watchPrinting } from "./printing.js";
import { Session } from "./session.js";
import {
  DEFAULTS,
  isSetting,
  parseSetting,
  type Settings,
  stageFault,
  stagesFault,
  wantedStage,
} from "./settings.js";
import { readState } from "./state.js";
import { windowOf } from "./ui/dom.js";
import { Figure } from "./ui/figure.js";
import { captionSlot } from "./ui/notes.js";
import { Shell } from "./ui/shell.js";

/** How far outside the viewport or a scrolling box a figure starts, to be ready when it is seen. */
const HEAD_START = { rootMargin: "400px", scrollMargin: "400px" };

// Frameworks that render on a server import this module where there is no DOM.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** A live figure. docs/element.md is its reference. */
export class PolypackPlayground extends Base {
  static readonly observedAttributes: string[] = [...SHAPE_ATTRIBUTES, ...Object.keys(DEFAULTS)];

  readonly #settings: Settings = { ...DEFAULTS };
  readonly #origin = new Origin(this);
  readonly #shell = new Shell(this, this.#settings);
  /** The settings changed since the last flush, each with the fault in its value, if any. */
  readonly #changed = new Map<string, unknown>();
  /** Aborted when the element leaves its document. */
  #connection: AbortController | undefined;
  #session: Session | undefined;
  #figure: Figure | undefined;
  #wantsToPlay = false;
  /** Whether what is on show is only left over, since the host's last shape was refused. */
  #isLeftOver = false;

  /** The latest result, or `null` while there is none for the present shape and options. */
  get result(): PackResult | TileResult | null {
    return this.#loaded?.result ?? null;
  }

  /** How the student's work stands, in `try` and `quiz` modes. Otherwise `null`. */
  get attempt(): Attempt | null {
    // Whoever marks a row of attempts must not take the last one's verdict for a damaged one's.
    return this.#isLeftOver ? null : (this.#loaded?.exercise.attempt ?? null);
  }

  /** The shape as it was given, or as rings JSON if it was not given as text or has been edited. */
  get shape(): string {
    return this.#origin.text ?? this.#loaded?.board.shapeJson() ?? "";
  }
  set shape(shape: string | Rings | null) {
    this.#reflect("shape", shape == null ? null : shapeText(shape));
  }

  /** The shape, options, step and view as one short string, fit for a URL's hash. */
  get state(): string {
    return this.#loaded?.state ?? this.#origin.state ?? "";
  }
  set state(state: string) {
    this.#origin.useState(String(state));
    queueMicrotask(() => this.#flush());
  }

  /** The name of the built-in shape on show, if it is one. */
  get example(): string | null {
    return this.#loaded ? (this.#loaded.example ?? null) : this.getAttribute("example");
  }
  set example(name: string | null) {
    this.#reflect("example", name);
  }

  /** The symbols of a grid that are cells. */
  get filled(): string | null {
    return this.getAttribute("filled");
  }
  set filled(symbols: string | null) {
    this.#reflect("filled", symbols);
  }

  /** The form in which to read the shape's text. By default it is recognised. */
  get format(): string | null {
    return this.getAttribute("format");
  }
  set format(name: string | null) {
    this.#reflect("format", name);
  }

  /** Where the view opens, as in a state string. By default it shows the whole shape. */
  get at(): string | null {
    return this.getAttribute("at");
  }
  set at(camera: string | null) {
    this.#reflect("at", camera);
  }

  /**
   * The shape of `state` as text on one line, for Embed. It need not have loaded yet.
   * @internal
   */
  get oneLine(): string {
    return oneLine(readState(this.state).link);
  }

  get stage(): string {
    const solved = this.#loaded?.resultJson === undefined ? undefined : this.#loaded.place;
    return solved?.stage.name ?? wantedStage(this.#settings);
  }
  set stage(stage: string | null) {
    this.#reflect("stage", stage);
  }

  /** The step within the stage, from 1. */
  get step(): number {
    return this.#session?.place?.step ?? this.#settings.step ?? 1;
  }
  set step(step: number | null) {
    this.#reflect("step", step);
  }

  declare problem: Settings["problem"];
  declare size: Settings["size"];
  declare stages: Settings["stages"];
  declare highlight: Settings["highlight"];
  declare offset: Settings["offset"];
  declare view: Settings["view"];
  declare mode: Settings["mode"];
  declare answer: Settings["answer"];
  declare controls: Settings["controls"];
  declare theme: Settings["theme"];
  declare gestures: Settings["gestures"];

  // Each of those reads its setting and writes its attribute.
  static {
    for (const name of Object.keys(DEFAULTS).filter(isSetting)) {
      if (Object.hasOwn(PolypackPlayground.prototype, name)) continue;
      Object.defineProperty(PolypackPlayground.prototype, name, {
        get(this: PolypackPlayground): unknown {
          return this.#settings[name];
        },
        set(this: PolypackPlayground, value: string | number | null): void {
          this.#reflect(name, value);
        },
      });
    }
  }

  next(): void {
    this.#figure?.player.go(this.#figure.player.index + 1);
  }

  previous(): void {
    this.#figure?.player.go(this.#figure.player.index - 1);
  }

  play(): void {
    this.#wantsToPlay = !this.#figure;
    this.#figure?.player.play();
  }

  pause(): void {
    this.#wantsToPlay = false;
    this.#figure?.player.pause();
  }

  /** @internal */
  connectedCallback(): void {
    // A property set before the element was defined hides its accessor.
    for (const name of [...PolypackPlayground.observedAttributes, "state"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    this.#connection?.abort();
    this.#connection = new AbortController();
    void this.#watchPage(this.#connection.signal);
    this.#origin.watch(() => this.#flush());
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
    if (this.#session) this.#stop();
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    if (isSetting(name)) this.#changeSetting(name, text);
    else this.#origin.useAttribute(name, !!this.#session);
    // Changes made together, such as a problem and its stage, take effect together.
    queueMicrotask(() => this.#flush());
  }

  /** The session, once it holds the shape last asked for. */
  get #loaded(): Session | undefined {
    return !this.#origin.isPending && this.#session?.hasShape ? this.#session : undefined;
  }

  readonly #emit: Emit = (name, detail) => {
    if (name === "polypack-change" || name === "polypack-attempt") this.#isLeftOver = false;
    if ("cause" in detail && detail.cause !== "host") this.#origin.supersede();
    if ("caption" in detail && this.#session) {
      const caption = this.#shell.ownCaption(captionSlot(this.#session)) ?? detail.caption;
      Object.assign(detail, { caption });
    }
    const event = new CustomEvent(name, { detail, bubbles: true, composed: true });
    if (typeof detail === "function") Object.defineProperty(event, "detail", { get: detail });
    this.dispatchEvent(event);
  };

  #reflect(name: string, value: string | number | null | undefined): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  #changeSetting(name: keyof Settings, text: string | null): void {
    if (name === "stage" && !this.#changed.has("step")) this.#settings.step = undefined;
    try {
      Object.assign(this.#settings, parseSetting(name, text));
      this.#changed.set(name, undefined);
    } catch (fault) {
      this.#changed.set(name, fault);
    }
    this.#shell.update();
  }

  /** Starts the figure when it comes near, or is to be printed. */
  async #watchPage(signal: AbortSignal): Promise<void> {
    const view = windowOf(this);
    this.#shell.connect(signal);
    watchPrinting(view, (isPrinting) => this.#print(isPrinting), signal);
    try {
      await loadModule();
    } catch (cause) {
      const message = `Polypack cannot start, as WebAssembly is blocked or missing here. ${cause}`;
      this.#shell.showFailure(message);
      this.#emit("polypack-error", { message });
      return;
    }
    if (signal.aborted) return;
    const nearness = new view.IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && this.#start(),
      HEAD_START,
    );
    nearness.observe(this);
    signal.addEventListener("abort", () => nearness.disconnect());
    // A slide appears with no warning, and its figure must be ready for the next click.
    if (this.#settings.controls === "lecture") this.#start();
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
      this.#flush();
      finishNow();
    }
    this.#figure?.setOnPaper(isPrinting);
  }

  #start(): void {
    if (this.#session || !this.isConnected) return;
    this.#session = new Session(this.#settings, this.#emit);
    this.#figure = new Figure(this.#session, this.#shell);
    this.#flush();
    if (this.#wantsToPlay) this.play();
  }

  /** Frees everything, but keeps the drawing for the element's return. */
  #stop(): void {
    if (this.#loaded) this.#origin.useState(this.#loaded.state);
    this.#origin.isPending = true;
    this.#figure?.dispose();
    this.#session?.dispose();
    this.#session = this.#figure = undefined;
  }

  /** Passes what has changed to the running figure. */
  #flush(): void {
    const session = this.#session;
    if (!session || (this.#changed.size === 0 && !this.#origin.isPending)) return;
    const changed = new Map(this.#changed);
    this.#changed.clear();
    const isNewScene = this.#origin.isPending || changed.has("controls");
    if (isNewScene || session.notice?.isError) session.tell(undefined);
    this.#isLeftOver ||= this.#origin.isPending;

    let wanted = this.#settings;
    try {
      const arrival = this.#origin.take();
      wanted = { ...wanted, ...arrival?.settings };
      if (arrival) session.load(arrival).catch((error) => session.report(error));
    } catch (fault) {
      changed.set("shape", fault);
    }
    if (changed.has("stage")) changed.set("stage", changed.get("stage") ?? stageFault(wanted));
    if (changed.has("stages")) changed.set("stages", changed.get("stages") ?? stagesFault(wanted));
    session.set(changed.has("view") ? { view: this.#settings.view } : {});
    for (const fault of changed.values()) if (fault) session.report(fault);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "polypack-playground": PolypackPlayground;
  }
  interface GlobalEventHandlersEventMap extends PolypackEvents {}
}
