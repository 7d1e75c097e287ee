// The two strips that a worksheet adds: the student's name above, and progress and Hand in below.

import { button, download, h, setAvailable, setText } from "../element/ui/dom.js";
import type { Say } from "../solver/words.js";

const LONGEST_NAME = 100;

export class NamePanel {
  readonly #say: Say;
  readonly #field = h("input", { type: "text", maxlength: `${LONGEST_NAME}`, spellcheck: "false" });
  readonly #asking: HTMLElement;
  readonly #student = h("p", { tabindex: "-1" });
  readonly #change: HTMLElement;
  readonly #known: HTMLElement;
  readonly element: HTMLElement;

  constructor(say: Say, onName: (name: string) => void) {
    this.#say = say;
    const start = (): void => {
      onName(this.#field.value);
      (this.#asking.hidden ? this.#student : this.#field).focus();
    };
    // A sandboxed iframe submits no form.
    this.#field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      start();
    });
    this.#asking = h(
      "div",
      { class: "row asking" },
      h("label", {}, say("sheet-ask-name"), this.#field),
      button(say("sheet-start"), start, { class: "primary" }),
      h("p", { class: "advice" }, say("sheet-why-name")),
    );
    this.#change = button(say("sheet-change-name"), () => {
      onName("");
      this.#field.focus();
      this.#field.select();
    });
    this.#known = h("div", { class: "row" }, this.#student, this.#change);
    this.element = h(
      "div",
      { class: "root" },
      h("div", { class: "strip" }, this.#asking, this.#known),
    );
  }

  show(student: string, canChange: boolean): void {
    [this.#asking.hidden, this.#known.hidden] = [student !== "", student === ""];
    this.#change.hidden = !canChange;
    setText(this.#student, this.#say("sheet-student", { name: student }));
    if (student) this.#field.value = student;
  }
}

export interface Progress {
  /** For each question, or nothing until all have loaded. */
  solved: boolean[] | undefined;
  warnings: string[];
  handIn: string;
  fileName: string;
}

export class HandInPanel {
  readonly #count = h("p", { role: "status" });
  readonly #dots = h("span", { class: "solved", "aria-hidden": "true" });
  readonly #warning = h("p", { class: "warning", role: "alert" });
  readonly #text = h("textarea", { readonly: "", rows: "4" });
  readonly #copy = button("", () => this.#copyText(), { "aria-live": "polite" });
  readonly #toggle = button("", () => this.#open(this.#details.hidden === true), {
    class: "primary",
  });
  readonly #details = h("div", { class: "row" });
  readonly #say: Say;
  #fileName = "";
  readonly element = h(
    "div",
    { class: "root foot" },
    h(
      "div",
      { class: "strip" },
      this.#warning,
      h("div", { class: "row" }, this.#dots, this.#count, this.#toggle),
      this.#details,
    ),
  );

  constructor(say: Say) {
    this.#say = say;
    this.#text.ariaLabel = say("sheet-hand-in-label");
    this.#toggle.append(say("sheet-hand-in"));
    this.#details.append(
      h("p", { class: "advice" }, say("sheet-hand-in-advice")),
      this.#text,
      this.#copy,
      button(say("sheet-download"), () =>
        download(this.#fileName, new Blob([this.#text.value], { type: "text/plain" })),
      ),
    );
  }

  /** Nothing hides it. */
  show(progress: Progress | undefined): void {
    const { solved, warnings = [], handIn = "", fileName = "" } = progress ?? {};
    this.element.hidden = !progress;
    setText(
      this.#count,
      solved
        ? this.#say("sheet-progress", {
            solved: solved.filter(Boolean).length,
            questions: solved.length,
          })
        : this.#say("sheet-loading"),
    );
    this.#dots.replaceChildren(...(solved ?? []).map((is) => h("i", is ? { class: "yes" } : {})));
    setText(this.#warning, warnings.join(" "));
    this.#fileName = fileName;
    if (this.#text.value !== handIn) {
      this.#text.value = handIn;
      setText(this.#copy, this.#say("sheet-copy"));
    }
    setAvailable(this.#toggle, handIn !== "");
    if (!handIn) this.#open(false);
  }

  #open(isWanted: boolean): void {
    this.#details.hidden = !isWanted || this.#text.value === "";
    this.#toggle.setAttribute("aria-expanded", String(!this.#details.hidden));
    if (!this.#details.hidden) this.#details.scrollIntoView({ block: "nearest" });
  }

  async #copyText(): Promise<void> {
    this.#text.focus();
    this.#text.select();
    try {
      await navigator.clipboard.writeText(this.#text.value);
      setText(this.#copy, this.#say("sheet-copied"));
    } catch {
      // An iframe is often denied the clipboard, but still has the older way.
      setText(
        this.#copy,
        document.execCommand("copy") ? this.#say("sheet-copied") : this.#say("sheet-copy-by-hand"),
      );
    }
  }
}
