// Loads the wasm module, once for the whole page.

import { compileModule, compileModuleNow } from "./source.js";
import { initSync } from "./wasm.js";

let loading: Promise<WebAssembly.Module> | undefined;
let isLoaded = false;

/** Compiles the module, instantiates it on this thread, and gives it for workers to share. */
export function loadModule(): Promise<WebAssembly.Module> {
  loading ??= compileModule().then(instantiate);
  return loading;
}

/** Blocks until this thread has the module, for a page that is printed as soon as it opens. */
export function loadModuleNow(): void {
  if (!isLoaded) instantiate(compileModuleNow());
}

/** Only the first call has any effect. */
function instantiate(module: WebAssembly.Module): WebAssembly.Module {
  initSync({ module });
  isLoaded = true;
  return module;
}
