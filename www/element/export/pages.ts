// A run as a handout or as beamer slides, both of which Rust writes.

import { Pages } from "../../api/wasm.js";
import type { Writer } from "./run.js";

export function pagesWriter(medium: "handout" | "beamer"): Writer {
  const trial = new Pages(medium === "beamer");
  const pages = new Pages(medium === "beamer");
  const [width = 0, height = 0] = Pages.boardSize();
  const type = medium === "beamer" ? "application/x-tex" : "text/html";
  return {
    boardSize: [width, height],
    check: (board) => trial.reserve(board),
    add: (board, heading, caption, { lines, line }) =>
      pages.add(board, heading, caption, lines, line),
    finish: (title) => new Blob([pages.file(title)], { type }),
    free() {
      trial.free();
      pages.free();
    },
  };
}
