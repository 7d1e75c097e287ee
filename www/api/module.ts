// The wasm module travels inside the script, so it needs no fetch, no MIME type and no path.

import packed from "inline:wasm";
import { instantiate } from "./wasm.js";

let loading: Promise<WebAssembly.Module> | undefined;

/** Compiles the module once, instantiates it on this thread, and gives it for workers to share. */
export function loadModule(): Promise<WebAssembly.Module> {
  loading ??= compile();
  return loading;
}

async function compile(): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const gzipped = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  await instantiate({ module_or_path: module });
  return module;
}
