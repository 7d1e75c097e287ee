// The wasm module as it travels inside a script, where it needs no fetch, no MIME type and no path.

import { gunzipSync } from "fflate";

/** The browser unpacks it off the page's thread. */
export async function unpack(packed: string): Promise<ArrayBuffer> {
  const unpacked = new Blob([bytesOf(packed)])
    .stream()
    .pipeThrough(new DecompressionStream("gzip"));
  return new Response(unpacked).arrayBuffer();
}

export function unpackNow(packed: string): BufferSource {
  return gunzipSync(bytesOf(packed)) as Uint8Array<ArrayBuffer>;
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
