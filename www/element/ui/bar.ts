// The top row: what to solve, on which shape, and the way to files.

import { arrivalOfExample } from "../arrivals.js";
import { EXAMPLES } from "../examples.js";
import { parseSetting, type Settings } from "../settings.js";
import type { Context, Part } from "./context.js";
import { button, h, setPressed, setValue } from "./dom.js";
import { exportMenu } from "./exports.js";
import type { Importer } from "./importer.js";

export function barPart(context: Context, importer: Importer): Part {
  const { session, player } = context;
  const { settings } = session;

  const choose = (problem: Settings["problem"]) => (): void => {
    player.pause();
    session.set({ problem, stage: undefined, step: undefined, mode: "watch" });
  };
  const dominoes = button("Dominoes", choose("dominoes"), {
    title: "Pack as many dominoes as will fit",
  });
  const squares = button("Squares", choose("squares"), {
    title: "Tile the whole shape with equal squares",
  });

  const size = h("input", { type: "number", min: "1", class: "short" });
  const sizeField = h("label", { class: "field" }, "Side", size);
  size.addEventListener("input", () => {
    try {
      if (size.value) session.set(parseSetting("size", size.value));
      session.tell(undefined);
    } catch (fault) {
      session.report(fault);
    }
  });
  size.addEventListener("blur", () => session.onUpdate());

  const group = (label: string, problem: string): HTMLElement => {
    const members = EXAMPLES.filter(
      ({ settings }) => (settings?.problem ?? "dominoes") === problem,
    );
    return h(
      "optgroup",
      { label },
      ...members.map(({ name, title }) => h("option", { value: name }, title)),
    );
  };
  const placeholder = h("option", { value: "", disabled: "" }, "Your own shape");
  const examples = h(
    "select",
    {},
    placeholder,
    group("Dominoes", "dominoes"),
    group("Squares", "squares"),
  );
  examples.addEventListener("change", () => {
    player.pause();
    session.tell(undefined);
    session
      .load(arrivalOfExample(examples.value, "example"))
      .catch((error) => session.report(error));
  });

  const examplesField = h(
    "label",
    { class: "field examples" },
    h("span", { class: "label" }, "Example"),
    examples,
  );

  const practise = button("Try it yourself", () => {
    player.pause();
    session.set({ mode: settings.mode === "try" ? "watch" : "try" });
  });
  const exports = exportMenu(context);

  return {
    element: h(
      "div",
      { class: "bar", part: "bar" },
      h("div", { class: "segments", role: "group", "aria-label": "Problem" }, dominoes, squares),
      sizeField,
      examplesField,
      h(
        "div",
        { class: "actions" },
        practise,
        button("Open…", () => importer.open()),
        exports.element,
      ),
    ),
    update(status) {
      setPressed(dominoes, settings.problem === "dominoes");
      setPressed(squares, settings.problem === "squares");
      setPressed(practise, session.practising && settings.mode === "try");
      // Some examples' titles tell their answers.
      examplesField.hidden = session.conceals;
      sizeField.hidden = settings.problem !== "squares";
      practise.hidden = !sizeField.hidden;
      setValue(size, String(settings.size));
      if (!session.isLoading) examples.value = session.example ?? "";
      exports.update(status);
    },
  };
}
