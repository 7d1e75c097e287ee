// Text and files, as the solver takes them to be read.

import { inputLimits, textOf } from "../api/wasm.js";
import type { Importable } from "../solver/protocol.js";

/** How much of a file shows what kind it is. */
const HEAD_BYTES = 4096;

export function sourceOfText(text: string): Importable {
  return { kind: "file", bytes: new TextEncoder().encode(text) };
}

/**
 * The reader gets a file's own bytes, whatever its name and type. Only an image that the browser can
 * open and the reader cannot is turned into a PNG first.
 */
export async function sourceOfFile(file: File): Promise<Importable> {
  const [mostBytes = 0] = inputLimits();
  if (file.size === 0) throw new Error(`${file.name} is empty`);
  if (file.size > mostBytes)
    throw new Error(`${file.name} is larger than the limit of ${mostBytes / 2 ** 20} MiB`);
  const head = await bytesOf(file.slice(0, HEAD_BYTES));
  const text = textOf(head);
  const isPng = String.fromCharCode(...head.subarray(0, 4)) === "\x89PNG";
  // Browsers know every image by its signature, except SVG.
  const type = text?.includes("<svg") ? "image/svg+xml" : "";
  const image =
    !isPng && (type || text === undefined) && (await opened(file.slice(0, file.size, type)));
  return { kind: "file", bytes: await bytesOf(image ? await asPng(image, file.name) : file) };
}

async function bytesOf(blob: Blob): Promise<Uint8Array> {
  return new Uint8Array(await blob.arrayBuffer());
}

/** An image element gives its size from the header, without decoding the pixels. */
async function opened(blob: Blob): Promise<HTMLImageElement | undefined> {
  const image = new Image();
  const isOpen = await new Promise((resolve) => {
    image.onload = image.onerror = (event) => resolve((event as Event).type === "load");
    image.src = URL.createObjectURL(blob);
  });
  URL.revokeObjectURL(image.src);
  return isOpen ? image : undefined;
}

async function asPng(image: HTMLImageElement, name: string): Promise<Blob> {
  const [, mostPixels = 0] = inputLimits();
  const { naturalWidth: width, naturalHeight: height } = image;
  const size = `${name} is ${width} × ${height}`;
  if (width * height > mostPixels)
    throw new Error(`${size}, past the limit of ${mostPixels.toLocaleString("en")} pixels`);
  try {
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    return await canvas.convertToBlob();
  } catch {
    throw new Error(`${size}, which this browser cannot draw; save it as PNG`);
  }
}
