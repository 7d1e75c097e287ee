// mark.html: takes the key, the class's work and the grade sheet, and shows the marks.

import "./page.js";
import { type Mark, markOne, openKey } from "../api/mark.js";
import { loadModule } from "../api/module.js";
import { type HandIn, type Marker, readHandIn } from "../api/wasm.js";
import { download, h } from "../element/ui/dom.js";
import { ignoreStrayClicks } from "../element/ui/stray-clicks.js";
import { droppedFiles, type Given, load } from "./marking/files.js";
import { keyOf } from "./marking/owners.js";
import { findInFile, findInText, type Piece, piecesOfSheet } from "./marking/pieces.js";
import { type Choices, countedOf, type Row, rowsOf, sentence } from "./marking/rows.js";
import type { Column, Sheet } from "./marking/sheet.js";
import { columnChoice, sheetReport } from "./marking/sheet-panel.js";
import { csv, type Marks, table } from "./marking/table.js";
import { showWork } from "./marking/work-dialog.js";

/** How long to mark before the page is given a turn. */
const SLICE_MILLISECONDS = 40;

const part = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const keyText = part<HTMLTextAreaElement>("#key textarea");
const keyStatus = part("#key [role=status]");
const classText = part<HTMLTextAreaElement>("#class textarea");
const classStatus = part("#class [role=status]");
const sheetStatus = part("#sheet [role=status]");
const summary = part("#summary");
const progress = part<HTMLProgressElement>("progress");
const save = part("#save");
const clear = part("#clear");

interface Key extends HandIn {
  handIn: string;
  marker: Marker;
  /** The marks that have been given by it. */
  marks: Map<string, Mark>;
}

let key: Key | undefined;
/** By source and content, so that a file that is dropped twice counts once. */
const pieces = new Map<string, Piece>();
let grades: { sheet: Sheet; pieces: Piece[]; column: Column | undefined } | undefined;
const choices: Choices = new Map();
let marks: Marks | undefined;
let marking = new AbortController();
let pastes = 0;

function useKey({ handIn = "", fault }: Piece): void {
  key?.marker.free();
  key = undefined;
  try {
    if (fault) throw new Error(fault);
    key = { ...readHandIn(handIn), handIn, marker: openKey(handIn), marks: new Map() };
    const { worksheet, student, questions } = key;
    const count = questions.length === 1 ? "1 question" : `${questions.length} questions`;
    const from = student ? ` This key is from ${student}.` : "";
    keyStatus.textContent = `Worksheet “${worksheet}” has ${count}.${from}`;
  } catch (fault) {
    keyStatus.textContent = sentence((fault as Error).message);
  }
  keyStatus.classList.toggle("note", !key);
}

function useSheet(sheet: Sheet): void {
  const column = sheet.columns.length === 1 ? sheet.columns[0] : undefined;
  const used = { sheet, pieces: piecesOfSheet(sheet), column };
  grades = used;
  const system = sheet.students[0]?.system ?? "a course";
  sheetStatus.textContent = `${sheet.name} is from ${system}, and has ${sheet.students.length} students.`;
  const onChoice = (chosen: Column): void => {
    used.column = chosen;
    showTotals();
  };
  part("#column").replaceChildren(columnChoice(sheet, onChoice));
}

/** Each thing is known by what it is, wherever it was dropped. Only a lone hand-in may be a key. */
function add(found: Piece[], mayBeKey: boolean): void {
  const [first] = found;
  const keys = found.filter(({ typed, owner }) => typed === "" && !owner);
  if (mayBeKey && found.length === 1 && first && !first.owner) keys.push(first);
  for (const piece of keys) useKey(piece);
  for (const piece of found) if (!keys.includes(piece)) pieces.set(JSON.stringify(piece), piece);
  void markAll();
}

async function addFiles(files: Given[], box: string | undefined): Promise<void> {
  await loadModule();
  classStatus.textContent = "";
  const found = (await Promise.all(files.map(load))).flat().map(findInFile);
  for (const { sheet } of found) if (sheet) useSheet(sheet);
  const all = found.flatMap(({ pieces }) => pieces);
  const [first] = all;
  if (box === "sheet" && first && all.length === 1 && !first.handIn) {
    const isSheet = first.fault?.includes("grade sheet");
    const fault = isSheet ? `${first.fault}` : "this is no grade sheet of Moodle or Canvas";
    sheetStatus.textContent = sentence(fault);
    return;
  }
  if (box === "key") keyText.value = "";
  add(all, box === "key" || (!box && !key && first?.handIn !== undefined));
}

/** The box is emptied, since a long text in it would make every key press slow. */
function addPasted(text: string): void {
  const found = findInText(text, pastes === 0 ? "Pasted" : `Paste ${pastes + 1}`);
  const hasHandIn = found.some(({ handIn }) => handIn);
  classStatus.textContent = hasHandIn || !text.trim() ? "" : "There is no hand-in in this text.";
  if (!hasHandIn) return;
  pastes++;
  classText.value = "";
  add(found, false);
}

/** The teacher is no student, and a file outranks its copy in the grade sheet. */
function classPieces(): Piece[] {
  const given = [...pieces.values()].filter((it) => it.owner || it.handIn !== key?.handIn || !key);
  const owners = new Set(given.flatMap(({ owner }) => (owner ? keyOf(owner) : [])));
  const inSheet = grades?.pieces.filter(({ owner }) => owner && !owners.has(keyOf(owner)));
  return [...given, ...(inSheet ?? [])];
}

async function markAll(): Promise<void> {
  marking.abort();
  marking = new AbortController();
  const { signal } = marking;
  const all = classPieces();
  marks = undefined;
  part("#results").replaceChildren(key ? "" : keyChoice(all));
  progress.hidden = true;
  clear.hidden = pieces.size === 0;
  showTotals();
  summary.textContent = all.length > 0 ? "To mark these, give your own hand-in or key above." : "";
  if (!key || all.length === 0) return;

  const { marker, marks: known, questions } = key;
  summary.textContent = "Marking…";
  let pause = performance.now() + SLICE_MILLISECONDS;
  for (const [done, { handIn }] of all.entries()) {
    if (handIn && !known.has(handIn)) known.set(handIn, markOne(marker, handIn));
    if (performance.now() < pause) continue;
    Object.assign(progress, { hidden: false, max: all.length, value: done + 1 });
    await nextTask();
    if (signal.aborted) return;
    pause = performance.now() + SLICE_MILLISECONDS;
  }

  const names = new Map(grades?.sheet.students.map((student) => [keyOf(student), student.name]));
  const rows = rowsOf(all, (handIn) => known.get(handIn) as Mark, names);
  marks = { rows, questions: questions.length, choices };
  progress.hidden = true;
  part("#results").replaceChildren(table(marks, { open: showWork, onChoice: showTotals, remove }));
  showTotals();
}

function showTotals(): void {
  save.hidden = !marks;
  const report = marks && grades ? sheetReport(grades.sheet, grades.column, marks) : [];
  part("#report").replaceChildren(...report);
  if (!marks) return;
  const { rows } = marks;
  const marked = rows.filter((row) => countedOf(row, choices)).length;
  const noted = rows.filter(({ notes }) => notes.length > 0).length;
  const open = rows.filter(({ isInDoubt, id }) => isInDoubt && !choices.has(id)).length;
  const waiting = open > 0 ? ` Waiting for your choice: ${open}.` : "";
  summary.textContent = `Marked: ${marked} of ${rows.length}. To look into: ${noted}.${waiting}`;
}

/** The teacher's own hand-in may have come with the class's, and nothing tells it from theirs. */
function keyChoice(all: Piece[]): HTMLElement | "" {
  const loose = all.filter(({ typed, owner }) => typed && !owner);
  if (loose.length === 0) return "";
  const options = loose.map(({ typed, source }) => h("option", {}, `${typed}, in ${source}`));
  const select = h("select", {}, h("option", { disabled: "" }, "Choose…"), ...options);
  select.selectedIndex = 0;
  select.addEventListener("change", () =>
    add(loose.slice(select.selectedIndex - 1, select.selectedIndex), true),
  );
  return h("label", {}, "Or, if it is among them, say which is yours", select);
}

function remove(row: Row): void {
  for (const piece of row.pieces) pieces.delete(JSON.stringify(piece));
  if (grades) grades.pieces = grades.pieces.filter((piece) => !row.pieces.includes(piece));
  void markAll();
}

/** A timer would crawl while the tab is in the background. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  });
}

keyText.addEventListener("input", async () => {
  await loadModule();
  add(findInText(keyText.value, "Pasted"), true);
});
classText.addEventListener("input", async () => {
  await loadModule();
  addPasted(classText.value);
});
classText.addEventListener("paste", async (event) => {
  const text = event.clipboardData?.getData("text/plain");
  if (!text) return;
  event.preventDefault();
  await loadModule();
  addPasted(text);
});
for (const input of document.querySelectorAll<HTMLInputElement>("input[type=file]")) {
  part(`[data-opens=${input.id}]`).addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    const given = files.map((file) => ({ path: file.webkitRelativePath || file.name, file }));
    void addFiles(given, input.closest("section")?.id ?? "class");
  });
}
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", async (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const box = (event.target as Element).closest("section")?.id;
  const files = await droppedFiles(event.dataTransfer).catch(() => undefined);
  if (files) await addFiles(files, box);
  else classStatus.textContent = "That folder cannot be dropped here. Use Choose a folder….";
});
save.addEventListener("click", () => {
  if (marks) download(`${key?.worksheet || "worksheet"}-marks.csv`, csv(marks));
});
clear.addEventListener("click", () => {
  pieces.clear();
  choices.clear();
  void markAll();
});
// The files can be dropped again, but the choices among them are kept nowhere.
addEventListener("beforeunload", (event) => {
  if (choices.size > 0) event.preventDefault();
});
ignoreStrayClicks(document.body);
loadModule().catch((cause) => {
  summary.textContent = `Polypack cannot start, as WebAssembly is blocked or missing here. ${cause}`;
});
