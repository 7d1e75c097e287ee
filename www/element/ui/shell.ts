// The shadow root, and the frame that holds a figure's place before it starts.

import style from "inline:style";
import type { Session } from "../session.js";
import { h, windowOf } from "./dom.js";
import { Scheme } from "./scheme.js";

/** A constructed sheet needs no leave from a style-src policy, but serves only its own document. */
const sheets = new WeakMap<Document, CSSStyleSheet>();

export class Shell {
  readonly frame = h("div", { class: "frame", part: "frame" });
  /** Resets inherited styles, and is what the layout measures. */
  readonly root = h("div", { class: "root" }, this.frame);
  readonly #shadow: ShadowRoot;
  readonly #session: Session;
  readonly #scheme = new Scheme();

  constructor(host: HTMLElement, session: Session) {
    this.#session = session;
    this.#shadow = host.attachShadow({ mode: "open" });
    this.#shadow.append(this.#scheme.probe, this.root);
  }

  get isOnPaper(): boolean {
    return this.root.hasAttribute("data-paper");
  }
  set isOnPaper(isOnPaper: boolean) {
    this.root.toggleAttribute("data-paper", isOnPaper);
    this.update();
  }

  /** Takes up the style and the colour scheme of the document that it is now in. */
  connect(signal: AbortSignal): void {
    const view = windowOf(this.root);
    let sheet = sheets.get(view.document);
    if (!sheet) {
      sheet = new view.CSSStyleSheet();
      sheet.replaceSync(style);
      sheets.set(view.document, sheet);
    }
    this.#shadow.adoptedStyleSheets = [sheet];
    this.#scheme.watch(() => this.update(), signal);
    this.update();
  }

  update(): void {
    const { controls, gestures, theme } = this.#session.view.settings;
    const chosen = theme === "auto" ? this.#scheme.name : theme;
    Object.assign(this.root.dataset, {
      controls,
      gestures,
      theme: this.isOnPaper ? "light" : chosen,
    });
  }

  /** The slot whose child replaces the caption on show. Explanations and exercises keep theirs. */
  get captionSlot(): string {
    const { shown, mode } = this.#session.view;
    return shown && !shown.isWhy && mode.mode === "watch" ? shown.place.stage.name : "none";
  }

  /** The caption on show, be it the author's or the figure's. */
  get caption(): string {
    return this.ownCaption(this.captionSlot) ?? this.#session.view.shown?.caption ?? "";
  }

  /** The text of the children that the author has slotted in as a stage's caption, if any. */
  ownCaption(stage: string): string | undefined {
    const slotted = [...this.#shadow.host.children].filter(({ slot }) => slot === stage);
    const text = slotted.map((child) => child.textContent).join(" ");
    return slotted.length > 0 ? text.replace(/\s+/g, " ").trim() : undefined;
  }

  showFailure(message: string): void {
    this.frame.replaceChildren(
      h("p", { class: "failure", role: "alert", part: "message" }, message),
    );
  }
}
