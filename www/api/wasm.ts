// The one place that knows where wasm-pack writes its output.

export * from "../../build/wasm/polypack.js";
