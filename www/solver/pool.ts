// The threads that all figures on a page share.

import { loadModule, loadWholeModule } from "../api/module.js";
import type { Call, Calls, FromWorker, Progress } from "./protocol.js";
import { isRefusal } from "./protocol.js";
import { forget, serve } from "./service.js";
import { hasWorkers, startThread, type Thread } from "./thread.js";

/** Two, so that one long solve does not hold up every other figure. */
const MOST_THREADS = 2;

/** Wasm cannot be interrupted, only terminated. A cancelled job gets this long to end by itself. */
const GRACE_MILLISECONDS = 100;

/** A job that has run this long may need minutes more, and is not one to block the page with. */
const SLOW_MILLISECONDS = 2000;

interface Job {
  call: Call;
  /** Takes the reply or an error. Nothing, once the job is cancelled or done elsewhere. */
  onEnd: ((outcome: unknown) => void) | undefined;
  onProgress: ((progress: Progress) => void) | undefined;
  startedAt?: number;
}

interface Seat {
  thread?: Thread;
  job?: Job | undefined;
  /** The key of the solution that the thread holds for each client. */
  keys: Map<number, string>;
}

const seats = new Set<Seat>();
const clients = new Set<number>();
let queue: Job[] = [];
let lastClient = 0;
/** Once a job has needed it, every new thread gets it in place of the starter. */
let wholeModule: WebAssembly.Module | undefined;

export function addClient(): number {
  clients.add(++lastClient);
  return lastClient;
}

/** Frees the client's solutions, and after the last client the threads. */
export function removeClient(client: number): void {
  clients.delete(client);
  for (const seat of seats) {
    if (clients.size === 0) retire(seat);
    else if (seat.keys.delete(client)) seat.thread?.send({ forget: client });
  }
}

/** Runs a call on some thread. Once `signal` is aborted, the promise never settles. */
export function ask<Name extends keyof Calls>(
  name: Name,
  request: Calls[Name]["request"],
  signal: AbortSignal,
  onProgress?: (progress: Progress) => void,
): Promise<Calls[Name]["reply"]> {
  return new Promise((resolve, reject) => {
    const onEnd = (outcome: Calls[Name]["reply"] | Error): void =>
      outcome instanceof Error ? reject(outcome) : resolve(outcome);
    submit(name, request, signal, onEnd, onProgress);
  });
}

/** Like `ask`, but a callback can hear the outcome even while `print()` holds promises up. */
export function submit<Name extends keyof Calls>(
  name: Name,
  request: Calls[Name]["request"],
  signal: AbortSignal,
  onEnd: (outcome: Calls[Name]["reply"] | Error) => void,
  onProgress?: (progress: Progress) => void,
): void {
  if (signal.aborted) return;
  const job = { call: { name, request }, onEnd, onProgress } as Job;
  signal.addEventListener("abort", () => cancel(job));
  queue.push(job);
  dispatch();
}

/** Starts a second thread now, so that the next job need not wait for one behind a long job. */
export function keepOneSpare(): void {
  if (hasWorkers() && seats.size < MOST_THREADS) void addSeat();
}

/** Does the jobs in hand, and those they lead to, here and now. A printer waits for no worker. */
export function finishNow(): void {
  const isUrgent = (job: Job | undefined): boolean =>
    job?.onEnd !== undefined && Date.now() - (job.startedAt ?? Infinity) < SLOW_MILLISECONDS;
  const next = (): Job | undefined =>
    queue.shift() ?? [...seats].map(({ job }) => job).find(isUrgent);
  for (let job = next(); job; job = next()) {
    const hurried = job;
    serve(job.call, (message) => "progress" in message || end(hurried, message));
  }
  for (const client of clients) forget(client);
}

function end(job: Job, message: FromWorker): void {
  const { onEnd } = job;
  job.onEnd = job.onProgress = undefined;
  if ("reply" in message) onEnd?.(message.reply);
  if ("error" in message) onEnd?.(Object.assign(new Error(), message.error));
}

function cancel(job: Job): void {
  queue = queue.filter((other) => other !== job);
  job.onEnd = job.onProgress = undefined;
  setTimeout(() => {
    for (const seat of seats) if (seat.job === job) retire(seat);
    dispatch();
  }, GRACE_MILLISECONDS);
}

function dispatch(): void {
  for (let job = queue[0]; job; job = queue[0]) {
    const { call } = job;
    const idle = [...seats].filter((seat) => seat.thread && !seat.job);
    const holdsAnswer = (seat: Seat): boolean =>
      call.name === "step" && seat.keys.get(call.request.client) === call.request.key;
    // A job for the chart is soon over, and another thread would have to solve the shape again.
    const isCharting = (seat: Seat): boolean => seat.job?.call.name === "count";
    if ([...seats].some((seat) => holdsAnswer(seat) && isCharting(seat))) return;
    const seat = idle.find(holdsAnswer) ?? idle[0];
    if (!seat) {
      if (seats.size < (hasWorkers() ? MOST_THREADS : 1)) void addSeat();
      return;
    }
    seat.job = queue.shift();
    job.startedAt = Date.now();
    if (call.name === "step") seat.keys.set(call.request.client, call.request.key);
    seat.thread?.send({ call });
  }
}

async function addSeat(): Promise<void> {
  const seat: Seat = { keys: new Map() };
  seats.add(seat);
  const module = wholeModule ?? (await loadModule());
  seat.thread = await startThread(module, (message) => receive(seat, message));
  if (!seats.has(seat)) seat.thread.stop();
  dispatch();
}

function receive(seat: Seat, message: FromWorker): void {
  const { job } = seat;
  if ("progress" in message) {
    job?.onProgress?.(message.progress);
    return;
  }
  seat.job = undefined;
  if (job && "error" in message && message.error.name === "PolypackStarterError") {
    void retryOnWholeModule(seat, job);
    return;
  }
  // After a crash the module's memory cannot be trusted, so the next job gets a new thread.
  if ("error" in message && !isRefusal(message.error)) retire(seat);
  dispatch();
  if (job) end(job, message);
}

async function retryOnWholeModule(seat: Seat, job: Job): Promise<void> {
  retire(seat);
  dispatch();
  try {
    wholeModule = await loadWholeModule();
  } catch (fault) {
    end(job, { error: { name: "NetworkError", message: String(fault) } });
    return;
  }
  if (job.onEnd) queue.unshift(job);
  dispatch();
}

function retire(seat: Seat): void {
  seat.thread?.stop();
  seat.job = undefined;
  seats.delete(seat);
}
