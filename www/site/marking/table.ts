// The marks, as a table and as a CSV file.

import Papa from "papaparse";
import { button, h } from "../../element/ui/dom.js";
import { type Choices, countedOf, isSound, type Row, solvedOf, type Version } from "./rows.js";

export interface Marks {
  rows: Row[];
  questions: number;
  choices: Choices;
}

interface Actions {
  open(row: Row, version: Version): void;
  onChoice(): void;
  remove(row: Row): void;
}

const NO_MARK = "none";

export function table({ rows, questions, choices }: Marks, actions: Actions): HTMLElement {
  function line(row: Row): HTMLElement {
    const element = h("tr");
    const choice = row.isInDoubt ? choiceIn(row, choices, () => redraw(true)) : "";
    const heading = h("th", { scope: "row" }, ...nameIn(row, choices, actions), choice);
    const remove = button("×", () => actions.remove(row), { "aria-label": `Remove ${row.name}` });
    const from = h("td", { class: "source" }, sourcesOf(row).join("\n"));
    element.append(heading, h("td", { class: "remove" }, remove));

    function redraw(isChosen: boolean): void {
      const solved = solvedOf(countedOf(row, choices));
      const total = h("td", { class: "total" }, `${solved?.filter(Boolean).length}`);
      const marks = solved
        ? [...solved.map(tick), total]
        : [h("td", { colspan: `${questions + 1}` })];
      // The heading stays, and with it the focus.
      for (const cell of [...element.children].slice(1, -1)) cell.remove();
      heading.after(...marks, from);
      if (isChosen) actions.onChoice();
    }
    redraw(false);
    return element;
  }
  const headings = ["Student", ...numbersTo(questions), "Solved", "From"];
  const head = h("tr", {}, ...headings.map((text) => h("th", { scope: "col" }, text)), h("td"));
  return h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows.map(line)));
}

export function csv({ rows, questions, choices }: Marks): Blob {
  const numbers = numbersTo(questions).map((number) => `Question ${number}`);
  const headings = ["Student", ...numbers, "Solved", "From", "Note", "ID", "Typed name"];
  const lines = rows.map((row) => {
    const counted = countedOf(row, choices);
    const solved = solvedOf(counted);
    const marks = solved && [...solved.map(Number), solved.filter(Boolean).length];
    const typed = (counted ?? row.versions[0])?.typed ?? "";
    const words = [sourcesOf(row).join(", "), row.notes.join(" "), row.owner?.id ?? "", typed];
    return [inert(row.name), ...(marks ?? Array(questions + 1).fill(null)), ...words.map(inert)];
  });
  const body = Papa.unparse(lines, { quotes: (cell) => typeof cell === "string" });
  // Without the byte order mark, Excel garbles every name that is not ASCII.
  return new Blob([`\ufeff${Papa.unparse([headings])}\r\n${body}\r\n`], { type: "text/csv" });
}

function nameIn(row: Row, choices: Choices, { open }: Actions): (Node | string)[] {
  const sound = row.versions.filter(isSound);
  const name = h("bdi", {}, row.name);
  const [first] = sound;
  const typed = first && first.typed !== row.name && `typed “${first.typed}”`;
  return [
    first ? button(name, () => open(row, countedOf(row, choices) ?? first)) : name,
    typed ? h("div", { class: "source" }, typed) : "",
    ...row.notes.map((note) => h("div", { class: "note" }, note)),
  ];
}

function choiceIn(row: Row, choices: Choices, onChoice: () => void): HTMLElement {
  const sound = row.versions.filter(isSound);
  const options = sound.map((version, index) => {
    const total = solvedOf(version)?.filter(Boolean).length;
    const file = version.sources[0]?.split("/").at(-1);
    return h("option", { value: `${index}` }, `Count ${file}: ${total} solved`);
  });
  const select = h(
    "select",
    { "aria-label": `Which hand-in of ${row.name} counts` },
    h("option", { value: "", disabled: "" }, "Choose…"),
    ...options,
    h("option", { value: NO_MARK }, "Give no mark"),
  );
  const chosen = sound.findIndex(({ handIn }) => handIn === choices.get(row.id));
  select.value = chosen >= 0 ? `${chosen}` : choices.has(row.id) ? NO_MARK : "";
  select.addEventListener("change", () => {
    choices.set(row.id, sound[Number(select.value)]?.handIn);
    onChoice();
  });
  return select;
}

/** The zip's own name would only be repeated in every row. */
function sourcesOf({ pieces }: Row): string[] {
  const files = pieces.filter(({ source }) => !source.endsWith("/"));
  return (files.length > 0 ? files : pieces).map(({ source }) =>
    source.replace(/^[^/]*\.zip\//i, ""),
  );
}

function numbersTo(count: number): string[] {
  return Array.from({ length: count }, (_, index) => String(index + 1));
}

function tick(isSolved: boolean): HTMLElement {
  const label = isSolved ? "solved" : "not solved";
  return h("td", {}, h("span", { role: "img", "aria-label": label }, isSolved ? "✓" : "–"));
}

/**
 * An apostrophe keeps a spreadsheet from running the text as a formula. One that splits the lines at
 * semicolons or tabs starts a cell after those too.
 */
function inert(text: string): string {
  return text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'");
}
