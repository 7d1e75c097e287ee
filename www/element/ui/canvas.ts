// The canvas: its size, its colours, and when Rust paints it.

import { type Board, inks } from "../../api/wasm.js";
import type { Session } from "../session.js";
import { h } from "./dom.js";

export class Canvas {
  readonly element = h("canvas", { part: "canvas" });
  /** For the cursor and the selection. */
  readonly overlay = h("canvas", { "aria-hidden": "true" });
  /**
   * One invisible element for each ink. They let the browser resolve any CSS colour, and their
   * transitions tell when the theme or a custom property has changed one.
   */
  readonly probes = h("div", { class: "probes" });
  colours: string[] = [];
  size: [width: number, height: number] = [0, 0];
  readonly #session: Session;
  #painted = "";

  constructor(session: Session, signal: AbortSignal) {
    this.#session = session;
    for (const [name, light, dark] of inks() as string[][]) {
      const probe = this.probes.appendChild(h("i"));
      probe.style.color = `var(--polypack-${name}, light-dark(${light}, ${dark}))`;
    }
    const recolour = (): void => {
      this.colours = [];
      session.onUpdate();
    };
    this.probes.addEventListener("transitionend", recolour, { signal });

    const observer = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = this.element;
      this.size = [clientWidth, clientHeight];
      if (clientWidth > 0 && clientHeight > 0) session.board.resize(clientWidth, clientHeight);
      // No transition runs while the figure is hidden, so colours may have changed unheard.
      recolour();
      this.paint();
    });
    observer.observe(this.element);
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /** The point of an event in the canvas's own pixels, even on a slide that CSS has scaled. */
  pointOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [((clientX - left) * this.size[0]) / width, ((clientY - top) * this.size[1]) / height];
  }

  zoom(factor: number): void {
    this.#session.edit((board) => board.zoom(factor, this.size[0] / 2, this.size[1] / 2));
  }

  paint(): void {
    if (this.size.includes(0) || !this.element.isConnected) return;
    const { board, settings, practising } = this.#session;
    if (this.colours.length === 0) {
      this.colours = [...this.probes.children].map((probe) => getComputedStyle(probe).color);
      board.setColours(this.colours);
    }
    const isEditor = settings.controls === "full" || practising;
    const look = [board.appearance(), this.size, devicePixelRatio, this.colours, isEditor].join();
    if (look !== this.#painted)
      paintBoard(board, this.element, this.size, devicePixelRatio, isEditor);
    this.#painted = look;
    this.overlay.hidden = !isEditor || settings.controls === "none";
  }

  paintOverlay(): void {
    if (this.overlay.hidden || this.size.includes(0)) return;
    this.#session.board.paintOverlay(
      prepare(this.overlay, this.size, devicePixelRatio),
      devicePixelRatio,
    );
  }
}

/** Gives a canvas this many CSS pixels at this density, and returns its context. */
export function prepare(
  canvas: HTMLCanvasElement,
  size: number[],
  ratio: number,
): CanvasRenderingContext2D {
  const [width = 1, height = 1] = size.map((side) => Math.round(side * ratio));
  // Setting a size, even the same one, reallocates the canvas.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser has no 2D canvas");
  return context;
}

export function paintBoard(
  board: Board,
  canvas: HTMLCanvasElement,
  size: number[],
  ratio: number,
  graphPaper: boolean,
): void {
  board.paint(prepare(canvas, size, ratio), ratio, graphPaper);
}
