// Builds the wasm module and its JavaScript glue, as wasm-pack.toml says.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root, run } from "./shell.mjs";

export const settings = parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"));

/** Returns the finished module's bytes. */
export function buildWasm() {
  const { target, "out-dir": folder, "out-name": name, features } = settings.build;
  const profile = Object.entries(settings.profile).map(([key, value]) => [
    `CARGO_PROFILE_RELEASE_${key.toUpperCase().replaceAll("-", "_")}`,
    value,
  ]);
  const own = ["--target", target, "--out-dir", folder, "--out-name", name];
  const flags = ["--mode", "no-install", "--no-opt", "--no-pack"];
  run("wasm-pack", ["--quiet", "build", ...own, ...flags, "--", "--features", features.join()], {
    ...Object.fromEntries(profile),
    // Its own folder, so that these settings do not make native builds start over.
    CARGO_TARGET_DIR: join(root, "target", "wasm"),
  });

  const [raw, finished] = [`${name}_bg.wasm`, "finished.wasm"].map((file) =>
    join(root, folder, file),
  );
  run("wasm-opt", [raw, ...settings["wasm-opt"].arguments, "-o", finished]);
  return readFileSync(finished);
}
