// A made-up class's hand-ins, for the benchmark and the tests.

import { pack, tile } from "../lib/index.js";
import { Board, oneLine, sealWork, seededShape, seedPrefix, writeHandIn } from "../lib/wasm.js";

/** The two cells of each domino of a packing. */
export function dominoCells({ horizontal, vertical }) {
  const rows = ([x0, y0, x1, y1]) =>
    Array.from({ length: (x1 - x0) * (y1 - y0) }, (_, i) => [
      x0 + (i % (x1 - x0)),
      y0 + Math.floor(i / (x1 - x0)),
    ]);
  const columns = ([x0, y0, x1, y1]) => rows([y0, x0, y1, x1]).map(([y, x]) => [x, y]);
  return [...horizontal.flatMap(rows), ...vertical.flatMap(columns)];
}

/** The lower left and the upper right cell of a rectangle. */
export const cornerCells = ([x0, y0, x1, y1]) => [
  [x0, y0],
  [x1 - 1, y1 - 1],
];

/** One question of each kind, with the marks of an answer. The last two answers are wrong. */
const QUESTIONS = {
  try: (shape) => dominoCells(pack(shape).packing),
  "quiz squares 2 sweep 1": (shape) => [[tile(shape).reason.x, 0]],
  "quiz dominoes auto proof 1": (shape) => pack(shape).certificate.flatMap(cornerCells),
  "quiz dominoes auto channels 1": () => cornerCells([5, 5, 7, 6]),
  "quiz dominoes auto matching 1": () => cornerCells([0, 0, 4, 4]),
};

/** Needs `init()` first. */
export function handInOf(student, worksheet = "week3") {
  const questions = Object.entries(QUESTIONS).map(([exercise, answer], index) => {
    const [mode, problem = "dominoes", , stage] = exercise.split(" ");
    const seed = String(index);
    const shape = linkOf(
      seededShape(seedPrefix(worksheet, student) + seed, problem, 2, mode, stage),
    );
    const marks = answer(oneLine(shape));
    // `Work` as it passes between threads: zigzag numbers, which here take one byte each.
    const work = Uint8Array.of(marks.length, ...marks.flat().map((n) => 2 * n), mode === "quiz");
    return { exercise, seed, shape, attempt: sealWork(work, `${exercise} ${shape}`) };
  });
  return writeHandIn({ student, worksheet, questions });
}

function linkOf(drawing) {
  const board = new Board(640, 400);
  board.load(drawing.bytes());
  const link = board.drawingLink();
  for (const object of [board, drawing]) object.free();
  return link;
}
