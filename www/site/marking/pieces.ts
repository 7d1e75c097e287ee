// Finds the hand-ins, and the grade sheet, in files and pasted text.

import { splitHandIns, studentOf } from "../../api/wasm.js";
import { keyInPage } from "../key-tag.js";
import type { Loaded } from "./files.js";
import { type Owner, ownerOf } from "./owners.js";
import { rosterOf, type Sheet, type Table, tableOf } from "./sheet.js";

/** One hand-in, whole or not, or else a place where one was to be expected. */
export interface Piece {
  /** Where it came from. */
  source: string;
  owner?: Owner | undefined;
  /** What else a row of an export says, which may be all that names its student. */
  label?: string | undefined;
  handIn?: string;
  /** The name in the hand-in, if that can be read. It is empty in a key. */
  typed?: string | undefined;
  /** Why there is no hand-in. */
  fault?: string;
}

export interface Found {
  pieces: Piece[];
  sheet?: Sheet;
}

const LONGEST_LABEL = 120;

export function findInFile(file: Loaded): Found {
  const { path: source } = file;
  const owner = ownerOf(source);
  if ("fault" in file) return { pieces: [{ source, owner, fault: file.fault }] };
  if (source.endsWith("/")) return { pieces: owner ? piecesIn("", { source, owner }) : [] };

  const text = new TextDecoder().decode(file.bytes);
  const key = keyInPage(text);
  if (key && owner) return { pieces: [{ source, owner, fault: NOT_WORK }] };
  if (key || owner) return { pieces: piecesIn(key ?? text, { source, owner }) };
  const table = tableOf(text);
  const roster = table && rosterOf(table);
  if (!table || !roster || roster.columns.length === 0) {
    const isUnusable = roster && splitHandIns(text).length === 0;
    return {
      pieces: isUnusable ? [{ source, fault: NO_COLUMN }] : findInText(text, source, table),
    };
  }
  // Its names would go back spoilt.
  if (text.includes("\ufffd")) return { pieces: [{ source, fault: NOT_UTF_8 }] };
  const name = source.split("/").at(-1) ?? source;
  const sheet = { ...table, ...roster, name, hasMark: file.bytes[0] === 0xef };
  return { pieces: [], sheet };
}

const NOT_WORK = "this is the homework's page, which holds no work: ask for the hand-in";
const NO_COLUMN = "this grade sheet has no column of points: grade the assignment in points";
const NOT_UTF_8 = "this grade sheet is not in UTF-8: download it again, or save it as CSV UTF-8";

/** In a table, each row is a submission. In any other text, each hand-in is. */
export function findInText(text: string, source: string, table = tableOf(text)): Piece[] {
  const column = table ? columnOfHandIns(table) : -1;
  if (!table || column < 0) return piecesIn(text, { source });
  return table.rows.flatMap((cells, row) => {
    const answer = cells[column] ?? "";
    const others = cells.filter((cell, index) => index !== column && cell.trim() !== "");
    const label = others.join(" · ").slice(0, LONGEST_LABEL);
    const pieces = piecesIn(answer, { source: `${source}, row ${row + 1}`, label });
    const isHeading = row === 0 && !pieces[0]?.handIn;
    return isHeading || (label === "" && answer === "") ? [] : pieces;
  });
}

/** What students have pasted into Moodle is in its sheet too. */
export function piecesOfSheet(sheet: Sheet): Piece[] {
  const column = columnOfHandIns(sheet);
  return sheet.students.flatMap((owner) => {
    const answer = sheet.rows[owner.row]?.[column];
    return answer ? piecesIn(answer, { source: sheet.name, owner }) : [];
  });
}

/** The column in which most cells hold a hand-in, or −1. */
function columnOfHandIns({ rows }: Table): number {
  const isWhole = (cell = ""): boolean => /BEGIN.POLYPACK.*END.POLYPACK/is.test(cell);
  const counts = rows[0]?.map((_, index) => rows.filter((cells) => isWhole(cells[index])).length);
  const most = Math.max(1, ...(counts ?? []));
  return counts?.indexOf(most) ?? -1;
}

function piecesIn(text: string, place: Piece): Piece[] {
  // A mail may quote itself.
  const handIns = [...new Set(splitHandIns(text))];
  const isBlank = text.replace(/<[^<>]*>|&nbsp;/g, "").trim() === "";
  if (handIns.length === 0)
    return [{ ...place, fault: isBlank ? "this is empty" : "this is not a hand-in" }];
  return handIns.map((handIn, index) => {
    const source = handIns.length > 1 ? `${place.source} (${index + 1})` : place.source;
    return { ...place, source, handIn, typed: studentOf(handIn) };
  });
}
