// The choice of a language for what a teacher gives out.

import { addLanguage } from "../element/languages.js";
import { h } from "../element/ui/dom.js";
import { textBeside } from "./beside.js";

export interface Tongue {
  tag: string;
  /** Its Fluent messages. English needs none. */
  catalogue: string;
}

export const IN_ENGLISH: Tongue = { tag: "en", catalogue: "" };

const FROM_FILE = "file";
/** Such as `fr.ftl` or `polypack.pt-BR.ftl`. */
const FILE_NAME = /(?:^|\.)([a-z]{2,3}(?:-[a-z\d]{2,8})*)\.ftl$/i;

/** `onChoice` gets a promise at once, so that a download can wait for the catalogue. */
export function languageChoice(onChoice: (tongue: Promise<Tongue>) => void): HTMLElement {
  const names = { en: "English", de: "Deutsch", [FROM_FILE]: "Another, from a file…" };
  const options = Object.entries(names).map(([value, name]) => h("option", { value }, name));
  const select = h("select", {}, ...options);
  const picker = h("input", {
    type: "file",
    accept: ".ftl",
    "aria-label": "Catalogue",
    hidden: "",
  });

  async function chosen(): Promise<Tongue> {
    if (select.value === "en") return IN_ENGLISH;
    if (select.value === "de") return added("de", await textBeside("german"));
    const [file] = picker.files ?? [];
    const tag = file?.name.match(FILE_NAME)?.[1];
    if (!file || !tag)
      throw new Error("choose a catalogue that is named for its language, as fr.ftl");
    return added(tag, await file.text());
  }

  for (const field of [select, picker])
    field.addEventListener("change", () => {
      picker.hidden = select.value !== FROM_FILE;
      const tongue = chosen();
      // Whoever needs the language hears of its fault.
      tongue.catch(() => {});
      onChoice(tongue);
    });
  return h(
    "div",
    { class: "options" },
    h("label", { class: "choice" }, "Language", select),
    picker,
  );
}

function added(tag: string, catalogue: string): Tongue {
  addLanguage(tag, catalogue);
  return { tag, catalogue };
}
