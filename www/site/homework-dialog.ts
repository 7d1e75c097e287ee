// Set as homework: one form, from which come a page, a package and the teacher's key.

import { writeHandIn } from "../api/wasm.js";
import { DEFAULTS, type Settings } from "../element/state/attributes.js";
import { exerciseOf } from "../element/state/link.js";
import { button, download, h } from "../element/ui/dom.js";
import { ENGLISH } from "../solver/protocol.js";
import { speaker } from "../solver/words.js";
import { showDialog } from "./dialog.js";
import { IN_ENGLISH, languageChoice } from "./language-choice.js";
import { escaped, tag } from "./markup.js";
import { type Content, downloadButtons, newName, outcomeLine } from "./standalone.js";

interface Kind {
  /** The id of its heading in the catalogues. */
  heading: string;
  settings: Partial<Settings>;
}

const KINDS: Kind[] = [
  { heading: "sheet-lay", settings: { mode: "try" } },
  { heading: "quiz-matching", settings: { mode: "quiz", stage: "matching" } },
  { heading: "quiz-sweep", settings: { mode: "quiz", problem: "squares", stage: "sweep" } },
  { heading: "quiz-channels", settings: { mode: "quiz", stage: "channels" } },
  { heading: "quiz-proof", settings: { mode: "quiz", stage: "proof" } },
];

/** Of each kind. A course system can hold the work on this many. */
const MOST_QUESTIONS = 5;

const CHANGED = "The form has changed, so this is another homework, with a key of its own.";
const ONLY =
  "It fits only a page or package that you download now. An earlier one is its own key: drop it on the marking page.";

/** The module must have loaded. */
export function showHomework(): void {
  const inEnglish = speaker(() => ENGLISH);
  const title = h("input", { value: "Homework", maxlength: "100" });
  const counts = KINDS.map(() =>
    h("input", { type: "number", min: "0", max: `${MOST_QUESTIONS}`, value: "1" }),
  );
  const hints = h("input", { type: "checkbox" });
  const outcome = outcomeLine();
  let tongue = Promise.resolve(IN_ENGLISH);
  /** It is given with the first download, and lasts until the form changes. */
  let name: string | undefined;
  /** The name of the last page or package. */
  let givenOut: string | undefined;

  const titleText = (): string => title.value.replace(/\p{Cc}/gu, " ").trim() || "Homework";

  function ownName(): string {
    name ??= newName(titleText());
    return name;
  }

  function questions(): (Kind & { seed: string })[] {
    if (!counts.every((field) => field.validity.valid))
      throw new Error(`ask for 0 to ${MOST_QUESTIONS} questions of each kind`);
    const kinds = KINDS.flatMap((kind, i) => Array<Kind>(Number(counts[i]?.value)).fill(kind));
    if (kinds.length === 0) throw new Error("ask for at least one question");
    return kinds.map((kind, index) => ({ ...kind, seed: `${index + 1}` }));
  }

  async function content(): Promise<Content> {
    const language = await tongue;
    const text = language.catalogue;
    const say = speaker(() => ({ id: `homework ${text}`, tag: language.tag, text }));
    const help = hints.checked ? "shown" : "hidden";
    const sections = questions().map(({ heading, settings, seed }) => {
      const attributes = { seed, ...(settings as object), answer: "hidden", hints: help };
      const head = tag("h2", { dir: "auto" }, escaped(`${seed}. ${say(heading)}`));
      return `\n${head}\n${tag("polypack-playground", attributes)}`;
    });
    const body = sections.join("");
    return { title: titleText(), name: ownName(), language, body, isWorksheet: true, key: key() };
  }

  /** A key is a hand-in of nobody's. It says what the questions are, and needs no shapes. */
  function key(): string {
    const asked = questions().map(({ settings, seed }) => {
      return { exercise: `${exerciseOf({ ...DEFAULTS, ...settings })}`, seed, shape: "" };
    });
    return writeHandIn({ student: "", worksheet: ownName(), questions: asked });
  }

  function saveKey(): void {
    try {
      const text = key();
      download(`${name}-key.txt`, new Blob([text], { type: "text/plain" }));
      outcome.show(`Saved ${name}-key.txt. ${name === givenOut ? "Keep it for marking." : ONLY}`);
    } catch (error) {
      outcome.show(error as Error);
    }
  }

  function onSaved(saved: string | Error): void {
    const isSaved = typeof saved === "string";
    if (isSaved) givenOut = name;
    outcome.show(isSaved ? `Saved ${saved}. Keep a copy, or its key, for marking.` : saved);
  }

  const kinds = KINDS.map(({ heading }, i) =>
    h("label", { class: "count" }, inEnglish(heading), counts[i] ?? ""),
  );
  const form = h(
    "div",
    { class: "options" },
    h("label", { class: "choice" }, "Title", title),
    h("fieldset", {}, h("legend", {}, "How many of each question"), ...kinds),
    h("label", {}, hints, "Hints"),
    languageChoice((chosen) => {
      tongue = chosen;
    }),
  );
  form.addEventListener("input", () => {
    if (name) outcome.show(CHANGED);
    name = undefined;
  });
  const marking = h("a", { href: "mark.html", target: "_blank" }, "mark the hand-ins");
  showDialog(
    "Set as homework",
    form,
    h(
      "p",
      {},
      "Each student gets shapes of their own. Give out the page, and ",
      marking,
      " with its key. Or give the package to a course system, which then keeps the scores.",
    ),
    h(
      "div",
      { class: "actions" },
      ...downloadButtons(content, onSaved),
      button("Download key", saveKey),
    ),
    outcome.element,
  );
}
