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

/** Starts a thread. A worker that dies later reports that as an error message. */
export async function startThread(module: WebAssembly.Module, listener: Listener): Promise<Thread> {
  if (!workersForbidden) {
    try {
      return await startWorker(module, listener);
    } catch {
      // Only a policy stops the first worker. A later one may just have met a shortage of memory.
      workersForbidden = !workersHaveRun;
    }
  }
  return borrowPageThread(listener);
}

let workersHaveRun = false;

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

async function startWorker(module: WebAssembly.Module, listener: Listener): Promise<Thread> {
  scriptUrl ??= trustedScriptUrl();
  const worker = new Worker(scriptUrl, { name: "polypack" });
  const thread = {
    send: (message: ToWorker) => worker.postMessage(message),
    stop: () => worker.terminate(),
  };
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = (event) => {
      event.preventDefault();
      thread.stop();
      reject(event);
    };
    thread.send({ module });
  });
  workersHaveRun = true;
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => listener(data);
  worker.onerror = (event) => {
    event.preventDefault();
    listener({ error: { name: "Error", message: event.message || "the worker died" } });
  };
  return thread;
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
