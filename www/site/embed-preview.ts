// Embed's preview. It has just the attributes of the tag, so what it shows is what readers get.

import type { PolypackPlayground } from "../element/playground.js";
import type { Settings } from "../element/state/attributes.js";
import { readLink, writeLink } from "../element/state/link.js";
import { isListed } from "../element/state/stages.js";
import { h, setChildren } from "../element/ui/dom.js";
import { attributesOf, type Embedding } from "./embed-code.js";
import { IN_ENGLISH } from "./language-choice.js";

export class Preview {
  readonly figure: PolypackPlayground = h("polypack-playground", { id: "preview" });
  #embedding: Embedding;
  readonly #onChange: () => void;

  constructor({ state, oneLine: shape }: PolypackPlayground, onChange: () => void) {
    this.#embedding = {
      state,
      shape,
      controls: "steps",
      hasSlider: false,
      captions: [],
      language: IN_ENGLISH,
    };
    this.#onChange = onChange;
    this.#dress();
    this.figure.site.addListener(() => this.#followReader());
  }

  get embedding(): Embedding {
    const { captions } = this.#embedding;
    const listed = captions.filter(([stage]) => isListed(stage, this.settings.stages));
    return { ...this.#embedding, captions: listed };
  }

  get settings(): Partial<Settings> {
    return readLink(this.#embedding.state).settings;
  }

  change(changes: Partial<Embedding>): void {
    this.#embedding = { ...this.#embedding, ...changes };
    this.#dress();
    this.#onChange();
  }

  set(settings: Partial<Settings>): void {
    const link = readLink(this.#embedding.state);
    this.change({ state: writeLink({ ...link, settings: { ...link.settings, ...settings } }) });
  }

  /** The author has stepped, zoomed or drawn in the preview, and the tag is to open like that. */
  #followReader(): void {
    const state = this.figure.site.snapshot?.state;
    const before = this.#embedding;
    if (!state) return;
    // The stage on show may have changed all the same, as it does when the run comes in.
    if (state === before.state) {
      this.#onChange();
      return;
    }
    const isEdited = readLink(state).shape !== readLink(before.state).shape;
    const shape = isEdited ? this.figure.oneLine : before.shape;
    // The slider must not vanish from under the hand that takes it back to its start.
    const hasSlider = before.hasSlider || this.figure.hasAttribute("stretch");
    this.change({ state, shape, hasSlider });
  }

  #dress(): void {
    const { figure } = this;
    const attributes = attributesOf(this.#embedding);
    for (const name of figure.getAttributeNames())
      if (name !== "id" && !(name in attributes)) figure.removeAttribute(name);
    for (const [name, value] of Object.entries(attributes))
      if (figure.getAttribute(name) !== value) figure.setAttribute(name, value);

    const { captions } = this.#embedding;
    setChildren(figure, captions, () => captions.map(([slot, text]) => h("span", { slot }, text)));
  }
}
