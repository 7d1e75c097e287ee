// `npm run bench`: times the command and the JavaScript functions beside the peers, and prints
// Markdown tables. With `--write`, it also puts them in docs/benchmarks.md. With shapes as arguments,
// such as "noise 300", it times only those, without peers or targets.

import { readFileSync, writeFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";
import { root } from "../scripts/shell.mjs";
import { measure, PEER_SECONDS, PEERS, prepare } from "./measure.mjs";

/** docs/benchmarks.md says what each of them shows. */
const SHAPES = [
  { name: "wafer 1000", withPeers: true },
  { name: "wafer 3162" },
  { name: "noise 1000", withPeers: true },
  { name: "dense-dipole 1000", withPeers: true },
  { name: "road 70000", withPeers: true },
  { name: "mirrored-road 70000" },
  { name: "ring 30000" },
  { name: "dust 500000" },
  { name: "aztec 500", withPeers: true },
  { name: "dither 600" },
  { name: "defects-1e9 25000" },
  { name: "defects 25000" },
  { name: "defects 250000" },
  { name: "bottleneck 8000" },
  { name: "cluster 1000" },
  { name: "wafer-annex 1000" },
  { name: "tight-defects 25000" },
  { name: "stretched 632" },
  { name: "band 20000" },
  { name: "close-diamonds 100" },
  { name: "tileable 1270", task: "tile" },
];

const figure = (number) => number.toLocaleString("en", { maximumSignificantDigits: 3 });
const milliseconds = (seconds) => figure(seconds * 1000);

function table(headings, rows) {
  const alignments = headings.map((_, column) => (column === 0 ? "---" : "---:"));
  return [headings, alignments, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function timesTable(results) {
  const columns = {
    Shape: (result) => result.name,
    Corners: (result) => result.corners.toLocaleString("en"),
    Blocks: (result) => result.blocks?.toLocaleString("en") ?? "",
    "Solve, ms": (result) => milliseconds(result.solve),
    "Command, ms": (result) => milliseconds(result.whole),
    "Peak MB": (result) => Math.round(result.megabytes),
    "Its verify, ms": (result) => milliseconds(result.verify),
    "Node, ms": (result) => milliseconds(result.node.whole),
    "Node's verify, ms": (result) => milliseconds(result.node.verify),
  };
  const row = (result) => Object.values(columns).map((cell) => cell(result));
  return table(Object.keys(columns), results.map(row));
}

function peersTable(results) {
  const cell = (time) => (time ? milliseconds(time) : `over ${milliseconds(PEER_SECONDS)}`);
  const row = ({ name, solve, peers }) => [name, milliseconds(solve), ...peers.map(cell)];
  const headings = ["Shape", "Polypack, ms", ...PEERS.map((solver) => `${solver}, ms`)];
  return table(headings, results.filter(({ peers }) => peers.length > 0).map(row));
}

/** Each target as its description, a measured value, and the most that the value may be. */
function targets(results) {
  const of = (name) => results.find((result) => result.name === name);
  const peer = (which, name) => of(name).peers[PEERS.indexOf(which)] ?? PEER_SECONDS;
  const unit = peer("OR-Tools", "wafer 1000");
  const inUnits = (name, most) => [`${name}: command, in U`, of(name).whole / unit, most];
  const memory = (name, most) => [`${name}: peak MB`, of(name).megabytes, most];
  const besideIgraph = (name, lead) => [
    `${name}: command ÷ igraph`,
    of(name).whole / peer("igraph", name),
    1 / lead,
  ];
  const besideOther = (name, other, most) => [
    `${name}: command ÷ that of ${other}`,
    of(name).whole / of(other).whole,
    most,
  ];
  const verifyRatios = results.map(({ node }) => node.verify / node.whole);
  return [
    besideIgraph("wafer 1000", 12),
    besideIgraph("noise 1000", 6),
    besideIgraph("dense-dipole 1000", 16),
    ["road 70000: solve ÷ igraph", of("road 70000").solve / peer("igraph", "road 70000"), 1 / 2],
    inUnits("road 70000", 0.12),
    inUnits("ring 30000", 0.8),
    memory("ring 30000", 200),
    memory("cluster 1000", 300),
    inUnits("band 20000", 1.5),
    memory("band 20000", 250),
    besideOther("defects 25000", "defects-1e9 25000", 2),
    besideOther("defects 250000", "defects 25000", 25),
    ["The highest ratio of verify to solving, in Node", Math.max(...verifyRatios), 2],
  ];
}

function targetsTable(results) {
  const row = ([description, value, most]) => [
    description,
    figure(value),
    figure(most),
    value <= most ? "yes" : "**no**",
  ];
  return table(["Target", "Measured", "At most", "Met"], targets(results).map(row));
}

/** Each table takes the place of the one with the same headings. */
function writeIntoDocs(tables) {
  const path = `${root}docs/benchmarks.md`;
  const paragraphs = readFileSync(path, "utf8").split("\n\n");
  for (const text of tables) {
    const [headings] = text.split("\n");
    const place = paragraphs.findIndex((paragraph) => paragraph.startsWith(headings));
    if (place < 0) throw new Error(`${path} has no table with the headings ${headings}`);
    paragraphs[place] = text;
  }
  writeFileSync(path, paragraphs.join("\n\n"));
}

const options = { write: { type: "boolean" } };
const { values, positionals: chosen } = parseArgs({ options, allowPositionals: true });
const isWhole = chosen.length === 0;
if (values.write && !isWhole) throw new Error("--write needs the whole run, so name no shapes");

const programs = prepare();
const shapes = isWhole ? SHAPES : chosen.map((name) => ({ name }));
const results = shapes.map((shape) => {
  console.error(`Timing ${shape.name}`);
  return measure(programs, shape);
});

const load = loadavg()[1].toFixed(1);
console.log(`${cpus()[0].model}, ${cpus().length} cores, load ${load}, Node ${process.version}`);
const makers = isWhole ? [timesTable, peersTable, targetsTable] : [timesTable];
const tables = makers.map((make) => make(results));
console.log(`\n${tables.join("\n\n")}`);
if (values.write) writeIntoDocs(tables);
