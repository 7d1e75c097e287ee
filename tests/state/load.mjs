// The state's TypeScript, which needs no browser and no wasm, and a seeded source of choices.

import { build } from "esbuild";
import { root } from "../../scripts/shell.mjs";

export async function load(...files) {
  const contents = files.map((file) => `export * from "./www/${file}.ts";`).join("");
  const options = { bundle: true, format: "esm", write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: root }, ...options });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** Gives a function that picks one of its arguments. */
export function picker(seed) {
  let state = seed;
  return (...choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}
