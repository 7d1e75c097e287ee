// Builds what is measured, and measures one shape. Each timing runs in a process of its own.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { ensurePython } from "../scripts/python.mjs";
import { root } from "../scripts/shell.mjs";
import { makeShape } from "./shapes.mjs";

export const PEERS = ["igraph", "OR-Tools", "SciPy Dinic", "SciPy matching"];
export const PEER_SECONDS = 30;

const FOLDER = `${root}target/bench`;
const RESULT = `${FOLDER}/result.json`;

/** What a program prints, or null if it ran into its own time limit. */
function run(program, ...parameters) {
  const options = { cwd: root, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] };
  const { stdout, status, signal, error } = spawnSync(program, parameters, options);
  if (signal === "SIGALRM") return null;
  if (status !== 0) throw error ?? new Error(`${program} ${parameters.join(" ")} failed`);
  return stdout;
}

const report = (...command) => JSON.parse(run(...command));

/** Builds a Cargo target, and gives the path of its executable. */
function executable(name, ...selection) {
  const log = run("cargo", "build", "--release", "--message-format=json", ...selection, name);
  const messages = log.trim().split("\n").map(JSON.parse);
  return messages.find((message) => message.executable && message.target.name === name).executable;
}

/** Builds the native and wasm programs, and installs the peers. */
export function prepare() {
  mkdirSync(FOLDER, { recursive: true });
  const python = ensurePython("--requirement", "benches/requirements.txt");
  if (!python) throw new Error("the benchmarks need Python 3, with its venv module");
  run(process.execPath, "scripts/build.mjs");
  return {
    python,
    command: executable("polypack", "--bin"),
    solver: executable("native", "--bench"),
  };
}

/** Times one shape in seconds, and fails unless every solver that finishes has the same answer. */
export function measure(programs, { name, task = "pack", withPeers = false }) {
  const path = `${FOLDER}/${name.replace(" ", "-")}.json`;
  writeFileSync(path, JSON.stringify({ rings: makeShape(name) }));

  const python = (script, ...rest) => report(programs.python, "-B", `benches/${script}`, ...rest);
  const timeCommand = (out, ...words) => python("command.py", out, programs.command, ...words);
  const solver = report(programs.solver, task, path);
  const command = timeCommand(RESULT, task, path, "--json");
  const check = timeCommand(`${FOLDER}/verdict.txt`, "verify", path, RESULT);
  const node = report(process.execPath, "benches/node.mjs", task, path);
  const timePeer = (peer) => python("peers.py", peer, path, `${PEER_SECONDS}`);
  const peers = withPeers ? PEERS.map(timePeer) : [];

  if ([node, ...peers].some((other) => other && other.answer !== solver.answer)) {
    throw new Error(`the solvers disagree on ${name}: ${JSON.stringify({ solver, node, peers })}`);
  }
  if (solver.answer === "false") throw new Error(`the sweep stopped early on ${name}`);
  const peerTimes = peers.map((peer) => peer?.solve);
  return { name, ...solver, ...command, verify: check.whole, node, peers: peerTimes };
}
