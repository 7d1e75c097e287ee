// The page's TypeScript as Node can run it, and a seeded source of choices.

import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/shell.mjs";

const double = join(root, "tests", "state", "pool.ts");

const withDouble = {
  name: "double",
  setup: (bundler) => bundler.onResolve({ filter: /solver\/pool\.js$/ }, () => ({ path: double })),
};

/** What these files export. They get the pool and the clock of pool.ts. */
export async function load(...files) {
  const contents = files.map((file) => `export * from "./${file}.ts";`).join("");
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    format: "esm",
    inject: [double],
    plugins: [withDouble],
    write: false,
  });
  const named = `${outputFiles[0].text}\n//# sourceURL=page.js`;
  return import(`data:text/javascript,${encodeURIComponent(named)}`);
}

/** Gives a function that picks one of its arguments. */
export function picker(seed) {
  let state = seed;
  return (...choices) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((state / 2 ** 32) * choices.length)];
  };
}
