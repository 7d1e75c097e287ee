// The canvas: its size, its colours, and when Rust paints it.

import type { Board } from "../../api/wasm.js";
import type { Session } from "../session.js";
import { h, windowOf } from "./dom.js";
import { Inks } from "./inks.js";
import { Motion } from "./motion.js";
import type { Shell } from "./shell.js";

type Size = [width: number, height: number];

/** The size of text, in pixels, beside which the board's lines and labels look right. */
const USUAL_TEXT = 14;
/** As wide as a page's text, and low enough for two figures to a page. */
const PAPER_SIZE: Size = [660, 300];
/** About 300 dots to the inch. */
const PAPER_RATIO = 3;

export class Canvas {
  readonly element = h("canvas", { part: "canvas" });
  /** Orca takes an outermost application for a document, and passes keys only to one within it. */
  readonly holder = h("div", { class: "picture" }, this.element);
  /** For the cursor and the selection. */
  readonly overlay = h("canvas", { "aria-hidden": "true" });
  readonly inks = new Inks();
  colours: string[] = [];
  /** In the board's pixels. In a lecture those are larger than CSS's, as the text is. */
  size: Size = [0, 0];
  /** Device pixels to one of the board's. */
  ratio = 1;
  /** Device pixels to a pixel of something that grows with the text. */
  textRatio = 1;
  /** How much larger than usual the text is. */
  textScale = 1;
  /** The word in the notes that the pointer is on. */
  pointedAt: string | undefined;
  readonly #session: Session;
  readonly #shell: Shell;
  readonly #motion = new Motion();
  #painted = "";
  #paperSize = PAPER_SIZE;

  constructor(session: Session, shell: Shell, signal: AbortSignal) {
    this.#session = session;
    this.#shell = shell;
    const recolour = (): void => {
      this.colours = [];
      session.look();
    };
    this.inks.probes.addEventListener("transitionend", recolour, { signal });
    this.inks.probes.addEventListener("animationstart", recolour, { signal });

    const view = windowOf(shell.root);
    const remeasure = (): void => {
      if (signal.aborted) return;
      this.measure();
      this.paint();
      session.look();
    };
    const observer = new view.ResizeObserver(remeasure);
    observer.observe(this.element);
    signal.addEventListener("abort", () => observer.disconnect());
    // A slide show rescales its slides with the window, and no observer hears of that.
    view.addEventListener("resize", () => view.requestAnimationFrame(remeasure), { signal });
    watchPixelRatio(view, remeasure, signal);
  }

  /** Takes up the size, the density and the colours that the screen or the paper calls for. */
  measure(): void {
    const { element } = this;
    const { board } = this.#session;
    const { settings } = this.#session.view;
    if (this.#shell.isOnPaper) {
      this.#paperSize = this.#sizeOnPaper();
      this.ratio = PAPER_RATIO;
      this.textRatio = PAPER_RATIO;
      this.textScale = 1;
      element.style.setProperty("--paper-width", `${this.#paperSize[0]}px`);
      element.style.setProperty("--paper-height", `${this.#paperSize[1]}px`);
    } else {
      const { clientWidth, clientHeight } = element;
      const textScale = Number.parseFloat(getComputedStyle(element).fontSize) / USUAL_TEXT || 1;
      const magnification = settings.controls === "lecture" ? textScale : 1;
      const slideScale = element.getBoundingClientRect().width / clientWidth || 1;
      const density = windowOf(element).devicePixelRatio * (slideScale > 1.02 ? slideScale : 1);
      this.size = [clientWidth / magnification, clientHeight / magnification];
      this.ratio = density * magnification;
      this.textRatio = density * textScale;
      this.textScale = textScale;
      if (!this.size.includes(0)) board.resize(...this.size);
    }
    // Paper has colours of its own, and a figure that was hidden may have new ones.
    this.colours = [];
  }

  #sizeOnPaper(): Size {
    // A plain picture may be meant to be small.
    const isPlain = this.#session.view.settings.controls === "none" && !this.size.includes(0);
    const [width, height] = isPlain ? this.size : PAPER_SIZE;
    // Were the printer to shrink the picture to its column, the labels would shrink too.
    const column = this.#shell.frame.clientWidth || width;
    return [Math.min(width, column, PAPER_SIZE[0]), Math.min(height, PAPER_SIZE[1])];
  }

  /** The point of an event in the canvas's own pixels, even on a slide that CSS has scaled. */
  pointOf({ clientX, clientY }: MouseEvent): [x: number, y: number] {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    return [((clientX - left) * this.size[0]) / width, ((clientY - top) * this.size[1]) / height];
  }

  zoom(factor: number): void {
    this.#session.look((board) => board.zoom(factor, this.size[0] / 2, this.size[1] / 2));
  }

  /** 1 for a step forward, −1 for a step back, and 0 for a jump. */
  startMotion(direction: number): void {
    this.pointedAt = undefined;
    const moves = this.#session.board.moves(direction > 0);
    this.#motion.start(moves ? direction : 0, windowOf(this.element));
  }

  paint(): void {
    const { isOnPaper } = this.#shell;
    const { ratio, element } = this;
    const size = isOnPaper ? this.#paperSize : this.size;
    if (size.includes(0) || !element.isConnected) return;
    const { board } = this.#session;
    const { settings, exercise } = this.#session.view;
    if (this.colours.length === 0) {
      this.colours = isOnPaper ? this.inks.readForPaper() : this.inks.read();
      board.setColours(this.colours);
    }
    const isEditor = !isOnPaper && (settings.controls === "full" || exercise !== undefined);
    board.highlight(this.pointedAt ?? settings.highlight ?? "");
    const moment = isOnPaper ? 1 : this.#motion.moment;
    const look = [board.appearance(), size, ratio, this.colours, isEditor, moment].join();
    if (look !== this.#painted) {
      if (isOnPaper) board.paintOnPaper(prepare(element, size, ratio), ratio, ...size);
      else paintBoard(board, element, size, ratio, isEditor, moment);
    }
    if (moment !== 1) this.#session.look();
    this.#painted = look;
    this.overlay.hidden = !isEditor || settings.controls === "none";
  }

  paintOverlay(): void {
    if (this.overlay.hidden || this.size.includes(0)) return;
    this.#session.board.paintOverlay(prepare(this.overlay, this.size, this.ratio), this.ratio);
  }
}

/** The ratio changes with the browser's zoom, and when the window moves to another screen. */
function watchPixelRatio(view: Window, onChange: () => void, signal: AbortSignal): void {
  const onLeaving = (): void => {
    onChange();
    watchPixelRatio(view, onChange, signal);
  };
  const present = view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`);
  present.addEventListener("change", onLeaving, { once: true, signal });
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
  moment = 1,
): void {
  board.paint(prepare(canvas, size, ratio), ratio, graphPaper, moment);
}
