// A made-up class as Moodle and Canvas hand it to a teacher: a zip, and a grade sheet. The layouts
// follow mod/assign of Moodle, and lib/content_zipper.rb and lib/gradebook_exporter.rb of Canvas.

import { strToU8, zipSync } from "fflate";
import { readHandIn, writeHandIn } from "../lib/wasm.js";
import { handInOf } from "./class.mjs";

const FIRST_NAMES = [
  "Ada",
  "Jürgen",
  "Işık",
  "伟",
  "Мария",
  "محمد",
  "Zoë",
  "Seán",
  "さくら",
  "Ελένη",
];
const LAST_NAMES = ["Groß", "O'Neil", "王", "Иванова", "الخطيب", "Nguyễn", "van der Berg"];

/** What a student has done, by their number. The rest hand in one sound file. */
const MISHAPS = {
  3: "missing",
  7: "empty",
  11: "cut",
  15: "resubmitted",
  19: "twice",
  23: "copied",
  27: "picture",
  31: "zipped",
  35: "unenrolled",
};

/** With `solved` of its five questions right, from 0 to 3. */
function workOf(typed, solved) {
  const handIn = readHandIn(handInOf(typed));
  const questions = handIn.questions.map((question, index) =>
    index < solved ? question : { ...question, attempt: undefined },
  );
  return writeHandIn({ ...handIn, questions });
}

/** Each with their files by name, or else the text that they pasted. Needs `init()` first. */
export function studentsOf(count) {
  const students = [];
  for (let number = 0; number < count; number++) {
    // Names come round again, so only the ids tell some students apart.
    const [first, last] = [FIRST_NAMES[number % 10], LAST_NAMES[number % 7]];
    const solved = number % 4;
    const work = workOf(`s${1000 + number}`, solved);
    const mishap = MISHAPS[number % 40];
    const files = {
      missing: () => ({}),
      empty: () => ({ "work.txt": "" }),
      cut: () => ({ "work.txt": work.slice(0, 300) }),
      resubmitted: () => ({ "first.txt": workOf(`s${1000 + number}`, 0), "second.txt": work }),
      twice: () => ({ "work.txt": work, "work (1).txt": work.replaceAll("\n", "\r\n") }),
      copied: () => ({ "work.txt": students.at(-1).work }),
      picture: () => ({ "screen.png": "\x89PNG" }),
      zipped: () => ({ "work.zip": zipSync({ "work.txt": strToU8(work) }) }),
    }[mishap]?.() ?? { "work.txt": work };
    const pasted = number % 5 === 0 && !mishap && `<p>${work.replaceAll("\n", "<br>")}</p>`;
    students.push({ id: 400 + number, first, last, solved, work, mishap, files, pasted });
  }
  return students;
}

function zipOf(entries) {
  const bytes = ([path, content]) => [
    path,
    typeof content === "string" ? strToU8(content) : content,
  ];
  return Buffer.from(zipSync(Object.fromEntries(entries.map(bytes))));
}

function csvOf(rows, delimiter) {
  const quoted = (cell) => (/[\s",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return `\ufeff${rows.map((row) => `${row.map(quoted).join(delimiter)}\n`).join("")}`;
}

const enrolled = (students) => students.filter(({ mishap }) => mishap !== "unenrolled");

/** In German, out of 20. */
export function fromMoodle(students, inFolders = true) {
  const entries = students.flatMap(({ id, first, last, files, pasted }) => {
    const path = (plugin, name) =>
      `${first} ${last}_${id}_assignsubmission_${plugin}${inFolders ? "/" : "_"}${name}`;
    const page = `<!DOCTYPE html><html><head><meta charset="UTF-8"></head><body>${pasted}</body></html>`;
    if (pasted) return [[path("onlinetext", "onlinetext.html"), page]];
    return Object.entries(files).map(([name, content]) => [path("file", name), content]);
  });
  const headings = [
    ...["ID", "Vollständiger Name", "ID-Nummer", "Status", "Bewertung", "Bestwertung"],
    ...["Bewertung kann geändert werden", "Zuletzt geändert (Abgabe)"],
    ...["Zuletzt geändert (Bewertung)", "Feedback als Kommentar"],
  ];
  const rows = enrolled(students).map(({ id, first, last, mishap }) => [
    ...[`Teilnehmer/in${id}`, `${first} ${last}`, `00${id}`],
    ...[mishap === "missing" ? "Keine Abgabe" : "Zur Bewertung abgegeben", "", "20,00", "Ja"],
    ...["Dienstag, 5. Januar 2027, 10:37", "-", id % 9 === 0 ? '=1+1, "gut"\nweiter so' : ""],
  ]);
  return { zip: zipOf(entries), rows: [headings, ...rows], sheet: csvOf([headings, ...rows], ",") };
}

/** Out of 7.5, in the second of two assignments. */
export function fromCanvas(students) {
  const entries = students.flatMap(({ id, first, last, files, pasted }) => {
    const name = `${last}${first}`.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, "");
    const start = `${name}${id % 6 === 0 ? "_LATE" : ""}_${id}`;
    const page = `<html><body><h1>Week 3: ${first} ${last}</h1><div>${pasted}</div></body></html>`;
    if (pasted) return [[`${start}_text.html`, page]];
    const named = ([file, content], i) => [`${start}_${9000 + 2 * id + i}_${file}`, content];
    return Object.entries(files).map(named);
  });
  const people = enrolled(students).map(({ id, first, last }) => [
    ...[`${last}, ${first}`, `${id}`, `00${id}`, `u${id}`, "Maths 101"],
    ...["3.00", id === 402 ? "EX" : "", "30.00"],
  ]);
  const rows = [
    [
      "Student",
      "ID",
      "SIS User ID",
      "SIS Login ID",
      "Section",
      "Week 2 (51)",
      "Week 3 (52)",
      "Final Score",
    ],
    ["", "", "", "", "", "", "Manual Posting", ""],
    ["    Points Possible", "", "", "", "", "10.00", "7.50", "(read only)"],
    ...people,
  ];
  return { zip: zipOf(entries), rows, sheet: csvOf(rows, ",") };
}
