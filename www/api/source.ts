// Where polypack.js and the npm package get the wasm module: from inside themselves. For the site's
// own pages, the build puts site/source.ts in this file's place.

import packed from "inline:wasm";
import { unpack, unpackNow } from "./packed.js";

export async function compileModule(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await unpack(packed));
}

/** There is no smaller module to start with. */
export async function compileStarter(): Promise<WebAssembly.Module | undefined> {
  return undefined;
}

export function compileModuleNow(): WebAssembly.Module {
  return new WebAssembly.Module(unpackNow(packed));
}
