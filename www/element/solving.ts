// Keeps a figure's answer and current step up to date with what is wanted of it.

import { addClient, removeClient, submit } from "../solver/pool.js";
import type { Progress, Question, Reply, Solved } from "../solver/protocol.js";

/** A solve that takes longer than this is shown as busy, and is cancelled by the next edit. */
const PATIENCE_MILLISECONDS = 60;

export type Wish = Omit<Question, "client" | "shape" | "wantsSolution">;

export interface SolvingHost {
  wish(): Wish;
  shape(): Uint8Array;
  /** `current` is false if the shape or the options have changed since it was asked for. */
  onReply(reply: Reply, current: boolean): void;
  onBusy(): void;
  onFailure(error: Error): void;
}

export class Solving {
  /** How far a slow solve has come. Nothing, unless one is running. */
  progress: Progress | undefined;
  /** The latest solution, which may be of an earlier shape. */
  solved: (Solved & { key: string }) | undefined;

  readonly #host: SolvingHost;
  readonly #client = addClient();
  #job: { key: string; abort: AbortController } | undefined;
  /** The last wish that was granted or given up on. */
  #settled = "";
  #patience: number | undefined;

  constructor(host: SolvingHost) {
    this.#host = host;
  }

  /** How the present step is asked for. Exports ask for the run's other steps likewise. */
  get question(): Question {
    const shape = this.#host.shape();
    return { ...this.#host.wish(), client: this.#client, shape, wantsSolution: false };
  }

  /**
   * Asks for whatever is missing. A quick solve is left to finish even when stale, so that a
   * stroke of the brush is followed by a stream of answers.
   */
  update(): void {
    const wish = this.#host.wish();
    if (this.progress && this.#job && this.#job.key !== wish.key) {
      this.#abort();
      this.#showBusy();
    }
    if (!this.#job && JSON.stringify(wish) !== this.#settled) this.#ask(wish);
  }

  /** Gives up on the current wish, until it changes or `retry` is called. */
  cancel(): void {
    this.#abort();
    this.#settle(this.#host.wish());
  }

  retry(): void {
    this.#settled = "";
    this.update();
  }

  /** Drops everything about a shape that has been replaced. */
  reset(): void {
    this.cancel();
    this.solved = undefined;
    this.#settled = "";
  }

  dispose(): void {
    this.cancel();
    removeClient(this.#client);
  }

  #ask(wish: Wish): void {
    const { key } = wish;
    const abort = new AbortController();
    const wantsSolution = this.solved?.key !== key;
    this.#job = { key, abort };
    this.#patience ??= setTimeout(
      () => {
        this.#showBusy();
        this.update();
      },
      // Drawing one more step is never worth a flash of the progress bar.
      PATIENCE_MILLISECONDS * (wantsSolution ? 1 : 10),
    );
    const onProgress = (progress: Progress): void => this.#showBusy(progress);
    const question = { ...this.question, wantsSolution };
    submit("step", question, abort.signal, (reply) => this.#receive(wish, reply), onProgress);
  }

  #receive(wish: Wish, reply: Reply | Error): void {
    const { key } = wish;
    this.#job = undefined;
    this.#settle(wish);
    if (reply instanceof Error) {
      this.solved = undefined;
      this.#host.onFailure(reply);
    } else {
      if (reply.solution) this.solved = { ...reply.solution, key };
      this.#host.onReply(reply, key === this.#host.wish().key);
    }
  }

  #showBusy(progress: Progress = { phase: "Solving", fraction: 0 }): void {
    this.progress = progress;
    this.#host.onBusy();
  }

  #abort(): void {
    this.#job?.abort.abort();
    this.#job = undefined;
  }

  #settle(wish: Wish): void {
    this.#settled = JSON.stringify(wish);
    clearTimeout(this.#patience);
    this.#patience = this.progress = undefined;
  }
}
