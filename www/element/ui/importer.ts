// Opening, dropping and pasting shapes, and the dialog for choosing their form and their cells.

import type { Format } from "../../api/types.js";
import { Board, filledOption } from "../../api/wasm.js";
import { ask } from "../../solver/pool.js";
import type { GridSymbol, Importable, Reading } from "../../solver/protocol.js";
import { sourceOfFile, sourceOfText } from "../sources.js";
import { paintBoard } from "./canvas.js";
import type { Context } from "./context.js";
import { button, h, setText } from "./dom.js";
import { ownsUnaimedInput } from "./keys.js";

const PREVIEW_SIZE = [440, 170] as const;

const FORMATS: Record<Format, string> = {
  auto: "Tell from the content",
  grid: "Grid",
  corners: "List of corners",
  cells: "List of cells or dies",
  rings: "Rings JSON",
  geojson: "GeoJSON",
  wkt: "WKT",
  pbm: "PBM image",
  rle: "Run-length text",
  sinf: "SINF wafer map",
  movingai: "MovingAI map",
};

export class Importer {
  readonly #context: Context;
  readonly #text = h("textarea", {
    rows: "5",
    spellcheck: "false",
    wrap: "off",
    placeholder: ".####\n#####",
  });
  readonly #file = h("input", { type: "file" });
  readonly #format = h(
    "select",
    {},
    ...Object.entries(FORMATS).map(([value, label]) => h("option", { value }, label)),
  );
  readonly #formatField = h("label", {}, "Format", this.#format);
  readonly #symbols = h("div", { class: "symbols" });
  readonly #picker = h("fieldset", {}, h("legend", {}, "These are cells"), this.#symbols);
  readonly #preview = h("canvas", { class: "preview", role: "img", "aria-label": "Preview" });
  readonly #verdict = h("p", { role: "status" });
  readonly #accept = button("Use this shape", () => this.#finish(), { class: "primary" });
  readonly dialog = h(
    "dialog",
    { "aria-label": "Open a shape", part: "dialog" },
    h("p", { class: "title" }, "Open a shape"),
    h(
      "p",
      {},
      "A grid, a list of corners or cells, a polygon file, a wafer map, or a small black-and-white image.",
    ),
    h("label", {}, "Choose a file", this.#file),
    h("label", {}, "Or type or paste it", this.#text),
    this.#formatField,
    this.#picker,
    this.#preview,
    this.#verdict,
    h(
      "div",
      { class: "actions" },
      button("Cancel", () => this.dialog.close()),
      this.#accept,
    ),
  );
  #source: Importable | undefined;
  #reading = new AbortController();

  constructor(context: Context, frame: HTMLElement) {
    this.#context = context;
    const { session, signal } = context;
    signal.addEventListener("abort", () => this.#reading.abort());
    this.#text.addEventListener("input", () => {
      this.#file.value = "";
      void this.#examine(this.#text.value.trim() ? sourceOfText(this.#text.value) : undefined);
    });
    this.#format.addEventListener("change", () => void this.#examine(this.#source));
    this.#file.addEventListener("change", () => {
      const file = this.#file.files?.[0];
      this.#text.value = "";
      if (file)
        sourceOfFile(file).then(
          (source) => this.#examine(source),
          (error) => this.#show(error),
        );
    });

    const isOffered = (event: Event): boolean =>
      session.view.settings.controls === "full" &&
      !(event.target as Element).matches("input, textarea");
    const take = (event: Event, data: DataTransfer | null): void => {
      if (!data || !isOffered(event)) return;
      event.preventDefault();
      void this.#take(data);
    };
    frame.addEventListener("dragover", (event) => isOffered(event) && event.preventDefault(), {
      signal,
    });
    frame.addEventListener("drop", (event) => take(event, event.dataTransfer), { signal });
    // Browsers aim a paste at the selection, which may be anywhere, and not at the focus.
    const onPaste = (event: ClipboardEvent): void => {
      const focused = frame.querySelector(":focus");
      if (focused ? !focused.matches("input, textarea") : ownsUnaimedInput(session))
        take(event, event.clipboardData);
    };
    document.addEventListener("paste", onPaste, { signal });
  }

  open(source?: Importable): void {
    this.#text.value = this.#file.value = "";
    this.#format.value = (source?.kind === "file" && source.format) || "auto";
    if (!this.dialog.open) this.dialog.showModal();
    void this.#examine(source);
  }

  /** Takes a drop or a paste straight in, unless the user has to choose its symbols. */
  async #take(data: DataTransfer): Promise<void> {
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const [text, file] = [data.getData("text/plain"), data.files[0]];
    const prefersText = text.trim() !== "" && (!file || data.types.includes("text/html"));
    try {
      if (prefersText) this.#load(sourceOfText(text));
      else if (file) this.#load(await sourceOfFile(file));
    } catch (error) {
      this.#context.session.report(error);
    }
  }

  #load(source: Importable): void {
    const { session } = this.#context;
    const review = { label: "Review…", run: () => this.open(source) };
    this.dialog.close();
    const onRead = (outcome: Reading | Error): void => {
      if (!(outcome instanceof Error)) {
        const notice = { text: `Read as ${outcome.description}`, button: review };
        session.dispatch({ type: "tell", notice });
      } else if (outcome.name === "PolypackAmbiguityError") this.open(source);
      else session.report(outcome, review);
    };
    const settings = { view: "auto" } as const;
    session.dispatch({ type: "open", incoming: { source, cause: "import", settings, onRead } });
  }

  #finish(): void {
    if (this.#source) this.#load(this.#source);
  }

  /** Lists the symbols that a source has in the chosen format, and previews it. */
  async #examine(given: Importable | undefined): Promise<void> {
    const format = this.#format.value;
    const source = given?.kind === "file" ? { ...given, format } : given;
    const signal = this.#restart(source);
    this.#picker.hidden = true;
    this.#formatField.hidden = source?.kind === "image";
    if (!source) return;
    const shades = ["dark", "light"].map((text) => ({ text, count: 0, filled: text === "dark" }));
    const symbols =
      source.kind === "image"
        ? shades
        : await ask("symbols", { bytes: source.bytes, format }, signal).catch(() => []);
    if (signal.aborted) return;
    const type = source.kind === "image" ? "radio" : "checkbox";
    const boxes = symbols.map(({ filled }) =>
      Object.assign(h("input", { type, name: "symbol" }), { checked: filled }),
    );
    this.#symbols.replaceChildren(
      ...symbols.map((symbol, i) => h("label", {}, boxes[i] ?? "", ...symbolLabel(symbol))),
    );
    this.#symbols.onchange = () => {
      const chosen = symbols.filter((_, i) => boxes[i]?.checked).map(({ text }) => text);
      void this.#try({
        ...source,
        filled: source.kind === "image" ? chosen[0] : filledOption(chosen),
      });
    };
    this.#picker.hidden = symbols.length === 0;
    await this.#try({ ...source, filled: undefined });
  }

  async #try(source: Importable): Promise<void> {
    try {
      const { shape, description } = await ask("read", source, this.#restart(source));
      const board = new Board(...PREVIEW_SIZE);
      board.setColours(this.#context.canvas.colours);
      board.load(shape);
      paintBoard(board, this.#preview, [...PREVIEW_SIZE], devicePixelRatio, false);
      board.free();
      this.#show(`Read as ${description}`, true);
    } catch (error) {
      this.#show(error);
    }
  }

  #restart(source: Importable | undefined): AbortSignal {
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

function symbolLabel({ text, count }: GridSymbol): (Node | string)[] {
  const name = h("code", {}, text.trim() || "blank");
  return count > 0 ? [name, h("small", {}, `× ${count.toLocaleString("en")}`)] : [name];
}
