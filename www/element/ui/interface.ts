// Puts the parts of a running figure together, and brings them up to date once a frame.

import type { StepRequest } from "../../solver/protocol.js";
import type { Session } from "../session.js";
import { indexOf, type View } from "../state/view.js";
import { answerPart } from "./answer.js";
import { barPart } from "./bar.js";
import { Canvas } from "./canvas.js";
import { listenToClicker } from "./clicker.js";
import { Clock } from "./clock.js";
import { Comparison } from "./comparison.js";
import type { Context, Part } from "./context.js";
import { h, windowOf } from "./dom.js";
import { Importer } from "./importer.js";
import { listenToKeys } from "./keys.js";
import { notesPart } from "./notes.js";
import { overlaysPart } from "./overlays.js";
import { listenToPageDrops } from "./page-drops.js";
import { listenToPointer } from "./pointer.js";
import { practicePart } from "./practice.js";
import type { Shell } from "./shell.js";
import { ignoreStrayClicks } from "./stray-clicks.js";
import { stretchPart } from "./stretch.js";
import { Stroke } from "./stroke.js";
import { timelinePart } from "./timeline.js";
import { toolbarPart } from "./toolbar.js";
import { Voice } from "./voice.js";
import { notchesPart } from "./why.js";

const SMALL_FIGURE_BYTES = 30_000;

export class Interface {
  readonly #clock: Clock;
  readonly #context: Context;
  readonly #window: Window;
  readonly #parts: Part[];
  readonly #lifetime = new AbortController();
  #frameRequest = 0;

  constructor(session: Session, shell: Shell) {
    const { signal } = this.#lifetime;
    const canvas = new Canvas(session, shell, signal);
    const comparison = new Comparison(session, signal);
    const stroke = new Stroke(session);
    const voice = new Voice(session, canvas.element);
    const context = { session, canvas, comparison, stroke, shell, voice, signal };
    this.#clock = new Clock(context);
    const importer = new Importer(context, shell.frame);
    const overlays = overlaysPart(context);
    const above = [barPart(context, importer), answerPart(context), toolbarPart(context)];
    const stretch = stretchPart(context);
    const below = [timelinePart(context, this.#clock), practicePart(context), notesPart(context)];
    const notches = notchesPart(context);
    const viewport = h(
      "div",
      { class: "viewport" },
      canvas.holder,
      voice.element,
      notches.element,
      overlays.element,
    );
    const elements = (parts: Part[]): HTMLElement[] => parts.map((part) => part.element);
    shell.frame.replaceChildren(
      ...elements(above),
      viewport,
      stretch.element,
      ...elements(below),
      importer.dialog,
      canvas.inks.probes,
    );
    listenToPointer(context, ignoreStrayClicks(shell.frame, signal));
    listenToKeys(context, shell.frame);
    listenToClicker(context);
    listenToPageDrops(context);

    this.#context = context;
    this.#window = windowOf(shell.root);
    // The chart comes first, as writing on a canvas lays out whatever has changed in the page.
    this.#parts = [stretch, ...above, notches, overlays, voice, ...below];
    comparison.gather();
    this.#update();
  }

  requestUpdate(): void {
    this.#clock.update();
    this.#frameRequest ||= this.#window.requestAnimationFrame(() => this.#update());
  }

  /** Shows what has changed since the view before. */
  follow(before: View | undefined): void {
    const { session, canvas, comparison } = this.#context;
    const { view, state } = session;
    comparison.gather();
    const figure = view.shown?.figure;
    const isNewPicture = figure !== before?.shown?.figure;
    if (figure && isNewPicture) {
      canvas.startMotion(direction(before, view));
      // A large picture waits for the next frame, so that no one task stalls the page.
      if (figure.length < SMALL_FIGURE_BYTES) canvas.paint();
    }
    // Drawing the old picture again would only delay the answer that is on its way.
    const isAnswerDue = view.needsSolver && !view.result && !state.progress;
    if (!isAnswerDue || !figure || isNewPicture) this.requestUpdate();
  }

  /** Redraws for the printer, or for the screen again, without waiting for a frame. */
  setOnPaper(isOnPaper: boolean): void {
    const { shell, canvas } = this.#context;
    shell.isOnPaper = isOnPaper;
    canvas.measure();
    this.#window.cancelAnimationFrame(this.#frameRequest);
    this.#update();
  }

  dispose(): void {
    this.#context.session.apply("pause");
    this.#window.cancelAnimationFrame(this.#frameRequest);
    this.#lifetime.abort();
    this.#context.shell.frame.replaceChildren();
  }

  #update(): void {
    this.#frameRequest = 0;
    const { session, canvas, stroke, shell } = this.#context;
    shell.update();
    stroke.update();
    canvas.paint();
    canvas.paintOverlay();
    canvas.element.dataset.tool = session.view.tool;
    canvas.element.dataset.touch = stroke.takesTouch ? "figure" : "page";
    const status = session.board.status();
    for (const part of this.#parts) part.update(session.view, status);
  }
}

/** 1 for a step forward along one timeline, −1 for a step back, and 0 for any other change. */
function direction(before: View | undefined, { shown, stages }: View): number {
  if (!before?.shown?.request || !shown?.request) return 0;
  const timeline = ({ key, why, stage }: StepRequest): string => `${key} ${why && stage}`;
  if (timeline(before.shown.request) !== timeline(shown.request)) return 0;
  const distance = indexOf(stages, shown.place) - indexOf(stages, before.shown.place);
  return Math.abs(distance) === 1 ? distance : 0;
}
