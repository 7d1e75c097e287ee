// Where the site's own pages get the wasm module: from one file that they all share, which is
// compiled while it arrives. The build puts this in the place of api/source.ts.

import address from "inline:wasmAddress";
import { unpack } from "../api/packed.js";
import { prepareWorker } from "../solver/thread.js";
import { textBeside } from "./beside.js";

export async function compileModule(): Promise<WebAssembly.Module> {
  return (await fetched(address)) ?? WebAssembly.compile(await unpack(await textBeside("module")));
}

/** The page's own thread keeps its first module, so a starter needs workers to do the rest. */
export async function compileStarter(): Promise<WebAssembly.Module | undefined> {
  const link = document.querySelector<HTMLLinkElement>("link#starter");
  if (!link) return undefined;
  const [starter, hasWorkers] = await Promise.all([fetched(link.href), prepareWorker()]);
  return hasWorkers ? starter : undefined;
}

/** A page that is opened from disk, or is in a sandbox, may not fetch. */
async function fetched(address: string): Promise<WebAssembly.Module | undefined> {
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return undefined;
  // Not every host knows the type.
  const headers = { "content-type": "application/wasm" };
  const isTyped = response.headers.get("content-type") === headers["content-type"];
  return WebAssembly.compileStreaming(
    isTyped ? response : new Response(response.body, { headers }),
  );
}

export function compileModuleNow(): WebAssembly.Module {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  // A request that blocks gives only text. In this encoding, a character's low byte is the file's.
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  return new WebAssembly.Module(Uint8Array.from(request.responseText, (it) => it.charCodeAt(0)));
}
