// The shadow root, and the frame that holds a figure's place before it starts.

import style from "inline:style";
import type { Settings } from "../settings.js";
import { h } from "./dom.js";

let sheet: CSSStyleSheet | undefined;

export class Shell {
  readonly frame = h("div", { class: "frame", part: "frame" });
  /** Resets inherited styles, and is what the layout measures. */
  readonly root = h("div", { class: "root" }, this.frame);

  constructor(host: HTMLElement) {
    // A constructed sheet is shared by all figures, and needs no leave from a style-src policy.
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(style);
    }
    const shadow = host.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.root);
  }

  update({ controls, theme }: Settings): void {
    Object.assign(this.root.dataset, { controls, theme });
  }

  showFailure(message: string): void {
    this.frame.replaceChildren(
      h("p", { class: "failure", role: "alert", part: "message" }, message),
    );
  }
}
