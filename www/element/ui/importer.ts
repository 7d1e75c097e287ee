// Opening, dropping and pasting shapes, and the dialog for choosing their form and their cells.

import type { Format } from "../../api/types.js";
import { Board, filledOption, textOf } from "../../api/wasm.js";
import { ask } from "../../solver/pool.js";
import type { GridSymbol, Importable, Reading } from "../../solver/protocol.js";
import type { Say } from "../../solver/words.js";
import { sourceOfFile, sourceOfText } from "../sources.js";
import { paintBoard } from "./canvas.js";
import type { Context } from "./context.js";
import { button, h, setText } from "./dom.js";
import { ownsUnaimedInput } from "./keys.js";
import { writeNumber } from "./numbers.js";

const PREVIEW_SIZE = [440, 170] as const;

const SAMPLE = ".####\n#####";

/** A longer text would make the box slow. */
const MOST_SHOWN_BYTES = 500_000;

/** The fields that take pasted or dropped text themselves. */
const TEXT_FIELDS = "textarea, input:not([type=file], [type=checkbox])";

/** A source, and the symbols that the user has ticked for it, if any. */
type Choice = Importable & { ticked?: string[] | undefined };

const FORMATS: Format[] = [
  "auto",
  "grid",
  "corners",
  "cells",
  "rings",
  "geojson",
  "wkt",
  "pbm",
  "png",
  "rle",
  "sinf",
  "movingai",
];

export class Importer {
  readonly #context: Context;
  readonly #text = h("textarea", {
    rows: "5",
    spellcheck: "false",
    wrap: "off",
  });
  readonly #file = h("input", { type: "file" });
  readonly #format = h("select");
  readonly #symbols = h("div", { class: "symbols" });
  readonly #picker = h("fieldset");
  readonly #preview = h("canvas", { class: "preview", role: "img" });
  readonly #verdict = h("p", { role: "status" });
  readonly #accept = button("", () => this.#finish(), { class: "primary" });
  readonly dialog = h("dialog", { part: "dialog" });
  #source: Choice | undefined;
  #reading = new AbortController();

  constructor(context: Context, frame: HTMLElement) {
    this.#context = context;
    this.#layOut();
    const { session, signal } = context;
    signal.addEventListener("abort", () => this.#reading.abort());
    this.#text.addEventListener("input", () => {
      const { value } = this.#text;
      this.#file.value = "";
      void this.#examine(value.trim() ? { ...this.#source, ...sourceOfText(value) } : undefined);
    });
    this.#format.addEventListener("change", () => void this.#examine(this.#source));
    this.#file.addEventListener("change", () => {
      const file = this.#file.files?.[0];
      if (file) void this.#take(file);
    });

    const isOffered = (): boolean => session.view.controls.open;
    const take = (event: Event, aim: Element | null, data: DataTransfer | null): void => {
      const given = data && isOffered() && contentOf(data);
      // A text field takes text itself, but the dialog's box has no use for a file.
      if (!given || (aim?.matches(TEXT_FIELDS) && !(aim === this.#text && given instanceof File)))
        return;
      event.preventDefault();
      this.#file.value = "";
      void this.#take(given);
    };
    const onDragOver = (event: DragEvent): void => {
      const isTyped = (event.target as Element).matches(TEXT_FIELDS);
      if (isOffered() && (!isTyped || event.dataTransfer?.types.includes("Files")))
        event.preventDefault();
    };
    const onDrop = (event: DragEvent): void =>
      take(event, event.target as Element, event.dataTransfer);
    // Browsers aim a paste at the selection, which may be anywhere, and not at the focus.
    const onPaste = (event: ClipboardEvent): void => {
      const focused = frame.querySelector(":focus");
      if (focused || ownsUnaimedInput(session)) take(event, focused, event.clipboardData);
    };
    frame.addEventListener("dragover", onDragOver, { signal });
    frame.addEventListener("drop", onDrop, { signal });
    document.addEventListener("paste", onPaste, { signal });
  }

  open(source?: Choice): void {
    this.#file.value = "";
    this.#format.value = source?.format ?? "auto";
    if (!this.dialog.open) this.dialog.showModal();
    this.#present(source);
  }

  #layOut(): void {
    const { say } = this.#context.session;
    this.#format.append(...FORMATS.map((value) => h("option", { value }, say(`format-${value}`))));
    this.#picker.append(h("legend", {}, say("open-symbols")), this.#symbols);
    this.#preview.ariaLabel = say("open-preview");
    this.#accept.append(say("open-accept"));
    this.dialog.ariaLabel = say("open-title");
    this.dialog.append(
      h("p", { class: "title" }, say("open-title")),
      h("p", {}, say("open-kinds")),
      h("label", {}, say("open-file"), this.#file),
      h("label", {}, say("open-text"), this.#text),
      h("label", {}, say("open-format"), this.#format),
      this.#picker,
      this.#preview,
      this.#verdict,
      h(
        "div",
        { class: "actions" },
        button(say("button-cancel"), () => this.dialog.close()),
        this.#accept,
      ),
    );
  }

  /** Previews what comes to the open dialog, and takes anything else straight in. */
  async #take(given: string | File): Promise<void> {
    try {
      const source = typeof given === "string" ? sourceOfText(given) : await sourceOfFile(given);
      if (this.dialog.open) this.#present(source);
      else this.#load(source);
    } catch (error) {
      if (this.dialog.open) {
        this.#present(undefined);
        this.#show(error);
      } else this.#context.session.report(error);
    }
  }

  #present(source: Choice | undefined): void {
    const isShown = source && source.bytes.length <= MOST_SHOWN_BYTES;
    this.#text.value = (isShown && textOf(source.bytes)) || "";
    this.#text.placeholder = source ? "" : SAMPLE;
    void this.#examine(source);
  }

  /** A shape with no cells replaces the drawing only once the user has seen it in the dialog. */
  #load(source: Choice, isConfirmed = false): void {
    const { session } = this.#context;
    const review = { label: session.say("open-review"), run: () => this.open(source) };
    this.dialog.close();
    const onRead = (outcome: Reading | Error): void => {
      if (!(outcome instanceof Error)) {
        const notice = {
          text: session.say("open-read-as", { description: outcome.description }),
          button: review,
        };
        session.dispatch("tell", notice);
      } else if (isAmbiguity(outcome)) this.open(source);
      else session.report(outcome, review);
    };
    session.dispatch("open", { source, cause: "import", needsCells: !isConfirmed, onRead });
  }

  #finish(): void {
    if (this.#source) this.#load(this.#source, true);
  }

  /** Lists the symbols that a source has in the chosen format, and previews it. */
  async #examine(given: Choice | undefined): Promise<void> {
    const source = given && { ...given, format: this.#format.value };
    const signal = this.#restart(source);
    this.#picker.hidden = true;
    if (!source) return;
    const { bytes, format } = source;
    const { say } = this.#context.session;
    const symbols = await ask("symbols", { bytes, format }, signal).catch(() => []);
    if (signal.aborted) return;
    const choose = (ticked?: string[]): Promise<void> =>
      this.#try({ ...source, ticked, filled: ticked && filledOption(ticked) });
    // Ticks last while the text still has one of their symbols.
    const kept = source.ticked?.filter((name) => symbols.some(({ text }) => text === name));
    const ticked = kept?.length ? kept : undefined;
    const boxes = symbols.map(({ text, filled }) =>
      Object.assign(h("input", { type: "checkbox" }), {
        checked: ticked?.includes(text) ?? filled,
      }),
    );
    this.#symbols.replaceChildren(
      ...symbols.map((symbol, i) => h("label", {}, boxes[i] ?? "", ...symbolLabel(say, symbol))),
    );
    this.#symbols.onchange = () =>
      choose(symbols.filter((_, i) => boxes[i]?.checked).map(({ text }) => text));
    this.#picker.hidden = symbols.length === 0;
    await choose(ticked);
  }

  async #try(source: Choice): Promise<void> {
    const signal = this.#restart(source);
    try {
      const { shape, description, isEmpty } = await ask("read", source, signal);
      if (isEmpty && isBlank(source)) throw new Error(this.#context.session.say("open-no-cells"));
      const board = new Board(...PREVIEW_SIZE);
      board.setColours(this.#context.canvas.colours);
      board.load(shape);
      // Loading and painting a large shape in one task would stall the page.
      await new Promise((resolve) => setTimeout(resolve));
      if (signal.aborted) return board.free();
      paintBoard(board, this.#preview, [...PREVIEW_SIZE], devicePixelRatio, false);
      board.free();
      this.#show(this.#context.session.say("open-read-as", { description }), true);
    } catch (error) {
      // The reader's own message asks for an option, in whose place the dialog has its boxes.
      this.#show(isAmbiguity(error) ? this.#context.session.say("open-tick") : error);
    }
  }

  #restart(source: Choice | undefined): AbortSignal {
    this.#source = source;
    this.#reading.abort();
    this.#reading = new AbortController();
    this.#accept.disabled = true;
    if (!source) this.#show("");
    return this.#reading.signal;
  }

  #show(verdict: unknown, isReadable = false): void {
    setText(this.#verdict, verdict instanceof Error ? verdict.message : String(verdict));
    this.#verdict.classList.toggle("error", verdict instanceof Error);
    this.#preview.hidden = this.#accept.disabled = !isReadable;
  }
}

/** A spreadsheet puts a picture of its cells on the clipboard beside their text. */
function contentOf(data: DataTransfer): string | File | undefined {
  const text = data.getData("text/plain");
  const file = data.files[0];
  return text.trim() && (!file || data.types.includes("text/html")) ? text : file;
}

/** Whether it has nothing in it that could say, as a board of dots does, that no cells are meant. */
function isBlank({ bytes }: Importable): boolean {
  return !/[^\s,;"]/.test(textOf(bytes) ?? "");
}

function isAmbiguity(error: unknown): boolean {
  return error instanceof Error && error.name === "PolypackAmbiguityError";
}

function symbolLabel(say: Say, { text, count }: GridSymbol): (Node | string)[] {
  const name = h("code", {}, text.trim() || say("open-blank"));
  return count > 0 ? [name, h("small", {}, `× ${writeNumber(say, count)}`)] : [name];
}
