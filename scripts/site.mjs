// What the build adds to the site's pages: the opening picture, and the addresses that only the
// publisher knows.

import { SHAPES } from "./examples.mjs";

const PICTURE_SIZE = [900, 560];

/** The opening example's packing as SVG, light and dark, to show while the script loads. */
export function openingPictures({ Board, Drawing, Solution, inks, message }) {
  const bytes = Drawing.read(Buffer.from(SHAPES.rooms)).bytes();
  const board = new Board(...PICTURE_SIZE);
  board.load(bytes);
  board.show(new Solution(bytes, undefined, "auto", false, () => {}).step("packing", 0).figure);
  return [1, 2].map((theme) => {
    board.setColours(inks().map((ink) => ink[theme]));
    return board.svg(message("example-rooms", [], []));
  });
}

/**
 * Fills in `%SITE_URL%` and `%SOURCE_URL%` from the environment. Without the first, addresses are
 * relative. Without the second, the lines that need it are left out.
 */
export function withAddresses(page, { SITE_URL, SOURCE_URL } = process.env) {
  const folder = (url) => new URL(url.replace(/\/?$/, "/")).href.replaceAll("&", "&amp;");
  return page
    .replaceAll("%SITE_URL%", () => (SITE_URL ? folder(SITE_URL) : ""))
    .replace(/^.*%SOURCE_URL%.*\n/gm, (line) =>
      SOURCE_URL ? line.replace("%SOURCE_URL%", () => folder(SOURCE_URL)) : "",
    );
}
