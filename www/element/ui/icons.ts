// Line icons on a 20 × 20 grid.

import { button, h } from "./dom.js";

const PATHS = {
  move: "M10 2v16M2 10h16M7.5 4.5 10 2l2.5 2.5M7.5 15.5 10 18l2.5-2.5M4.5 7.5 2 10l2.5 2.5M15.5 7.5 18 10l-2.5 2.5",
  brush: "M3 17l1-4L14 3l3 3L7 16zM12 5l3 3",
  eraser: "M8 17l-5-5 9-9 6 6-8 8zM7 8l6 6M8 17h9",
  rectangle: "M3 4h14v12H3zM10 7.5v5M7.5 10h5",
  cut: "M3 4h14v12H3zM7.5 10h5",
  outline: "M4 4h6v6h6v6H4zM3 3h2v2H3zM15 15h2v2h-2zM9 9h2v2H9z",
  edge: "M10 3v14M2 10h5M13 10h5M4 8l-2 2 2 2M16 8l2 2-2 2",
  undo: "M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3",
  clear: "M4 6h12M8 6V3h4v3M5.5 6l1 11h7l1-11",
  first: "M5 4v12M15 4l-6 6 6 6",
  back: "M13 4l-6 6 6 6",
  forward: "M7 4l6 6-6 6",
  last: "M15 4v12M5 4l6 6-6 6",
  play: "M6 4l10 6-10 6z",
  pause: "M7 4v12M13 4v12",
  plus: "M10 4v12M4 10h12",
  minus: "M4 10h12",
  fit: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4",
  fold: "M2 6l4-2 4 2 4-2 4 2v10l-4-2-4 2-4-2-4 2zM6 4v10M10 6v10M14 4v10",
  target: "M10 5a5 5 0 1 0 0 10 5 5 0 0 0 0-10M10 2v3M10 15v3M2 10h3M15 10h3",
  close: "M5 5l10 10M15 5 5 15",
  down: "M6 8l4 4 4-4",
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", PATHS[name]);
  return svg;
}

/** A button with an icon, whose label the style sheet shows where there is room. */
export function iconButton(
  name: IconName,
  label: string,
  onClick: () => void,
  title = label,
): HTMLButtonElement {
  return button([icon(name), h("span", { class: "label" }, label)], onClick, {
    class: "icon",
    title,
  });
}
