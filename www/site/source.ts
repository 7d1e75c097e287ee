// Where the site's own pages get the wasm module: from one file that they all share, which is
// compiled while it arrives. The build puts this in the place of api/source.ts.

import address from "inline:wasmAddress";
import { unpack } from "../api/packed.js";
import { textBeside } from "./beside.js";

export async function compileModule(): Promise<WebAssembly.Module> {
  // A page that is opened from disk, or is in a sandbox, may not fetch.
  const response = await fetch(address).catch(() => undefined);
  if (!response?.ok) return WebAssembly.compile(await unpack(await textBeside("module")));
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
