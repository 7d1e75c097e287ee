// The page's way to the catalogues. Rust formats every message, in its thread's language.

import { Catalogue, message } from "../api/wasm.js";
import type { Language } from "./protocol.js";

export type Values = Record<string, string | number | bigint>;

/** Gives a message of src/words/en.ftl in some language. Numbers must be whole. */
export type Say = (id: string, values?: Values) => string;

const catalogues = new Map<string, Catalogue>();
let spoken: string | undefined;

/** Rust uses this language until the next call. The figures on a page share one thread. */
export function speak({ id, tag, text }: Language): void {
  if (id === spoken) return;
  const catalogue = catalogues.get(id) ?? new Catalogue(tag, text);
  catalogues.set(id, catalogue);
  catalogue.speak();
  spoken = id;
}

/** The module must have loaded before anything is said. */
export function speaker(language: () => Language): Say {
  return (id, values = {}) => {
    speak(language());
    return message(id, Object.keys(values), Object.values(values));
  };
}
