// Finds the hand-ins in files, folders and pasted text.

import { splitHandIns } from "../../api/wasm.js";

/** Room for a course system's export of a very large class. */
const MOST_BYTES = 2 ** 25;

/** One hand-in, or why a file could not be read. `source` says where it came from. */
export type Entry = { source: string; text: string } | { source: string; error: string };

export interface NamedFile {
  path: string;
  file: File;
}

/** A text with no hand-in is kept whole, so that marking says what is wrong with it. */
export function entriesIn(text: string, source: string): Entry[] {
  const texts = splitHandIns(text);
  if (texts.length <= 1) return [{ source, text: texts[0] ?? text.slice(0, 100) }];
  return texts.map((text, index) => ({ source: `${source} (${index + 1})`, text }));
}

export async function entriesOf({ path: source, file }: NamedFile): Promise<Entry[]> {
  if (file.size > MOST_BYTES) return [{ source, error: "the file is over the limit of 32 MiB" }];
  if (/\.(zip|docx?|odt|pdf|rtf|xlsx)$/i.test(source)) {
    return [{ source, error: "this is not plain text: unpack it, or open it and paste its text" }];
  }
  return file.text().then(
    (text) => entriesIn(text, source),
    () => [{ source, error: "the file could not be read" }],
  );
}

/** Course systems hand out a folder for each student, so folders are opened. */
export async function droppedFiles({ items }: DataTransfer): Promise<NamedFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesAt(entry) : file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function filesAt(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: NamedFile[] = [];
  // A reader gives about a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesAt))).flat());
  }
}
