// Opening, dropping and pasting shapes. One that needs no question goes straight in.

import type { Reading } from "../../solver/protocol.js";
import { sourceOfFile, sourceOfText } from "../sources.js";
import type { Context } from "./context.js";
import { ownsUnaimedInput } from "./keys.js";
import { type Draft, isAmbiguity, OpenDialog } from "./open-dialog.js";

/** The fields that take pasted or dropped text themselves. */
const TEXT_FIELDS = "textarea, input:not([type=file], [type=checkbox])";

export class Importer {
  readonly #context: Context;
  readonly #dialog: OpenDialog;

  constructor(context: Context, frame: HTMLElement) {
    this.#context = context;
    this.#dialog = new OpenDialog(context, (source) => this.#load(source, true));
    const { session, signal } = context;
    const isOffered = (): boolean => session.view.controls.open;
    const take = (event: Event, aim: Element | null, data: DataTransfer | null): void => {
      const given = data && isOffered() && contentOf(data);
      // A text field takes text itself, but the dialog's box has no use for a file.
      if (
        !given ||
        (aim?.matches(TEXT_FIELDS) && !(aim === this.#dialog.box && given instanceof File))
      )
        return;
      event.preventDefault();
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

  get dialog(): HTMLDialogElement {
    return this.#dialog.element;
  }

  open(): void {
    this.#dialog.open(undefined);
  }

  async #take(given: string | File): Promise<void> {
    if (this.dialog.open) return this.#dialog.take(given);
    try {
      this.#load(
        typeof given === "string" ? sourceOfText(given) : await sourceOfFile(given),
        false,
      );
    } catch (error) {
      this.#context.session.report(error);
    }
  }

  /** A shape with no cells replaces the drawing only once the user has seen it in the dialog. */
  #load(source: Draft, isConfirmed: boolean): void {
    const { session } = this.#context;
    const review = { label: session.say("open-review"), run: () => this.#dialog.open(source) };
    const onRead = (outcome: Reading | Error): void => {
      if (isAmbiguity(outcome)) review.run();
      else if (outcome instanceof Error) session.report(outcome, review);
      else {
        const text = session.say("open-read-as", { description: outcome.description });
        session.dispatch("tell", { text, button: review });
      }
    };
    session.dispatch("open", { source, cause: "import", needsCells: !isConfirmed, onRead });
  }
}

/** A spreadsheet puts a picture of its cells on the clipboard beside their text. */
function contentOf(data: DataTransfer): string | File | undefined {
  const text = data.getData("text/plain");
  const file = data.files[0];
  return text.trim() && (!file || data.types.includes("text/html")) ? text : file;
}
