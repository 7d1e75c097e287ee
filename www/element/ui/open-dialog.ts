// The Open dialog: a file or a text, the options for reading it, and what they give. If it could
// mean several shapes, each is offered as a picture.

import type { Choice, Format, Labels } from "../../api/types.js";
import { Board, filledOption, textOf } from "../../api/wasm.js";
import { ask } from "../../solver/pool.js";
import { choicesOf, type GridSymbol, type Importable } from "../../solver/protocol.js";
import type { Say } from "../../solver/words.js";
import { messageOf } from "../errors.js";
import { sourceOfFile, sourceOfText } from "../sources.js";
import { paintBoard } from "./canvas.js";
import type { Context } from "./context.js";
import { button, h, setText } from "./dom.js";
import { writeNumber } from "./numbers.js";

type Size = [width: number, height: number];

const PREVIEW_SIZE: Size = [440, 170];
const CHOICE_SIZE: Size = [200, 110];
const SAMPLE = ".####\n#####";
/** A longer text would make the box slow. */
const MOST_SHOWN_BYTES = 500_000;

/** A source, and the symbols that the user has ticked for it, if any. */
export type Draft = Importable & { ticked?: string[] | undefined };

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
const LABELS: Labels[] = ["none", "top", "left", "both"];

export class OpenDialog {
  readonly element = h("dialog", { part: "dialog" });
  readonly box = h("textarea", { rows: "5", spellcheck: "false", wrap: "off" });
  readonly #file = h("input", { type: "file" });
  readonly #format = h("select");
  readonly #labels = h("select");
  readonly #columns = h("input", { type: "text", spellcheck: "false" });
  readonly #symbols = h("div", { class: "symbols" });
  readonly #picker = h("fieldset");
  readonly #preview = h("canvas", { class: "preview", role: "img" });
  readonly #verdict = h("p", { role: "status" });
  readonly #choices = h("div", { class: "choices" });
  readonly #accept = button("", () => this.#finish(this.#source), { class: "primary" });
  readonly #context: Context;
  readonly #onAccept: (source: Draft) => void;
  #source: Draft | undefined;
  #reading = new AbortController();

  constructor(context: Context, onAccept: (source: Draft) => void) {
    this.#context = context;
    this.#onAccept = onAccept;
    this.#layOut();
    context.signal.addEventListener("abort", () => this.#reading.abort());
    this.box.addEventListener("input", () => {
      const { value } = this.box;
      this.#file.value = "";
      void this.#examine(value.trim() ? { ...this.#source, ...sourceOfText(value) } : undefined);
    });
    for (const field of [this.#format, this.#labels, this.#columns])
      field.addEventListener("input", () => void this.#examine(this.#source));
    this.#file.addEventListener("change", () => {
      const file = this.#file.files?.[0];
      if (file) void this.take(file);
    });
  }

  open(source: Draft | undefined): void {
    this.#file.value = "";
    this.#format.value = source?.format ?? "auto";
    this.#labels.value = source?.labels ?? "";
    this.#columns.value = source?.columns ?? "";
    if (!this.element.open) this.element.showModal();
    this.#present(source);
  }

  /** Previews what has come to it while it is open. */
  async take(given: string | File): Promise<void> {
    if (given !== this.#file.files?.[0]) this.#file.value = "";
    try {
      this.#present(typeof given === "string" ? sourceOfText(given) : await sourceOfFile(given));
    } catch (error) {
      this.#present(undefined);
      this.#tell(messageOf(error), "error");
    }
  }

  #layOut(): void {
    const { say } = this.#context.session;
    this.#format.append(...FORMATS.map((value) => h("option", { value }, say(`format-${value}`))));
    this.#labels.append(
      h("option", { value: "" }, say("open-unsaid")),
      ...LABELS.map((value) => h("option", { value }, say(`labels-${value}`))),
    );
    this.#columns.placeholder = say("open-columns-sample");
    this.#picker.append(h("legend", {}, say("open-symbols")), this.#symbols);
    this.#preview.ariaLabel = say("open-preview");
    this.#accept.append(say("open-accept"));
    this.element.ariaLabel = say("open-title");
    const options = h(
      "div",
      { class: "options" },
      h("label", {}, say("open-format"), this.#format),
      h("label", {}, say("open-labels"), this.#labels),
      h("label", {}, say("open-columns"), this.#columns),
    );
    const cancel = button(say("button-cancel"), () => this.element.close());
    this.element.append(
      h("p", { class: "title" }, say("open-title")),
      h("p", {}, say("open-kinds")),
      h("label", {}, say("open-file"), this.#file),
      h("label", {}, say("open-text"), this.box),
      options,
      this.#picker,
      this.#preview,
      this.#verdict,
      this.#choices,
      h("div", { class: "actions" }, cancel, this.#accept),
    );
  }

  #present(source: Draft | undefined): void {
    const isShown = source && source.bytes.length <= MOST_SHOWN_BYTES;
    this.box.value = (isShown && textOf(source.bytes)) || "";
    this.box.placeholder = source ? "" : SAMPLE;
    void this.#examine(source);
  }

  #finish(source: Draft | undefined): void {
    if (!source) return;
    this.element.close();
    this.#onAccept(source);
  }

  /** Lists the symbols that a source has with the options in the fields, and previews it. */
  async #examine(given: Draft | undefined): Promise<void> {
    const source = given && {
      ...given,
      format: this.#format.value,
      labels: this.#labels.value || undefined,
      columns: this.#columns.value.trim() || undefined,
    };
    const signal = this.#restart(source);
    this.#picker.hidden = true;
    if (!source) return;
    const { say } = this.#context.session;
    const symbols = await ask("symbols", { ...source, filled: undefined }, signal).catch(() => []);
    if (signal.aborted) return;
    const choose = (ticked?: string[]): Promise<void> =>
      this.#try({ ...source, ticked, filled: ticked && filledOption(ticked) });
    // Ticks last while the text still has one of their symbols.
    const isTicked = (name: string): boolean =>
      source.ticked?.includes(name) ?? filledOption([name]) === source.filled;
    const kept = symbols.map(({ text }) => text).filter(isTicked);
    const ticked = kept.length > 0 ? kept : undefined;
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

  async #try(source: Draft): Promise<void> {
    const { say } = this.#context.session;
    const signal = this.#restart(source);
    try {
      const { shape, description, isEmpty } = await ask("read", source, signal);
      if (isEmpty && isBlank(source)) throw new Error(say("open-no-cells"));
      await this.#paint(shape, this.#preview, PREVIEW_SIZE, signal);
      if (!signal.aborted) this.#tell(say("open-read-as", { description }), "readable");
    } catch (error) {
      // The reader's own message asks for an option, in whose place the dialog has pictures or boxes.
      const choices = choicesOf(error);
      if (choices.length > 0) this.#offer(source, choices, signal);
      else if (isAmbiguity(error) && !this.#picker.hidden) this.#tell(say("open-tick"), "question");
      else this.#tell(messageOf(error), "error");
    }
  }

  #offer(source: Draft, choices: Choice[], signal: AbortSignal): void {
    const { say } = this.#context.session;
    const offered = choices.map(({ name, area, width, height, options }) => {
      const chosen = { ...source, ...options };
      const picture = h("canvas", { "aria-hidden": "true" });
      ask("read", chosen, signal).then(
        ({ shape }) => this.#paint(shape, picture, CHOICE_SIZE, signal),
        () => picture.remove(),
      );
      const size = h("small", {}, say("open-size", { cells: BigInt(area), width, height }));
      // A reading may need a code to be taken for the cells, and then has the likeliest.
      const filled = options.filled === source.filled ? undefined : options.filled;
      const code = h("small", {}, filled ? say("open-filled", { filled }) : "");
      return button([picture, name, " ", size, " ", code], () => this.#finish(chosen));
    });
    this.#tell(say("open-which"), "question");
    this.#choices.replaceChildren(...offered);
    this.#choices.scrollIntoView({ block: "nearest" });
  }

  async #paint(
    shape: Uint8Array,
    canvas: HTMLCanvasElement,
    size: Size,
    signal: AbortSignal,
  ): Promise<void> {
    const board = new Board(...size);
    board.setColours(this.#context.canvas.colours);
    board.load(shape);
    // Loading and painting a large shape in one task would stall the page.
    await new Promise((resolve) => setTimeout(resolve));
    if (!signal.aborted) paintBoard(board, canvas, size, devicePixelRatio, false);
    board.free();
  }

  #restart(source: Draft | undefined): AbortSignal {
    this.#source = source;
    this.#reading.abort();
    this.#reading = new AbortController();
    this.#accept.disabled = true;
    // They stand for the source as it was.
    this.#choices.replaceChildren();
    if (!source) this.#tell("", "question");
    return this.#reading.signal;
  }

  #tell(verdict: string, kind: "readable" | "question" | "error"): void {
    setText(this.#verdict, verdict);
    this.#verdict.classList.toggle("error", kind === "error");
    this.#preview.hidden = kind !== "readable";
    this.#accept.disabled = kind !== "readable";
  }
}

/** Whether it has nothing in it that could say, as a board of dots does, that no cells are meant. */
function isBlank({ bytes }: Importable): boolean {
  return !/[^\s,;"]/.test(textOf(bytes) ?? "");
}

export function isAmbiguity(error: unknown): boolean {
  return error instanceof Error && error.name === "PolypackAmbiguityError";
}

function symbolLabel(say: Say, { text, count }: GridSymbol): (Node | string)[] {
  const name = h("code", {}, text.trim() || say("open-blank"));
  return count > 0 ? [name, h("small", {}, `× ${writeNumber(say, count)}`)] : [name];
}
