// Words that light up their part of the figure while the pointer is on them.

import { h } from "./dom.js";

/** A caption, with the first mention of each part of the figure marked. */
export function markWords(text: string, words: string[]): (Node | string)[] {
  if (words.length === 0) return [text];
  const choices = [...words].sort((a, b) => b.length - a.length).join("|");
  const mention = new RegExp(`(?<![\\p{L}\\p{N}])(${choices})(?:e?s)?(?![\\p{L}\\p{N}])`, "giu");
  const pieces: (Node | string)[] = [];
  const marked = new Set<string>();
  let end = 0;
  for (const { 0: found, 1: word = "", index } of text.matchAll(mention)) {
    if (marked.has(word.toLowerCase())) continue;
    marked.add(word.toLowerCase());
    pieces.push(text.slice(end, index), h("span", { "data-word": word }, found));
    end = index + found.length;
  }
  return [...pieces, text.slice(end)];
}

/** Tells which marked word inside `area` is pointed at, if any. A tap points until the next. */
export function listenToPointing(area: HTMLElement, onPoint: (word?: string) => void): void {
  const point = ({ target }: Event): void =>
    onPoint((target as Element).closest<HTMLElement>("[data-word]")?.dataset.word || undefined);
  area.addEventListener("pointerover", point);
  area.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && onPoint());
}
