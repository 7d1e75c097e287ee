// The top row: what to solve, on which shape, the exercises, and the way to files.

import { EXAMPLES, linkOfExample } from "../examples.js";
import type { Session } from "../session.js";
import { DEFAULTS, type Settings, settingsIn } from "../state/attributes.js";
import { STAGE, stageOf } from "../state/stages.js";
import type { Incoming } from "../state/state.js";
import type { Context, Part } from "./context.js";
import { button, h, menu, setPressed, setValue } from "./dom.js";
import { exportMenu } from "./exports.js";
import { icon } from "./icons.js";
import type { Importer } from "./importer.js";
import { settingField } from "./setting-field.js";

const ANOTHER = "another";

export function barPart(context: Context, importer: Importer): Part {
  const { session } = context;
  const { say } = session;

  const choose = (problem: Settings["problem"]) => (): void =>
    session.dispatch("watch", { problem, stage: undefined, step: undefined });
  const dominoes = button(say("bar-dominoes"), choose("dominoes"), {
    title: say("bar-dominoes-help"),
  });
  const squares = button(say("bar-squares"), choose("squares"), {
    title: say("bar-squares-help"),
  });

  const size = settingField(session, "size");
  const sizeField = h("label", { class: "field" }, say("bar-side"), size);
  const problems = h(
    "div",
    { class: "segments", role: "group", "aria-label": say("bar-problem") },
    dominoes,
    squares,
  );

  const group = (label: string, problem: string): HTMLElement => {
    const members = EXAMPLES.filter(
      ({ settings }) => (settings?.problem ?? "dominoes") === problem,
    );
    return h(
      "optgroup",
      { label },
      ...members.map(({ name }) => h("option", { value: name }, say(`example-${name}`))),
    );
  };
  const examples = h(
    "select",
    {},
    h("option", { value: "", disabled: "" }, say("bar-own-shape")),
    h("option", { value: ANOTHER }, say("button-another")),
    group(say("bar-dominoes"), "dominoes"),
    group(say("bar-squares"), "squares"),
  );
  examples.addEventListener("change", () =>
    examples.value === ANOTHER ? openAnotherShape(session) : openExample(session, examples.value),
  );
  const examplesField = h(
    "label",
    { class: "field examples" },
    h("span", { class: "label" }, say("bar-example")),
    examples,
  );

  const practise = button(say("try-title"), () =>
    session.dispatch(session.view.mode.mode === "try" ? "back" : "try"),
  );
  // From here a question can be reached without passing the stage that answers it.
  const asking = [...STAGE.values()]
    .filter(({ quizTitle }) => quizTitle)
    .map(({ name }) => button(say(`quiz-${name}`), () => session.dispatch("quiz", name), { name }));
  const questions = menu([say("bar-questions"), icon("down")], ...asking);
  const exports = exportMenu(context);
  const open = button(say("bar-open"), () => importer.open());

  return {
    element: h(
      "div",
      { class: "bar", part: "bar" },
      problems,
      sizeField,
      examplesField,
      h("div", { class: "actions" }, practise, questions, open, exports.element),
    ),
    update(view, status) {
      const { settings, controls, isConcealed, example } = view;
      setPressed(dominoes, settings.problem === "dominoes");
      setPressed(squares, settings.problem === "squares");
      setPressed(practise, settings.mode === "try");
      problems.hidden = !controls.choose;
      sizeField.hidden = !controls.choose || settings.problem !== "squares";
      examplesField.hidden = !controls.open;
      open.hidden = !controls.open;
      practise.hidden = !controls.try;
      questions.hidden = controls.questions.length === 0;
      for (const ask of asking) ask.hidden = !controls.questions.includes(ask.name);
      setValue(size, String(settings.size));
      // Some examples' titles tell their answers.
      const named = isConcealed ? undefined : example;
      if (!session.state.incoming) examples.value = named?.name ?? "";
      exports.update(view, status);
    },
  };
}

function openExample(session: Session, name: string): void {
  const example = EXAMPLES.find((example) => example.name === name);
  const link = linkOfExample(name);
  if (!example || !link) return;
  // Its note is about the picture on which it is meant to open.
  const settings = { ...settingsIn(DEFAULTS, "drawing"), ...example.settings };
  open(session, {
    source: { kind: "link", link },
    settings,
  });
}

/** A new shape that suits the run or the exercise on show. */
export function openAnotherShape(session: Session): void {
  const { settings } = session.view;
  const { problem, size, mode } = settings;
  const seed = `${Math.random()}`;
  const source = { kind: "seed", seed, problem, size, mode, stage: stageOf(settings) } as const;
  open(session, { source });
}

function open(session: Session, incoming: Omit<Incoming, "cause">): void {
  const onRead = (outcome: unknown): unknown => outcome instanceof Error && session.report(outcome);
  session.dispatch("open", { ...incoming, cause: "example", onRead });
}
