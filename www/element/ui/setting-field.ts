// A field in which the reader types a number for one of the settings.

import type { Session } from "../session.js";
import { parseAttribute } from "../state/attributes.js";
import { h } from "./dom.js";
import { withLatinDigits } from "./numbers.js";

export function settingField(session: Session, name: "size" | "offset"): HTMLInputElement {
  const field = h("input", { type: "number", min: name === "size" ? "1" : "0", class: "short" });
  // A number field drops the digits of other scripts.
  field.addEventListener("beforeinput", (event) => {
    const latin = withLatinDigits(event.data ?? "");
    if (latin === (event.data ?? "")) return;
    event.preventDefault();
    field.ownerDocument.execCommand("insertText", false, latin);
  });
  field.addEventListener("input", () => {
    try {
      session.dispatch("change", parseAttribute(name, field.value));
    } catch (fault) {
      session.report(fault);
    }
  });
  // It goes back to the value in force.
  field.addEventListener("blur", () => session.look());
  return field;
}
