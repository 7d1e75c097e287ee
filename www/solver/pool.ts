// The threads that all figures on a page share.

import type { Call, Calls, FromWorker, Progress } from "./protocol.js";
import { isRefusal } from "./protocol.js";
import { hasWorkers, startThread, type Thread } from "./thread.js";

/** Two, so that one long solve does not hold up every other figure. */
const MOST_THREADS = 2;

/** Wasm cannot be interrupted, only terminated. A cancelled job gets this long to end by itself. */
const GRACE_MILLISECONDS = 100;

interface Job {
  call: Call;
  resolve(reply: unknown): void;
  reject(error: Error): void;
  onProgress: ((progress: Progress) => void) | undefined;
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
    if (signal.aborted) return;
    const job = { call: { name, request }, resolve, reject, onProgress } as Job;
    signal.addEventListener("abort", () => cancel(job));
    queue.push(job);
    dispatch();
  });
}

function cancel(job: Job): void {
  queue = queue.filter((other) => other !== job);
  job.resolve = job.reject = job.onProgress = () => {};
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
    const seat = idle.find(holdsAnswer) ?? idle[0];
    if (!seat) {
      if (seats.size < (hasWorkers() ? MOST_THREADS : 1)) void addSeat();
      return;
    }
    seat.job = queue.shift();
    if (call.name === "step") seat.keys.set(call.request.client, call.request.key);
    seat.thread?.send({ call });
  }
}

async function addSeat(): Promise<void> {
  const seat: Seat = { keys: new Map() };
  seats.add(seat);
  seat.thread = await startThread((message) => receive(seat, message));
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
  if ("reply" in message) job?.resolve(message.reply);
  if ("error" in message) {
    // After a crash the module's memory cannot be trusted, so the next job gets a new thread.
    if (!isRefusal(message.error)) retire(seat);
    job?.reject(Object.assign(new Error(), message.error));
  }
  dispatch();
}

function retire(seat: Seat): void {
  seat.thread?.stop();
  seat.job = undefined;
  seats.delete(seat);
}
