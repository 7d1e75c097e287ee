// Where an element's shape comes from: an attribute, its own text, or a state string.

import { arrivalOfExample, arrivalOfState, arrivalOfText } from "./arrivals.js";
import { OPENING_EXAMPLE } from "./examples.js";
import { readOwnText } from "./own-text.js";
import type { Arrival } from "./session.js";
import { readCamera } from "./state.js";

/** The attributes that say which shape to show, how to read it, and where to look. */
export const SHAPE_ATTRIBUTES = ["shape", "example", "filled", "format", "at"] as const;

export class Origin {
  /** Whether the running figure has yet to be given the shape. */
  isPending = true;
  /** A state string, which outranks the attributes until one of them is set again. */
  state: string | undefined;

  readonly #element: HTMLElement;
  readonly #children = new MutationObserver(() => this.#rereadOwnText());
  #ownTextSeen = "";
  #onOwnText = (): void => {};
  #prefersExample = false;
  #isSuperseded = false;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** The shape's text, if it was given as text and has not been changed in the figure since. */
  get text(): string | undefined {
    if (this.state !== undefined || this.#prefersExample || this.#isSuperseded) return undefined;
    if (!this.#usesOwnText) return this.#attribute("shape");
    const { text } = readOwnText(this.#element);
    return text.trim() === "" ? undefined : text;
  }

  /** Calls back when the element's own text is complete, or comes to say another shape. */
  watch(onOwnText: () => void): void {
    this.#onOwnText = onOwnText;
    this.#ownTextSeen = this.#ownText;
    this.#children.observe(this.#element, { childList: true, characterData: true, subtree: true });
    const page = this.#element.ownerDocument;
    if (page.readyState === "loading")
      page.addEventListener("DOMContentLoaded", onOwnText, { once: true });
  }

  /** `shape` outranks `example`, except in a running figure, where the one set last does. */
  useAttribute(name: string, isRunning: boolean): void {
    if (name === "shape" || name === "example") {
      this.#useAttributes(name === "example" && isRunning && !!this.#attribute(name));
    } else if (name === "at" ? !this.state && !this.#isSuperseded : this.text !== undefined) {
      this.isPending = true;
    }
  }

  #useAttributes(prefersExample: boolean): void {
    this.useState(undefined);
    this.#prefersExample = prefersExample;
  }

  useState(state: string | undefined): void {
    this.state = state;
    this.isPending = true;
    this.#isSuperseded = false;
  }

  /** To be called when the user has changed the shape. */
  supersede(): void {
    this.#isSuperseded = true;
  }

  /** The shape to load, if one is pending. Throws on a bad state or example, or damaged text. */
  take(): Arrival | undefined {
    if (!this.isPending || this.#isBeingParsed) return undefined;
    this.isPending = false;
    if (this.state !== undefined) return arrivalOfState(this.state);
    const fault = this.#usesOwnText && readOwnText(this.#element).fault;
    if (fault) throw new Error(fault);

    const { text } = this;
    const arrival =
      text === undefined
        ? this.#example()
        : arrivalOfText(text, this.#attribute("filled"), this.#attribute("format"));
    return { ...arrival, camera: readCamera(this.#attribute("at") || null) };
  }

  #example(): Arrival {
    const arrival = arrivalOfExample(this.#attribute("example") || OPENING_EXAMPLE, "host");
    // The example's own options give way to the element's.
    const options = Object.entries(arrival.settings ?? {});
    const unset = options.filter(([name]) => !this.#element.hasAttribute(name));
    return { ...arrival, settings: Object.fromEntries(unset) };
  }

  #attribute(name: (typeof SHAPE_ATTRIBUTES)[number]): string | undefined {
    return this.#element.getAttribute(name) ?? undefined;
  }

  get #usesOwnText(): boolean {
    return !this.#element.matches("[shape], [example]");
  }

  /** The same for as long as only captions change. */
  get #ownText(): string {
    return readOwnText(this.#element).text.trimEnd();
  }

  /** Whether more of the shape may be to come, or the sign that Markdown has cut it short. */
  get #isBeingParsed(): boolean {
    const { ownerDocument, nextSibling } = this.#element;
    return this.#usesOwnText && !nextSibling && ownerDocument.readyState === "loading";
  }

  #rereadOwnText(): void {
    const seen = this.#ownTextSeen;
    this.#ownTextSeen = this.#ownText;
    if (seen === this.#ownTextSeen || !this.#usesOwnText) return;
    this.#useAttributes(false);
    this.#onOwnText();
  }
}
