// Loads the wasm module, once for the whole page.

import { compileModule, compileModuleNow, compileStarter } from "./source.js";
import { initSync } from "./wasm.js";

let loading: Promise<WebAssembly.Module> | undefined;
let loadingWhole: Promise<WebAssembly.Module> | undefined;
let isLoaded = false;

/** Compiles the module or its starter, instantiates it on this thread, and gives it for workers. */
export function loadModule(): Promise<WebAssembly.Module> {
  loading ??= compileStarter().then(async (starter) =>
    instantiate(starter ?? (await loadWholeModule())),
  );
  return loading;
}

/** For a worker that the starter has failed. src/wasm/starter.rs says what that lacks. */
export function loadWholeModule(): Promise<WebAssembly.Module> {
  loadingWhole ??= compileModule().catch((fault) => {
    // The network may be back by the next time.
    loadingWhole = undefined;
    throw fault;
  });
  return loadingWhole;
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
