// One student's work, question by question.

import { type Question, readHandIn } from "../../api/wasm.js";
import { type Name, parseAttribute, type Settings } from "../../element/state/attributes.js";
import { writeLink } from "../../element/state/link.js";
import { h } from "../../element/ui/dom.js";
import { showDialog } from "../dialog.js";
import { type Row, solvedOf, type Version } from "./rows.js";

export function showWork({ name }: Row, version: Version): void {
  const solved = solvedOf(version) ?? [];
  const figures = readHandIn(version.handIn).questions.map((question, index) => {
    const figure = h("polypack-playground", { controls: "steps" });
    figure.state = stateOf(question);
    const verdict = solved[index] ? "solved" : question.attempt ? "not solved" : "not tried";
    return h("section", {}, h("h3", {}, `Question ${index + 1}: ${verdict}`), figure);
  });
  showDialog(name, ...figures).classList.add("work");
}

function stateOf({ exercise, shape, attempt }: Question): string {
  const attempts = attempt ? { [exercise]: attempt } : {};
  return writeLink({ shape, settings: settingsOfExercise(exercise), camera: [], attempts });
}

/** The settings that ask for the exercise of this name. */
function settingsOfExercise(exercise: string): Partial<Settings> {
  const [name = "", stretch] = exercise.split(" stretch ");
  const [mode, problem, option, stage, step] = name.split(" ");
  const texts = {
    mode,
    problem,
    [problem === "squares" ? "size" : "offset"]: option,
    stage,
    step,
    stretch,
  };
  const parsed = Object.entries(texts).map(([name, text]) =>
    parseAttribute(name as Name, text ?? null),
  );
  return Object.assign({}, ...parsed);
}
