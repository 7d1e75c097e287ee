// What goes into the grade sheet, who is missing from it, and the button that saves it.

import { button, download, h } from "../../element/ui/dom.js";
import { keyOf } from "./owners.js";
import { countedOf, solvedOf } from "./rows.js";
import { type Column, filled, gradeOf, isExcused, type Sheet } from "./sheet.js";
import type { Marks } from "./table.js";

/** The choice among a sheet's assignments. With one alone there is none to make. */
export function columnChoice(sheet: Sheet, onChoice: (column: Column) => void): HTMLElement | "" {
  if (sheet.columns.length === 1) return "";
  const options = sheet.columns.map(({ heading }) => h("option", {}, heading));
  const select = h("select", {}, h("option", { disabled: "" }, "Choose…"), ...options);
  select.selectedIndex = 0;
  select.addEventListener("change", () => {
    const column = sheet.columns[select.selectedIndex - 1];
    if (column) onChoice(column);
  });
  return h("label", {}, "The assignment to fill in", select);
}

export function sheetReport(sheet: Sheet, column: Column | undefined, marks: Marks): HTMLElement[] {
  const { rows, choices, questions } = marks;
  const shares = new Map<string, number>();
  for (const row of rows) {
    const solved = solvedOf(countedOf(row, choices));
    if (solved && row.owner) shares.set(row.id, solved.filter(Boolean).length / questions);
  }
  const save = button("Download grade sheet", () => {
    if (column) download(sheet.name, filled(sheet, column, shares));
  });
  save.disabled = !column;
  if (!column) return [h("div", { class: "actions" }, h("p", {}, "Choose the assignment."), save)];

  const submitted = new Set(rows.map(({ id }) => id));
  const enrolled = new Set(sheet.students.map(keyOf));
  const due = sheet.students.filter((student) => !isExcused(sheet, column, student));
  const excused = sheet.students.filter((student) => isExcused(sheet, column, student));
  const marked = due.filter((student) => shares.has(keyOf(student)));
  const replaced = marked.filter((student) => {
    const before = sheet.rows[student.row]?.[column.index];
    return before && before !== gradeOf(shares.get(keyOf(student)) ?? 0, column);
  });
  const unmarked = due.filter((it) => submitted.has(keyOf(it)) && !shares.has(keyOf(it)));
  const unmatched = rows.filter(({ id }) => !enrolled.has(id));
  const total = `${marked.length} of ${sheet.students.length}`;
  const summary = `${total} students get a mark under “${column.heading}”, out of ${column.maximum}.`;
  return [
    h("div", { class: "actions" }, h("p", { role: "status" }, summary), save),
    ...listOf(
      "Missing, with nothing handed in",
      due.filter((it) => !submitted.has(keyOf(it))),
    ),
    ...listOf("No mark: see their rows below", unmarked),
    ...listOf(
      "Unmatched, as the sheet has no such id",
      unmatched.map(({ name, pieces }) => ({ name: name || `${pieces[0]?.source}` })),
    ),
    ...listOf("Their grade in the sheet is replaced", replaced),
    ...listOf("Excused or not assigned, and left so", excused),
  ];
}

function listOf(title: string, people: { name: string }[]): HTMLElement[] {
  if (people.length === 0) return [];
  const items = people.map(({ name }) => h("li", {}, h("bdi", {}, name)));
  return [
    h(
      "div",
      { class: "people" },
      h("b", {}, `${title} (${people.length}):`),
      h("ul", {}, ...items),
    ),
  ];
}
