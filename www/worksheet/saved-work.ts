// A worksheet's work in the browser's storage. docs/hand-ins.md has the format.

import type { Question } from "../api/wasm.js";

/** With the version in the key, no release can overwrite what it cannot read. */
const PREFIX = "polypack.worksheet.1.";

/** A question, and where it stands in its worksheet. */
export interface Placed extends Question {
  index: number;
  /** How many of the questions before it are just the same. */
  repeats: number;
}

/** Where one student's attempts are kept. */
export interface Store {
  read(question: Placed): string | undefined;
  write(question: Placed): void;
}

/** What the storage has refused. It lasts as long as the page. */
const unsaved = new Map<string, string | undefined>();

export class SavedWork {
  readonly #worksheet: string;

  constructor(worksheet: string) {
    this.#worksheet = worksheet;
  }

  get isSaving(): boolean {
    return unsaved.size === 0;
  }

  /** This tab's student, or else the one who has asked to be remembered. */
  get student(): string {
    return inTab((storage) => storage.getItem(this.#key())) ?? read(this.#key()) ?? "";
  }

  setStudent(student: string, isRemembered?: boolean): void {
    inTab((storage) => storage.setItem(this.#key(), student));
    if (isRemembered !== undefined) write(this.#key(), isRemembered ? student : undefined);
  }

  /** Everyone who has work here, each by their name as they typed it. */
  get students(): string[] {
    const withWork = this.#keys().filter((parts) => parts.length > 3 && read(keyOf(parts)));
    const names = new Set(withWork.map(([, student = ""]) => student));
    return [...names].map((student) => read(this.#key(student)) ?? student);
  }

  /** A key for each question lets two tabs work side by side, and a teacher add a question. */
  storeOf(student: string): Store {
    const name = student.toLowerCase();
    const keyFor = ({ exercise, shape }: Question, repeats: number): string =>
      this.#key(name, exercise, shape, ...(repeats > 0 ? [`${repeats}`] : []));
    return {
      read(question) {
        const key = keyFor(question, question.repeats);
        // A repeat starts from the work on the first, and then goes its own way.
        if (question.repeats > 0 && read(key) === undefined)
          write(key, read(keyFor(question, 0)) ?? "");
        return read(key) || undefined;
      },
      write: (question) => {
        const blank = question.repeats > 0 ? "" : undefined;
        write(keyFor(question, question.repeats), question.attempt ?? blank);
        write(this.#key(name), student);
      },
    };
  }

  /** What a course system has not taken yet. */
  backlog(student: string): string | undefined {
    return read(this.#key(student, "course"));
  }

  setBacklog(student: string, text: string | undefined): void {
    if (text !== this.backlog(student)) write(this.#key(student, "course"), text);
  }

  erase(student: string): void {
    for (const parts of this.#keys())
      if (parts[1] === student.toLowerCase()) write(keyOf(parts), undefined);
  }

  /** Finds out whether saving works, before there is any work to lose. */
  probe(): void {
    write(keyOf([]), "probe");
    if (!unsaved.has(keyOf([]))) write(keyOf([]), undefined);
  }

  #key(...parts: string[]): string {
    return keyOf([this.#worksheet, ...parts]);
  }

  /** The parts of each of this worksheet's keys. */
  #keys(): string[][] {
    const start = this.#key().slice(0, -1);
    const stored = attempted(() => Object.keys(localStorage)) ?? [];
    return [...stored, ...unsaved.keys()]
      .filter((key) => key.startsWith(start))
      .flatMap((key) => attempted(() => [JSON.parse(key.slice(PREFIX.length))]) ?? []);
  }
}

function keyOf(parts: string[]): string {
  return PREFIX + JSON.stringify(parts);
}

function read(key: string): string | undefined {
  return unsaved.has(key) ? unsaved.get(key) : attempted(() => localStorage.getItem(key));
}

/** Also tries again all that was refused before. */
function write(key: string, value: string | undefined): void {
  unsaved.set(key, value);
  for (const [key, value] of unsaved) {
    attempted(() => {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
      unsaved.delete(key);
    });
  }
}

function inTab<T>(use: (storage: Storage) => T | null): T | undefined {
  return attempted(() => use(sessionStorage));
}

/** A storage may be full, and in a sandbox it is an error even to name one. */
function attempted<T>(action: () => T | null): T | undefined {
  try {
    return action() ?? undefined;
  } catch {
    return undefined;
  }
}
