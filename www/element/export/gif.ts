// A run as an animated GIF: the picture, and beside it the caption and the legend.

import { type Board, type Chart, chartLines, Gif, paintChart } from "../../api/wasm.js";
import { directionOfText } from "../languages.js";
import { paintBoard, prepare } from "../ui/canvas.js";
import { h } from "../ui/dom.js";
import type { Writer } from "./run.js";

type Pen = CanvasRenderingContext2D;

const WIDTH = 960;
const HEIGHT = 540;
/** Pixels of the file to one of these. */
const DENSITY = 1.5;
const PICTURE_WIDTH = 650;
const MARGIN = 26;
const TEXT_WIDTH = WIDTH - PICTURE_WIDTH - MARGIN;
const BELOW_HEADING = MARGIN + 36;
const CHART_HEIGHT = 230;
const SWATCH = 22;
const LEGEND_PITCH = 26;
/** A caption takes the first of these sizes at which it fits. */
const CAPTION_SIZES = [18, 17, 16, 15, 14, 12, 10];
const LEADING = 1.4;

/** A frame stays up for a look, and for as long as its new words take to read. */
const MILLISECONDS_FOR_A_LOOK = 1000;
const MILLISECONDS_FOR_A_WORD = 120;
const LONGEST_MILLISECONDS = 8000;

export interface GifWriter extends Writer {
  addWithChart(
    board: Board,
    heading: string,
    chart: Chart,
    caption: string,
    milliseconds: number,
  ): void;
}

/** `colours` are the inks, which begin with the background and the text. */
export function gifWriter(colours: string[]): GifWriter {
  const [ground = "white", ink = "black"] = colours;
  const sheet = h("canvas");
  const scrap = h("canvas");
  // Only the first call's options count.
  for (const canvas of [sheet, scrap]) canvas.getContext("2d", { willReadFrequently: true });
  const pen = prepare(sheet, [WIDTH, HEIGHT], DENSITY);
  pen.scale(DENSITY, DENSITY);
  pen.textBaseline = "middle";
  const gif = new Gif(sheet.width, sheet.height);
  let lastCaption = "";

  /** Returns where it begins. */
  function drawLegend(board: Board): number {
    const entries = board.legend();
    const top = HEIGHT - MARGIN - entries.length * LEGEND_PITCH;
    pen.font = font(14);
    for (const [i, text] of entries.entries()) {
      const y = top + i * LEGEND_PITCH;
      board.paintSwatch(i, prepare(scrap, [SWATCH, SWATCH], DENSITY), SWATCH, DENSITY);
      pen.drawImage(scrap, PICTURE_WIDTH, y, SWATCH, SWATCH);
      pen.fillText(text, PICTURE_WIDTH + SWATCH + 8, y + SWATCH / 2, TEXT_WIDTH - SWATCH - 8);
    }
    return top;
  }

  function timeToRead(caption: string): number {
    const known = new Set(lastCaption.split(" "));
    const fresh = caption.split(" ").filter((word) => !known.has(word));
    lastCaption = caption;
    const time = MILLISECONDS_FOR_A_LOOK + fresh.length * MILLISECONDS_FOR_A_WORD;
    return Math.min(time, LONGEST_MILLISECONDS);
  }

  /** Starts a frame with all but what is below the heading. */
  function begin(board: Board, heading: string): void {
    // A host may have made its background clear, and a frame must hide the one before.
    for (pen.fillStyle of ["white", ground]) pen.fillRect(0, 0, WIDTH, HEIGHT);
    board.setColours(colours);
    paintBoard(board, scrap, [PICTURE_WIDTH, HEIGHT], DENSITY, false);
    pen.drawImage(scrap, 0, 0, PICTURE_WIDTH, HEIGHT);
    pen.fillStyle = ink;
    pen.font = `600 ${font(19)}`;
    pen.fillText(heading, PICTURE_WIDTH, MARGIN + 14, TEXT_WIDTH);
  }

  function end(milliseconds: number): void {
    const { data } = pen.getImageData(0, 0, sheet.width, sheet.height);
    gif.add(new Uint8Array(data.buffer), milliseconds);
  }

  /** Returns where it ends. */
  function drawChart(chart: Chart, top: number): number {
    const size = [TEXT_WIDTH, CHART_HEIGHT] as const;
    paintChart(chart, prepare(scrap, [...size], DENSITY), ...size, DENSITY, colours);
    pen.drawImage(scrap, PICTURE_WIDTH, top, ...size);
    let y = top + CHART_HEIGHT;
    for (const { label, value, ink: index, width, isDashed } of chartLines(chart)) {
      y += LEGEND_PITCH;
      pen.strokeStyle = colours[index] ?? ink;
      pen.lineWidth = width;
      pen.setLineDash(isDashed ? [5, 4] : []);
      pen.stroke(new Path2D(`M${PICTURE_WIDTH} ${y}h${SWATCH}`));
      pen.font = `600 ${font(14)}`;
      const valueWidth = pen.measureText(value).width;
      pen.fillText(value, PICTURE_WIDTH + TEXT_WIDTH - valueWidth, y);
      pen.font = font(14);
      pen.fillText(label, PICTURE_WIDTH + SWATCH + 8, y, TEXT_WIDTH - SWATCH - valueWidth - 16);
    }
    return y + LEGEND_PITCH;
  }

  return {
    boardSize: [PICTURE_WIDTH, HEIGHT],
    add(board, heading, caption) {
      begin(board, heading);
      drawCaption(pen, caption, BELOW_HEADING, drawLegend(board) - 8);
      end(timeToRead(caption));
    },
    addWithChart(board, heading, chart, caption, milliseconds) {
      begin(board, heading);
      drawCaption(pen, caption, drawChart(chart, BELOW_HEADING + 8), HEIGHT - MARGIN);
      end(milliseconds);
    },
    finish: () => new Blob([gif.file() as Uint8Array<ArrayBuffer>], { type: "image/gif" }),
    free: () => gif.free(),
  };
}

function drawCaption(pen: Pen, caption: string, top: number, bottom: number): void {
  let lines: string[] = [];
  let pitch = 0;
  for (const size of CAPTION_SIZES) {
    pen.font = font(size);
    lines = caption.split("\n").flatMap((line) => wrap(pen, line));
    pitch = size * LEADING;
    if (top + lines.length * pitch <= bottom) break;
  }
  const room = Math.floor((bottom - top) / pitch);
  if (lines.length > room) lines.splice(room - 1, Infinity, "…");
  pen.direction = directionOfText(caption);
  const start = pen.direction === "rtl" ? PICTURE_WIDTH + TEXT_WIDTH : PICTURE_WIDTH;
  for (const [i, line] of lines.entries()) pen.fillText(line, start, top + (i + 0.5) * pitch);
  pen.direction = "ltr";
}

/** Breaks at a space. A word that is longer than a line, such as a huge number, breaks anywhere. */
function wrap(pen: Pen, text: string): string[] {
  const lines: string[] = [];
  let line = "";
  for (const character of text) {
    if (character !== " " && pen.measureText(line + character).width > TEXT_WIDTH) {
      const end = line.lastIndexOf(" ") + 1 || line.length;
      lines.push(line.slice(0, end));
      line = line.slice(end);
    }
    line += character;
  }
  return [...lines, line];
}

function font(size: number): string {
  return `${size}px system-ui, sans-serif`;
}
