// Running other programs from the project's root.

import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Where the project installs Cargo tools, so that it never replaces the user's own. */
export const toolRoot = join(root, "target", "tools");

const ownTools = [join(toolRoot, "bin"), join(root, "node_modules", ".bin")];
const PATH = [...ownTools, process.env.PATH].join(delimiter);

function spawn(command, args, { env, ...options }) {
  // On Windows, npm and the tools that it installs are batch files.
  const shell = process.platform === "win32";
  const quoted = shell ? [command, ...args].map((word) => `"${word}"`) : [command, ...args];
  const settings = { cwd: root, shell, env: { ...process.env, PATH, ...env }, ...options };
  return spawnSync(
    shell && !command.includes(" ") ? command : quoted[0],
    quoted.slice(1),
    settings,
  );
}

/** Runs a command in view, and says whether it succeeded. */
export function attempt(command, args, env = {}) {
  // Standard output is kept clear for `npm pack`, which prints its result there.
  const stdio = process.env.npm_lifecycle_event === "prepare" ? [0, 2, 2] : "inherit";
  return spawn(command, args, { stdio, env }).status === 0;
}

/** Runs a command in view, and stops the script if it fails. */
export function run(command, args, env = {}) {
  if (!attempt(command, args, env)) fail(`${command} ${args.join(" ")} failed`);
}

/** What a command prints, or "" if it is missing or fails. */
export function output(command, args) {
  const { status, stdout } = spawn(command, args, { encoding: "utf8" });
  return status === 0 ? stdout.trim() : "";
}

export function fail(message) {
  console.error(`polypack: ${message}`);
  process.exit(1);
}
