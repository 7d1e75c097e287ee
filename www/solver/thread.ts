// Somewhere to run the service: a worker, or failing that the page's own thread.

import script from "inline:worker";
import type { FromWorker, ToWorker } from "./protocol.js";
import { forget, serve } from "./service.js";

export interface Thread {
  send(message: ToWorker): void;
  stop(): void;
}

type Listener = (message: FromWorker) => void;

let scriptUrl: string | undefined;
let workersForbidden = false;
let workersHaveRun = false;
/** One that has been started ahead of need. */
let spare: Promise<Worker | undefined> | undefined;

/** Starts a worker while the module is still on its way, and says whether that can be done. */
export async function prepareWorker(): Promise<boolean> {
  spare ??= startWorker();
  return (await spare) !== undefined;
}

/** Starts a thread. A worker that dies later reports that as an error message. */
export async function startThread(module: WebAssembly.Module, listener: Listener): Promise<Thread> {
  const starting = spare ?? startWorker();
  spare = undefined;
  const worker = await starting;
  if (!worker) return borrowPageThread(listener);
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listener({ error: { name: "Error", message: event.message || "the worker died" } });
  };
  worker.postMessage({ module } satisfies ToWorker);
  return { send: (message) => worker.postMessage(message), stop: () => worker.terminate() };
}

/** Whether threads are real ones, so that a second is of any use. */
export function hasWorkers(): boolean {
  return workersHaveRun;
}

interface TrustedTypes {
  createPolicy<Rules>(name: string, rules: Rules): Rules;
}

/** A blob has the page's origin, wherever polypack.js came from. */
function trustedScriptUrl(): string {
  const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  // Under Trusted Types a worker needs a policy's word. This one vouches for nothing else.
  const { trustedTypes } = globalThis as { trustedTypes?: TrustedTypes };
  const rules = { createScriptURL: (_: string) => url };
  return trustedTypes?.createPolicy("polypack", rules).createScriptURL(url) ?? url;
}

async function startWorker(): Promise<Worker | undefined> {
  if (workersForbidden) return undefined;
  try {
    scriptUrl ??= trustedScriptUrl();
    const worker = new Worker(scriptUrl, { name: "polypack" });
    await new Promise((resolve, reject) => {
      worker.onmessage = resolve;
      worker.onerror = (event) => {
        event.preventDefault();
        worker.terminate();
        reject(event);
      };
    });
    workersHaveRun = true;
    return worker;
  } catch {
    // Only a policy stops the first worker. A later one may just have met a shortage of memory.
    workersForbidden = !workersHaveRun;
    return undefined;
  }
}

function borrowPageThread(listener: Listener): Thread {
  let timer: number | undefined;
  return {
    send(message) {
      if ("forget" in message) forget(message.forget);
      // The pause lets the page paint before it is blocked.
      else if ("call" in message) timer = setTimeout(() => serve(message.call, listener));
    },
    stop: () => clearTimeout(timer),
  };
}
