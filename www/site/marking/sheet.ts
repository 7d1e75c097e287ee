// A course's own grade sheet, which goes back with the marks in it and no other cell changed.

import Papa from "papaparse";
import { keyOf, type Owner } from "./owners.js";

export interface Table {
  rows: string[][];
  delimiter: string;
  newline: string;
}

/** A column that can take marks. */
export interface Column {
  index: number;
  heading: string;
  /** As the sheet writes it, with its own decimal sign. */
  maximum: string;
}

export interface Student extends Owner {
  row: number;
}

export interface Sheet extends Table {
  name: string;
  /** Whether the file starts with a byte-order mark. */
  hasMark: boolean;
  students: Student[];
  columns: Column[];
}

const NUMBER = /^\d+([.,]\d+)?$/;
/** Canvas writes these for a student who is excused, or was not set the assignment. */
const NOT_TO_BE_MARKED = ["EX", "N/A"];

/** Nothing, unless the text is a table of at least two columns. */
export function tableOf(text: string): Table | undefined {
  const { data: rows, errors, meta } = Papa.parse<string[]>(text, { skipEmptyLines: true });
  const width = rows[0]?.length ?? 0;
  const isRegular = errors.length === 0 && rows.every((row) => row.length === width);
  return isRegular && width > 1
    ? { rows, delimiter: meta.delimiter, newline: meta.linebreak }
    : undefined;
}

/** The students and the columns for marks, if the table is Moodle's or Canvas's. */
export function rosterOf({ rows }: Table): Pick<Sheet, "students" | "columns"> | undefined {
  return canvasRoster(rows) ?? moodleRoster(rows);
}

function canvasRoster(rows: string[][]): ReturnType<typeof rosterOf> {
  const [headings = [], ...body] = rows;
  const idAt = headings.indexOf("ID");
  if (idAt < 1 || !headings.includes("Section")) return undefined;
  const students = rows.flatMap((cells, row): Student[] => {
    const id = cells[idAt] ?? "";
    const name = cells.slice(0, idAt).join(", ");
    return /^\d+$/.test(id) ? [{ system: "Canvas", id, name, row }] : [];
  });
  // The rows above the students' have no id, and one of them has the points possible.
  const above = body.filter((cells) => cells[idAt] === "");
  const columns = headings.flatMap((heading, index) => {
    const maximum = above.map((cells) => cells[index] ?? "").find((cell) => NUMBER.test(cell));
    return maximum && /\(\d+\)$/.test(heading) ? [{ index, heading, maximum }] : [];
  });
  return { students, columns };
}

/**
 * Moodle's headings are in the teacher's language, so its columns are known by what they hold. The
 * first has a word and an id, as "Participant 411". The grades come just before their maximum.
 */
function moodleRoster(rows: string[][]): ReturnType<typeof rosterOf> {
  const [headings = [], ...body] = rows;
  const identifiers = body.map(([identifier = ""]) => identifier.match(/^(\p{L}\D*)(\d+)$/u));
  const word = identifiers[0]?.[1];
  if (!word || !identifiers.every((match) => match?.[1] === word)) return undefined;
  const students = body.map(([, name = ""], index): Student => {
    return { system: "Moodle", id: `${identifiers[index]?.[2]}`, name, row: index + 1 };
  });
  const columns = headings.flatMap((heading, index) => {
    const maximum = body[0]?.[index + 1] ?? "";
    const fits = (cells: string[]): boolean =>
      cells[index + 1] === maximum && (cells[index] === "" || NUMBER.test(`${cells[index]}`));
    return NUMBER.test(maximum) && body.every(fits) ? [{ index, heading, maximum }] : [];
  });
  return { students, columns };
}

export function isExcused({ rows }: Sheet, { index }: Column, { row }: Student): boolean {
  return NOT_TO_BE_MARKED.includes(`${rows[row]?.[index]}`);
}

/** A share of the column's maximum, written as that is. */
export function gradeOf(share: number, { maximum }: Column): string {
  const grade = (share * Number(maximum.replace(",", "."))).toFixed(2);
  return maximum.includes(",") ? grade.replace(".", ",") : grade;
}

/** `shares` has each student's share of the questions solved, by `keyOf`. */
export function filled(sheet: Sheet, column: Column, shares: Map<string, number>): Blob {
  const rows = sheet.rows.map((cells) => [...cells]);
  for (const student of sheet.students) {
    const share = shares.get(keyOf(student));
    if (share === undefined || isExcused(sheet, column, student)) continue;
    rows[student.row]?.splice(column.index, 1, gradeOf(share, column));
  }
  const { delimiter, newline, hasMark } = sheet;
  const text = Papa.unparse(rows, { delimiter, newline });
  return new Blob([hasMark ? "\ufeff" : "", text, newline], { type: "text/csv" });
}
