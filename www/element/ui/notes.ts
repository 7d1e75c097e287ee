// The words beside the picture: the caption, the legend, the pseudocode and the offset.

import { EXAMPLES } from "../examples.js";
import { DEFAULTS } from "../settings.js";
import { prepare } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { h, setChildren, setText } from "./dom.js";
import { offsetPart } from "./offset.js";

const SWATCH_PIXELS = 22;

export function notesPart(context: Context): Part {
  const { session, canvas } = context;
  const title = h("p", { class: "title" });
  const caption = h("p", { class: "caption", part: "caption" });
  const spoken = h("div", { "aria-atomic": "true" }, title, caption);
  const legend = h("ul", { class: "legend", part: "legend", "aria-label": "Legend" });
  const aside = h("p", { class: "aside" });
  const code = h("ol", { class: "code" });
  const algorithm = h("details", { part: "pseudocode" }, h("summary", {}, "The algorithm"), code);
  algorithm.open = session.settings.controls === "full";
  const offset = offsetPart(context);

  function legendEntry(text: string, index: number): HTMLElement {
    const swatch = h("canvas", { "aria-hidden": "true" });
    const pen = prepare(swatch, [SWATCH_PIXELS, SWATCH_PIXELS], devicePixelRatio);
    session.board.paintSwatch(index, pen, SWATCH_PIXELS, devicePixelRatio);
    return h("li", {}, swatch, text);
  }

  function asideText(): string {
    const obstacle = session.shown && session.summary?.answer.obstacle;
    if (obstacle)
      return `This shape is too intricate for the paper's stages, so the fast solver packed it: ${obstacle}.`;
    const example = EXAMPLES.find(({ name }) => name === session.example);
    // The note is about the picture on which the example opens.
    const { problem, stage, controls, mode } = session.settings;
    const opening = { ...DEFAULTS, ...example?.settings };
    const isOpening = problem === opening.problem && stage === opening.stage && mode === "watch";
    return example && isOpening && controls === "full" ? example.note : "";
  }

  // It scrolls when the figure is short, so the keyboard must be able to reach it.
  const attributes = {
    class: "notes",
    part: "notes",
    tabindex: "0",
    role: "group",
    "aria-label": "Explanation",
  };
  return {
    element: h("div", attributes, spoken, legend, aside, offset.element, algorithm),
    update(status) {
      const { shown, standing, summary } = session;
      // Steps are announced, but not the first, or a page of figures would all speak on loading.
      if (caption.textContent) spoken.ariaLive = "polite";
      setText(title, standing ? "Try it yourself" : (shown?.place.stage.title ?? ""));
      setText(caption, standing?.caption ?? shown?.caption ?? "");
      const entries = session.board.legend();
      setChildren(legend, [entries, canvas.colours], () => entries.map(legendEntry));
      setText(aside, asideText());

      const lines = standing ? [] : (summary?.pseudocode ?? []);
      algorithm.hidden = lines.length === 0;
      setChildren(code, lines, () => lines.map((line) => h("li", {}, line)));
      for (const [i, line] of [...code.children].entries())
        line.ariaCurrent = i === shown?.line ? "step" : null;
      offset.update(status);
    },
  };
}
