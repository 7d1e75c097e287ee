// The Embed dialog: its options, its preview, and the code that they give.

import type { PolypackPlayground } from "../element/playground.js";
import type { Settings } from "../element/state/attributes.js";
import { isListed, STAGE, STAGES } from "../element/state/stages.js";
import { h, setChildren, setText, setValue } from "../element/ui/dom.js";
import { addressWarning, Copyable, showDialog } from "./dialog.js";
import { figureTag, iframeCode, tagCode } from "./embed-code.js";
import { Preview } from "./embed-preview.js";
import { IN_ENGLISH, languageChoice } from "./language-choice.js";
import { type Content, downloadButtons, newName, outcomeLine } from "./standalone.js";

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

interface Option {
  element: HTMLElement;
  update(): void;
}

export function showEmbed(figure: PolypackPlayground): void {
  const preview = new Preview(figure, update);
  const main = [
    modeOption(preview),
    topicOption(preview),
    controlsOption(preview),
    sliderOption(preview),
    hidingOption(preview, "answer", "Hide the answer until it is found"),
    hidingOption(preview, "hints", "Give no hints"),
  ];
  const outcome = outcomeLine();
  let tongue = Promise.resolve(IN_ENGLISH);
  const language = languageChoice((chosen) => {
    tongue = chosen;
    chosen.then((language) => preview.change({ language }), outcome.show);
  });
  const content = async (): Promise<Content> => ({
    title: "Polypack",
    name: newName("polypack"),
    language: await tongue,
    body: figureTag(preview.embedding),
    isWorksheet: false,
  });
  const downloads = downloadButtons(content, (saved) =>
    outcome.show(saved instanceof Error ? saved : `Saved ${saved}.`),
  );
  const finer = [stagesOption(preview), captionOption(preview)];
  const tag = new Copyable("One tag, for any page", 6);
  const iframe = new Copyable("An iframe, for sites that allow no scripts", 3);
  const elements = (options: Option[]): HTMLElement[] => options.map(({ element }) => element);
  const details = h("details", {}, h("summary", {}, "Stages and captions"), ...elements(finer));
  const script = h("a", { href: "polypack.js", download: "" }, "polypack.js");
  const dialog = showDialog(
    "Embed",
    h("div", { class: "options" }, ...elements(main), language, details),
    h(
      "figure",
      {},
      preview.figure,
      h("figcaption", {}, "The figure will open as you leave it here."),
    ),
    h(
      "div",
      { class: "options" },
      h("div", { class: "actions" }, ...downloads),
      outcome.element,
      tag.element,
      iframe.element,
      addressWarning(
        "The downloads work anywhere. For the tag, copy ",
        script,
        " to your own site and point the tag at it. For the iframe, copy the whole site.",
      ),
    ),
  );
  dialog.className = "embedding";

  function update(): void {
    for (const option of [...main, ...finer]) option.update();
    details.hidden = preview.figure.mode !== "watch";
    tag.text = tagCode(preview.embedding);
    iframe.text = iframeCode(preview.embedding);
  }
  setMode(preview, preview.figure.mode);
}

function menu<Value extends string>(
  names: Record<Value, string>,
  onChoice: (value: Value) => void,
): HTMLSelectElement {
  const options = Object.entries<string>(names).map(([value, name]) =>
    h("option", { value }, name),
  );
  const select = h("select", {}, ...options);
  select.addEventListener("input", () => onChoice(select.value as Value));
  return select;
}

function checkBox(label: string, onChange: (isChecked: boolean) => void) {
  const box = h("input", { type: "checkbox" });
  box.addEventListener("input", () => onChange(box.checked));
  return { box, element: h("label", {}, box, label) };
}

function isExercise(mode: Settings["mode"]): boolean {
  return mode === "try" || mode === "quiz";
}

/** Only an exercise can earn a hidden answer, and only the run has stages to leave out. */
function setMode(preview: Preview, mode: Settings["mode"]): void {
  const settings: Partial<Settings> = { mode };
  if (mode !== preview.figure.mode) {
    if (mode === "quiz" && !STAGE.get(preview.figure.stage)?.quizTitle) settings.stage = undefined;
    // A step's number means another step in another mode.
    settings.step = undefined;
    settings.stages = undefined;
  }
  if (!isExercise(mode)) {
    settings.answer = "shown";
    settings.hints = "shown";
  }
  // A plain picture takes no answer.
  if (isExercise(mode) && preview.embedding.controls === "none")
    preview.change({ controls: "steps" });
  preview.set(settings);
}

function modeOption(preview: Preview): Option {
  const select = menu(MODES, (mode) => setMode(preview, mode));
  return {
    element: h("label", { class: "choice" }, "Readers", select),
    update() {
      select.value = preview.figure.mode;
      for (const option of select.options)
        option.disabled = option.value === "try" && preview.figure.problem === "squares";
    },
  };
}

/** An explanation or a question has no timeline of stages to pick it from. */
function topicOption(preview: Preview): Option {
  const select = menu<string>({}, (stage) => preview.set({ stage, step: undefined }));
  const element = h("label", { class: "choice" }, "About", select);
  return {
    element,
    update() {
      const { mode, problem, stage } = preview.figure;
      const isQuiz = mode === "quiz";
      element.hidden = !isQuiz && mode !== "why";
      const topics = STAGES[problem].filter(({ quizTitle }) => !isQuiz || quizTitle);
      setChildren(select, [isQuiz, topics], () =>
        topics.map((it) => h("option", { value: it.name }, isQuiz ? it.label : it.whyTitle)),
      );
      select.value = stage;
    },
  };
}

function controlsOption(preview: Preview): Option {
  const select = menu(CONTROLS, (controls) => preview.change({ controls }));
  return {
    element: h("label", { class: "choice" }, "Controls", select),
    update() {
      select.value = preview.embedding.controls;
      for (const option of select.options)
        option.disabled = option.value === "none" && isExercise(preview.figure.mode);
    },
  };
}

function sliderOption(preview: Preview): Option {
  const { box, element } = checkBox("Add the Stretch slider", (hasSlider) => {
    if (!hasSlider) preview.set({ stretch: 1 });
    preview.change({ hasSlider });
  });
  return {
    element,
    update() {
      const { mode, controls } = preview.figure;
      element.hidden = mode !== "watch" || controls === "full" || controls === "none";
      box.checked = preview.figure.hasAttribute("stretch");
    },
  };
}

function hidingOption(preview: Preview, name: "answer" | "hints", label: string): Option {
  const { box, element } = checkBox(label, (isHidden) =>
    preview.set({ [name]: isHidden ? "hidden" : "shown" }),
  );
  return {
    element,
    update() {
      element.hidden = !isExercise(preview.figure.mode);
      box.checked = preview.settings[name] === "hidden";
    },
  };
}

function stagesOption(preview: Preview): Option {
  const list = h("div", { class: "stages", role: "group", "aria-label": "Stages" });
  const boxes = (): HTMLInputElement[] => [...list.querySelectorAll("input")];
  const chosen = (): string[] => boxes().flatMap((box) => (box.checked ? [box.value] : []));
  list.addEventListener("input", () => {
    const stages = chosen().length < boxes().length ? chosen().join(" ") : undefined;
    const isLeftOut = !chosen().includes(preview.figure.stage);
    preview.set(isLeftOut ? { stages, stage: undefined, step: undefined } : { stages });
  });
  return {
    element: list,
    update() {
      const stages = STAGES[preview.figure.problem];
      setChildren(list, stages, () =>
        stages.map(({ name, label }) =>
          h("label", {}, h("input", { type: "checkbox", value: name }), label),
        ),
      );
      for (const box of boxes()) box.checked = isListed(box.value, preview.figure.stages);
      for (const box of boxes()) box.disabled = box.checked && chosen().length === 1;
    },
  };
}

/** Edits the caption of whichever stage the preview is at. */
function captionOption(preview: Preview): Option {
  const { figure } = preview;
  const name = h("span");
  const field = h("input", { placeholder: "Step the preview to reach the other stages" });
  const captions = new Map<string, string>();
  field.addEventListener("input", () => {
    figure.pause();
    if (field.value.trim()) captions.set(figure.stage, field.value.trim());
    else captions.delete(figure.stage);
    preview.change({ captions: [...captions] });
  });
  const element = h("label", { class: "own-caption" }, name, field);
  return {
    element,
    update() {
      element.hidden = figure.controls === "none";
      setText(name, `Your own caption for “${STAGE.get(figure.stage)?.label}”`);
      setValue(field, captions.get(figure.stage) ?? "");
    },
  };
}
