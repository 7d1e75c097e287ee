// The words beside the picture: the caption, the legend, the pseudocode and the offset.

import { directionOfText } from "../languages.js";
import { DEFAULTS } from "../state/attributes.js";
import type { Talk } from "../state/state.js";
import type { View } from "../state/view.js";
import { prepare } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { h, setAttribute, setChildren, setText } from "./dom.js";
import { offsetPart } from "./offset.js";
import { listenToPointing, markWords } from "./pointing.js";
import { questionLink } from "./practice.js";
import { tablePart, whyButton } from "./why.js";

const PLAIN_TALK: Talk = { captions: true, stretch: false, legend: false, pseudocode: false };
const SWATCH_PIXELS = 22;
/** The sizes that a caption tries in turn, where its box is fixed so that nothing jumps. */
const CAPTION_SCALES = [1, 0.93, 0.86, 0.79, 0.72];

export function notesPart(context: Context): Part {
  const { session, canvas, shell } = context;
  const { say } = session;
  const title = h("p", { class: "title" });
  const slot = h("slot", { name: "none" });
  slot.addEventListener("slotchange", () => session.look());
  const words = h("span");
  const caption = h("div", { class: "caption", part: "caption" }, slot, words);
  const pointers = h("div", { class: "unseen" });
  const spoken = h("div", { "aria-atomic": "true" }, title, caption, pointers);
  // It scrolls when the figure is short, so the keyboard must be able to reach it.
  const attributes = {
    class: "story",
    tabindex: "0",
    role: "group",
    "aria-label": say("notes-story"),
  };
  const why = whyButton(context);
  const table = tablePart(context);
  const question = questionLink(context);
  const story = h("div", attributes, why.element, spoken);
  let fitted = "";
  const legend = h("ul", { class: "legend", part: "legend", "aria-label": say("notes-legend") });
  const aside = h("p", { class: "aside" });
  const code = h("ol", { class: "code" });
  const algorithm = h(
    "details",
    { part: "pseudocode" },
    h("summary", {}, say("notes-algorithm")),
    code,
  );
  let wasWanted = false;
  const offset = offsetPart(context);

  function legendEntry(text: string, index: number): HTMLElement {
    const swatch = h("canvas", { "aria-hidden": "true" });
    const pen = prepare(swatch, [SWATCH_PIXELS, SWATCH_PIXELS], canvas.textRatio);
    session.board.paintSwatch(index, pen, SWATCH_PIXELS, canvas.textRatio);
    return h("li", { "data-word": session.board.legendWords()[index] ?? "" }, swatch, text);
  }

  function asideText({ settings, isConcealed, shown, summary, example }: View): string {
    // An example's note may give its answer away.
    if (settings.mode !== "watch" || isConcealed) return "";
    const obstacle = shown && summary?.answer.obstacle;
    if (obstacle) return obstacle;
    // The note is about the picture on which the example opens.
    const { problem, stage, controls } = settings;
    const opening = { ...DEFAULTS, ...example?.settings };
    const isOpening = problem === opening.problem && stage === opening.stage;
    return example && isOpening && controls === "full" ? say(`note-${example.name}`) : "";
  }

  function fitCaption(text: string): void {
    const key = `${canvas.size} ${canvas.textRatio} ${text}`;
    if (key === fitted) return;
    fitted = key;
    for (const scale of CAPTION_SCALES) {
      story.style.setProperty("--fit", `${scale}`);
      if (story.scrollHeight <= story.clientHeight) break;
    }
  }

  const extras = h(
    "div",
    { class: "extras" },
    table.element,
    legend,
    question.element,
    aside,
    offset.element,
    algorithm,
  );
  const element = h("div", { class: "notes", part: "notes" }, story, extras);
  listenToPointing(element, (word) => {
    canvas.pointedAt = word;
    session.look();
  });
  return {
    element,
    update(view, status) {
      const { shown, standing, summary } = view;
      const stage = shown?.place.stage;
      const heading = shown?.isWhy ? session.board.question() : stage?.title;
      // Steps are announced, but not the first, or a page of figures would all speak on loading.
      if (title.textContent) spoken.setAttribute("aria-live", "polite");
      setText(title, standing?.title ?? heading ?? "");
      setAttribute(slot, "name", shell.captionSlot);
      const own = shell.ownCaption(slot.name);
      const text = own === undefined ? shell.markedCaption : "";
      setChildren(words, text, () => markWords(text, session.board.words()));
      setText(pointers, standing && !session.isDragging ? session.board.pointers() : "");
      setAttribute(caption, "dir", directionOfText(own ?? text));
      const entries = session.board.legend();
      setChildren(legend, [entries, canvas.colours, canvas.textRatio], () =>
        entries.map(legendEntry),
      );
      setText(aside, asideText(view));

      const lines = standing || shown?.isWhy ? [] : (summary?.pseudocode ?? []);
      const talk = session.state.talk ?? PLAIN_TALK;
      const isLecture = view.settings.controls === "lecture";
      story.hidden = isLecture && !talk.captions;
      legend.hidden = isLecture && !talk.legend;
      algorithm.hidden = lines.length === 0 || (isLecture && !talk.pseudocode);
      // The pseudocode means nothing beside the bare answer, so it opens with the first step.
      const isStepping = view.settings.controls === "full" && view.settings.stage !== undefined;
      const isWanted = isStepping || talk.pseudocode;
      if (isWanted !== wasWanted) algorithm.open = isWanted;
      wasWanted = isWanted;
      setChildren(code, lines, () => lines.map((line) => h("li", {}, line)));
      for (const [i, line] of [...code.children].entries())
        line.ariaCurrent = i === shown?.line ? "step" : null;
      for (const part of [offset, why, table, question]) part.update(view, status);
      const hasExtras = [table.element, legend, algorithm].some((part) => !part.hidden);
      shell.root.toggleAttribute("data-side", isLecture && (hasExtras || view.controls.stretch));
      shell.root.toggleAttribute("data-code", isLecture && !algorithm.hidden);
      fitCaption(own ?? words.textContent);
    },
  };
}
