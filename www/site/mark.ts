// The page that marks. It uses more of the module than polypack.js makes public, and so has its own.

import "../element/index.js";
import { type Mark, markOne, openKey } from "../api/mark.js";
import { loadModule } from "../api/module.js";
import { type HandIn, type Marker, readHandIn } from "../api/wasm.js";
import { download } from "../element/ui/dom.js";
import {
  droppedFiles,
  type Entry,
  entriesIn,
  entriesOf,
  type NamedFile,
} from "./marking/sources.js";
import { csv, rowsOf, sentence, table } from "./marking/table.js";
import { showWork } from "./marking/work-dialog.js";

/** How long to mark before the page is given a turn. */
const SLICE_MILLISECONDS = 40;

const part = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;
const keyText = part<HTMLTextAreaElement>("#key textarea");
const classText = part<HTMLTextAreaElement>("#class textarea");
const keyStatus = part("#key [role=status]");
const summary = part("#summary");
const progress = part<HTMLProgressElement>("progress");
const results = part("#results");
const save = part("#save");

/** The teacher's own hand-in, and the marks that have been given by it. */
let key: (HandIn & { marker: Marker; marks: Map<string, Mark> }) | undefined;
/** By source and content, so that a file that is dropped twice counts once. */
const fromFiles = new Map<string, Entry>();
let marking = new AbortController();

function useKey(entry: Entry): void {
  key?.marker.free();
  key = undefined;
  try {
    if ("error" in entry) throw new Error(entry.error);
    key = { ...readHandIn(entry.text), marker: openKey(entry.text), marks: new Map() };
    const { worksheet, student, questions } = key;
    const count = questions.length === 1 ? "1 question" : `${questions.length} questions`;
    keyStatus.textContent = `Worksheet “${worksheet}” has ${count}. This key is from ${student}.`;
  } catch (fault) {
    keyStatus.textContent = sentence((fault as Error).message);
  }
  keyStatus.classList.toggle("note", !key);
  void markAll();
}

async function addFiles(files: NamedFile[], isKey: boolean): Promise<void> {
  await loadModule();
  const entries = (await Promise.all(files.map(entriesOf))).flat();
  const [first] = entries;
  if (!first) return;
  if (isKey) {
    keyText.value = "";
    useKey(entries.length === 1 ? first : { ...first, error: "give just your own hand-in here" });
    return;
  }
  for (const entry of entries) fromFiles.set(JSON.stringify(entry), entry);
  await markAll();
}

async function markAll(): Promise<void> {
  marking.abort();
  marking = new AbortController();
  const { signal } = marking;
  const pasted = classText.value.trim() ? entriesIn(classText.value, "Pasted") : [];
  const entries = [...fromFiles.values(), ...pasted];
  results.replaceChildren();
  save.hidden = progress.hidden = true;
  summary.textContent = entries.length > 0 ? "To mark these, give your own hand-in above." : "";
  if (!key || entries.length === 0) return;

  const { marker, marks: known, questions, worksheet } = key;
  const marks: [Entry, Mark][] = [];
  summary.textContent = "Marking…";
  let pause = performance.now() + SLICE_MILLISECONDS;
  for (const entry of entries) {
    if ("text" in entry && !known.has(entry.text))
      known.set(entry.text, markOne(marker, entry.text));
    marks.push([entry, "text" in entry ? (known.get(entry.text) as Mark) : entry]);
    if (performance.now() < pause) continue;
    Object.assign(progress, { hidden: false, max: entries.length, value: marks.length });
    await nextTask();
    if (signal.aborted) return;
    pause = performance.now() + SLICE_MILLISECONDS;
  }

  const rows = rowsOf(marks);
  const [marked, noted] = [
    rows.filter((row) => row.solved.length > 0),
    rows.filter((row) => row.note),
  ];
  summary.textContent = `Marked: ${marked.length} of ${rows.length}. To look into: ${noted.length}.`;
  results.replaceChildren(table(rows, questions.length, showWork));
  [progress.hidden, save.hidden] = [true, false];
  save.onclick = () =>
    download(`${worksheet || "worksheet"}-marks.csv`, csv(rows, questions.length));
}

/** A timer would crawl while the tab is in the background. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => {
    port1.onmessage = resolve;
  });
}

keyText.addEventListener("input", () =>
  loadModule().then(() => useKey({ source: "Pasted", text: keyText.value })),
);
classText.addEventListener("input", () => loadModule().then(markAll));
for (const input of document.querySelectorAll<HTMLInputElement>("input[type=file]")) {
  input.nextElementSibling?.addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])].map((file) => ({ path: file.name, file }));
    input.value = "";
    void addFiles(files, !input.multiple);
  });
}
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", async (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const box = (event.target as Element).closest("#key, #class");
  const files = await droppedFiles(event.dataTransfer);
  await addFiles(files, box ? box.id === "key" : !key && files.length === 1);
});
loadModule().catch((cause) => {
  summary.textContent = `Polypack cannot start, as WebAssembly is blocked or missing here. ${cause}`;
});
