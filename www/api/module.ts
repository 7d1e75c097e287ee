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
  if (!isLoaded) instantiate(new WebAssembly.Module(gunzipSync(packedBytes()).slice()));
}

async function compile(): Promise<WebAssembly.Module> {
  const unpacked = new Blob([packedBytes()]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
  instantiate(module);
  return module;
}

function packedBytes(): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

/** Only the first call has any effect. */
function instantiate(module: WebAssembly.Module): void {
  initSync({ module });
  isLoaded = true;
}
