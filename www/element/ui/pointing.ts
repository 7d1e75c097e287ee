// Words that light up their part of the figure while the pointer is on them.

import { mentions } from "../../api/wasm.js";
import { h } from "./dom.js";

/** A caption, with its marked words dotted if the figure has the part that they name. */
export function markWords(caption: string, parts: string[]): (Node | string)[] {
  return mentions(caption).map(([words, part]) =>
    part && parts.includes(part) ? h("span", { "data-word": part }, words) : words,
  );
}

/** Tells which marked word inside `area` is pointed at, if any. A tap points until the next. */
export function listenToPointing(area: HTMLElement, onPoint: (word?: string) => void): void {
  const point = ({ target }: Event): void =>
    onPoint((target as Element).closest<HTMLElement>("[data-word]")?.dataset.word || undefined);
  area.addEventListener("pointerover", point);
  area.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && onPoint());
}
