// Text and files, as the solver takes them to be read.

import { inputLimits } from "../api/wasm.js";
import type { Importable } from "../solver/protocol.js";

export function sourceOfText(text: string, filled?: string, format?: string): Importable {
  return { kind: "file", bytes: new TextEncoder().encode(text), filled, format };
}

/** Refuses a file or an image that is too large before its memory is spent. */
export async function sourceOfFile(file: File): Promise<Importable> {
  const [mostBytes = 0, mostPixels = 0] = inputLimits();
  if (file.size === 0) throw new Error(`${file.name} is empty`);
  if (file.size > mostBytes)
    throw new Error(`${file.name} is larger than the limit of ${mostBytes / 2 ** 20} MiB`);
  // Browsers cannot open PBM, which the reader can.
  if (!/^image\/(?!x-portable)/.test(file.type))
    return { kind: "file", bytes: new Uint8Array(await file.arrayBuffer()) };

  // An image element gives its size from the header, without decoding the pixels.
  const image = new Image();
  try {
    await new Promise((resolve, reject) => {
      image.onload = resolve;
      image.onerror = () => reject(new Error(`${file.name} cannot be opened as an image`));
      image.src = URL.createObjectURL(file);
    });
  } finally {
    URL.revokeObjectURL(image.src);
  }
  const { naturalWidth: width, naturalHeight: height } = image;
  const context =
    width * height <= mostPixels && new OffscreenCanvas(width, height).getContext("2d");
  if (!context) {
    throw new Error(
      `${file.name} is ${width} × ${height}, past the limit of ${mostPixels.toLocaleString("en")} pixels`,
    );
  }
  context.drawImage(image, 0, 0);
  return { kind: "image", image: context.getImageData(0, 0, width, height) };
}
