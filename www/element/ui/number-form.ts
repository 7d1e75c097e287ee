// A row of numbers to type, and a button that uses them.

import type { Board } from "../../api/wasm.js";
import type { Session } from "../session.js";
import { button, h } from "./dom.js";
import { parseNumber } from "./numbers.js";

/** `fields` gives each field's label and first value. */
export function numberForm(
  session: Session,
  fields: Record<string, string>,
  verb: string,
  act: (board: Board, numbers: number[]) => void,
): { form: HTMLFormElement; inputs: HTMLInputElement[] } {
  const entries = Object.entries(fields).map(([label, value]) => ({
    label,
    input: h("input", { type: "text", autocomplete: "off", value }),
  }));
  const labels = entries.map(({ label, input }) => h("label", { class: "field" }, label, input));
  const submit = button(verb, () => {
    session.apply("tell", undefined);
    session.edit((board) =>
      act(
        board,
        entries.map(({ label, input }) => parseNumber(session.say, label, input.value)),
      ),
    );
  });
  const form = h("form", {}, ...labels, submit);
  // A sandboxed frame may forbid forms, and then raises no `submit` event.
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    submit.click();
  });
  return { form, inputs: entries.map(({ input }) => input) };
}
