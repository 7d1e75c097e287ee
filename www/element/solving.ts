// Sends a figure's requests to the solver, one at a time.

import { addClient, keepOneSpare, removeClient, submit } from "../solver/pool.js";
import type { Progress, Reply, StepRequest } from "../solver/protocol.js";

/** A solve that takes longer than this is shown as busy, and is cancelled by the next edit. */
const PATIENCE_MILLISECONDS = 100;
/** After a draft, the paper's stages wait this long for the user to stop drawing. */
const PAUSE_MILLISECONDS = 300;

interface Listener {
  shape(): Uint8Array;
  onProgress(progress: Progress | undefined): void;
  onEnd(request: StepRequest, outcome: Reply | Error): void;
}

interface Job {
  request: StepRequest;
  abort: AbortController;
  timer?: number;
  isSlow?: boolean;
}

export class Solving {
  readonly client = addClient();
  readonly #listener: Listener;
  #job: Job | undefined;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  /**
   * Asks for this, or for nothing. A quick solve is left to finish even when stale, so that a
   * stroke of the brush is followed by a stream of answers.
   */
  want(request: StepRequest | undefined): void {
    const job = this.#job;
    const isOtherShape = job?.request.key !== request?.key;
    const isWaiting = job?.request.isCompletion && job.timer !== undefined;
    if (job && (isWaiting ? job.request.id !== request?.id : isOtherShape)) {
      if (job.isSlow || job.request.isCompletion) this.#abort();
      if (job.isSlow) this.#listener.onProgress(request && { phase: "busy-solving", fraction: 0 });
    }
    if (request && !this.#job) this.#start(request);
  }

  dispose(): void {
    this.#abort();
    removeClient(this.client);
  }

  #start(request: StepRequest): void {
    const job: Job = { request, abort: new AbortController() };
    this.#job = job;
    const send = (onProgress?: (progress: Progress) => void): void => {
      const mayDraft = request.mayDraft && !request.isCompletion;
      const call = { ...request, mayDraft, client: this.client, shape: this.#listener.shape() };
      const onEnd = (outcome: Reply | Error): void => {
        clearTimeout(job.timer);
        this.#job = undefined;
        this.#listener.onEnd(request, outcome);
      };
      submit("step", call, job.abort.signal, onEnd, onProgress);
    };
    if (request.isCompletion) {
      // The answer is already up, so nothing is shown as busy.
      job.timer = setTimeout(() => {
        job.timer = undefined;
        keepOneSpare();
        send();
      }, PAUSE_MILLISECONDS);
      return;
    }
    const showBusy = (progress: Progress = { phase: "busy-solving", fraction: 0 }): void => {
      job.isSlow = true;
      this.#listener.onProgress(progress);
    };
    // Drawing one more step is never worth a flash of the progress bar.
    job.timer = setTimeout(showBusy, PATIENCE_MILLISECONDS * (request.wantsSolution ? 1 : 10));
    send(showBusy);
  }

  #abort(): void {
    clearTimeout(this.#job?.timer);
    this.#job?.abort.abort();
    this.#job = undefined;
  }
}
