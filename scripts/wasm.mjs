// Builds the wasm module and its JavaScript glue, as wasm-pack.toml says.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root, run } from "./shell.mjs";

export const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));

/** Returns the optimised module's bytes. */
export function buildWasm() {
  const { target, "out-dir": folder, "out-name": name, features } = settings.build;
  const profile = Object.entries(settings.profile).map(([key, value]) => [
    `CARGO_PROFILE_RELEASE_${key.toUpperCase().replace("-", "_")}`,
    value,
  ]);
  const own = ["--target", target, "--out-dir", folder, "--out-name", name];
  const flags = ["--mode", "no-install", "--no-opt", "--no-pack"];
  run("wasm-pack", ["--quiet", "build", ...own, ...flags, "--", "--features", features.join()], {
    ...Object.fromEntries(profile),
    // Its own folder, so that these settings do not make native builds start over.
    CARGO_TARGET_DIR: join(root, "target", "wasm"),
  });

  // wasm-opt is the slow step, so it runs only when its input has changed.
  const [raw, optimised, stamp] = [`${name}_bg.wasm`, "optimised.wasm", "optimised.from"].map(
    (file) => join(root, folder, file),
  );
  const options = settings["wasm-opt"].arguments;
  const input = Buffer.concat([readFileSync(raw), Buffer.from(options.join())]);
  if (!existsSync(stamp) || !readFileSync(stamp).equals(input)) {
    run("wasm-opt", [raw, ...options, "-o", optimised]);
    writeFileSync(stamp, input);
  }
  return readFileSync(optimised);
}
