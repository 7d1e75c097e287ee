// Keeps a figure's answer and current step up to date with what is wanted of it.

import { addClient, keepOneSpare, removeClient, submit } from "../solver/pool.js";
import type { Progress, Question, Reply, Solved } from "../solver/protocol.js";

/** A solve that takes longer than this is shown as busy, and is cancelled by the next edit. */
const PATIENCE_MILLISECONDS = 100;
/** After a draft, the paper's stages wait this long for the user's hand to come to rest. */
const REST_MILLISECONDS = 300;
/** The stages that a draft can show. */
const DRAFT_STAGES = ["shape", "packing", "proof"];

export interface Wish extends Omit<Question, "client" | "shape" | "mayDraft" | "wantsSolution"> {
  /** Whether the answer is to be hidden, so that a change of this brings the step afresh. */
  hidden: boolean;
}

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
  #job: { key: string; abort: AbortController; isCompletion?: boolean } | undefined;
  #rest: number | undefined;
  /** The last wish that was granted or given up on. */
  #settled = "";
  #patience: number | undefined;

  constructor(host: SolvingHost) {
    this.#host = host;
  }

  /** Whether the last reply was to the present wish. */
  get isSettled(): boolean {
    return JSON.stringify(this.#host.wish()) === this.#settled;
  }

  /** How the present step is asked for. Exports ask for the run's other steps likewise. */
  get question(): Question {
    const shape = this.#host.shape();
    return {
      ...this.#host.wish(),
      client: this.#client,
      shape,
      mayDraft: false,
      wantsSolution: false,
    };
  }

  /**
   * Asks for whatever is missing. A quick solve is left to finish even when stale, so that a
   * stroke of the brush is followed by a stream of answers.
   */
  update(): void {
    const wish = this.#host.wish();
    if (this.#job && this.#job.key !== wish.key && (this.progress || this.#job.isCompletion)) {
      this.#abort();
      if (this.progress) this.#showBusy();
    }
    if (!this.#job && !this.isSettled) this.#ask(wish);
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
    const wantsSolution = this.solved?.key !== key || this.solved.summary.isDraft;
    // A shape that has just arrived is solved whole, so that its first result has the stages.
    const mayDraft =
      wantsSolution &&
      this.solved !== undefined &&
      wish.mode === "watch" &&
      DRAFT_STAGES.includes(wish.stage ?? "");
    clearTimeout(this.#rest);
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
    const question = { ...this.question, mayDraft, wantsSolution };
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
      // A draft's result comes again when the stages cannot be had, and is no news then.
      const isNews =
        key !== this.solved?.key || reply.solution?.resultJson !== this.solved.resultJson;
      if (reply.solution) this.#keep(reply.solution, key);
      this.#host.onReply(
        isNews ? reply : { ...reply, solution: undefined },
        key === this.#host.wish().key,
      );
    }
  }

  #keep(solution: Solved, key: string): void {
    const before = this.solved?.summary;
    this.solved = { ...solution, key };
    if (!solution.summary.isDraft || !before) return;
    // The timeline and the panels hold still until the stages are ready.
    const { headline, detail } = solution.summary.answer;
    const answer = { ...before.answer, headline, detail };
    const isAlike = before.stages.some(({ name }) => name === "packing");
    if (isAlike) this.solved.summary = { ...before, answer, isDraft: true };
    this.#rest = setTimeout(() => this.#complete(), REST_MILLISECONDS);
  }

  /** Asks for a draft's stages. The answer is already up, so nothing is shown as busy. */
  #complete(): void {
    const wish = this.#host.wish();
    if (this.#job || wish.key !== this.solved?.key) return;
    keepOneSpare();
    this.#job = { key: wish.key, abort: new AbortController(), isCompletion: true };
    const question = { ...this.question, wantsSolution: true };
    submit("step", question, this.#job.abort.signal, (reply) => this.#receive(wish, reply));
  }

  #showBusy(progress: Progress = { phase: "Solving", fraction: 0 }): void {
    this.progress = progress;
    this.#host.onBusy();
  }

  #abort(): void {
    clearTimeout(this.#rest);
    this.#job?.abort.abort();
    this.#job = undefined;
  }

  #settle(wish: Wish): void {
    this.#settled = JSON.stringify(wish);
    clearTimeout(this.#patience);
    this.#patience = this.progress = undefined;
  }
}
