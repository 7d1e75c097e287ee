// The files that a teacher gives, out of their folders and zips.

import { type UnzipFileInfo, unzipSync } from "fflate";

/** Room for a course system's export of a very large class. */
const MOST_FILE_BYTES = 2 ** 25;
const MOST_ZIP_BYTES = 2 ** 30;
/** All that one zip may expand to, with the zips inside it. */
const MOST_EXPANDED_BYTES = 2 ** 28;
const MOST_ZIPPED_FILES = 20_000;

const NOT_TEXT = /\.(docx?|odt|pages|pdf|rtf|xlsx|png|jpe?g|heic|gif|mp4|mov|7z|rar|gz)$/i;
/** What a computer adds to a folder by itself, and a package's manifest. */
const LITTER = /(^|\/)(\.[^/.][^/]*|__MACOSX|Thumbs\.db|desktop\.ini|imsmanifest\.xml)(\/|$)/;

export interface Given {
  path: string;
  file: File;
}

/** A file's bytes, or why they are not to be had. A folder in a zip has a path that ends in /. */
export type Loaded = { path: string } & ({ bytes: Uint8Array } | { fault: string });

export async function load({ path, file }: Given): Promise<Loaded[]> {
  if (LITTER.test(path)) return [];
  const fault = faultOf(path, file.size);
  if (fault) return [{ path, fault }];
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const allowance = { bytes: MOST_EXPANDED_BYTES, files: MOST_ZIPPED_FILES };
    return isZip(path) ? unzipped(path, bytes, allowance) : [{ path, bytes }];
  } catch {
    return [{ path, fault: "the file could not be read" }];
  }
}

function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

function faultOf(path: string, size: number): string | undefined {
  if (NOT_TEXT.test(path)) return "this is not plain text: open it, and look for a hand-in";
  if (isZip(path)) return size > MOST_ZIP_BYTES ? "the zip is over the limit of 1 GiB" : undefined;
  return size > MOST_FILE_BYTES ? "the file is over the limit of 32 MiB" : undefined;
}

interface Allowance {
  bytes: number;
  files: number;
}

/** No file is expanded past the size that the zip states, so the limits hold for one that lies. */
function unzipped(zip: string, bytes: Uint8Array, allowance: Allowance, depth = 0): Loaded[] {
  const refused = (fault: string): Loaded[] => [{ path: zip, fault }];
  // A student may have zipped their file, and the course system that again.
  if (depth > 1) return refused("this zip is inside two others: unpack it");
  try {
    const listed = listOf(bytes).filter(({ name }) => !LITTER.test(name));
    const wanted = listed.filter(({ name, originalSize }) => !faultOf(name, originalSize));
    const size = wanted.reduce((sum, { originalSize }) => sum + originalSize, 0);
    if (listed.length === 0) return refused("the zip is empty");
    if (size > allowance.bytes || listed.length > allowance.files)
      return refused("the zip expands past the limit of 256 MiB or 20,000 files");
    allowance.bytes -= size;
    allowance.files -= listed.length;

    const filter = ({ name, originalSize }: UnzipFileInfo): boolean =>
      !LITTER.test(name) && !faultOf(name, originalSize);
    const files = unzipSync(bytes, { filter });
    return listed.flatMap(({ name, originalSize }): Loaded[] => {
      const path = `${zip}/${name}`;
      const content = files[name];
      if (!content) return [{ path, fault: `${faultOf(name, originalSize)}` }];
      return isZip(name)
        ? unzipped(path, content, allowance, depth + 1)
        : [{ path, bytes: content }];
    });
  } catch {
    return refused("the zip is damaged, or has a password");
  }
}

function listOf(zip: Uint8Array): UnzipFileInfo[] {
  const listed: UnzipFileInfo[] = [];
  const filter = (file: UnzipFileInfo): boolean => {
    listed.push(file);
    return false;
  };
  unzipSync(zip, { filter });
  return listed;
}

/** Throws if a folder cannot be opened, as on a page that is itself opened from disk. */
export async function droppedFiles({ items }: DataTransfer): Promise<Given[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) return filesAt(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

async function filesAt(entry: FileSystemEntry): Promise<Given[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: Given[] = [];
  // A reader gives about a hundred entries at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesAt))).flat());
  }
}
