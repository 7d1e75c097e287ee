// The Embed dialog. Its options act on a preview, and the code is written from the preview.

import type { PolypackPlayground } from "../element/playground.js";
import type { Settings } from "../element/state/attributes.js";
import { readLink, writeLink } from "../element/state/link.js";
import { isListed, STAGE, STAGES } from "../element/state/stages.js";
import { h, setChildren, setText, setValue } from "../element/ui/dom.js";
import { addressWarning, Copyable, showDialog } from "./dialog.js";
import { type Embedding, iframeCode, tagCode } from "./embed-code.js";

const MODES: Record<Settings["mode"], string> = {
  watch: "Watch the run",
  why: "See why it works",
  try: "Lay dominoes",
  quiz: "Answer questions",
};
const CONTROLS: Record<Settings["controls"], string> = {
  steps: "Timeline",
  full: "Timeline and drawing tools",
  lecture: "Lecture: a large caption",
  none: "None: a plain picture",
};
/** The view changes with no event of the figure's own, but only after one of these. */
const CAUSES_OF_CHANGE = ["input", "click", "pointerup", "wheel", "keydown", "polypack-step"];

interface Option {
  element: HTMLElement;
  update(): void;
}

export function showEmbed(figure: PolypackPlayground): void {
  const opening = readLink(figure.state);
  const preview = h("polypack-playground", { id: "preview", controls: "steps" });
  // The options are read before the state has loaded.
  Object.assign(preview, opening.settings);
  preview.state = writeLink({ ...opening, attempts: {} });
  setMode(preview, opening.settings.mode ?? "watch");

  const main = [modeOption, topicOption, controlsOption].map((of) => of(preview));
  main.push(
    hidingOption(preview, "answer", "Hide the answer until it is found"),
    hidingOption(preview, "hints", "Give no hints"),
  );
  const finer = [stagesOption(preview), captionOption(preview)];
  const tag = new Copyable("One tag, for any page", 6);
  const iframe = new Copyable("An iframe, for sites that allow no scripts", 3);
  const elements = (options: Option[]): HTMLElement[] => options.map(({ element }) => element);
  const details = h("details", {}, h("summary", {}, "Stages and captions"), ...elements(finer));
  const script = h("a", { href: "polypack.js", download: "" }, "polypack.js");
  const dialog = showDialog(
    "Embed",
    h("div", { class: "options" }, ...elements(main), details),
    h("figure", {}, preview, h("figcaption", {}, "The figure will open as you leave it here.")),
    h(
      "div",
      { class: "options" },
      tag.element,
      iframe.element,
      addressWarning(
        "Copy ",
        script,
        " to your own site and point the tag at it. For the iframe, copy the whole folder dist.",
      ),
    ),
  );
  dialog.className = "embedding";

  function update(): void {
    for (const option of [...main, ...finer]) option.update();
    details.hidden = preview.mode !== "watch";
    const embedding = embeddingOf(preview);
    tag.text = tagCode(embedding);
    iframe.text = iframeCode(embedding);
  }
  update();
  for (const type of [...CAUSES_OF_CHANGE, "polypack-change"]) {
    dialog.addEventListener(type, () => requestAnimationFrame(update), { capture: true });
  }
}

function embeddingOf(preview: PolypackPlayground): Embedding {
  return {
    shape: preview.oneLine,
    state: { ...readLink(preview.state), attempts: {} },
    controls: preview.controls,
    captions: [...preview.children]
      .filter(({ slot }) => isListed(slot, preview.stages))
      .map(({ slot, textContent }) => [slot, textContent]),
  };
}

function menu(names: Record<string, string>, onChoice: (value: string) => void): HTMLSelectElement {
  const options = Object.entries(names).map(([value, name]) => h("option", { value }, name));
  const select = h("select", {}, ...options);
  select.addEventListener("input", () => onChoice(select.value));
  return select;
}

function isExercise({ mode }: PolypackPlayground): boolean {
  return mode === "try" || mode === "quiz";
}

/** Only an exercise can earn a hidden answer, and only the run has stages to leave out. */
function setMode(preview: PolypackPlayground, mode: string): void {
  if (mode !== preview.mode) {
    if (mode === "quiz" && !STAGE.get(preview.stage)?.quizTitle) preview.stage = "";
    // A step's number means another step in another mode.
    Object.assign(preview, { mode, step: "", stages: "" });
  }
  if (!isExercise(preview)) Object.assign(preview, { answer: "shown", hints: "shown" });
}

function modeOption(preview: PolypackPlayground): Option {
  const select = menu(MODES, (mode) => setMode(preview, mode));
  return {
    element: h("label", { class: "choice" }, "Readers", select),
    update() {
      select.value = preview.mode;
      for (const option of select.options)
        option.disabled = option.value === "try" && preview.problem === "squares";
    },
  };
}

/** An explanation or a question has no timeline of stages to pick it from. */
function topicOption(preview: PolypackPlayground): Option {
  const select = menu({}, (stage) => Object.assign(preview, { stage, step: "" }));
  const element = h("label", { class: "choice" }, "About", select);
  return {
    element,
    update() {
      const isQuiz = preview.mode === "quiz";
      element.hidden = !isQuiz && preview.mode !== "why";
      const topics = STAGES[preview.problem].filter(({ quizTitle }) => !isQuiz || quizTitle);
      setChildren(select, [isQuiz, topics], () =>
        topics.map((it) => h("option", { value: it.name }, isQuiz ? it.label : it.whyTitle)),
      );
      select.value = preview.stage;
    },
  };
}

function controlsOption(preview: PolypackPlayground): Option {
  const select = menu(CONTROLS, (controls) => preview.setAttribute("controls", controls));
  return { element: h("label", { class: "choice" }, "Controls", select), update() {} };
}

function hidingOption(
  preview: PolypackPlayground,
  name: "answer" | "hints",
  label: string,
): Option {
  const box = h("input", { type: "checkbox" });
  box.addEventListener("input", () => {
    preview[name] = box.checked ? "hidden" : "shown";
  });
  const element = h("label", {}, box, label);
  return {
    element,
    update() {
      element.hidden = !isExercise(preview);
      box.checked = preview[name] === "hidden";
    },
  };
}

function stagesOption(preview: PolypackPlayground): Option {
  const list = h("div", { class: "stages", role: "group", "aria-label": "Stages" });
  const boxes = (): HTMLInputElement[] => [...list.querySelectorAll("input")];
  const chosen = (): string[] => boxes().flatMap((box) => (box.checked ? [box.value] : []));
  list.addEventListener("input", () => {
    const stages = chosen();
    if (!stages.includes(preview.stage)) preview.stage = "";
    preview.stages = stages.length < boxes().length ? stages.join(" ") : "";
  });
  return {
    element: list,
    update() {
      const stages = STAGES[preview.problem];
      setChildren(list, stages, () =>
        stages.map(({ name, label }) =>
          h("label", {}, h("input", { type: "checkbox", value: name }), label),
        ),
      );
      for (const box of boxes()) box.checked = isListed(box.value, preview.stages);
      for (const box of boxes()) box.disabled = box.checked && chosen().length === 1;
    },
  };
}

/** Edits the caption of whichever stage the preview is at. */
function captionOption(preview: PolypackPlayground): Option {
  const name = h("span");
  const field = h("input", { placeholder: "Step the preview to reach the other stages" });
  const slotted = (): Element | undefined =>
    [...preview.children].find(({ slot }) => slot === preview.stage);
  field.addEventListener("input", () => {
    preview.pause();
    slotted()?.remove();
    if (field.value.trim()) preview.append(h("span", { slot: preview.stage }, field.value.trim()));
  });
  const element = h("label", { class: "own-caption" }, name, field);
  return {
    element,
    update() {
      element.hidden = preview.controls === "none";
      setText(name, `Your own caption for “${STAGE.get(preview.stage)?.label}”`);
      setValue(field, slotted()?.textContent ?? "");
    },
  };
}
