// Small pictures of saved drawings. Each is the shape alone, and is painted when it comes into view.

import { Board, Drawing, inks } from "../api/wasm.js";
import { readLink } from "../element/state/link.js";
import { paintBoard } from "../element/ui/canvas.js";
import { h } from "../element/ui/dom.js";

const SIZE = [180, 110] as const;

export class Thumbnails {
  readonly #states = new WeakMap<Element, string>();
  readonly #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      if (isIntersecting) this.#paint(target as HTMLCanvasElement);
  });

  of(state: string): HTMLElement {
    const canvas = h("canvas", { role: "img", "aria-label": "A drawing" });
    this.#states.set(canvas, state);
    this.#observer.observe(canvas);
    return canvas;
  }

  #paint(canvas: HTMLCanvasElement): void {
    this.#observer.unobserve(canvas);
    const board = new Board(...SIZE);
    try {
      const drawing = Drawing.readLink(readLink(this.#states.get(canvas) ?? "").shape);
      board.load(drawing.bytes());
      drawing.free();
      board.setColours(colours());
      paintBoard(board, canvas, [...SIZE], devicePixelRatio, false);
      canvas.ariaLabel = board.shortSummary();
    } catch {
      canvas.replaceWith(h("p", { class: "deleted" }, "Damaged"));
    }
    board.free();
  }
}

function colours(): string[] {
  const isDark = matchMedia("(prefers-color-scheme: dark)").matches;
  return (inks() as [string, string, string][]).map(([, light, dark]) => (isDark ? dark : light));
}
