// Importing this defines <polypack-playground> and <polypack-worksheet>, unless another copy already has.

import { PolypackWorksheet } from "../worksheet/worksheet.js";
import { PolypackPlayground } from "./playground.js";

export type { Attempt, EventDetails } from "./events.js";
export type { PolypackAttributes } from "./frameworks.js";
export { addLanguage } from "./languages.js";
export { PolypackPlayground, PolypackWorksheet };

if (globalThis.customElements && !customElements.get("polypack-playground")) {
  customElements.define("polypack-playground", PolypackPlayground);
  customElements.define("polypack-worksheet", PolypackWorksheet);
}
