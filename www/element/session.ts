// Holds a figure's state, and keeps the board and the solver in step with it.

import type { Board } from "../api/wasm.js";
import { submit } from "../solver/pool.js";
import { isRefusal, type Reading, type Reply, type StepRequest } from "../solver/protocol.js";
import { speak, speaker } from "../solver/words.js";
import { Easel } from "./easel.js";
import { messageOf } from "./errors.js";
import { sealAll, unsealAll } from "./seals.js";
import { Solving } from "./solving.js";
import { writeLink } from "./state/link.js";
import { INITIAL, type Incoming, type Message, type State } from "./state/state.js";
import { type Action, update } from "./state/update.js";
import { type View, view } from "./state/view.js";

export interface Listener {
  /** The board and the solver are in step with a new view. At the start there is none before. */
  onUpdate(before: View | undefined): void;
  /** Only the cursor or the colours have changed. */
  onLook(): void;
}

interface Running {
  solving: Solving;
  listener: Listener;
  reading?: { source: Incoming["source"]; abort: AbortController };
  /** What the listener was last told of. */
  told?: View;
}

export class Session {
  state: State = INITIAL;
  /** Whether a stroke is under way, whose edits are solved but are not yet final. */
  isDragging = false;
  readonly say = speaker(() => this.state.language);

  #view: { of: State; value: View } | undefined;
  #ownEasel: Easel | undefined;
  #running: Running | undefined;
  #isSyncing = false;
  /** Whether anything has changed since the last transaction began. */
  #isStale = false;

  get view(): View {
    if (this.#view?.of !== this.state) this.#view = { of: this.state, value: view(this.state) };
    return this.#view.value;
  }

  /** It outlasts `stop`, so a figure that is moved keeps its drawing, its history and its view. */
  get board(): Board {
    return this.#easel.board;
  }

  /** The solver keeps one solution for each client. */
  get client(): number {
    return this.#running?.solving.client ?? 0;
  }

  /** The drawing alone, as a link has it. */
  get shapeLink(): string {
    return this.#easel.link;
  }

  /** The drawing, the settings, the view and all the work on it, as a state string. */
  get link(): string {
    const { camera, attributes, attempts, drawing } = this.state;
    const settings = { ...this.view.settings };
    // A camera means nothing without the fold that it looks through.
    const { canFold, folded } = this.board.status();
    if (camera.length > 0 && canFold && settings.view === "auto")
      settings.view = folded ? "folded" : "scale";
    const shape = this.shapeLink;
    const sealed = sealAll(attempts[`${drawing?.fingerprint}`] ?? {}, shape);
    return writeLink({ shape, settings, camera, attempts: sealed }, attributes);
  }

  /** The module must have loaded. */
  start(listener: Listener): void {
    const solving = new Solving({
      shape: () => this.board.shapeBytes(),
      onProgress: (progress) => this.dispatch("progress", progress),
      onEnd: (request, outcome) => this.#receive(request, outcome),
    });
    this.#running = { solving, listener };
    this.sync();
  }

  stop(): void {
    this.#running?.solving.dispose();
    this.#running?.reading?.abort.abort();
    this.#running = undefined;
    this.apply("progress", undefined);
  }

  /** Changes the state alone. Changes that are made together then take effect with one `sync`. */
  apply(...action: Action): void {
    this.state = update(this.state, ...action);
    this.#isStale = true;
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
    try {
      action(this.board);
    } catch (error) {
      this.apply("tell", { text: messageOf(error), isError: true });
    }
    const { drawing } = this.state;
    if (drawing && drawing.revision !== this.board.revision())
      this.apply("edit", this.board.identity());
    this.#easel.touch();
    this.#isStale = true;
    this.sync();
  }

  /** Does something on the board that only moves the view or the cursor. */
  look(action?: (board: Board) => void): void {
    action?.(this.board);
    this.#running?.listener.onLook();
    if (action) for (const move of this.#easel.cameraMove()) this.dispatch(...move);
  }

  /** Stops a slow read or solve. */
  cancel(): void {
    const text = this.say("solver-stopped");
    const failure = { text, requestId: this.view.request.id, retry: this.say("solver-resume") };
    if (this.state.incoming) this.dispatch("refuse", text);
    else this.dispatch("fail", failure);
  }

  /**
   * Brings the board and the solver up to the state, and then tells the listener. It is never
   * entered twice: what is changed meanwhile, even by the listener, gets a transaction of its own.
   */
  sync(): void {
    if (this.#isSyncing) return;
    this.#isSyncing = true;
    try {
      while (this.#running && (this.#isStale || !this.#running.told)) this.#transact(this.#running);
    } finally {
      this.#isSyncing = false;
    }
  }

  get #easel(): Easel {
    // The board's labels and verdicts are made as they are asked for.
    speak(this.state.language);
    this.#ownEasel ??= new Easel();
    return this.#ownEasel;
  }

  #transact(running: Running): void {
    this.#isStale = false;
    const { state, view } = this;
    this.#read(running, state.incoming);
    const news = this.#easel.follow(state, view, this.isDragging);
    for (const action of news) this.apply(...action);
    if (this.#isStale) return;

    running.solving.want(view.needsSolver ? view.request : undefined);
    if (this.#isStale) return;

    const before = running.told;
    running.told = view;
    running.listener.onUpdate(before);
  }

  /** Has the incoming shape read, in place of any that is being read. */
  #read(running: Running, incoming: Incoming | undefined): void {
    if (incoming?.source === running.reading?.source) return;
    running.reading?.abort.abort();
    running.reading = undefined;
    if (!incoming) return;
    const abort = new AbortController();
    running.reading = { source: incoming.source, abort };
    submit("read", incoming.source, abort.signal, (outcome) => {
      if (this.state.incoming?.source === incoming.source) this.#open(incoming, outcome);
    });
  }

  #open(incoming: Incoming, read: Reading | Error): void {
    const { source, origin, onRead } = incoming;
    const outcome = read instanceof Error ? read : this.#load(incoming, read);
    if (outcome instanceof Error) {
      const attribute = source.kind === "seed" ? "seed: " : "shape: ";
      this.apply("refuse", (origin?.isAuthors ? attribute : "") + outcome.message);
    }
    onRead?.(outcome);
    this.sync();
  }

  #load({ source, attempts, needsCells }: Incoming, reading: Reading): Reading | Error {
    if (needsCells && reading.isEmpty) return new Error(this.say("open-no-cells"));
    try {
      const works = attempts && unsealAll(attempts, source.kind === "link" ? source.link : "");
      this.#easel.load(reading.shape);
      this.apply("read", this.board.identity(), works);
      return reading;
    } catch (error) {
      return new Error(messageOf(error));
    }
  }

  #receive(request: StepRequest, outcome: Reply | Error): void {
    if (!(outcome instanceof Error)) {
      this.dispatch("reply", request, outcome);
      return;
    }
    const crash = this.say("solver-crashed", { cause: outcome.message });
    const words = isRefusal(outcome)
      ? { text: outcome.message }
      : { text: crash, retry: this.say("solver-retry") };
    this.dispatch("fail", { ...words, isError: true, requestId: request.id });
  }
}
