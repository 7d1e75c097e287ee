// `npm run build`: sets up, then writes the site to dist/ and the package to lib/.

import { checkVersions, ensureBindgen, ensurePackages, ensureWasmTarget } from "./setup.mjs";
import { fail } from "./shell.mjs";

checkVersions();
ensureWasmTarget();
const bindgen = ensureBindgen();
ensurePackages();

// These need the packages that have just been installed.
const { bind, compile, settings } = await import("./wasm.mjs");
const { bundle } = await import("./bundle.mjs");

compile();
const kilobytes = (await bundle(bind(await bindgen))) / 1000;
const budget = settings.budget.kilobytes;
console.error(
  `dist/polypack.js is ${kilobytes.toFixed(1)} kB gzipped, of a budget of ${budget} kB`,
);
if (kilobytes > budget) fail("polypack.js is over its budget");
