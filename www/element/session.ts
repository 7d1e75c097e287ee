// Holds a figure's state, and keeps the board and the solver in step with it.

import { Board, sealWork, unsealWork } from "../api/wasm.js";
import { submit } from "../solver/pool.js";
import { isRefusal, type Reading, type StepRequest } from "../solver/protocol.js";
import { speak, speaker } from "../solver/words.js";
import { watchChanges } from "./changes.js";
import { Solving } from "./solving.js";
import { writeLink } from "./state/link.js";
import type { Incoming, Message, State } from "./state/state.js";
import { INITIAL, isExercise, settingsOf } from "./state/state.js";
import { type Action, update } from "./state/update.js";
import { type View, view } from "./state/view.js";

export interface Listener {
  /** Anything that is shown may have changed. If an answer is due, redrawing would delay it. */
  onUpdate(isAnswerDue?: boolean): void;
  /** The solver's picture is on the board: a step forward for 1, a step back for −1, or else 0. */
  onPicture(direction: number, bytes: number): void;
}

/** Tells one picture of the shape alone from another. */
const plainPicture = (revision: number, stretch: number): string => `${revision} ${stretch}`;

export class Session {
  state: State = INITIAL;
  /** Whether a stroke is under way, whose edits are solved but are not yet final. */
  isDragging = false;
  readonly say = speaker(() => this.state.language);

  #view: [State, View] | undefined;
  #board: Board | undefined;
  #running: { solving: Solving; listener: Listener } | undefined;
  #reading: { incoming: Incoming; abort: AbortController } | undefined;
  /** The board is given only what has changed. */
  #isNew = watchChanges();
  /** The exercise that is open on the board. */
  #exercise: string | undefined;
  /** Where the last picture stood on its timeline. */
  #lastStep = { timeline: "", index: 0 };

  get view(): View {
    if (this.#view?.[0] !== this.state) this.#view = [this.state, view(this.state)];
    return this.#view[1];
  }

  /** It outlasts `stop`, so a figure that is moved keeps its drawing, its history and its view. */
  get board(): Board {
    // Its labels and verdicts are made as they are asked for.
    speak(this.state.language);
    this.#board ??= new Board(640, 400);
    return this.#board;
  }

  /** The solver keeps one solution for each client. */
  get client(): number {
    return this.#running?.solving.client ?? 0;
  }

  /** The drawing, the settings, the view and all the work on it, as a state string. */
  get link(): string {
    const { state, board } = this;
    const [shape, camera] = [board.drawingLink(), [...board.bookmark()]];
    const { canFold, folded } = board.status();
    // Only the exercise itself keeps its answer hidden, so a link leads back into it.
    const isAway = this.view.isConcealed && !isExercise(this.view.mode);
    const settings = settingsOf(state, isAway ? state.leftExercise : undefined);
    // A camera means nothing without the fold that it looks through.
    if (camera.length > 0 && canFold) settings.view = folded ? "folded" : "scale";
    const works = Object.entries(state.attempts[`${state.drawing?.fingerprint}`] ?? {});
    const sealed = works.map(([name, work]) => [name, sealWork(work, `${name} ${shape}`)]);
    return writeLink({ shape, settings, camera, attempts: Object.fromEntries(sealed) });
  }

  /** The module must have loaded. */
  start(listener: Listener): void {
    const solving = new Solving({
      shape: () => this.board.shapeBytes(),
      onProgress: (progress) => this.dispatch("progress", progress),
      onEnd: (request, reply) =>
        reply instanceof Error
          ? this.#fail(request, reply)
          : this.dispatch("reply", request, reply),
    });
    this.#running = { solving, listener };
    this.sync();
  }

  stop(): void {
    this.#running?.solving.dispose();
    this.#reading?.abort.abort();
    this.#running = this.#reading = undefined;
    this.apply("progress", undefined);
  }

  /** Changes the state alone. Changes that are made together then take effect with one `sync`. */
  apply(...action: Action): void {
    this.state = update(this.state, ...action);
  }

  dispatch(...action: Action): void {
    this.apply(...action);
    this.sync();
  }

  report(error: unknown, button?: Message["button"]): void {
    this.dispatch("tell", { text: messageOf(error), isError: true, button });
  }

  /** Does something on the board that may change the drawing or the attempt. */
  edit(action: (board: Board) => void, isDragging = false): void {
    this.isDragging = isDragging;
    this.#orReport(() => action(this.board));
    if (this.state.drawing && this.state.drawing.revision !== this.board.revision())
      this.apply("edit", this.board.identity());
    if (this.#exercise) this.#isNew("picture", undefined);
    this.sync();
  }

  /** Does something on the board that only moves the view or the cursor. */
  look(action: (board: Board) => void = () => {}): void {
    action(this.board);
    this.#running?.listener.onUpdate();
  }

  /** Replaces the work on an exercise of the present shape. Throws if the attempt is damaged. */
  resume(exercise: string, attempt: string | undefined): void {
    const name = `${exercise} ${this.board.drawingLink()}`;
    this.apply("resume", exercise, attempt ? unsealWork(attempt, name) : undefined);
    this.board.closeExercise("");
    this.#exercise = undefined;
    this.#isNew("picture", undefined);
    // The worksheet asks for this while it hears an event, and so in the middle of a `sync`.
    queueMicrotask(() => this.sync());
  }

  /** Stops a slow read or solve. */
  cancel(): void {
    const text = this.say("solver-stopped");
    const failure = { text, requestId: this.view.request.id, retry: this.say("solver-resume") };
    if (this.state.incoming) this.dispatch("refuse", text);
    else this.dispatch("fail", failure);
  }

  sync(): void {
    if (!this.#running) return;
    const { solving, listener } = this.#running;
    this.#read();
    if (this.view.hasShape) this.#aim();
    this.#openExercise();
    this.#showPicture(listener);
    const { needsSolver, request, result, shown } = this.view;
    solving.want(needsSolver ? request : undefined);
    const isNews = this.#isNew("reply", this.state.reply) || !shown?.figure;
    listener.onUpdate(needsSolver && !result && !isNews && !this.state.progress);
  }

  #orReport(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.apply("tell", { text: messageOf(error), isError: true });
    }
  }

  #read(): void {
    const { incoming } = this.state;
    if (incoming?.source === this.#reading?.incoming.source) return;
    this.#reading?.abort.abort();
    this.#reading = incoming && { incoming, abort: new AbortController() };
    if (!this.#reading) return;
    const { source, attempts, origin, onRead } = this.#reading.incoming;
    submit("read", source, this.#reading.abort.signal, (outcome) => {
      if (this.state.incoming?.source !== source) return;
      try {
        if (outcome instanceof Error) throw outcome;
        this.#load(outcome, attempts, source.kind === "link" ? source.link : "");
      } catch (error) {
        const attribute = origin?.isAuthors ? `${source.kind === "seed" ? "seed" : "shape"}: ` : "";
        this.apply("refuse", attribute + messageOf(error));
      }
      onRead?.(outcome);
      this.sync();
    });
  }

  #load({ shape }: Reading, sealed: Incoming["attempts"], link: string): void {
    const unseal = ([name, text]: string[]) => [name, unsealWork(`${text}`, `${name} ${link}`)];
    const attempts = sealed && Object.fromEntries(Object.entries(sealed).map(unseal));
    this.board.load(shape);
    [this.#isNew, this.#exercise] = [watchChanges(), undefined];
    // Loading has drawn the shape alone, unstretched.
    this.#isNew("picture", plainPicture(this.board.revision(), 1));
    this.apply("read", this.board.identity(), attempts);
  }

  /** Stretches the shape, and folds it and looks at it as the state says. */
  #aim(): void {
    const [{ board }, { settings, request, failure, result, shown }] = [this, this.view];
    const { camera, run } = this.state;
    try {
      if (!failure) board.stretch(settings.stretch, request.size ?? 2, !!shown?.figure);
    } catch (error) {
      const text = `stretch: ${messageOf(error)}`;
      this.apply("fail", { text, isError: true, requestId: request.id });
    }
    if (this.#isNew("folding", settings.view)) board.setFolding(settings.view);
    if (this.#isNew("camera", camera)) board.restoreBookmark(Float64Array.from(camera));
    // A new fold would move the picture under the user's hand.
    const isDue = result ? !this.isDragging : run?.request.stretch !== settings.stretch;
    if (run?.fold && isDue && this.#isNew("fold", run.request.key)) board.setFold(run.fold);
  }

  #openExercise(): void {
    const [{ board }, { exercise, task, work, settings }] = [this, this.view];
    const { drawing, language } = this.state;
    const name = exercise && `${drawing?.fingerprint} ${exercise} ${settings.hints} ${language.id}`;
    if (this.#exercise && this.#exercise !== name) {
      board.closeExercise(this.#exercise);
      this.#exercise = undefined;
    }
    if (!name || !task || this.#exercise) return;
    this.#exercise = name;
    try {
      board.openExercise(name, task, work);
    } catch (refusal) {
      board.openExercise(name, task);
      this.#showExercise();
      this.report(refusal);
    }
  }

  #showExercise(): void {
    const { answer, hints } = this.view.settings;
    this.#orReport(() => {
      const standing = this.board.showExercise(answer === "hidden", hints === "shown");
      if (standing) this.apply("work", this.board.work(), standing);
    });
  }

  #showPicture(listener: Listener): void {
    const [{ board }, { shown, settings, index, request }] = [this, this.view];
    const { refusal, drawing } = this.state;
    if (refusal || !drawing) {
      if (this.#isNew("picture", "nothing")) board.showNothing();
    } else if (this.#exercise) {
      if (this.#isNew("picture", `${this.#exercise} ${settings.answer}`)) this.#showExercise();
    } else if (!shown?.figure) {
      if (this.#isNew("picture", plainPicture(drawing.revision, settings.stretch)))
        board.showPlain();
    } else if (this.#isNew("picture", shown.figure)) {
      board.show(shown.figure);
      const timeline = `${request.key} ${request.why && request.stage}`;
      const distance = timeline === this.#lastStep.timeline ? index - this.#lastStep.index : 0;
      this.#lastStep = { timeline, index };
      listener.onPicture(Math.abs(distance) === 1 ? distance : 0, shown.figure.length);
    }
  }

  #fail({ id: requestId }: StepRequest, error: Error): void {
    const crash = this.say("solver-crashed", { cause: error.message });
    const words = isRefusal(error)
      ? { text: error.message }
      : { text: crash, retry: this.say("solver-retry") };
    this.dispatch("fail", { ...words, isError: true, requestId });
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
