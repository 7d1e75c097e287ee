// A running figure: its board, its answer, and what the user is told. It knows nothing of the DOM.

import { parseResult } from "../api/json.js";
import type { PackResult, TileResult } from "../api/types.js";
import { Board } from "../api/wasm.js";
import { submit } from "../solver/pool.js";
import type { Place, Reading, Reply, Source, Summary } from "../solver/protocol.js";
import { findPlace, isRefusal } from "../solver/protocol.js";
import { Detour } from "./detour.js";
import { Display } from "./display.js";
import type { ChangeCause, Emit } from "./events.js";
import { Exercise, quizStage, type Standing, workIn } from "./exercise.js";
import { drawingSettings, isSetting, type Settings, wantedStage } from "./settings.js";
import { Solving } from "./solving.js";
import { writeState } from "./state.js";
import { veiled } from "./veil.js";

const SMALL_FIGURE_BYTES = 30_000;

export interface Notice {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void } | undefined;
}

/** A shape to show, and what comes with it. */
export interface Arrival {
  source: Source;
  cause: ChangeCause;
  /** Applied only once the shape has been read. */
  settings?: Partial<Settings>;
  camera?: number[];
  example?: string;
  attempt?: string | undefined;
}

export class Session {
  readonly board = new Board(640, 400);
  readonly settings: Settings;
  readonly solving: Solving;
  readonly detour = new Detour(this);
  readonly exercise: Exercise;
  /** Called whenever anything that is shown may have changed. */
  onUpdate: () => void = () => {};
  /** Called when a step has arrived, to be painted without waiting for the next frame. */
  onFigure: () => void = () => {};
  /** Called before that, with 1 or −1 if the step is the neighbour of the last, or else 0. */
  onMove: (direction: number) => void = () => {};

  notice: Notice | undefined;
  /** The example on the board, until it is edited. */
  example: string | undefined;

  readonly #emit: Emit;
  readonly #display: Display;
  /** The settings with which each drawing in the history was left. */
  readonly #leftWith = new Map<number, Partial<Settings>>();
  #loading: AbortController | undefined;
  #announcedRevision = 0;
  #foldedKey = "";
  #dragging = false;
  /** A large result takes long to parse, so that waits until someone reads it. */
  #readResult: (() => PackResult | TileResult) | undefined;

  /** `settings` is shared with the element, and is changed through `set`. */
  constructor(settings: Settings, emit: Emit) {
    this.settings = settings;
    this.#emit = emit;
    this.#display = new Display(this, emit);
    this.board.setFolding(settings.view);
    this.exercise = new Exercise(this.board, settings, emit);
    this.solving = new Solving({
      wish: () => ({
        key: this.#key,
        size: settings.problem === "squares" ? settings.size : undefined,
        offset: `${settings.offset}`,
        stage: settings.mode === "quiz" ? quizStage(settings) : wantedStage(settings),
        step: settings.step,
        mode: settings.mode,
        why: this.detour.isOpen
          ? { notches: this.detour.notches, builtIn: this.conceals }
          : undefined,
        wantsGoal: this.practising,
        hidden: settings.answer === "hidden",
      }),
      shape: () => this.board.shapeBytes(),
      onReply: (reply, current) => this.#receive(reply, current),
      onBusy: () => this.#display.showUnsolved(),
      onFailure: (error) => this.#fail(error),
    });
  }

  /** The step on the canvas, with the place and the caption that the user sees. */
  get shown(): Reply | undefined {
    return this.#display.shown;
  }

  /** Whether the canvas is the student's, to lay dominoes or to answer a question. */
  get practising(): boolean {
    return this.exercise.isWanted;
  }

  get standing(): Standing | undefined {
    return this.exercise.standing;
  }

  /** Whether `answer="hidden"` still keeps the maximum and the verdict off the screen. */
  get conceals(): boolean {
    return this.settings.answer === "hidden" && !this.exercise.isSolved;
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  /** Whether a shape has arrived, and no other is on its way. */
  get hasShape(): boolean {
    return !this.isLoading && this.board.revision() > 0;
  }

  get summary(): Summary | undefined {
    const summary = this.solving.solved?.summary;
    return summary && this.conceals ? veiled(summary) : summary;
  }

  /** Where the timeline is, which may be a moment ahead of the canvas. */
  get place(): Place | undefined {
    const { summary, settings, shown } = this;
    if (settings.mode === "quiz") return this.exercise.place;
    const stage = wantedStage(settings);
    if (!this.detour.isOpen) return summary && findPlace(summary.stages, stage, settings.step);
    // Only an explanation's first reply tells how many steps it has.
    if (!shown?.isWhy || shown.place.stage.name !== stage) return undefined;
    return findPlace([shown.place.stage], stage, settings.step ?? 1);
  }

  /** The result as JSON, if it is that of the present shape and options. */
  get resultJson(): string | undefined {
    const { solved } = this.solving;
    return solved?.key === this.#key && !this.isLoading ? solved.resultJson : undefined;
  }

  get result(): PackResult | TileResult | null {
    return (this.resultJson !== undefined && this.#readResult?.()) || null;
  }

  get state(): string {
    const camera = [...this.board.bookmark()];
    const { canFold, folded } = this.board.status();
    // A camera means nothing without the fold that it looks through.
    const fixedView = folded ? "folded" : "scale";
    const view = camera.length > 0 && canFold ? fixedView : this.settings.view;
    return writeState({
      link: this.board.shapeLink(),
      settings: { ...this.settings, view },
      camera,
      attempt: this.exercise.sealed,
    });
  }

  set(changes: Partial<Settings>): void {
    Object.assign(this.settings, changes);
    if (!this.detour.isOpen) this.detour.forget();
    if (changes.view) this.board.setFolding(changes.view);
    if (this.exercise.isStale) this.#closeExercise();
    this.#refresh();
  }

  /** Reads a shape and shows it. If reading fails, it throws and the drawing stays. */
  load(arrival: Arrival): Promise<Reading> {
    this.#loading?.abort();
    this.#loading = new AbortController();
    const before = { ...this.settings };
    const { signal } = this.#loading;
    this.onUpdate();
    return new Promise((resolve, reject) =>
      submit("read", arrival.source, signal, (reading) => {
        try {
          resolve(this.#arrive(arrival, reading, before));
        } catch (error) {
          reject(error);
        }
      }),
    );
  }

  #arrive(arrival: Arrival, reading: Reading | Error, before: Settings): Reading {
    const { source, cause, settings, camera, example, attempt } = arrival;
    try {
      if (reading instanceof Error) throw reading;
      const isState = source.kind === "link";
      const work = isState ? workIn(attempt, settings, source.link) : undefined;
      this.solving.reset();
      if (cause !== "host" && this.detour.isOpen) this.settings.mode = "watch";
      this.detour.forget();
      this.#closeExercise();
      this.#leftWith.set(this.board.drawing(), drawingSettings(before));
      this.board.load(reading.shape);
      if (isState) this.exercise.receive(work, settings);
      this.#display.shown = undefined;
      this.#foldedKey = "";
      // A setting that was changed while the shape was being read is the later wish.
      const isUntouched = (name: string): boolean =>
        isSetting(name) && before[name] === this.settings[name];
      this.set(
        Object.fromEntries(Object.entries(settings ?? {}).filter(([name]) => isUntouched(name))),
      );
      const [x, y, across = 0, up = 0, scale] = camera ?? [];
      if (x !== undefined && y !== undefined) this.board.lookAt(x, y, across, up, scale);
      this.#announce(cause);
      this.example = example;
      return reading;
    } finally {
      this.#loading = undefined;
      this.#refresh();
    }
  }

  /** Does something to the board. While `dragging`, the edit is solved but is not yet final. */
  edit(action: (board: Board) => void, dragging = false): void {
    const [revision, notice] = [this.board.revision(), this.notice];
    this.#dragging = dragging;
    try {
      action(this.board);
    } catch (error) {
      this.report(error);
    }
    const hasChanged = this.board.revision() !== revision;
    if (hasChanged) {
      this.notice = this.example = undefined;
      this.#closeExercise();
    }
    // A move that succeeds has overtaken the complaint about the last one.
    const hasMoved = this.#display.showExercise();
    if (hasMoved && notice?.isError && this.notice === notice) this.notice = undefined;
    if (!dragging && this.board.revision() !== this.#announcedRevision) this.#announce("edit");
    this.#refold();
    // The answer, or the news that it is slow, is moments away, and redrawing now would delay it.
    if (hasChanged && this.hasShape) this.solving.update();
    else this.#refresh();
  }

  /** Undoes, or redoes. */
  travel(redo: boolean): void {
    this.edit((board) => {
      const left = board.drawing();
      board.travel(redo);
      if (board.drawing() === left) return;
      this.#leftWith.set(left, drawingSettings(this.settings));
      this.set(this.#leftWith.get(board.drawing()) ?? {});
    });
  }

  toggleFold(): void {
    this.set({ view: this.board.status().folded ? "scale" : "folded" });
  }

  visitUncovered(): void {
    const text = this.board.nextUncovered();
    if (text) this.tell({ text });
  }

  /** Stops a slow read or solve. */
  cancel(): void {
    if (this.#loading) {
      this.#loading.abort();
      this.#loading = undefined;
      this.#refresh();
      return;
    }
    this.solving.cancel();
    this.#display.showUnsolved();
    this.tell({ text: "Stopped before the answer was found.", action: this.#retry("Solve") });
  }

  tell(notice: Notice | undefined): void {
    this.notice = notice;
    this.onUpdate();
  }

  report(error: unknown, action?: Notice["action"]): void {
    const message = error instanceof Error ? error.message : String(error);
    this.tell({ text: message, isError: true, action });
    this.#emit("polypack-error", { message });
  }

  dispose(): void {
    this.onUpdate = () => {};
    this.#loading?.abort();
    this.solving.dispose();
    this.board.free();
  }

  get #key(): string {
    const { problem, size, offset } = this.settings;
    return `${this.board.revision()} ${problem} ${problem === "squares" ? size : offset}`;
  }

  #refresh(): void {
    if (this.hasShape) this.solving.update();
    this.onUpdate();
  }

  #announce(cause: ChangeCause): void {
    this.#announcedRevision = this.board.revision();
    // Listeners read the element, so they wait until it is all in place.
    queueMicrotask(() => this.#emit("polypack-change", { cause }));
  }

  #receive(reply: Reply, current: boolean): void {
    this.#refold();
    this.#display.showReply(reply);
    this.#refresh();

    // A large figure waits for the next frame, so that no one task stalls the page.
    if (reply.figure.length < SMALL_FIGURE_BYTES) this.onFigure();

    if (reply.solution) {
      const { resultJson } = reply.solution;
      let result: PackResult | TileResult | undefined;
      this.#readResult = () => {
        result ??= parseResult(resultJson);
        return result;
      };
      if (current) this.#emit("polypack-result", this.#readResult);
    }
    this.#display.announceStep();
  }

  #closeExercise(): void {
    if (this.standing && this.notice?.isError) this.notice = undefined;
    this.exercise.close();
  }

  /** Takes up the latest solution's fold, but not under the user's hand. */
  #refold(): void {
    const { solved } = this.solving;
    if (this.#dragging || solved?.key !== this.#key || solved.key === this.#foldedKey) return;
    if (!solved.fold) return;
    this.#foldedKey = solved.key;
    this.board.setFold(solved.fold);
  }

  #fail(error: Error): void {
    this.#display.showUnsolved();
    if (isRefusal(error)) this.report(error);
    else {
      const cause = `The solver stopped, perhaps out of memory (${error.message}).`;
      this.report(`${cause} Your drawing is safe.`, this.#retry("Try again"));
    }
    this.#refresh();
  }

  #retry(label: string): Notice["action"] {
    return { label, run: () => this.solving.retry() };
  }
}
