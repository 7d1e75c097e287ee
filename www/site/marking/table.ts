// The marks, as a table and as a CSV file.

import type { Mark } from "../../api/mark.js";
import { button, h } from "../../element/ui/dom.js";
import type { Entry } from "./sources.js";

export interface Row {
  entry: Entry;
  /** Empty if the hand-in could not be marked. */
  student: string;
  solved: boolean[];
  note: string;
}

/** In order of name, after those that could not be marked. */
export function rowsOf(marks: [Entry, Mark][]): Row[] {
  const counts = new Map<string, number>();
  for (const [, mark] of marks) {
    const name = "student" in mark && mark.student.toLowerCase();
    if (name !== false) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  const rows = marks.map(([entry, mark]) => {
    if ("error" in mark) return { entry, student: "", solved: [], note: sentence(mark.error) };
    const count = counts.get(mark.student.toLowerCase());
    return { entry, ...mark, note: count === 1 ? "" : `${count} hand-ins have this name.` };
  });
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  return rows.sort((a, b) => compare(a.student, b.student));
}

export function sentence(message: string): string {
  return `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

export function table(rows: Row[], questions: number, onOpen: (row: Row) => void): HTMLElement {
  const numbers = Array.from({ length: questions }, (_, index) => String(index + 1));
  const headings = ["Student", ...numbers, "Solved", "From"];
  const line = (row: Row): HTMLElement => {
    const source = h("td", { class: "source" }, row.entry.source);
    const note = row.note && h("div", { class: "note" }, row.note);
    if (row.solved.length === 0) {
      return h("tr", {}, h("td", { colspan: `${questions + 2}` }, note), source);
    }
    const name = button(h("bdi", {}, row.student), () => onOpen(row));
    const total = h("td", { class: "total" }, `${totalOf(row)}`);
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, name, note),
      ...row.solved.map(tick),
      total,
      source,
    );
  };
  const head = h("tr", {}, ...headings.map((heading) => h("th", { scope: "col" }, heading)));
  return h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows.map(line)));
}

export function csv(rows: Row[], questions: number): Blob {
  const numbers = Array.from({ length: questions }, (_, index) => `Question ${index + 1}`);
  const lines = rows.map((row) => {
    const marks = row.solved.length > 0 ? [...row.solved.map(Number), totalOf(row)] : undefined;
    const blanks = Array(questions + 1).fill("");
    return [quoted(row.student), ...(marks ?? blanks), quoted(row.entry.source), quoted(row.note)];
  });
  const all = [["Student", ...numbers, "Solved", "From", "Note"], ...lines];
  // Without the byte order mark, Excel garbles every name that is not ASCII.
  return new Blob(["\ufeff", ...all.map((line) => `${line.join()}\r\n`)], { type: "text/csv" });
}

function totalOf({ solved }: Row): number {
  return solved.filter(Boolean).length;
}

function tick(isSolved: boolean): HTMLElement {
  const [sign, label] = isSolved ? ["✓", "solved"] : ["–", "not solved"];
  return h("td", {}, h("span", { role: "img", "aria-label": label }, sign));
}

/**
 * An apostrophe keeps a spreadsheet from running the text as a formula. One that splits the lines at
 * semicolons or tabs starts a cell after those too.
 */
function quoted(text: string): string {
  return `"${text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@])/g, "$1'").replaceAll('"', '""')}"`;
}
