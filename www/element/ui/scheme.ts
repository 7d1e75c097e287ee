// Light or dark: as the host page declares around the figure, or else as the reader prefers.

import { h, windowOf } from "./dom.js";

const PREFERS_DARK = "(prefers-color-scheme: dark)";

export class Scheme {
  /** It inherits the host's `color-scheme`, and its transitions tell when that has changed. */
  readonly probe = h("i", { class: "scheme" });
  name: "light" | "dark" = "light";

  watch(onChange: () => void, signal: AbortSignal): void {
    const view = windowOf(this.probe);
    const preference = view.matchMedia(PREFERS_DARK);
    const read = (): void => {
      const declared = this.#declared();
      const light = declared.includes("light");
      const dark = declared.includes("dark");
      this.name = (light === dark ? preference.matches : dark) ? "dark" : "light";
      onChange();
    };
    preference.addEventListener("change", read, { signal });
    this.probe.addEventListener("transitionend", read, { signal });
    this.probe.addEventListener("animationstart", read, { signal });
    // This reads it before the first paint.
    const observer = new view.ResizeObserver(read);
    observer.observe(this.probe);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  #declared(): string {
    const { colorScheme } = getComputedStyle(this.probe);
    if (colorScheme !== "normal") return colorScheme;
    const meta = this.probe.ownerDocument.querySelector("meta[name=color-scheme]");
    return meta?.getAttribute("content") ?? "";
  }
}
