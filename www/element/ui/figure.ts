// Puts the parts of a running figure together, and brings them up to date once a frame.

import { Player } from "../player.js";
import type { Session } from "../session.js";
import { answerPart } from "./answer.js";
import { barPart } from "./bar.js";
import { Canvas } from "./canvas.js";
import { listenToClicker } from "./clicker.js";
import type { BoardStatus, Context, Part } from "./context.js";
import { h, windowOf } from "./dom.js";
import { Hand } from "./hand.js";
import { Importer } from "./importer.js";
import { listenToKeys } from "./keys.js";
import { notesPart } from "./notes.js";
import { overlaysPart } from "./overlays.js";
import { listenToPointer } from "./pointer.js";
import { practicePart } from "./practice.js";
import type { Shell } from "./shell.js";
import { timelinePart } from "./timeline.js";
import { toolbarPart } from "./toolbar.js";
import { notchesPart } from "./why.js";

export class Figure {
  readonly player: Player;
  readonly #context: Context;
  readonly #view: Window;
  readonly #parts: Part[];
  readonly #lifetime = new AbortController();
  #frameRequest = 0;

  constructor(session: Session, shell: Shell) {
    const { signal } = this.#lifetime;
    this.player = new Player(session);
    const canvas = new Canvas(session, shell, signal);
    const hand = new Hand(session);
    const context = { session, player: this.player, canvas, hand, shell, signal };
    const importer = new Importer(context, shell.frame);
    const overlays = overlaysPart(context);
    const above = [barPart(context, importer), answerPart(context), toolbarPart(context)];
    const below = [timelinePart(context), practicePart(context), notesPart(context)];
    const notches = notchesPart(context);
    const viewport = h(
      "div",
      { class: "viewport" },
      canvas.element,
      notches.element,
      overlays.element,
    );
    const elements = (parts: Part[]): HTMLElement[] => parts.map((part) => part.element);
    shell.frame.replaceChildren(
      ...elements(above),
      viewport,
      ...elements(below),
      importer.dialog,
      canvas.inks.probes,
    );
    listenToPointer(context);
    listenToKeys(context, shell.frame);
    listenToClicker(context);

    this.#context = context;
    this.#view = windowOf(shell.root);
    this.#parts = [...above, notches, overlays, ...below];
    session.onFigure = () => canvas.paint();
    session.onUpdate = () => {
      this.#frameRequest ||= this.#view.requestAnimationFrame(() => this.#update());
    };
    this.#update();
  }

  /** Redraws for the printer, or for the screen again, without waiting for a frame. */
  setOnPaper(isOnPaper: boolean): void {
    const { shell, canvas } = this.#context;
    shell.isOnPaper = isOnPaper;
    canvas.measure();
    this.#view.cancelAnimationFrame(this.#frameRequest);
    this.#update();
  }

  dispose(): void {
    this.player.pause();
    this.#view.cancelAnimationFrame(this.#frameRequest);
    this.#lifetime.abort();
    this.#context.shell.frame.replaceChildren();
  }

  #update(): void {
    this.#frameRequest = 0;
    const { session, canvas, hand, shell } = this.#context;
    shell.update();
    hand.update();
    canvas.paint();
    canvas.paintOverlay();
    canvas.element.dataset.tool = hand.tool;
    canvas.element.dataset.touch = hand.takesTouch ? "figure" : "page";
    const status: BoardStatus = session.board.status();
    for (const part of this.#parts) part.update(status);
  }
}
