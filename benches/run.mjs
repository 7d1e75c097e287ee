// `npm run bench`: times the native and wasm builds beside the peers, and prints Markdown tables.
// With shapes as arguments, such as "noise 300", it times only those, without peers or targets.

import { cpus, loadavg } from "node:os";
import { measure, PEER_SECONDS, PEERS, prepare } from "./measure.mjs";

/** The shapes that have targets. The two tileable ones have about 10^5 and 10^6 corners. */
const MAIN = [
  { name: "wafer 1000", withPeers: true },
  { name: "noise 1000", withPeers: true },
  { name: "aztec 500", withPeers: true },
  { name: "defects 2500" },
  { name: "defects 25000" },
  { name: "defects-1e9 25000" },
  { name: "stretched 200" },
  { name: "bottleneck 250" },
  { name: "tileable 400", task: "tile" },
  { name: "tileable 1270", task: "tile" },
];

const AWKWARD = [
  "annex 1000",
  "wafer-annex 1000",
  "staircase 100000",
  "comb 100000",
  "spiral 100000",
  "holed-aztec 20000",
  "dust 500000",
  "noise 2000",
  "defects 500000",
  "stretched 400",
  "bottleneck 500",
];

/** Each target as its description, a measured value, and the most that the value may be. */
function targets(results) {
  const byName = Object.fromEntries(results.map((result) => [result.name, result]));
  const [solve, whole] = ["solve", "whole"].map((key) => (name) => byName[name].native[key]);
  const peer = (name) => Math.min(...byName[name].peers.map((time) => time ?? PEER_SECONDS));
  const wholeAgainst = (name, other) => [`${name}: whole ÷ ${other}`, whole(name) / whole(other)];
  const [small, large] = ["tileable 400", "tileable 1270"];
  return [
    ...["wafer 1000", "noise 1000"].flatMap((name) => [
      [`${name}: solve ÷ best peer`, solve(name) / peer(name), 1 / 5],
      [`${name}: whole ÷ best peer`, whole(name) / peer(name), 1 / 3],
    ]),
    ["aztec 500: solve ÷ best peer", solve("aztec 500") / peer("aztec 500"), 1],
    ...["defects 25000", "stretched 200", "bottleneck 250"].map((name) => [
      `${name}: whole ÷ best peer on wafer 1000`,
      whole(name) / peer("wafer 1000"),
      1,
    ]),
    ["defects 25000: peak memory in MB", byName["defects 25000"].native.megabytes, 500],
    [...wholeAgainst("defects 25000", "defects 2500"), 25],
    [...wholeAgainst("defects 25000", "defects-1e9 25000"), 2],
    [`${large}: solve ÷ ${small}`, solve(large) / solve(small), 15],
    [...wholeAgainst(large, small), 15],
    ...MAIN.flatMap(({ name }) => [
      [`${name}: wasm ÷ native, solve`, byName[name].wasm.solve / solve(name), 2],
      [`${name}: wasm ÷ native, whole`, byName[name].wasm.whole / whole(name), 2],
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
    ["Shape", "Corners", "Solve, ms", "Whole, ms", "Peak MB", "Wasm solve, ms", "Wasm whole, ms"],
    results.map(({ name, native, wasm }) => [
      name,
      native.corners.toLocaleString("en"),
      ...[native.solve, native.whole].map(milliseconds),
      Math.round(native.megabytes),
      ...[wasm.solve, wasm.whole].map(milliseconds),
    ]),
  );
}

function printPeers(results) {
  const cell = (time) => (time ? milliseconds(time) : `over ${milliseconds(PEER_SECONDS)}`);
  printTable(
    ["Shape", ...["Polypack", ...PEERS].map((solver) => `${solver}, ms`)],
    results
      .filter(({ peers }) => peers.length > 0)
      .map(({ name, native, peers }) => [name, ...[native.solve, ...peers].map(cell)]),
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
const results = (chosen.length > 0 ? named(chosen) : [...MAIN, ...named(AWKWARD)]).map((shape) => {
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
