// `npm run build`: sets up, then writes the site to dist/ and the package to lib/.

import { ensurePackages, ensureWasmTools } from "./setup.mjs";
import { fail } from "./shell.mjs";

ensurePackages();
ensureWasmTools();

// These need the packages that have just been installed.
const { buildWasm, settings } = await import("./wasm.mjs");
const { bundle } = await import("./bundle.mjs");

const kilobytes = (await bundle(buildWasm())) / 1000;
const budget = settings.budget.kilobytes;
console.error(
  `dist/polypack.js is ${kilobytes.toFixed(1)} kB gzipped, of a budget of ${budget} kB`,
);
if (kilobytes > budget) fail("polypack.js is over its budget");
