// The parts of lzma1 that unpack. Its own entry would bring the packer into the script too, so
// scripts/shell.mjs has an alias for these files.

declare module "lzma1/streams.js" {
  export class InputBuffer {
    constructor(bytes: Uint8Array);
  }
  export class OutputBuffer {
    constructor(capacity: number);
    toArray(): Uint8Array<ArrayBuffer>;
  }
}

declare module "lzma1/decoder.js" {
  import type { InputBuffer, OutputBuffer } from "lzma1/streams.js";

  export class Decoder {
    decompress(input: InputBuffer, output: OutputBuffer): void;
  }
}
