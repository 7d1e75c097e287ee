// A worksheet's work in the browser's storage. docs/hand-ins.md has the format.

import type { Question } from "../api/wasm.js";

/** With the version in the key, no release can overwrite what it cannot read. */
const PREFIX = "polypack.worksheet.1.";

export class SavedWork {
  /** What the storage has refused. It lasts as long as the page. */
  readonly #unsaved = new Map<string, string | undefined>();

  get isSaving(): boolean {
    return this.#unsaved.size === 0;
  }

  /** The name that was last typed into this worksheet. */
  student(worksheet: string): string | undefined {
    return this.#read(keyOf(worksheet));
  }

  saveStudent(worksheet: string, student: string | undefined): void {
    this.#write(keyOf(worksheet), student);
  }

  attempt(worksheet: string, student: string, question: Question): string | undefined {
    return this.#read(attemptKey(worksheet, student, question));
  }

  saveAttempt(worksheet: string, student: string, question: Question): void {
    this.#write(attemptKey(worksheet, student, question), question.attempt);
  }

  /** Finds out whether saving works, before there is any work to lose. */
  probe(): void {
    this.#write(keyOf(), "probe");
    if (!this.#unsaved.has(keyOf())) this.#write(keyOf(), undefined);
  }

  #read(key: string): string | undefined {
    try {
      return this.#unsaved.has(key)
        ? this.#unsaved.get(key)
        : (localStorage.getItem(key) ?? undefined);
    } catch {
      return undefined;
    }
  }

  /** Also tries again all that was refused before. */
  #write(key: string, value: string | undefined): void {
    this.#unsaved.set(key, value);
    for (const [key, value] of this.#unsaved) {
      try {
        if (value === undefined) localStorage.removeItem(key);
        else localStorage.setItem(key, value);
        this.#unsaved.delete(key);
      } catch {
        // It stays in the map, and so the student is warned.
      }
    }
  }
}

/** A key for each question lets two tabs work side by side, and a teacher add a question. */
function attemptKey(worksheet: string, student: string, { exercise, shape }: Question): string {
  return keyOf(worksheet, student.toLowerCase(), exercise, shape);
}

function keyOf(...parts: string[]): string {
  return PREFIX + JSON.stringify(parts);
}
