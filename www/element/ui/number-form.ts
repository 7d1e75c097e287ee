// A row of numbers to type, and a button that uses them.

import type { Board } from "../../api/wasm.js";
import type { Session } from "../session.js";
import { button, h } from "./dom.js";

/** Reads 12, −3, 0.5, 1,000,000, 1e15, 10^15 and 2*10^6. A number field would drop the caret. */
function parseNumber(label: string, text: string): number {
  const plain = text
    .replace(/\s|,(?=\d{3}(\D|$))/g, "")
    .replace("−", "-")
    .replace(/^(-?)10\^/, (_, sign) => `${sign}1e`)
    .replace(/[*·×x]10\^/, "e");
  if (plain !== "" && Number.isFinite(Number(plain))) return Number(plain);
  throw new Error(`${label} must be a number such as 12 or 10^15, not ${JSON.stringify(text)}`);
}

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
    session.apply({ type: "tell", notice: undefined });
    session.edit((board) =>
      act(
        board,
        entries.map(({ label, input }) => parseNumber(label, input.value)),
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
