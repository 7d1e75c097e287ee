// `npm run build`: sets up, then writes the site to dist/ and the package to lib/.

import { checkVersions, ensureBindgen, ensurePackages, ensureWasmTarget } from "./setup.mjs";
import { fail } from "./shell.mjs";
import { bind, compile, settings } from "./wasm.mjs";

checkVersions();
ensureWasmTarget();

const [, bindgen] = await Promise.all([compile(), ensureBindgen(), ensurePackages()]);

// This needs the packages that have just been installed.
const { bundle } = await import("./bundle.mjs");
const kilobytes = (await bundle(bind(bindgen))) / 1000;
console.error(`dist/polypack.js is ${kilobytes.toFixed(1)} kB gzipped`);
const most = settings.budget.kilobytes;
if (kilobytes > most) fail(`polypack.js is over ${most} kB, which looks like an accident`);
