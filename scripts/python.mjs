// A Python environment of the project's own, for the tests and the linters.

import { join } from "node:path";
import { attempt, output, root, run } from "./shell.mjs";

const folder = join(root, "target", "python");
const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");

/**
 * The path of a Python that has these packages, each pinned as `name==version`.
 * It is undefined on a machine with no Python that can make a virtual environment.
 */
export function ensurePython(...pins) {
  const create = (name) =>
    output(name, ["--version"]) && attempt(name, ["-m", "venv", "--clear", folder]);
  if (!output(python, ["-m", "pip", "--version"]) && !["python3", "python"].some(create)) return;
  run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", ...pins]);
  return python;
}
