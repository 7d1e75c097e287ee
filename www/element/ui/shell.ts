// The shadow root, and the frame that holds a figure's place before it starts.

import style from "inline:style";
import { unmarked } from "../../api/wasm.js";
import type { Session } from "../session.js";
import { h, setAttribute } from "./dom.js";
import { Scheme } from "./scheme.js";
import { styleSheet } from "./style-sheet.js";

const sheetFor = styleSheet(style);
/** With no doctype, `height: 100%` looks past a block of no set height, up to the window. */
const quirksSheetFor = styleSheet(`${style} :host { display: flex; flex-direction: column }`);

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
    const hasQuirks = this.root.ownerDocument.compatMode === "BackCompat";
    this.#shadow.adoptedStyleSheets = [(hasQuirks ? quirksSheetFor : sheetFor)(this.root)];
    this.#scheme.watch(() => this.update(), signal);
    this.update();
  }

  update(): void {
    const { controls, gestures, theme } = this.#session.view.settings;
    const chosen = theme === "auto" ? this.#scheme.name : theme;
    setAttribute(this.root, "lang", this.#session.state.language.tag);
    setAttribute(this.root, "data-controls", controls);
    setAttribute(this.root, "data-gestures", gestures);
    setAttribute(this.root, "data-theme", this.isOnPaper ? "light" : chosen);
  }

  /** The slot whose child replaces the caption on show. Explanations and exercises keep theirs. */
  get captionSlot(): string {
    const { shown, mode } = this.#session.view;
    return shown && !shown.isWhy && mode.mode === "watch" ? shown.place.stage.name : "none";
  }

  /** The caption on show, be it the author's or the figure's, as plain text. */
  get caption(): string {
    return this.ownCaption(this.captionSlot) ?? unmarked(this.markedCaption);
  }

  /** The figure's caption, with its dotted words marked. */
  get markedCaption(): string {
    const { view, say } = this.#session;
    return view.shown ? (view.shown.caption ?? say("answer-withheld")) : "";
  }

  /** The text of the children that the author has slotted in as a stage's caption, if any. */
  ownCaption(stage: string): string | undefined {
    const slotted = [...this.#shadow.host.children].filter(({ slot }) => slot === stage);
    const text = slotted.map((child) => child.textContent).join(" ");
    return slotted.length > 0 ? text.replace(/\s+/g, " ").trim() : undefined;
  }

  /** Says why the figure has not started. */
  showWaiting(reason: string): void {
    if (this.frame.querySelector(".failure")) return;
    this.frame.replaceChildren(h("p", { class: "waiting" }, reason));
  }

  showFailure(message: string): void {
    this.frame.replaceChildren(
      h("p", { class: "failure", role: "alert", part: "message" }, message),
    );
  }
}
