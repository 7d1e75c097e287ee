// Importing this defines <polypack-playground>, unless another copy already has.

import { PolypackPlayground } from "./playground.js";

export type { Attempt, EventDetails } from "./events.js";
export type { PolypackAttributes } from "./frameworks.js";
export { PolypackPlayground };

if (globalThis.customElements && !customElements.get("polypack-playground")) {
  customElements.define("polypack-playground", PolypackPlayground);
}
