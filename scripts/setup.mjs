// Installs what the build and the tests need, and skips what is there.

import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { attempt, fail, output, root, run, toolRoot } from "./shell.mjs";

const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

export function ensurePackages() {
  const locked = readJson("package-lock.json").packages;
  const isCurrent = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    const wanted = locked[`node_modules/${name}`].version;
    return existsSync(join(root, manifest)) && readJson(manifest).version === wanted;
  };
  if (!Object.keys(readJson("package.json").devDependencies).every(isCurrent)) {
    // This package's own `prepare` script would start a second build.
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  }
}

export function ensureWasmTools() {
  const sysroot = output("rustc", ["--print", "sysroot"]);
  if (!sysroot) fail("Rust is not installed; see https://rustup.rs");
  if (!existsSync(join(sysroot, "lib", "rustlib", "wasm32-unknown-unknown"))) {
    run("rustup", ["target", "add", "wasm32-unknown-unknown"]);
  }
  if (!output("wasm-pack", ["--version"])) cargoInstall(["wasm-pack"]);

  // The command must match the crate exactly.
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const [, version] = lock.match(/name = "wasm-bindgen"\s+version = "(.+?)"/);
  if (output("wasm-bindgen", ["--version"]) !== `wasm-bindgen ${version}`) {
    cargoInstall(["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"]);
  }
}

function cargoInstall(crate) {
  console.error(`Installing ${crate[0]}. This takes a few minutes, once.`);
  // These tools run for a second or two, so an unoptimised build is the quicker way overall.
  const install = ["install", ...crate, "--debug", "--force", "--root", toolRoot];
  const env = { CARGO_PROFILE_DEV_DEBUG: "false" };
  if (!attempt("cargo", [...install, "--locked"], env)) run("cargo", install, env);
}

function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Installs a Debian package, where that needs no password. */
function aptInstall(name) {
  const apt = (...args) =>
    process.getuid?.() === 0
      ? attempt("apt-get", args, { DEBIAN_FRONTEND: "noninteractive" })
      : attempt("sudo", ["-n", "apt-get", ...args]);
  // Ubuntu's browser packages only point to snaps.
  const isDebian = output("sh", ["-c", ". /etc/os-release && echo $ID"]) === "debian";
  return isDebian && apt("update", "-q") && apt("install", "-qy", name, "fonts-dejavu-core");
}

/** The path of a Chromium: `$CHROMIUM`, one on the PATH, or one installed now. */
export async function ensureChromium() {
  const { chromium } = await import("playwright-core");
  const find = () =>
    process.env.CHROMIUM ??
    onPath(["chromium", "chromium-browser", "google-chrome"]) ??
    [chromium.executablePath()].find(existsSync);
  if (!find() && !aptInstall("chromium")) run("playwright-core", ["install", "chromium"]);
  return find();
}

/** The path of a Firefox, if there is one or one can be installed. */
export function ensureFirefox() {
  const find = () => process.env.FIREFOX ?? onPath(["firefox", "firefox-esr"]);
  if (!find()) aptInstall("firefox-esr");
  return find();
}
