// <polypack-playground>: attributes, properties and the life cycle.

import { shapeText } from "../api/json.js";
import { loadModule } from "../api/module.js";
import type { PackResult, Rings, TileResult } from "../api/types.js";
import { arrivalOfExample, arrivalOfState, arrivalOfText } from "./arrivals.js";
import type { PolypackEvents } from "./events.js";
import { OPENING_EXAMPLE } from "./examples.js";
import { type Arrival, type Emit, Session } from "./session.js";
import { DEFAULTS, isSetting, parseSetting, type Settings, STAGES } from "./settings.js";
import { Figure } from "./ui/figure.js";
import { Shell } from "./ui/shell.js";

/** How far outside the viewport a figure starts, so that it is ready when it scrolls in. */
const HEAD_START = "400px";

// Frameworks that render on a server import this module where there is no DOM.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** A live figure. docs/embedding.md is its reference. */
export class PolypackPlayground extends Base {
  static readonly observedAttributes: string[] = [
    "shape",
    "example",
    "filled",
    ...Object.keys(DEFAULTS),
  ];

  readonly #settings: Settings = { ...DEFAULTS };
  readonly #shell = new Shell(this);
  readonly #nearness = new IntersectionObserver(
    (entries) => entries.some((entry) => entry.isIntersecting) && void this.#start(),
    { rootMargin: HEAD_START },
  );
  readonly #ownText = new MutationObserver(() =>
    this.#reloadIf(!this.hasAttribute("shape") && !this.hasAttribute("example")),
  );

  #session: Session | undefined;
  #figure: Figure | undefined;
  /** Where the next shape comes from. By default the attributes and the text decide. */
  #origin: "shape" | "example" | { state: string } | undefined;
  #needsShape = true;
  #wantsToPlay = false;
  /** The attributes set since the last flush, and the faults found in them. */
  readonly #changed = new Map<string, unknown>();

  /** The latest result, or `null` while there is none for the present shape and options. */
  get result(): PackResult | TileResult | null {
    return this.#needsShape ? null : (this.#session?.result ?? null);
  }

  /** The shape as it was given, or as rings JSON once it has been changed in the figure. */
  get shape(): string {
    const given =
      this.getAttribute("shape") ?? (this.hasAttribute("example") ? "" : (this.textContent ?? ""));
    const isGiven = this.#needsShape || (!this.#isOwnShape && given.trim() !== "");
    return isGiven || !this.#session ? given : this.#session.board.shapeJson();
  }
  set shape(shape: string | Rings | null) {
    this.#reflect("shape", shape == null ? null : shapeText(shape));
  }
  #isOwnShape = false;

  /** The shape, options, step and view as one short string, fit for a URL's hash. */
  get state(): string {
    if (this.#session && !this.#needsShape && this.#session.board.revision() > 0)
      return this.#session.state;
    return typeof this.#origin === "object" ? this.#origin.state : "";
  }
  set state(state: string) {
    this.#origin = { state: String(state) };
    this.#reloadIf(true);
  }

  /** The name of the built-in shape on show, if it is one. */
  get example(): string | null {
    const isSettled = this.#session && !this.#needsShape && !this.#session.isLoading;
    return isSettled ? (this.#session?.example ?? null) : this.getAttribute("example");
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

  get stage(): string {
    const fallback = this.#settings.problem === "squares" ? "tiling" : "packing";
    return (this.result && this.#session?.place?.stage.name) ?? this.#settings.stage ?? fallback;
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
  declare offset: Settings["offset"];
  declare view: Settings["view"];
  declare mode: Settings["mode"];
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
    this.#shell.update(this.#settings);
    this.#nearness.observe(this);
    this.#ownText.observe(this, { childList: true, characterData: true, subtree: true });
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#nearness.unobserve(this);
    // An element that is only being moved is back by then.
    setTimeout(() => this.isConnected || this.#stop());
  }

  /** @internal */
  attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
    this.#changed.set(name, undefined);
    if (isSetting(name)) {
      try {
        Object.assign(this.#settings, parseSetting(name, text));
      } catch (fault) {
        this.#changed.set(name, fault);
      }
      if (name === "stage" && !this.#changed.has("step")) this.#settings.step = undefined;
      this.#shell.update(this.#settings);
    } else if (name !== "filled") {
      // Once the figure runs, the attribute set last wins.
      this.#origin = this.#session && text !== null ? (name as "shape" | "example") : undefined;
    }
    this.#reloadIf(!isSetting(name));
  }

  #reflect(name: string, value: string | number | null | undefined): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, String(value));
  }

  /** Changes made together, such as a problem and its stage, take effect together. */
  #reloadIf(condition: boolean): void {
    this.#needsShape ||= condition;
    queueMicrotask(() => this.#flush());
  }

  readonly #emit: Emit = (name, detail) => {
    if (name === "polypack-change")
      this.#isOwnShape ||= "cause" in detail && detail.cause !== "host";
    this.dispatchEvent(new CustomEvent(name, { detail, bubbles: true, composed: true }));
  };

  async #start(): Promise<void> {
    try {
      await loadModule();
    } catch (cause) {
      const message = `Polypack cannot start, as WebAssembly is blocked or missing here. ${cause}`;
      this.#shell.showFailure(message);
      this.#emit("polypack-error", { message });
      return;
    }
    if (this.#session || !this.isConnected) return;
    this.#session = new Session(this.#settings, this.#emit);
    this.#figure = new Figure(this.#session, this.#shell);
    this.#flush();
    if (this.#wantsToPlay) this.play();
  }

  /** Frees everything, but keeps the drawing for the element's return. */
  #stop(): void {
    if (!this.#session) return;
    const { state } = this;
    if (state && !this.#needsShape && !this.#session.isLoading) this.#origin = { state };
    this.#needsShape = true;
    this.#figure?.dispose();
    this.#session.dispose();
    this.#session = this.#figure = undefined;
  }

  #flush(): void {
    const session = this.#session;
    if (!session || (this.#changed.size === 0 && !this.#needsShape)) return;
    const changed = new Map(this.#changed);
    this.#changed.clear();
    if (session.notice?.isError) session.tell(undefined);

    let { problem } = this.#settings;
    try {
      const arrival = this.#needsShape ? this.#arrival() : undefined;
      problem = arrival?.settings?.problem ?? problem;
      if (arrival) session.load(arrival).catch((error) => session.report(error));
    } catch (error) {
      session.report(error);
    }
    this.#needsShape = false;

    const { stage, view } = this.#settings;
    if (changed.has("stage") && stage && !STAGES[problem].includes(stage)) {
      changed.set(
        "stage",
        `for ${problem}, stage must be one of ${STAGES[problem].join(", ")}, not "${stage}"`,
      );
    }
    session.set(changed.has("view") ? { view } : {});
    for (const fault of changed.values()) if (fault) session.report(fault);
  }

  #arrival(): Arrival {
    const origin = this.#origin;
    this.#isOwnShape = typeof origin === "object";
    if (typeof origin === "object") return arrivalOfState(origin.state);
    const [shape, example] = [this.getAttribute("shape"), this.getAttribute("example")];
    const ownText = this.textContent?.trim() ? this.textContent : null;
    const text = origin === "example" ? null : (shape ?? (example === null ? ownText : null));
    if (text !== null) return arrivalOfText(text, this.filled ?? undefined);

    // The example's own options give way to the element's.
    this.#isOwnShape = true;
    const arrival = arrivalOfExample(example || OPENING_EXAMPLE, "host");
    const options = Object.entries(arrival.settings ?? {}).filter(
      ([name]) => !this.hasAttribute(name),
    );
    return { ...arrival, settings: Object.fromEntries(options) };
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "polypack-playground": PolypackPlayground;
  }
  interface GlobalEventHandlersEventMap extends PolypackEvents {}
}
