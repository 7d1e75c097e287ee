// Where an element's shape comes from: an attribute, its own text, or a state string.

import { arrivalOfExample, arrivalOfState, arrivalOfText } from "./arrivals.js";
import { OPENING_EXAMPLE } from "./examples.js";
import type { Arrival } from "./session.js";

export class Origin {
  /** Whether the running figure has yet to be given the shape. */
  isPending = true;
  /** A state string, which outranks the attributes until one of them is set again. */
  state: string | undefined;

  readonly #element: HTMLElement;
  #prefersExample = false;
  #isSuperseded = false;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** The shape's text, if it was given as text and has not been changed in the figure since. */
  get text(): string | undefined {
    if (this.state !== undefined || this.#prefersExample || this.#isSuperseded) return undefined;
    const ownText = this.#element.textContent ?? "";
    const usesOwnText = ownText.trim() !== "" && !this.#element.hasAttribute("example");
    return this.#element.getAttribute("shape") ?? (usesOwnText ? ownText : undefined);
  }

  /** `shape` outranks `example`, except in a running figure, where the one set last does. */
  useAttributes(prefersExample: boolean): void {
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

  /** The shape to load, if one is pending. Throws on a bad state or example. */
  take(): Arrival | undefined {
    if (!this.isPending) return undefined;
    this.isPending = false;
    if (this.state !== undefined) return arrivalOfState(this.state);
    const [element, text] = [this.#element, this.text];
    if (text !== undefined) return arrivalOfText(text, element.getAttribute("filled") ?? undefined);

    const arrival = arrivalOfExample(element.getAttribute("example") || OPENING_EXAMPLE, "host");
    // The example's own options give way to the element's.
    const options = Object.entries(arrival.settings ?? {});
    const unset = options.filter(([name]) => !element.hasAttribute(name));
    return { ...arrival, settings: Object.fromEntries(unset) };
  }
}
