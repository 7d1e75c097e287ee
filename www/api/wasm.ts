// The one place that knows where the build writes the module's glue.

export * from "../../build/wasm/polypack.js";
