// The wasm module travels inside the script, so it needs no fetch, no MIME type and no path.

import packed from "inline:wasm";
import { gunzipSync } from "fflate";
import { initSync } from "./wasm.js";

let loading: Promise<WebAssembly.Module> | undefined;
let isLoaded = false;

/** Compiles the module once, instantiates it on this thread, and gives it for workers to share. */
export function loadModule(): Promise<WebAssembly.Module> {
  loading ??= compile();
  return loading;
}

/** Blocks until this thread has the module, for a page that is printed as soon as it opens. */
export function loadModuleNow(): void {
  if (!isLoaded) instantiate(new WebAssembly.Module(gunzipSync(gzipped())));
}

async function compile(): Promise<WebAssembly.Module> {
  const stream = new Blob([gzipped()]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  instantiate(module);
  return module;
}

function gzipped(): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}

/** Only the first call has any effect. */
function instantiate(module: WebAssembly.Module): void {
  initSync({ module });
  isLoaded = true;
}
