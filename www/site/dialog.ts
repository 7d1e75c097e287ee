// What the page's dialogs are made of.

import { button, h } from "../element/ui/dom.js";
import { reachOf } from "./address.js";

export function showDialog(title: string, ...content: (Node | string)[]): HTMLDialogElement {
  const close = button("Close", () => dialog.close());
  const heading = h("div", { class: "heading" }, h("h2", {}, title), close);
  const dialog = h("dialog", { "aria-label": title }, heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A text to copy, with its button. */
export class Copyable {
  readonly element: HTMLElement;
  readonly #field: HTMLTextAreaElement;
  readonly #button = button("Copy", () => this.#copy(), { "aria-live": "polite" });

  constructor(label: string, rows: number) {
    this.#field = h("textarea", { readonly: "", rows: `${rows}`, spellcheck: "false" });
    this.element = h(
      "div",
      { class: "copyable" },
      h("label", {}, label, this.#field),
      this.#button,
    );
  }

  set text(text: string) {
    if (text === this.#field.textContent) return;
    this.#field.textContent = text;
    this.#button.textContent = "Copy";
  }

  async #copy(): Promise<void> {
    this.#field.select();
    try {
      await navigator.clipboard.writeText(this.#field.value);
      this.#button.textContent = "Copied";
    } catch {
      this.#button.textContent = "Press Ctrl or ⌘ + C";
    }
  }
}

/** Warns that a class cannot reach this page, if that is so. */
export function addressWarning(...wayOut: (Node | string)[]): HTMLElement | "" {
  const reach = reachOf(new URL(location.href));
  if (!reach) return "";
  const address = location.host || "a file";
  const cause = `This page's address (${address}) is local: it works only on this ${reach}. `;
  return h("p", { class: "caution" }, cause, ...wayOut);
}
