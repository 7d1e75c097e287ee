// `npm run bench`: times the native and wasm builds beside the peers, and prints Markdown tables.
// With shapes as arguments, such as "noise 300", it times only those, without peers or targets.

import { cpus, loadavg } from "node:os";
import { measure, PEER_SECONDS, PEERS, prepare } from "./measure.mjs";

/** The shapes that have targets. The two tileable ones have about 10^5 and 10^6 corners. */
const MAIN = [
  { name: "wafer 1000", withPeers: true },
  { name: "noise 1000", withPeers: true },
  { name: "dense-dipole 1000", withPeers: true },
  { name: "aztec 500", withPeers: true },
  { name: "defects 2500" },
  { name: "defects 25000" },
  { name: "defects-1e9 25000" },
  { name: "stretched 200" },
  { name: "tileable 400", task: "tile" },
  { name: "tileable 1270", task: "tile" },
];

/** Shapes with many long augmenting paths, each beside one of four times the size. */
const LONG_PATHS = [
  ["dipole 2000", "dipole 8000"],
  ["bottleneck 2000", "bottleneck 8000"],
  ["diamonds 100", "diamonds 400"],
  ["stairs 3200", "stairs 12800"],
];

/** Shapes with a limit on memory, and on time in units of OR-Tools' time on `wafer 1000`. */
const LIMITED = [
  { name: "spot 1200", units: 1 / 10, megabytes: 60 },
  { name: "dither 600", units: 1 / 2, megabytes: 150 },
  { name: "tilted-plate 5000", units: 2, megabytes: 250 },
  { name: "band 20000", units: 1.5, megabytes: 250 },
];

/** Each of these shows what one plan or refinement is worth, or where the solver is weak. */
const AWKWARD = [
  "holed-aztec 20000",
  "staircase 100000",
  "wafer-annex 1000",
  "tight-defects 25000",
  "maze 2000",
  "close-diamonds 100",
  "dust 500000",
  "defects 500000",
];

/** Each target as its description, a measured value, and the most that the value may be. */
function targets(results) {
  const byName = Object.fromEntries(results.map((result) => [result.name, result]));
  const [solve, whole] = ["solve", "whole"].map((key) => (name) => byName[name].native[key]);
  const peer = (which, name) => byName[name].peers[PEERS.indexOf(which)] ?? PEER_SECONDS;
  const bestPeer = (name) => Math.min(...PEERS.map((which) => peer(which, name)));
  const wholeAgainst = (name, other) => [`${name}: whole ÷ ${other}`, whole(name) / whole(other)];
  const unit = peer("OR-Tools", "wafer 1000");
  const inUnits = (name) => [`${name}: whole ÷ OR-Tools on wafer 1000`, whole(name) / unit];
  const memory = (name) => [`${name}: peak memory in MB`, byName[name].native.megabytes];
  const dither = byName["dither 600"].native;
  const wasmRatio = (key) => (name) => byName[name].wasm[key] / byName[name].native[key];
  return [
    ...Object.entries({ "wafer 1000": 12, "noise 1000": 6, "dense-dipole 1000": 16 }).map(
      ([name, lead]) => [`${name}: whole ÷ igraph`, whole(name) / peer("igraph", name), 1 / lead],
    ),
    ["aztec 500: solve ÷ best peer", solve("aztec 500") / bestPeer("aztec 500"), 1],
    ...LONG_PATHS.flatMap(([small, large]) => [
      [...inUnits(small), 1 / 2],
      [...wholeAgainst(large, small), 16],
      [...memory(large), 1000],
    ]),
    ...LIMITED.flatMap(({ name, units, megabytes }) => [
      [...inUnits(name), units],
      [...memory(name), megabytes],
    ]),
    ["dither 600: blocks ÷ corners", dither.blocks / dither.corners, 2],
    ...["defects 25000", "stretched 200"].map((name) => [...inUnits(name), 1]),
    [...memory("defects 25000"), 500],
    [...wholeAgainst("defects 25000", "defects 2500"), 25],
    [...wholeAgainst("defects 25000", "defects-1e9 25000"), 2],
    [...wholeAgainst("tileable 1270", "tileable 400"), 15],
    ...["solve", "whole"].map((key) => [
      `The highest ratio of wasm to native, ${key}`,
      Math.max(...MAIN.map(({ name }) => name).map(wasmRatio(key))),
      2,
    ]),
  ];
}

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const milliseconds = (seconds) => figure(seconds * 1000);

function printTable(headings, rows) {
  const alignments = headings.map((_, column) => (column === 0 ? "---" : "---:"));
  const lines = [headings, alignments, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n${lines.join("\n")}`);
}

function printTimes(results) {
  printTable(
    [
      "Shape",
      "Corners",
      "Blocks",
      "Solve, ms",
      "Whole, ms",
      "Peak MB",
      "Wasm solve, ms",
      "Wasm whole, ms",
    ],
    results.map(({ name, native, wasm }) => [
      name,
      native.corners.toLocaleString("en"),
      native.blocks?.toLocaleString("en") ?? "",
      ...[native.solve, native.whole].map(milliseconds),
      Math.round(native.megabytes),
      ...[wasm.solve, wasm.whole].map(milliseconds),
    ]),
  );
}

function printPeers(results) {
  const cell = (time) => (time ? milliseconds(time) : `over ${milliseconds(PEER_SECONDS)}`);
  printTable(
    ["Shape", ...PEERS.map((solver) => `${solver}, ms`)],
    results
      .filter(({ peers }) => peers.length > 0)
      .map(({ name, peers }) => [name, ...peers.map(cell)]),
  );
}

function printTargets(results) {
  printTable(
    ["Target", "Measured", "At most", "Met"],
    targets(results).map(([description, value, most]) => [
      description,
      figure(value),
      figure(most),
      value <= most ? "yes" : "**no**",
    ]),
  );
}

const chosen = process.argv.slice(2);
const named = (names) => names.map((name) => ({ name }));
const programs = prepare();
const all = [...MAIN, ...LIMITED, ...named([...LONG_PATHS.flat(), ...AWKWARD])];
const results = (chosen.length > 0 ? named(chosen) : all).map((shape) => {
  console.error(`Timing ${shape.name}`);
  return measure(programs, shape);
});

const load = loadavg()[1].toFixed(1);
console.log(`${cpus()[0].model}, ${cpus().length} cores, load ${load}, Node ${process.version}`);
printTimes(results);
if (chosen.length === 0) {
  printPeers(results);
  printTargets(results);
}
