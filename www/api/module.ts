// The wasm module travels inside the script, so it needs no fetch, no MIME type and no path.

import packed from "inline:wasm";
import { Decoder } from "lzma1/decoder.js";
import { InputBuffer, OutputBuffer } from "lzma1/streams.js";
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
  if (!isLoaded) instantiate(new WebAssembly.Module(unpacked()));
}

async function compile(): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(unpacked());
  instantiate(module);
  return module;
}

function unpacked(): Uint8Array<ArrayBuffer> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const output = new OutputBuffer(4 * bytes.length);
  new Decoder().decompress(new InputBuffer(bytes), output);
  return output.toArray();
}

/** Only the first call has any effect. */
function instantiate(module: WebAssembly.Module): void {
  initSync({ module });
  isLoaded = true;
}
