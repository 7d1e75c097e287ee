// Running other programs from the project's root.

import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Where the project keeps the tools that it compiles, so that it never replaces the user's own. */
export const toolRoot = join(root, "target", "tools");

export const isWindows = process.platform === "win32";

/** The file name of a compiled program. */
export const executable = (name) => (isWindows ? `${name}.exe` : name);

const ownTools = [join(toolRoot, "bin"), join(root, "node_modules", ".bin")];
const PATH = [...ownTools, process.env.PATH].join(delimiter);

/** The path of the first of these compiled programs that is installed. */
export function onPath(...names) {
  const paths = (name) => PATH.split(delimiter).map((folder) => join(folder, executable(name)));
  return names.flatMap(paths).find(existsSync);
}

// TypeScript's own launcher is a module with no extension, which early releases of Node 20 refuse.
const tsc = join(root, "node_modules", "typescript", "lib", "tsc.js");

/** The arguments for `spawn`. */
function invocation(command, args, { env, ...options }) {
  const settings = { cwd: root, env: { ...process.env, PATH, ...env }, ...options };
  if (command === "tsc") return [process.execPath, [tsc, ...args], settings];
  if (!isWindows || command.endsWith(".exe") || onPath(command)) return [command, args, settings];
  // On Windows, npm and the tools that it installs are batch files, which only a shell can start.
  const line = [command, ...args.map((word) => `"${word}"`)].join(" ");
  return [line, [], { ...settings, shell: true }];
}

// Standard output is kept clear for `npm pack`, which prints its result there.
const stdio = process.env.npm_lifecycle_event === "prepare" ? [0, 2, 2] : "inherit";

/** Runs a command in view, and says whether it succeeded. */
export function attempt(command, args, env = {}) {
  return spawnSync(...invocation(command, args, { stdio, env })).status === 0;
}

/** Runs a command in view, and stops the script if it fails. */
export function run(command, args, env = {}) {
  if (!attempt(command, args, env)) fail(`${command} ${args.join(" ")} failed`);
}

/** Like `run`, but beside the script. */
export function runInBackground(command, args, env = {}) {
  const child = spawn(...invocation(command, args, { stdio, env }));
  process.on("exit", () => child.kill());
  return new Promise((resolve) => {
    child.on("exit", (status) =>
      status === 0 ? resolve() : fail(`${command} ${args.join(" ")} failed`),
    );
  });
}

/** What a command prints. It throws if the command fails. The options are those of `spawnSync`. */
export function capture(command, args, options = {}) {
  const settings = { encoding: "utf8", maxBuffer: Infinity, ...options };
  const { status, stdout, stderr, error } = spawnSync(...invocation(command, args, settings));
  if (status === 0) return stdout;
  throw error ?? new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
}

/** What a command prints, or "" if it is missing or fails. */
export function output(command, args) {
  try {
    return capture(command, args).trim();
  } catch {
    return "";
  }
}

export function fail(message) {
  console.error(`polypack: ${message}`);
  process.exit(1);
}
