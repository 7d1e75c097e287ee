// Stands in for www/solver/pool.ts and the clock. The solver is the real one, but the walk says when
// each job gets on, and whether its worker crashes.

import type * as Pool from "../../www/solver/pool.js";
import type { Call, FromWorker, Progress } from "../../www/solver/protocol.js";
import { forget, serve } from "../../www/solver/service.js";

interface Job {
  call: Call;
  onEnd(outcome: unknown): void;
  onProgress: ((progress: Progress) => void) | undefined;
}

export const jobs = new Set<Job>();
export const timers = new Map<number, () => void>();
let lastId = 0;

export const addClient: typeof Pool.addClient = () => ++lastId;
export const removeClient: typeof Pool.removeClient = forget;
export const keepOneSpare: typeof Pool.keepOneSpare = () => {};

export const submit: typeof Pool.submit = (name, request, signal, onEnd, onProgress) => {
  const job = { call: { name, request }, onEnd, onProgress } as Job;
  jobs.add(job);
  signal.addEventListener("abort", () => jobs.delete(job));
};

export function finish(job: Job): void {
  serve(job.call, (message) => deliver(job, message));
}

export function crash(job: Job): void {
  deliver(job, { error: { name: "RuntimeError", message: "unreachable" } });
}

export function report(job: Job): void {
  deliver(job, { progress: { phase: "busy-graph", fraction: 0.5 } });
}

function deliver(job: Job, message: FromWorker): void {
  if ("progress" in message) job.onProgress?.(message.progress);
  else jobs.delete(job);
  if ("reply" in message) job.onEnd(message.reply);
  if ("error" in message) job.onEnd(Object.assign(new Error(), message.error));
}

export function setTimeout(callback: () => void): number {
  timers.set(++lastId, callback);
  return lastId;
}

export function clearTimeout(id: number): void {
  timers.delete(id);
}

export function fire(id: number): void {
  const callback = timers.get(id);
  timers.delete(id);
  callback?.();
}
