/** A grid point, or the cell of which it is the lower left corner. y grows upward. */
export type Point = [x: number, y: number];

/** The cells with x0 ≤ x < x1 and y0 ≤ y < y1. */
export type Rect = [x0: number, y0: number, x1: number, y1: number];

/** Disjoint rectangles. */
export type Region = Rect[];

/** Outlines, filled by the even-odd rule. Each point is `[x, y]`. */
export interface Rings {
  rings: readonly (readonly (readonly (number | bigint)[])[])[];
}

/** Text in any accepted form, the bytes of such a file, or rings. */
export type Shape = string | Uint8Array | Rings;

/** The form in which a shape is written. `auto` tells it from the content. */
export type Format =
  | "auto"
  | "grid"
  | "corners"
  | "cells"
  | "rings"
  | "geojson"
  | "wkt"
  | "pbm"
  | "png"
  | "rle"
  | "sinf"
  | "movingai";

export type Labels = "none" | "top" | "left" | "both";

export interface ReadOptions {
  /** By default `auto`. */
  format?: Format | undefined;
  /** The symbols of a grid that are cells, or the codes that count in a list of cells. */
  filled?: string | undefined;
  /** The columns of a list that hold x, y and perhaps the code, by heading or by number from 1. */
  columns?: string | undefined;
  /** The sides of a grid that hold labels and not cells. */
  labels?: Labels | undefined;
}

/** One of the ways to read a shape. An error that offers some has them as its `choices`. */
export interface Choice {
  /** For example "grid with labels on the left". */
  name: string;
  /** The number of its cells. */
  area: bigint;
  /** The sides of the least rectangle around them. */
  width: number;
  height: number;
  /** All the options that give it, those that were given included. */
  options: ReadOptions;
  /** The options to add, as they are typed: `labels: "left"`. */
  advice: string;
}

export interface PackOptions extends ReadOptions {
  /** The fast solver (the default), the paper's six steps, or a matching of every cell. */
  method?: "auto" | "paper" | "naive" | undefined;
  /**
   * The offset of Q, which implies the paper's method. `paper`, the default, is ⌊3n/2⌋ for n
   * corners. `auto` is a small one that is proved to be enough.
   */
  offset?: number | "paper" | "auto" | undefined;
}

export interface TileOptions extends ReadOptions {
  /** The side of the squares. By default 2. */
  size?: number | undefined;
}

export interface PackResult {
  corners: number;
  area: bigint;
  dominoes: bigint;
  /** Blocks of even width with lying dominoes, and of even height with standing ones. */
  packing: { horizontal: Region; vertical: Region };
  uncovered: Point[];
  /** False only when a chosen offset is too small. */
  maximum: boolean;
  /** The region that proves the maximum. */
  certificate: Region | null;
  /** With the paper's method only. */
  stages?: Stages;
}

export interface Stages {
  /** P1. */
  even: Region;
  /** P1 less P2. */
  channels: Region;
  offset: number;
  q: Region;
  /** One rectangle for each maximal long pipe. */
  pipes: Region;
  /** The size of G*. */
  vertices: number;
}

/** The vertical segment at which the sweep stopped. */
export interface Reason {
  /** An edge cuts through squares, or a height is no multiple of their side. */
  kind: "misaligned" | "length";
  x: number;
  y0: number;
  y1: number;
}

export type TileResult = { corners: number; area: bigint; size: number } & (
  | { tileable: true; blocks: Region; reason?: undefined }
  | { tileable: false; reason: Reason; blocks?: undefined }
);
