// The colours of the canvas, as the theme and the host's custom properties make them.

import { inks } from "../../api/wasm.js";
import { h } from "./dom.js";

type Channels = [red: number, green: number, blue: number, alpha: number];

export class Inks {
  /**
   * One invisible element for each ink. They let the browser resolve any CSS colour, and their
   * transitions tell when the theme or a custom property has changed one.
   */
  readonly probes = h("div", { class: "probes" });
  readonly #light: string[] = [];

  constructor() {
    for (const [name, light, dark] of inks() as [string, string, string][]) {
      const { style } = this.probes.appendChild(h("i"));
      style.setProperty("--light", light);
      style.setProperty("--dark", dark);
      style.setProperty("--ink", `var(--polypack-${name}, var(--default))`);
      this.#light.push(light);
    }
  }

  /** Each as `rgb()` or `rgba()`, which every reader of an exported picture knows. */
  read(): string[] {
    return this.#channels().map(written);
  }

  /** On white. The host's own colours are kept, unless it chose them for a dark ground. */
  readForPaper(): string[] {
    const [ground] = this.#channels();
    const [red, green, blue, alpha] = ground ?? [0, 0, 0, 0];
    const isDark = alpha > 0.5 && red + green + blue < 3 * 128;
    return ["rgb(255, 255, 255)", ...(isDark ? this.#light : this.read()).slice(1)];
  }

  #channels(): Channels[] {
    return [...this.probes.children].map((probe) => {
      // The style sheet mixes each in sRGB, so it comes as `color(srgb …)` or as `rgb(…)`.
      const [color = ""] = getComputedStyle(probe).filter.match(/(color|rgba?)\(.*?\)/) ?? [];
      const numbers = color.match(/none|-?[\d.]+(e-?\d+)?/g)?.map((text) => Number(text) || 0);
      const [red = 0, green = 0, blue = 0, alpha = 1] = numbers ?? [];
      const unit = color.startsWith("color(") ? 255 : 1;
      const byte = (share: number): number => Math.round(Math.min(255, Math.max(0, share * unit)));
      return [byte(red), byte(green), byte(blue), alpha];
    });
  }
}

function written([red, green, blue, alpha]: Channels): string {
  const channels = `${red}, ${green}, ${blue}`;
  return alpha === 1 ? `rgb(${channels})` : `rgba(${channels}, ${alpha})`;
}
